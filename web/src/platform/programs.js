// Fetches the workers' programs, each once for all workers. `bindings.rs` declares these functions.

const DRAWINGS = "drawings_worker";
const WHOLE = "whole_worker";
/** Only a sealed release names one. */
const FOLDER = document.querySelector("meta[name=worker-folder]")?.getAttribute("content") ?? "";

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const programs = new Map();

/** @param {string} name @returns {Promise<WebAssembly.Module>} */
async function download(name) {
  try {
    const response = await fetch(`${FOLDER}${name}_bg.wasm`);
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (error) {
    // The next job may find the line back.
    programs.delete(name);
    throw error;
  }
}

/** @param {string} name @returns {Promise<WebAssembly.Module>} */
function program(name) {
  const module = programs.get(name) ?? download(name);
  programs.set(name, module);
  return module;
}

/** Keeps the line busy while the page starts. A link needs the whole program. */
export function fetchFirstProgram() {
  // A failure is told by the job that meets it.
  program(location.hash ? WHOLE : DRAWINGS).catch(() => {});
}

/** A program that does not arrive is an error of its worker. @param {boolean} isWhole @returns {Worker} */
export function startWorker(isWhole) {
  const name = isWhole ? WHOLE : DRAWINGS;
  const worker = new Worker(`${FOLDER}worker_loader.js`, { name });
  program(name).then((module) => worker.postMessage(module), () => worker.dispatchEvent(new Event("error")));
  return worker;
}

/** One that is on its way counts too. @returns {boolean} */
export function hasOnlyWholeProgram() {
  return programs.has(WHOLE) && !programs.has(DRAWINGS);
}

/** Uses the idle line: first for the whole program, and then for all that the page needs offline. */
export function fetchTheRest() {
  // Where a release cannot be kept, it still works, only not offline.
  program(WHOLE).then(() => void (FOLDER && navigator.serviceWorker?.register("offline.js").catch(() => {})), () => {});
}
