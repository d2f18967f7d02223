//! The LaTeX commands that we know.

use crate::text::character_named;

/// What a command does that stands for no character.
#[derive(Clone, Copy)]
pub(super) enum Effect {
    /// It becomes this text, and so many arguments go with it.
    Becomes(&'static str, usize),
    /// So many arguments go, and the next stays between these texts.
    Wraps(usize, &'static str, &'static str),
    Gap,
    Begin,
    End,
    /// `\char34`.
    Code,
}

pub(super) fn effect(name: &str) -> Option<Effect> {
    Some(match name {
        "left" | "right" | "middle" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "bigr" | "Bigl" | "Bigr" | "tt"
        | "bf" | "it" | "rm" | "sf" | "itshape" | "ttfamily" | "bfseries" | "tiny" | "scriptsize" | "footnotesize"
        | "small" | "normalsize" | "large" | "Large" | "LARGE" | "huge" | "Huge" | "textstyle"
        | "scriptscriptstyle" | "displaystyle" | "scriptstyle" | "centering" | "noindent" | "item" | "hline"
        | "toprule" | "midrule" | "bottomrule" | "nonumber" | "notag" | "maketitle" | "medskip" | "bigskip"
        | "smallskip" | "par" | "strut" | "fi" | "ifdefined" | "Umathchar" => Effect::Becomes("", 0),
        "label" | "cline" | "cmidrule" | "color" | "cellcolor" | "rowcolor" | "vspace" | "phantom" | "hphantom"
        | "tag" | "documentclass" | "usepackage" | "usetikzlibrary" | "else" => Effect::Becomes("", 1),
        "hspace" => Effect::Becomes(" ", 1),
        "space" | "enspace" | "thinspace" => Effect::Becomes(" ", 0),
        "bmod" | "mod" => Effect::Becomes(" mod ", 0),
        "pmod" => Effect::Becomes(" pmod ", 0),
        "text" | "textrm" | "texttt" | "textbf" | "textit" | "textsf" | "textsc" | "textnormal" | "emph"
        | "underline" | "mbox" | "mathrm" | "mathtt" | "mathbf" | "mathit" | "mathsf" | "mathbb" | "mathcal"
        | "boldsymbol" | "bm" | "operatorname" | "ensuremath" | "displaylines" | "shortstack" | "caption" => {
            Effect::Wraps(0, "", "")
        }
        "section" | "subsection" | "subsubsection" | "paragraph" => Effect::Wraps(0, "# ", ""),
        "textcolor" => Effect::Wraps(1, "", ""),
        "multicolumn" | "multirow" => Effect::Wraps(2, "", ""),
        "set" | "Set" | "setof" | "braces" | "brc" => Effect::Wraps(0, "{", "}"),
        "abs" | "card" | "len" | "length" => Effect::Wraps(0, "|", "|"),
        "xrightarrow" => Effect::Wraps(0, " --", "--> "),
        "quad" | "qquad" => Effect::Gap,
        "begin" => Effect::Begin,
        "end" => Effect::End,
        "char" => Effect::Code,
        _ => return None,
    })
}

/// The letters at the start of what follows a backslash.
pub fn command_name(text: &str) -> &str {
    &text[..text.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(text.len())]
}

pub(super) fn is_known(name: &str) -> bool {
    character_named(name).is_some() || effect(name).is_some()
}
