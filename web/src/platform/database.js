// The browser's database, as one store of bytes by key. `bindings.rs` declares these functions.

const NAME = "automata-workbench";
const STORE = "records";

/** @typedef {[key: string, value: Uint8Array]} Entry */
/** @typedef {{ clear: string[], delete: string[], put: Entry[], add: Entry[], read?: string }} Transaction */

const channel = new BroadcastChannel(NAME);
/** @type {Promise<IDBDatabase> | undefined} */
let connection;

/** @returns {Promise<IDBDatabase>} */
function connect() {
  connection ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      // The user may clear the site's data, and a newer release may need the database to itself.
      request.result.onclose = request.result.onversionchange = () => {
        request.result.close();
        connection = undefined;
      };
      resolve(request.result);
    };
  });
  return connection;
}

/** @param {string} prefix @returns {IDBKeyRange} */
function startingWith(prefix) {
  return IDBKeyRange.bound(prefix, `${prefix}\uffff`);
}

/** @param {Transaction} wanted @returns {Promise<Entry[]>} What it has read. */
export async function transact(wanted) {
  const writes = [wanted.clear, wanted.delete, wanted.put, wanted.add].some((list) => list.length > 0);
  const transaction = (await connect()).transaction(STORE, writes ? "readwrite" : "readonly");
  const store = transaction.objectStore(STORE);
  for (const prefix of wanted.clear) store.delete(startingWith(prefix));
  for (const key of wanted.delete) store.delete(key);
  for (const [key, value] of wanted.put) store.put(value, key);
  for (const [key, value] of wanted.add) {
    const request = store.add(value, key);
    request.onerror = (event) => request.error?.name === "ConstraintError" && event.preventDefault();
  }
  const range = wanted.read ? startingWith(wanted.read) : undefined;
  const [keys, values] = range ? [store.getAllKeys(range), store.getAll(range)] : [];
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  if (writes) channel.postMessage(null);
  return keys?.result.map((key, index) => [String(key), values?.result[index]]) ?? [];
}

/** @param {() => void} onChange Called whenever another tab has written to the database. */
export function watchDatabase(onChange) {
  channel.onmessage = () => onChange();
}
