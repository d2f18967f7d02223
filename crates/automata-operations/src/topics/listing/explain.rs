use automata_descriptions::Meter;
use automata_document::Setting;
use automata_messages::{Text, msg};
use automata_report::{Moves, Part, Table, Writer, is_drawable};

use crate::Result;
use crate::call::Call;
use crate::common::words::first_words;
use crate::telling::phrases::described;
use crate::telling::sets::listing_text;

struct WordSettings {
    count: usize,
}

impl WordSettings {
    fn ask(writer: &mut Writer) -> Self {
        Self { count: writer.slider(Setting::WordCount, msg!("word-listing-count"), 10..=300, 30) }
    }
}

struct CountSettings {
    longest: usize,
}

impl CountSettings {
    fn ask(writer: &mut Writer) -> Self {
        Self { longest: writer.slider(Setting::Longest, msg!("word-listing-longest"), 1..=100, 12) }
    }
}

pub(crate) fn list(call: &Call, writer: &mut Writer) -> Result<()> {
    let WordSettings { count } = WordSettings::ask(writer);
    writer.headline(msg!("word-listing-headline", name = call.name(0)));
    let Some(machine) = call.value(0).machine() else {
        let language = call.value(0).language();
        let listing = language.first_words(count, &Meter::for_budget(call.budget));
        writer.say(listing_text(writer, &listing, &language.alphabet));
        return Ok(());
    };
    if writer.is_on_paper() {
        call.show(0, writer);
    }
    let (words, are_all) = first_words(&machine.nfa, count, call.budget);
    if words.is_empty() && are_all {
        writer.say(msg!("word-listing-empty"));
    } else {
        writer.say(writer.words(&words, machine.alphabet(), are_all));
    }
    let CountSettings { longest } = CountSettings::ask(writer);
    let mut table = Table::new([msg!("word-listing-column-length"), msg!("word-listing-column-count")]);
    for (length, count) in machine.nfa.counts_up_to(longest, call.budget)?.iter().enumerate() {
        table.row([Text::from(length), count.to_string().into()]);
    }
    writer.table(table);
    writer.say_on_paper(Part::Result, msg!("word-listing-result"));
    Ok(())
}

pub(crate) fn table(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    writer.headline(msg!("transition-table-headline", name = call.name(0), automaton = described(&machine.nfa)));
    if writer.is_on_paper() && is_drawable(machine) {
        call.show(0, writer);
    }
    writer.transition_table(machine, &Moves::default());
    Ok(())
}
