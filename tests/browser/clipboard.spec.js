import { expect, test, Workbench } from "./support/workbench.js";

const PLAIN_HTTP = "http://plain.test/";

/** The page at an address that the browser does not trust, where there is no `navigator.clipboard`. */
async function overPlainHttp(context, site) {
  await context.route(`${PLAIN_HTTP}**`, async (route) => route.fulfill({ response: await route.fetch({ url: route.request().url().replace(PLAIN_HTTP, site.url) }) }));
  const bench = await new Workbench(await context.newPage()).visit(PLAIN_HTTP);
  expect(await bench.page.evaluate(() => isSecureContext)).toBe(false);
  return bench;
}

test("over plain http, Cut and Share link really copy", async ({ context, site }) => {
  const bench = await overPlainHttp(context, site);
  await bench.click("q1");
  await bench.keys("Control+x");
  await expect(bench.states).toHaveCount(2);
  await bench.keys("Control+v");
  await expect(bench.states).toHaveCount(3);
  await bench.press("Share link");
  await expect(bench.dialog.locator(".toast")).toContainText("Copied");
});

test("a Cut that the browser refuses says where the states are", async ({ context, site }) => {
  const bench = await overPlainHttp(context, site);
  await bench.page.evaluate(() => (document.execCommand = () => false));
  await bench.click("q1");
  await bench.keys("Control+x");
  await expect(bench.page.locator(".toast")).toContainText("right-click the canvas and choose Paste");
  await bench.click([100, 100], { button: "right" });
  await bench.page.getByRole("menuitem", { name: "Paste" }).click();
  await expect(bench.states).toHaveCount(3);
});

test("whatever a worker makes for the clipboard is announced during the click, as Safari demands", async ({ bench, page }) => {
  await page.evaluate(() => {
    window.itemsMade = [];
    const construct = (Item, [parts]) => (window.itemsMade.push([Object.keys(parts)[0], window.event?.type]), new Item(parts));
    window.ClipboardItem = new Proxy(ClipboardItem, { construct });
    navigator.clipboard.writeText = () => Promise.reject();
  });
  const link = await bench.link();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await bench.menu("Export…");
  await bench.press("PNG");
  await bench.press("Copy PNG");
  await expect.poll(() => page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(["image/png"]);
  expect(await page.evaluate(() => window.itemsMade)).toEqual([["text/plain", "click"], ["image/png", "click"]]);
});

test("the Enter that ends Safari's input method neither ends a label nor chooses a command", async ({ bench, page }) => {
  const confirmComposition = () => page.locator(":focus").dispatchEvent("keydown", { key: "Enter", code: "Enter", keyCode: 229, isComposing: false, bubbles: true });
  await bench.drag(await bench.rim("q2"), await bench.spot("q0"));
  await page.keyboard.type("x");
  await confirmComposition();
  await page.keyboard.type(",y");
  await expect(page.getByLabel("Transition label")).toHaveValue("x,y");
  await bench.keys("Enter", "Control+k");
  await page.keyboard.type("mini");
  await confirmComposition();
  await page.keyboard.type("mize");
  await expect(page.getByLabel("Search")).toHaveValue("minimize");
});
