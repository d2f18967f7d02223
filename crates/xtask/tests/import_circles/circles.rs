//! The circles among a crate's imports.

use std::collections::BTreeMap;
use std::fmt;

use petgraph::algo::tarjan_scc;
use petgraph::graphmap::DiGraphMap;

use crate::modules::{Import, Modules};

/// Modules that all lead to each other, with one example for each import among them.
pub(crate) struct Circle<'a> {
    pub(crate) members: Vec<String>,
    examples: Vec<Import<'a>>,
}

pub(crate) fn circles(modules: &Modules) -> Vec<Circle<'_>> {
    let mut examples = BTreeMap::new();
    for import in modules.imports() {
        examples.entry(where_they_part(import.from, import.to)).or_insert(import);
    }
    let graph: DiGraphMap<&[String], ()> = examples.keys().copied().collect();
    let mut circles = Vec::new();
    for mut members in tarjan_scc(&graph).into_iter().filter(|members| members.len() > 1) {
        members.sort();
        let inside = examples.iter().filter(|((from, to), _)| members.contains(from) && members.contains(to));
        circles.push(Circle {
            examples: inside.map(|(_, import)| *import).collect(),
            members: members.into_iter().map(name).collect(),
        });
    }
    circles
}

/// Cuts two paths just past their common start, so that an import of `b::y` by `a::x` counts as one of `b` by `a`.
/// A circle of files is still a circle afterwards, and circles of folders show up too.
fn where_they_part<'a>(from: &'a [String], to: &'a [String]) -> (&'a [String], &'a [String]) {
    let length = from.iter().zip(to).take_while(|(a, b)| a == b).count() + 1;
    (&from[..length.min(from.len())], &to[..length.min(to.len())])
}

fn name(path: &[String]) -> String {
    if path.is_empty() { "crate".into() } else { path.join("::") }
}

impl fmt::Display for Circle<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "these modules import each other in a circle: {}", self.members.join(", "))?;
        for Import { from, to, written } in &self.examples {
            writeln!(f, "    {} → {}, by {}", name(from), name(to), written.join("::"))?;
        }
        Ok(())
    }
}
