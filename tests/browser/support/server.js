import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

export const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml", ".woff2": "font/woff2" };
const SUB_PATH = "/course/tools/";
export const QUICK_BUILD = join(import.meta.dirname, "../../../target/served");
export const DIST = join(import.meta.dirname, "../../../dist");

/** Serves a folder under a sub-path, on a free port. `site.rewrite` may stand in for a file, and `site.headers` add some. */
export async function serve(folder = DIST) {
  const site = { rewrite: (name, content) => content, headers: {} };
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname;
    const name = path.slice(SUB_PATH.length) || "index.html";
    const stored = path.startsWith(SUB_PATH) ? await readFile(join(folder, name)).catch(() => null) : null;
    const content = site.rewrite(name, stored);
    response.writeHead(content ? 200 : 404, { "content-type": TYPES[name.endsWith("/") ? ".html" : extname(name)] ?? "application/json", ...site.headers }).end(content);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site.url = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
  site.close = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}
