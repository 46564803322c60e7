// What an adapter tells a build of its host.
import type { Observer } from "@baked/core/internal";
import type { Resolver } from "./resolve/locate.ts";

/** What holds for a whole build. */
export interface Project extends Resolver {
  /** Ids and labels are relative to it. */
  root: string;
  /** For a build that never starts afresh: whether anything still imports a module. */
  isImported?(id: string): boolean;
  /** A dev server or a test run, which does not wait for slow compression. */
  isInHurry?: boolean;
  /** What has been reported, for builds that report as one. */
  lastSaid?: Map<string, string>;
}

/** What a host lends for one call. It wins over the project. */
export interface Call extends Resolver, Pick<Observer, "guard" | "watch"> {
  info(message: string): void;
  warn(message: string): void;
}

export type Host = Project & Call;
