//! What to export, in which format, and how it will look.

use std::rc::Rc;

use automata_app::protocol::Failure;
use automata_app::{Action, ExportAction, ExportChoice, Exported, Product, export_menu, slides};
use automata_messages::{msg, row};
use automata_report::Slot;
use automata_vocabulary::export::Output;
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Button, Labelled, Select, SelectOption, prose, say};

/// The other formats are in a list.
const MOST_BUTTONS: usize = 4;
const PNG_SCALES: [u32; 4] = [1, 2, 4, 8];

#[derive(PartialEq, Properties)]
pub(super) struct ExportDialogProps {
    pub(super) choice: ExportChoice,
    pub(super) preview: Option<Rc<Result<Output, Failure>>>,
}

#[component]
pub(super) fn ExportDialog(ExportDialogProps { choice, preview }: &ExportDialogProps) -> Html {
    let store = use_store();
    let sources = use_selector(export_menu::sources);
    let choose = |exported| store.read(|app| export_menu::choice(app, exported, Some(&choice.product)));
    let is_chosen = |exported: &Exported| {
        *exported == choice.exported
            || matches!((exported, &choice.exported), (Exported::Step { .. }, Exported::Step { .. }))
    };
    let has_failed = preview.as_deref().is_some_and(Result::is_err);
    let deliver =
        |action: fn(ExportChoice) -> ExportAction| (!has_failed).then(|| Action::from(action(choice.clone())));
    let format = &choice.product.title();
    html! {
        <div class="form export">
            <div class="controls" role="group" aria-label={say!("page-export-source")}>
                for (title, exported) in sources {
                    <Button is_on={is_chosen(&exported)} action={Action::from(ExportAction::Preview(choose(exported)))}>
                        { prose(&title) }
                    </Button>
                }
            </div>
            if let Exported::Step { step, slot } = choice.exported { <StepChoice {step} {slot} product={choice.product.clone()} /> }
            <Formats choice={choice.clone()} />
            <div class="preview" tabindex="0" role="group" aria-label={say!("page-export-preview")}>
                { shown(&choice.product, preview.as_deref()) }
            </div>
            for notice in preview.as_deref().into_iter().flatten().flat_map(|output| &output.notices) {
                <p class="muted">{ notice.clone().into_sentence().plain() }</p>
            }
            <div class="controls">
                <Button class="primary first" action={deliver(ExportAction::Download)}>
                    { say!("page-export-download", format) }
                </Button>
                <Button action={deliver(ExportAction::Copy)}>{ say!("page-export-copy", format) }</Button>
                if choice.exported == Exported::Solution {
                    <Button action={Action::from(ExportAction::Print)}>{ say!("page-export-to-print") }</Button>
                }
                if let Product::Png { scale } = choice.product { <PngScale exported={choice.exported.clone()} {scale} /> }
            </div>
        </div>
    }
}

fn shown(product: &Product, preview: Option<&Result<Output, Failure>>) -> Html {
    match preview {
        None => Html::default(),
        Some(Err(failure)) => html! { <p class="warning">{ failure.message().into_sentence().plain() }</p> },
        // It is our own markup, in which the user's text is escaped.
        Some(Ok(output)) if product.is_picture() => Html::from_html_unchecked(output.text.clone().into()),
        Some(Ok(output)) => html! { <pre>{ &output.text }</pre> },
    }
}

#[derive(PartialEq, Properties)]
struct StepChoiceProps {
    step: usize,
    slot: Slot,
    product: Product,
}

/// Which step is exported, and which of its diagrams.
#[component]
fn StepChoice(&StepChoiceProps { step, slot, ref product }: &StepChoiceProps) -> Html {
    let store = use_store();
    let (report, diagrams) = store.read(|app| (app.stage().report().clone(), slides::diagrams(app, step)));
    let choosing = |exported: Box<dyn Fn(usize) -> Exported>| {
        let product = product.clone();
        store.callback(move |number: String| {
            ExportAction::Preview(ExportChoice {
                exported: exported(number.parse().unwrap_or(0)),
                product: product.clone(),
            })
        })
    };
    let steps = report.steps.iter().enumerate();
    let steps: Vec<_> =
        steps.map(|(index, own)| SelectOption::new(index.to_string(), row![index + 1, ": ", &own.label])).collect();
    let slots: Vec<_> =
        diagrams.iter().map(|(own, title)| SelectOption::new((*own as usize).to_string(), title)).collect();
    let shown = diagrams.iter().find(|(own, _)| *own == slot).or(diagrams.last()).map_or(slot, |(own, _)| *own);
    html! {
        <div class="controls step-choice">
            <Labelled label={msg!("page-export-step")}>
                <Select options={steps} value={step.to_string()} on_change={choosing(Box::new(move |step| Exported::Step { step, slot }))} />
            </Labelled>
            if slots.len() > 1 && !matches!(product, Product::Embed | Product::Link(_)) {
                <Labelled label={msg!("page-export-diagram")}>
                    <Select options={slots} value={(shown as usize).to_string()}
                        on_change={choosing(Box::new(move |slot| Exported::Step { step, slot: Slot::ALL[slot] }))} />
                </Labelled>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct FormatsProps {
    choice: ExportChoice,
}

#[component]
fn Formats(FormatsProps { choice }: &FormatsProps) -> Html {
    let store = use_store();
    let products = store.read(|app| export_menu::products(app, &choice.exported));
    let (common, others) = products.split_at(products.len().min(MOST_BUTTONS));
    let choosing = {
        let exported = choice.exported.clone();
        move |product: &Product| {
            ExportAction::Preview(ExportChoice { exported: exported.clone(), product: product.clone() })
        }
    };
    let mut options = vec![SelectOption::new("", msg!("page-export-other-formats"))];
    let mut numbered = products.iter().enumerate().skip(common.len());
    options.extend(numbered.clone().map(|(index, product)| SelectOption::new(index.to_string(), product.title())));
    let chosen = numbered.find(|(_, product)| **product == choice.product);
    let value = chosen.map(|(index, _)| index.to_string()).unwrap_or_default();
    let on_change = {
        let (products, choosing) = (products.clone(), choosing.clone());
        store.callback(move |index: String| choosing(&products[index.parse().unwrap_or(0)]))
    };
    html! {
        <div class="controls" role="group" aria-label={say!("page-export-format")}>
            for product in common {
                <Button class="small" is_on={*product == choice.product} action={Action::from(choosing(product))}>
                    { product.title().plain() }
                </Button>
            }
            if !others.is_empty() {
                <Select label={say!("page-export-other-formats")} {options} {value} {on_change} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PngScaleProps {
    exported: Exported,
    scale: u32,
}

#[component]
fn PngScale(PngScaleProps { exported, scale }: &PngScaleProps) -> Html {
    let options = PNG_SCALES.map(|scale| SelectOption::new(scale.to_string(), format!("{scale}×"))).to_vec();
    let exported = exported.clone();
    let on_change = use_store().callback(move |scale: String| {
        let product = Product::Png { scale: scale.parse().unwrap_or(1) };
        ExportAction::Preview(ExportChoice { exported: exported.clone(), product })
    });
    html! {
        <Labelled label={msg!("page-export-resolution")}>
            <Select {options} value={scale.to_string()} {on_change} />
        </Labelled>
    }
}
