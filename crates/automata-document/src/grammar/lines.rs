//! The kinds of line in a grammar's text.

const ARROWS: [&str; 6] = ["-->", "->", "→", "::=", "⟶", "=>"];

/// A line's left and right sides, if it is a rule.
pub fn sides(line: &str) -> Option<(&str, &str)> {
    let (at, arrow) = ARROWS.iter().filter_map(|arrow| Some((line.find(arrow)?, arrow))).min_by_key(|&(at, _)| at)?;
    Some((line[..at].trim(), &line[at + arrow.len()..]))
}

pub fn is_comment(line: &str) -> bool {
    ["#", "//", "%"].iter().any(|mark| line.trim_start().starts_with(mark))
}

/// A rule without the number in front of it, as in `1. S -> a`.
pub fn unnumbered(line: &str) -> &str {
    let after = line.trim_start().trim_start_matches('(').trim_start_matches(|digit: char| digit.is_ascii_digit());
    after.strip_prefix(". ").or(after.strip_prefix(") ")).map_or(line, str::trim_start)
}

/// For a line such as `G = (V, Σ, P, A)`, `start: A` or `V = {S, A}`: the names among which the start may be.
pub fn preamble(line: &str) -> Option<Vec<&str>> {
    let (key, value) = line.split_once(['=', ':']).filter(|_| sides(line).is_none())?;
    let value = value.trim().trim_end_matches(['.', ',', ':']);
    if let Some(members) = value
        .strip_prefix(['(', '⟨', '<'])
        .and_then(|tuple| tuple.strip_suffix([')', '⟩', '>']))
        .filter(|tuple| tuple.contains(','))
    {
        // Books put the start third or last, and the rules in the other place.
        return Some(members.rsplit(',').take(2).map(str::trim).collect());
    }
    match key.trim().to_lowercase().trim_end_matches(" symbol").trim_end_matches(" variable") {
        "start" | "s" | "axiom" => Some(vec![value]),
        "v" | "n" | "t" | "σ" | "variables" | "terminals" if value.starts_with('{') => Some(Vec::new()),
        "p" | "r" | "rules" | "productions" if value.is_empty() => Some(Vec::new()),
        _ => None,
    }
}
