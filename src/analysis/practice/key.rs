//! The figure that a question asks for, as the course writes it.

use super::question::Question;
use crate::improve::{Adjustment, HungarianMove};
use crate::model::{Number, Value};
use crate::start::Reason;
use crate::stepper::Timeline;

/// `None` unless the question has exactly one figure for its answer.
pub(crate) fn expected_figure(question: Question, timeline: &Timeline) -> Option<Number> {
    let solver = timeline.solver();
    let tableau = solver.tableau();
    let here = timeline.here();
    let figure = match question {
        Question::Dummy => {
            let option = tableau
                .dummies()
                .next()
                .map_or(0, |dummy| dummy.side.pick(1, 2));
            Number::decimal(option, 0)
        }
        Question::DummyAmount => tableau.show_amount(tableau.amounts()[tableau.dummies().next()?]),
        Question::Margin(line) => {
            let choice = &timeline.next()?.assignment()?.choice;
            match choice.reason {
                Reason::Russell(_) => solver.show_value(choice.margin(line)?),
                _ => tableau.show_difference(choice.margin(line)?),
            }
        }
        Question::Russell(cell) => {
            let choice = &timeline.next()?.assignment()?.choice;
            let [u, v] = cell.lines().map(|line| choice.margin(line));
            solver.show_value(solver.costs()[cell] - u? - v?)
        }
        Question::Amount => tableau.show_amount(timeline.next()?.assignment()?.amount()),
        Question::Total => tableau.show_total(here.total),
        Question::Price(line, _) => solver.show_price(line.side, here.prices()?[line]),
        Question::Index(cell) => {
            solver.show_index(here.prices()?.index_of(cell, solver.costs()[cell]))
        }
        Question::Theta => tableau.show_amount(timeline.next()?.pivot()?.theta),
        _ => tableau.show_difference(hungarian_figure(question, timeline)?),
    };
    Some(figure)
}

fn hungarian_figure(question: Question, timeline: &Timeline) -> Option<Value> {
    match (question, timeline.next()?.hungarian()?) {
        (Question::HighestProfit, _) => Some(timeline.solver().regret()?.highest_profit),
        (Question::Least(line), HungarianMove::Reduce { least, .. }) => Some(least[line.index]),
        (Question::SmallestUncovered, HungarianMove::Adjust(Adjustment { reprice, .. })) => {
            Some(reprice.by)
        }
        (Question::Adjusted(cell), HungarianMove::Adjust(Adjustment { reprice, .. })) => {
            let mut taken = timeline.here().prices()?.clone();
            reprice.apply(&mut taken);
            Some(taken.index_of(cell, timeline.solver().costs()[cell]))
        }
        _ => None,
    }
}
