//! "Write my own": the student gives the words, and we check them for all values.

use automata_core::Budget;
use automata_descriptions::Meter;
use automata_document::Setting;
use automata_notation::TextError;
use automata_notation::text::raised;
use automata_proofs::{
    Attempt, Failure, Flaw, LongWord, PrimeWord, Proof, Pumped, TypedFamily, exponents, try_pumping, try_separation,
};
use automata_report::Writer;
use automata_report::prose::{list, plain, typeset};

use super::method::Method;
use super::subject::Subject;
use super::{proofs, table};
use crate::call::Call;
use crate::{Error, Naming, Result, Value};

const METHODS: [(Method, &str); 2] = [(Method::MyhillNerode, "Myhill–Nerode"), (Method::Pumping, "Pumping lemma")];

/// What a student has typed to show that a language is not regular.
#[derive(Clone, Copy)]
pub enum OwnProof<'a> {
    Separation { prefixes: &'a str, suffix: &'a str },
    Pumping { word: &'a str, exponent: &'a str },
}

/// Writes the verdict on a proof, if there is one, and the reason.
pub fn check_own_proof(
    language: Value,
    name: &str,
    proof: OwnProof,
    budget: &Budget,
    writer: &mut Writer,
) -> Result<()> {
    let mut call = Call::new(budget, Naming::Short);
    call.add_operand(name, language);
    let subject = Subject::of(&call, writer);
    match proof {
        OwnProof::Separation { prefixes, suffix } => check_separation(&subject, prefixes, suffix, writer),
        OwnProof::Pumping { word, exponent } => check_pumping(&subject, word, exponent, writer),
    }
}

/// What the two fields of a proof by Myhill–Nerode are for.
pub fn separation_advice(writer: &Writer) -> String {
    let [i, j, order] = ["i", "j", "i < j"].map(typeset);
    format!(
        "Write the prefixes with a variable {i}. The suffix must tell prefix {i} from prefix {j} whenever {order}. It may use both, or be {epsilon}.",
        epsilon = writer.epsilon()
    )
}

/// The same for a proof by pumping.
pub fn pumping_advice() -> String {
    let [p, short, pumped, i] = ["p", "|uv| ≤ p", &format!("uv{}w", raised("i")), "i"].map(typeset);
    format!(
        "Write the word in terms of the pumping length {p}. For every split with {short}, your exponent {i} must take {pumped} out of the language."
    )
}

pub(crate) fn own_proof(subject: &Subject, writer: &mut Writer) -> Result<()> {
    let options = METHODS.iter().map(|&(method, label)| (<&str>::from(method).into(), label.into())).collect();
    match METHODS[writer.choice(Setting::OwnMethod, "Method", options, false)].0 {
        Method::Pumping => own_pumping(subject, writer),
        _ => own_separation(subject, writer),
    }
}

/// As in `a^i`, with the alphabet's first symbol or its last.
fn example(subject: &Subject, is_first: bool, exponent: char) -> String {
    let mut names = subject.language.alphabet.names();
    format!("{}^{exponent}", if is_first { names.next() } else { names.last() }.unwrap_or("a"))
}

fn in_field<'a>(field: &'a str, text: &'a str) -> impl Fn(TextError) -> Error + 'a {
    move |error| {
        if error.span == (0..text.len()) { Error::new(error.message) } else { Error::from(error).located(text) }
            .within(field)
    }
}

fn own_separation(subject: &Subject, writer: &mut Writer) -> Result<()> {
    writer.hint(&separation_advice(writer));
    let prefixes =
        writer.text_input(Setting::OwnPrefixes, "Prefixes", format!("such as {}", example(subject, true, 'i')));
    let suffix = writer.text_input(Setting::OwnSuffix, "Suffix", format!("such as {}", example(subject, false, 'i')));
    if prefixes.trim().is_empty() || suffix.trim().is_empty() {
        writer.headline("Give a family of prefixes, and a suffix that tells any two apart");
        writer.hint("To leave out the first prefixes, add a bound, as in “a^i | i >= 1”.");
        return Ok(());
    }
    check_separation(subject, prefixes, suffix, writer)
}

