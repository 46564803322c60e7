import { createRoot } from "react-dom/client";
import { HashRouter } from "react-router";
import { routes } from "./routes.jsx";

createRoot(document.getElementById("app")).render(<HashRouter>{routes}</HashRouter>);
