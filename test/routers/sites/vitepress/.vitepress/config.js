export default {
  base: process.env.SITE_BASE,
  head: [["link", { rel: "icon", href: `${process.env.SITE_BASE}logo.svg` }]],
  themeConfig: {
    logo: "/logo.svg",
    search: { provider: "local" },
    sidebar: [
      { text: "home", link: "/" },
      { text: "about", link: "/about" },
      { text: "user", link: "/users/7?tab=posts" },
    ],
  },
};
