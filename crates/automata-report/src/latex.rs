//! A worked solution as a LaTeX document.

use std::fmt::Write;

use automata_diagram::{latex, tikz};
use automata_document::Notation;

use crate::prose::{Span, spans};
use crate::{Body, Cell, Report, Table};

/// TeX cannot hold a table of any size in one box.
const ROWS_IN_A_BOX: usize = 36;
const FIT: &str = r"\newcommand{\fit}[1]{\par\begin{center}\sbox0{#1}\ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0>.9\textheight\sbox0{\resizebox*{!}{.9\textheight}{\usebox0}}\fi\usebox0\end{center}}";

fn text(prose: &str) -> String {
    let span = |span| match span {
        Span::Plain(text) => latex::prose(text),
        Span::Math("") | Span::Name("") => String::new(),
        // A long expression needs places to break.
        Span::Math(text) => {
            format!("${}$", latex::math(text).replace('|', if text.len() > 40 { r"|\allowbreak " } else { "|" }))
        }
        Span::Name(text) => format!("${}$", latex::name(text)),
    };
    spans(prose).map(span).collect()
}

fn table(table: &Table) -> String {
    let width = table.rows.iter().chain([&table.header]).map(Vec::len).max().unwrap_or(1).max(1);
    let row = |cells: &[Cell]| {
        let cell = |cell: &Cell| {
            if cell.faint { format!("\\textcolor{{gray}}{{{}}}", text(&cell.text)) } else { text(&cell.text) }
        };
        // The braces keep a row's first * or [ from being read as part of the \\ before it.
        format!("  {{}}{} \\\\\n", cells.iter().map(cell).collect::<Vec<_>>().join(" & "))
    };
    let boxes = table.rows.chunks(ROWS_IN_A_BOX).map(|rows| {
        let body: String = rows.iter().map(|cells| row(cells)).collect();
        let parts = if table.triangular { [body, row(&table.header)] } else { [row(&table.header), body] };
        format!(
            "\\fit{{\\begin{{tabular}}{{l|{}}}\n{}\\end{{tabular}}}}\n",
            "c".repeat(width - 1),
            parts.join("  \\hline\n")
        )
    });
    boxes.collect()
}

pub fn document(report: &Report, notation: Notation) -> String {
    let mut out = format!(
        "\\documentclass{{article}}\n\\usepackage[margin=2.5cm]{{geometry}}\n\\usepackage{{graphicx, tikz}}\n{}\n\
         % Centres a table or picture, and shrinks it if the page is too small.\n{FIT}\n\
         \\setlength{{\\parindent}}{{0pt}}\\setlength{{\\parskip}}{{1ex}}\\sloppy\n\\begin{{document}}\n\\section*{{{}}}\n\n",
        tikz::LIBRARIES,
        text(&report.headline)
    );
    for block in &report.blocks {
        _ = match &block.body {
            Body::Heading(heading) => writeln!(out, "\\subsection*{{{}}}", text(heading)),
            Body::Sentence(sentence) | Body::Aside(sentence) => writeln!(out, "{}\n", text(sentence)),
            Body::Callout(lines) => writeln!(
                out,
                "\\begin{{quote}}\n{}\n\\end{{quote}}",
                lines.iter().map(|(line, _)| text(line)).collect::<Vec<_>>().join("\\par\n")
            ),
            Body::Table(cells) => writeln!(out, "{}", table(cells)),
            Body::Figure(index) => {
                let figure = &report.figures[*index];
                let picture = tikz::picture(&figure.scene(notation), &report.classes(*index));
                writeln!(
                    out,
                    "\\begin{{minipage}}{{\\linewidth}}\\textbf{{{}}}\n\\fit{{{}}}\n\\end{{minipage}}\n",
                    text(&figure.title),
                    picture.trim_end()
                )
            }
            Body::Stepper if !report.steps.is_empty() => {
                let items: String =
                    report.steps.iter().map(|step| format!("  \\item{{}}{}\n", text(&step.text))).collect();
                writeln!(out, "\\begin{{enumerate}}\\setlength{{\\itemsep}}{{0pt}}\n{items}\\end{{enumerate}}\n")
            }
            Body::Plot { across, up, values } => {
                writeln!(out, "{}", table(&crate::markdown::plot_table(across, up, values)))
            }
            Body::Stepper | Body::Controls(_) | Body::Tape(_) => Ok(()),
        };
    }
    out + "\\end{document}\n"
}
