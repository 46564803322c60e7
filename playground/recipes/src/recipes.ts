export interface Recipe {
  slug: string;
  name: string;
  kind: string;
  summary: string;
  time: string;
  grams: Record<string, number>;
  steps: string[];
}

export const fetchRecipes = async (): Promise<Recipe[]> => (await fetch("/recipes.json")).json();

export const pictureOf = ({ slug }: Recipe): string => `/pictures/${slug}.svg`;
