pub(super) mod growth;
pub(super) mod observations;
