//! An automaton whose states are known only by their names, as definitions, lists of moves and records give it.

use automata_document::Document;
use automata_messages::{excerpt, msg};
use automata_notation::text::leveled;
use automata_vocabulary::reading::{Drawn, Reading, Role};
use rustc_hash::{FxHashMap, FxHashSet};

use super::declared::Declared;
use super::import::Import;
use super::names::Names;
use super::symbols::{self, Label};
use super::unread;
use super::vocabulary::Part;
use crate::ReadError;
use crate::account::NO_WORD;
use crate::context::Context;
use crate::languages::Languages;
use crate::whereabouts::on_line;

#[derive(Clone)]
pub(crate) struct Move {
    pub(crate) line: usize,
    pub(crate) from: String,
    /// As it is spelled.
    pub(crate) symbol: String,
    pub(crate) targets: Names,
}

#[derive(Clone, Default)]
pub(crate) struct Outline {
    pub(crate) title: String,
    pub(crate) declared: Declared,
    pub(crate) moves: Vec<Move>,
    /// The words in brackets after a target, each with its move.
    pub(crate) remarks: Vec<(String, Move)>,
    /// Whether names are data, so that q1 and q_1 are two. In notes they are two spellings of one.
    pub(crate) has_exact_names: bool,
}

impl Outline {
    /// The names in the moves, [leveled].
    pub(crate) fn states(&self) -> FxHashSet<String> {
        let sources: FxHashSet<String> = self.moves.iter().map(|step| leveled(&step.from)).collect();
        let sets = self.moves.iter().map(|step| &step.targets).filter(|set| !sources.contains(&leveled(&set.whole)));
        let targets: Vec<String> = sets.flat_map(|set| &set.members).map(|name| leveled(name)).collect();
        sources.into_iter().chain(targets).collect()
    }

    pub(crate) fn symbols(&self) -> FxHashSet<&str> {
        self.moves.iter().map(|step| step.symbol.as_str()).collect()
    }

    pub(crate) fn finish(mut self, context: &mut Context) -> Result<Document, ReadError> {
        let mut declared = std::mem::take(&mut self.declared);
        let states = self.states();
        declared.settle(&states, &self.symbols(), context)?;
        for (remark, step) in &self.remarks {
            if unread::names_another(remark, &step.targets.members, &states) {
                context.leave_over(step.line, remark);
            }
        }
        self.check_for_second_start(&declared, context);
        let mut import = Import::default();
        for (_, name) in declared.members(Part::States) {
            import.add_exact(name);
        }
        let is_closed = declared.has(Part::States);
        if !is_closed {
            self.add_look_alikes(&mut import, context);
        }
        let state = |import: &mut Import, name: &str, line: usize| {
            if is_closed {
                import.among_states(name).map_err(|error| error.on_line(line))
            } else {
                Ok(import.named(name))
            }
        };
        // All sources first, so that a target such as {p, q} is known for a state's name if it is one.
        for step in &self.moves {
            state(&mut import, &step.from, step.line)?;
        }
        let alphabet = declared.alphabet();
        let mut labels: Vec<Label> =
            self.moves.iter().map(|step| Label::of_symbols(&step.symbol, step.line, &alphabet)).collect();
        symbols::settle(&mut labels, &alphabet, context)?;
        for (step, label) in self.moves.iter().zip(labels) {
            let from = import.named(&step.from);
            let targets = match import.number(&step.targets.whole) {
                Ok(only) if !step.targets.members.is_empty() || !step.targets.whole.is_empty() => vec![only],
                _ => step
                    .targets
                    .members
                    .iter()
                    .map(|name| state(&mut import, name, step.line))
                    .collect::<Result<_, _>>()?,
            };
            import.declare(label.words.iter().flatten().cloned());
            let role = if context.given_role(step.line) == Some(Role::Row) { Role::Row } else { Role::Transitions };
            context.used(step.line, role);
            for to in targets {
                context.drew(step.line, role, Drawn::Edge(from, to));
                import.connect(from, label.words.clone(), to, None)?;
            }
        }
        declared.mark(&mut import, context)?;
        import.declare(alphabet);
        if !declared.has(Part::Initial) {
            import.guess_start(None, context);
        }
        if !declared.has(Part::Accepting) {
            import.check_accepting(context);
        }
        let has_accepting = import.drawing().states.iter().any(|state| state.accepting);
        let document = import.finish(&self.title, context);
        if has_accepting && Languages::of_document(&document).are_empty() {
            context.assume(NO_WORD, &[], || msg!("reader-accepting-unreachable"));
        }
        Ok(document)
    }

    /// With moves after each of two starts, these may be two automata.
    fn check_for_second_start(&self, declared: &Declared, context: &mut Context) {
        let move_after = |line: usize| self.moves.iter().map(|step| step.line).filter(|&own| own > line).min();
        let first_move = declared.lines(Part::Initial).min().and_then(move_after);
        let second = first_move.and_then(|first| declared.lines(Part::Initial).filter(|&line| line > first).min());
        if let Some(line) = second.filter(|&line| move_after(line).is_some()) {
            context.assume("second-start", &[], || msg!("reader-second-start", line));
        }
    }

    /// Keeps apart the names that are shown alike, or says that they are not.
    fn add_look_alikes(&self, import: &mut Import, context: &mut Context) {
        let mut spellings = FxHashMap::<String, &str>::default();
        for step in &self.moves {
            for name in [&step.from].into_iter().chain(&step.targets.members) {
                let first = *spellings.entry(leveled(name)).or_insert(name);
                if first == name {
                    continue;
                } else if self.has_exact_names || context.prefers(Reading::ExactNames) {
                    import.add_exact(first);
                    import.add_exact(name);
                } else {
                    context.notice("look-alike", &[Reading::ExactNames], || {
                        on_line(
                            step.line,
                            msg!("reader-state-look-alike", name = excerpt(name), state = excerpt(first)),
                        )
                    });
                }
            }
        }
    }
}
