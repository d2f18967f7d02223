//! What stands on the stage, and how much room each part gets.

mod exhibits;
mod shares;
mod window;

pub use exhibits::{Exhibit, Showing, Subject};
pub(crate) use exhibits::{has_input_picture, showing};
pub use shares::Shares;
pub(crate) use shares::{Needs, table_width};
pub use window::Window;
