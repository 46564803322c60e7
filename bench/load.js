// A load generator that does little but count bytes, so that the server is what is measured.
import assert from "node:assert/strict";
import { connect } from "node:net";

const CONNECTIONS = 8;

function keepAsking(port, request, deadline, buffer) {
  return new Promise((done, fail) => {
    let answered = 0;
    let owed = 0;
    function callback(length) {
      if (!owed) {
        const text = buffer.toString("latin1", 0, Math.min(length, 1024));
        assert.ok(text.startsWith("HTTP/1.1 200"), text);
        owed = text.indexOf("\r\n\r\n") + 4 + Number(/content-length: (\d+)/i.exec(text)[1]);
      }
      owed -= length;
      if (owed) return;
      answered++;
      if (performance.now() < deadline) socket.write(request);
      else socket.end();
    }
    const socket = connect({ host: "127.0.0.1", port, noDelay: true, onread: { buffer, callback } });
    socket
      .on("error", fail)
      .on("close", () => done(answered))
      .write(request);
  });
}

/** Requests a second from a loopback server, over connections that are kept alive. */
export async function requestRate(port, path, seconds) {
  const request = `GET ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n\r\n`;
  const buffer = Buffer.alloc(1 << 20);
  const start = performance.now();
  const counts = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => keepAsking(port, request, start + seconds * 1000, buffer)),
  );
  return (counts.reduce((total, count) => total + count) * 1000) / (performance.now() - start);
}
