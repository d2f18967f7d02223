import { expect, test } from "./support/workbench.js";

test.use({ viewport: { width: 1366, height: 768 }, firstTab: null });

test("a first visit has one automaton, Run, the box, and about 30 controls", async ({ bench, page }) => {
  await expect(bench.headline).toContainText("babab is accepted");
  await expect(page.locator("[data-state]")).toHaveCount(3);
  await expect(page.getByPlaceholder("Type or paste")).toBeInViewport();
  expect(await page.locator("button, input, select, textarea, summary, a").filter({ visible: true }).count()).toBeLessThan(35);

  const before = await bench.spot("q0");
  await bench.doubleClick([100, 60]);
  await expect(page.locator(".start-box")).toHaveCount(0);
  expect(await bench.spot("q0")).toEqual(before);
});

test("the box takes a statement, a regex, a table and a link, again and again", async ({ bench, page }) => {
  await bench.press("Is aⁿbⁿ regular?");
  await expect(bench.headline).toContainText("is not regular");
  const link = await bench.link();
  for (const [text, answer] of [["(a|b)*abb", "A complete DFA with 5 states"], ["\ta\n→*p\tq\n*q\tp", "2 states reduce to 1"], [link, "is not regular"]]) {
    await bench.menu("New document");
    await expect(bench.headline).toHaveText("Draw an automaton, and run words on it");
    await expect(page.locator(".page")).not.toContainText("✗");
    await bench.start(text);
    await expect(bench.headline).toContainText(answer);
  }
  await bench.menu("New document");
  await page.getByPlaceholder("Type or paste").fill("(a|b*");
  await bench.press("Go");
  await expect(page.getByRole("alert")).toContainText("not a valid one");
  await expect(page.getByPlaceholder("Type or paste")).toHaveValue("(a|b*");
});

test("the menus work by keys, and More has its variants inside their cards", async ({ bench, page }) => {
  await bench.button("Teach").press("Enter");
  await expect(bench.button("Make an exercise")).toBeFocused();
  await bench.keys("Escape");
  await bench.button("Learn").press("Enter");
  await expect(bench.button("Examples")).toBeFocused();
  await bench.keys("ArrowDown", "Enter");
  await expect(bench.dialog).toHaveAccessibleName("Practice");
  await bench.keys("Escape");
  await expect(bench.button("Learn")).toBeFocused();

  await bench.tab("More");
  await expect(bench.dialog.getByText("Antimirov")).toHaveCount(0);
  await bench.press("New start and end", bench.dialog.getByRole("group", { name: "Star" }));
  await expect(page.locator(".eyebrow")).toHaveText("Star with new ends");
});

test("a field that has the cursor shows the text of a link that is opened", async ({ bench, page }) => {
  await bench.start("(a|b)*abb");
  await page.getByLabel("Document title").fill("Shared");
  await bench.tab("Compare");
  await page.getByRole("textbox", { name: "Compare with" }).fill("ends with abb");
  const link = await bench.link();
  for (const [name, shared] of [["Compare with", "ends with abb"], ["Regex", "(a|b)*abb"], ["Document title", "Shared"]]) {
    const field = page.getByRole("textbox", { name, exact: true });
    await field.fill("0*11");
    await page.evaluate((link) => location.assign(link), link);
    await expect(field).toHaveValue(shared);
  }
  await bench.press("Open my copy");
  await expect(page.getByLabel("Document title")).toHaveValue("0*11");
});

test("a double click on a row's × deletes one state", async ({ bench }) => {
  await bench.paneMenu("Show the table");
  await bench.button("Delete q0").dblclick({ delay: 60 });
  await expect(bench.status).toContainText("2 states");
  await expect(bench.button("Delete q1")).toBeVisible();
});
