// Starts the worker. A failed download must reach the page as an error, which would otherwise wait for ever.

importScripts("./worker.js");
// @ts-expect-error The line above defines it.
wasm_bindgen({ module_or_path: "./worker_bg.wasm" }).catch(reportError);
// Last, so that a file which is cut short stays silent. This is `WorkerMessage::Loading`.
postMessage("Loading");
