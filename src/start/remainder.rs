//! What is left to ship, and which lines are crossed out.

use crate::model::{Amount, Cell, Line, Side, Sides, Tableau};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Remainder {
    /// The supplies and demands that are left.
    pub left: Sides<Vec<Amount>>,
    /// The lines not crossed out, ascending.
    open: Sides<Vec<usize>>,
}

impl Remainder {
    pub(crate) fn new(tableau: &Tableau) -> Self {
        Remainder {
            left: tableau.amounts().clone(),
            open: tableau.size().per_line(|line| line.index),
        }
    }

    pub(super) fn open(&self) -> &Sides<Vec<usize>> {
        &self.open
    }

    pub(crate) fn is_line_open(&self, line: Line) -> bool {
        self.open[line.side].binary_search(&line.index).is_ok()
    }

    pub(crate) fn is_open(&self, cell: Cell) -> bool {
        cell.lines().into_iter().all(|line| self.is_line_open(line))
    }

    /// Whether the line of `cell` on `side` runs out when the cell ships all that it can, and is not the last one open.
    pub(super) fn can_cross_out(&self, cell: Cell, side: Side) -> bool {
        let runs_out = self.left[cell.line(side)] <= self.left[cell.line(side.other())];
        runs_out && self.open[side].len() > 1
    }

    pub(super) fn can_cross_out_either(&self, cell: Cell) -> bool {
        self.can_cross_out(cell, Side::Row) && self.can_cross_out(cell, Side::Col)
    }

    /// The last step of a start crosses out the last row, and leaves a column.
    pub(crate) fn is_start_complete(&self) -> bool {
        self.open.rows.is_empty()
    }

    pub(crate) fn supply_left(&self) -> Amount {
        self.left.rows.iter().sum()
    }

    /// Takes `amount` from both lines of `cell`; a negative one gives it back.
    pub(crate) fn ship(&mut self, cell: Cell, amount: Amount) {
        for line in cell.lines() {
            self.left[line] -= amount;
        }
    }

    pub(super) fn cross_out(&mut self, line: Line) {
        if let Ok(position) = self.open[line.side].binary_search(&line.index) {
            self.open[line.side].remove(position);
        }
    }

    pub(super) fn reopen(&mut self, line: Line) {
        if let Err(position) = self.open[line.side].binary_search(&line.index) {
            self.open[line.side].insert(position, line.index);
        }
    }
}
