//! A browser tab in memory. Its jobs wait until the test lets them run, so that answers can be made to come late.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use automata_app::protocol::{Job, Lane, Ticket};
use automata_app::{
    Action, Address, App, Destination, Dialog, DocumentAction, Effect, Engine, Host, ImportAction, Incoming, Launch,
    LinkPurpose, Payload, Product, Scope, StorageRefused,
};
use automata_document::{Content, Exercise, Item, Operation};
use automata_editor::Edit;
use automata_notation::{Kind, Written};
use automata_report::prose::bare;
use automata_report::{Body, Control};
use icu_collator::{Collator, CollatorBorrowed};

pub(crate) const PAGE: &str = "https://example.org/automata/";
pub(crate) const CONTAINS_AB: &str = include_str!("../../../../tests/fixtures/contains-ab.jff");

type Storage = RefCell<BTreeMap<String, String>>;

/// What one user's tabs share.
#[derive(Default)]
pub(crate) struct Browser {
    pub(crate) storage: Storage,
    pub(crate) is_full: Cell<bool>,
    pub(crate) says_yes: Cell<bool>,
    clock: Cell<u64>,
}

struct TabHost {
    browser: Rc<Browser>,
    session: Storage,
    collator: CollatorBorrowed<'static>,
}

impl TabHost {
    fn storage(&self, scope: Scope) -> &Storage {
        match scope {
            Scope::Tab => &self.session,
            Scope::AllTabs => &self.browser.storage,
        }
    }
}

impl Host for TabHost {
    fn get(&self, scope: Scope, key: &str) -> Option<String> {
        self.storage(scope).borrow().get(key).cloned()
    }

    fn set(&self, scope: Scope, key: &str, value: &str) -> Result<(), StorageRefused> {
        if self.browser.is_full.get() {
            return Err(StorageRefused);
        }
        self.storage(scope).borrow_mut().insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, scope: Scope, key: &str) {
        self.storage(scope).borrow_mut().remove(key);
    }

    fn keys(&self, scope: Scope) -> Vec<String> {
        self.storage(scope).borrow().keys().cloned().collect()
    }

    fn now(&self) -> u64 {
        self.browser.clock.replace(self.browser.clock.get() + 1)
    }

    fn random(&self) -> u32 {
        4
    }

    fn confirm(&self, _: &str) -> bool {
        self.browser.says_yes.get()
    }

    fn collate(&self, first: &str, second: &str) -> Ordering {
        self.collator.compare(first, second)
    }
}

pub(crate) struct Tab {
    pub(crate) app: App,
    pub(crate) browser: Rc<Browser>,
    pub(crate) address: String,
    /// Abandoned jobs stay here too, as a worker may be past stopping.
    pub(crate) jobs: VecDeque<(Lane, Ticket, Job)>,
    pub(crate) timers: VecDeque<Action>,
    pub(crate) delivered: Vec<(Payload, Destination)>,
    pub(crate) clipboard: String,
    /// The effects that only a real browser could carry out.
    pub(crate) requests: Vec<Effect>,
    host: Rc<TabHost>,
    engine: Engine,
}

impl Tab {
    pub(crate) fn first_visit() -> Self {
        Self::visit(&Rc::default(), PAGE)
    }

    /// A first visit that has gone on to Determinize.
    pub(crate) fn new() -> Self {
        let mut tab = Self::first_visit();
        tab.act(Action::open_panel(Operation::Det));
        tab
    }

    pub(crate) fn visit(browser: &Rc<Browser>, address: &str) -> Self {
        let collator = Collator::try_new(Default::default(), Default::default()).unwrap();
        Self::load(Rc::new(TabHost { browser: browser.clone(), session: Storage::default(), collator }), address)
    }

    pub(crate) fn reload(&mut self) -> &mut Self {
        *self = Self::load(self.host.clone(), &self.address);
        self
    }

    fn load(host: Rc<TabHost>, address: &str) -> Self {
        let (app, effects) =
            automata_app::start(host.clone(), Launch { address: Address::parse(address), is_touch: false });
        let mut tab = Self {
            app,
            browser: host.browser.clone(),
            address: address.into(),
            jobs: VecDeque::new(),
            timers: VecDeque::new(),
            delivered: Vec::new(),
            clipboard: String::new(),
            requests: Vec::new(),
            host,
            engine: Engine::new(|_| {}),
        };
        tab.carry_out(effects);
        tab.settle();
        tab
    }

    fn carry_out(&mut self, effects: Vec<Effect>) {
        for effect in effects {
            match effect {
                Effect::Ask { lane, ticket, job } => self.jobs.push_back((lane, ticket, job)),
                Effect::Abandon(_) => {}
                Effect::After(_, action) => self.timers.push_back(action),
                Effect::Deliver(payload, destination) => self.delivered.push((payload, destination)),
                Effect::CopyQuietly(text) => self.clipboard = text,
                Effect::ReplaceAddress(address) => self.address = address,
                Effect::ReserveClipboard { .. }
                | Effect::ReleaseClipboard
                | Effect::AskForPersistence
                | Effect::FullScreen(_) => {
                    self.requests.push(effect);
                }
            }
        }
    }

