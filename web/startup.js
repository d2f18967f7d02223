// Says why the page does not start, when it does not. It lies inside index.html, so it runs even if no other file does.
{
  const PATIENCE_MS = 20_000;
  const notice = /** @type {HTMLElement} */ (document.getElementById("startup"));
  const listening = new AbortController();

  /** @param {"status" | "alert"} role @param {string[]} paragraphs */
  const say = (role, ...paragraphs) => {
    notice.setAttribute("role", role);
    notice.replaceChildren(...paragraphs.map((textContent) => Object.assign(document.createElement("p"), { textContent })));
  };

  /** @param {string} textContent */
  const showVerbatim = (textContent) => notice.append(Object.assign(document.createElement("pre"), { textContent }));

  /** @param {string} cause @param {string} advice */
  const fail = (cause, advice) => {
    listening.abort();
    say("alert", `The page could not start: ${cause}`, advice);
  };

  /** @param {string} detail */
  const failToLoad = (detail) => {
    if (location.protocol === "file:") {
      fail(
        "it was opened as a file, and browsers run it only from a web server.",
        "Put its folder on any web server. Or run “python3 -m http.server” in the folder, and open http://localhost:8000/.",
      );
    } else if (window.origin === "null") {
      fail(
        "it is in a sandboxed frame that may not load its files.",
        "Open the address below in a tab of its own. If the frame is yours, give it " +
          'sandbox="allow-scripts allow-same-origin allow-downloads allow-modals allow-popups".',
      );
      // A link would not open from here.
      showVerbatim(location.href);
    } else if (!("WebAssembly" in window)) {
      fail("this browser has WebAssembly turned off.", "Turn it on for this site, leave Lockdown Mode, or use another browser.");
    } else {
      fail(
        "one of its files did not arrive or has been altered, or this browser is too old.",
        "Check your connection and reload; your saved work is untouched. If it fails again, tell whoever runs this site " +
          "to upload all of the page's files afresh, with no change to their line ends.",
      );
      showVerbatim(detail);
    }
  };

  /** @param {Event} event */
  const onError = (event) => {
    // The page has taken this notice's place, and reports its own faults.
    if (!notice.isConnected) return listening.abort();
    const { target } = event;
    // A browser's extension or the host may have added scripts of their own.
    const source = event instanceof ErrorEvent ? event.filename : target instanceof HTMLScriptElement ? target.src : "";
    if (source && new URL(source, location.href).host !== location.host) return;
    if (event instanceof ErrorEvent) failToLoad(event.message);
    else if (event instanceof PromiseRejectionEvent) failToLoad(String(event.reason));
    else if (target instanceof HTMLScriptElement) failToLoad("A script is missing, or fails its integrity check.");
  };

  say("status", "Loading…");
  // A failure to load a script does not bubble.
  addEventListener("error", onError, { capture: true, signal: listening.signal });
  addEventListener("unhandledrejection", onError, { signal: listening.signal });
  setTimeout(() => {
    if (!listening.signal.aborted) say("status", "Still loading, which is slower than usual.", "If nothing changes, check your connection and reload.");
  }, PATIENCE_MS);
}
