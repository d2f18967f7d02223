import { cutControls } from "./support/legibility.js";
import { launchChromium } from "./support/browsers.js";
import { serve } from "./support/server.js";
import { add, addYesOrNo, ENDS_IN_B, field, file, handInFile, handInLink, open, sign, STARTS_WITH_A, studentsLink, toasts, typedAnswer } from "./support/sheet.js";
import { finger } from "./support/touch.js";
import { expect, test, Workbench } from "./support/workbench.js";

async function expectSignature(student, name) {
  await student.press("Hand in…");
  await expect(field(student, "Your name")).toHaveValue(name);
  await student.press("Close");
}

test("a mended solution and a mended choice keep the student's answers and name", async ({ bench, page, stranger }) => {
  await add(bench, ENDS_IN_B);
  await add(bench, "Which of them is finite? (a) a* (b) the emty set (c) b*");
  await page.getByLabel("Option 2 is right").check();
  const student = await stranger(await studentsLink(bench));
  await typedAnswer(student).fill("(a|b)*b");
  await student.press("Next exercise");
  await student.page.getByRole("radio", { name: "the emty set" }).check();
  await handInFile(student, "Ada");

  await field(bench, "Option 2").fill("the empty set");
  await open(bench, "end in b");
  await typedAnswer(bench).fill("the words over {a, b} that end in bb");
  await student.visit(await studentsLink(bench));
  await expect(toasts(student).first()).toContainText("all your answers are kept. Changed since you answered: 1 and 2");
  await open(student, "finite");
  await expect(student.page.getByRole("radio", { name: "the empty set" })).toBeChecked();
  await expect(student.page.locator(".banner")).toContainText("the emty set");
  await open(student, "end in b");
  await expect(typedAnswer(student)).toHaveValue("(a|b)*b");
  await student.press("My answer stands");
  await student.page.reload();
  await expect(student.page.locator(".outline .changed")).toHaveCount(1);
  await expectSignature(student, "Ada");
});

test("a student cannot delete an exercise, and keeps the answer to one that the teacher deletes", async ({ bench, stranger }) => {
  await add(bench, ENDS_IN_B);
  await add(bench, STARTS_WITH_A);
  const student = await stranger(await studentsLink(bench));
  await typedAnswer(student).fill("b");
  await student.keys("Control+k");
  await student.dialog.getByLabel("Search", { exact: true }).fill("delete");
  await expect(student.dialog.locator(".card").filter({ hasText: /^Delete/ })).toHaveCount(0);
  await student.press("Close");
  await open(student, "end in b");
  await expect(student.page.getByRole("button", { name: /Delete|Remove/ })).toHaveCount(0);

  await bench.press("The whole sheet");
  await bench.press(`Delete ${ENDS_IN_B}`);
  await student.visit(await studentsLink(bench));
  await open(student, "end in b");
  await expect(student.page.locator(".banner")).toContainText("no longer on the sheet");
  await expect(typedAnswer(student)).toHaveValue("b");
});

test("work from a file or a backup is found by the link", async ({ bench, stranger, site }) => {
  await add(bench, ENDS_IN_B);
  const link = await studentsLink(bench);
  const student = await stranger(link);
  await typedAnswer(student).fill("(a|b)*b");
  const handIn = await handInFile(student, "Ada");
  await student.menu("Open…");
  const backup = await student.download("Download a backup", student.dialog);

  for (const [name, content] of [["hand-in.json", handIn], ["backup.json", backup]]) {
    const elsewhere = await stranger(site.url);
    await elsewhere.openFile(file(name, content));
    if (content === handIn) await elsewhere.press("It is my own: go on with it");
    else await expect(toasts(elsewhere)).toContainText(/restored/i);
    await elsewhere.page.goto("about:blank");
    await elsewhere.visit(link);
    await expect(typedAnswer(elsewhere)).toHaveValue("(a|b)*b");
    await expectSignature(elsewhere, "Ada");
  }
});

test("another sheet comes unsolved, and a hand-in that was looked at fills no link", async ({ bench, stranger }) => {
  await add(bench, ENDS_IN_B);
  const first = await studentsLink(bench);
  await bench.press("The whole sheet");
  await bench.press("Copy as a new sheet");
  const second = await studentsLink(bench);
  const student = await stranger(first);
  await typedAnswer(student).fill("(a|b)*b");
  const handIn = await handInLink(student, "Ada");
  await student.visit(second);
  await expect(typedAnswer(student)).toHaveValue("");

  await bench.visit(handIn);
  await expect(bench.page.locator(".banner")).toContainText("a hand-in signed “Ada”");
  await bench.visit(first);
  await expect(typedAnswer(bench)).toHaveValue("");
  await expectSignature(bench, "");
});

test("a name that is typed before any answer is kept, with a second tab open too", async ({ bench, stranger }) => {
  await add(bench, ENDS_IN_B);
  const link = await studentsLink(bench);
  const student = await stranger(link);
  const other = await new Workbench(await student.page.context().newPage()).visit(link);
  await sign(student, "Ada");
  await student.press("Close");
  await expect(student.page.locator("header .saving")).toContainText("Saved");
  await typedAnswer(other).fill("b");
  await expect(typedAnswer(student)).toHaveValue("b");
  for (const tab of [student, other]) {
    await tab.page.reload();
    await expectSignature(tab, "Ada");
  }
});

