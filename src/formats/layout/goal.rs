//! The lines `Ship: most` and `Objective: time`, which may stand under a table of any layout.

use super::scope::Scope;
use crate::formats::imported::Goal;
use crate::formats::labels::{TIME_LINE, ship_line};
use crate::formats::sheet::Entry;
use crate::model::{Aim, Cell, Ship};

/// Each line has a row to itself, and stands in the first column.
pub(super) fn find(scope: &Scope<'_>) -> Goal {
    let mut goal = Goal::default();
    for &index in &scope.chosen {
        let sheet = &scope.sheets[index];
        for row in 0..sheet.height() {
            if let Entry::Text(text) = sheet.entry(Cell::new(row, 0))
                && sheet.filled_row(row).nth(1).is_none()
            {
                read_line(text, &mut goal);
            }
        }
    }
    goal
}

fn read_line(text: &str, goal: &mut Goal) {
    if text.eq_ignore_ascii_case(TIME_LINE) {
        goal.aim = Aim::Time;
    }
    for ship in Ship::ALL {
        if text.eq_ignore_ascii_case(ship_line(ship)) {
            goal.ship = ship;
        }
    }
}
