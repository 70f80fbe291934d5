//! A problem's places in one list. A transshipment point comes once, and a bypass not at all.

use crate::model::{Amount, Cell, Line, Problem, Side, Sides};

/// A place goes by its position, in the order of first mention.
pub(super) struct Places<'a> {
    problem: &'a Problem,
    /// Each place's row and column.
    indices: Vec<Sides<Option<usize>>>,
    place_of: Sides<Vec<usize>>,
}

impl<'a> Places<'a> {
    pub(super) fn new(problem: &'a Problem) -> Self {
        let mut places = Places {
            problem,
            indices: Vec::new(),
            place_of: Sides::default(),
        };
        let size = problem.places();
        for depot in problem.depots().iter().filter(|&&own| size.holds(own)) {
            places.add_before(Sides {
                rows: depot.row,
                cols: depot.col,
            });
            places.add(Sides {
                rows: Some(depot.row),
                cols: Some(depot.col),
            });
        }
        places.add_before(size);
        places
    }

    /// Each row, and then each column, that has no place yet and lies before `end` is a place of its own.
    fn add_before(&mut self, end: Sides<usize>) {
        for side in Side::BOTH {
            for index in self.place_of[side].len()..end[side] {
                self.add(Sides::from_fn(|own| (own == side).then_some(index)));
            }
        }
    }

    fn add(&mut self, indices: Sides<Option<usize>>) {
        for side in Side::BOTH {
            if indices[side].is_some() {
                self.place_of[side].push(self.indices.len());
            }
        }
        self.indices.push(indices);
    }

    pub(super) fn count(&self) -> usize {
        self.indices.len()
    }

    pub(super) fn of(&self, line: Line) -> usize {
        self.place_of[line]
    }

    /// The places that `route` joins.
    pub(super) fn ends(&self, route: Cell) -> [usize; 2] {
        self.problem.ends(route).lines().map(|line| self.of(line))
    }

    pub(super) fn line(&self, place: usize, side: Side) -> Option<Line> {
        Some(Line::new(side, self.indices[place][side]?))
    }

    pub(super) fn lines(&self, place: usize) -> impl Iterator<Item = Line> + Clone + use<> {
        Side::BOTH
            .map(|side| self.line(place, side))
            .into_iter()
            .flatten()
    }

    pub(super) fn name(&self, place: usize) -> &'a str {
        self.lines(place)
            .next()
            .map_or("", |line| self.problem.name(line))
    }

    /// Its supply, or its demand.
    pub(super) fn amount(&self, place: usize, side: Side) -> Amount {
        self.line(place, side)
            .map_or(0, |line| self.problem.amount(line))
    }

    pub(super) fn throughput(&self, place: usize) -> Option<Amount> {
        self.problem.throughput(self.indices[place].cols?)
    }
}
