//! What a reader of somebody else's format hands back.

use std::collections::HashSet;

use super::{Diagnostic, Loaded};
use crate::base::lang::{Lang, Phrase, counted, phrase, say};
use crate::base::text::excerpt;
use crate::model::{Objective, Problem, Side};

/// No table that is typed or pasted has more lines.
const MOST_NAMES_COMPARED: usize = 20_000;

#[derive(Debug)]
pub(super) struct Imported {
    pub problem: Problem,
    /// Where the figures were found: "supply from column F, demand from row 5".
    pub how: Phrase,
    pub notices: Vec<Diagnostic>,
}

impl From<Imported> for Loaded {
    fn from(
        Imported {
            problem,
            how,
            mut notices,
        }: Imported,
    ) -> Self {
        notices.extend(
            Side::BOTH
                .into_iter()
                .filter_map(|side| repeated_name(&problem.lines[side].names)),
        );
        let understood = Phrase::new(|lang| {
            let goal = match problem.objective {
                Objective::Min => "",
                Objective::Max => lang.pick(
                    "; profits, to be maximised",
                    "; beneficios, que se maximizan",
                ),
            };
            let slack = Side::BOTH
                .into_iter()
                .filter(|&side| problem.lines[side].slack_costs.is_some())
                .map(|side| {
                    let surplus = lang.pick(", with surplus costs", ", con costes del sobrante");
                    side.pick(
                        surplus,
                        lang.pick(", with shortage costs", ", con costes de escasez"),
                    )
                });
            format!(
                "{}, {}{}{goal}",
                shape(&problem, lang),
                how.get(lang),
                slack.collect::<String>()
            )
        });
        Loaded {
            problem,
            understood: Some(understood),
            notices,
            toml: None,
        }
    }
}

/// A line that was pasted twice doubles its place's amount.
fn repeated_name(names: &[String]) -> Option<Diagnostic> {
    let mut seen = HashSet::new();
    let name = excerpt(
        names
            .iter()
            .take(MOST_NAMES_COMPARED)
            .find(|&name| !seen.insert(name))?,
    );
    Some(Diagnostic::new(phrase!(
        "`{name}` stands twice, and is read as two places",
        "`{name}` aparece dos veces, y se lee como dos lugares"
    )))
}

fn shape(problem: &Problem, lang: Lang) -> String {
    let (size, depots) = (problem.size(), problem.depots().len());
    let Some(network) = &problem.network else {
        let sources = counted(
            lang,
            size[Side::Row],
            ["source", "sources"],
            ["origen", "orígenes"],
        );
        let destinations = counted(
            lang,
            size[Side::Col],
            ["destination", "destinations"],
            ["destino", "destinos"],
        );
        return format!("{sources}, {destinations}");
    };
    say!(
        lang,
        "a network of {} places ({depots} for transshipment) and {}",
        "una red de {} lugares ({depots} de transbordo) y {}",
        size.rows + size.cols - depots,
        counted(
            lang,
            network.routes.len(),
            ["route", "routes"],
            ["ruta", "rutas"]
        )
    )
}
