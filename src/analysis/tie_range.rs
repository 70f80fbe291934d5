//! The starting totals that another book could reach with the same rule, by breaking its ties otherwise.

use std::collections::HashMap;

use crate::model::{Matrix, Total};
use crate::start::{Assignment, Board, Driver, Memory};
use crate::stepper::Solver;

const MOST_CELLS: usize = 100;
/// Ties multiply, so the search gives up after this many different positions.
const MOST_POSITIONS: usize = 20_000;

/// The least and the greatest starting total over every side of every free tie.
pub(super) fn tie_range(solver: &Solver) -> Option<[Total; 2]> {
    let driver = solver
        .driver()
        .filter(|_| solver.costs().size().area() <= MOST_CELLS)?;
    let mut search = Search {
        driver,
        costs: solver.costs(),
        known: HashMap::new(),
    };
    search.remaining(Board::new(solver.tableau()), Memory::Nothing)
}

struct Search<'a> {
    driver: &'a Driver,
    costs: &'a Matrix,
    known: HashMap<(Board, Memory), [Total; 2]>,
}

impl Search<'_> {
    /// The range of what the steps still to come add.
    fn remaining(&mut self, board: Board, memory: Memory) -> Option<[Total; 2]> {
        let position = (board, memory);
        if let Some(&range) = self.known.get(&position) {
            return Some(range);
        }
        if self.known.len() >= MOST_POSITIONS {
            return None;
        }
        let (board, memory) = &position;
        let Some(rules) = self.driver.next(self.costs, board, memory) else {
            return Some([Total::ZERO; 2]);
        };
        let mut range: Option<[Total; 2]> = None;
        for (cell, side) in rules.options(board) {
            let step = Assignment::new(board, rules.choice.clone(), cell, side);
            let mut after = board.clone();
            step.apply(&mut after);
            let cost = self.costs[cell].times(step.amount());
            let [low, high] = self
                .remaining(after, step.memory())?
                .map(|rest| rest + cost);
            range = Some(range.map_or([low, high], |[least, most]| {
                [least.min(low), most.max(high)]
            }));
        }
        self.known.insert(position, range?);
        range
    }
}
