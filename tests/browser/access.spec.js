import AxeBuilder from "@axe-core/playwright";
import { expect, fixture, test } from "./support/workbench.js";

async function audit(bench, place) {
  await bench.atRest();
  const { violations } = await new AxeBuilder({ page: bench.page }).setLegacyMode(true).options({ resultTypes: ["violations"] }).analyze();
  expect.soft(violations.map(({ id, nodes }) => `${place}: ${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
}

test("axe finds nothing on any panel", async ({ bench }) => {
  test.slow();
  await bench.addItem("Grammar", "S -> aS | bS | a");
  await bench.tab("More");
  await bench.dialog.getByText("Specialist topics").click();
  await expect(bench.dialog.getByText("Deannotate")).toBeVisible();
  await audit(bench, "More");
  const titles = await bench.dialog.locator(".card strong").allTextContents();
  titles.push("Arden’s equations", "To a type-3 grammar", "To a grammar", "Union with a new start", "Union, side by side", "Star with new ends");
  await bench.press("Close");
  expect(titles.length).toBeGreaterThan(40);
  for (const title of titles) {
    await bench.more(title);
    await audit(bench, title);
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the main views and dialogs, in ${colorScheme}`, async ({ bench, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const visit = async (...buttons) => {
      for (const name of buttons) {
        await bench.press(name);
        await audit(bench, name);
      }
    };
    await bench.addItem("Regex", "(a|b)*a(");
    await audit(bench, "an error");
    await page.locator(".source textarea").fill("a+b");
    await bench.press("A · automaton");
    for (const tab of ["Run", "Determinize", "Minimize", "Compare", "Myhill–Nerode"]) {
      await bench.tab(tab);
      await audit(bench, tab);
    }
    await visit("{q0} and {q0,q1}: a", "Classes", "Prefixes × suffixes", "Pair table", "Try it yourself", "Back to the solution", "Table", "Diagram");
    await bench.click("q0", { button: "right" });
    await audit(bench, "the menu");
    await bench.keys("Escape");
    const auditDialog = async (name, opening) => {
      await opening;
      await expect(bench.dialog).toBeVisible();
      await audit(bench, name);
      await bench.keys("Escape");
    };
    for (const name of ["Examples", "Practice", "Open…", "Export…", "Notation", "How to use it"]) await auditDialog(name, bench.menu(name));
    for (const name of ["+ Add", "Worked solution…", "A · automaton", "Share link"]) await auditDialog(name, bench.press(name));
    await auditDialog("Rename all", bench.paneMenu("Rename all"));
    await bench.menu("Make an exercise");
    await visit("Make A an exercise", "Add a part", "Undo", "The whole sheet", "Grade a class");
    await page.getByLabel("Choose files").setInputFiles(fixture("contains-ab.jff"));
    await expect(bench.panel.locator("table")).toBeVisible();
    await audit(bench, "grades");
    await visit("contains-ab", "Close", "Answer by answer", "All answers", "Hand back", "Fill in your gradebook…", "Close");
    await bench.press("Leave the class");
    await bench.visit(await bench.link("Get the link for students"));
    await auditDialog("Hand in", bench.press("Hand in…"));
    await bench.menu("Practice");
    await visit("What nondeterminism buys", "Show hint 1 of 2");
    await bench.menu("Practice");
    await visit("Read a DFA", "Check");
    await bench.example("Squares");
    await audit(bench, "a plot");
    await bench.example("Thompson's construction");
    for (const stop of [1, 2, 3, 4]) {
      await bench.travel(stop);
      await audit(bench, `stop ${stop} of the road`);
    }
    await page.setViewportSize({ width: 390, height: 844 });
    await audit(bench, "a phone");
    await bench.tab("Minimize");
    await audit(bench, "the sheet");
  });

  for (const viewport of [{ width: 1366, height: 768 }, { width: 360, height: 720 }]) {
    test(`axe finds nothing on a first visit or in a presentation, in ${colorScheme} at ${viewport.width}`, async ({ bench, page, site }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(viewport);
      await bench.visit(site.url);
      await audit(bench, "a first visit");
      await bench.press(viewport.width > 880 ? "File" : "Menu");
      await audit(bench, "a menu");
      await bench.keys("Escape");
      await bench.start("(ab|c)*a?(bc|ca)+b*c");
      await audit(bench, "one of two diagrams");
      await bench.press("Present");
      for (const key of ["PageDown", "End"]) {
        await bench.keys(key);
        await audit(bench, `a presentation after ${key}`);
      }
      await bench.keys("Escape");
      await bench.menu("Export…");
      await bench.press("One step");
      await audit(bench, "the export of a step");
    });
  }
}

test("axe finds nothing in the preview of an import", async ({ bench, page }) => {
  await bench.paste("# lab\np q\na b\np\nkoniec: q\np p b\np q a");
  await expect(page.getByLabel("Role of line 5")).toBeVisible();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await audit(bench, `the preview, in ${colorScheme}`);
  }
});
