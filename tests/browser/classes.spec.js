import { randomBytes } from "node:crypto";
import { writeFile } from "node:fs/promises";
import JSZip from "jszip";
import {
  add, addYesOrNo, collect, collectLinks, ENDS_IN_B, enterClass, field, file, handBack, handInFile, handInLink, open, rule, signedBy,
  STARTS_WITH_A, studentsLink, toasts, totals, typedAnswer, zip,
} from "./support/sheet.js";
import { expect, test, Workbench } from "./support/workbench.js";

const SCAN_BYTES = 2 << 20;
const scan = () => Buffer.concat([Buffer.from("%PDF-1.4\n"), randomBytes(SCAN_BYTES)]);
const names = (teacher) => teacher.panel.locator(".totals tbody th");
const isKept = (teacher) => expect(teacher.panel).toContainText("The class is kept in this browser", { timeout: 120_000 });

/** Sets a sheet of one exercise, and gives a student who has solved it. */
async function solver(teacher, stranger) {
  await add(teacher, ENDS_IN_B);
  const student = await stranger(await studentsLink(teacher));
  await typedAnswer(student).fill("(a|b)*b");
  return student;
}

test("a question that is put in front gets no points from the answer behind it", async ({ bench, page, stranger }) => {
  await addYesOrNo(bench, "Is a* regular?", "Yes");
  const student = await stranger(await studentsLink(bench));
  await student.page.getByRole("radio", { name: "Yes" }).check();
  const handIn = await handInFile(student, "Ada");
  await addYesOrNo(bench, "Is b* infinite?", "Yes");
  await field(bench, "Points").fill("10");
  await bench.press("The whole sheet");
  await bench.press("Move Is b* infinite? up");
  await enterClass(bench);
  await collect(bench, file("ada.json", handIn));
  await expect(totals(bench)).toHaveText(["1"]);
  await page.getByRole("button", { name: "Ada, exercise 1: 0, needs a look" }).click();
  await expect(bench.panel).toContainText("did not have this exercise");
});

test("a ruling beats a second hand-in, and passes to no other exercise", async ({ bench, stranger }) => {
  const student = await solver(bench, stranger);
  await enterClass(bench);
  await collect(bench, file("ada.json", await handInFile(student, "Ada")));
  await rule(bench, "Ada", 1, "0.25");
  await collectLinks(bench, await handInLink(student, "Ada"));
  await expect(bench.panel).toContainText("2 of 2 submissions");
  await expect(totals(bench)).toHaveText(["0.25"]);

  await bench.menu("Problem sheet");
  await bench.press(`Delete ${ENDS_IN_B}`);
  await add(bench, STARTS_WITH_A);
  await enterClass(bench);
  await expect(totals(bench)).toHaveText(["0"]);
});

test("a file with a single answer waits for its exercise, and stays with it", async ({ bench, page }) => {
  await add(bench, ENDS_IN_B);
  await add(bench, STARTS_WITH_A);
  await enterClass(bench);
  await collect(bench, file("ada.txt", "(a|b)*b"));
  await expect(bench.panel).toContainText("Some files are not graded until you choose");
  await page.getByLabel("A file with a single answer is for").selectOption({ index: 1 });
  await expect(totals(bench)).toHaveText(["1"]);
  await bench.press("Leave the class");
  await open(bench, "start with a");
  await field(bench, "Points").fill("5");
  await enterClass(bench);
  await expect(bench.button("ada, exercise 1: 1")).toBeVisible();
});

test("one name is two students, one ID in two spellings is one, and a copied work is flagged", async ({ bench, stranger }) => {
  const handIn = await handInFile(await solver(bench, stranger), "Ada");
  const signatures = [["Jan Nowak", "1"], ["Jan Nowak", "2"], ["Zoë", "Ż-3"], ["zoë".normalize("NFD"), "ż3".normalize("NFD")]];
  const files = [...signatures.map((signature) => signedBy(handIn, ...signature)), handIn, handIn.replace("Ada", "Bo")];
  await enterClass(bench);
  await collect(bench, ...files.map((content, index) => file(`${index}.json`, content)));
  await expect(names(bench)).toHaveText(["Ada", "Bo", "Jan Nowak", "Jan Nowak", "Zoë"]);
  await expect(bench.panel.locator(".remarks .warning")).toHaveText([/also handed in by “Bo”/, /also handed in by “Ada”/]);
});

test("a scan gets points and is kept, a hand-in is removed, and deleting the class asks and reaches another tab", async ({ bench, page, context, site }) => {
  await add(bench, ENDS_IN_B);
  await enterClass(bench);
  const pdf = scan();
  await collect(bench, file("ada.pdf", pdf), file("bo.txt", "b"));
  await rule(bench, "ada.pdf", 1, "0.5");
  await expect(totals(bench)).toHaveText(["0.5", "0"]);
  await bench.press("bo");
  page.once("dialog", (question) => question.accept());
  await bench.press("Remove bo.txt");
  await bench.press("Close");
  await isKept(bench);
  await page.reload();
  await expect(totals(bench)).toHaveText(["0.5"]);
  await bench.press("ada.pdf");
  expect((await bench.download("Download ada.pdf")).equals(pdf)).toBe(true);
  await bench.press("Close");

  const other = await new Workbench(await context.newPage()).visit(site.url);
  other.page.once("dialog", (question) => question.dismiss());
  await other.press("Delete the class…");
  await expect(totals(other)).toHaveText(["0.5"]);
  other.page.once("dialog", (question) => question.accept());
  await other.press("Delete the class…");
  await expect(bench.headline).toHaveText("Grade a class");
  await expect(bench.panel).not.toContainText("is kept");
});

