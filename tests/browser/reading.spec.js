// What people paste, and the doubts that are shown beside it.

import { expect, test } from "./support/workbench.js";

test("a regex from a sheet is read without its dress, and one click settles a doubt", async ({ bench, page }) => {
  await bench.addItem("Regex", "$R = (0 U 1)^* \\circ 1$");
  await expect(page.locator(".doubts")).toContainText("“U” was read as an ordinary symbol");
  await bench.press("Read as union");
  await expect(bench.status).toContainText("Accepts 1, 01, 11");
  await expect(page.locator(".doubts")).toBeHidden();
});

test("Σ shows its guess, and the alphabet can be declared from there", async ({ bench, page }) => {
  await bench.addItem("Regex", "Σ*00Σ*");
  await expect(page.locator(".doubts")).toContainText("Σ is taken to be {0}");
  await bench.press("Declare the alphabet");
  await page.getByLabel("Declared symbols").fill("0, 1");
  await bench.keys("Escape");
  await expect(bench.status).toContainText("Accepts 00, 000, 001, 100");
});
