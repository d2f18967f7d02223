import { chromium } from "@playwright/test";
import { chromiumOptions } from "./support/browsers.js";
import { expect, test, Workbench } from "./support/workbench.js";

test.use({ viewport: { width: 1366, height: 768 }, firstTab: null });

const WHOLE = "**/whole_worker_bg.wasm";

/** Holds the whole program back, until the function that this gives is called. */
async function holdBack(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(WHOLE, (route) => released.then(() => route.continue()));
  return release;
}

test("a first visit draws and runs words before the whole program has come", async ({ page, site }) => {
  const release = await holdBack(page);
  const bench = await new Workbench(page).visit(site.url);
  await expect(bench.headline).toContainText("babab is accepted");
  await bench.doubleClick([100, 60]);
  await expect(bench.status).toContainText("4 states");
  await bench.click("q1");
  await bench.keys("Space");
  await expect(bench.status).toContainText("Accepts a");
  await bench.keys("Space", "Escape");
  await page.getByRole("textbox", { name: "Word", exact: true }).fill("ba");
  await expect(bench.headline).toContainText("ba is rejected");

  await bench.tab("Minimize");
  await expect(page.locator(".working")).toContainText("Loading the rest of the page…");
  await bench.press("Cancel");
  await expect(bench.headline).toContainText("Cancelled");
  await bench.press("Try again");
  await bench.tab("Run");
  await expect(bench.headline).toContainText("ba is rejected");
  await bench.tab("Minimize");
  release();
  await expect(bench.headline).toContainText("The minimal complete DFA has 4 states");
  await expect(page.locator(".working")).toHaveCount(0);
});

test("a program that did not arrive is fetched again for the next job", async ({ page, site }) => {
  await page.route(WHOLE, (route) => route.abort());
  const bench = await new Workbench(page).visit(site.url);
  await bench.tab("Minimize");
  await expect(bench.headline).toContainText("Part of the page did not load");
  await page.unroute(WHOLE);
  await bench.press("Try again");
  await expect(bench.headline).toContainText("The minimal complete DFA has 4 states");
});

test("a link fetches one program, once, and the wait for it can be ended", async ({ bench, browser }) => {
  await bench.tab("Minimize");
  const [link, page] = [await bench.link(), await browser.newPage({ serviceWorkers: "block" })];
  const programs = [];
  page.on("request", (request) => programs.push(...(request.url().match(/\w+_worker_bg/) ?? [])));
  const release = await holdBack(page);
  await page.goto(link);
  const other = new Workbench(page);
  await other.press("Cancel");
  await expect(page.getByRole("alert")).toContainText("Could not open the link: cancelled");
  await expect(other.canvas).toBeVisible();
  release();
  await other.press("Try again", page.getByRole("alert"));
  await expect(other.headline).toContainText("The minimal complete DFA");
  expect(programs).toEqual(["whole_worker_bg"]);
  await page.close();
});

test("slow work shows, and can be stopped, on a phone and above a dialog", async ({ bench, page }) => {
  await bench.addItem("Regex", "(a?b?){900}");
  await bench.more("To a regex");
  await page.setViewportSize({ width: 390, height: 720 });
  await expect(bench.button("Cancel")).toBeInViewport({ ratio: 1 });
  await bench.press("Menu");
  await bench.press("Cancel", bench.dialog);
  await expect(page.locator(".working")).toHaveCount(0);
});

test("a worker that runs out of memory says so, and the next job is answered", async ({ site }) => {
  const options = chromiumOptions();
  // A page has 64 KB, so this is 40 MB: far below the limit at which a construction stops by itself.
  const browser = await chromium.launch({ ...options, args: [...options.args, "--js-flags=--wasm-max-mem-pages=640"] });
  const bench = await new Workbench(await browser.newPage()).visit(site.url);
  await bench.tab("Determinize");
  await bench.addItem("Regex", "(a|b)*a(a|b){70}");
  await expect(bench.headline).toContainText("The computation ran out of memory");
  await bench.tab("Run");
  await expect(bench.headline).toContainText("is rejected");
  await browser.close();
});

test("the browser's normal forms make one symbol of a letter's spellings", async ({ bench, page }) => {
  await bench.addItem("Regex", "e\u0301𝐚");
  await page.getByRole("textbox", { name: "Word", exact: true }).fill("\u00e9a");
  await expect(bench.headline).toContainText("\u00e9a is accepted");
});

test("work that builds no states shows its steps", async ({ bench, page }) => {
  await bench.addItem("Regex", "(a?b?){900}");
  await bench.more("To a regex");
  const steps = async () => Number((await page.locator(".working").textContent()).replaceAll(",", "").match(/(\d+) million steps/)?.[1] ?? 0);
  await expect.poll(steps).toBeGreaterThan(0);
  await expect.poll(steps).toBeGreaterThan(await steps());
  await bench.press("Cancel");
  await expect(bench.headline).toContainText("Cancelled");
});

test("Cancel ends a slow task, and the one behind it goes on", async ({ bench, page }) => {
  await bench.addItem("Regex", "(a?b?){900}");
  await bench.more("To a regex");
  await bench.menu("Worked solution…");
  await page.locator(".source textarea").fill("ab*");
  await bench.settled();
  await bench.press("Share link");
  await bench.press("Cancel");
  await expect(bench.dialog.getByRole("textbox", { name: "Link" })).toHaveValue(/#aw/);
});
