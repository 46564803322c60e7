import type { ReactNode } from "react";
import { Link, Outlet, ScrollRestoration, useLocation } from "react-router";

export function Layout(): ReactNode {
  const { pathname, search } = useLocation();
  return (
    <>
      <header>
        <Link to="/">The pocket bakery</Link>
        <p>
          The router sees <output>{pathname + search}</output>
        </p>
      </header>
      <main>
        <Outlet />
      </main>
      <footer>This React Router app is one HTML file. Try Back, reload, or a link in a new tab.</footer>
      <ScrollRestoration />
    </>
  );
}

export const NotFound = (): ReactNode => <h1>There is no such recipe.</h1>;
