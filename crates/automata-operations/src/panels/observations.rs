//! The table of prefixes against suffixes.

use automata_core::{Alphabet, PairTable, Symbol};
use automata_document::text::{counted, excerpt};
use automata_document::{Setting, set_of, word};
use automata_report::prose::math;
use automata_report::{Cell, Control, Table, Writer};
use automata_sets::{Language, Meter, Pattern, all_words};

use super::nerode::{Nerode, separating_word};
use crate::call::Call;
use crate::telling::phrases::powers;
use crate::{Error, Result};

const MOST_LINES: usize = 60;

type Words = Vec<Vec<Symbol>>;

/// A list as typed. A member with an exponent is a family, and gives its first `size` words.
fn typed_words(text: &str, alphabet: &Alphabet, size: usize, meter: &Meter) -> Result<Words> {
    let mut words = Words::new();
    let is_mark = |mark: char| (mark == ',' || mark == ';') && alphabet.symbol(&mark.to_string()).is_none();
    for piece in text.split(is_mark).map(str::trim).filter(|piece| !piece.is_empty()) {
        let members = match word::parse(piece, alphabet) {
            Ok(word) => vec![word],
            Err(_) if piece.contains(['^', '*', 'ⁱ', 'ʲ', 'ⁿ', 'ᵐ', 'ᵏ']) => {
                let family = Language::of_pattern(
                    Pattern::parse(piece, alphabet)
                        .map_err(|error| Error::from(error).located(piece).within(&excerpt(piece)))?,
                );
                if family.alphabet != *alphabet {
                    return Err(Error::new(format!("{} has a symbol that is not in the alphabet", excerpt(piece))));
                }
                family.first_words(size, meter).words
            }
            Err(error) => return Err(error.into()),
        };
        for member in members {
            if !words.contains(&member) {
                words.push(member);
            }
        }
        if words.len() > MOST_LINES {
            return Err(Error::new(format!("the table holds at most {MOST_LINES} prefixes and {MOST_LINES} suffixes")));
        }
    }
    Ok(words)
}

fn listed(words: &Words, alphabet: &Alphabet, empty_word: char) -> String {
    words
        .iter()
        .map(|word| if word.is_empty() { empty_word.into() } else { word::print(word, alphabet) })
        .collect::<Vec<String>>()
        .join(", ")
}

fn rows(language: &Language, prefixes: &Words, suffixes: &Words, meter: &Meter) -> Result<Vec<Vec<bool>>> {
    let row = |prefix: &Vec<Symbol>| {
        suffixes.iter().map(|suffix| language.contains(&[&prefix[..], suffix].concat(), meter)).collect()
    };
    Ok(prefixes.iter().map(row).collect::<automata_sets::Result<_>>()?)
}

/// Writes the table. Gives the groups of prefixes with equal rows, as indices, and whether one may be the trap's.
fn observe(
    writer: &mut Writer,
    language: &Language,
    prefixes: &Words,
    suffixes: &Words,
    meter: &Meter,
) -> Result<(Vec<Vec<usize>>, bool)> {
    let rows = rows(language, prefixes, suffixes, meter)?;
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        match groups.iter_mut().find(|group| rows[group[0]] == *row) {
            Some(group) => group.push(index),
            None => groups.push(vec![index]),
        }
    }
    let heading = |word: &[Symbol]| math(&powers(word, &language.alphabet, writer.notation.empty_word));
    let mut table = Table::new(
        std::iter::once("Prefix".to_owned())
            .chain(suffixes.iter().map(|suffix| heading(suffix)))
            .chain(["Row".to_owned()]),
    );
    for (number, group) in groups.iter().enumerate() {
        for &index in group {
            let signs = rows[index].iter().map(|&is_member| Cell {
                faint: !is_member,
                ..Cell::from(if is_member { "+" } else { "−" }).marked(is_member)
            });
            table.row(
                std::iter::once(heading(&prefixes[index]).into())
                    .chain(signs)
                    .chain([Cell::from((number + 1).to_string()).in_class(number)]),
            );
        }
    }
    writer.table(table);
    let accepted: Words = (prefixes.iter().zip(&rows))
        .flat_map(|(prefix, row)| {
            suffixes.iter().zip(row).filter(|(_, is_member)| **is_member).map(|(end, _)| [&prefix[..], end].concat())
        })
        .collect();
    let is_live = |&index: &usize| accepted.iter().any(|word| word.starts_with(&prefixes[index]));
    let may_have_trap = groups.iter().any(|group| !group.iter().any(is_live));
    Ok((groups, may_have_trap))
}

