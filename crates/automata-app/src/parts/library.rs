//! The documents kept in this browser, and where the open one belongs among them. No tab overwrites another's work.

use std::rc::Rc;

use automata_classroom::course::{Chapter, reworded};
use automata_document::{Content, Document, DocumentError, Id, Notation, Sheet, json};
use automata_messages::{Text, msg, row, shortened};

use super::backup::{Backup, Restored};
use super::older_class::OlderClass;
use super::records::{Bundle, Header, Records};
use crate::host::{Host, StorageRefused};
use crate::outline::{self, Standing};
use crate::persistence::Persistence;

pub struct Library {
    records: Records,
    notation: Notation,
    slot: Slot,
    /// The open document as it was last offered for saving.
    seen: Rc<Document>,
    /// The same as storage last had it, or as it was opened.
    stored: Rc<Document>,
    /// Whether there is work that storage has refused.
    is_at_risk: bool,
    persistence: Persistence,
    awaits_link: bool,
    /// The id and the title of the user's own document, while an example is open in its place.
    way_back: Option<(String, String)>,
}

/// Where a document is kept.
#[derive(Clone, Default)]
pub(crate) struct Slot {
    /// None until it has been saved.
    id: Option<String>,
    header: Header,
    /// Whether it is a hand-in that is only looked at, and never saved.
    is_guest: bool,
}

/// A saved document.
pub(crate) struct Kept {
    pub(crate) slot: Slot,
    pub(crate) document: Document,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedDocument {
    pub id: String,
    pub title: String,
    /// What its open item is, or for a sheet whose it is and how far.
    pub about: String,
    /// Milliseconds since 1970.
    pub saved: u64,
    pub is_open: bool,
}

/// How the open document stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Saving {
    /// It has only been looked at, as an example or a link may be.
    NotYet,
    Saved,
    Refused,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SaveOutcome {
    InPlace,
    /// Another tab had changed the document, so this tab's version became a document of its own.
    AsCopy,
}

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message().plain())]
pub(crate) enum LoadError {
    Gone,
    Unreadable(#[from] DocumentError),
}

impl LoadError {
    pub(crate) fn message(&self) -> Text {
        match self {
            Self::Gone => msg!("app-saved-document-gone"),
            Self::Unreadable(error) => error.message(),
        }
    }
}

impl Slot {
    pub(crate) fn for_link(link: &str) -> Self {
        Self { header: Header { source: source_of(link), ..Header::default() }, ..Self::default() }
    }

    pub(crate) fn for_guest() -> Self {
        Self { is_guest: true, ..Self::default() }
    }

    pub(crate) fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    fn class_id(&self) -> Option<String> {
        Some(self.header.class_id(self.id.as_deref().unwrap_or_default())).filter(|class| !class.is_empty())
    }

    fn next_header(&self, records: &Records, document: &Document) -> Header {
        Header {
            title: document.title.clone(),
            about: about(document).plain(),
            saved: records.now(),
            revision: records.fresh_id(),
            source: self.header.source.clone(),
            sheet: document
                .sheet
                .as_ref()
                .filter(|_| document.is_sheet())
                .map(|sheet| sheet.id.clone())
                .unwrap_or_default(),
            class: self.header.class.clone(),
        }
    }

    /// Saves a change of the work.
    fn save(&mut self, records: &Records, document: &Document) -> Result<SaveOutcome, StorageRefused> {
        let stored = self.id.as_deref().and_then(|id| records.read(id));
        let is_overtaken = stored.is_some_and(|record| record.header.revision != self.header.revision);
        let id = self.id.clone().filter(|_| !is_overtaken).unwrap_or_else(|| records.fresh_id());
        let mut header = self.next_header(records, document);
        if is_overtaken {
            header.class = self.class_id().unwrap_or_default();
        }
        records.write(&id, &header, &json::write(document))?;
        (self.id, self.header) = (Some(id), header);
        Ok(if is_overtaken { SaveOutcome::AsCopy } else { SaveOutcome::InPlace })
    }
}

impl Library {
    pub(crate) fn new(host: Rc<dyn Host>) -> Self {
        let records = Records::new(host);
        let notation = records.notation();
        Self {
            records,
            notation,
            slot: Slot::default(),
            seen: Rc::default(),
            stored: Rc::default(),
            is_at_risk: false,
            persistence: Persistence::default(),
            awaits_link: false,
            way_back: None,
        }
    }

    pub fn saving(&self) -> Saving {
        if self.is_at_risk {
            Saving::Refused
        } else if self.slot.id.is_some() {
            Saving::Saved
        } else {
            Saving::NotYet
        }
    }

    pub fn persistence(&self) -> Persistence {
        self.persistence
    }

    pub(crate) fn set_persistence(&mut self, persistence: Persistence) {
        self.persistence = persistence;
    }

    /// Whether the user is warned for the first time in this browser.
    pub(crate) fn note_warning(&self) -> bool {
        self.records.note_warning()
    }

