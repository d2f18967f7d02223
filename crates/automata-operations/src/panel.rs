//! Makes the report for what is open: an operation, applied to an item, with the user's settings.

use automata_document::text::{quote, shortened, unquote};
use automata_document::{Content, Drawing, Kind, Notation, Operation, Panel, Practice, Setting};
use automata_report::prose::{capitalized, name, plain};
use automata_report::{Action, Audience, Control, Report, Writer};

use crate::call::Call;
use crate::catalogue::{Signature, about};
use crate::work::{Work, work};
use crate::{Error, ErrorKind, Result, Workspace, formula};

/// The worked solution in the document's open panel.
pub fn explain(workspace: &Workspace, notation: Notation, audience: Audience) -> Report {
    write_report(workspace, notation, audience, |writer| match OpenCall::new(workspace, writer)? {
        Some(open) => open.explain(writer),
        None => Ok(()),
    })
}

/// The report that `write` makes with the document's settings. What goes wrong becomes its headline, and the controls stay.
pub fn write_report(
    workspace: &Workspace,
    notation: Notation,
    audience: Audience,
    write: impl FnOnce(&mut Writer) -> Result<()>,
) -> Report {
    let (document, untouched) = (workspace.document, Practice::default());
    let practice = document.view.progress.practice(&document.open_item().name, document.panel());
    let mut writer = Writer::new(&document.view.settings, practice.unwrap_or(&untouched), notation, audience);
    if let Err(error) = write(&mut writer) {
        if error.kind == ErrorKind::NotRegular {
            writer.say("With a set you can use Run, Compare, Myhill–Nerode, Pumping, complement, intersection and inverse homomorphism. If it is regular, Growth of the classes can suggest a DFA.");
            writer.control(Control::button("Go to Myhill–Nerode", Action::Open(Operation::Nerode.into())));
        }
        writer.report.failed = true;
        writer.report.verdict = None;
        writer.headline(plain(&capitalized(&error.message)));
    }
    writer.report
}

/// The worked solution of each call in a formula, the innermost first.
pub fn explain_formula(workspace: &Workspace, text: &str, notation: Notation) -> Result<Report> {
    let expression = formula::parse(text)?;
    let calls = expression.calls();
    if calls.is_empty() {
        return Err(Error::new("this formula calls no operation, so it has no steps"));
    }
    let mut whole = Report { headline: name(text), ..Report::default() };
    for inner in calls.into_iter().rev() {
        let mut writer = Writer::without_settings(notation, Audience::Paper);
        let (_, construction, call) = workspace.call(inner, text)?;
        construction(&call, Some(&mut writer))?;
        whole.append(name(&text[inner.span.clone()]), writer.report);
    }
    Ok(whole)
}

/// The operation that the open panel is about, with its arguments.
pub struct OpenCall<'a> {
    pub operation: Operation,
    pub call: Call<'a>,
    /// Whether it is one of a formula's calls.
    is_step: bool,
}

impl<'a> OpenCall<'a> {
    /// Writes the controls that choose the arguments. Gives nothing while the user has yet to supply one.
    pub fn new(workspace: &Workspace<'a>, writer: &mut Writer) -> Result<Option<Self>> {
        let item = workspace.document.open_item();
        match (workspace.document.panel(), &item.content) {
            (Panel::Steps, Content::Written(formula)) => formula_step(workspace, &formula.text, writer).map(Some),
            (Panel::Operation(operation), _) if about(operation).family.is_some() => {
                on_item(operation, workspace, &item.name, writer)
            }
            _ => on_item(Operation::Run, workspace, &item.name, writer),
        }
    }

    pub fn explain(&self, writer: &mut Writer) -> Result<()> {
        let Self { operation, call, .. } = self;
        match work(*operation) {
            Work::Answers(question) => question(call, writer),
            Work::Builds(construction) => {
                construction(call, Some(writer))?;
                let items = call.items.iter().map(|(name, _)| name.clone());
                let texts = call.texts.iter().map(|text| quote(text, '"'));
                let images = call.images.iter().map(|(symbol, image)| {
                    format!(
                        "{}={}",
                        if symbol.chars().all(char::is_alphanumeric) { symbol.clone() } else { quote(symbol, '"') },
                        quote(image, '"')
                    )
                });
                let formula = format!(
                    "{}({})",
                    operation.name(),
                    items.chain(texts).chain(images).collect::<Vec<_>>().join(", ")
                );
                if !self.is_step {
                    writer.from_step = 0;
                    writer.control(Control::button(
                        "Keep as a live item",
                        Action::Add(vec![Content::written(Kind::Formula, &formula)]),
                    ));
                    writer.control(Control::button("Export the result", Action::Export(formula)));
                }
                Ok(())
            }
        }
    }
}

