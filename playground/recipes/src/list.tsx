import type { ReactNode } from "react";
import { Link, useLoaderData, useSearchParams } from "react-router";
import { Choices } from "./choices.tsx";
import { pictureOf, type Recipe } from "./recipes.ts";

export function List(): ReactNode {
  const [query] = useSearchParams();
  const kind = query.get("kind") ?? "all";
  const recipes = useLoaderData<Recipe[]>().filter((recipe) => kind === "all" || recipe.kind === kind);
  return (
    <>
      <h1>What shall we bake?</h1>
      <Choices name="kind" values={["all", "savoury", "sweet"]} chosen={kind} />
      <ul className="cards">
        {recipes.map((recipe) => (
          <li key={recipe.slug}>
            <Link to={`/recipes/${recipe.slug}`}>
              <img src={pictureOf(recipe)} alt="" />
              <h2>{recipe.name}</h2>
              <p>{recipe.summary}</p>
              <small>{recipe.time}</small>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
