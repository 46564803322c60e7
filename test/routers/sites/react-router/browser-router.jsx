import { createRoot } from "react-dom/client";
import { BrowserRouter } from "react-router";
import { routes } from "./routes.jsx";

createRoot(document.getElementById("app")).render(
  <BrowserRouter basename={import.meta.env.BASE_URL}>{routes}</BrowserRouter>,
);
