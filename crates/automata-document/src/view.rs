use automata_notation::Kind;
use serde::{Deserialize, Serialize};

use crate::{Item, Panel, Progress, Settings, Work};

/// What is open, and what has been typed beside the items. Undo leaves all but the open item alone.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct View {
    pub item: usize,
    /// The one last chosen, which the open item may not have. `Document::panel` gives the one that is shown.
    pub panel: Option<Panel>,
    pub settings: Settings,
    pub progress: Progress,
    pub work: Work,
}

impl View {
    pub(crate) fn panel_for(&self, item: &Item) -> Panel {
        match self.panel {
            None => Panel::RUN,
            Some(Panel::Steps) if item.content.kind() != Some(Kind::Formula) => Panel::RUN,
            Some(Panel::Exercise) if item.task().is_none() => Panel::RUN,
            Some(panel) => panel,
        }
    }
}
