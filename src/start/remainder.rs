//! What is left to ship, and which lines are crossed out.

use crate::model::{Amount, Cell, Line, Side, Sides, Tableau};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Remainder {
    /// The supplies and demands that are left.
    pub left: Sides<Vec<Amount>>,
    /// The lines not crossed out, ascending.
    open: Sides<Vec<usize>>,
    /// The basic cells that the start still lacks, of its m + n - 1.
    pub(super) steps_left: usize,
}

impl Remainder {
    pub(crate) fn new(tableau: &Tableau) -> Self {
        let size = tableau.size();
        Remainder {
            left: tableau.amounts().clone(),
            open: size.per_line(|line| line.index),
            steps_left: size.rows + size.cols - 1,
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

    /// The lesser of what the row and the column of `cell` have left.
    pub(crate) fn can_ship(&self, cell: Cell) -> Amount {
        self.left.rows[cell.row].min(self.left.cols[cell.col])
    }

    /// Whether the line of `cell` on `side` has nothing left once the cell ships all that it can.
    pub(super) fn runs_out(&self, cell: Cell, side: Side) -> bool {
        self.left[cell.line(side)] <= self.left[cell.line(side.other())]
    }

    /// Whether that line runs out, and is not the last one open.
    pub(super) fn can_cross_out(&self, cell: Cell, side: Side) -> bool {
        self.runs_out(cell, side) && self.open[side].len() > 1
    }

    pub(super) fn can_cross_out_either(&self, cell: Cell) -> bool {
        self.can_cross_out(cell, Side::Row) && self.can_cross_out(cell, Side::Col)
    }

    /// Whether the starting rule has more to do. After that, only ε can be missing.
    pub(crate) fn has_open_cell(&self) -> bool {
        !self.open.rows.is_empty() && !self.open.cols.is_empty()
    }

    pub(crate) fn is_start_complete(&self) -> bool {
        self.steps_left == 0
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