/// If a row may be the trap's, a partial DFA can do with a state less.
fn lower_bound(rows: usize, may_have_trap: bool) -> String {
    format!("{}DFA needs at least {}", if may_have_trap { "complete " } else { "" }, counted(rows, "state"))
}

fn proof(rows: usize, may_have_trap: bool) -> String {
    format!(
        "The table has {}. Two prefixes with different rows must lead to different states, because some suffix is accepted after one and not after the other. So any {}.",
        counted(rows, "different row"),
        lower_bound(rows, may_have_trap)
    )
}

fn suggest(writer: &mut Writer, alphabet: &Alphabet, suffixes: String, found: [&[Symbol]; 3]) {
    let [first, second, suffix] = found.map(|word| math(&powers(word, alphabet, writer.notation.empty_word)));
    writer.say(format!("{first} and {second} have equal rows, but the suffix {suffix} separates them."));
    let added = listed(&vec![found[2].to_vec()], alphabet, writer.notation.empty_word);
    writer.control(Control::setting(
        format!("Add the suffix {suffix}"),
        Setting::Suffixes,
        format!("{suffixes}, {added}"),
    ));
}

/// Suffixes that tell all classes apart: each time, the one that makes the most groups.
fn few_suffixes(nerode: &Nerode, table: &PairTable) -> Words {
    let minimal = &nerode.minimal;
    let mut groups = vec![0; minimal.state_count()];
    let mut suffixes = Words::new();
    loop {
        let refined = |suffix: &Vec<Symbol>| {
            let mut numbers = rustc_hash::FxHashMap::default();
            let mut number = |key| {
                let next = numbers.len();
                *numbers.entry(key).or_insert(next)
            };
            let refined: Vec<usize> = minimal
                .states()
                .map(|state| number((groups[state.index()], minimal.is_accepting(minimal.read(state, suffix)))))
                .collect();
            (numbers.len(), refined)
        };
        let together = minimal
            .states()
            .flat_map(|q| minimal.states().take(q.index()).map(move |p| (p, q)))
            .filter(|(p, q)| groups[p.index()] == groups[q.index()]);
        let candidates = set_of(together.filter_map(|(p, q)| table.word(p, q)).map(|word| (word.len(), word)));
        let Some((_, best)) = candidates.into_iter().min_by_key(|(_, suffix)| std::cmp::Reverse(refined(suffix).0))
        else {
            break;
        };
        groups = refined(&best).1;
        suffixes.push(best);
    }
    suffixes.extend(suffixes.is_empty().then(Vec::new));
    set_of(suffixes.into_iter().map(|suffix| (suffix.len(), suffix))).into_iter().map(|(_, suffix)| suffix).collect()
}

pub(super) fn of_regular(call: &Call, writer: &mut Writer, nerode: &Nerode) -> Result<()> {
    let (minimal, language, meter) = (&nerode.minimal, call.value(0).language(), Meter::for_budget(call.budget));
    let (alphabet, empty_word) = (minimal.alphabet(), writer.notation.empty_word);
    let representatives: Words = minimal.states().take(MOST_LINES).map(|class| nerode.representative(class)).collect();
    let automatic = if minimal.state_count() <= MOST_LINES {
        few_suffixes(nerode, &PairTable::new(minimal, call.budget)?)
    } else {
        all_words(alphabet).take(16).collect()
    };
    let mut texts = Vec::new();
    let mut lines = Vec::new();
    for (key, label, automatic) in
        [(Setting::Prefixes, "Prefixes", representatives), (Setting::Suffixes, "Suffixes", automatic)]
    {
        let usual = listed(&automatic, alphabet, empty_word);
        let typed = writer.filled_input(key, label, &usual);
        lines.push(if typed == usual { Ok(automatic) } else { typed_words(typed, alphabet, 8, &meter) });
        texts.push(typed.to_owned());
    }
    if !writer.setting(Setting::Prefixes).is_empty() || !writer.setting(Setting::Suffixes).is_empty() {
        writer.control(Control::button(
            "Fill in automatically",
            automata_report::Action::Set(vec![(Setting::Prefixes, String::new()), (Setting::Suffixes, String::new())]),
        ));
    }
    let (suffixes, prefixes) = (lines.remove(1)?, lines.remove(0)?);
    let (groups, may_have_trap) = observe(writer, &language, &prefixes, &suffixes, &meter)?;
    writer.aside("A + means that the prefix followed by the suffix is accepted. Equal rows stand together.");
    let is_tight = groups.len() == minimal.state_count();
    let ending = if is_tight { " The minimal DFA has exactly that many, so none has fewer. ∎" } else { "" };
    writer.callout([
        (if is_tight { "Proof of minimality" } else { "What this table proves" }.into(), None),
        (proof(groups.len(), may_have_trap && minimal.to_nfa().live().contains(&false)) + ending, None),
    ]);
    let class = |index: usize| minimal.read(minimal.start(), &prefixes[index]);
    match groups
        .iter()
        .find_map(|group| Some((group[0], *group.iter().find(|&&other| class(other) != class(group[0]))?)))
    {
        Some((first, second)) => {
            let suffix = separating_word(minimal, class(first), class(second), call.budget)?.unwrap_or_default();
            suggest(writer, alphabet, texts.remove(1), [&prefixes[first], &prefixes[second], &suffix]);
        }
        None => {
            if let Some(missed) =
                minimal.states().take(MOST_LINES).find(|&state| (0..prefixes.len()).all(|index| class(index) != state))
            {
                let prefix = nerode.representative(missed);
                writer.say(format!(
                    "Equal rows are truly equivalent here, but no prefix is in the class of {}.",
                    writer.word(&prefix, alphabet)
                ));
                writer.control(Control::setting(
                    "Add that prefix",
                    Setting::Prefixes,
                    format!("{}, {}", texts[0], listed(&vec![prefix], alphabet, empty_word)),
                ));
            }
        }
    }
    Ok(())
}

