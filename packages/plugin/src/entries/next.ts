import type { NextConfig } from "next";
import { type AnyNextConfig, extendNextConfig, type NextConfigFunction } from "../hosts/next/config.ts";
import type { Options } from "../options.ts";

interface WithBaked {
  (nextConfig: NextConfigFunction, options?: Options): NextConfigFunction;
  (nextConfig: Promise<NextConfig>, options?: Options): Promise<NextConfig>;
  (nextConfig?: NextConfig, options?: Options): NextConfig;
}

/**
 * @example
 * import withBaked from "unplugin-baked/next";
 * export default withBaked({ reactStrictMode: true });
 */
const withBaked: WithBaked = (nextConfig: AnyNextConfig = {}, options?: Options) =>
  extendNextConfig(nextConfig, options) as never;

export default withBaked;
