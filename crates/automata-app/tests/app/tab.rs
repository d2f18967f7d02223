//! A browser tab in memory. Its jobs wait until the test lets them run, so that answers can be made to come late.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use automata_app::protocol::{Failure, Job, Lane, Ticket};
use automata_app::{
    Action, Address, App, Bytes, Destination, Dialog, DocumentAction, Effect, Host, ImportAction, Incoming, Launch,
    LinkPurpose, Payload, Product, Record, Scope, SheetAction, StorageRefused, Transaction,
};
use automata_document::{Content, Exercise, Item, Operation};
use automata_editor::Edit;
use automata_engine::Engine;
use automata_messages::Text;
use automata_notation::{Kind, Written};
use automata_report::{Body, Control};
use icu_collator::{Collator, CollatorBorrowed};

pub(crate) const PAGE: &str = "https://example.org/automata/";
pub(crate) const CONTAINS_AB: &str = include_str!("../../../../tests/fixtures/contains-ab.jff");

type Storage = RefCell<BTreeMap<String, String>>;

/// What one user's tabs share.
#[derive(Default)]
pub(crate) struct Browser {
    pub(crate) storage: Storage,
    pub(crate) database: RefCell<BTreeMap<String, Bytes>>,
    pub(crate) is_full: Cell<bool>,
    pub(crate) says_yes: Cell<bool>,
    clock: Cell<u64>,
}

thread_local! {
    /// Each test has a thread, so its browsers differ from each other, and are the same in every run.
    static RANDOM: RefCell<fastrand::Rng> = const { RefCell::new(fastrand::Rng::with_seed(1)) };
}

impl Browser {
    fn transact(
        &self,
        Transaction { clear, delete, put, add, read }: Transaction,
    ) -> Result<Vec<Record>, StorageRefused> {
        if self.is_full.get() && !(put.is_empty() && add.is_empty()) {
            return Err(StorageRefused);
        }
        let mut database = self.database.borrow_mut();
        database.retain(|key, _| !delete.contains(key) && !clear.iter().any(|prefix| key.starts_with(prefix)));
        database.extend(put);
        for (key, value) in add {
            database.entry(key).or_insert(value);
        }
        let is_read = |(key, _): &Record| read.as_ref().is_some_and(|prefix| key.starts_with(prefix));
        Ok(database.clone().into_iter().filter(is_read).collect())
    }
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
        RANDOM.with_borrow_mut(|random| random.u32(..))
    }

    fn confirm(&self, _: &Text) -> bool {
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
    pub(crate) transactions: VecDeque<(Ticket, Transaction)>,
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
        let (app, effects) = automata_app::start(
            host.clone(),
            Launch { address: Address::parse(address), is_touch: false, is_framed: false },
        );
        let mut tab = Self {
            app,
            browser: host.browser.clone(),
            address: address.into(),
            jobs: VecDeque::new(),
            transactions: VecDeque::new(),
            timers: VecDeque::new(),
            delivered: Vec::new(),
            clipboard: String::new(),
            requests: Vec::new(),
            host,
            engine: Engine::new(automata_engine::budget()),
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
                Effect::CancelSlowJobs => self.cancel_slow_jobs(),
                Effect::Transact(ticket, transaction) => self.transactions.push_back((ticket, transaction)),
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

    fn cancel_slow_jobs(&mut self) {
        while let Some(index) = self.jobs.iter().position(|(lane, ..)| self.app.is_slow(*lane)) {
            let (lane, ticket, _) = self.jobs.remove(index).unwrap();
            self.begin(Action::Progress(lane, None)).begin(Action::Answered(ticket, Box::new(Err(Failure::Cancelled))));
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
        while !self.store().jobs.is_empty() {
            self.answer(0);
        }
        self
    }

    /// Lets the database do all that it has been asked.
    pub(crate) fn store(&mut self) -> &mut Self {
        while let Some((ticket, transaction)) = self.transactions.pop_front() {
            self.begin(Action::Stored(ticket, self.browser.transact(transaction)));
        }
        self
    }

    /// Tells it that other tabs have written, as a browser would soon after.
    pub(crate) fn hear_of_other_tabs(&mut self) -> &mut Self {
        self.act(Action::DocumentsChangedElsewhere).act(Action::ClassesChangedElsewhere)
    }

    pub(crate) fn change_exercise(&mut self, change: impl FnOnce(&mut Exercise)) -> &mut Self {
        let mut exercise = self.item().exercise.clone().unwrap();
        change(Rc::make_mut(&mut exercise));
        self.act(Edit::Exercise(Some(exercise)))
    }

    /// Opens the exercise in this place of the sheet.
    pub(crate) fn go_to(&mut self, place: usize) -> &mut Self {
        self.act(SheetAction::Open(self.app.document().parts()[place].index))
    }

    pub(crate) fn swap_problems(&mut self, first: usize, second: usize) -> &mut Self {
        let mut sheet = self.app.document().sheet.clone().unwrap();
        sheet.problems.swap(first, second);
        self.act(Edit::Sheet(sheet))
    }

    /// Those of the items that are typed.
    pub(crate) fn texts(&self) -> Vec<&str> {
        let items = self.app.document().items.iter();
        items
            .filter_map(|item| if let Content::Written(written) = &item.content { Some(&*written.text) } else { None })
            .collect()
    }

    pub(crate) fn totals(&self) -> Vec<String> {
        self.app.grading().results().students.iter().map(|student| student.total().to_string()).collect()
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
            Control::Button { label, action: Some(action), .. } => Some((label.plain(), action.clone().into())),
            _ => None,
        };
        lines.flatten().chain(&report.actions).filter_map(button).collect()
    }

    /// Presses a button of the report or of a toast.
    pub(crate) fn press(&mut self, label: &str) -> &mut Self {
        let offers = self.app.notices().toasts().iter().flat_map(|toast| &toast.offers);
        let offers = offers.map(|offer| (offer.label.plain(), offer.action.clone()));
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
        self.app.results().report().headline.plain()
    }

    pub(crate) fn accepts(&self) -> Option<String> {
        self.app.results().summary().map(|summary| Text::from(&summary.accepts).plain())
    }

    pub(crate) fn toasts(&self) -> Vec<String> {
        self.app.notices().toasts().iter().map(|toast| toast.text.plain()).collect()
    }

    /// The name and the text of the last download.
    pub(crate) fn download(&self) -> (&str, &str) {
        match self.delivered.last() {
            Some((Payload::Text(text), Destination::File(name))) => (name, text),
            other => panic!("{other:?} is no download of text"),
        }
    }
}
