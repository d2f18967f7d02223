//! A report in the page.

mod controls;
mod plot;
mod tables;

use std::rc::Rc;

use automata_diagram::Scene;
use automata_document::Notation;
use automata_report::{Action, Body, Report, prose};
use yew::prelude::*;

use crate::dialogs::Dialog;
use crate::exports::Product;
use crate::message::{Message, Send};
use crate::picture::{Paints, still};
use crate::widgets::{button, element, keyed, numbered, said, sign_button, slider, when, with};
use crate::{browser, live};
pub(crate) use tables::scrolling;

#[derive(Properties)]
pub(crate) struct ReportProps {
    pub(crate) report: Rc<Report>,
    pub(crate) step: usize,
    pub(crate) is_playing: bool,
    pub(crate) empty_word: char,
    /// Whether everything is shown at once, without controls.
    #[prop_or_default]
    pub(crate) on_paper: bool,
    pub(crate) send: Send,
}

impl PartialEq for ReportProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.report, &other.report)
            && (self.step, self.is_playing, self.empty_word) == (other.step, other.is_playing, other.empty_word)
    }
}

/// Holds the scenes of the report's figures, so that stepping does not route them again.
pub(crate) struct ReportView(Vec<Rc<Scene>>);

impl Component for ReportView {
    type Message = ();
    type Properties = ReportProps;

    fn create(context: &Context<Self>) -> Self {
        let props = context.props();
        let notation = Notation { empty_word: props.empty_word, ..Notation::default() };
        Self(
            props
                .report
                .figures
                .iter()
                .map(|figure| Rc::new(Scene::new(&figure.drawing, figure.lettering(notation))))
                .collect(),
        )
    }

    fn changed(&mut self, context: &Context<Self>, old: &ReportProps) -> bool {
        if !Rc::ptr_eq(&old.report, &context.props().report) {
            *self = <Self as Component>::create(context);
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let report = &props.report;
        let (class, sign) = match report.verdict {
            _ if report.failed => ("headline failed", "⚠ "),
            Some(true) => ("headline yes", "✓ "),
            Some(false) => ("headline no", "✗ "),
            None => ("headline", ""),
        };
        let headline = when(!report.headline.is_empty(), || {
            element(
                "h2",
                class,
                vec![with(said("span", "mark", sign), "aria-hidden", "true"), said("span", "", &report.headline)],
            )
        });
        let mut children = vec![keyed("headline".into(), with(element("div", "", vec![headline]), "role", "status"))];
        let mut kinds: Vec<&str> = Vec::new();
        for block in report.blocks.iter().filter(|block| props.on_paper || block.is_shown_at(props.step)) {
            let (kind, html) = self.block(props, &block.body);
            children.push(keyed(format!("{kind} {}", kinds.iter().filter(|known| **known == kind).count()), html));
            kinds.push(kind);
        }
        element("div", "report", children)
    }
}

impl ReportView {
    /// The block, and what it is known by from one report to the next.
    fn block<'a>(&self, props: &ReportProps, body: &'a Body) -> (&'a str, Html) {
        match body {
            Body::Heading(text) => ("heading", said("h3", "", text)),
            Body::Sentence(text) => ("sentence", said("p", "", text)),
            Body::Aside(text) => ("aside", said("p", "muted", text)),
            Body::Callout(lines) => {
                let lines = lines.iter().map(|(line, tone)| said("p", tone.map_or("", |tone| tone.class()), line));
                ("callout", with(element("div", "callout", lines.collect()), "role", "status"))
            }
            Body::Table(table) => (
                if table.header.is_empty() { "bare table" } else { "table" },
                tables::table(table, props.step, !props.on_paper, &props.send),
            ),
            Body::Figure(index) => ("figure", self.figure(props, *index)),
            Body::Controls(_) | Body::Tape(_) if props.on_paper => ("nothing", Html::default()),
            Body::Controls(controls) => {
                (controls.first().map_or("", controls::identity), controls::controls(controls, &props.send))
            }
            Body::Stepper if props.on_paper => {
                ("steps", element("ol", "", props.report.steps.iter().map(|step| said("li", "", &step.text)).collect()))
            }
            Body::Stepper => ("stepper", stepper(props)),
            Body::Tape(symbols) => {
                let class = |index: usize| {
                    if index + 1 == props.step {
                        "read current"
                    } else if index < props.step {
                        "read"
                    } else {
                        ""
                    }
                };
                let squares = symbols.iter().enumerate().map(|(index, symbol)| said("span", class(index), symbol));
                ("tape", with(element("div", "tape", numbered(squares)), "aria-hidden", "true"))
            }
            Body::Plot { across, up, values } => ("plot", plot::plot(across, up, values)),
        }
    }

    fn figure(&self, props: &ReportProps, index: usize) -> Html {
        let (figure, scene, send) = (&props.report.figures[index], self.0[index].clone(), &props.send);
        let is_automaton = !figure.is_sketch && !props.on_paper;
        let caption = element(
            "figcaption",
            "",
            vec![
                said("strong", "", &figure.title),
                when(!props.on_paper && scene.bounds().is_some_and(|bounds| bounds.size().x > 760.0), || {
                    button(send, "small", "Enlarge", Message::Dialog(Some(Dialog::Figure(index))))
                }),
                when(is_automaton, || {
                    button(
                        send,
                        "small",
                        "Edit a copy",
                        live::Message::Act(Action::Add(vec![figure.drawing.clone().into()])).into(),
                    )
                }),
                when(!props.on_paper, || {
                    button(send, "small", "Copy as LaTeX", Product::Figure(Rc::new(figure.clone())).copied())
                }),
            ],
        );
        let (report, send) = (props.report.clone(), send.clone());
        let onclick = move |event: MouseEvent| {
            let drawing = &report.figures[index].drawing;
            let name =
                browser::target_within(&event, "[data-state]").and_then(|state| state.get_attribute("data-state"));
            if let Some(state) =
                drawing.states.iter().position(|state| is_automaton && Some(&state.name) == name.as_ref())
            {
                send.emit(live::Message::Inspect(Rc::new(drawing.clone()), state).into());
            }
        };
        let label = format!("{}: a diagram of {} states", prose::bare(&figure.title), scene.states.len());
        let paints = Paints::of(&props.report, props.step, Some(index), &scene);
        html! { <figure {onclick}>{ caption }{ still(scene, paints, &label) }</figure> }
    }
}

fn stepper(props: &ReportProps) -> Html {
    let (steps, send, step) = (&props.report.steps, &props.send, props.step);
    let Some(current) = steps.get(step) else { return Html::default() };
    let last = steps.len() - 1;
    // At either end the buttons stay enabled, so that the keyboard keeps its place.
    let go = |sign, label, to: usize| sign_button(send, sign, label, Some(live::Message::Step(to).into()));
    let play = button(
        send,
        "play",
        if props.is_playing { "Pause" } else { "Play" },
        live::Message::Play(!props.is_playing).into(),
    );
    let scrubber = slider(
        "Step",
        step,
        (0, last),
        send.reform(|step: String| live::Message::Step(step.parse().unwrap_or(0)).into()),
    );
    let buttons = vec![
        play,
        go("«", "First step", 0),
        go("‹", "Previous step", step.saturating_sub(1)),
        go("›", "Next step", step + 1),
        with(scrubber, "aria-valuetext", &current.label),
        said("span", "muted place", &prose::plain(&current.label)),
    ];
    element(
        "div",
        "stepper",
        vec![
            when(last > 0, || element("div", "controls", buttons)),
            with(said("p", "", &current.text), "aria-live", "polite"),
        ],
    )
}