test("a name that full storage refuses is not called saved", async ({ bench, stranger }) => {
  await add(bench, ENDS_IN_B);
  const student = await stranger(await studentsLink(bench));
  await typedAnswer(student).fill("b");
  await expect(student.page.locator("header .saving")).toContainText("Saved");
  await student.fillStorage();
  await sign(student, "Ada Augusta, Countess of Lovelace");
  await student.press("Close");
  await expect(student.button("Not saved: download")).toBeVisible();
});

test("a new statement leaves the solution alone, and no hand-in or sealed sheet tells an answer", async ({ bench, page, stranger }) => {
  await add(bench, ENDS_IN_B);
  await field(bench, "Statement").fill(STARTS_WITH_A);
  await expect(bench.panel).toContainText("The statement reads as another language than the solution");
  await expect(typedAnswer(bench)).toHaveValue(/end in b/);
  await addYesOrNo(bench, "Is a* regular?", "Yes");
  const student = await stranger(await studentsLink(bench));
  await student.press("Next exercise");
  await student.page.getByRole("radio", { name: "Yes" }).check();
  expect(await handInFile(student, "Ada")).not.toMatch(/"right"|"reference"/);

  await page.getByLabel("Seal it").check();
  const sealed = await stranger(await studentsLink(bench));
  await sealed.press("Next exercise");
  await expect(sealed.panel).toContainText("marked after you hand it in");
  await expect(sealed.button("Check")).toHaveCount(0);
});

test("in another site's frame the page says that work is kept apart, and takes it to a tab of its own", async ({ bench }) => {
  await add(bench, ENDS_IN_B);
  const link = await studentsLink(bench);
  const course = await serve();
  course.rewrite = () => `<iframe src="${link}" width="1200" height="700"></iframe>`;
  // The headless shell keeps no frame's storage apart.
  const browser = await launchChromium();
  const context = await browser.newContext();
  const page = await context.newPage();
  await page.goto(course.url.replace("127.0.0.1", "localhost"));
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".banner")).toContainText("kept apart");
  await frame.locator(".source textarea").fill("a*b");
  await frame.getByRole("button", { name: "Use a tab of its own…" }).click();
  const [tab] = await Promise.all([context.waitForEvent("page"), frame.getByRole("link", { name: "Open it in a new tab" }).click()]);
  await new Workbench(tab).press("It is my own: go on with it");
  await expect(tab.locator(".source textarea")).toHaveValue("a*b");
  await expect(tab.getByText("kept apart")).toHaveCount(0);
  await browser.close();
  course.close();
});

test("Open lists work by sheet, student and answers, and finds one among 200", async ({ bench, stranger }) => {
  await add(bench, ENDS_IN_B);
  await add(bench, STARTS_WITH_A);
  await bench.page.getByLabel("Document title").fill("Sheet 1");
  const student = await stranger(await studentsLink(bench));
  await typedAnswer(student).fill("b");
  await handInFile(student, "Ada");
  await student.page.evaluate(() => {
    const record = localStorage.getItem(`automata-workbench:document:${sessionStorage.getItem("automata-workbench:open")}`);
    for (let copy = 1; copy < 200; copy++) localStorage.setItem(`automata-workbench:document:copy${copy}`, record.replaceAll("Ada", `Bo ${copy}`));
  });
  await student.menu("Open…");
  await expect(student.button("Show more (188 left)")).toBeVisible();
  await field(student, "Find a document").fill("ada");
  await expect(student.dialog.locator(".recent li")).toHaveText([/Ada · 1 of 2 answered/]);
  await expect(field(student, "Rename Sheet 1")).toBeVisible();
});

test("a phone draws, fills in a wide table with its row headings in view, and hands in", async ({ bench, page, browser }) => {
  await add(bench, "Draw a DFA for the words over {a, b} that end in b.");
  await bench.menu("Open…");
  await field(bench, "Or paste text").fill("\ta\tb\tc\td\te\n→p\tp,q\tp\tp\tp\tq\n*q\tq\tq\tp\tq\tq");
  await bench.press("Open the text");
  await bench.menu("Make an exercise");
  await bench.press("Make B an exercise");
  await page.getByLabel("The answer is").selectOption({ label: "the table of the subset construction" });
  const context = await browser.newContext({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });
  const student = await new Workbench(await context.newPage()).visit(await studentsLink(bench));

  await (await finger(student.page)).doubleTap(await student.spot([150, 120]));
  await expect(student.states).toHaveCount(1);
  await student.button("Check").tap();
  await expect(student.panel.locator(".callout")).toContainText("is rejected");
  expect(await student.page.evaluate(cutControls)).toEqual([]);

  await student.button("Next exercise").tap();
  await field(student, "the start set").fill("p");
  await field(student, "from {p} on e").tap();
  await student.page.keyboard.type("q");
  await expect(student.panel.locator("tbody th").filter({ hasText: "{p}" })).toBeInViewport({ ratio: 0.9 });
  await student.button("Hand in…").tap();
  await expect(student.dialog).toContainText("2 of 2 answered");
  await context.close();
});
