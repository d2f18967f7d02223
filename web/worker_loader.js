// Starts the worker that has the name of its program. The page sends that program, compiled, as its first message.
// What is posted here is a `WorkerMessage`.

/**
 * A panic has been posted before its trap comes. Any other trap is an allocation that failed, or a stack that is full,
 * which is an `InternalError` to Firefox.
 * @param {Error} error
 */
function tell(error) {
  const lacksMemory = ["RuntimeError", "RangeError", "InternalError"].includes(error.name);
  postMessage(lacksMemory ? "OutOfMemory" : { Crashed: String(error) });
}

importScripts(`./${self.name}.js`);
// @ts-expect-error The line above defines it.
const start = wasm_bindgen;
addEventListener("message", ({ data }) => start({ module_or_path: data }).catch(tell), { once: true });
addEventListener("error", (event) => {
  event.preventDefault();
  tell(event.error ?? new Error(event.message));
});
// Last, so that a file which is cut short stays silent.
postMessage("Loading");
