//! A folder for each topic. The algorithms are `automata-core`'s. A topic's `compute` runs them, names the states and
//! keeps the evidence, and writes no report. Its `explain` tells that evidence, and declares the panel's settings.

pub(crate) mod annotation;
pub(crate) mod compare;
pub(crate) mod determinize;
pub(crate) mod diagnose;
pub(crate) mod elimination;
pub(crate) mod grammars;
pub(crate) mod joining;
pub(crate) mod listing;
pub(crate) mod literals;
pub(crate) mod mapping;
pub(crate) mod minimize;
pub(crate) mod nerode;
pub(crate) mod products;
pub(crate) mod pumping;
pub(crate) mod questions;
pub(crate) mod regexes;
pub(crate) mod regularity;
pub(crate) mod repair;
pub(crate) mod reshape;
pub(crate) mod run;
pub(crate) mod structure;
pub(crate) mod word_parts;
