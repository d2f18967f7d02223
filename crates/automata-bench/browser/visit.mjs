// Measures a first visit over a slow line, to the built page and to each other release whose folder is given.
import { launchChromium } from "../../../tests/browser/support/browsers.js";
import { DIST } from "../../../tests/browser/support/server.js";
import { Workbench } from "../../../tests/browser/support/workbench.js";
import { quantile, VIEWPORT } from "./measuring.mjs";
import { gzipped, serveSlowly } from "./slow-network.mjs";

const VISITS = 7;
const MOMENTS = ["the user can draw", "the first answer", "Minimize, if it is chosen at once", "the result that a link opens on"];

/** @param {string} folder @returns {string} */
function sizes(folder) {
  const files = [...gzipped(folder)];
  /** @param {[string, Buffer][]} chosen */
  const size = (chosen) => `${Math.round(chosen.reduce((sum, [, content]) => sum + content.length, 0) / 1024)} KB`;
  const parts = files.filter(([path]) => /\.wasm$|languages/.test(path)).map((file) => `${file[0].split("/").at(-1)} ${size([file])}`);
  return `${parts.join(", ")}; ${size(files)} in all`;
}

/** In the page: notes when the drawing, a first headline and Minimize's are shown. @param {boolean} choosesMinimize */
function watch(choosesMinimize) {
  const shown = (isThere) => new Promise((resolve) => new MutationObserver(() => isThere() && requestAnimationFrame(() => resolve(performance.now()))).observe(document, { childList: true, subtree: true, characterData: true }));
  const headline = () => document.querySelector(".panel .headline")?.textContent;
  const [drawn, answered] = [shown(() => document.querySelector(".surface [data-state]")), shown(headline)];
  if (choosesMinimize) answered.then(() => [...document.querySelectorAll("[role=tab]")].find((tab) => tab.textContent === "Minimize").click());
  window.times = Promise.all([drawn, answered, shown(() => headline()?.includes("minimal"))]);
}

/** By a browser that has just started, with nothing cached. @param {string} url @param {boolean} isLink */
async function visit(url, isLink) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(watch, !isLink);
  await page.goto(url);
  const times = await page.evaluate(() => window.times);
  const link = isLink ? url : await new Workbench(page).link();
  await browser.close();
  return { times, link };
}

const releases = await Promise.all([DIST, ...process.argv.slice(2)].map(async (folder) => ({ folder, site: await serveSlowly(folder), visits: [] })));
// The releases take turns, so that a busy minute slows all alike.
for (let round = 0; round < VISITS; round++) {
  for (const { site, visits } of releases) {
    const { times, link } = await visit(site.url, false);
    visits.push([...times, (await visit(link, true)).times.at(-1)]);
  }
}
for (const { folder, site, visits } of releases) {
  site.close();
  console.log(`${folder}, at 10 Mbit/s and 60 ms\n  gzipped: ${sizes(folder)}`);
  for (const [index, moment] of MOMENTS.entries()) {
    const times = visits.map((times) => times[index]);
    console.log(`  until ${moment}: median ${quantile(times, 0.5)} ms, longest ${quantile(times, 1)} ms`);
  }
}
