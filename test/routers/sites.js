// The sites, with what the walk clicks in each and what it must then see.
import { byDoxygen, byFramework, byVite } from "./build.js";

/** The same small app, in each framework. */
export const APP = {
  marked: "nav [aria-current=page]",
  home: { link: "#home", heading: "Home", marked: "home" },
  stops: [
    { link: "#about", heading: "About", marked: "about" },
    { link: "#user", heading: "User 7 posts", marked: "user" },
  ],
  jump: { link: "#go", heading: "User 8 likes" },
  wake: { click: "#wake", done: 'document.getElementById("wake").textContent === "awake"' },
};

/** Its `fragment` is all that the browser's own address may gain. */
const HASH_APP = { ...APP, bases: ["/"], fragment: "#/users/7?tab=posts" };

const baseTag = (base) => `<base href="${base}">`;

const inSidebar = (stop, place) => ({ ...stop, link: `.VPSidebarItem.level-1:nth-child(${place}) a` });

export const SITES = {
  "react-router": { ...APP, ...byVite("react-router", "browser-router.jsx") },
  "react-router-data": { ...APP, ...byVite("react-router", "data-router.jsx") },
  "vue-router": { ...APP, ...byVite("vue-router", "web-history.js") },
  angular: { ...APP, ...byVite("angular", "path-location.js", baseTag) },
  sveltekit: { ...APP, ...byFramework("sveltekit", "vite/bin/vite.js", "build", "static"), isPrerendered: true },
  next: { ...APP, ...byFramework("next", "next/dist/bin/next", "out"), isPrerendered: true },
  vitepress: {
    ...APP,
    ...byFramework("vitepress", "vitepress/bin/vitepress.js", ".vitepress/dist"),
    isPrerendered: true,
    marked: ".VPSidebarItem.is-active",
    home: inSidebar(APP.home, 1),
    stops: [inSidebar(APP.stops[0], 2), inSidebar(APP.stops[1], 3)],
    search: {
      open: "#local-search button",
      input: "#localsearch-input",
      text: "sourdough",
      result: 'document.querySelector(".VPLocalSearchBox a.result")',
      heading: "About",
      marked: "about",
    },
  },
  doxygen: {
    ...byDoxygen(),
    bases: ["/"],
    loadsEachPage: true,
    heading: ".headertitle .title",
    home: { link: '#main-menu a[href$="index.html"]', heading: "Home" },
    stops: [
      { link: '.contents a[href$="classOven.html"]', heading: "Oven Class Reference" },
      { link: '.textblock a[href$="classSourdough.html"]', heading: "Sourdough Class Reference" },
    ],
    search: {
      input: "#MSearchField",
      text: "knead",
      // Older versions show the results in a frame.
      result: '(frames.MSearchResults ?? window).document.querySelector(".SRSymbol")',
      heading: "Sourdough Class Reference",
    },
  },
  "react-router-hash": { ...HASH_APP, ...byVite("react-router", "hash-router.jsx") },
  "vue-router-hash": { ...HASH_APP, ...byVite("vue-router", "hash-history.js") },
  "angular-hash": { ...HASH_APP, ...byVite("angular", "hash-location.js", baseTag) },
};
