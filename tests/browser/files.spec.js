import { readFile } from "node:fs/promises";
import { expect, fixture, test, Workbench } from "./support/workbench.js";

test("files come in by drop and paste, in any encoding", async ({ bench, page }) => {
  await bench.click([50, 50]);
  await bench.paste("δ(p, a) = {p, q}\nstart = p\nF = {q}");
  await expect(bench.status).toContainText("Accepts a, aa");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([";x\n->*", new Uint8Array([0xd1, 0xf2, 0xe0]), ";", new Uint8Array([0xd1, 0xf2, 0xe0])], "old.csv"));
    return transfer;
  });
  await bench.canvas.dispatchEvent("drop", { dataTransfer });
  await expect(bench.state("Ста")).toBeVisible();
  await expect(page.locator(".how-read")).toContainText("read as windows-1251");
  await expect(bench.button("A · automaton")).toBeVisible();
});

test("exports download and copy, and the SVG is what the screen shows", async ({ bench, page }) => {
  const onScreen = await bench.canvas.locator(".line").evaluateAll((lines) => lines.map((line) => line.getAttribute("d")));
  await bench.menu("Export…");
  await expect(bench.dialog.locator(".preview [data-state]")).toHaveCount(4);
  await bench.press("Input: A");
  await expect(bench.dialog.locator(".preview [data-state]")).toHaveCount(3);
  const svg = String(await bench.exported("SVG"));
  onScreen.forEach((line) => expect(svg).toContain(line));
  await bench.press("PNG");
  await page.getByLabel("Resolution").selectOption("4");
  expect((await bench.download("Download PNG")).readUInt32BE(16)).toBe(4 * svg.match(/width="(\d+)"/)[1]);
  await bench.press("TikZ");
  await bench.press("Copy TikZ");
  await expect(page.locator(".toast")).toContainText("Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("(q0) edge[loop above] node {$a, b$}");
  await bench.press("Worked solution");
  expect(String(await bench.exported("LaTeX"))).toContain("\\section*{A complete DFA with 4 states}");
  expect(String(await bench.exported("Markdown"))).toContain("| {q0,q1} | {q0,q1,q2} | {q0,q2} |");
  await bench.press("Print or save as PDF…");
  await expect(bench.dialog.locator("ol li")).toHaveCount(5);
  await page.emulateMedia({ media: "print" });
  await expect(bench.canvas).toBeHidden();
  await expect(bench.dialog.locator("figure").first()).toBeVisible();
});

test("an embedded view runs words, and cannot be edited", async ({ bench, page, context, site }) => {
  await bench.menu("Export…");
  await bench.press("Input: A");
  const snippet = String(await bench.exported("Embed"));
  site.rewrite = (name, content) => (name === "course.html" ? snippet : content);
  await page.goto(`${site.url}course.html`);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("textbox", { name: "Word" }).fill("abb");
  await expect(frame.locator(".headline")).toContainText("abb is rejected");
  await frame.locator(".surface").dblclick({ position: { x: 30, y: 30 } });
  await expect(frame.locator(".surface [data-state]")).toHaveCount(3);
  const [opened] = await Promise.all([context.waitForEvent("page"), frame.getByRole("link", { name: "Open in the workbench" }).click()]);
  await expect(new Workbench(opened).headline).toHaveText("A complete DFA with 4 states");
});

test("hostile names stay text everywhere", async ({ bench, page }) => {
  const markup = '"><img src=x onerror=alert(1)>';
  page.on("dialog", () => expect("a script ran").toBeNull());
  await bench.openFile(fixture("hostile.json"));
  await expect(bench.state("<script>")).toHaveText("<script>");
  await expect(bench.canvas.locator(".note")).toHaveText(markup);
  const assertHarmless = async () => {
    await bench.settled();
    await expect(page.locator("#app :is(img, script)")).toHaveCount(0);
  };
  for (const tab of ["Run", "Determinize", "Minimize", "Myhill–Nerode"]) {
    await bench.tab(tab);
    await expect(bench.panel).toContainText("<script>");
    await assertHarmless();
  }
  await bench.press("Table");
  await expect(page.getByLabel("Name of =1+1")).toHaveValue("=1+1");
  await bench.menu("Export…");
  await bench.dialog.getByRole("button", { name: "Input" }).click();
  for (const format of ["SVG", "JFLAP", "Embed"]) expect(String(await bench.exported(format))).not.toMatch(/<script|<img/);
  expect(String(await bench.exported("CSV"))).not.toMatch(/(^|,)"?[=+@]/m);
  const svg = String(await bench.exported("SVG"));
  await expect(bench.dialog.locator(".preview svg")).toContainText("<script>");
  await assertHarmless();
  expect(await page.evaluate((svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll(".name")].map((name) => name.textContent), svg)).toEqual(["<script>", "=1+1"]);
  await bench.press("Worked solution");
  expect(String(await bench.exported("Markdown"))).not.toMatch(/<script|<img/);
  await bench.press("Print or save as PDF…");
  await expect(bench.dialog.locator(".report")).toContainText("<script>");
  await assertHarmless();
});

test("a frozen version 1 link opens", async ({ site, stranger }) => {
  const link = await readFile(fixture("version-1/link.txt"), "utf8");
  await expect((await stranger(site.url + link.slice(link.indexOf("#")))).headline).toContainText("aab is accepted");
});
