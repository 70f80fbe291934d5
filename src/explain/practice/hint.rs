//! Where to look, after a second miss.

use super::tutor::Tutor;
use crate::analysis::practice::Question;
use crate::base::lang::say;
use crate::explain::narrator::side_key;
use crate::model::{Line, Side};
use crate::start::{Choice, Reason};

impl Tutor<'_> {
    pub(super) fn hint(&self) -> Option<String> {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let hint = match self.practice.question? {
            Question::Cell => {
                let line = line_to_look_in(&self.assignment()?.choice);
                let side = side_key(line.side);
                let name = narrator.name(line);
                say!(lang, practice_cell_hint, side, name)
            }
            Question::Amount => {
                let left = &self.assignment()?.left;
                let supply = narrator.amount(left.rows);
                let demand = narrator.amount(left.cols);
                say!(lang, practice_amount_hint, supply, demand)
            }
            Question::Price(_, cell) => {
                let route = narrator.route(cell);
                let cost = narrator.cost(cell);
                say!(lang, practice_price_hint, route, cost)
            }
            Question::IsOptimal | Question::Entering => {
                let sign = narrator.sign_key();
                let formula = narrator.index_formula();
                say!(lang, practice_indices_hint, sign, formula)
            }
            Question::Corner => {
                let missing = self.practice.missing_corners(self.timeline);
                let row = narrator.name(missing.first()?.line(Side::Row));
                say!(lang, practice_corner_hint, count = missing.len(), row)
            }
            Question::Theta => say!(lang, practice_theta_hint),
        };
        Some(hint)
    }
}

fn line_to_look_in(choice: &Choice) -> Line {
    match choice.reason {
        Reason::Forced(line) => line,
        _ => choice.line().unwrap_or(choice.cell().line(Side::Row)),
    }
}
