import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { cutControls } from "./support/legibility.js";
import { Workbench, expect, test } from "./support/workbench.js";

const WIDE_FONT = readFileSync(fileURLToPath(import.meta.resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf")));

/** Makes every label 40% longer, as a translation may. It runs in the page, and leaves the accessible names alone. */
function lengthenLabels() {
  const lengthen = () => {
    for (const button of document.querySelectorAll("button:not(.sign, .percent, .card)")) {
      const more = button.textContent.slice(0, Math.ceil(button.textContent.length * 0.4));
      if (button.dataset.more !== more) button.dataset.more = more;
    }
  };
  new MutationObserver(lengthen).observe(document.body, { childList: true, subtree: true, characterData: true });
  document.head.append(Object.assign(document.createElement("style"), { textContent: '[data-more]::before { content: attr(data-more) / ""; }' }));
  lengthen();
}

test("words and mathematics are set in the page's own fonts, in all its scripts", async ({ bench, page }) => {
  const session = await page.context().newCDPSession(page);
  await bench.addItem("Regex", "(ż|ő|ß|я|α)*");
  await page.getByLabel("Document title").fill("Łąka Größe Űr Задача Σ");
  await bench.tab("Minimize");
  await bench.settled();
  await bench.press("Worked solution…");
  await bench.dialog.locator("table").first().waitFor();
  await page.evaluate(() => document.fonts.ready);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root } = await session.send("DOM.getDocument", { depth: -1 });
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector: "button, p, th, td, .math, i, text, tspan" });
  const used = await Promise.all(nodeIds.map((nodeId) => session.send("CSS.getPlatformFontsForNode", { nodeId })));
  const fonts = used.flatMap(({ fonts }) => fonts);
  expect(fonts.length).toBeGreaterThan(100);
  expect([...new Set(fonts.filter((font) => !font.isCustomFont).map((font) => font.familyName))]).toEqual([]);
});

for (const [width, height] of [[1366, 768], [1024, 768], [900, 600], [683, 384], [390, 720], [360, 720]]) {
  test(`at ${width} × ${height} no control is lost in a wider font with labels 40% longer`, async ({ page, site }) => {
    site.rewrite = (name, content) => (name.includes("fonts/inter-") ? WIDE_FONT : content);
    await page.setViewportSize({ width, height });
    const bench = await new Workbench(page).visit(site.url);
    await page.evaluate(lengthenLabels);
    const check = async (place) => {
      await bench.atRest();
      await page.screenshot({ path: test.info().outputPath(`${place}.png`) });
      expect.soft(await page.evaluate(cutControls), place).toEqual([]);
    };
    await check("a first visit");
    await bench.press(width > 880 ? "Help" : "Menu");
    await check("a menu");
    await bench.keys("Escape");
    for (const tab of ["Run", "Determinize", "Myhill–Nerode"]) {
      await bench.tab(tab);
      await check(tab);
    }
    await bench.menu("New document");
    await bench.start("(ab|c)*a?(bc|ca)+b*c");
    await check("a regex");
    await bench.press("Present");
    await check("a presentation");
  });
}

test("the check sees a control that is pushed out of the window", async ({ bench, page }) => {
  await bench.button("Share link").evaluate((button) => (button.style.left = "60px"));
  expect(await page.evaluate(cutControls)).toContain("Share link");
});
