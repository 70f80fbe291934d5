//! What is wrong with an answer, without giving the right one away.

use super::Tutor;
use crate::analysis::practice::{Answer, Question};
use crate::base::lang::say;
use crate::model::{Cell, Side, Sign, Value};
use crate::start::Reason;

impl Tutor<'_> {
    pub(super) fn fault(&self, answer: &Answer) -> Option<String> {
        let (narrator, lang, sign) = (
            &self.narrator,
            self.narrator.lang,
            self.narrator.improving_sign(),
        );
        Some(match (self.practice.question?, answer) {
            (Question::Cell, Answer::Cell(cell)) => self.cell_fault(*cell)?,
            (Question::Amount, Answer::Figure(typed)) => {
                let step = self.assignment()?;
                let scarce = if step.left.rows <= step.left.cols {
                    Side::Row
                } else {
                    Side::Col
                };
                if *typed == narrator.amount(step.left[scarce.other()]).to_string() {
                    let name = narrator.name(step.cell.line(scarce));
                    say!(
                        lang,
                        "{typed} is more than {name} has left.",
                        "{typed} es más de lo que le queda a {name}."
                    )
                } else {
                    say!(
                        lang,
                        "{typed} is not the smaller of what the row and the column have left.",
                        "{typed} no es el menor de lo que les queda a la fila y a la columna."
                    )
                }
            }
            (Question::Price(..), Answer::Figure(typed)) => {
                let word = narrator.cost_word();
                say!(
                    lang,
                    "With {typed}, u + v misses the {word} of a basic cell.",
                    "Con {typed}, u + v no da el {word} de una casilla básica."
                )
            }
            (Question::IsOptimal, Answer::Yes) => {
                say!(lang, "There is a {sign} index.", "Hay un índice {sign}.")
            }
            (Question::IsOptimal, Answer::No) => say!(
                lang,
                "Check the signs: an index of 0 improves nothing.",
                "Revisa los signos: un índice 0 no mejora nada."
            ),
            (Question::Entering, Answer::Cell(cell)) => {
                let (route, index) = (narrator.route(*cell), self.index(*cell)?);
                let shown = narrator.index(index);
                match index < Value::ZERO {
                    _ if self.timeline.here().plan.get(*cell).is_some() => {
                        say!(lang, "{route} is basic already.", "{route} ya es básica.")
                    }
                    true => say!(
                        lang,
                        "{route} has index {shown}, but another is more {sign}.",
                        "{route} tiene índice {shown}, pero hay otro más {sign}."
                    ),
                    false => say!(
                        lang,
                        "{route} has index {shown}, which is not {sign}.",
                        "{route} tiene índice {shown}, que no es {sign}."
                    ),
                }
            }
            (Question::Corner, Answer::Cell(cell)) => {
                let route = narrator.route(*cell);
                match self.timeline.here().plan.get(*cell) {
                    _ if self.practice.corners.contains(cell) => {
                        say!(lang, "You have {route} already.", "Ya tienes {route}.")
                    }
                    None => say!(
                        lang,
                        "{route} is empty, and the loop turns only at basic cells.",
                        "{route} está vacía, y el ciclo solo gira en casillas básicas."
                    ),
                    Some(_) => say!(
                        lang,
                        "{route} is basic, but no turn there leads back.",
                        "{route} es básica, pero girando ahí no se vuelve."
                    ),
                }
            }
            (Question::Theta, Answer::Figure(typed)) => {
                let mut corners = self.pivot()?.before().skip(1);
                let found =
                    corners.find(|&(_, amount)| narrator.amount(amount).to_string() == *typed);
                match found.map(|(corner, _)| corner.sign) {
                    Some(Sign::Minus) => say!(
                        lang,
                        "Moving {typed} would take a − corner below 0.",
                        "Mover {typed} dejaría una esquina − bajo 0."
                    ),
                    Some(_) => say!(
                        lang,
                        "{typed} is on a + corner, which sets no limit.",
                        "{typed} está en una esquina +, que no limita."
                    ),
                    None => say!(
                        lang,
                        "{typed} is not the amount on any − corner.",
                        "{typed} no es la cantidad de ninguna esquina −."
                    ),
                }
            }
            _ => return None,
        })
    }

    fn cell_fault(&self, cell: Cell) -> Option<String> {
        let (narrator, lang, solver) = (&self.narrator, self.narrator.lang, self.timeline.solver());
        let (choice, route, cheapest) = (
            &self.assignment()?.choice,
            narrator.route(cell),
            narrator.cheapest(),
        );
        if let Some(line) = cell
            .lines()
            .into_iter()
            .find(|&line| !self.timeline.here().remainder.is_line_open(line))
        {
            return Some(say!(
                lang,
                "{} is crossed out.",
                "{} ya está tachada.",
                narrator.name(line)
            ));
        }
        let spent = choice
            .cell()
            .lines()
            .into_iter()
            .find(|&line| self.timeline.here().remainder.left[line] == 0);
        if let Some(line) = spent.filter(|&line| cell.line(line.side) != line) {
            return Some(say!(
                lang,
                "{} is still open with 0, and the rule now gives it a basic cell that ships 0.",
                "{} sigue libre con 0, y la regla le da ahora una casilla básica con 0.",
                narrator.name(line)
            ));
        }
        let in_picked_line = |side: Side| {
            std::iter::once(&choice.cell())
                .chain(choice.tied())
                .any(|pick| pick.line(side) == cell.line(side))
        };
        let (column, at) = (
            narrator.name(cell.line(Side::Col)),
            narrator.working_cost(solver, cell),
        );
        let not_cheapest = || {
            say!(
                lang,
                "The line is right, but {route}, {at}, is not its {cheapest} cell.",
                "La línea es esa, pero {route}, {at}, no es su casilla {cheapest}."
            )
        };
        Some(match &choice.reason {
            Reason::HighestCost(_) | Reason::SameColumn if in_picked_line(Side::Col) => {
                not_cheapest()
            }
            Reason::HighestCost(_) if choice.margin(cell.line(Side::Col)).is_some() => {
                say!(
                    lang,
                    "{column} is among the tied columns, but its d is not the largest.",
                    "{column} está entre las columnas empatadas, pero su d no es la mayor."
                )
            }
            Reason::HighestCost(_) => say!(
                lang,
                "{column} does not hold the {}.",
                "{column} no tiene el {}.",
                narrator.worst_cost()
            ),
            Reason::SameColumn => say!(
                lang,
                "The last column is not crossed out yet.",
                "La columna anterior aún no está tachada."
            ),
            Reason::CheapestOf(line) if cell.line(line.side) == *line => not_cheapest(),
            Reason::CheapestOf(line) => say!(
                lang,
                "{route} is not in the first open {}.",
                "{route} no está en la primera {} libre.",
                narrator.line_word(line.side)
            ),
            Reason::Penalty(penalty)
                if cell
                    .lines()
                    .iter()
                    .any(|line| choice.margin(*line) == Some(penalty.largest)) =>
            {
                not_cheapest()
            }
            Reason::Penalty(_) => say!(
                lang,
                "Neither line of {route} has the largest penalty.",
                "Ninguna línea de {route} tiene la mayor penalización."
            ),
            Reason::FirstOpen => say!(
                lang,
                "{route} is not the top left of the open cells.",
                "{route} no es la casilla libre de arriba a la izquierda."
            ),
            Reason::Russell(_) => say!(
                lang,
                "Another cell lies further from its row's and column's {}.",
                "Otra casilla queda más lejos del {} de su fila y su columna.",
                narrator.worst_cost()
            ),
            Reason::Mutual { .. } => {
                say!(
                    lang,
                    "{route} is not marked in this round.",
                    "{route} no está marcada en esta ronda."
                )
            }
            Reason::Marks { .. } => say!(
                lang,
                "Another open cell has more marks than {route}.",
                "Otra casilla libre tiene más marcas que {route}."
            ),
            Reason::CheapestThatShips => say!(
                lang,
                "{route}, {at}, is not the {cheapest} cell that can still ship.",
                "{route}, {at}, no es la {cheapest} de las que aún pueden enviar."
            ),
            _ => say!(
                lang,
                "{route}, {at}, is not the {cheapest} open cell.",
                "{route}, {at}, no es la casilla libre {cheapest}."
            ),
        })
    }
}
