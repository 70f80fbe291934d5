//! What a starting rule looks at: the open part of the tableau.

use std::borrow::Cow;

use itertools::Itertools;

use super::remainder::Remainder;
use crate::model::{Amount, Cell, Line, Matrix, Side, Sides, Value};

/// Some rows by some columns, with their costs. Lines and cells always come in index order.
///
/// A full cell is no part of it, and nor is a line whose cells here are all full.
#[derive(Clone)]
pub(crate) struct Board<'a> {
    costs: &'a Matrix,
    remainder: &'a Remainder,
    lines: Cow<'a, Sides<Vec<usize>>>,
}

impl<'a> Board<'a> {
    /// All the lines that are not crossed out.
    pub(crate) fn new(costs: &'a Matrix, remainder: &'a Remainder) -> Self {
        Board {
            costs,
            remainder,
            lines: Cow::Borrowed(remainder.open()),
        }
        .without_full_lines()
    }

    fn without_full_lines(mut self) -> Self {
        if self.remainder.has_capacities() {
            self.lines = Cow::Owned(self.lines_where(|line| self.cells_of(line).next().is_some()));
        }
        self
    }

    fn lines_where(&self, keep: impl Fn(Line) -> bool) -> Sides<Vec<usize>> {
        Sides::from_fn(|side| {
            let kept = self.lines_of(side).filter(|&line| keep(line));
            kept.map(|line| line.index).collect()
        })
    }

    /// The same board without `lines`.
    pub(super) fn without(mut self, lines: &[Line]) -> Self {
        if lines.is_empty() {
            return self;
        }
        self.lines = Cow::Owned(self.lines_where(|line| !lines.contains(&line)));
        self.without_full_lines()
    }

    /// The same lines, with other figures in place of the costs.
    pub(super) fn with_costs(&self, costs: &'a Matrix) -> Self {
        Board {
            costs,
            ..self.clone()
        }
    }

    /// Only the lines that have something left.
    pub(crate) fn live(&self) -> Self {
        let lines = self.lines_where(|line| self.remainder.left[line] > 0);
        Board {
            costs: self.costs,
            remainder: self.remainder,
            lines: Cow::Owned(lines),
        }
        .without_full_lines()
    }

    /// The lines that have nothing left.
    pub(super) fn empty_lines(&self) -> Vec<Line> {
        self.lines()
            .filter(|&line| self.remainder.left[line] == 0)
            .collect()
    }

    /// The size of the whole tableau.
    pub(super) fn size(&self) -> Sides<usize> {
        self.costs.size()
    }

    pub(super) fn count(&self, side: Side) -> usize {
        self.lines[side].len()
    }

    /// Whether it has at least two rows and two columns.
    pub(super) fn leaves_a_choice(&self) -> bool {
        self.count(Side::Row) > 1 && self.count(Side::Col) > 1
    }

    pub(super) fn has_line(&self, line: Line) -> bool {
        self.lines[line.side].binary_search(&line.index).is_ok()
    }

    pub(super) fn has_cell(&self, cell: Cell) -> bool {
        cell.lines().into_iter().all(|line| self.has_line(line)) && !self.remainder.is_full(cell)
    }

    pub(super) fn lines_of(&self, side: Side) -> impl Iterator<Item = Line> {
        self.lines[side]
            .iter()
            .map(move |&index| Line::new(side, index))
    }

    /// The rows, then the columns.
    pub(super) fn lines(&self) -> impl Iterator<Item = Line> {
        self.lines_of(Side::Row).chain(self.lines_of(Side::Col))
    }

    /// The top row, or the leftmost column.
    pub(super) fn first_line(&self, side: Side) -> Line {
        Line::new(side, self.lines[side][0])
    }

    /// `None` if all its cells are full.
    pub(super) fn first_cell(&self) -> Option<Cell> {
        self.cells().next()
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = Cell> {
        self.lines_of(Side::Row).flat_map(|row| self.cells_of(row))
    }

    pub(super) fn cells_of(&self, line: Line) -> impl Iterator<Item = Cell> {
        self.lines[line.side.other()]
            .iter()
            .map(move |&across| line.cell(across))
            .filter(|&cell| !self.remainder.is_full(cell))
    }

    pub(super) fn cost(&self, cell: Cell) -> Value {
        self.costs[cell]
    }

    pub(super) fn can_ship(&self, cell: Cell) -> Amount {
        self.remainder.can_ship(cell)
    }

    /// A copy of the whole tableau, with `figure` in each cell of the board and the cost in the others.
    pub(super) fn matrix_of(&self, figure: impl Fn(Cell) -> Value) -> Matrix {
        Matrix::new(self.size(), |cell| {
            if self.has_cell(cell) {
                figure(cell)
            } else {
                self.cost(cell)
            }
        })
    }

    pub(super) fn costs_of(&self, line: Line) -> impl Iterator<Item = Value> {
        self.cells_of(line).map(|cell| self.cost(cell))
    }

    pub(crate) fn least_cost(&self, line: Line) -> Value {
        self.costs_of(line).min().unwrap_or_default()
    }

    pub(super) fn highest_cost(&self, line: Line) -> Value {
        self.costs_of(line).max().unwrap_or_default()
    }

    /// The least cost of `line`, and the next, which may be equal. A line of one cell gives its cost twice.
    pub(crate) fn two_cheapest(&self, line: Line) -> [Value; 2] {
        let mut costs = self.costs_of(line);
        let first = costs.next().unwrap_or_default();
        let mut two = [first, costs.next().unwrap_or(first)];
        two.sort_unstable();
        for cost in costs {
            if cost < two[1] {
                two = [two[0].min(cost), two[0].max(cost)];
            }
        }
        two
    }

    /// The difference between the two cheapest cells of `line`.
    pub(super) fn gap(&self, line: Line) -> Value {
        let [cheapest, second] = self.two_cheapest(line);
        second - cheapest
    }

    /// Those of `cells` that share the least cost.
    pub(super) fn cheapest(&self, cells: impl IntoIterator<Item = Cell>) -> Vec<Cell> {
        cells.into_iter().min_set_by_key(|&cell| self.cost(cell))
    }

    /// The least cost of each line of the board, and 0 for the other lines of the tableau.
    pub(super) fn minima(&self) -> Sides<Vec<Value>> {
        let mut minima = self.size().per_line(|_| Value::ZERO);
        for line in self.lines() {
            minima[line] = self.least_cost(line);
        }
        minima
    }

    /// The least cost of each of `lines`, to be looked up by line. The other lines have none.
    pub(super) fn least_costs(
        &self,
        lines: impl Iterator<Item = Line>,
    ) -> Sides<Vec<Option<Value>>> {
        let mut least = self.size().per_line(|_| None);
        for line in lines {
            least[line] = Some(self.least_cost(line));
        }
        least
    }
}
