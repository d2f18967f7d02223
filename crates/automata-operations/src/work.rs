//! The function behind each operation.

use automata_document::Operation;
use automata_document::text::excerpt;
use automata_report::Writer;

use crate::call::Call;
use crate::constructions::{
    boolean, determinize, elimination, from_regex, grammar, joining, mapping, minimize, reshape,
};
use crate::panels::{compare, diagnose, nerode, pumping, questions, run, structure};
use crate::{Error, ErrorKind, Result, Value, catalogue};

/// Gives its result, and writes its steps if there is a writer.
pub(crate) type Construction = fn(&Call, Option<&mut Writer>) -> Result<Value>;
pub(crate) type Question = fn(&Call, &mut Writer) -> Result<()>;

#[derive(Clone, Copy)]
pub(crate) enum Work {
    Builds(Construction),
    Answers(Question),
}

pub(crate) fn work(operation: Operation) -> Work {
    use Work::{Answers, Builds};

    match operation {
        Operation::Run => Answers(run::run),
        Operation::Det => Builds(determinize::det),
        Operation::Min => Builds(minimize::min),
        Operation::Compare => Answers(compare::compare),
        Operation::Nerode => Answers(nerode::nerode),
        Operation::Diagnose => Answers(diagnose::diagnose),
        Operation::Empty => Answers(questions::empty),
        Operation::Universal => Answers(questions::universal),
        Operation::Finite => Answers(questions::finite),
        Operation::Included => Answers(questions::included),
        Operation::Isomorphic => Answers(structure::isomorphic),
        Operation::Bisimilar => Answers(structure::bisimilar),
        Operation::Minimal => Answers(structure::minimal),
        Operation::Unambiguous => Answers(questions::unambiguous),
        Operation::List => Answers(questions::list),
        Operation::Table => Answers(questions::table),
        Operation::Pumping => Answers(pumping::pumping),
        Operation::RmEps => Builds(reshape::rmeps),
        Operation::Complete => Builds(reshape::complete),
        Operation::Reachable => Builds(reshape::reachable),
        Operation::Trim => Builds(reshape::trim),
        Operation::Powerset => Builds(determinize::powerset),
        Operation::Brzozowski => Builds(determinize::brzozowski),
        Operation::Bisim => Builds(reshape::bisim),
        Operation::Annotate => Builds(mapping::annotate),
        Operation::Deannotate => Builds(mapping::deannotate),
        Operation::Union => Builds(boolean::union),
        Operation::Beside => Builds(joining::beside),
        Operation::Intersect => Builds(boolean::intersect),
        Operation::Difference => Builds(boolean::difference),
        Operation::Xor => Builds(boolean::xor),
        Operation::Complement => Builds(boolean::complement),
        Operation::Concat => Builds(joining::concat),
        Operation::Star => Builds(joining::star),
        Operation::Reverse => Builds(joining::reverse),
        Operation::Shuffle => Builds(boolean::shuffle),
        Operation::Residual => Builds(mapping::residual),
        Operation::Hom => Builds(mapping::hom),
        Operation::InvHom => Builds(mapping::invhom),
        Operation::Regex => Builds(elimination::regex),
        Operation::Grammar => Builds(grammar::grammar),
        Operation::Automaton => Builds(grammar::automaton),
        Operation::Thompson => Builds(from_regex::thompson),
        Operation::Glushkov => Builds(from_regex::glushkov),
        Operation::Antimirov => Builds(from_regex::antimirov),
        Operation::IlieYu => Builds(from_regex::ilieyu),
        Operation::Derivatives => Builds(from_regex::derivatives),
        Operation::Sizes => Answers(from_regex::sizes),
        Operation::Re => Builds(from_regex::re),
        Operation::Words => Builds(from_regex::words),
    }
}

pub(crate) fn construction(name: &str) -> Result<(Operation, Construction)> {
    let Ok(operation) = name.parse() else {
        let start: String = name.to_lowercase().chars().take(3).collect();
        let callable = catalogue::all().filter(catalogue::About::gives_language).map(|about| about.operation.name());
        let near = callable.filter(|name| name.starts_with(&start)).collect::<Vec<_>>().join(" or ");
        let advice = if near.is_empty() { String::new() } else { format!("; did you mean {near}?") };
        return Err(Error::of(ErrorKind::UnknownName, format!("there is no operation {}{advice}", excerpt(name))));
    };
    match work(operation) {
        Work::Builds(construction) => Ok((operation, construction)),
        Work::Answers(_) => Err(Error::new(format!("{name} gives no language, so a formula cannot use it"))),
    }
}