fn check_separation(subject: &Subject, prefixes: &str, suffix: &str, writer: &mut Writer) -> Result<()> {
    let alphabet = &subject.language.alphabet;
    let prefix = TypedFamily::read(prefixes, alphabet, &[]).map_err(in_field("in the prefixes", prefixes))?;
    let [i] = prefix.variables[..] else {
        return Err(Error::new(format!(
            "the prefixes need exactly one variable, as in {}",
            example(subject, true, 'i')
        )));
    };
    let suffix = TypedFamily::read(suffix, alphabet, &[i]).map_err(in_field("in the suffix", suffix))?;
    let j = match suffix.variables[..] {
        [_] if i == 'j' => 'k',
        [_] => 'j',
        [_, j] => j,
        _ => {
            return Err(Error::new(format!(
                "the suffix may use {i} and one other variable, which stands for the second prefix"
            )));
        }
    };
    let (least, meter) = (prefix.least.max(suffix.least), Meter::for_budget(subject.budget));
    match try_separation(&subject.language, prefix.family.clone(), suffix.family.clone(), least, &meter)? {
        (Attempt::Proved(proof), is_turned) => {
            let order = if is_turned { format!("{j} < {i}") } else { format!("{i} < {j}") };
            let order = if least > 0 { format!("{least} ≤ {order}") } else { order };
            accept(subject, &format!("all {}", typeset(&order)), writer);

            let used = [subject.names.smaller, subject.names.larger];
            if is_turned {
                let [own, larger] = [i, used[1]].map(|name| typeset(&name.to_string()));
                writer.hint(&format!(
                    "It works with your {own} as the larger of the two, which the proof below calls {larger}."
                ));
            } else {
                note_renaming(&[i, j], &used, writer);
            }
            let proof = Proof::Separation(proof);
            proofs::write(subject, proofs::of(subject, &proof)?, &proof, writer);
            table::of(subject, &proof, writer);
            return Ok(());
        }
        (Attempt::Fails(failure, holds_from), _) => fails(subject, &failure, &[i, j], holds_from, writer),
        (Attempt::Undecided, _) => undecided(writer),
    }
    table::of_attempt(subject, &prefix.family, &suffix.family, least, writer);
    Ok(())
}

pub(crate) fn own_pumping(subject: &Subject, writer: &mut Writer) -> Result<()> {
    writer.hint(&pumping_advice());
    let usual = format!("such as {} {}", example(subject, true, 'p'), example(subject, false, 'p'));
    let word = writer.text_input(Setting::GameWord, "Word", usual);
    let exponent = writer.text_input(Setting::OwnExponent, "Exponent", "such as 2");
    if word.trim().is_empty() || exponent.trim().is_empty() {
        writer.headline("Give a word that cannot be pumped, and the exponent that shows it");
        writer.hint("The exponent may be a number, a choice such as “0, 2”, or a sum such as “p + 1” or “1 + p!/|v|”. For the primes, write the word as “a^q | prime(q), q >= p”.");
        return Ok(());
    }
    check_pumping(subject, word, exponent, writer)
}

fn check_pumping(subject: &Subject, word: &str, exponent: &str, writer: &mut Writer) -> Result<()> {
    if word.contains("prime") {
        return own_primes(subject, word, exponent, writer);
    }
    let typed = TypedFamily::read(word, &subject.language.alphabet, &[]).map_err(in_field("in the word", word))?;
    let p = match typed.variables[..] {
        [] => 'p',
        [p] => p,
        _ => return Err(Error::new("the word may have only one variable, the pumping length")),
    };
    let values = if typed.least > 1 { format!("{p} ≥ {}", typed.least) } else { p.to_string() };
    let exponents = exponents(exponent, p).map_err(in_field("in the exponent", exponent))?;
    match try_pumping(&subject.language, typed.family, exponents, typed.least, &Meter::for_budget(subject.budget))? {
        Attempt::Proved(proof) => {
            accept(subject, &format!("every {}", typeset(&values)), writer);
            note_renaming(&[p], &[subject.names.length], writer);
            let proof = Proof::Pumping(proof);
            proofs::write(subject, proofs::of(subject, &proof)?, &proof, writer);
        }
        Attempt::Fails(failure, holds_from) => fails(subject, &failure, &[p], holds_from, writer),
        Attempt::Undecided => undecided(writer),
    }
    Ok(())
}

/// Of the arguments about primes, only the textbook's is known.
fn own_primes(subject: &Subject, word: &str, exponent: &str, writer: &mut Writer) -> Result<()> {
    let Some(word) = PrimeWord::read(word, &subject.language.alphabet) else {
        return Err(Error::new(format!(
            "write a word of prime length as in {} | prime(q), q >= p",
            example(subject, true, 'q')
        )));
    };
    let usual = format!("{} + 1", word.prime);
    let is_usual = exponents(exponent, word.prime).is_ok_and(|typed| Ok(typed) == exponents(&usual, word.prime));
    match word.check(&subject.language, &Meter::for_budget(subject.budget))?.filter(|_| is_usual) {
        Some(proof) => {
            accept(subject, &format!("every {}", typeset("p")), writer);
            let proof = Proof::Primes(proof);
            proofs::write(subject, proofs::of(subject, &proof)?, &proof, writer);
        }
        None => {
            writer.headline("We cannot decide whether this works");
            writer.say(format!("For a word of prime length, only the exponent {} can be checked, and only if the words in that letter are exactly those of prime length.", typeset(&usual)));
        }
    }
    Ok(())
}

