import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { placesOf } from "./support/browsers.js";
import { DIST, QUICK_BUILD, serve } from "./support/server.js";
import { expect, test, Workbench } from "./support/workbench.js";

const withWindowsLineEnds = (content) => String(content).replaceAll("\n", "\r\n");

async function expectFailure(within, text) {
  await expect(within.locator("body")).toContainText(text);
  await expect(within.locator("body")).not.toContainText("Loading…");
}

test("opened as a file, it says that it needs a server", async ({ page }) => {
  await page.goto(pathToFileURL(join(DIST, "index.html")).href);
  await expectFailure(page, "it was opened as a file");
});

const DAMAGES = {
  "a missing script": [/^page-.*\.js$/, () => null],
  "a missing module": [/^snippets\/.*browser\.js$/, () => null],
  "rewritten line ends": [/\.(js|html)$/, withWindowsLineEnds],
  "a missing program": [/^page-.*\.wasm$/, () => null],
  "missing words": [/\/en\.json$/, () => null],
  "cut words": [/\/en\.json$/, (content) => content.subarray(0, 9999)],
  "a cut program": [/^page-.*\.wasm$/, (content) => content.subarray(0, 9999)],
};

for (const [damage, [pattern, change]] of Object.entries(DAMAGES)) {
  test(`with ${damage}, it says what to do`, async ({ page, site }) => {
    site.rewrite = (name, content) => (pattern.test(name) ? change(content) : content);
    await page.goto(site.url);
    await expectFailure(page, "one of its files did not arrive or has been altered");
  });
}

for (const file of ["worker_loader.js", "whole_worker.js", "whole_worker_bg.wasm"]) {
  test(`without ${file}, a link and a result say why they do not come`, async ({ bench, browser, site }) => {
    const link = await bench.link();
    site.rewrite = (name, content) => (name.endsWith(`/${file}`) ? null : content);
    const page = await browser.newPage();
    await page.goto(link);
    await expect(page.getByRole("alert").filter({ hasText: "Could not open the link" })).toContainText("a file is missing or altered");
    await expect(page.locator(".panel")).toContainText("a file is missing or altered");
    await page.close();
  });
}

test("with an empty worker_loader.js, a result says why it does not come", async ({ page, site }) => {
  site.rewrite = (name, content) => (name.endsWith("/worker_loader.js") ? "" : content);
  await page.clock.install();
  await Promise.all([page.waitForEvent("worker"), page.goto(site.url)]);
  await page.clock.fastForward(30_000);
  await expect(page.locator(".panel")).toContainText("a file is missing or altered");
});

const FRAMES = [
  ["", {}, "its scripts are not allowed to run here"],
  ["allow-scripts", {}, "it is in a sandboxed frame"],
  // GitHub Pages sends this header, so the page loads, and only its worker is refused.
  ["allow-scripts", { "access-control-allow-origin": "*" }, "sandboxed frame"],
  ["allow-scripts allow-same-origin", {}, "babab is accepted"],
];

for (const [sandbox, headers, text] of FRAMES) {
  test(`in a frame with sandbox="${sandbox}", it says “${text}”`, async ({ page, site }) => {
    site.headers = headers;
    site.rewrite = (name, content) => (name === "course.html" ? `<iframe src="./" sandbox="${sandbox}" width="1300" height="800"></iframe>` : content);
    await page.goto(`${site.url}course.html`);
    await expectFailure(page.frameLocator("iframe"), text);
  });
}

test("without WebAssembly, it says so", async ({ page, site }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.url);
  await expectFailure(page, "WebAssembly turned off");
});

test("a download that stalls is noticed", async ({ page, site }) => {
  await page.clock.install();
  await page.route("**/*.wasm", () => {});
  await page.goto(site.url, { waitUntil: "commit" });
  await expect(page.getByRole("status")).toHaveText("Loading…");
  await page.clock.fastForward(20_000);
  await expect(page.getByRole("status")).toContainText("check your connection");
});

test("the quick build of `cargo xtask serve` draws and computes", async ({ page }) => {
  const site = await serve(QUICK_BUILD);
  try {
    const bench = await new Workbench(page).visit(site.url);
    await bench.doubleClick([100, 100]);
    await expect(bench.states).toHaveCount(4);
    await bench.tab("Minimize");
    await expect(bench.headline).toContainText("The minimal complete DFA has 4 states");
  } finally {
    site.close();
  }
});

test("browsers are looked for where macOS and Windows install them, unless a variable names one", () => {
  const windows = { platform: "win32", env: { PATH: "C:\\bin", ProgramFiles: "C:\\Program Files" } };
  expect(placesOf("CHROMIUM", windows)).toContain("C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe");
  expect(placesOf("FIREFOX", windows)).toContain("C:\\bin\\firefox.exe");
  expect(placesOf("FIREFOX", { platform: "darwin", env: { HOME: "/Users/me" } })).toContain("/Applications/Firefox.app/Contents/MacOS/firefox");
  expect(placesOf("FIREFOX", { platform: "darwin", env: { FIREFOX: "/opt/fox" } })).toEqual(["/opt/fox"]);
});
