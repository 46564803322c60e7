packages:
  - bench
  - packages/*
  - playground/*
  - test
  - test/*

autoInstallPeers: false

# Their binaries come as optional packages, so no install script needs to run.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - "@swc/core"
  - bun
  - deno
  - esbuild
  - workerd

catalog:
  "@rspack/core": ^2.3.7
  "@types/sql.js": ^1.4.9
  bootstrap-icons: ^1.13.2
  esbuild: ^0.28.2
  express: ^5.3.0
  figlet: ^1.13.0
  pdfkit: ^0.21.0
  rolldown: ^1.5.0
  rollup: ^4.71.1
  sql.js: ^1.17.0
  swagger-ui-dist: ^5.36.0
  vite: ^8.4.4
  vite-plugin-singlefile: ^2.3.4
  webpack: ^5.113.0
  "@fontsource-variable/inter": ^5.3.2
