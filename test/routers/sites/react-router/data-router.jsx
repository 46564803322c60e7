import { createRoot } from "react-dom/client";
import { createBrowserRouter, useLoaderData } from "react-router";
import { RouterProvider } from "react-router/dom";
import { Home, Layout } from "./views.jsx";

const loadUser = ({ params, request }) => `User ${params.id} ${new URL(request.url).searchParams.get("tab")}`;

const children = [
  { index: true, Component: Home },
  { path: "about", lazy: async () => ({ Component: (await import("./about.jsx")).default }) },
  { path: "users/:id", loader: loadUser, Component: () => <h1>{useLoaderData()}</h1> },
];
const router = createBrowserRouter([{ Component: Layout, children }], { basename: import.meta.env.BASE_URL });

createRoot(document.getElementById("app")).render(<RouterProvider router={router} />);
