// What the rows of ways.js use. It is a classic script of the page under test.

const fired = (target, type = "load") =>
  new Promise((resolve, reject) => {
    target.addEventListener(type, resolve);
    target.addEventListener("error", (event) => reject(new Error(event.message ?? "an error event")));
  });

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

const add = (tag, properties) => document.body.appendChild(make(tag, properties));

const byId = (id) => document.getElementById(id);

async function widthOf(image) {
  if (!image.complete || !image.naturalWidth) await fired(image);
  return image.naturalWidth;
}

/** Of the image that a computed style names. */
const widthInStyle = (element, property = "background-image") =>
  widthOf(make("img", { src: /url\("(.*?)"\)/.exec(getComputedStyle(element)[property])[1] }));

async function answerOf(worker, message) {
  worker.postMessage(message);
  const { data } = await fired(worker, "message");
  worker.terminate();
  return data;
}

const textAt = async (...args) => (await fetch(...args)).text();

async function until(read) {
  while (!read()) await new Promise((resolve) => setTimeout(resolve, 10));
  return read();
}

/** The last `count` names of a URL's path, with its query. */
const endOf = (url, count = 2) => `${url}`.split("/").slice(-count).join("/");

async function runAll(rows) {
  const results = {};
  for (const [name, run] of Object.entries(rows)) {
    const late = new Promise((resolve) => setTimeout(resolve, 15_000, "no answer"));
    results[name] = await Promise.race([(async () => run())().catch(String), late]);
  }
  return JSON.stringify(results);
}

Object.assign(window, { fired, make, add, byId, widthOf, widthInStyle, answerOf, textAt, until, endOf, runAll });
