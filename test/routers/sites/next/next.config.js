export default {
  output: "export",
  basePath: process.env.SITE_BASE.slice(0, -1),
  // The packages are linked from another folder, and Turbopack follows no link out of its root.
  turbopack: { root: "/" },
  experimental: { agentUpgrade: false },
};
