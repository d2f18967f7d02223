import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { chromiumOptions } from "./support/browsers.js";
import { DIST } from "./support/server.js";
import { expect, test, Workbench } from "./support/workbench.js";

// Only the whole browser knows whether a page can be installed.
test.use({ firstTab: null, serviceWorkers: "allow", launchOptions: chromiumOptions() });

const title = (bench) => bench.page.getByLabel("Document title");
const integrity = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;
const workerFolder = (bench) => bench.page.locator("meta[name=worker-folder]").getAttribute("content");

/** Until the service worker of the page's own folder, and not of one above it, has all its files. */
const offlineReady = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.scriptURL === new URL("offline.js", location).href);

/** The files of another release, by name. It is the built one, with its worker in a folder of this name. */
async function release(name) {
  const renamed = (text) => String(text).replaceAll(/worker-[0-9a-f]{16}/g, `worker-${name}`);
  const files = {};
  for (const entry of await readdir(DIST, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files[renamed(relative(DIST, path)).replaceAll("\\", "/")] = await readFile(path);
  }
  const page = files["index.html"];
  const offline = renamed(files["offline.js"]).replace(integrity(page), integrity(renamed(page))).replace(/RELEASE = "\w+"/, `RELEASE = "${name}"`);
  return { ...files, "index.html": renamed(page), "offline.js": offline };
}

/** Has the browser look for a new release, and waits until that is installed or given up. */
function update(page) {
  return page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (installing && !["activated", "redundant"].includes(installing.state)) await new Promise((resolve) => setTimeout(resolve, 50));
  });
}

/** Loads the page afresh, and gives the folder of the worker that has answered. */
async function revisit(bench, url) {
  await bench.visit(url);
  await expect(bench.headline).toContainText("babab is accepted");
  return workerFolder(bench);
}

test("after one visit it works offline and can be installed", async ({ bench, page, context, site }) => {
  await offlineReady(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  site.close();
  await page.reload();
  await bench.tab("Minimize");
  await expect(bench.headline).toContainText("4 states");
});

test("Help opens both guides with their pictures, offline too", async ({ bench, page, context, site }) => {
  await offlineReady(page);
  site.close();
  await page.reload();
  await bench.menu("How to use it");
  for (const [link, heading] of [["Guide: a student’s first half hour", "Your first half hour"], ["Guide: a teacher’s first week", "Your first week"]]) {
    const [guide] = await Promise.all([context.waitForEvent("page"), bench.dialog.getByRole("link", { name: link }).click()]);
    await expect(guide.getByRole("heading", { level: 1 })).toContainText(heading);
    const areLoaded = () => [...document.images].map((image) => image.naturalWidth > 0);
    await expect.poll(() => guide.evaluate(areLoaded)).toEqual(Array(5).fill(true));
    await guide.close();
  }
});

test("a new release replaces the cached one whole, or not at all", async ({ bench, page, site }) => {
  await offlineReady(page);
  const [old, next] = [await workerFolder(bench), await release("next")];
  const folderAfterUpdate = () => update(page).then(() => revisit(bench, site.url));
  site.rewrite = (name) => (name.endsWith("worker_bg.wasm") ? "half uploaded" : next[name]);
  expect(await folderAfterUpdate()).toBe(old);
  site.rewrite = (name) => next[name];
  await expect.poll(folderAfterUpdate).toBe("worker-next/");
});

test("offline after an update, an open tab goes on with its release, and a new one has the next and the work", async ({ bench, page, context, site }) => {
  await offlineReady(page);
  await title(bench).fill("Homework");
  const next = await release("next");
  site.rewrite = (name) => next[name];
  await expect.poll(() => update(page).then(() => page.evaluate(() => caches.keys()))).toContainEqual(expect.stringMatching(/ next$/));
  site.close();

  // Sharing starts a worker that this tab has not needed yet.
  expect(await bench.link()).toContain("#");
  const later = new Workbench(await context.newPage());
  await expect.poll(() => revisit(later, site.url)).toBe("worker-next/");
  await expect(title(later)).toHaveValue("Homework");
});

test("two deployments on one origin share the saved work, and each keeps its own release offline", async ({ bench, page, context, site }) => {
  await offlineReady(page);
  await title(bench).fill("Homework");
  const outer = await workerFolder(bench);
  const inner = new Workbench(await context.newPage());
  // The second lies within the first's folder, and is updated often enough to delete old caches.
  for (const name of ["one", "two", "three"]) {
    const files = await release(name);
    site.rewrite = (path, content) => (path.startsWith("beta/") ? files[path.slice("beta/".length) || "index.html"] : content);
    await inner.visit(`${site.url}beta/`);
    await offlineReady(inner.page);
    await expect.poll(() => update(inner.page).then(() => revisit(inner, `${site.url}beta/`))).toBe(`worker-${name}/`);
  }
  site.close();
  expect([await revisit(bench, site.url), await revisit(inner, `${site.url}beta/`)]).toEqual([outer, "worker-three/"]);
  await expect(title(inner)).toHaveValue("Homework");
  expect((await page.evaluate(() => caches.keys())).filter((name) => name.includes("beta/"))).toHaveLength(2);
});
