// Writing to the clipboard. `bindings.rs` declares these functions.

/** @typedef {{ type: string, fill: (content: Blob) => void, cancel: () => void, written: Promise<boolean> }} Reservation */

/** @type {Reservation | undefined} */
let reservation;

/**
 * Begins a copy whose content is still being made. Safari allows a copy only during the click itself.
 * @param {string} type A media type.
 */
export function reserve(type) {
  release();
  /** @type {Reservation["fill"]} */
  let fill = () => {};
  let cancel = () => {};
  /** @type {Promise<Blob>} */
  const content = new Promise((resolve, reject) => ([fill, cancel] = [resolve, reject]));
  // If the browser has refused already, nothing else listens to it.
  content.catch(() => {});
  reservation = { type, fill, cancel, written: writeItem(type, content) };
}

/** Gives up a reservation, and leaves the clipboard as it was. */
export function release() {
  reservation?.cancel();
  reservation = undefined;
}

/** @param {Blob | string} content Text, or a PNG. @returns {Promise<boolean>} Whether the browser allowed it. */
export async function copy(content) {
  const blob = typeof content === "string" ? new Blob([content], { type: "text/plain" }) : content;
  const reserved = reservation;
  if (reserved?.type === blob.type) {
    reservation = undefined;
    reserved.fill(blob);
    if (await reserved.written) return true;
  }
  if (typeof content !== "string") return writeItem(blob.type, blob);
  return (navigator.clipboard && (await succeeds(navigator.clipboard.writeText(content)))) || copyByCommand(content);
}

/** @param {string} type @param {Blob | Promise<Blob>} content @returns {Promise<boolean>} */
async function writeItem(type, content) {
  return Boolean(navigator.clipboard && window.ClipboardItem) && succeeds(navigator.clipboard.write([new ClipboardItem({ [type]: content })]));
}

/** @param {Promise<void>} writing @returns {Promise<boolean>} */
function succeeds(writing) {
  return writing.then(() => true, () => false);
}

/** The older way, and the only one over plain http. @param {string} text @returns {boolean} */
function copyByCommand(text) {
  let isCopied = false;
  /** @param {ClipboardEvent} event */
  const onCopy = (event) => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    isCopied = event.clipboardData !== null;
  };
  document.addEventListener("copy", onCopy);
  document.execCommand("copy");
  document.removeEventListener("copy", onCopy);
  return isCopied;
}
