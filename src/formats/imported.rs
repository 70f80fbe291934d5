//! What a reader of somebody else's format hands back.

use super::{Diagnostic, Loaded};
use crate::base::lang::{Lang, Phrase, counted, say};
use crate::model::{Objective, Problem, Side};

#[derive(Debug)]
pub(super) struct Imported {
    pub problem: Problem,
    /// Where the figures were found: "supply from column F, demand from row 5".
    pub how: Phrase,
    pub notices: Vec<Diagnostic>,
}

impl From<Imported> for Loaded {
    fn from(Imported { problem, how, notices }: Imported) -> Self {
        let understood = Phrase::new(|lang| {
            let goal = match problem.objective {
                Objective::Min => "",
                Objective::Max => lang.pick("; profits, to be maximised", "; beneficios, que se maximizan"),
            };
            format!("{}, {}{goal}", shape(&problem, lang), how.get(lang))
        });
        Loaded { problem, understood: Some(understood), notices, toml: None }
    }
}

fn shape(problem: &Problem, lang: Lang) -> String {
    let (size, depots) = (problem.size(), problem.depots().len());
    let Some(network) = &problem.network else {
        let sources = counted(lang, size[Side::Row], ["source", "sources"], ["origen", "orígenes"]);
        let destinations =
            counted(lang, size[Side::Col], ["destination", "destinations"], ["destino", "destinos"]);
        return format!("{sources}, {destinations}");
    };
    say!(
        lang,
        "a network of {} places ({depots} for transshipment) and {}",
        "una red de {} lugares ({depots} de transbordo) y {}",
        size.rows + size.cols - depots,
        counted(lang, network.routes.len(), ["route", "routes"], ["ruta", "rutas"])
    )
}
