//! The parts of operations that practice and judging are built from.

pub use crate::call::Call;
pub use crate::constructions::boolean::pair_name;
pub use crate::constructions::minimize::{Reachable, partition_text, relation};
pub use crate::constructions::reshape::incomplete;
pub use crate::panel::{OpenCall, write_report};
pub use crate::panels::nerode::Nerode;
pub use crate::panels::structure::{Waste, waste};
pub use crate::replay::{Replay, step_through};
pub use crate::typed_states::{split, typed_set};
