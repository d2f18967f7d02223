use std::fmt::Write;

use automata_document::text::escape_markup;
use yew::Html;

use crate::widgets::{element, with};

/// Values against 0, 1, 2, …, as a line with dots.
pub(super) fn plot(across: &str, up: &str, values: &[usize]) -> Html {
    let (last, highest) = (values.len().saturating_sub(1).max(1), values.iter().copied().max().unwrap_or(0) + 1);
    let (x, y) = (|index: usize| 48 + index * 420 / last, |value: usize| 190 - value * 176 / highest);
    let mut svg = String::from(r#"<svg viewBox="0 0 490 236" aria-hidden="true">"#);
    for value in (0..=highest).step_by(highest.div_ceil(6)) {
        _ = write!(
            svg,
            r#"<path class="rule" d="M48 {0}H468"/><text x="40" y="{0}" dy="4" text-anchor="end">{value}</text>"#,
            y(value)
        );
    }
    for index in (0..=last).step_by(last.div_ceil(12)) {
        _ = write!(svg, r#"<text x="{}" y="208" text-anchor="middle">{index}</text>"#, x(index));
    }
    let points: Vec<(usize, usize)> = values.iter().enumerate().map(|(index, &value)| (x(index), y(value))).collect();
    _ = write!(svg, r#"<polyline points="{}"/>"#, points.iter().map(|(x, y)| format!("{x},{y} ")).collect::<String>());
    points.iter().for_each(|(x, y)| _ = write!(svg, r#"<circle cx="{x}" cy="{y}" r="3.5"/>"#));
    let (across_text, up_text) = (escape_markup(across), escape_markup(up));
    _ = write!(
        svg,
        r#"<text x="258" y="230" text-anchor="middle">{across_text}</text><text transform="translate(12 102) rotate(-90)" text-anchor="middle">{up_text}</text></svg>"#
    );
    let listed: Vec<String> = values.iter().map(usize::to_string).collect();
    with(
        with(element("div", "plot", vec![Html::from_html_unchecked(svg.into())]), "role", "img"),
        "aria-label",
        &format!("{up} by {across}, from 0: {}", listed.join(", ")),
    )
}
