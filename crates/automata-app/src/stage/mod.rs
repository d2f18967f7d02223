//! What stands on the stage, and how much room each part gets.

mod exhibits;
mod shares;
mod window;

pub use exhibits::{Exhibit, Panes, Showing, Subject, has_input_picture};
pub(crate) use exhibits::{Staging, pane_of_step, showing};
pub(crate) use shares::Needs;
pub use shares::{Shares, table_width};
pub use window::Window;
