import { Suspense } from "react";
import Tab from "./tab.jsx";

export const generateStaticParams = () => [{ id: "7" }, { id: "8" }];

export default async function User({ params }) {
  const { id } = await params;
  return (
    <h1>
      User {id}{" "}
      <Suspense>
        <Tab />
      </Suspense>
    </h1>
  );
}
