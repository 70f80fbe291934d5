//! What is left to ship, which lines are crossed out, and which cells are full.

use crate::model::{Amount, Cell, Line, Side, Sides, Tableau};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Remainder {
    /// The supplies and demands that are left.
    pub left: Sides<Vec<Amount>>,
    /// The lines not crossed out, ascending.
    open: Sides<Vec<usize>>,
    /// By row and column, what a cell with a capacity can still take. Empty as far as there are none.
    room: Vec<Vec<Option<Amount>>>,
    /// The basic cells that the start still lacks, of its m + n - 1.
    pub(super) steps_left: usize,
}

impl Remainder {
    /// What Phase A leaves, once it has shipped the minimums.
    pub(crate) fn new(tableau: &Tableau) -> Self {
        let size = tableau.size();
        let mut remainder = Remainder {
            left: tableau.amounts().clone(),
            open: size.per_line(|line| line.index),
            room: Vec::new(),
            steps_left: size.rows + size.cols - 1,
        };
        for (cell, limits) in tableau.limited_cells() {
            if limits.capacity.is_some() {
                remainder.room.resize(size.rows, Vec::new());
                remainder.room[cell.row].resize(size.cols, None);
                remainder.room[cell.row][cell.col] = limits.capacity;
            }
            remainder.ship(cell, limits.minimum);
        }
        remainder
    }

    /// The first line whose minimums add up to more than it has. No plan exists then.
    pub(crate) fn overdrawn_line(&self) -> Option<Line> {
        let size = Sides::from_fn(|side| self.left[side].len());
        size.lines().find(|&line| self.left[line] < 0)
    }

    pub(super) fn has_capacities(&self) -> bool {
        !self.room.is_empty()
    }

    /// `None` if the cell has no capacity.
    #[inline]
    pub(super) fn room(&self, cell: Cell) -> Option<Amount> {
        *self.room.get(cell.row)?.get(cell.col)?
    }

    #[inline]
    pub(crate) fn is_full(&self, cell: Cell) -> bool {
        self.room(cell).is_some_and(|room| room <= 0)
    }

    pub(super) fn open(&self) -> &Sides<Vec<usize>> {
        &self.open
    }

    pub(crate) fn is_line_open(&self, line: Line) -> bool {
        self.open[line.side].binary_search(&line.index).is_ok()
    }

    pub(crate) fn is_crossed_out(&self, cell: Cell) -> bool {
        !cell.lines().into_iter().all(|line| self.is_line_open(line))
    }

    pub(crate) fn is_open(&self, cell: Cell) -> bool {
        !self.is_crossed_out(cell) && !self.is_full(cell)
    }

    /// The least of what the row and the column of `cell` have left, and of its room.
    /// A full cell is only taken to overflow, so there the room does not count.
    pub(crate) fn can_ship(&self, cell: Cell) -> Amount {
        let left = self.left.rows[cell.row].min(self.left.cols[cell.col]);
        match self.room(cell) {
            Some(room) if room > 0 => left.min(room),
            _ => left,
        }
    }

    /// Whether the line of `cell` on `side` has nothing left once the cell ships all that it can.
    pub(super) fn runs_out(&self, cell: Cell, side: Side) -> bool {
        self.left[cell.line(side)] == self.can_ship(cell)
    }

    /// Whether `cell` fills up before either of its lines runs out.
    pub(super) fn fills_first(&self, cell: Cell) -> bool {
        !self.runs_out(cell, Side::Row) && !self.runs_out(cell, Side::Col)
    }

    /// Whether that line runs out, and is not the last one open.
    pub(super) fn can_cross_out(&self, cell: Cell, side: Side) -> bool {
        self.runs_out(cell, side) && self.open[side].len() > 1
    }

    pub(super) fn can_cross_out_either(&self, cell: Cell) -> bool {
        self.can_cross_out(cell, Side::Row) && self.can_cross_out(cell, Side::Col)
    }

    /// Whether the starting rule has more to do. After that, only ε can be missing.
    pub(crate) fn has_open_lines(&self) -> bool {
        !self.open.rows.is_empty() && !self.open.cols.is_empty()
    }

    pub(crate) fn is_start_complete(&self) -> bool {
        self.steps_left == 0
    }

    pub(crate) fn supply_left(&self) -> Amount {
        self.left.rows.iter().sum()
    }

    /// Takes `amount` from both lines of `cell`, and from its room; a negative one gives it back.
    pub(crate) fn ship(&mut self, cell: Cell, amount: Amount) {
        for line in cell.lines() {
            self.left[line] -= amount;
        }
        if let Some(room) = self.room(cell) {
            self.room[cell.row][cell.col] = Some(room - amount);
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
