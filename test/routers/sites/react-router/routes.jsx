import { lazy, Suspense } from "react";
import { Route, Routes } from "react-router";
import { Home, Layout, User } from "./views.jsx";

const About = lazy(() => import("./about.jsx"));

export const routes = (
  <Suspense>
    <Routes>
      <Route element={<Layout />}>
        <Route index element={<Home />} />
        <Route path="about" element={<About />} />
        <Route path="users/:id" element={<User />} />
      </Route>
    </Routes>
  </Suspense>
);
