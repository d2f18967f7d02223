use automata_app::protocol::Markup;
use automata_app::{Action, ExportAction, Product};
use automata_document::Setting;
use automata_operations::export::Format;
use automata_report::prose::name;
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Button, Select, SelectOption, prose};

const FILES: [(Format, &str, &str); 8] = [
    (Format::Json, "Workbench file", "Everything in the document, as JSON."),
    (Format::Jff, "JFLAP", "For JFLAP 7."),
    (Format::Table, "Table", "With tabs, to paste into a spreadsheet."),
    (Format::Csv, "CSV", "The transition table."),
    (Format::Text, "Text", "A regex or grammar as it is typed."),
    (Format::Dot, "DOT", "For Graphviz."),
    (Format::Att, "AT&T", "For foma and HFST."),
    (Format::Mata, ".mata", "For Mata."),
];
const PNG_SCALES: [u32; 4] = [1, 2, 4, 8];

#[derive(PartialEq, Properties)]
pub(super) struct ExportDialogProps {
    /// Its result is exported instead of the open item.
    pub(super) formula: Option<AttrValue>,
}

#[component]
pub(super) fn ExportDialog(ExportDialogProps { formula }: &ExportDialogProps) -> Html {
    let store = use_store();
    let item_name = use_selector(|app| app.editor().item().name.clone());
    let is_typed = use_selector(|app| app.editor().item().content.kind().is_some());
    let has_solution = use_selector(|app| app.panel().has_report());
    let scale =
        use_selector(|app| app.document().view.settings.get(Setting::PngScale).parse().unwrap_or(2).clamp(1, 8));

    let scales = PNG_SCALES.map(|scale| SelectOption::new(scale.to_string(), format!("{scale}× as large")));
    let set_scale = store.callback(|scale: String| Action::set(Setting::PngScale, scale));
    let has_text = is_typed || formula.is_some();
    let files = FILES.into_iter().filter(|&(format, ..)| has_text || format != Format::Text);
    html! {
        <div>
            <h3>{ prose(&format!("A picture of {}", name(formula.as_deref().unwrap_or(&item_name)))) }</h3>
            <ul class="formats">
                <Row title="SVG" product={Product::Format(Format::Svg)} {formula}>{ "Sharp at any size." }</Row>
                <Row title="PNG" product={Product::Png { scale }} {formula}>
                    <Select label="PNG scale" options={scales.to_vec()} value={scale.to_string()}
                        on_change={set_scale} />
                </Row>
                <Row title="TikZ" product={Product::Format(Format::Tikz)} {formula}>
                    { "For LaTeX's automata library." }
                </Row>
                <Row title="Embed" product={Product::Embed} {formula}>{ "A runnable view for a course page." }</Row>
            </ul>
            if has_solution {
                <h3>{ "The worked solution in the open tab" }</h3>
                <ul class="formats">
                    <Row title="LaTeX" product={Product::Solution(Markup::Latex)}>
                        { "Tables, steps and diagrams; for pdflatex." }
                    </Row>
                    <Row title="Markdown" product={Product::Solution(Markup::Markdown)}>
                        { "With Mermaid diagrams." }
                    </Row>
                    <li>
                        <strong>{ "Print view" }</strong>
                        <span class="muted">{ "A clean page to print or save as PDF." }</span>
                        <Button class="small" label="Show the print view" action={Action::from(ExportAction::Print)}>
                            { "Show" }
                        </Button>
                    </li>
                </ul>
            }
            <h3>{ "A file" }</h3>
            <ul class="formats">
                for (format, title, help) in files {
                    <Row {title} product={Product::Format(format)} {formula}>{ help }</Row>
                }
            </ul>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    title: AttrValue,
    product: Product,
    #[prop_or_default]
    formula: Option<AttrValue>,
    children: Html,
}

#[component]
fn Row(RowProps { title, product, formula, children }: &RowProps) -> Html {
    let formula = formula.as_deref().map(String::from);
    let download = Action::from(ExportAction::Download { product: product.clone(), formula: formula.clone() });
    let copy = Action::from(ExportAction::Copy { product: product.clone(), formula });
    html! {
        <li>
            <strong>{ title }</strong>
            <span class="muted">{ children }</span>
            <Button class="small" label={format!("Download {title}")} action={download}>{ "Download" }</Button>
            <Button class="small" label={format!("Copy {title}")} action={copy}>{ "Copy" }</Button>
        </li>
    }
}