    /// With the open document too, if storage has refused it.
    pub(crate) fn backup(&self) -> Backup {
        let unsaved = self.is_at_risk.then(|| Bundle {
            id: self.records.fresh_id(),
            header: self.slot.next_header(&self.records, &self.seen),
            document: json::write(&self.seen),
            hand_ins: None,
            grading: None,
            class: None,
        });
        Backup::new(self.notation, unsaved.into_iter().chain(self.records.bundles()).collect())
    }

    pub(crate) fn restore(&self, backup: &Backup) -> Restored {
        backup.restore(&self.records, |bundle| {
            let theirs = json::read(&bundle.document).map(reworded).ok().filter(|_| !bundle.header.sheet.is_empty())?;
            let mut works = self.works_on(&bundle.header.sheet, None).into_iter();
            let mut own = works.find(|own| own.document.view.work.may_be_by_same_student(&theirs.view.work))?;
            let joined = own.document.joined(&theirs);
            Some(if joined == own.document { Ok(false) } else { own.slot.save(&self.records, &joined).map(|_| true) })
        })
    }

    /// The newest first.
    pub fn documents(&self) -> Vec<SavedDocument> {
        let listed = |(id, header): (String, Header)| {
            let Header { title, about, saved, .. } = header;
            SavedDocument { is_open: self.is_open(&id), id, title, about, saved }
        };
        self.records.headers().into_iter().map(listed).collect()
    }

    /// The open item of a saved document, for its thumbnail.
    pub fn open_content(&self, id: &str) -> Option<Content> {
        self.load(id).ok().map(|(_, document)| document.open_item().content.clone())
    }

    pub fn way_back(&self) -> Option<&(String, String)> {
        self.way_back.as_ref()
    }

    /// Where an example that is opened now would lead back to. A series of examples keeps the way back from the first.
    pub(crate) fn way_back_from_example(&self) -> Option<(String, String)> {
        let own = || Some((self.slot.id.clone()?, self.seen.title.clone()));
        self.way_back.clone().or_else(own)
    }

    pub(crate) fn set_way_back(&mut self, way_back: Option<(String, String)>) {
        self.way_back = way_back;
    }

    /// Whether the page has nothing to show until its link is read.
    pub fn awaits_link(&self) -> bool {
        self.awaits_link
    }

    pub(crate) fn set_awaits_link(&mut self, awaits_link: bool) {
        self.awaits_link = awaits_link;
    }

    pub(crate) fn notation(&self) -> Notation {
        self.notation
    }

    pub(crate) fn set_notation(&mut self, notation: Notation) {
        self.notation = notation;
        self.records.set_notation(notation);
    }

    pub(crate) fn is_open(&self, id: &str) -> bool {
        self.slot.id.as_deref() == Some(id)
    }

    pub(crate) fn last_open(&self) -> Option<String> {
        self.records.last_open()
    }

    /// The id of the newest document that began as this link.
    pub(crate) fn made_from(&self, link: &str) -> Option<String> {
        let source = source_of(link);
        self.records.headers().into_iter().find(|(_, header)| header.source == source).map(|(id, _)| id)
    }

    /// Whether the open document is somebody's hand-in, which is only looked at.
    pub fn is_guest(&self) -> bool {
        self.slot.is_guest
    }

    pub(crate) fn slot(&self) -> &Slot {
        &self.slot
    }

    fn kept_where(&self, is_wanted: impl Fn(&Header) -> bool) -> impl Iterator<Item = Kept> {
        let wanted = self.records.headers().into_iter().filter(move |(_, header)| is_wanted(header));
        wanted.filter_map(|(id, _)| self.load(&id).ok()).map(|(slot, document)| Kept { slot, document })
    }

    /// Students' own work on a sheet, the newest first. An earlier release knew that only by the link that it came from.
    pub(crate) fn works_on(&self, sheet: &Id, link: Option<&str>) -> Vec<Kept> {
        let source = link.map(source_of);
        let is_from_link = |header: &Header| header.sheet.is_empty() && Some(&header.source) == source.as_ref();
        self.kept_where(|header| header.sheet == *sheet || is_from_link(header))
            .filter(|kept| kept.document.is_sheet())
            .collect()
    }

    /// The work on sheets that came without ids, the newest first.
    pub(crate) fn works_without_ids(&self) -> impl Iterator<Item = Kept> {
        let is_derived = |document: &Document| document.sheet.as_ref().is_some_and(|sheet| sheet.id.is_derived());
        let kept = self.kept_where(|header| header.sheet.is_empty() || header.sheet.is_derived());
        kept.filter(move |kept| kept.document.is_sheet() && is_derived(&kept.document))
    }

    /// The open work as another tab has saved it since this one last did.
    pub(crate) fn newer_work(&self) -> Option<Kept> {
        let Some(id) = &self.slot.id else {
            return self.works_on(&self.seen.sheet.as_ref()?.id, None).into_iter().next();
        };
        self.records.read(id).filter(|record| record.header.revision != self.slot.header.revision)?;
        self.load(id).ok().map(|(slot, document)| Kept { slot, document })
    }

