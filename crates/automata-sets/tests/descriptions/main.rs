mod claims;
mod proofs;
mod properties;
mod random;
mod refusals;
mod statements;
mod support;
