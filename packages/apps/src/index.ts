// The plugin's one door. Nothing is public for being here.
export type { BakedApp } from "./app.ts";
export { type AppSource, bakeApp } from "./bake-app.ts";
export {
  type AppKind,
  type AppOptions,
  isAppKind,
  kindOfFile,
  parseAppOptions,
  parseBase,
  type ResolvedAppOptions,
} from "./options.ts";
export { binsIn, mainOf } from "./program/commands.ts";
export { checkAppSize } from "./size.ts";
