// Times a class and the list of saved documents. Each span runs from the driver's command until it sees the outcome.
import { readFile } from "node:fs/promises";
import { collect, enterClass, field, file, signedBy, totals, zip } from "../../../tests/browser/support/sheet.js";
import { fixture } from "../../../tests/browser/support/workbench.js";

/** @typedef {import("../../../tests/browser/support/workbench.js").Workbench} Workbench */

const STUDENTS = 600;

/** @param {Workbench} bench @param {string} text @returns {Promise<unknown>} */
const shown = ({ page }, text) => page.waitForFunction((text) => document.querySelector("main").textContent.includes(text), text, { timeout: 120_000 });

/** @param {string} what @param {() => Promise<unknown>} work @returns {Promise<void>} */
async function timed(what, work) {
  const start = performance.now();
  await work();
  console.log(`${what}: ${Math.round(performance.now() - start)} ms`);
}

/** @param {Workbench} bench @returns {Promise<void>} */
export async function grading(bench) {
  await bench.openFile(fixture("version-3/sheet.json"));
  await shown(bench, "The whole sheet");
  await enterClass(bench);
  const handIn = await readFile(fixture("version-3/hand-in.json"), "utf8");
  const ids = Array.from({ length: STUDENTS }, (_, index) => index + 1);
  const archive = await zip(Object.fromEntries(ids.map((id) => [`Student ${id}_${id}_assignsubmission_file/a.json`, signedBy(handIn, `Student ${id}`)])));
  const allRead = `${STUDENTS} of ${STUDENTS} submissions`;
  await timed(`${STUDENTS} hand-ins of 7 exercises, until the last is graded`, async () => {
    await timed("the same, until the first row", () => collect(bench, file("all.zip", archive)).then(() => totals(bench).first().waitFor()));
    await shown(bench, allRead);
  });
  await bench.settled();
  await timed("the same, after a reload", () => bench.page.reload().then(() => shown(bench, allRead)));
  await timed("one more, which answers (a?b?){4000}", async () => {
    await collect(bench, file("explosive.json", handIn.replace("a(a|b)*", "(a?b?){4000}")));
    await shown(bench, `${STUDENTS + 1} of ${STUDENTS + 1} submissions`);
  });
  await bench.press("Answer by answer");
  await timed("from typed points to the next student", () => bench.page.keyboard.type("1\n").then(() => shown(bench, `2 of ${STUDENTS + 1}`)));
}

/** @param {Workbench} bench @returns {Promise<void>} */
export async function opening(bench) {
  await bench.page.evaluate(() => {
    const record = localStorage.getItem(`automata-workbench:document:${sessionStorage.getItem("automata-workbench:open")}`);
    for (let copy = 0; copy < 200; copy++) localStorage.setItem(`automata-workbench:document:copy${copy}`, record);
  });
  await timed("Open, with 200 sheets", () => bench.menu("Open…").then(() => field(bench, "Find a document").waitFor()));
}
