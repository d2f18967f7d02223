import { finger } from "./support/touch.js";
import { expect, test, Workbench } from "./support/workbench.js";

test("the mouse moves, bends, reconnects, selects and undoes", async ({ bench, page }) => {
  await bench.tab("Run");
  await expect(bench.result).toHaveCount(0);
  await expect(bench.headline).toContainText("accepted");
  const [x, y] = await bench.spot("q1");
  await bench.drag([x, y], [x + 4, y + 150]);
  await bench.drag([x + 4, y + 150], [x + 40, y + 4], { release: false });
  await expect(page.locator(".guide")).toHaveCount(1);
  await bench.keys("Escape");
  await page.mouse.up();
  expect((await bench.saved()).states[1].at).toEqual([174, 150]);
  await bench.keys("Control+z");
  await bench.drag([x - 85, y], [x - 85, y + 50]);
  expect((await bench.saved()).edges[1].bend).toBe(-50);
  await bench.drag([x + 85, y], [x + 85, y + 4]);
  await bench.drag([x + 141, y], await bench.spot("q0"));
  expect((await bench.saved()).edges.at(-1)).toMatchObject({ from: 1, to: 0 });

  await page.keyboard.down("Shift");
  await bench.drag([x - 60, y - 90], [x + 240, y + 40]);
  await page.keyboard.up("Shift");
  await bench.keys("Control+d");
  await expect(bench.states).toHaveCount(5);
  await bench.keys("Backspace");
  await bench.click([100, 100], { button: "right" });
  await page.getByRole("menuitem", { name: "Add a note" }).click();
  await page.keyboard.type("Mind this\n");
  await expect(bench.canvas.locator(".note")).toHaveText("Mind this");

  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -200);
  await expect(page.locator(".percent")).not.toHaveText("100%");
  (await bench.spot("q1")).forEach((now, axis) => expect(now).toBeCloseTo([x, y][axis], -0.5));

  // The drawing and the marks on it are zoomed separately, and must stay together.
  await bench.click("q1");
  const mark = await page.locator(".overlay .selected").boundingBox();
  (await bench.spot("q1")).forEach((now, axis) => expect(now).toBeCloseTo([mark.x + mark.width / 2, mark.y + mark.height / 2][axis], -0.5));
});

test("the label editor says how it reads, and input methods work", async ({ bench, page, context }) => {
  await bench.drag(await bench.rim("q2"), await bench.spot("q2"));
  await page.keyboard.type("ab");
  await expect(page.locator(".help")).toContainText("Reads a then b");
  await bench.press("a or b");
  await expect(bench.edges.last()).toHaveText("a, b");

  await bench.click("q1");
  const session = await context.newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.insertText", { text: "é" });
  await page.keyboard.type("_0\n");
  await expect(bench.state("é_0")).toHaveText("é0");
});

test("states are copied between tabs", async ({ bench, context, site }) => {
  await bench.click("q0");
  await bench.keys("Control+a", "Control+c");
  const other = await new Workbench(await context.newPage()).visit(site.url);
  await other.menu("New document");
  await other.keys("Control+v");
  await expect(other.status).toContainText("Accepts aa, ab");
});

test("the keyboard alone draws, and each step is announced", async ({ bench, page }) => {
  const announced = page.locator(".announcement");
  await bench.command("new doc", "New document");
  await expect(bench.states).toHaveCount(0);
  await bench.keys("+");
  await expect(announced).toHaveText("State q0, initial.");
  await bench.keys(">", "+", "a", "Enter");
  await expect(announced).toHaveText("Transition from q0 to q1 on a.");
  await bench.keys("Space", ">", "ArrowLeft", "Enter", "b", "Enter", "ArrowRight");
  await expect(announced).toHaveText("State q1, accepting. On b to q0.");
  await bench.keys("Shift+F10");
  await expect(page.locator(".menu button").first()).toBeFocused();
  await bench.keys("ArrowDown", "Enter");
  await expect(page.locator("#keys")).toBeFocused();
  await bench.keys("Escape");
  await expect(bench.status).toContainText("Accepts ε, a, ba, aba");
  await expect(page.locator(".selection-bar")).toBeHidden();
  await bench.keys("Tab");
  await expect(page.getByRole("separator")).toBeFocused();
});

