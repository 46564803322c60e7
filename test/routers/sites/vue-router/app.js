import { createApp, h, ref } from "vue";
import { createRouter, RouterLink, RouterView } from "vue-router";

const routes = [
  { path: "/", component: { render: () => h("h1", "Home") } },
  { path: "/about", component: () => import("./about.js") },
  {
    path: "/users/:id",
    component: { render: ({ $route }) => h("h1", `User ${$route.params.id} ${$route.query.tab}`) },
  },
];

const link = (id, to) => h(RouterLink, { id, to }, () => id);

export function start(history) {
  const router = createRouter({ history, routes });
  const state = ref("asleep");
  const render = () => [
    h("nav", [
      h("img", { src: `${import.meta.env.BASE_URL}logo.svg` }),
      link("home", "/"),
      link("about", "/about"),
      link("user", "/users/7?tab=posts"),
    ]),
    h("button", { id: "wake", onClick: () => (state.value = "awake") }, state.value),
    h("button", { id: "go", onClick: () => router.push("/users/8?tab=likes") }, "go"),
    h(RouterView),
  ];
  createApp({ render }).use(router).mount("#app");
}
