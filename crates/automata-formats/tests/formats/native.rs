//! Our JSON and links.

use automata_document::{Content, Document, Id, Ids, json, limits, link};
use automata_notation::Kind;

use super::{assert_refused, read};

fn with_edge(edge: &str) -> String {
    format!(
        r#"{{"format":"automata-workbench","version":1,"items":[{{"name":"A","content":{{"automaton":{{"states":[{{"name":"p"}}],"edges":[{edge}]}}}}}}]}}"#
    )
}

#[test]
fn unsound_documents_are_refused() {
    let sound = with_edge(r#"{"from":0,"to":0,"words":[["a"]]}"#);
    assert_eq!(read(&sound).names(), ["p"]);
    assert_refused(with_edge(r#"{"from":0,"to":1,"words":[[]]}"#), "edge 0 names state 1");
    assert_refused(with_edge(r#"{"from":0,"to":0,"words":[]}"#), "no words");
    assert_refused(with_edge(r#"{"from":0,"to":0,"words":[[""]]}"#), "empty name");
    assert_refused(with_edge(r#"{"from":0,"to":0,"words":[[]],"colour":1}"#), "unknown field `colour`");
    assert_refused(sound.replace(":1,", ":4,"), "newer release");
    assert_refused(sound.replace(r#""name":"A","#, r#""name":"A","exercise":{"points":2},"#), "says version 1");
    assert_refused(&sound[..60], "cut short");
    assert_refused(format!("{{\"format\":{}", "[".repeat(100_000)), "JSON");
}

#[test]
fn every_cut_and_every_changed_character_of_a_link_is_found() {
    let document = Document::of(Content::written(Kind::Regex, "(a|b)*abb"));
    let fragment = link::encode(&document).unwrap();
    for end in 4..fragment.len() {
        assert_refused(format!("https://example.org/#{}", &fragment[..end]), "cut or damaged");
        let other = if fragment.as_bytes()[end] == b'x' { "y" } else { "x" };
        let changed = link::decode(&format!("{}{other}{}", &fragment[..end], &fragment[end + 1..]));
        assert!(changed.is_err() || changed == Ok(document.clone()));
    }
    assert_eq!(read(format!("<https://example.org/#{}\n  {}>.", &fragment[..20], &fragment[20..])).document, document);
    for message in
        ["{};", "“{}”!", "[mine]({})", "Look, here: {} (thanks)", "{}?utm_source=chat&x=1", "{}#section", "{}%20"]
    {
        let link = format!("https://example.org/?fbclid=1#{fragment}");
        assert_eq!(read(message.replace("{}", &link)).document, document, "{message}");
    }
    assert_eq!(
        read(format!("https://safe.example/?url=https%3A%2F%2Fexample.org%2F%23{fragment}&data=5")).document,
        document
    );
    assert_refused("https://example.org/#aw4.AAAA", "newer release");
    assert_refused("https://example.org/", "holds no document");
}

#[test]
fn a_link_that_inflates_too_far_is_refused() {
    use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
    let bomb = [vec![0; 4], miniz_oxide::deflate::compress_to_vec(&vec![b' '; limits::LINK_BYTES + 9], 1)].concat();
    assert_refused(format!("aw1.{}", BASE64_URL_SAFE_NO_PAD.encode(bomb)), "limit of 16 MB");
}

fn as_json(text: &str) -> serde_json::Value {
    serde_json::from_str(text).unwrap()
}

/// Holds that a document has all of an older file's items and title, and stays the same once it is written.
fn assert_whole(document: &Document, stored: &str) {
    let (mut written, stored) = (as_json(&json::write(document)), as_json(stored));
    let exercises = written["items"].as_array_mut().unwrap().iter_mut().filter_map(|item| item.get_mut("exercise"));
    let ids: Vec<_> = exercises.map(|exercise| exercise.as_object_mut().unwrap().remove("id").unwrap()).collect();
    assert_eq!((&written["items"], &written["title"]), (&stored["items"], &stored["title"]));
    assert_eq!(
        (&written["view"]["item"], &written["view"]["panel"]),
        (&stored["view"]["item"], &stored["view"]["panel"])
    );
    assert_eq!(document.parts().iter().map(|part| part.exercise.id.as_str()).collect::<Vec<_>>(), ids);
    assert_eq!(link::decode(&link::encode(document).unwrap()).unwrap(), *document);
}

/// What version 1 stored. These files never change: every later release must open them, whole.
#[test]
fn frozen_samples_open_whole() {
    let stored = include_str!("../../../../tests/fixtures/version-1/document.json");
    let autosave = include_str!("../../../../tests/fixtures/version-1/autosave.txt").split_once('\n').unwrap().1;
    for sample in [stored, include_str!("../../../../tests/fixtures/version-1/link.txt"), autosave] {
        let document = read(sample).document;
        assert_whole(&document, stored);
        assert_eq!(as_json(&json::write(&document))["view"], as_json(stored)["view"]);
    }
}

/// What version 2 stored. These files never change either.
#[test]
fn frozen_samples_of_version_2_open_whole() {
    let samples = [
        include_str!("../../../../tests/fixtures/version-2/sheet.json"),
        include_str!("../../../../tests/fixtures/version-2/hand-in.json"),
    ];
    for stored in samples {
        assert_whole(&read(stored).document, stored);
    }
    let linked = read(include_str!("../../../../tests/fixtures/version-2/link.txt")).document;
    let filed = read(samples[1]).document;
    assert_eq!((&linked.items[1..], &linked.view.progress), (&filed.items[1..], &filed.view.progress));
    assert_eq!((&*filed.view.work.name, &*filed.view.work.student_id), ("=Zoë <b>", "007"));
    assert_eq!(filed.items.iter().filter(|item| filed.is_answered(item)).count(), 14);
}

/// Stored work and rulings go by these, so every release must derive the same.
#[test]
fn an_older_sheet_gets_the_same_ids_for_ever() {
    let ids = |text: &str| {
        let document = read(text).document;
        format!("{} {}", document.sheet.as_ref().unwrap().id, Id::derived(&document.sheet))
    };
    assert_eq!(
        ids(include_str!("../../../../tests/fixtures/version-2/sheet.json")),
        "~724f88ce99b962f5 ~dfc49b5f9b25ecfe"
    );
    assert_eq!(
        ids(include_str!("../../../../tests/fixtures/version-2/hand-in.json")),
        "~2f5b17f1084fa0cf ~f366ce95967c3c3d"
    );
}

/// What version 3 stores.
#[test]
fn frozen_samples_of_version_3_open_whole() {
    let hand_in = include_str!("../../../../tests/fixtures/version-3/hand-in.json");
    for stored in [include_str!("../../../../tests/fixtures/version-3/sheet.json"), hand_in] {
        assert_eq!(as_json(&json::write(&read(stored).document)), as_json(stored));
    }
    assert_eq!(read(include_str!("../../../../tests/fixtures/version-3/link.txt")).document, read(hand_in).document);
}

#[test]
fn a_sheet_must_list_each_exercise_once() {
    let with = |ids: [&str; 2], parts: &[&str]| {
        let item =
            |(name, id)| serde_json::json!({ "name": name, "content": { "automaton": {} }, "exercise": { "id": id } });
        let items: Vec<_> = ["A", "B"].into_iter().zip(ids).map(item).collect();
        let parts: Vec<_> = parts.iter().map(|id| serde_json::json!({ "exercise": id })).collect();
        let sheet = serde_json::json!({ "id": "s", "problems": [{ "id": "p", "parts": parts }] });
        serde_json::json!({ "format": "automata-workbench", "version": 3, "sheet": sheet, "items": items }).to_string()
    };
    assert_eq!(read(with(["a", "b"], &["b", "a"])).document.parts()[0].item.name, "B");
    assert_refused(with(["a", "a"], &["a"]), "item “B”: its exercise's id is not on the sheet, or is another's too");
    assert_refused(with(["a", "b"], &["a", "b", "a"]), "listed twice");
    assert_refused(with(["a", "b"], &["a", "b", "c"]), "“c”, which no exercise has");
    assert_refused(with(["a", "b"], &["a", "b"]).replace("\"version\":3", "\"version\":2"), "keys of version 3");
}

#[test]
fn a_document_without_exercises_is_still_written_as_version_1() {
    let mut document = read(include_str!("../../../../tests/fixtures/version-2/sheet.json")).document;
    assert!(link::encode(&document).unwrap().starts_with("aw3."));
    document.items.iter_mut().for_each(|item| item.exercise = None);
    document.settle_sheet(&mut Ids::with_seed(0));
    assert!(link::encode(&document).unwrap().starts_with("aw1.") && json::write(&document).contains("\"version\":1,"));
}
