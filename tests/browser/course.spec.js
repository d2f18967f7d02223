import { expect, test } from "./support/workbench.js";

test("each family of operations is reached from the menus", async ({ bench, page }) => {
  await bench.addItem("Regex", "(a|b)*ab");
  const answers = [
    ["Included?", "A accepts every word of R"],
    ["Words and counts", "The words of R"],
    ["Double reversal", "The minimal DFA has 3 states"],
    ["Intersection", "The intersection of R and A: an NFA"],
    ["Thompson", "Thompson: an ε-NFA with 12 states"],
    ["To a grammar", "A right-linear grammar"],
  ];
  for (const [title, says] of answers) {
    await bench.more(title);
    await expect(bench.headline).toContainText(says);
  }
  await bench.command("homo", "Homomorphism");
  await page.getByLabel("Images").fill("a=xy, b=");
  await bench.press("Add to document");
  await expect(bench.status).toContainText("Accepts xy, xyxy");
});

test("texts are drawn as they are typed, and errors are underlined", async ({ bench, page }) => {
  const source = page.locator(".source");
  await bench.addItem("Regex");
  await page.keyboard.type("a+b(");
  await expect(source).toContainText("never closed");
  await expect(source.locator("mark")).toHaveText("(");
  await bench.keys("Backspace");
  await expect(source).toContainText("Read as a|b");
  await expect(bench.states).toHaveCount(6);
  await bench.press("one or more");
  await expect(bench.status).toContainText("Accepts ab, aab");

  await bench.addItem("Grammar", "S -> aS | aSb");
  await expect(source.locator("mark")).toHaveText("aSb");
  await source.getByRole("textbox").fill("S -> bS | aT\nT -> b");
  await bench.tab("Run");
  await page.getByRole("textbox", { name: "Word" }).fill("bab");
  await expect(bench.panel).toContainText("T → b⇒ bab");
  await bench.addItem("Word list", "tap, top");
  await expect(bench.status).toContainText("Accepts tap, top");
});

test("a formula completes, stays live, and follows renaming and deleting", async ({ bench, page }) => {
  const formula = page.getByRole("textbox", { name: "Formula" });
  await bench.addItem("Formula");
  await page.keyboard.type("det(rev");
  await page.getByRole("button", { name: "reverse(A)" }).click();
  await page.keyboard.type("A))");
  await expect(bench.status).toContainText("Accepts aa, ba");
  await bench.panel.getByRole("combobox").selectOption("reverse(A)");
  await expect(bench.headline).toContainText("The reversal");

  await bench.press("A · automaton");
  await bench.doubleClick("q1");
  await bench.page.locator(".chip.open").click();
  await page.getByLabel("Declared symbols").fill("c");
  await page.getByRole("textbox", { name: "Name" }).fill("my dfa");
  await bench.keys("Enter");
  await expect(page.getByRole("alert")).toContainText("letter");
  await page.getByRole("textbox", { name: "Name" }).fill("M");
  await bench.keys("Enter");
  await expect(page.locator(".toasts")).toBeEmpty();
  await bench.keys("Escape");
  await bench.press("B = det(reverse(M))");
  await expect(bench.status).toContainText("Σ = {a, b, c}Accepts a, aa");
  await formula.fill("union(M, B)");
  await expect(bench.status).toContainText("circle: B → B");
  await formula.fill("min(M)");
  await bench.press("M · automaton");
  await bench.page.locator(".chip.open").click();
  await bench.press("Delete this item");
  await expect(bench.status).toContainText("M was deleted");
});

test("classes, prefixes against suffixes, and pumping", async ({ bench, page }) => {
  await bench.click("q1");
  await expect(bench.status).toContainText("From q1 it accepts a, b");
  await bench.tab("Myhill–Nerode");
  await bench.press("Classes");
  await page.getByLabel("A word").fill("ba");
  await page.getByLabel("Another").fill("bb");
  await expect(bench.panel).toContainText("separates them is a: baa is accepted and bba is not");
  await bench.result.locator("[data-state='[ab]']").click({ force: true });
  await expect(bench.status).toContainText("From [ab] it accepts");
  await bench.press("Prefixes × suffixes");
  await expect(bench.panel).toContainText("Proof of minimality");
  await page.getByRole("textbox", { name: "Suffixes" }).fill("ε");
  await bench.press("Add the suffix a");
  await expect(page.getByRole("textbox", { name: "Suffixes" })).toHaveValue("ε, a");
  await bench.more("Pumping");
  await page.getByRole("slider", { name: "i" }).press("ArrowRight");
  await expect(bench.panel).toContainText("With i = 3");
  await expect(bench.result.locator(".edge.second")).not.toHaveCount(0);
});

