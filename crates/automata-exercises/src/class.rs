//! Grades hand-ins against the teacher's references, never against any that they carry.

use automata_core::{Budget, Dfa, Nfa, PairWalk};
use automata_document::{Document, Exercise, Item, Setting, word};
use automata_formats::read::{Opened, Source};
use automata_formats::{ReadError, write};
use automata_operations::{Error, ErrorKind, Result, Workspace};
use automata_report::prose::bare;
use automata_sets::Rule;
use serde::{Deserialize, Serialize};

use crate::judge::Judgement;
use crate::sheet::with_reference;

/// An answer that needs more states than this is explosive. It is marked so, and stops nothing.
const MOST_STATES: usize = 100_000;
/// "Short words" are all those of the lengths that together have about this many.
const SHORT_WORDS: u64 = 2000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Verdict {
    Correct,
    Wrong,
    #[default]
    Unreadable,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Correct => "correct",
            Self::Wrong => "wrong",
            Self::Unreadable => "unreadable",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grade {
    pub file: String,
    pub verdict: Verdict,
    pub exercise: String,
    pub wrongly_accepted: Option<String>,
    pub wrongly_rejected: Option<String>,
    pub states: Option<usize>,
    pub broken: Vec<String>,
    /// How the file was read, or why it could not be graded.
    pub notices: Vec<String>,
    /// The percentage of short words judged rightly, rounded down.
    pub share: Option<u64>,
    /// The same among the short words that should be accepted. Where those are few, rejecting all gets a high share.
    pub share_of_members: Option<u64>,
    /// Equal for answers with the same wrong language.
    pub language: Option<String>,
    /// Numbers the wrong languages that [`group`] has seen.
    pub group: Option<usize>,
    /// The hand-in's item that was graded.
    pub item: usize,
}

struct Task {
    name: String,
    title: String,
    reference: Nfa,
    exercise: Option<Exercise>,
}

pub struct Grader {
    tasks: Vec<Task>,
    /// The task that a file with one answer is for.
    usual: usize,
    budget: Budget,
}

impl Grader {
    /// The references are the document's exercises, or if it has none, its open item.
    pub fn new(workspace: &Workspace, usual: Option<usize>) -> Result<Self> {
        let document = workspace.document;
        let open = &document.items[document.view.item];
        let mut tasks = Vec::new();
        let mut own = 0;
        for (item, exercise) in document.items.iter().filter_map(|item| Some((item, item.exercise.as_deref()?))) {
            let exercise = with_reference(workspace, item, exercise)?;
            own = if item.name == open.name { tasks.len() } else { own };
            let name = format!("E{}", tasks.len() + 1);
            tasks.extend(exercise.reference.as_ref().map(|reference| Task {
                name,
                title: exercise.title.clone(),
                reference: reference.to_nfa(),
                exercise: Some(exercise.clone()),
            }));
        }
        if tasks.is_empty() {
            let reference =
                workspace.referred(&open.name)?.regular("the reference")?.nfa.minimal_dfa(workspace.budget)?.to_nfa();
            tasks.push(Task { name: String::new(), title: String::new(), reference, exercise: None });
        }
        let usual = usual.unwrap_or(own);
        if usual >= tasks.len() {
            return Err(Error::new(format!("there is no exercise {}; the reference has {}", usual + 1, tasks.len())));
        }
        Ok(Self {
            tasks,
            usual,
            budget: workspace.budget.clone().with_states(MOST_STATES.max(workspace.budget.states() / 50)),
        })
    }

    /// A row for a file, or for a sheet a row for each exercise.
    pub fn grade(&self, file: &str, opened: std::result::Result<Opened, ReadError>) -> Vec<Grade> {
        let blank = |task: &Task| Grade {
            file: file.into(),
            exercise: if task.title.is_empty() { task.name.clone() } else { task.title.clone() },
            ..Grade::default()
        };
        let read = opened.and_then(|opened| Ok((Source::into_document(opened.source)?, opened.notices)));
        let (document, notices) = match read {
            Ok(read) => read,
            Err(error) => return vec![Grade { notices: vec![error.to_string()], ..blank(&self.tasks[self.usual]) }],
        };
        let file = match document.view.settings.get(Setting::Student) {
            "" => file.into(),
            student => format!("{student} ({file})"),
        };
        let is_sheet = document.is_sheet() && self.tasks[0].exercise.is_some();
        let tasks = if is_sheet { &self.tasks[..] } else { &self.tasks[self.usual..=self.usual] };
        let graded = tasks.iter().map(|task| {
            let mut grade = Grade {
                file: file.clone(),
                notices: notices.iter().map(|notice| notice.text.clone()).collect(),
                ..blank(task)
            };
            let item = if is_sheet { answer_to(task, &document) } else { Some(document.view.item) };
            let outcome = item
                .ok_or_else(|| Error::new("the hand-in has no answer to this exercise"))
                .and_then(|item| self.fill(&mut grade, task, &document, item));
            if let Err(error) = outcome {
                grade.verdict = Verdict::Unreadable;
                grade.notices.push(match error.kind {
                    ErrorKind::Limit(_) => format!("too large to grade: {error}"),
                    _ => error.message,
                });
            }
            if let Some(other) = item
                .filter(|_| !is_sheet && grade.verdict == Verdict::Wrong)
                .and_then(|item| self.task_solved_by(&document, item))
            {
                grade.notices.push(format!("it would be correct for {}", blank(other).exercise));
            }
            grade
        });
        graded.collect()
    }

    /// Another exercise that an answer may have been meant for.
    fn task_solved_by(&self, document: &Document, item: usize) -> Option<&Task> {
        let others = self.tasks.iter().enumerate().filter(|(index, _)| *index != self.usual).map(|(_, task)| task);
        others.into_iter().find(|task| {
            let mut grade = Grade::default();
            self.fill(&mut grade, task, document, item).is_ok() && grade.verdict == Verdict::Correct
        })
    }

    fn fill(&self, grade: &mut Grade, task: &Task, document: &Document, item: usize) -> Result<()> {
        grade.item = item;
        if !document.is_sheet() && document.items.len() > 1 {
            grade.notices.push(format!(
                "the file has {} items; the open one, {}, was graded",
                document.items.len(),
                document.items[item].name
            ));
        }
        let item = &document.items[item];
        if item.content.is_blank() {
            (grade.verdict, grade.broken) = (Verdict::Wrong, vec!["not answered".into()]);
            return Ok(());
        }
        let value = Workspace::new(document, &self.budget).referred(&item.name)?;
        let machine = value.regular(&item.name)?;
        grade.states = item.content.drawing().map(|drawing| drawing.states.len());
        let judgement =
            Judgement::new(machine, item.content.kind(), &task.reference, task.exercise.as_ref(), &self.budget)?;
        let comparison = &judgement.comparison;
        let show = |word: &Option<Vec<_>>| word.as_ref().map(|word| word::show(word, &comparison.alphabet, 'ε'));
        (grade.wrongly_accepted, grade.wrongly_rejected) =
            (show(&comparison.only_in_first), show(&comparison.only_in_second));
        grade.broken = judgement.broken.iter().map(|broken| bare(&broken.text)).collect();
        grade.verdict = if judgement.is_correct() { Verdict::Correct } else { Verdict::Wrong };
        (grade.share, grade.share_of_members) = (Some(100), Some(100));
        if !comparison.is_equivalent() {
            let minimal = judgement.machine.nfa.minimal_dfa(&self.budget)?;
            grade.language = Some(format!("{} {}", task.name, fingerprint(&minimal)));
            (grade.share, grade.share_of_members) = shares(&minimal.to_nfa(), &task.reference, &self.budget)?;
        }
        Ok(())
    }
}

/// A student may rename or move an item, so its exercise's title counts first.
fn answer_to(task: &Task, document: &Document) -> Option<usize> {
    let is_titled = |item: &Item| item.exercise.as_ref().is_some_and(|exercise| exercise.title == task.title);
    let titled: Vec<usize> = (0..document.items.len()).filter(|&index| is_titled(&document.items[index])).collect();
    if let [only] = titled[..] { Some(only) } else { document.find(&task.name) }
}

/// The minimal DFA without its trap, spelled out: the same for equal languages, whatever symbols lie unused.
fn fingerprint(minimal: &Dfa) -> String {
    let nfa = minimal.to_nfa().trimmed();
    let moves = nfa.all_moves().filter_map(|(from, symbol, to)| {
        Some(format!("{} {:?} {};", from.index(), nfa.alphabet().name(symbol?), to.index()))
    });
    moves.chain(nfa.accepting_states().map(|state| format!("{};", state.index()))).collect()
}

/// Of all short words over the reference's alphabet, and of its own. A wrong answer never gets 100 of all.
fn shares(answer: &Nfa, reference: &Nfa, budget: &Budget) -> Result<(Option<u64>, Option<u64>)> {
    let symbols = reference.alphabet();
    let mut sizes = vec![1_u64];
    while sizes.len() < 2
        || (sizes.len() <= 20
            && sizes.iter().sum::<u64>() + sizes[sizes.len() - 1] * symbols.len() as u64 <= SHORT_WORDS)
    {
        sizes.push(sizes[sizes.len() - 1] * symbols.len() as u64);
    }
    let count = |rule: Rule| -> Result<u64> {
        let (product, _) = PairWalk::product(answer, reference, rule, budget)?;
        let itself: Vec<_> = symbols.names().map(|name| Vec::from_iter(product.alphabet().symbol(name))).collect();
        let restricted = Dfa::from_nfa(&product.to_nfa().preimage(symbols, &itself, budget)?, budget)?;
        Ok(restricted.counts_by_length().take(sizes.len()).filter_map(|count| count.to_u64()).sum())
    };
    let of_all = count(|answer, wanted| answer == wanted)? * 100 / sizes.iter().sum::<u64>();
    Ok((
        Some(of_all.min(99)),
        (count(|answer, wanted| answer && wanted)? * 100).checked_div(count(|_, wanted| wanted)?),
    ))
}

/// Numbers the wrong languages in the order they first appear.
pub fn group(grades: &mut [Grade]) {
    let mut numbers = rustc_hash::FxHashMap::default();
    for grade in grades {
        let next = numbers.len() + 1;
        grade.group = grade.language.clone().map(|language| *numbers.entry(language).or_insert(next));
    }
}

pub fn csv(grades: &[Grade]) -> String {
    let header = [
        "file",
        "verdict",
        "exercise",
        "wrongly_accepted",
        "wrongly_rejected",
        "states",
        "broken_demands",
        "short_words_right_percent",
        "short_members_accepted_percent",
        "group",
        "notices",
    ];
    let number = |number: Option<usize>| number.map(|number| number.to_string()).unwrap_or_default();
    // Quoted, or a spreadsheet would make the word 007 the number 7.
    let word = |word: &Option<String>| word.as_ref().map(|word| format!("“{word}”")).unwrap_or_default();
    let rows = grades.iter().map(|grade| {
        let [accepted, rejected] = [&grade.wrongly_accepted, &grade.wrongly_rejected].map(word);
        let [share, of_members] =
            [grade.share, grade.share_of_members].map(|share| number(share.map(|share| share as usize)));
        vec![
            grade.file.clone(),
            grade.verdict.name().into(),
            grade.exercise.clone(),
            accepted,
            rejected,
            number(grade.states),
            grade.broken.join("; "),
            share,
            of_members,
            number(grade.group),
            grade.notices.join("; "),
        ]
    });
    write::csv_text(std::iter::once(header.map(String::from).into()).chain(rows).collect())
}
