import { useState } from "react";
import { NavLink, Outlet, useNavigate, useParams, useSearchParams } from "react-router";

export function Layout() {
  const [isAwake, setAwake] = useState(false);
  const navigate = useNavigate();
  return (
    <>
      <nav>
        <img src={`${import.meta.env.BASE_URL}logo.svg`} alt="" />
        <NavLink id="home" to="/" end>
          home
        </NavLink>
        <NavLink id="about" to="/about">
          about
        </NavLink>
        <NavLink id="user" to="/users/7?tab=posts">
          user
        </NavLink>
      </nav>
      <button id="wake" type="button" onClick={() => setAwake(true)}>
        {isAwake ? "awake" : "asleep"}
      </button>
      <button id="go" type="button" onClick={() => navigate("/users/8?tab=likes")}>
        go
      </button>
      <Outlet />
    </>
  );
}

export const Home = () => <h1>Home</h1>;

export function User() {
  const [query] = useSearchParams();
  return (
    <h1>
      User {useParams().id} {query.get("tab")}
    </h1>
  );
}
