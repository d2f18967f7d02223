import { By, Key, until } from "selenium-webdriver";
import { HAS_WEBKIT } from "./support/browsers.js";
import { withWebKit } from "./support/webkit.js";
import { expect, test } from "./support/workbench.js";

// Playwright drives only its own build of WebKit, and WebDriver drives the system's.
test("the main job works in WebKit", async ({ site }) => {
  test.skip(!HAS_WEBKIT, "WebKitGTK is for Linux alone");
  test.slow();
  await withWebKit(async (driver) => {
    const find = (locator) => driver.wait(until.elementLocated(locator), 40_000);
    const press = (label) => find(By.xpath(`//button[starts-with(normalize-space(), "${label}")]`)).click();
    const textOf = (selector) => driver.executeScript((selector) => document.querySelector(selector)?.textContent ?? "", selector);
    const says = (text, selector = ".panel") => expect.poll(() => textOf(selector), { timeout: 40_000 }).toContain(text);
    const doubleClick = (x) => driver.actions().move({ x, y: 400 }).press().release().press().release().perform();
    const connect = async (from, to, label) => {
      await driver.actions().move({ x: from + 27, y: 400 }).press().move({ x: from + 60, y: 380 }).move({ x: to, y: 400 }).release().perform();
      await find(By.css("#keys.open")).sendKeys(label, Key.ENTER);
    };
    await driver.get(site.url);
    await says("is accepted");
    await press("File");
    await press("New document");
    await doubleClick(200);
    await says("Safari deletes it after seven days", ".toasts");
    await find(By.css(".toast [aria-label=Dismiss]")).click();
    await connect(200, 200, "a,b");
    await connect(200, 400, "a");
    await doubleClick(400);
    await press("Determinize");
    await says("A complete DFA with 2 states");
    await press("Minimize");
    await says("The minimal complete DFA has 2 states");
    await press("File");
    await press("Export…");
    await press("PNG");
    await press("Copy PNG");
    await says("Copied", "dialog .toasts");
    await find(By.css("dialog [aria-label=Close]")).click();
    await press("Compare");
    await find(By.css(".against textarea")).sendKeys("(b*a)+");
    await says("are equivalent");
    await press("Myhill–Nerode");
    await find(By.css(".triangle button")).click();
    await says("tells");
    await press("Share link");
    const link = await find(By.css("textarea.link")).getAttribute("value");
    await says("Copied", "dialog .toasts");
    await driver.executeScript(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    await driver.get("about:blank");
    await driver.get(link);
    await says("tells");
  });
});
