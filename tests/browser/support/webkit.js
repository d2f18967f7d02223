import { spawn } from "node:child_process";
import { Builder } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { findProgram } from "./browsers.js";

/** Runs `use` with WebKitGTK's own browser. It has no headless mode, so it gets a virtual screen. */
export async function withWebKit(use) {
  const port = await findFreePort("127.0.0.1");
  const url = `http://127.0.0.1:${port}`;
  const program = ["--auto-servernum", "--server-args=-screen 0 1600x1100x24", findProgram("WEBKIT_DRIVER"), `--port=${port}`];
  const server = spawn("xvfb-run", program, { detached: true, stdio: "ignore" });
  try {
    await waitForServer(url, 30_000);
    const driver = await new Builder().usingServer(url).withCapabilities({ browserName: "MiniBrowser" }).build();
    try {
      await driver.manage().window().setRect({ width: 1440, height: 960 });
      await use(driver);
    } finally {
      await driver.quit();
    }
  } finally {
    // The whole group, so that the screen ends too.
    process.kill(-server.pid);
  }
}
