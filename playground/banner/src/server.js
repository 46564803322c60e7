// Nothing here knows that it will be one file. No bundler could follow the view engine, the folders or the fonts.
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import express from "express";
import figlet from "figlet";

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const fonts = figlet.fontsSync();
const app = express().set("views", here("../views")).set("view engine", "ejs");

app.use(express.static(here("../public")));
app.get("/", async (request, response) => {
  const text = String(request.query.text ?? "One file").slice(0, 40);
  const font = fonts.find((name) => name === request.query.font) ?? "Standard";
  const [banner] = await once(new Worker(here("draw.js"), { workerData: { text, font } }), "message");
  response.render("page", { text, font, fonts, banner });
});

const server = app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`);
});