    /// Acts, and leaves the jobs waiting.
    pub(crate) fn begin(&mut self, action: impl Into<Action>) -> &mut Self {
        let effects = automata_app::reduce(&mut self.app, action.into());
        self.carry_out(effects);
        self
    }

    pub(crate) fn answer(&mut self, index: usize) -> &mut Self {
        let (_, ticket, job) = self.jobs.remove(index).expect("a job is waiting");
        let answer = self.engine.answer(job);
        self.begin(Action::Answered(ticket, Box::new(answer)))
    }

    pub(crate) fn settle(&mut self) -> &mut Self {
        while !self.jobs.is_empty() {
            self.answer(0);
        }
        self
    }

    pub(crate) fn act(&mut self, action: impl Into<Action>) -> &mut Self {
        self.begin(action).settle()
    }

    pub(crate) fn add(&mut self, kind: Kind, text: &str) -> &mut Self {
        self.act(automata_report::Action::Add(vec![Content::written(kind, text)]))
    }

    /// If the preview asks, it is told that the reading is right.
    pub(crate) fn open_file(&mut self, name: &str, text: &str) -> &mut Self {
        self.act(DocumentAction::Files(vec![Incoming::file(name, text)])).act(ImportAction::Accept)
    }

    pub(crate) fn retitle(&mut self, title: &str) -> &mut Self {
        self.act(Edit::Title(title.into()))
    }

    /// The edit that gives the open item another text.
    pub(crate) fn typing(&self, text: &str) -> Edit {
        let Content::Written(written) = &self.item().content else { panic!("the open item is drawn") };
        Edit::Written(Written { text: text.into(), ..written.clone() })
    }

    pub(crate) fn type_text(&mut self, text: &str) -> &mut Self {
        self.act(self.typing(text))
    }

    /// The buttons of the report, with their labels.
    pub(crate) fn buttons(&self) -> Vec<(String, Action)> {
        let report = self.app.results().report();
        let lines = report.blocks.iter().filter_map(|block| match &block.body {
            Body::Controls(controls) => Some(controls),
            _ => None,
        });
        let button = |control: &Control| match control {
            Control::Button { label, action: Some(action), .. } => Some((bare(label), action.clone().into())),
            _ => None,
        };
        lines.flatten().chain(&report.actions).filter_map(button).collect()
    }

    /// Presses a button of the report or of a toast.
    pub(crate) fn press(&mut self, label: &str) -> &mut Self {
        let offers = self.app.notices().toasts().iter().flat_map(|toast| &toast.offers);
        let offers = offers.map(|offer| (offer.label.to_owned(), offer.action.clone()));
        let found = self.buttons().into_iter().chain(offers).find(|(own, _)| own == label);
        self.act(found.unwrap_or_else(|| panic!("there is no button {label}")).1)
    }

    pub(crate) fn link(&mut self, purpose: LinkPurpose) -> String {
        self.act(Action::copy(Product::Link(purpose)));
        let Some(Dialog::Link { link, .. }) = self.app.screen().dialog().cloned() else { panic!("no link is shown") };
        self.act(Action::CloseDialog);
        link
    }

    /// Sets an exercise for this regex, and gives the link for students.
    pub(crate) fn set_exercise(&mut self, regex: &str, exercise: Exercise) -> String {
        self.add(Kind::Regex, regex).act(Edit::Exercise(Some(exercise.into()))).link(LinkPurpose::Sheet)
    }

    pub(crate) fn item(&self) -> &Item {
        self.app.editor().item()
    }

    pub(crate) fn item_names(&self) -> Vec<&str> {
        self.app.document().items.iter().map(|item| item.name.as_str()).collect()
    }

    pub(crate) fn title(&self) -> &str {
        &self.app.document().title
    }

    pub(crate) fn saved_titles(&self) -> Vec<String> {
        self.app.library().documents().into_iter().map(|document| document.title).collect()
    }

    pub(crate) fn headline(&self) -> String {
        bare(&self.app.results().report().headline)
    }

    pub(crate) fn accepts(&self) -> Option<String> {
        self.app.results().summary().map(|summary| bare(&summary.accepts))
    }

    pub(crate) fn toasts(&self) -> Vec<&str> {
        self.app.notices().toasts().iter().map(|toast| toast.text.as_str()).collect()
    }

    /// The name and the text of the last download.
    pub(crate) fn download(&self) -> (&str, &str) {
        match self.delivered.last() {
            Some((Payload::Text(text), Destination::File(name))) => (name, text),
            other => panic!("{other:?} is no download of text"),
        }
    }
}
