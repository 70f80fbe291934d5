//! Where to look, after a second miss.

use super::Tutor;
use crate::analysis::practice::Question;
use crate::base::lang::say;
use crate::model::Side;
use crate::start::{Assignment, Reason, StartRule};

impl Tutor<'_> {
    pub(super) fn hint(&self) -> Option<String> {
        let (narrator, lang, sign) = (
            &self.narrator,
            self.narrator.lang,
            self.narrator.improving_sign(),
        );
        Some(match self.practice.question? {
            Question::Cell => self.cell_hint(self.assignment()?),
            Question::Amount => {
                let [supply, demand] = Side::BOTH.map(|side| {
                    self.assignment()
                        .map(|step| narrator.amount(step.left[side]))
                });
                say!(
                    lang,
                    "ship as much as both lines allow; they have {} and {} left.",
                    "asigna cuanto permitan ambas líneas; les quedan {} y {}.",
                    supply?,
                    demand?
                )
            }
            Question::Price(_, cell) => {
                say!(
                    lang,
                    "{} is basic, so its u + v is {}.",
                    "{} es básica, así que su u + v es {}.",
                    narrator.route(cell),
                    narrator.cost(cell)
                )
            }
            Question::IsOptimal | Question::Entering => {
                let formula = narrator.index_formula();
                say!(
                    lang,
                    "the indices, {formula}, are now top right. Look for the most {sign}.",
                    "los índices, {formula}, están ahora arriba. Busca el más {sign}."
                )
            }
            Question::Corner => {
                let missing = self.practice.missing_corners(self.timeline);
                let row = narrator.name(missing.first()?.line(Side::Row));
                match missing.len() {
                    1 => say!(
                        lang,
                        "the last corner is in the row of {row}.",
                        "la última esquina está en la fila de {row}."
                    ),
                    count => say!(
                        lang,
                        "{count} corners to go, and one is in the row of {row}.",
                        "quedan {count} esquinas, y una está en la fila de {row}."
                    ),
                }
            }
            Question::Theta => say!(
                lang,
                "θ is the least amount on a − corner.",
                "θ es la menor cantidad de las esquinas −."
            ),
        })
    }

    fn cell_hint(&self, step: &Assignment) -> String {
        let (narrator, lang) = (&self.narrator, self.narrator.lang);
        let line = match &step.choice.reason {
            Reason::Forced(line) | Reason::CheapestOf(line) => *line,
            Reason::Penalty(penalty) => penalty.line,
            _ => step.choice.cell().line(
                if self.timeline.solver().method().start == StartRule::Lopez {
                    Side::Col
                } else {
                    Side::Row
                },
            ),
        };
        say!(
            lang,
            "look in the {} of {}.",
            "mira en la {} de {}.",
            narrator.line_word(line.side),
            narrator.name(line)
        )
    }
}