test("the table is in step with the diagram, and takes a paste", async ({ bench, page }) => {
  await bench.press("Table");
  await expect(page.locator(".tuple")).toContainText("Q = {q0, q1, q2}");
  await page.getByLabel("From q2 on a").focus();
  await page.keyboard.type("q2, end");
  await bench.keys("Tab");
  await expect(page.getByLabel("From q2 on b")).toBeFocused();
  await expect(bench.status).toContainText("4 states");
  await bench.paste("q0\t\r\nend\tq1\r\n");
  await expect(page.getByLabel("From end on ε")).toHaveValue("q1");
  await bench.paste("\t0\t1\n→*even\teven\todd\nodd\todd\teven\n");
  await expect(bench.status).toContainText("Complete DFA · 2 states · Σ = {0, 1}");
  await bench.press("Diagram");
  await expect(bench.state("odd")).toBeVisible();
});

test("it marks why a drawing is no DFA, and mends it in a click", async ({ bench }) => {
  await bench.press("NFA", bench.status);
  await expect(bench.panel).toContainText("q0 has 2 transitions on a");
  await expect(bench.state("q0")).toHaveClass(/warning/);
  await bench.press("Add a trap for them");
  await expect(bench.state("∅")).toBeVisible();
  await bench.press("Remove them");
  await expect(bench.states).toHaveCount(3);
  await bench.press("Determinize a copy");
  await expect(bench.headline).toContainText("B is a complete DFA");
});

test("a run plays, and test words are checked at every edit", async ({ bench, page }) => {
  await bench.tab("Run");
  await bench.press("The runs");
  await expect(bench.panel).toContainText("whole word: 2. Of these, accepting runs: 1");
  await bench.press("Play");
  await expect(bench.panel).toContainText("At the start, A is in q0");
  await expect(bench.panel).toContainText("After ba, A is in {q0,q1}");
  await page.getByText("Test words").click();
  await page.getByLabel("Must be accepted").fill("ab\nb");
  await expect(page.locator(".tests")).toContainText("✓ ab✗ b: it is rejected");
  await bench.doubleClick("q0");
  await expect(page.locator(".tests")).toContainText("✓ ab✓ b");
  await page.reload();
  await expect(page.locator(".tests")).toContainText("✓ ab✓ b");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("fingers draw, pinch and open the menu", async ({ bench, page }) => {
    const { touch, swipe } = await finger(page);
    await bench.menu("New document");
    const first = await bench.spot([90, 180]);
    await page.touchscreen.tap(...first);
    await page.touchscreen.tap(...first);
    await swipe([await bench.rim("q0")], [await bench.spot([280, 180])]);
    await expect(page.getByLabel("Transition label")).toBeFocused();
    await page.keyboard.type("a\n");
    await touch("touchStart", await bench.spot("q1"));
    await page.waitForTimeout(700);
    await touch("touchEnd");
    await page.getByRole("menuitemcheckbox", { name: "Accepting" }).tap();
    await expect(bench.status).toContainText("From q1 it accepts ε");
    await swipe([await bench.spot([100, 280]), await bench.spot([300, 280])], [await bench.spot([150, 280]), await bench.spot([250, 280])]);
    await expect(page.locator(".percent")).toHaveText("50%");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test("a field that is left shows how its text was read", async ({ bench, page }) => {
  await bench.page.locator(".chip.open").click();
  const symbols = page.getByLabel("Declared symbols");
  await symbols.pressSequentially("x,y,");
  await expect(bench.dialog).toContainText("The alphabet is {a, b, x, y}");
  await expect(symbols).toHaveValue("x,y,");
  await bench.keys("Tab");
  await expect(symbols).toHaveValue("x, y");
});
