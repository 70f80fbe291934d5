//! Which place of an edited problem is which of the old one, and which route.

use std::collections::{HashMap, VecDeque};

use itertools::Itertools;

use crate::model::{Cell, Line, Problem, Side, Sides};

/// For each place of `old` on `side`, its index in `new`, unless it is gone.
pub(super) fn new_places(old: &Problem, new: &Problem, side: Side) -> Vec<Option<usize>> {
    renumbered_places(old, new, side).unwrap_or_else(|| named_places(old, new, side))
}

/// Where the routes of a problem are after an edit.
pub(super) struct RouteMoves {
    places: Sides<Vec<Option<usize>>>,
    /// Every route, if any two run side by side: their places do not tell those apart.
    parallel: HashMap<Cell, Option<Cell>>,
}

impl RouteMoves {
    pub(super) fn new(old: &Problem, new: &Problem) -> Self {
        let mut moves = RouteMoves {
            places: Sides::from_fn(|side| new_places(old, new, side)),
            parallel: HashMap::new(),
        };
        if old.places() == old.size() && new.places() == new.size() {
            return moves;
        }
        let new_groups = routes_by_ends(new);
        for (ends, routes) in routes_by_ends(old) {
            let group = moves.of_ends(ends).and_then(|ends| new_groups.get(&ends));
            let mut remaining = group.map_or(&[][..], Vec::as_slice);
            for (done, &route) in routes.iter().enumerate() {
                // They keep their order. Where there are fewer now, the first that differs is one that went.
                let is_gone = remaining.len() < routes.len() - done
                    && remaining.first().is_none_or(|&next| {
                        old.show_written(old.routes.cost(route))
                            != new.show_written(new.routes.cost(next))
                    });
                let moved = if is_gone {
                    None
                } else {
                    remaining.split_off_first()
                };
                moves.parallel.insert(route, moved.copied());
            }
        }
        moves
    }

    /// `None` if the route is gone.
    pub(super) fn of(&self, route: Cell) -> Option<Cell> {
        match self.parallel.get(&route) {
            Some(&moved) => moved,
            None => self.of_ends(route),
        }
    }

    fn of_ends(&self, ends: Cell) -> Option<Cell> {
        let row = self.places.rows[ends.row]?;
        Some(Cell::new(row, self.places.cols[ends.col]?))
    }
}

fn routes_by_ends(problem: &Problem) -> HashMap<Cell, Vec<Cell>> {
    let routes = problem.network.iter().flat_map(|network| &network.routes);
    routes
        .copied()
        .into_group_map_by(|&route| problem.ends(route))
}

/// Matches places by name. A place whose name is gone was renamed, if a new name stands in its position.
fn named_places(old: &Problem, new: &Problem, side: Side) -> Vec<Option<usize>> {
    let old_names = &old.lines[side].names;
    let new_names = &new.lines[side].names;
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
fn renumbered_places(old: &Problem, new: &Problem, side: Side) -> Option<Vec<Option<usize>>> {
    let old_count = old.size()[side];
    let new_count = new.size()[side];
    let shared = old_count.min(new_count);
    if old_count == new_count
        || old.network.is_some()
        || old.size()[side.other()] != new.size()[side.other()]
        || old.lines[side].names[..shared] != new.lines[side].names[..shared]
    {
        return None;
    }
    let is_same = |old_index: usize, new_index: usize| {
        let old_cells = old.size().cells_of(Line::new(side, old_index));
        let new_cells = new.size().cells_of(Line::new(side, new_index));
        let old_costs = old_cells.map(|cell| old.routes.cost(cell));
        let new_costs = new_cells.map(|cell| new.routes.cost(cell));
        if old.cost_scale == new.cost_scale {
            return old_costs.eq(new_costs);
        }
        old_costs
            .map(|cost| old.show_written(cost))
            .eq(new_costs.map(|cost| new.show_written(cost)))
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
