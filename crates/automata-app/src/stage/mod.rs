//! What stands on the stage, and how much room each part gets.

mod exhibits;
mod shares;
mod window;

pub use exhibits::{Exhibit, Panes, Showing, Subject};
pub(crate) use exhibits::{Staging, has_input_picture, pane_of_step, showing};
pub use shares::Shares;
pub(crate) use shares::{Needs, table_width};
pub use window::Window;
