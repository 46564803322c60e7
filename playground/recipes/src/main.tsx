import { createRoot } from "react-dom/client";
import { createBrowserRouter, type RouteObject } from "react-router";
import { RouterProvider } from "react-router/dom";
import { Layout, NotFound } from "./layout.tsx";
import { List } from "./list.tsx";
import { fetchRecipes } from "./recipes.ts";

const pages: RouteObject[] = [
  { index: true, loader: fetchRecipes, Component: List },
  { path: "recipes/:slug", lazy: () => import("./recipe.tsx"), ErrorBoundary: NotFound },
  { path: "*", Component: NotFound },
];

const router = createBrowserRouter([{ Component: Layout, HydrateFallback: () => null, children: pages }]);

createRoot(document.getElementById("app") as HTMLElement).render(<RouterProvider router={router} />);
