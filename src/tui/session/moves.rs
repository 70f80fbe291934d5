//! Carrying the user's own moves over to an edited problem.

use std::collections::{HashMap, VecDeque};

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
        && old.problem().plan == new.problem().plan
        && old
            .size()
            .cells()
            .all(|cell| old.cost(cell) == new.cost(cell))
}

/// For each line of `old` on `side`, its index in `new`.
fn new_lines(old: &Tableau, new: &Tableau, side: Side) -> Vec<Option<usize>> {
    let places = renumbered_places(old, new, side).unwrap_or_else(|| named_places(old, new, side));
    let new_line = |line: Line| match old.role(line) {
        Role::Place => places[line.index],
        Role::Own(place) => Some(new.holder_of(Line::new(side, places[place.index]?)).index),
        Role::Dummy => Some(new.dummy().filter(|dummy| dummy.side == side)?.index),
    };
    old.size().lines_of(side).map(new_line).collect()
}

/// Matches places by name. A place whose name is gone was renamed, if a new name stands in its position.
fn named_places(old: &Tableau, new: &Tableau, side: Side) -> Vec<Option<usize>> {
    let old_names = &old.problem().lines[side].names;
    let new_names = &new.problem().lines[side].names;
    let mut places = vec![None; old_names.len()];
    let same_count = old_names.len() == new_names.len();
    let mut unmatched: HashMap<&str, VecDeque<usize>> = HashMap::new();
    for (index, name) in new_names.iter().enumerate() {
        if same_count && old_names[index] == *name {
            places[index] = Some(index);
        } else {
            unmatched.entry(name).or_default().push_back(index);
        }
    }
    for (place, name) in places.iter_mut().zip(old_names) {
        if place.is_none() {
            *place = unmatched
                .get_mut(name.as_str())
                .and_then(VecDeque::pop_front);
        }
    }
    if same_count {
        for index in unmatched.into_values().flatten() {
            places[index].get_or_insert(index);
        }
    }
    places
}

/// Places without names are numbered afresh when some come or go, so only their figures tell which is which.
/// `None` unless the names look like that, and the figures show one run of places inserted or deleted.
fn renumbered_places(old: &Tableau, new: &Tableau, side: Side) -> Option<Vec<Option<usize>>> {
    let old = old.problem();
    let new = new.problem();
    let old_count = old.size()[side];
    let new_count = new.size()[side];
    let shared = old_count.min(new_count);
    if old_count == new_count
        || old.size()[side.other()] != new.size()[side.other()]
        || old.lines[side].names[..shared] != new.lines[side].names[..shared]
    {
        return None;
    }
    let is_same = |old_index: usize, new_index: usize| {
        let old_cells = old.size().cells_of(Line::new(side, old_index));
        let new_cells = new.size().cells_of(Line::new(side, new_index));
        old_cells
            .map(|cell| old.show_written(old.routes.cost(cell)))
            .eq(new_cells.map(|cell| new.show_written(new.routes.cost(cell))))
    };
    let before = (0..shared).take_while(|&at| is_same(at, at)).count();
    let mut places: Vec<_> = (0..before).map(Some).collect();
    places.resize(old_count, None);
    for from_end in 1..=shared - before {
        if !is_same(old_count - from_end, new_count - from_end) {
            return None;
        }
        places[old_count - from_end] = Some(new_count - from_end);
    }
    Some(places)
}
