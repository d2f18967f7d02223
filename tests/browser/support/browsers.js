import { existsSync } from "node:fs";
import { posix, win32 } from "node:path";
import { chromium } from "@playwright/test";

/** Each browser goes by the environment variable that can name its program. */
const BROWSERS = {
  CHROMIUM: {
    onPath: ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"],
    darwin: ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) => `${name}.app/Contents/MacOS/${name}`),
    win32: ["Google/Chrome/Application/chrome.exe", "Chromium/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"],
  },
  FIREFOX: {
    onPath: ["firefox", "firefox-esr"],
    darwin: ["Firefox.app/Contents/MacOS/firefox"],
    win32: ["Mozilla Firefox/firefox.exe"],
  },
  WEBKIT_DRIVER: { onPath: ["WebKitWebDriver"] },
};

/** Where a browser may be, the likeliest place first. */
export function placesOf(variable, { platform, env } = process) {
  if (env[variable]) return [env[variable]];
  const { join, delimiter } = platform === "win32" ? win32 : posix;
  const within = (folders = [], names = []) => names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
  const installed = {
    darwin: ["/Applications", `${env.HOME}/Applications`],
    win32: [env.ProgramFiles, env["ProgramFiles(x86)"], env.LOCALAPPDATA],
  };
  const { onPath, [platform]: programs } = BROWSERS[variable];
  return [...within(env.PATH?.split(delimiter), onPath.map((name) => (platform === "win32" ? `${name}.exe` : name))), ...within(installed[platform], programs)];
}

export function findProgram(variable) {
  const found = placesOf(variable).find(existsSync);
  if (!found) throw new Error(`no browser was found for ${variable}; run cargo xtask setup, or set that variable to its program`);
  return found;
}

/** WebKitGTK is for Linux alone. */
export const HAS_WEBKIT = process.platform === "linux";

export function missingBrowsers() {
  return Object.keys(BROWSERS).filter((variable) => (HAS_WEBKIT || variable !== "WEBKIT_DRIVER") && !placesOf(variable).some(existsSync));
}

export function chromiumOptions() {
  return {
    executablePath: findProgram("CHROMIUM"),
    args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  };
}

/** Chromium without its windows, if there is one, since a test then costs a good third less. */
export function quickChromiumOptions() {
  const shell = `${findProgram("CHROMIUM")}-headless-shell`;
  return existsSync(shell) ? { ...chromiumOptions(), executablePath: shell } : chromiumOptions();
}

/** The whole browser. It is also for the benchmark's scripts, which lie outside this folder and so cannot import its npm packages themselves. */
export function launchChromium() {
  return chromium.launch(chromiumOptions());
}
