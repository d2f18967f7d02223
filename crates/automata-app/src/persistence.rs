/// What the browser has said to the request that it keep its storage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Persistence {
    #[default]
    Unasked,
    Asked,
    Granted,
    /// Refused: it may clear the storage when the disk is full.
    WhileThereIsRoom,
    /// Refused by WebKit, which also clears it after seven days of use without a visit.
    ForSevenDays,
}

impl Persistence {
    pub fn warning(self) -> Option<&'static str> {
        match self {
            Self::Unasked | Self::Asked | Self::Granted => None,
            Self::WhileThereIsRoom => Some(
                "This browser has not promised to keep your work. It may delete it when the disk is nearly full, or \
                 when a private window closes.",
            ),
            Self::ForSevenDays => Some(
                "This browser has not promised to keep your work. Safari deletes it after seven days without a visit \
                 to this page.",
            ),
        }
    }
}