fn formula_step<'a>(workspace: &Workspace<'a>, text: &str, writer: &mut Writer) -> Result<OpenCall<'a>> {
    let expression = formula::parse(text)?;
    let calls = expression.calls();
    if calls.is_empty() {
        return Err(Error::new("this formula calls no operation, so it has no steps"));
    }
    let options =
        calls.iter().enumerate().map(|(index, call)| (index.to_string(), shortened(&text[call.span.clone()], 70)));
    let chosen = calls[writer.choice(Setting::Call, "Step", options.collect(), false)];
    writer.subject_is_open = false;
    let (operation, _, call) = workspace.call(chosen, text)?;
    Ok(OpenCall { operation, call, is_step: true })
}

fn on_item<'a>(
    operation: Operation,
    workspace: &Workspace<'a>,
    subject: &str,
    writer: &mut Writer,
) -> Result<Option<OpenCall<'a>>> {
    let mut call = Call {
        items: vec![(subject.into(), workspace.referred(subject)?)],
        texts: Vec::new(),
        images: Vec::new(),
        budget: workspace.budget,
    };
    match about(operation).signature() {
        Signature::Two => {
            let Some(other) = other_item(operation, workspace, subject, writer) else { return Ok(None) };
            call.items.push((other.into(), workspace.referred(other)?));
        }
        Signature::WithWord => {
            call.texts.push(writer.text_input(Setting::Word, "Word", writer.notation.empty_word).into())
        }
        Signature::WithImages => {
            let alphabet = call.value(0).alphabet();
            let example: Vec<String> = alphabet
                .names()
                .take(8)
                .enumerate()
                .map(|(index, symbol)| format!("{symbol}={}", symbol.repeat(if index == 0 { 2 } else { 1 })))
                .collect();
            let typed = writer.text_input(Setting::Images, "Images", example.join(", "));
            if typed.trim().is_empty() {
                writer.headline(format!("Give each symbol's image, as in {}", plain(&example.join(", "))));
                writer.aside(about(operation).help);
                return Ok(None);
            }
            call.images = images(typed)?;
        }
        Signature::One | Signature::Text | Signature::Texts => {}
    }
    Ok(Some(OpenCall { operation, call, is_step: false }))
}

fn other_item<'a>(
    operation: Operation,
    workspace: &Workspace<'a>,
    subject: &'a str,
    writer: &mut Writer,
) -> Option<&'a str> {
    let mut names: Vec<&str> =
        workspace.document.items.iter().map(|item| item.name.as_str()).filter(|name| *name != subject).collect();
    // The first is the default, and an empty drawing is the least likely to be meant.
    let is_blank = |name: &mut &str| {
        workspace.document.find(name).is_some_and(|item| workspace.document.items[item].content.is_blank())
    };
    let blank: Vec<&str> = names.extract_if(.., is_blank).collect();
    names.extend(blank);
    if names.is_empty() && writer.setting(Setting::Other) != subject {
        writer.headline(format!("{} needs a second item", about(operation).title.trim_end_matches('?')));
        writer.say(about(operation).help);
        writer.control(Control::button("Draw a second automaton", Action::Add(vec![Drawing::default().into()])));
        writer.control(Control::button("Type a regex", Action::Add(vec![Content::written(Kind::Regex, "")])));
        writer.control(Control::setting(format!("Use {} twice", name(subject)), Setting::Other, subject));
        return None;
    }
    // An item can be combined with itself, but comparing it with itself says nothing.
    if names.is_empty() || about(operation).gives_language() {
        names.push(subject);
    }
    let options = names.iter().map(|&name| (name.into(), name.into())).collect();
    Some(names[writer.choice(Setting::Other, "With", options, false)])
}

/// Reads `a=xy, b=`.
fn images(text: &str) -> Result<Vec<(String, String)>> {
    let bare = |text: &str| {
        unquote(text.trim()).map_or_else(|| automata_document::text::composed(text.trim()), |(inside, _)| inside)
    };
    let pairs = text.split([',', ';']).filter(|pair| !pair.trim().is_empty()).map(|pair| {
        let sides = ["->", "→", "↦", "="].iter().find_map(|sign| pair.split_once(sign));
        sides
            .map(|(symbol, image)| (bare(symbol), bare(image)))
            .ok_or_else(|| Error::new(format!("“{}” needs an image, as in a=xy; a= erases", pair.trim())))
    });
    pairs.collect()
}
