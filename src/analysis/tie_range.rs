//! The starting totals that another book could reach with the same rule, by breaking its ties otherwise.

use std::collections::HashMap;

use crate::model::{Matrix, Tableau, Total};
use crate::start::{Driver, Memory, Remainder};
use crate::stepper::{Broken, Solver};

/// A larger tableau is not searched at all.
const MOST_CELLS: usize = 100;
/// Ties multiply, so the search gives up after this many different states.
const MOST_STATES: usize = 20_000;

/// The least and the greatest starting total over every side of every free tie. `None` if they are too many.
pub(super) fn tie_range(solver: &Solver) -> Result<Option<[Total; 2]>, Broken> {
    let driver = match solver.driver() {
        Some(driver) if solver.costs().size().area() <= MOST_CELLS => driver,
        _ => return Ok(None),
    };
    let mut search = TieSearch {
        driver,
        tableau: solver.tableau(),
        costs: solver.costs(),
        known: HashMap::new(),
    };
    let range = search.range_from(StartState {
        remainder: Remainder::new(solver.tableau()),
        memory: Memory::Nothing,
    })?;
    let minimums = solver.first_total();
    Ok(range.map(|range| [minimums + range.least, minimums + range.greatest]))
}

/// All that the rest of a start depends on. Many orders of steps lead to the same state.
#[derive(PartialEq, Eq, Hash)]
struct StartState {
    remainder: Remainder,
    memory: Memory,
}

#[derive(Clone, Copy, Default)]
struct TotalRange {
    least: Total,
    greatest: Total,
}

struct TieSearch<'a> {
    driver: &'a Driver,
    tableau: &'a Tableau,
    costs: &'a Matrix,
    known: HashMap<StartState, TotalRange>,
}

impl TieSearch<'_> {
    /// What the steps still to come can add to the total. `None` if the search gives up.
    fn range_from(&mut self, state: StartState) -> Result<Option<TotalRange>, Broken> {
        if let Some(&range) = self.known.get(&state) {
            return Ok(Some(range));
        }
        if self.known.len() >= MOST_STATES {
            return Ok(None);
        }
        let before = &state.remainder;
        if !before.has_open_lines() {
            return Ok(Some(TotalRange::default()));
        }
        let rules = self.driver.next(self.costs, before, &state.memory)?;
        let mut totals = Vec::new();
        for placement in self.driver.placements(before, &rules.choice) {
            let step = self.driver.assign(before, rules.choice.clone(), placement);
            let cost = step.cost(self.tableau);
            let mut remainder = before.clone();
            step.apply(&mut remainder);
            let memory = step.memory;
            let Some(rest) = self.range_from(StartState { remainder, memory })? else {
                return Ok(None);
            };
            totals.extend([cost + rest.least, cost + rest.greatest]);
        }
        totals.sort_unstable();
        let range = TotalRange {
            least: totals[0],
            greatest: totals[totals.len() - 1],
        };
        self.known.insert(state, range);
        Ok(Some(range))
    }
}
