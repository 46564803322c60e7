// The plugin's one door. Nothing is public for being here.
export { type DependenciesOption, type PackageSettings, parseDependencies } from "./options.ts";
export { WORTH_A_LOOK } from "./quick-test.ts";
export { type Abilities, COMPANION, type Loading, type Rewritten, SCRIPT, type Target } from "./target.ts";
export { createDependencies, type Dependencies } from "./tracker.ts";
