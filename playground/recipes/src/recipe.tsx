import type { ReactNode } from "react";
import { type LoaderFunctionArgs, useLoaderData, useSearchParams } from "react-router";
import { Choices } from "./choices.tsx";
import { fetchRecipes, pictureOf, type Recipe } from "./recipes.ts";

const BATCHES = ["1", "2", "3"];

export async function loader({ params }: LoaderFunctionArgs): Promise<Recipe> {
  const recipe = (await fetchRecipes()).find(({ slug }) => slug === params.slug);
  if (!recipe) throw new Response(null, { status: 404 });
  return recipe;
}

export function Component(): ReactNode {
  const recipe = useLoaderData<Recipe>();
  const [query] = useSearchParams();
  const batches = BATCHES.find((count) => count === query.get("batches")) ?? "1";
  return (
    <article>
      <section>
        <h1>{recipe.name}</h1>
        <p>
          {recipe.summary} It takes {recipe.time}.
        </p>
        <ol>
          {recipe.steps.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      </section>
      <aside>
        <img src={pictureOf(recipe)} alt="" />
        <div className="batches">
          <h2>Batches</h2>
          <Choices name="batches" values={BATCHES} chosen={batches} />
        </div>
        <dl>
          {Object.entries(recipe.grams).map(([ingredient, grams]) => (
            <div key={ingredient}>
              <dt>{ingredient}</dt>
              <dd>{grams * Number(batches)} g</dd>
            </div>
          ))}
        </dl>
      </aside>
    </article>
  );
}