/// On paper the proof is the solution, and nobody is addressed.
fn accept(subject: &Subject, values: &str, writer: &mut Writer) {
    let claim = format!("{} is not regular", subject.name);
    writer.verdict(true, if writer.is_on_paper() { claim } else { format!("Your proof works for {values}: {claim}") });
}

/// The page always shows the fields, and paper only a proof that is filled in. With no method given, it is the chosen one.
pub(crate) fn shows_own_proof(writer: &Writer, method: Option<Method>) -> bool {
    let method = method.map_or(writer.setting(Setting::OwnMethod), |method| method.into());
    let is_by_pumping = method == <&str>::from(Method::Pumping);
    let fields = if is_by_pumping {
        [Setting::GameWord, Setting::OwnExponent]
    } else {
        [Setting::OwnPrefixes, Setting::OwnSuffix]
    };
    !writer.is_on_paper() || fields.iter().all(|&field| !writer.setting(field).trim().is_empty())
}

/// A proof may not use a letter that the description does.
fn note_renaming(typed: &[char], used: &[char], writer: &mut Writer) {
    if typed != used {
        let [typed, used] = [typed, used].map(|names| list(names.iter().map(|name| typeset(&name.to_string())), 2));
        writer.hint(&format!("Written out, it has {used} in place of {typed}."));
    }
}

fn undecided(writer: &mut Writer) {
    writer.headline("We cannot decide whether this works");
    writer.say("It holds for the first few values, as far as they could be tested, but that is no proof. Claims are decided for all values where exponents and conditions are linear, and for the usual arguments about squares, powers and factorials.");
}

fn fails(
    subject: &Subject,
    Failure { values, flaw }: &Failure,
    variables: &[char],
    holds_from: Option<i64>,
    writer: &mut Writer,
) {
    let values = list(variables.iter().zip(values).map(|(name, value)| typeset(&format!("{name} = {value}"))), 2);
    writer.verdict(false, format!("It fails for {values}"));
    let (name, first) = (&subject.name, variables[0]);
    let text = |word: &LongWord| word.typeset(&subject.language.alphabet, subject.names.empty_word);
    let shown = |word: &LongWord| typeset(&text(word));
    match flaw {
        Flaw::NegativeExponent => writer.say("An exponent is then negative."),
        Flaw::Alike { words: [one, other], are_members: true } => {
            writer.say(format!(
                "Both {} and {} are in {name}, so the suffix does not tell the two prefixes apart.",
                shown(one),
                shown(other)
            ));
        }
        Flaw::Alike { words: [one, other], are_members: false } => {
            writer.say(format!(
                "Neither {} nor {} is in {name}, so the suffix does not tell the two prefixes apart.",
                shown(one),
                shown(other)
            ));
        }
        Flaw::TooShort(word) => writer.say(format!(
            "The word is then {}, which is shorter than {}.",
            shown(word),
            typeset(&first.to_string())
        )),
        Flaw::NoMember(word) => writer.say(format!("The word is then {}, which is not in {name}.", shown(word))),
        Flaw::Pumps { word, u, v, times } => {
            let parts = ['u', 'v', 'w']
                .into_iter()
                .zip(word.split(*u, *v))
                .map(|(part, word)| typeset(&format!("{part} = {}", text(&word))));
            writer.say(format!("The word is then {}. Split it into {}.", shown(word), list(parts, 3)));
            for &times in times {
                if let Ok(pumped) = word.pumped(*u, *v, times) {
                    let pumped = typeset(&format!("uv{}w = {}", raised(&times.to_string()), text(&pumped)));
                    writer.say(format!("Then {pumped} is still in {name}."));
                }
            }
            match word.pump(*u, *v, &subject.language, &Meter::for_budget(subject.budget)) {
                Ok(Pumped::Breaks(times)) => writer.aside(format!("The exponent {times} would defeat this split.")),
                Ok(Pumped::Survives) => writer.aside("No exponent defeats this split, so another word is needed."),
                _ => {}
            }
        }
    }
    if let Some(least) = holds_from {
        let (bound, typed) = (typeset(&format!("{first} ≥ {least}")), plain(&format!("| {first} >= {least}")));
        writer.say(format!("It does work for all {bound}, which is enough for a proof. To say so, add “{typed}” at the end of the first field."));
    }
}
