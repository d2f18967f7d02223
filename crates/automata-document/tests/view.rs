//! The view, and the keys that version 1 stores it under.

use automata_document::{Content, Document, Operation, Panel, PracticeChange, Setting, json};
use automata_notation::Kind;
use serde_json::{Value, json};

const SAMPLE: &str = include_str!("../../../tests/fixtures/version-1/progress.json");
const DET: Panel = Panel::Operation(Operation::Det);

fn stored(document: &Document) -> Value {
    serde_json::from_str(&json::write(document)).unwrap()
}

fn with_view(view: &Value) -> Document {
    let mut file: Value = serde_json::from_str(SAMPLE).unwrap();
    file["view"] = view.clone();
    json::read(&file.to_string()).unwrap()
}

#[test]
fn the_frozen_sample_of_progress_opens_whole() {
    let document = json::read(SAMPLE).unwrap();
    assert_eq!((json::read(&json::write(&document)).unwrap(), &*document.view.work.name), (document.clone(), "Ada"));
    let progress = &document.view.progress;
    let open = progress.practice("A", DET).unwrap();
    assert!(open.is_on && progress.is_solved("E1") && !progress.is_solved("A"));
    assert_eq!((open.answers["start"].as_str(), open.hints["0.0"], open.focus.as_deref()), ("q0", 1, Some("0.0")));
    assert_eq!(progress.practice("E1", Operation::Nerode.into()).unwrap().answers["0.1"], "=");
    let settings = [(Setting::Seed, "2"), (Setting::ProblemSize, "3"), (Setting::Construction, "ilieyu")];
    assert_eq!(document.view.settings, settings.into_iter().collect());
}

#[test]
fn answers_are_written_as_data_and_not_among_the_settings() {
    let file = stored(&json::read(SAMPLE).unwrap());
    assert_eq!(file["progress"]["A"]["panels"]["det"]["answers"]["start"], "q0");
    assert_eq!(file["view"]["settings"], json!({ "construction": "ilieyu", "seed": "2", "size": "3" }));
}

#[test]
fn every_released_key_is_a_setting() {
    let released = "word other row column pair look-up checked mark call order nerode compare png-scale pumping \
        images hide-trap first-word second-word prefixes suffixes family pumped-word times game-word p u v count longest witness size seed";
    let keys: Vec<&str> = released.split_whitespace().collect();
    let view = json!({ "settings": keys.iter().map(|&key| (key, key)).collect::<Value>() });
    let document = with_view(&view);
    for key in keys {
        let setting = Setting::all().find(|setting| setting.key() == key).expect(key);
        assert_eq!(document.view.settings.get(setting), key);
    }
    assert_eq!(stored(&document)["view"], view);
}

#[test]
fn every_released_panel_keeps_its_name() {
    let released = "run det min compare nerode diagnose empty universal finite included isomorphic \
        bisimilar minimal unambiguous list table pumping rmeps complete reachable trim powerset \
        brzozowski bisim annotate deannotate union beside intersect difference xor complement concat \
        star reverse shuffle residual hom invhom regex grammar automaton thompson glushkov \
        antimirov ilieyu derivatives sizes steps exercise teach grade";
    for name in released.split_whitespace() {
        let view = json!({ "panel": name });
        assert_eq!(stored(&with_view(&view))["view"], view);
    }
}

#[test]
fn what_is_not_understood_is_kept_and_has_no_effect() {
    let view = json!({ "settings": {
        "colour": "red", "practice": "later", "try:hint:0": "many", "try:focus": "0", "solved:A": "no",
        "aside A": "x", "aside A dance try:0": "x", "aside A det colour": "x",
    } });
    let document = with_view(&view);
    assert_eq!(document.view.progress, Default::default());
    assert_eq!(stored(&document)["view"], view);
}

#[test]
fn a_panel_that_the_item_lacks_gives_way_to_run() {
    for name in ["", "dance", "steps", "exercise"] {
        assert_eq!(with_view(&json!({ "panel": name })).panel(), Panel::RUN);
    }
    let mut formula = Document::of(Content::written(Kind::Formula, "det(B)"));
    formula.view.panel = Some(Panel::Steps);
    assert_eq!(formula.panel(), Panel::Steps);
}

#[test]
fn progress_follows_a_rename_and_a_changed_item_is_no_longer_solved() {
    let mut document = json::read(SAMPLE).unwrap();
    let before = document.items.clone();
    document.items[0].name = "B".into();
    document.items[1].content = Content::written(Kind::Regex, "b");
    let progress = &mut document.view.progress;
    progress.follow(&before, &document.items);
    assert!(progress.practice("A", DET).is_none() && progress.practice("B", DET).is_some());
    assert!(!progress.is_solved("E1"));
}

#[test]
fn hints_are_no_answers() {
    let before = json::read(SAMPLE).unwrap().view.progress;
    let mut progress = before.clone();
    progress.practice_mut("A", DET).apply(PracticeChange::Hint { cell: "start".into(), count: 1 });
    assert!(progress.has_same_answers(&before));
    progress.practice_mut("A", DET).apply(PracticeChange::Answer { cell: "start".into(), text: String::new() });
    assert!(!progress.has_same_answers(&before));
}

#[test]
fn a_document_with_progress_can_be_a_message() {
    let document = json::read(SAMPLE).unwrap();
    assert_eq!(serde_json::from_str::<Document>(&serde_json::to_string(&document).unwrap()).unwrap(), document);
}

#[test]
fn practice_on_a_regex_keeps_the_automaton_that_it_was_done_on() {
    let stored = |settings: &str| {
        let item = r#"{"name":"R","content":{"written":{"kind":"regex","text":"a*b"}}}"#;
        format!(
            r#"{{"format":"automata-workbench","version":1,"items":[{item}],"view":{{"panel":"det","settings":{{{settings}}}}}}}"#
        )
    };
    let construction =
        |document: &automata_document::Document| document.view.settings.get(Setting::Construction).to_owned();
    assert_eq!(construction(&json::read(&stored(r#""try:start":"q0""#)).unwrap()), "ilieyu");
    assert_eq!(construction(&json::read(&stored(r#""word":"ab""#)).unwrap()), "");
    let today = stored(r#""construction":"usual","try:start":"q0""#);
    assert_eq!(construction(&json::read(&today).unwrap()), "");
    assert_eq!(construction(&json::read(&json::write(&json::read(&today).unwrap())).unwrap()), "");
}
