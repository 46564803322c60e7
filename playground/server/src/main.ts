/// <reference types="unplugin-baked/client" />

import swagger from "swagger-ui-dist?exclude=*.map&exclude=*-es-*&exclude=node_modules&baked=dir";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { createMiddleware } from "unplugin-baked/node";
import site from "../public/?baked";

const serveSite = createMiddleware(site);
const serveSwagger = createMiddleware(swagger, { prefix: "/swagger", cacheControl: "max-age=3600" });

function listFiles(response: ServerResponse): void {
  const files = [...swagger.values()].map(({ path, size, type, hash }) => ({ path, size, type, hash }));
  response.setHeader("content-type", "application/json").end(JSON.stringify(files));
}

const server = createServer((request, response) => {
  if (request.url === "/api/files") listFiles(response);
  else serveSite(request, response, () => serveSwagger(request, response));
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
