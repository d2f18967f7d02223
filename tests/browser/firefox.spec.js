import puppeteer from "puppeteer-core";
import { findProgram } from "./support/browsers.js";
import { expect, test } from "./support/workbench.js";

// Playwright drives only its own build of Firefox, and Puppeteer drives the system's.
test("the main job works in Firefox", async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findProgram("FIREFOX"), defaultViewport: { width: 1440, height: 900 } });
  try {
    let page = await browser.newPage();
    const press = (label) => page.locator(`button::-p-text(${label})`).click();
    const says = (text) => expect.poll(() => page.evaluate(() => document.querySelector(".panel")?.textContent), { timeout: 40_000 }).toContain(text);
    const connect = async (from, to, label) => {
      await page.mouse.move(from + 27, 400);
      await page.mouse.down();
      await page.mouse.move(to, 400, { steps: 4 });
      await page.mouse.up();
      await page.keyboard.type(label);
      await page.keyboard.press("Enter");
    };
    await page.goto(site.url);
    await says("is accepted");
    await press("File");
    await press("New document");
    await says("Draw an automaton");
    await page.mouse.click(200, 400, { count: 2 });
    await connect(200, 200, "a,b");
    await connect(200, 400, "a");
    await page.mouse.click(400, 400, { count: 2 });
    await press("Determinize");
    await says("A complete DFA with 2 states");
    await press("Minimize");
    await says("The minimal complete DFA has 2 states");
    await press("Compare");
    await page.locator(".against textarea").click();
    await page.keyboard.type("(b*a)+");
    await says("are equivalent");
    await press("Myhill–Nerode");
    await page.locator(".triangle button").click();
    await says("tells");
    await press("Share link");
    const link = await (await page.waitForSelector("textarea.link")).evaluate((field) => field.value);
    page = await (await browser.createBrowserContext()).newPage();
    await page.goto(link);
    await says("tells");
  } finally {
    await browser.close();
  }
});
