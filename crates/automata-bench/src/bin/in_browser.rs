//! The workloads in a browser's worker. It posts "name milliseconds answer" for each, and then an empty line.

use automata_bench::WORKLOADS;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(line: &str);
}

fn main() {
    for workload in WORKLOADS {
        let (milliseconds, answer) = workload.time(&(workload.inputs)(1), now);
        post_message(&format!("{} {milliseconds} {answer}", workload.name));
    }
    post_message("");
}
