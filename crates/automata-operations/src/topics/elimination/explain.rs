use automata_core::State;
use automata_core::regex::{Elimination, Node};
use automata_document::text::{counted, excerpt, shortened};
use automata_document::{Machine, Setting};
use automata_report::prose::{math, name};
use automata_report::{Audience, Effect, FIRST, Light, MOST_STEPS, Shown, Table, Target, WARNING, Writer};

use super::compute::Eliminated;
use super::graph::Graph;
use crate::call::Call;
use crate::common::typed_states::typed_states;
use crate::telling::controls::offer_to_edit;
use crate::{Error, Result};

const LONGEST_HEADLINE: usize = 160;
const MOST_DRAWN_STEPS: usize = 14;
const MOST_SHOWN_CHARACTERS: usize = 20_000;
const MOST_ROWS_OF_A_STEP: usize = 40;
const MOST_EDITED_LETTERS: usize = 20_000;

struct Settings {
    /// The states to eliminate first.
    order: Vec<State>,
}

impl Settings {
    fn ask(writer: &mut Writer, input: &Machine) -> Result<Self> {
        let typed = writer.text_input(Setting::Order, "Eliminate first", "optional: states, in order");
        match typed_states(typed, input) {
            Ok(order) => Ok(Self { order }),
            Err(unknown) => Err(Error::new(format!("there is no state {name} to eliminate", name = excerpt(&unknown)))),
        }
    }
}

pub(crate) fn regex(call: &Call, writer: &mut Writer) -> Result<()> {
    let input = call.machine(0)?;
    let Settings { order } = Settings::ask(writer, input)?;
    let Eliminated { value, elimination, is_checked } = Eliminated::new(input, &order, call.budget)?;
    let subject = call.show(0, writer);
    let (text, letters) = (writer.regex_text(&elimination.regex), counted(elimination.regex.letter_count(), "letter"));
    let whole = shortened(&text, MOST_SHOWN_CHARACTERS);
    if text.chars().count() <= LONGEST_HEADLINE {
        writer.headline(math(&text));
    } else {
        writer.headline(format!("A regex with {letters}"));
        // In the page it stands on the stage.
        if writer.audience == Audience::Paper {
            writer.say(math(&whole));
        }
    }
    writer.report.result_text = Some(whole);
    let name = call.name(0);
    if is_checked {
        writer.aside(format!("{letters}. Checked: it matches exactly the words that {name} accepts."));
    } else {
        writer.aside(format!("{letters}. It is too large to check against the automaton."));
    }
    if elimination.regex.letter_count() < MOST_EDITED_LETTERS {
        offer_to_edit(writer, "Edit as a regex", &value);
    }
    if elimination.steps.len() <= MOST_STEPS {
        steps(writer, &name, input, &elimination, &subject);
    }
    Ok(())
}

fn steps(writer: &mut Writer, source: &str, input: &Machine, elimination: &Elimination, subject: &Shown) {
    let mut graph = Graph::new(input, &elimination.edges);
    let count = elimination.steps.len();
    let is_drawn = count <= MOST_DRAWN_STEPS;
    writer.stepper();
    if is_drawn {
        draw(writer, &graph, "With regexes on its edges".into());
        if count > 0 {
            writer.only_at(0);
        }
    }
    let epsilon = writer.epsilon();
    let text = format!(
        "Add a new start state and a new end state, joined by {epsilon}-moves, and label each edge with a regex. States that lie on no accepting run are left out."
    );
    writer.step("start", text, Vec::new());
    let mut table = Table::new(["Eliminated", "From", "To", "New label"]);
    for (number, step) in (1..).zip(&elimination.steps) {
        let own_loop = graph.remove(step.state);
        let changed = graph.set_edges(&step.edges);
        for (from, to, regex) in step.edges.iter().take(MOST_ROWS_OF_A_STEP) {
            let [removed, from, to] = [Node::State(step.state), *from, *to].map(|node| name(graph.name(node)));
            table.row_at(number, [removed, from, to, writer.regex(regex)]);
        }
        let gone = elimination.steps[..number - 1].iter().map(|earlier| earlier.state);
        let mut lights = [subject.states(gone, Effect::Faint), subject.states([step.state], WARNING)].concat();
        if is_drawn {
            let figure = Some(draw(
                writer,
                &graph,
                format!("After eliminating {state}", state = writer.state(input, step.state)),
            ));
            writer.only_at(number);
            for (from, to) in changed.into_iter().map(|ends| graph.drawn_ends(ends)) {
                lights.push(Light { figure, target: Target::Edge(from, to), effect: FIRST });
            }
        }
        let state = writer.state(input, step.state);
        let text = match own_loop.map(|regex| writer.regex(&regex)) {
            Some(regex) => format!(
                "Eliminate {state}: join each edge into it to each edge out of it, with any number of turns of its loop {regex} in between."
            ),
            None => format!("Eliminate {state}: join each edge into it to each edge out of it."),
        };
        writer.step(format!("{number} of {count}"), text, lights);
    }
    let text = if graph.is_empty() {
        format!("{source} accepts no word, so its regex is {nothing}.", nothing = math("∅"))
    } else {
        format!(
            "The states of {source} are eliminated one by one, until a single edge is left. Its label is the regex."
        )
    };
    writer.summary(text, Vec::new());
    writer.table(table);
}

/// Gives the figure's number.
fn draw(writer: &mut Writer, graph: &Graph, title: String) -> usize {
    let drawing = graph.drawing(|regex| shortened(&writer.regex_text(regex), 200));
    writer.sketch(title, drawing)
}
