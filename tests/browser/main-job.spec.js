import { expect, fixture, test } from "./support/workbench.js";

test("draw, determinize, minimize, compare, read the pair table, and share", async ({ bench, page, stranger }) => {
  await expect(page.locator(".hint")).toHaveText(/Double-click to add a state/);
  await bench.menu("New document");
  await bench.doubleClick([150, 300]);
  await bench.connect("q0", "q0", "a,b");
  await bench.connect("q0", [350, 300], "a");
  await bench.connect("q1", [550, 300], "b");
  await bench.doubleClick("q2");
  await expect(bench.status).toContainText(/NFA · 3 states · Σ = {a, b}Accepts ab, aab, bab/);

  await bench.tab("Determinize");
  await expect(bench.headline).toHaveText("A complete DFA with 3 states");
  await bench.press("First step");
  await bench.press("Next step");
  await expect(bench.panel).toContainText("a leads to {q0,q1}, which is new");
  await expect(bench.state("q0")).toHaveClass(/lit/);
  await expect(bench.state("q1")).not.toHaveClass(/lit/);
  await bench.tab("Minimize");
  await expect(bench.headline).toHaveText("The minimal complete DFA has 3 states");
  await expect(bench.panel).toContainText("is not deterministic");

  await bench.tab("Compare");
  await bench.press("Draw a second automaton");
  await bench.press("+ State");
  await bench.click([80, 300]);
  await bench.connect("q0", [230, 300], "a");
  await bench.connect("q1", [380, 300], "b");
  await bench.click("q2");
  await bench.press("Accepting");
  await expect(bench.panel).toContainText("aab is accepted by A only");
  await bench.connect("q0", "q0", "b");
  await bench.connect("q1", "q1", "a");
  await bench.connect("q2", "q1", "a");
  await bench.connect("q2", "q0", "b");
  await expect(bench.headline).toContainText("B and A are equivalent");
  await bench.press("Isomorphism");
  await expect(bench.panel).toContainText("Both minimal DFAs have 3 states");

  await bench.tab("Myhill–Nerode");
  await bench.press("q0 and q1: b");
  await expect(bench.panel.locator(".callout")).toContainText("b tells q0 from q1q0 –b→ q0 rejectsq1 –b→ q2 accepts");

  const link = await bench.link();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  const other = await stranger(link);
  await expect(other.page.getByRole("tab", { selected: true })).toHaveText("Myhill–Nerode");
  await expect(other.panel).toContainText("b tells q0 from q1");
  const picture = (canvas) => canvas.locator(".state .body, .edge").evaluateAll((parts) => parts.map((part) => part.outerHTML));
  expect(await picture(other.canvas)).toEqual(await picture(bench.canvas));
});

test("a JFLAP file opens, offers the other reading of its commas, and minimizes", async ({ bench }) => {
  await bench.openFile(fixture("contains-ab.jff"));
  await expect(bench.dialog).toContainText(/Line \d+: “a,b” .*comma/);
  await bench.press("Read commas as “or”");
  await bench.press("Add to the document");
  await expect(bench.status).toContainText("Complete DFA · 4 states · Σ = {a, b}");
  await bench.tab("Minimize");
  await expect(bench.headline).toHaveText("4 states reduce to 3");
  await expect(bench.state("q2")).toHaveClass(await bench.state("q3").getAttribute("class"));
  await expect(bench.state("q2")).toHaveClass(/fill/);
});

test("unfinished drawings and foreign symbols get sensible answers", async ({ bench, page }) => {
  await bench.tab("Run");
  await page.getByRole("textbox", { name: "Word" }).fill("abx");
  await expect(bench.headline).toContainText("x is not in the alphabet {a, b}");
  await page.getByRole("textbox", { name: "Word" }).fill("ab");
  await bench.click("q0");
  await bench.press("Initial");
  await expect(bench.panel).toContainText("No run can start");
  await bench.menu("New document");
  for (const [tab, says] of [["Determinize", "1 state"], ["Minimize", "1 state"], ["Myhill–Nerode", "1 class"]]) {
    await bench.tab(tab);
    await expect(bench.headline).toContainText(says);
  }
});

test("an exponential determinization shows progress, can be cancelled, and stops at the limit", async ({ bench, page }) => {
  await bench.addItem("Regex", "(a|b)*a(a|b){70}");
  await expect(page.locator(".working")).toContainText(/\d states so far; it stops at 2,000,000/);
  await bench.press("Cancel");
  await expect(bench.headline).toContainText("Cancelled");
  await bench.press("Try again");
  await expect(page.locator(".working")).toBeVisible();
  await bench.tab("Run");
  await expect(bench.headline).toContainText("is rejected");
  await bench.tab("Determinize");
  await expect(bench.headline).toContainText("Stopped at the limit of 2,000,000 states", { timeout: 60_000 });
});

test("a result too large to draw has a windowed table and exports", async ({ bench, page }) => {
  await bench.addItem("Regex", "(a|b)*a(a|b){13}");
  await expect(bench.panel).toContainText("Rows 1 to 40 of 16,384");
  await page.getByLabel("Go to").fill("16380");
  await expect(bench.panel.locator("tbody tr")).toHaveCount(5);
  await bench.press("Export the result");
  expect(String(await bench.exported("AT&T")).split("\n").length).toBeGreaterThan(2 * 16384);
});
