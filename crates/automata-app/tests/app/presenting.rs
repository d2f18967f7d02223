//! Presenting the steps, and the ways in which a step leaves the page.

use automata_app::{
    Action, Dialog, Effect, ExportAction, ExportChoice, Exported, LinkPurpose, Product, ResultAction, presenting_key,
};
use automata_document::{Operation, Panel, Setting};
use automata_editor::{Command, Edit, Event};
use automata_notation::Kind;
use automata_report::Slot;
use automata_vocabulary::export::Format;

use crate::tab::Tab;

fn press(tab: &mut Tab, key: &str) -> usize {
    let action = presenting_key(&tab.app, key, false).unwrap();
    tab.act(action).app.results().step()
}

fn exported(tab: &mut Tab, exported: Exported, product: Product) -> String {
    tab.act(ExportAction::Download(ExportChoice { exported, product })).download().1.into()
}

#[test]
fn a_presentation_starts_at_the_beginning_and_changes_nothing() {
    let mut tab = Tab::new();
    let before = tab.act(Action::Present(true)).app.document().clone();
    assert_eq!((tab.app.results().step(), tab.requests.last()), (0, Some(&Effect::FullScreen(true))));
    let keys = ["PageUp", "PageDown", " ", "ArrowRight", "ArrowUp", "End", "ArrowDown", "Home"];
    assert_eq!(keys.map(|key| press(&mut tab, key)), [0, 1, 2, 3, 2, 5, 5, 0]);
    tab.act(Event::Command(Command::AddState));
    press(&mut tab, "Escape");
    assert_eq!((tab.app.document(), tab.requests.last()), (&before, Some(&Effect::FullScreen(false))));
    assert!(tab.app.editor().is_editable());
}

#[test]
fn a_result_is_not_shown_before_a_step_speaks_of_it() {
    let mut tab = Tab::new();
    tab.act(Edit::AddItems(vec![tab.item().content.clone()]));
    tab.act(Action::open_panel(Operation::Residual)).act(Action::set(Setting::Word, "ab")).act(Action::Present(true));
    assert!(tab.app.showing(Slot::Result).is_none());
    press(&mut tab, "End");
    assert!(!tab.app.showing(Slot::Result).unwrap().is_to_come);
}

#[test]
fn a_link_holds_the_step_and_the_presentation_but_saved_work_does_not() {
    let mut tab = Tab::new();
    let link = tab.act(ResultAction::GoToStep(2)).link(LinkPurpose::Share);
    let mut reader = Tab::visit(&Default::default(), &link);
    assert_eq!((reader.app.results().step(), reader.app.stage().is_presented()), (2, false));
    assert_eq!(reader.retitle("Mine").reload().app.results().step(), 5);

    let link = tab.act(Action::Present(true)).act(ResultAction::GoToStep(3)).link(LinkPurpose::Share);
    let mut reader = Tab::visit(&Default::default(), &link);
    assert_eq!((reader.app.results().step(), reader.app.stage().is_presented()), (3, true));
    assert!(!reader.act(automata_app::DocumentAction::New).app.stage().is_presented());
}

#[test]
fn a_tab_without_steps_cannot_be_presented() {
    let mut tab = Tab::new();
    tab.act(Action::open_panel(Operation::Table)).act(Action::Present(true));
    assert!(!tab.app.stage().is_presented() && tab.toasts()[0].contains("no steps"));
}

#[test]
fn an_embed_presents_its_operation_with_only_the_items_that_it_needs() {
    let mut tab = Tab::new();
    tab.add(Kind::Regex, "the*solution").add(Kind::Regex, "b*").add(Kind::Formula, "star(S)").act(Edit::OpenItem(0));
    tab.act(Action::open_panel(Operation::Union)).act(Action::set(Setting::Other, "B"));
    let frame = exported(&mut tab, Exported::Step { step: 1, slot: Slot::Result }, Product::Embed);
    let mut embedded = Tab::visit(&Default::default(), frame.split('"').nth(1).unwrap());
    assert_eq!((embedded.item_names(), embedded.headline()), (vec!["A", "S", "B"], tab.headline()));
    assert_eq!(press(&mut embedded, "Escape"), 1);
    assert!(embedded.app.stage().is_presented() && embedded.app.showing(Slot::Result).is_some());

    let frame = exported(&mut tab, Exported::Item, Product::Embed);
    assert_eq!(Tab::visit(&Default::default(), frame.split('"').nth(1).unwrap()).app.panel(), Panel::RUN);
}

#[test]
fn a_steps_figure_and_its_frame_have_only_what_has_been_built() {
    let mut tab = Tab::new();
    let mut picture = |step, slot| exported(&mut tab, Exported::Step { step, slot }, Product::Format(Format::Svg));
    assert_eq!([0, 1, 5].map(|step| picture(step, Slot::Result).matches("data-state").count()), [1, 2, 4]);
    assert_eq!(picture(2, Slot::Input).matches("class=\"ring\"").count(), 2);

    let slides = exported(&mut tab, Exported::Steps, Product::Beamer);
    let frames: Vec<&str> = slides.split("\\begin{frame}").skip(1).collect();
    let states: Vec<usize> = frames.iter().map(|frame| frame.matches("\\node[state").count()).collect();
    assert_eq!(states, [1, 2, 4, 4, 4, 4].map(|of_dfa| 3 + of_dfa));
    assert_eq!(frames.iter().position(|frame| frame.contains("4 states")), Some(5));
    assert!(matches!(
        tab.act(ExportAction::Offer(Some(Exported::Steps))).app.screen().dialog(),
        Some(Dialog::Export(_, Some(_)))
    ));
}

#[test]
#[ignore = "needs pdflatex"]
fn the_frames_of_every_example_compile_and_fit() {
    let mut tab = Tab::new();
    let mut documents = Vec::new();
    for example in 0..automata_vocabulary::gallery::EXAMPLES.len() {
        if tab.act(automata_app::DocumentAction::Example(example)).app.results().report().has_slides() {
            documents.push(exported(&mut tab, Exported::Steps, Product::Beamer));
        }
    }
    assert!(documents.len() > 15);
    // As one document, which is much faster.
    let parts = || documents.iter().map(|text| text.split_once("\\begin{document}").unwrap());
    let preamble = parts().map(|(preamble, _)| preamble).max_by_key(|preamble| preamble.len()).unwrap();
    let frames: String = parts().map(|(_, body)| body.replace("\\end{document}", "")).collect();
    let scratch = tempfile::tempdir().unwrap();
    let folder = std::env::var_os("KEEP_OUTPUT").map_or_else(|| scratch.path().to_owned(), Into::into);
    std::fs::write(folder.join("slides.tex"), format!("{preamble}\\begin{{document}}{frames}\\end{{document}}"))
        .unwrap();
    let mut pdflatex = std::process::Command::new("pdflatex");
    pdflatex.args(["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "slides.tex"]).current_dir(folder);
    let log = String::from_utf8_lossy(&pdflatex.output().unwrap().stdout).into_owned();
    assert!(log.contains("Output written") && !log.contains("Overfull"), "{log}");
}
