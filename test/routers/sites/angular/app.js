// Angular's own build tool is hundreds of packages, so these templates are compiled in the browser. The router is the same.
import "@angular/compiler";
import { Component, inject, signal } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { ActivatedRoute, provideRouter, Router, RouterLink, RouterLinkActive, RouterOutlet } from "@angular/router";

const Home = Component({ selector: "app-home", template: "<h1>Home</h1>" })(class {});

const User = Component({ selector: "app-user", template: "<h1>User {{ id() }} {{ tab() }}</h1>" })(
  class {
    id = signal("");
    tab = signal("");
    constructor() {
      inject(ActivatedRoute).params.subscribe(({ id }) => this.id.set(id));
      inject(ActivatedRoute).queryParams.subscribe(({ tab }) => this.tab.set(tab));
    }
  },
);

const MARKED = 'routerLinkActive ariaCurrentWhenActive="page" [routerLinkActiveOptions]="{ exact: true }"';

const App = Component({
  selector: "#app",
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `<nav>
      <img src="logo.svg">
      <a id="home" routerLink="/" ${MARKED}>home</a>
      <a id="about" routerLink="/about" ${MARKED}>about</a>
      <a id="user" routerLink="/users/7" [queryParams]="{ tab: 'posts' }" ${MARKED}>user</a>
    </nav>
    <button id="wake" (click)="state.set('awake')">{{ state() }}</button>
    <button id="go" (click)="router.navigateByUrl('/users/8?tab=likes')">go</button>
    <router-outlet />`,
})(
  class {
    state = signal("asleep");
    router = inject(Router);
  },
);

const routes = [
  { path: "", component: Home },
  { path: "about", loadComponent: () => import("./about.js") },
  { path: "users/:id", component: User },
];

export const start = (...features) => bootstrapApplication(App, { providers: [provideRouter(routes, ...features)] });