test("a set is explored, and the game is played in both roles", async ({ bench, page }) => {
  await bench.addItem("Description", "{ aⁿbⁿ : n ≥ 1 }");
  await expect(page.locator(".source")).toContainText("Read as { aⁿ bⁿ | n ∈ ℕ; n ≥ 1 }");
  await expect(bench.headline).toContainText("needs a regular language");
  await bench.tab("Myhill–Nerode");
  await expect(bench.headline).toHaveText("L is not regular");
  await bench.press("Growth");
  await expect(bench.panel).toContainText("growth alone is not a proof");
  await bench.more("Pumping");
  await page.getByLabel("Your word").pressSequentially("a^p b^p");
  await expect(bench.headline).toContainText("You win this round");
  await bench.press("Game: you split");
  await page.getByRole("slider", { name: "Length of v" }).press("ArrowRight");
  await expect(bench.panel).toContainText("v = aa");
  await expect(bench.headline).toContainText("The program wins with i = 2");
  await bench.example("Squares");
  await bench.page.locator(".source textarea").fill("a^n | n is even or prime(3n + 6)");
  await bench.press("Growth of the classes");
  await expect(bench.result).toContainText("Conjectured DFA, checked up to length");
});

test("the student fills in the subset table, with hints, and gets a new problem", async ({ bench, page }) => {
  await bench.press("Try it yourself");
  await page.getByLabel("the start set").pressSequentially("q0");
  await page.getByLabel("from {q0} on a").pressSequentially("q1");
  await expect(bench.panel).toContainText("a state is missing");
  await bench.press("Hint");
  await expect(bench.panel).toContainText("Follow every transition on a");
  await expect(bench.panel).not.toContainText("The answer is");
  await page.getByLabel("from {q0} on a").fill("q1, q0");
  await expect(page.getByLabel("from {q0,q1} on b")).toBeVisible();
  await bench.tab("Run");
  await page.reload();
  await bench.tab("Determinize");
  await expect(page.getByLabel("from {q0} on a")).toHaveValue("q1, q0");
  await bench.tab("Compare");
  await bench.press("Use A twice");
  await bench.press("Try it yourself");
  await bench.press("New problem");
  await expect(bench.states).toHaveCount(6);
  await page.getByLabel("the start pair").fill("(q0, p0)");
  await expect(bench.headline).toContainText("1 right, 2 open");
});

test("the caret stays in its cell when a right answer brings up a new row", async ({ bench, page }) => {
  await bench.press("Try it yourself");
  await page.getByLabel("the start set").pressSequentially("q0");
  await page.getByLabel("from {q0} on a").pressSequentially("q0,q1");
  await expect(page.getByLabel("from {q0,q1} on a")).toHaveValue("");
  await expect(page.getByLabel("from {q0} on a")).toBeFocused();
  await bench.keys("Tab");
  await expect(page.getByLabel("from {q0} on b")).toBeFocused();

  await bench.tab("Minimize");
  await bench.press("Try it yourself");
  const rounds = bench.panel.locator(".answer input");
  await expect(rounds).toHaveCount(1);
  await rounds.pressSequentially("{{q0},{q0,q1}} {{q0,q1,q2},{q0,q2}}");
  await expect(rounds.nth(1)).toHaveValue("");
  await expect(rounds.first()).toBeFocused();
});

test("the course's methods are chosen once, and remembered", async ({ bench, page }) => {
  await bench.more("To a regex");
  await bench.press("Arden’s equations", bench.panel);
  await expect(bench.panel).toContainText("Arden’s rule");
  await bench.menu("Notation");
  await expect(bench.button("Arden’s equations", bench.dialog)).toHaveAttribute("aria-pressed", "true");
  await bench.press("A → aB | a", bench.dialog);
  await bench.keys("Escape");
  await page.reload();
  await bench.more("To a grammar");
  await expect(bench.headline).toContainText("type-3");
  await bench.more("To a regex");
  await expect(bench.panel).toContainText("Arden’s rule");
  await bench.press("Worked solution…");
  await expect(bench.dialog.getByRole("heading", { level: 3 }).first()).toHaveText("Problem");
  await expect(bench.dialog).toContainText("This regex matches exactly the words of A.");
  await bench.keys("Escape");
  await bench.travel(-1);
  await bench.press("Worked solution…");
  await expect(bench.dialog.locator("h3.section")).toHaveText(["Part 1: min(A)", "Part 2: arden(min(A))"]);
});
