import { expect, test } from "./support/workbench.js";

test.use({ viewport: { width: 1366, height: 768 } });

const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

test("the dividers drag, take arrow keys and reset, and a pane maximizes", async ({ bench, page }) => {
  const [across, upright] = ["input and the result", "diagrams and the panel"].map((name) => page.getByRole("separator", { name }));
  const before = await bench.result.boundingBox();
  const [x, y] = centre(await across.boundingBox());
  await bench.drag([x, y], [x, y - 100]);
  expect((await bench.result.boundingBox()).height).toBeCloseTo(before.height + 100, -1);
  await upright.press("ArrowLeft");
  expect((await bench.result.boundingBox()).width).toBeCloseTo(before.width - 41, -1);
  await across.dblclick();
  await upright.press("Enter");
  await expect.poll(() => bench.result.boundingBox()).toEqual(before);
  await bench.press("Maximize", bench.result);
  await expect.poll(async () => (await bench.result.boundingBox()).width).toBe(1366);
  await expect(bench.input).toBeHidden();
  await bench.press("Restore the other panes");
  await expect(bench.panel).toBeVisible();
});

test("the result pans and zooms, and both panes follow the steps", async ({ bench, page }) => {
  const start = bench.result.locator("[data-state='{q0}']");
  const before = await start.boundingBox();
  const [x, y] = centre(await bench.result.locator(".surface").boundingBox());
  await bench.drag([x - 300, y], [x - 250, y + 20]);
  expect((await start.boundingBox()).x).toBeCloseTo(before.x + 50, 0);
  await page.mouse.wheel(0, -150);
  await expect.poll(async () => (await start.boundingBox()).width).toBeGreaterThan(before.width * 1.2);
  for (const name of ["Next step", "Last step"]) await expect(bench.button(name)).toBeDisabled();
  await bench.button("First step").press("Enter");
  for (const name of ["First step", "Previous step"]) await expect(bench.button(name)).toBeDisabled();
  await expect(page.getByRole("slider", { name: "Step" })).toBeFocused();
  await expect(start).toHaveClass(/lit/);
  await expect(bench.state("q0")).toHaveClass(/lit/);
  await expect(bench.result.locator("[data-state='{q0,q1}']")).toHaveClass(/faint/);
});

test("the panel scrolls to the table of the current step, and back to the answer", async ({ bench }) => {
  await bench.addItem("Regex", "(a|b)*abb(a|b)*");
  await bench.tab("Minimize");
  await bench.settled();
  await bench.press("Previous step");
  await expect(bench.panel.locator("tbody tr").last()).toBeInViewport();
  await expect(bench.panel.locator("tbody tr").first()).not.toBeInViewport();
  await bench.press("Last step");
  await expect(bench.panel.locator("tbody tr").first()).toBeInViewport();
});

test("the construction and the names are the user's choice", async ({ bench, page }) => {
  await bench.addItem("Regex", "(a|b)*abb");
  await expect(bench.result.locator("[data-state]")).toHaveText([..."ABCDE"]);
  await expect(bench.panel.locator("tbody tr").first()).toHaveText("→ A{0,1,2,4,7,8}BC");
  await page.getByLabel("Full names").check();
  await expect(bench.result.locator("[data-state]").first()).toHaveText("{q0,q1,q2,q4,q7,q8}");
  await bench.road.getByLabel("Construction").selectOption("Glushkov");
  await expect(bench.states).toHaveCount(6);
  await bench.press("Edit a copy", bench.result);
  await bench.paneMenu("Rename all");
  await bench.card("Rename all: A, B, C");
  await expect(bench.states).toHaveText([..."ABCDE"]);
});

test("a state dropped on another makes a transition, whose editor takes ε", async ({ bench, page }) => {
  const home = await bench.spot("q2");
  await bench.drag(home, await bench.spot("q0"));
  await page.keyboard.type("ab");
  const [field, help] = await Promise.all(["#keys", ".help"].map((selector) => page.locator(selector).boundingBox()));
  expect(help.y + help.height <= field.y || help.y >= field.y + field.height).toBe(true);
  await bench.press("ε");
  await bench.keys("Enter");
  await expect(bench.edges.last()).toHaveText("ab, ε");
  expect(await bench.spot("q2")).toEqual(home);

  await bench.click("q2");
  const bar = await page.getByRole("group", { name: "Selection" }).boundingBox();
  expect(Math.hypot(centre(bar)[0] - home[0], centre(bar)[1] - home[1])).toBeLessThan(90);
  await bench.drag(centre(await page.locator(".overlay .connect").boundingBox()), await bench.spot("q1"));
  await page.keyboard.type("eps\n");
  await expect(bench.edges.last()).toHaveText("ε");

  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchKeyEvent", { type: "keyDown", key: "я", code: "KeyZ", modifiers: 2 });
  await expect(bench.edges.last()).toHaveText("ab, ε");
});

test("an example leads back to one's own drawing, which has a thumbnail", async ({ bench, page }) => {
  await page.getByLabel("Document title").fill("Mine");
  await bench.example("A clock of six");
  await bench.menu("Open…");
  await expect(bench.dialog.locator(".thumbnail [data-state]")).toHaveCount(3);
  await bench.press("Close");
  await bench.press("← Back to “Mine”");
  await expect(bench.states).toHaveCount(3);
});

for (const [name, viewport] of [["a phone", { width: 390, height: 844 }], ["a laptop at 200%", { width: 683, height: 384 }]]) {
  test.describe(`on ${name}`, () => {
    test.use({ viewport });

    test("the results are a sheet, and the canvas stays put while one draws", async ({ bench, page }) => {
      await bench.menu("New document");
      await bench.tab("Determinize");
      await expect(bench.headline).toBeInViewport();
      await bench.atRest();
      expect(await bench.panel.evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
      await page.locator(".sheet-handle").click();
      await expect(bench.panel).toBeHidden();
      await bench.doubleClick([70, 100]);
      const resting = [await bench.canvas.boundingBox(), await bench.spot("q0")];
      await bench.connect("q0", [170, 100], "a");
      await bench.connect("q0", "q0", "a,b");
      await bench.connect("q1", [270, 100], "b");
      await expect(page.locator(".sheet-handle")).toContainText("A complete DFA with 3 states");
      expect([await bench.canvas.boundingBox(), await bench.spot("q0")]).toEqual(resting);
      await expect(bench.result.locator(".surface")).toBeInViewport({ ratio: 1 });
      expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight])).toEqual([viewport.width, viewport.height]);
    });
  });
}
