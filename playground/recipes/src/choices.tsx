import type { ReactNode } from "react";
import { Link } from "react-router";

interface Props {
  /** The query's parameter that the links set. */
  name: string;
  values: string[];
  chosen: string;
}

export const Choices = ({ name, values, chosen }: Props): ReactNode => (
  <nav aria-label={name}>
    {values.map((value) => (
      <Link key={value} to={`?${name}=${value}`} aria-current={value === chosen} preventScrollReset>
        {value}
      </Link>
    ))}
  </nav>
);
