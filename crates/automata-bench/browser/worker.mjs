// Runs the workloads in a Chromium worker, built as the page's is, and prints their lines.
import { launchChromium } from "../../../tests/browser/support/browsers.js";
import { serve } from "../../../tests/browser/support/server.js";

const site = await serve(process.argv[2]);
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(site.url);
  /** @type {string[]} */
  const lines = await page.evaluate(
    () =>
      new Promise((resolve, reject) => {
        const lines = [];
        const worker = new Worker("in_browser_loader.js");
        worker.onerror = reject;
        worker.onmessage = ({ data }) => (data ? lines.push(data) : resolve(lines));
      }),
  );
  console.log(lines.join("\n"));
} finally {
  await browser.close();
  site.close();
}
