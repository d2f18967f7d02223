//! Where a document names its own items.

use std::rc::Rc;

use crate::text::unquote;
use crate::{Content, Document, Item, Kind, Setting, Written};

/// Makes everything that refers to an item use another name.
pub fn redirect(document: &mut Document, old: &str, new: &str) {
    for item in &mut document.items {
        if let Content::Written(Written { kind: Kind::Formula, text, .. }) = &mut item.content {
            *text = renamed_in(text, old, new);
        }
        for name in item.exercise.iter_mut().flat_map(|exercise| Rc::make_mut(exercise).names_mut()) {
            if name == old {
                *name = new.into();
            }
        }
    }
    for setting in [Setting::Other, Setting::Against] {
        if document.view.settings.get(setting) == old {
            document.view.settings.set(setting, new);
        }
    }
}

/// Leaves alone what is quoted, and the names of operations and of symbols.
fn renamed_in(formula: &str, old: &str, new: &str) -> String {
    let mut result = String::new();
    let mut rest = formula;
    while let Some(first) = rest.chars().next() {
        let name = rest.find(|next| !Item::is_name_character(next)).unwrap_or(rest.len());
        let (token, after) =
            rest.split_at(unquote(rest).map_or(name.max(first.len_utf8()), |(_, after)| rest.len() - after.len()));
        let is_reference = token == old && !result.ends_with('#') && !after.trim_start().starts_with(['(', '=']);
        result += if is_reference { new } else { token };
        rest = after;
    }
    result
}
