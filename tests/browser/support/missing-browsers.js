// Tells `cargo xtask` which browsers to install, so that it and the tests look in the same places.

import { missingBrowsers } from "./browsers.js";

console.log(missingBrowsers().join("\n"));
