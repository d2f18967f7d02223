// The browser's facilities that are clumsy to reach from Rust. `bindings.rs` declares them.

/** @param {string} name @param {BlobPart} content */
export function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Asks the browser never to clear this site's storage by itself. @returns {Promise<boolean>} */
export async function persist() {
  // Over plain http there is nobody to ask.
  return (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}

/** Safari, and every browser on an iPhone. @returns {boolean} */
export function isWebKit() {
  return navigator.vendor.startsWith("Apple");
}

/** Whether the page is in a frame of another origin, whose location it may not even read. @returns {boolean} */
export function isFramed() {
  try {
    return top?.location.origin !== location.origin;
  } catch {
    return true;
  }
}

/** @param {string} svg @param {number} scale @returns {Promise<Blob>} */
export async function rasterize(svg, scale) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** @param {FileSystemEntry} entry @returns {Promise<[string, File][]>} */
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const inner of batch) files.push(...(await filesIn(inner)));
  }
}

/**
 * The files that an event brings, with their paths: folders opened, hidden files left out, in order of their names.
 * @param {Event} event A drop, a paste, or a file input's change.
 * @returns {Promise<[path: string, file: File][]>}
 */
export async function listFiles(event) {
  const transfer = event instanceof DragEvent ? event.dataTransfer : event instanceof ClipboardEvent ? event.clipboardData : null;
  const input = /** @type {HTMLInputElement} */ (event.target);
  const entries = [...(transfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
  /** @type {[string, File][]} */
  let files = [...((transfer ?? input).files ?? [])].map((file) => [file.webkitRelativePath || file.name, file]);
  if (!transfer) input.value = "";
  if (entries.some((entry) => entry.isDirectory)) files = (await Promise.all(entries.map(filesIn))).flat();
  return files.filter(([name]) => !/(^|\/)\./.test(name)).sort(([a], [b]) => collate(a, b));
}

/** @param {string} first @param {string} second @returns {number} */
export function collate(first, second) {
  return first.localeCompare(second);
}

/** The pack of the page's language, which index.html has begun to load. @returns {Promise<string>} */
export async function fetchLanguage() {
  const response = await fetch(/** @type {HTMLLinkElement} */ (document.getElementById("language")).href);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  return response.text();
}

/** `startup.js` hears of it, and tells the user. @param {unknown} cause */
export function failToStart(cause) {
  reportError(cause);
}

/**
 * Takes the place of the page, which cannot go on after a panic.
 * @param {string[]} words @param {string} cause @param {string} json
 */
export function showCrash([heading, comfort, downloading, reloading], cause, json) {
  const main = Object.assign(document.createElement("main"), { className: "loading" });
  /** @param {string} tag @param {string} textContent */
  const add = (tag, textContent) => main.appendChild(Object.assign(document.createElement(tag), { textContent }));
  add("h1", heading).setAttribute("role", "alert");
  add("p", comfort);
  if (json) add("button", downloading).addEventListener("click", () => download("automata.json", json));
  add("button", reloading).addEventListener("click", () => location.reload());
  add("pre", cause);
  document.body.replaceChildren(main);
}

/** Where it is not allowed, as on an iPhone, a presentation has the window. @param {boolean} isWanted */
export function setFullScreen(isWanted) {
  if (isWanted) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}
