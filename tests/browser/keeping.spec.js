import { readFile } from "node:fs/promises";
import { expect, fixture, test, Workbench } from "./support/workbench.js";

const title = (bench) => bench.page.getByLabel("Document title");

async function recentTitles(bench) {
  await bench.menu("Open…");
  const titles = await bench.dialog.locator(".recent input").evaluateAll((inputs) => inputs.map((input) => input.value));
  await bench.press("Close");
  return titles.sort();
}

test("work survives a reload, and a link never replaces it", async ({ bench, page }) => {
  await title(bench).fill("Theirs");
  const link = await bench.link();
  await title(bench).fill("Mine");
  await bench.doubleClick([100, 100]);
  await page.reload();
  await expect(bench.states).toHaveCount(4);
  await page.goto(link);
  await expect(title(bench)).toHaveValue("Theirs");
  await bench.doubleClick("q0");
  expect(await recentTitles(bench)).toEqual(["Mine", "Theirs"]);

  await bench.menu("Open…");
  await page.getByLabel("Rename Mine").fill("Homework");
  await bench.keys("Enter");
  page.once("dialog", (question) => question.accept());
  await bench.press("Delete Theirs");
  await bench.press("Open Homework");
  await expect(bench.states).toHaveCount(4);
  expect(await recentTitles(bench)).toEqual(["Homework"]);
});

test("a label or a cell that is still being typed survives a reload", async ({ bench, page }) => {
  await bench.drag(await bench.rim("q2"), await bench.spot("q0"));
  await page.keyboard.type("x");
  await page.reload();
  await bench.press("Table");
  await expect(page.getByLabel("From q2 on x")).toHaveValue("q0");
  await page.getByLabel("From q1 on x").focus();
  await page.keyboard.type("q2");
  await page.reload();
  await bench.press("Table");
  await expect(page.getByLabel("From q1 on x")).toHaveValue("q2");
});

test("a cut link and a broken file say so, and leave the work alone", async ({ bench, page }) => {
  await bench.doubleClick([100, 100]);
  await page.goto((await bench.link()).slice(0, -9));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("cut or damaged");
  await bench.openFile({ name: "stack.jff", mimeType: "text/xml", buffer: Buffer.from("<structure><type>pda</type></structure>") });
  await expect(page.getByRole("alert").last()).toContainText("stack.jff: this is a pushdown automaton");
  await page.getByLabel("Or paste text").fill("S -> aSb");
  await bench.press("Open the text");
  await expect(bench.dialog).toContainText("not regular");
  await expect(page.getByLabel("The text")).toHaveValue("S -> aSb");
  await expect(bench.states).toHaveCount(4);
});

test("two tabs never overwrite each other", async ({ bench, context, site }) => {
  await title(bench).fill("Both");
  const other = await new Workbench(await context.newPage()).visit(site.url);
  await title(other).fill("Second");
  await expect.poll(() => recentTitles(bench)).toEqual(["Second"]);
  await bench.tab("Minimize");
  await title(bench).fill("First");
  await expect(bench.page.locator(".toast")).toContainText("Another tab has changed this document");
  await Promise.all([bench.page.reload(), other.page.reload()]);
  await expect(title(bench)).toHaveValue("First");
  await expect(title(other)).toHaveValue("Second");
});

test("full storage is announced, with a download", async ({ bench, page }) => {
  await bench.fillStorage();
  await bench.doubleClick([100, 100]);
  await expect(page.getByRole("alert")).toContainText("storage is full or blocked");
  expect(JSON.parse(await bench.download("Download the document")).items[0].content.automaton.states).toHaveLength(4);
  page.once("dialog", (question) => question.dismiss());
  await bench.menu("New document");
  await expect(bench.states).toHaveCount(4);
});

test("blocked storage is announced too", async ({ bench, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("denied", "SecurityError"); } }));
  await page.reload();
  await bench.doubleClick("q0");
  await expect(bench.button("Not saved: download")).toBeVisible();
});

test("after a panic the page offers the last document", async ({ bench, page }) => {
  bench.expectedFault = /./;
  await title(bench).fill("Precious");
  // Yew panics when the browser refuses it an element.
  await page.evaluate(() => (Element.prototype.setAttribute = new Proxy(Element.prototype.setAttribute, { apply: (set, element, [name, value]) => (element.tagName === "DIALOG" ? undefined.fail : set.call(element, name, value)) })));
  await bench.menu("How to use it");
  await expect(page.getByRole("alert")).toHaveText("Automata Workbench has stopped");
  expect(JSON.parse(await bench.download("Download the last document")).title).toBe("Precious");
});

test("a version 1 autosave opens whole", async ({ bench, page }) => {
  await page.evaluate((record) => {
    localStorage.setItem("automata-workbench:document:old", record);
    localStorage.setItem("automata-workbench:open", "old");
    localStorage.setItem("automata-workbench:notation", '{"empty_word":"λ","union":"+","accepting":"←"}');
  }, await readFile(fixture("version-1/autosave.txt"), "utf8"));
  await page.reload();
  await expect(bench.headline).toContainText("aab is accepted");
  await expect(bench.status).toContainText("Rejects λ");
  await bench.menu("Export…");
  await bench.press("Whole document");
  const { title, items } = JSON.parse(await readFile(fixture("version-1/document.json")));
  // Its exercises have gained ids.
  expect(JSON.parse(await bench.download("Download Workbench file"))).toMatchObject({ title, items });
});

for (const isGranted of [true, false]) {
  test(`the first save asks for lasting storage, and the page says that it is ${isGranted ? "granted" : "refused"}`, async ({ bench, page }) => {
    await page.evaluate((isGranted) => (navigator.storage.persist = async () => ((window.asked = (window.asked ?? 0) + 1), isGranted)), isGranted);
    await bench.doubleClick([100, 100]);
    await bench.doubleClick([200, 100]);
    await expect(page.locator("header .saving")).toHaveText(isGranted ? "Saved in this browser" : "Saved for now: Back up");
    for (const width of [390, 700, 890, 1070, 1250, 1440]) {
      await page.setViewportSize({ width, height: 900 });
      await expect(bench.button("Share link")).toBeInViewport({ ratio: 1 });
      await expect(page.locator("header .for-now")).toHaveCount(isGranted ? 0 : 1);
    }
    await (isGranted ? bench.menu("Open…") : bench.press("Saved for now: back up"));
    await expect(bench.dialog.getByText("has not promised to keep your work")).toHaveCount(isGranted ? 0 : 1);
    expect(await page.evaluate(() => window.asked)).toBe(1);
  });
}

test("one download holds all saved documents, and Open restores them in another browser", async ({ bench, site, stranger }) => {
  await title(bench).fill("Sheet 1");
  await bench.menu("New document");
  await title(bench).fill("Sheet 2");
  await bench.menu("Open…");
  const buffer = await bench.download("Download a backup");
  const other = await stranger(site.url);
  await other.openFile({ name: "backup.json", mimeType: "application/json", buffer });
  await expect(other.dialog.locator(".toast")).toContainText("Restored 2 documents");
  await other.press("Open Sheet 1");
  await expect(other.states).toHaveCount(3);
});
