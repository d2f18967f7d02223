// A static host behind a slow line. The browser's own throttling leaves out what its workers fetch, so the line is here.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer } from "node:net";
import { extname, join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { TYPES } from "../../../tests/browser/support/server.js";

const BYTES_PER_MS = 10_000_000 / 8 / 1000;
const ROUND_TRIP_MS = 60;
const PACKET_BYTES = 16_384;

/** Each file of a folder, gzipped, by its path. @param {string} folder @returns {Map<string, Buffer>} */
export function gzipped(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path), gzipSync(readFileSync(path))]));
}

/** It compresses and lets the browser cache, as GitHub Pages does. @param {string} folder */
function staticHost(folder) {
  const files = gzipped(folder);
  return createHttpServer((request, response) => {
    const name = request.url.slice(1) || "index.html";
    const content = files.get(name);
    if (!content) return response.writeHead(404).end();
    const etag = `"${createHash("sha256").update(content).digest("hex")}"`;
    const headers = { etag, "cache-control": "max-age=600", "content-encoding": "gzip", "content-type": TYPES[extname(name)] ?? "application/json" };
    if (request.headers["if-none-match"] === etag) response.writeHead(304, headers).end();
    else response.writeHead(200, headers).end(content);
  });
}

/** @param {number} time As `performance.now()` gives it. @returns {Promise<void>} */
const until = (time) => new Promise((resolve) => setTimeout(resolve, time - performance.now()));

/** Passes connections on to a port. They share the line's rate, and each takes a round trip to open. @param {number} port */
function slowLine(port) {
  let freeFrom = 0;
  return createServer((client) => {
    const openFrom = performance.now() + ROUND_TRIP_MS;
    const host = connect(port, "127.0.0.1");
    client.setNoDelay();
    client.on("data", (request) => until(Math.max(performance.now(), openFrom) + ROUND_TRIP_MS).then(() => host.write(request)));
    client.on("close", () => host.destroy()).on("error", () => host.destroy());
    const passResponses = async () => {
      for await (const chunk of host) {
        for (let start = 0; start < chunk.length; start += PACKET_BYTES) {
          const packet = chunk.subarray(start, start + PACKET_BYTES);
          // Timers fire a little late, and that time is not taken from the line.
          freeFrom = Math.max(freeFrom, performance.now() - 2) + packet.length / BYTES_PER_MS;
          await until(freeFrom);
          client.write(packet);
        }
      }
    };
    passResponses().then(() => client.end(), () => client.destroy());
  });
}

/** @param {import("node:net").Server} server @returns {Promise<number>} */
const listen = (server) => new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(server.address().port)));

/** Serves a folder at 10 Mbit/s, with round trips of 60 ms. @param {string} folder */
export async function serveSlowly(folder) {
  const host = staticHost(folder);
  const line = slowLine(await listen(host));
  return { url: `http://127.0.0.1:${await listen(line)}/`, close: () => [line, host].forEach((server) => server.close()) };
}