/// Of the families of prefixes and suffixes that proofs tend to use, the first pair that gives the most different rows.
fn telling_families(language: &Language) -> [String; 2] {
    let names: Vec<&str> = language.alphabet.names().collect();
    let (Some(a), Some(z)) = (names.first(), names.last()) else { return ["ε".into(), "ε".into()] };
    let the_rest: Vec<String> = names[1..].iter().map(|name| format!("{name}^j")).collect();
    let candidates = [
        [format!("{a}^i"), format!("{z}^j")],
        [format!("{a}^i"), the_rest.join(" ")],
        [format!("{z}^i"), format!("{a}^j")],
        [format!("{a}^i"), format!("{z} {a}^j")],
        [format!("{a}^i {z}"), format!("{z} {a}^j")],
        [format!("{a}^i {z}"), format!("{a}^j {z}")],
    ];
    let different_rows = |texts: &[String; 2]| -> Result<usize> {
        let meter = Meter::new(50_000);
        let [prefixes, suffixes] = texts.each_ref().map(|text| typed_words(text, &language.alphabet, 6, &meter));
        let rows = rows(language, &prefixes?, &suffixes?, &meter)?;
        Ok((0..rows.len()).filter(|&row| !rows[..row].contains(&rows[row])).count())
    };
    candidates.into_iter().rev().max_by_key(|texts| different_rows(texts).unwrap_or(0)).unwrap_or_default()
}

pub(super) fn of_set(call: &Call, writer: &mut Writer) -> Result<()> {
    let (language, meter) = (call.value(0).language(), Meter::for_budget(call.budget));
    let alphabet = &language.alphabet;
    let usual = telling_families(&language);
    let typed = [
        writer.filled_input(Setting::Prefixes, "Prefixes", &usual[0]),
        writer.filled_input(Setting::Suffixes, "Suffixes", &usual[1]),
    ];
    let size = writer.slider(Setting::FamilySize, "Words in a family", 2..=30, 12);
    let (prefixes, suffixes) =
        (typed_words(typed[0], alphabet, size, &meter)?, typed_words(typed[1], alphabet, size, &meter)?);
    let (groups, may_have_trap) = observe(writer, &language, &prefixes, &suffixes, &meter)?;
    writer.headline(format!("Any {}", lower_bound(groups.len().max(1), may_have_trap)));
    writer.callout([("What this table proves".into(), None), (proof(groups.len(), may_have_trap), None)]);
    writer.aside("A finite table never proves that a language is not regular. For that, argue that the rows of the whole family differ, however far it goes on.");
    let small = Meter::new(300_000);
    let endings = language
        .first_words(24, &small)
        .words
        .into_iter()
        .flat_map(|word| (0..word.len()).rev().map(move |start| word[start..].to_vec()));
    let candidates: Words = all_words(alphabet).take(130).chain(endings).collect();
    for group in groups.iter().filter(|group| group.len() > 1).take(6) {
        for (second, suffix) in
            group[1..].iter().take(4).flat_map(|&second| candidates.iter().map(move |suffix| (second, suffix)))
        {
            let [Ok(one), Ok(other)] =
                [group[0], second].map(|index| language.contains(&[&prefixes[index][..], suffix].concat(), &small))
            else {
                return Ok(());
            };
            if one != other {
                suggest(writer, alphabet, typed[1].into(), [&prefixes[group[0]], &prefixes[second], suffix]);
                return Ok(());
            }
        }
    }
    Ok(())
}
