import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** The program that an environment variable names, or else the first of these on the PATH. */
export function findProgram(variable, names) {
  const candidates = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = process.env[variable] ?? candidates.find(existsSync);
  if (!found) throw new Error(`no ${names[0]} found; run cargo xtask setup, or set ${variable}`);
  return found;
}

export function chromiumOptions() {
  return {
    executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  };
}

/** For the benchmark's scripts, which lie outside this folder and so cannot import its npm packages themselves. */
export function launchChromium() {
  return chromium.launch(chromiumOptions());
}
