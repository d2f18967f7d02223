//! The classes of words, their residual languages, and the automaton that these make.

use automata_core::{Budget, Nfa, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::text::shortened;
use automata_document::{Setting, word};
use automata_report::prose::{capitalized, math, plain};
use automata_report::{Cell, FIRST, Shown, Table, Writer};

use super::nerode::{Nerode, separating_word};
use crate::Result;
use crate::call::Call;
use crate::common::states::found_in_row;
use crate::common::words::{first_words, short_regex};
use crate::telling::replay::Replay;

const MOST_STEPPED_CLASSES: usize = 40;

pub(super) fn classes(call: &Call, writer: &mut Writer, nerode: &Nerode, shown: &Shown) -> Result<()> {
    let typed = [
        writer.text_input(Setting::FirstWord, "A word", writer.notation.empty_word),
        writer.text_input(Setting::SecondWord, "Another", "optional"),
    ];
    let words = typed
        .iter()
        .filter(|text| !text.is_empty())
        .map(|text| word::parse(text, nerode.dfa.alphabet()))
        .collect::<std::result::Result<Vec<_>, _>>();
    match &words {
        Ok(words) => look_up(call, writer, nerode, shown, words)?,
        Err(error) => writer.aside(plain(&capitalized(&format!("{error}.")))),
    }
    let looked_up: Vec<State> =
        words.iter().flatten().map(|word| nerode.minimal.read(nerode.minimal.start(), word)).collect();
    let quotient = nerode.quotient(writer.notation.empty_word);
    let (nfa, count) = (&quotient.nfa, nerode.minimal.state_count());
    let found = (count <= MOST_STEPPED_CLASSES).then(|| found_in_row(nfa));
    let mut table = Table::new(["Class", "Its words", "Its residual: what may follow"]);
    for class in writer.window(Setting::Row, "Classes", count, MOST_STEPPED_CLASSES).map(State::new) {
        let languages = [nfa.accepting_at(|state| state == class), nfa.starting_at(&[class])];
        let cells = std::iter::once(
            Cell::from(math(&nerode.class_name(class, writer.notation.empty_word))).in_class(class.index()),
        );
        let cells = cells.chain(languages.iter().map(|language| describe(writer, language, call.budget).into()));
        let cells: Vec<Cell> = cells
            .map(|cell| Cell {
                step: found.as_ref().map(|found| found[class.index()]),
                ..cell.marked(looked_up.contains(&class))
            })
            .collect();
        table.row(cells);
    }
    writer.table(table);
    writer.heading("The automaton of residuals");
    writer.stepper();
    let figure = writer.dfa_figure("Residuals", &quotient);
    writer.light([nerode.colours(shown), figure.classes(|state| Some(state.index()))].concat());
    let Some(found) = found else { return Ok(()) };
    writer.grow(&figure, count, |state| (found[state.index()], state.index() + 1));
    let residual = |writer: &Writer, word: &[Symbol]| {
        math(&format!("L/{}", word::show(word, nfa.alphabet(), writer.notation.empty_word)))
    };
    let text = format!(
        "Write {} for the words that may follow {}. Start with {}, the language itself.",
        math("L/p"),
        math("p"),
        residual(writer, &[])
    );
    writer.step("start", text, figure.states([State::new(0)], FIRST));
    for class in nfa.states() {
        let prefix = nerode.representative(class);
        let clauses = nerode.minimal.moves(class).take(8).map(|(symbol, to)| {
            let (longer, known) = ([&prefix[..], &[symbol]].concat(), nerode.representative(to));
            if longer == known {
                format!("{} is new", residual(writer, &longer))
            } else {
                format!("{} = {}", residual(writer, &longer), residual(writer, &known))
            }
        });
        let text = format!("From {}: {}.", residual(writer, &prefix), clauses.collect::<Vec<_>>().join("; "));
        writer.step(format!("residual {} of {count}", class.index() + 1), text, figure.leaving(nfa, &[class], FIRST));
    }
    writer.step(
        "done",
        format!("No new residual turns up. Those that contain {} accept.", writer.epsilon()),
        Vec::new(),
    );
    Ok(())
}

/// A regex, and on a second line the first words.
fn describe(writer: &Writer, language: &Nfa, budget: &Budget) -> String {
    let (words, are_all) = first_words(language, 4, budget);
    let regex = short_regex(language, budget).map(|regex| math(&shortened(&writer.regex_text(&regex), 90)) + "\n");
    regex.unwrap_or_default() + &writer.words(&words, language.alphabet(), are_all)
}

fn look_up(call: &Call, writer: &mut Writer, nerode: &Nerode, shown: &Shown, words: &[Vec<Symbol>]) -> Result<()> {
    let (minimal, alphabet) = (&nerode.minimal, nerode.dfa.alphabet());
    let classes: Vec<State> = words.iter().map(|word| minimal.read(minimal.start(), word)).collect();
    let mut lines = Vec::new();
    for ((word, &class), tone) in words.iter().zip(&classes).zip([Tone::First, Tone::Second]) {
        lines.push((
            format!(
                "{} is in the class {}.",
                writer.word(word, alphabet),
                math(&nerode.class_name(class, writer.notation.empty_word))
            ),
            Some(tone),
        ));
        writer.light(Replay::new(&nerode.machine, word).lights(shown, tone));
    }
    if let [p, q] = classes[..] {
        let verdict = match separating_word(minimal, p, q, call.budget)? {
            None => "They are equivalent: no suffix tells them apart.".into(),
            Some(suffix) => {
                let [inside, outside] = if minimal.is_accepting(minimal.read(p, &suffix)) { [0, 1] } else { [1, 0] }
                    .map(|side| writer.word(&[&words[side][..], &suffix].concat(), alphabet));
                format!(
                    "They are not equivalent. The shortest suffix that separates them is {}: {inside} is accepted and {outside} is not.",
                    writer.word(&suffix, alphabet)
                )
            }
        };
        lines.insert(0, (verdict, None));
    }
    if !lines.is_empty() {
        writer.callout(lines);
    }
    Ok(())
}
