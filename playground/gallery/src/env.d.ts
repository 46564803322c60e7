declare module "~baked/words?baked=value" {
  const counts: Map<string, number>;
  export default counts;
}

declare module "~baked/sizes?baked=value" {
  const sizes: { label: string; files: number; rawSize: number; storedSize: number }[];
  export default sizes;
}
