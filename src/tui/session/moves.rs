//! Carrying the user's own moves over to an edited problem.

use std::collections::HashMap;

use super::places::new_places;
use crate::model::{Cell, Line, Role, Side, Sides, Tableau};
use crate::stepper::{Solver, Timeline, UserMove};

/// The moves that stood in earlier versions of the text, so that an undo brings back those that an edit dropped.
pub(super) struct MoveHistory {
    /// The fingerprint of the text on screen.
    version: u64,
    earlier: HashMap<u64, Vec<UserMove>>,
}

impl MoveHistory {
    pub(super) fn new(version: u64) -> Self {
        MoveHistory {
            version,
            earlier: HashMap::new(),
        }
    }

    /// The user has taken another path, which an undo must not take back.
    pub(super) fn forget(&mut self) {
        self.earlier.clear();
    }

    /// A timeline for the text `version` with the moves of `old`, and the moves for which it has no place.
    pub(super) fn carry(
        &mut self,
        old: &Timeline,
        solver: Solver,
        version: u64,
    ) -> (Timeline, Vec<UserMove>) {
        let moves = old.user_moves();
        let old_version = std::mem::replace(&mut self.version, version);
        if moves.is_empty() && !self.earlier.contains_key(&version) {
            return (Timeline::new(solver), Vec::new());
        }
        if !moves.is_empty() {
            self.earlier.insert(old_version, moves.clone());
        }
        if let Some(earlier) = self.earlier.get(&version) {
            return (Timeline::with_moves(solver, earlier.clone()), Vec::new());
        }
        let lines =
            Sides::from_fn(|side| new_lines(old.solver().tableau(), solver.tableau(), side));
        let new_cell = |cell: Cell| Some(Cell::new(lines.rows[cell.row]?, lines.cols[cell.col]?));
        let mut kept = Vec::new();
        let mut dropped = Vec::new();
        for made in moves {
            match made.carried(new_cell, old.start_length(), solver.start_length()) {
                Some(carried) => kept.push(carried),
                None => dropped.push(made),
            }
        }
        (Timeline::with_moves(solver, kept), dropped)
    }
}

/// Whether the two differ at most in their words.
pub(super) fn same_figures(old: &Tableau, new: &Tableau) -> bool {
    old.amounts() == new.amounts()
        && old.maximises() == new.maximises()
        && old.problem().aim == new.problem().aim
        && old.limited_cells().eq(new.limited_cells())
        && old.problem().plan == new.problem().plan
        && old
            .size()
            .cells()
            .all(|cell| old.cost(cell) == new.cost(cell))
}

/// For each line of `old` on `side`, its index in `new`.
fn new_lines(old: &Tableau, new: &Tableau, side: Side) -> Vec<Option<usize>> {
    let places = new_places(old.problem(), new.problem(), side);
    let new_line = |line: Line| match old.role(line) {
        Role::Place => places[line.index],
        Role::Own(place) => Some(new.holder_of(Line::new(side, places[place.index]?)).index),
        Role::Dummy => Some(new.dummy_on(side)?.index),
    };
    old.size().lines_of(side).map(new_line).collect()
}