test("an explosive answer is set aside, and keys go through the answers with their drawings", async ({ bench, page }) => {
  await add(bench, "Draw a DFA for the words over {a, b} that end in b. (4 points)");
  await enterClass(bench);
  await collect(bench, file("ada.txt", "\ta\tb\n→p\tp\tq\n*q\tq\tq"), file("bo.txt", "\ta\tb\n→*p\tp\tp"), file("cy.txt", "(a?b?){4000}"));
  await bench.press("Answer by answer");
  const drawn = page.locator(".exhibit [data-state]");
  await expect(drawn).toHaveCount(2);
  await page.keyboard.type("9\n");
  await expect(toasts(bench)).toContainText("a number from 0 to 4");
  await page.keyboard.type("3\n");
  await expect(drawn).toHaveCount(1);
  await page.keyboard.type("1\n");
  await expect(bench.panel).toContainText("Too large to grade");
  await bench.keys("Control+z");
  await expect(page.locator(".ruling h3")).toHaveText("bo");
  await expect(field(bench, "Points for this answer")).toHaveValue("");
  await bench.press("Students");
  await expect(totals(bench).first()).toHaveText("3");
});

const STAMP = "2026-03-02-09-30-00";
const SYSTEMS = {
  Canvas: {
    download: (link) => ({ "lovelaceada_11_link.html": `<a href="${link}">Click Here</a>`, "postemil_LATE_12_902_mine.txt": "ab" }),
    gradebook: (points) => `Student,ID,Section,Sheet 1\r\n"Lovelace, Ada",11,A,${points}\r\n"Turing, Alan",13,A,\r\n`,
  },
  Moodle: {
    download: (link) => ({ "Ada Lovelace_11_assignsubmission_onlinetext/onlinetext.html": `<p>${link}</p>`, "Emil Post_12_assignsubmission_file/mine.txt": "ab" }),
    gradebook: (points) => `Identifier,"Full name",Sheet 1\n"Participant 11","Ada Lovelace",${points}\n"Participant 13","Alan Turing",\n`,
  },
  Blackboard: {
    download: (link) => ({
      [`Sheet 1_ada_attempt_${STAMP}.txt`]: `Name: Ada Lovelace (ada)\n\nSubmission Field:\n<p>${link}</p>`,
      [`Sheet 1_emil_attempt_${STAMP}.txt`]: "Name: Emil Post (emil)\n",
      [`Sheet 1_emil_attempt_${STAMP}_mine.txt`]: "ab",
    }),
    gradebook: (points) => `"Last Name"\t"First Name"\t"Username"\t"Sheet 1"\n"Lovelace"\t"Ada"\t"ada"\t"${points}"\n"Turing"\t"Alan"\t"alan"\t""\n`,
  },
};

for (const [system, { download, gradebook }] of Object.entries(SYSTEMS)) {
  test(`the download of ${system} is graded, its gradebook filled, and feedback given`, async ({ bench, page, stranger }) => {
    const link = await handInLink(await solver(bench, stranger), "Ada Lovelace");
    await enterClass(bench);
    await collect(bench, file("submissions.zip", await zip(download(link))));
    await expect(totals(bench)).toHaveText(["1", /^0/]);
    const feedback = await JSZip.loadAsync(await handBack(bench, "Download feedback for each student"));
    expect(await feedback.file(/emil/i)[0].async("string")).toContain("“b” is wrongly rejected");

    await bench.press("Hand back");
    await bench.press("Fill in your gradebook…");
    await page.getByLabel("Choose the export").setInputFiles(file("grades.csv", gradebook("")));
    await page.getByLabel("The totals go into").selectOption("Sheet 1");
    await expect(bench.dialog).toContainText(/emil.* has no row in the gradebook/i);
    expect(String(await bench.download("Download the filled gradebook"))).toBe(gradebook("1"));
  });
}

test("a class of 600 with 100 MB of scans survives a reload, with its rulings", async ({ bench, page, stranger }) => {
  test.slow();
  const handIn = await handInFile(await solver(bench, stranger), "Ada");
  const files = {};
  for (let id = 100; id < 700; id++) {
    const folder = `Student ${id}_${id}_assignsubmission_file`;
    files[`${folder}/answers.json`] = signedBy(handIn, `Student ${id}`);
    if (id % 12 === 0) files[`${folder}/scan.pdf`] = scan();
  }
  const path = test.info().outputPath("submissions.zip");
  await writeFile(path, await zip(files));
  await enterClass(bench);
  await collect(bench, path);
  const isGraded = () => expect(bench.panel).toContainText("650 of 650 submissions read", { timeout: 120_000 });
  await isGraded();
  await rule(bench, "Student 108", 1, "0.5");
  await isKept(bench);

  await page.reload();
  await isGraded();
  const rows = String(await handBack(bench, "Download totals")).trim().split("\n");
  expect([rows.length, rows.filter((row) => !row.endsWith(",1")).slice(1)]).toEqual([601, ["Student 108,108,0.5,0.5"]]);
  await bench.press("Student 108");
  const name = "Student 108_108_assignsubmission_file/scan.pdf";
  expect((await bench.download(`Download ${name}`)).equals(files[name])).toBe(true);
});
