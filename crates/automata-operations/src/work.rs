//! The functions behind each operation.

use automata_document::Operation;
use automata_report::Writer;

use crate::call::Call;
use crate::topics::{
    annotation, compare, determinize, diagnose, elimination, grammars, joining, listing, literals, mapping, minimize,
    nerode, products, pumping, questions, regexes, reshape, run, structure, word_parts,
};
use crate::{Result, Value};

type Evaluate = Box<dyn Fn(&Call) -> Result<Value>>;
type Explain = Box<dyn Fn(&Call, &mut Writer) -> Result<()>>;

pub(crate) struct Work {
    evaluate: Option<Evaluate>,
    explain: Explain,
}

impl Work {
    /// The resulting language. A question has none.
    pub(crate) fn evaluate(&self, call: &Call) -> Option<Result<Value>> {
        self.evaluate.as_ref().map(|evaluate| evaluate(call))
    }

    pub(crate) fn explain(&self, call: &Call, writer: &mut Writer) -> Result<()> {
        (self.explain)(call, writer)
    }
}

/// `compute` gives a language with its evidence. A formula keeps the language, and a panel has `tell` tell both.
fn construction<T: Into<Value> + 'static>(
    compute: fn(&Call) -> Result<T>,
    tell: fn(&Call, &T, &mut Writer) -> Result<()>,
) -> Work {
    Work {
        evaluate: Some(Box::new(move |call| compute(call).map(Into::into))),
        explain: Box::new(move |call, writer| tell(call, &compute(call)?, writer)),
    }
}

/// For a panel that starts the computing itself, because it has settings for it or needs more than a formula does.
fn construction_apart(evaluate: fn(&Call) -> Result<Value>, explain: fn(&Call, &mut Writer) -> Result<()>) -> Work {
    Work { evaluate: Some(Box::new(evaluate)), explain: Box::new(explain) }
}

fn question(explain: fn(&Call, &mut Writer) -> Result<()>) -> Work {
    Work { evaluate: None, explain: Box::new(explain) }
}

pub(crate) fn work(operation: Operation) -> Work {
    match operation {
        Operation::Run => question(run::explain::run),
        Operation::Det => construction(determinize::compute::det, determinize::explain::det),
        Operation::Min => construction_apart(minimize::compute::min, minimize::explain::min),
        Operation::Compare => question(compare::explain::compare),
        Operation::Nerode => question(nerode::explain::nerode),
        Operation::Diagnose => question(diagnose::explain::diagnose),
        Operation::Empty => question(questions::explain::empty),
        Operation::Universal => question(questions::explain::universal),
        Operation::Finite => question(questions::explain::finite),
        Operation::Included => question(questions::explain::included),
        Operation::Isomorphic => question(structure::explain::isomorphic),
        Operation::Bisimilar => question(structure::explain::bisimilar),
        Operation::Minimal => question(structure::explain::minimal),
        Operation::Unambiguous => question(questions::explain::unambiguous),
        Operation::List => question(listing::explain::list),
        Operation::Table => question(listing::explain::table),
        Operation::Pumping => question(pumping::explain::pumping),
        Operation::RmEps => construction(reshape::compute::rmeps, reshape::explain::rmeps),
        Operation::Complete => construction(reshape::compute::complete, reshape::explain::complete),
        Operation::Reachable => construction(reshape::compute::reachable, reshape::explain::reachable),
        Operation::Trim => construction(reshape::compute::trim, reshape::explain::trim),
        Operation::Powerset => construction(determinize::compute::powerset, determinize::explain::powerset),
        Operation::Brzozowski => construction(determinize::compute::brzozowski, determinize::explain::brzozowski),
        Operation::Bisim => construction(reshape::compute::bisim, reshape::explain::bisim),
        Operation::Annotate => construction(annotation::compute::annotate, annotation::explain::annotate),
        Operation::Linearize => construction(annotation::compute::linearize, annotation::explain::linearize),
        Operation::AnnotateEps => construction(annotation::compute::annotate_eps, annotation::explain::annotate_eps),
        Operation::Deannotate => construction(annotation::compute::deannotate, annotation::explain::deannotate),
        Operation::Union => construction(products::compute::union, products::explain::union),
        Operation::Beside => construction(joining::compute::beside, joining::explain::beside),
        Operation::FreshUnion => construction(joining::compute::freshunion, joining::explain::freshunion),
        Operation::FreshStar => construction(joining::compute::freshstar, joining::explain::freshstar),
        Operation::OneStart => construction(joining::compute::onestart, joining::explain::onestart),
        Operation::Intersect => construction(products::compute::intersect, products::explain::intersect),
        Operation::Difference => construction(products::compute::difference, products::explain::difference),
        Operation::Xor => construction(products::compute::xor, products::explain::xor),
        Operation::Complement => construction(products::compute::complement, products::explain::complement),
        Operation::Concat => construction(joining::compute::concat, joining::explain::concat),
        Operation::Star => construction(joining::compute::star, joining::explain::star),
        Operation::Reverse => construction(joining::compute::reverse, joining::explain::reverse),
        Operation::Shuffle => construction(products::compute::shuffle, products::explain::shuffle),
        Operation::Residual => construction(mapping::compute::residual, mapping::explain::residual),
        Operation::Quotient => construction(word_parts::compute::quotient, word_parts::explain::quotient),
        Operation::Prefixes => construction(word_parts::compute::prefixes, word_parts::explain::prefixes),
        Operation::Suffixes => construction(word_parts::compute::suffixes, word_parts::explain::suffixes),
        Operation::Factors => construction(word_parts::compute::factors, word_parts::explain::factors),
        Operation::Substitute => construction(mapping::compute::substitute, mapping::explain::substitute),
        Operation::Hom => construction(mapping::compute::hom, mapping::explain::hom),
        Operation::InvHom => construction(mapping::compute::invhom, mapping::explain::invhom),
        Operation::Regex => construction(elimination::compute::regex, elimination::explain::regex),
        Operation::Arden => construction(elimination::compute::arden, elimination::equations::arden),
        Operation::Type3 => construction(grammars::type3::compute, grammars::type3::explain),
        Operation::Grammar => construction(grammars::compute::grammar, grammars::explain::grammar),
        Operation::Automaton => construction(grammars::compute::automaton, grammars::explain::automaton),
        Operation::Thompson => construction(regexes::compute::thompson, regexes::explain::thompson),
        Operation::Glushkov => construction(regexes::compute::glushkov, regexes::explain::glushkov),
        Operation::Antimirov => construction(regexes::compute::antimirov, regexes::explain::antimirov),
        Operation::IlieYu => construction(regexes::compute::ilieyu, regexes::explain::ilieyu),
        Operation::Derivatives => construction(regexes::compute::derivatives, regexes::explain::derivatives),
        Operation::Sizes => question(regexes::explain::sizes),
        Operation::Re => construction(literals::compute::re, literals::explain::re),
        Operation::Words => construction(literals::compute::words, literals::explain::words),
    }
}

#[cfg(test)]
mod tests {
    use super::work;
    use crate::catalogue;

    #[test]
    fn the_catalogue_knows_which_operations_give_a_language() {
        for about in catalogue::all() {
            assert_eq!(about.gives_language(), work(about.operation).evaluate.is_some(), "{}", about.operation);
        }
    }
}
