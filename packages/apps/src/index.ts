// The plugin's one door. Nothing is public for being here.
export type { BakedApp, BakedExecutable } from "./app.ts";
export { type AppSource, bakeApp, bakeExecutable, findNodes } from "./bake-app.ts";
export {
  APP_FORMS,
  type AppForm,
  type AppOptions,
  isAppForm,
  isNameFor,
  kindOfFile,
  NAME_RULES,
  parseAppOptions,
  parseBase,
  type ResolvedAppOptions,
  withArticle,
} from "./options.ts";
export { binsIn, mainOf } from "./program/commands.ts";
export { checkAppSize } from "./size.ts";
