//! A document from a file that holds several automata.

use automata_document::{Document, limits};
use automata_messages::{list, msg};
use automata_vocabulary::reading::Fate;

use crate::account::Account;
use crate::context::Context;
use crate::{ReadError, Unclaimed};

#[derive(Default)]
pub(crate) struct Several {
    /// Each with the line on which it starts, and what its reading has to tell.
    read: Vec<(usize, Document, Account)>,
    refused: Vec<(usize, ReadError)>,
}

impl Several {
    pub(crate) fn add(
        &mut self,
        line: usize,
        outcome: Result<Document, ReadError>,
        account: Account,
    ) -> Result<(), ReadError> {
        match outcome {
            Ok(document) => self.read.push((line, document, account)),
            Err(error) => self.refused.push((line, error)),
        }
        if self.read.len() + self.refused.len() > limits::PASSAGES {
            return Err(ReadError::at(line, msg!("reader-too-many-automata", most = limits::PASSAGES)));
        }
        Ok(())
    }

    /// One that cannot be read is left out with a notice, unless none can.
    pub(crate) fn finish(mut self, context: &mut Context) -> Result<Document, ReadError> {
        if self.read.is_empty() {
            return Err(self.refused.into_iter().next().map_or(Unclaimed::Prose.into(), |(_, error)| error));
        }
        let mut whole = Document::default();
        if self.read.len() == 1 {
            let (_, only, own) = self.read.remove(0);
            whole = only;
            context.account.adopt(own, None);
        }
        if !self.read.is_empty() {
            let lines = self.read.iter().map(|(line, ..)| line.to_string());
            context.notice("several", &[], || msg!("reader-several", count = self.read.len(), lines = list(lines)));
        }
        for (_, document, own) in self.read {
            context.account.adopt(own, Some(whole.items.len() + 1));
            for item in document.items {
                whole.add(item.content);
            }
        }
        for (line, error) in self.refused {
            context.account.settle(error.line().unwrap_or(line), Fate::LeftOver);
            context.assume("refused", &[], || msg!("reader-passage-left-out", line, cause = error.message()));
        }
        Ok(whole)
    }
}
