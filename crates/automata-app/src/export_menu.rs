//! What the export dialog offers.

use std::rc::Rc;

use automata_document::{Operation, Panel, Setting};
use automata_messages::{Text, msg};
use automata_notation::Kind;
use automata_report::{Slot, short_name};
use automata_vocabulary::export::Format;
use automata_vocabulary::summary;

use crate::app::App;
use crate::product::{ExportChoice, Exported, LinkPurpose, Product};
use crate::protocol::Markup;
use crate::stage::Exhibit;

const FILES: [Format; 7] =
    [Format::Jff, Format::Table, Format::Csv, Format::Dot, Format::Typst, Format::Att, Format::Mata];

/// Each with its title.
pub fn sources(app: &App) -> Vec<(Text, Exported)> {
    let mut sources = vec![(msg!("menu-export-input", item = short_name(&app.editor.item().name)), Exported::Item)];
    let figure_in = |slot| match app.showing(slot)?.now {
        Exhibit::Figure(index) => Some(Rc::new(app.stage.report().figures[index].clone())),
        _ => None,
    };
    for figure in [Slot::Input, Slot::SecondInput, Slot::SecondResult].into_iter().filter_map(figure_in) {
        sources.push((figure.title.clone(), Exported::Figure(figure)));
    }
    sources.extend(result(app).map(|result| (msg!("menu-export-result"), result)));
    if app.stage.report().has_slides() {
        let step = app.stage_step();
        sources.extend([
            (msg!("menu-export-step"), Exported::Step { step, slot: Slot::Result }),
            (msg!("menu-export-steps"), Exported::Steps),
        ]);
    }
    if (app.panel().is_worked() || app.panel() == Panel::Exercise) && !app.results.report().failed {
        sources.push((msg!("menu-export-solution"), Exported::Solution));
    }
    sources.push((msg!("menu-export-document"), Exported::Document));
    sources
}

/// What the result's pane shows, or else the result that is too large for it.
pub(crate) fn result(app: &App) -> Option<Exported> {
    let report = app.stage.report();
    match app.showing(Slot::Result).map(|showing| showing.now) {
        Some(Exhibit::Figure(index)) => Some(Exported::Figure(Rc::new(report.figures[index].clone()))),
        _ => {
            let is_text = report.result_text.is_some()
                || matches!(app.panel(), Panel::Operation(Operation::Grammar | Operation::Type3));
            Some(Exported::Result { formula: report.formula.clone()?, is_text })
        }
    }
}

pub(crate) fn png_scale(app: &App) -> u32 {
    app.document().view.settings.get(Setting::PngScale).parse().unwrap_or(2).clamp(1, 8)
}

/// The commonest first.
pub fn products(app: &App, exported: &Exported) -> Vec<Product> {
    let pictures =
        vec![Product::Png { scale: png_scale(app) }, Product::Format(Format::Svg), Product::Format(Format::Tikz)];
    let (files, text) = (FILES.map(Product::Format).to_vec(), vec![Product::Format(Format::Text)]);
    let presentation = vec![Product::Embed, Product::Link(LinkPurpose::Share)];
    let is_set = app.results.summary().is_some_and(|summary| summary.kind == summary::Kind::Set);
    match exported {
        Exported::Solution => vec![Product::Solution(Markup::Latex), Product::Solution(Markup::Markdown)],
        Exported::Step { .. } => [pictures, presentation].concat(),
        Exported::Steps => [vec![Product::Beamer], presentation].concat(),
        Exported::Document => vec![Product::Format(Format::Json)],
        Exported::Figure(figure) if figure.is_sketch => pictures,
        Exported::Figure(_) => [pictures, files, vec![Product::Embed]].concat(),
        Exported::Result { is_text: true, .. } => [text, vec![Product::Format(Format::Jff)]].concat(),
        Exported::Result { is_text: false, .. } => [&files[1..], &files[..1], &pictures].concat(),
        Exported::Item if is_set => [text, vec![Product::Embed]].concat(),
        Exported::Item => {
            let is_text = matches!(app.editor.item().content.kind(), Some(Kind::Regex | Kind::Grammar | Kind::Formula));
            [pictures, files, if is_text { text } else { Vec::new() }, vec![Product::Embed]].concat()
        }
    }
}

/// In the product that was chosen so far, if it comes in that.
pub fn choice(app: &App, exported: Exported, so_far: Option<&Product>) -> ExportChoice {
    let products = products(app, &exported);
    let product = so_far.filter(|product| products.contains(product)).unwrap_or(&products[0]).clone();
    ExportChoice { exported, product }
}
