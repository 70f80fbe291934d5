//! What is left to ship, and which lines are crossed out.

use crate::model::{Amount, Cell, Line, Side, Sides, Tableau};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Board {
    pub left: Sides<Vec<Amount>>,
    /// The lines not crossed out, ascending.
    open: Sides<Vec<usize>>,
}

impl Board {
    pub(crate) fn new(tableau: &Tableau) -> Self {
        Board {
            left: tableau.amounts().clone(),
            open: tableau.size().per_line(|line| line.index),
        }
    }

    pub(crate) fn open(&self) -> &Sides<Vec<usize>> {
        &self.open
    }

    /// The open lines that have something left.
    pub(crate) fn live(&self) -> Sides<Vec<usize>> {
        Sides::from_fn(|side| {
            self.open[side]
                .iter()
                .copied()
                .filter(|&at| self.left[side][at] > 0)
                .collect()
        })
    }

    pub(crate) fn is_line_open(&self, line: Line) -> bool {
        self.open[line.side].binary_search(&line.index).is_ok()
    }

    pub(crate) fn is_open(&self, cell: Cell) -> bool {
        cell.lines().into_iter().all(|line| self.is_line_open(line))
    }

    /// Whether the start is complete. The last step crosses out the last row, and leaves a column.
    pub(crate) fn is_done(&self) -> bool {
        self.open.rows.is_empty()
    }

    /// Takes `amount` from both lines of `cell`; a negative one gives it back.
    pub(crate) fn ship(&mut self, cell: Cell, amount: Amount) {
        for line in cell.lines() {
            self.left[line] -= amount;
        }
    }

    pub(crate) fn set_open(&mut self, line: Line, open: bool) {
        let lines = &mut self.open[line.side];
        match (lines.binary_search(&line.index), open) {
            (Ok(at), false) => drop(lines.remove(at)),
            (Err(at), true) => lines.insert(at, line.index),
            _ => {}
        }
    }
}

/// A part of the tableau: some rows by some columns.
impl Sides<Vec<usize>> {
    /// In index order.
    pub(crate) fn crossings(&self) -> impl Iterator<Item = Cell> + Clone {
        self.rows
            .iter()
            .flat_map(|&row| self.cols.iter().map(move |&col| Cell::new(row, col)))
    }

    pub(crate) fn crossings_of(&self, line: Line) -> impl Iterator<Item = Cell> + Clone {
        self[line.side.other()]
            .iter()
            .map(move |&across| line.cell(across))
    }

    pub(crate) fn lines_of(&self, side: Side) -> impl Iterator<Item = Line> + Clone {
        self[side].iter().map(move |&index| Line::new(side, index))
    }
}
