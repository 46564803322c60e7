/// <reference types="unplugin-baked/client" />
import icons from "bootstrap-icons/icons?include=cloud*.svg&include=sun*.svg&include=moon*.svg&baked=dir";

/** @returns {string[]} */
export const weatherNames = () => [...icons.keys()].map((path) => path.replace(/\.svg$/, ""));

/**
 * @param {string} name
 * @returns {string} SVG markup.
 */
export const weatherIcon = (name) => icons.readText(`${name}.svg`);
