//! A worked solution as Markdown. Diagrams are Mermaid, which GitHub, GitLab and most editors draw.

use std::fmt::Write;

use automata_document::{Notation, label};

use crate::prose::bare;
use crate::{Body, Cell, Figure, Report, Table};

fn text(prose: &str) -> String {
    let mut escaped = String::new();
    for character in bare(prose).chars() {
        match character {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '~' | '$' | '!' => escaped.extend(['\\', character]),
            '-' | '+' | '=' if escaped.is_empty() => escaped.extend(['\\', character]),
            _ if character.is_control() => escaped.push(' '),
            _ => escaped.push(character),
        }
    }
    escaped
}

fn table(table: &Table) -> String {
    let width = table.rows.iter().chain([&table.header]).map(Vec::len).max().unwrap_or(1);
    let row = |cells: &Vec<Cell>| {
        (0..width)
            .map(|column| format!("| {} ", cells.get(column).map(|cell| text(&cell.text)).unwrap_or_default()))
            .collect::<String>()
            + "|\n"
    };
    format!("{}{}|\n{}", row(&table.header), "|---".repeat(width), table.rows.iter().map(row).collect::<String>())
}

pub(crate) fn plot_table(across: &str, up: &str, values: &[usize]) -> Table {
    let mut table =
        Table::new(std::iter::once(across.to_owned()).chain((0..values.len()).map(|index| index.to_string())));
    table.row(std::iter::once(up.to_owned()).chain(values.iter().map(usize::to_string)));
    table
}

fn diagram(figure: &Figure, notation: Notation) -> String {
    // Mermaid's own escape is #code; and it reads HTML and Markdown in labels.
    let quoted = |text: &str| {
        let one = |next: char| {
            if next.is_alphanumeric() || " ,{}".contains(next) || !next.is_ascii() {
                next.to_string()
            } else {
                format!("#{};", next as u32)
            }
        };
        format!("\"{}\"", if text.is_empty() { " ".into() } else { text.chars().map(one).collect::<String>() })
    };
    let mut out = String::from("```mermaid\nflowchart LR\n");
    for (number, state) in figure.drawing.states.iter().enumerate() {
        let rings = if state.accepting { 3 } else { 2 };
        _ = writeln!(out, "  s{number}{}{}{}", "(".repeat(rings), quoted(&state.name), ")".repeat(rings));
        if state.initial {
            _ = writeln!(out, "  start{number}[\" \"] --> s{number}\n  style start{number} fill:none,stroke:none");
        }
    }
    let long = figure.drawing.long_symbols();
    for edge in &figure.drawing.edges {
        let label = if figure.is_sketch {
            edge.words.concat().concat()
        } else {
            label::print(&edge.words, &long, notation.empty_word)
        };
        _ = writeln!(out, "  s{} -->|{}| s{}", edge.from, quoted(&label), edge.to);
    }
    out + "```\n"
}

pub fn document(report: &Report, notation: Notation) -> String {
    let mut parts = vec![format!("# {}\n", text(&report.headline))];
    parts.extend(report.blocks.iter().filter_map(|block| match &block.body {
        Body::Heading(heading) => Some(format!("## {}\n", text(heading))),
        Body::Sentence(sentence) | Body::Aside(sentence) => Some(text(sentence) + "\n"),
        Body::Callout(lines) => {
            Some(lines.iter().map(|(line, _)| format!("> {}\n", text(line))).collect::<Vec<_>>().join(">\n"))
        }
        Body::Table(cells) => Some(table(cells)),
        Body::Figure(index) => Some(format!(
            "**{}**\n\n{}",
            text(&report.figures[*index].title),
            diagram(&report.figures[*index], notation)
        )),
        Body::Stepper => {
            Some((1..).zip(&report.steps).map(|(number, step)| format!("{number}. {}\n", text(&step.text))).collect())
        }
        Body::Plot { across, up, values } => Some(table(&plot_table(across, up, values))),
        Body::Controls(_) | Body::Tape(_) => None,
    }));
    parts.join("\n")
}