    /// Says whether another tab has deleted the open document, which is then no longer taken to be saved.
    pub(crate) fn notice_deletion(&mut self) -> bool {
        let Some(id) = self.slot.id.take_if(|id| self.records.read(id).is_none()) else { return false };
        self.slot.header.class = self.slot.header.class_id(&id);
        true
    }

    /// For each of a chapter's problems.
    pub fn standings(&self, chapter: &Chapter) -> Vec<Standing> {
        let works = self.works_on(&Sheet::id_of_chapter(&chapter.id), Some(&chapter_source(chapter)));
        let standing = |id: Id| {
            let standings = works.iter().filter_map(|Kept { document, .. }| {
                Some(outline::standing(document, &document.items[document.item_of(&id)?]))
            });
            standings.into_iter().find(|&standing| standing != Standing::Untried).unwrap_or(Standing::Untried)
        };
        chapter.problems.iter().map(|problem| standing(problem.id.as_str().into())).collect()
    }

    /// Of the open document. None until that is saved.
    pub(crate) fn class_id(&self) -> Option<String> {
        self.slot.class_id()
    }

    /// The class that an earlier release kept with the open document, and the id of their record.
    pub(crate) fn older_class(&self) -> Option<(String, OlderClass)> {
        let id = self.slot.id.clone()?;
        self.records.older_class(&id, &self.seen).map(|class| (id, class))
    }

    pub(crate) fn delete_older_class(&self, id: &str) {
        self.records.delete_older_class(id);
    }

    pub(crate) fn discard_older_class(&self) {
        if let Some(id) = &self.slot.id {
            self.records.delete_older_class(id);
        }
    }

    pub(crate) fn stored_json(&self, id: &str) -> Option<String> {
        self.records.read(id).map(|record| record.json)
    }

    pub(crate) fn load(&self, id: &str) -> Result<(Slot, Document), LoadError> {
        let record = self.records.read(id).ok_or(LoadError::Gone)?;
        Ok((Slot { id: Some(id.into()), header: record.header, is_guest: false }, reworded(json::read(&record.json)?)))
    }

    /// Goes on with another document.
    pub(crate) fn open(&mut self, slot: Slot, document: Rc<Document>) {
        if let Some(id) = &slot.id {
            self.records.set_last_open(id);
        }
        self.slot = slot;
        self.way_back = None;
        (self.seen, self.stored) = (document.clone(), document);
        self.is_at_risk = false;
    }

    pub(crate) fn seen(&self) -> &Rc<Document> {
        &self.seen
    }

    pub(crate) fn stored(&self) -> &Rc<Document> {
        &self.stored
    }

    /// Goes on with the open document in the place of a saved one, from which it has taken all.
    pub(crate) fn adopt(&mut self, Kept { slot, document }: Kept) {
        (self.slot, self.stored) = (slot, Rc::new(document));
    }

    pub(crate) fn save_work(&mut self, document: Rc<Document>) -> Result<SaveOutcome, StorageRefused> {
        let outcome = self.slot.save(&self.records, &document);
        self.seen = document;
        self.is_at_risk = outcome.is_err();
        if let (Ok(_), Some(id)) = (outcome, &self.slot.id) {
            self.records.set_last_open(id);
            self.stored = self.seen.clone();
        }
        outcome
    }

    /// Saves a change of the view alone. That is never worth a new record, a copy or a warning.
    pub(crate) fn save_view(&mut self, document: Rc<Document>) {
        if let Some(id) = &self.slot.id
            && self.records.read(id).is_some_and(|record| record.header.revision == self.slot.header.revision)
        {
            _ = self.records.write(id, &self.slot.header, &json::write(&document));
        }
        self.seen = document;
    }

    /// Renames a document that is not open, and tells whether it could.
    pub(crate) fn rename(&self, id: &str, title: String) -> bool {
        let Ok((mut slot, document)) = self.load(id) else { return false };
        slot.save(&self.records, &Document { title, ..document }).is_ok()
    }

    /// Gives the id of its class, unless a copy of the document still has that.
    pub(crate) fn delete(&mut self, id: &str) -> Option<String> {
        self.way_back.take_if(|(own, _)| own == id);
        let class = self.records.read(id)?.header.class_id(id);
        self.records.delete(id);
        self.records.headers().iter().all(|(id, header)| header.class_id(id) != class).then_some(class)
    }
}

fn about(document: &Document) -> Text {
    if document.sets_exercises() {
        return msg!("app-about-own-sheet", exercises = document.parts().len());
    }
    if document.is_sheet() {
        let (name, progress) = (shortened(document.view.work.name.trim(), 40), outline::progress(document));
        return if name.is_empty() { progress } else { row![name, " · ", progress] };
    }
    match &document.open_item().content {
        Content::Automaton(drawing) => msg!("n-states", states = drawing.states.len()),
        Content::Written(written) => shortened(&written.text, 24).into(),
    }
}

/// A link starts with its checksum, so its start is enough to know it by.
fn source_of(link: &str) -> String {
    link.rsplit('#').next().unwrap_or_default().chars().take(40).collect()
}

/// What stands for a link in the record of a chapter of Practice.
pub(crate) fn chapter_source(chapter: &Chapter) -> String {
    format!("practice:{}", chapter.id)
}
