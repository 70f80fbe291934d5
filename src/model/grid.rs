//! Addresses in a tableau, counted from 0.

use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};

/// A route. Cells sort in index order: row by row, left to right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Cell {
    pub row: usize,
    pub col: usize,
}

impl Cell {
    pub(crate) const fn new(row: usize, col: usize) -> Self {
        Cell { row, col }
    }

    /// The cell's row or its column.
    pub(crate) fn line(self, side: Side) -> Line {
        match side {
            Side::Row => Line::row(self.row),
            Side::Col => Line::col(self.col),
        }
    }

    pub(crate) fn lines(self) -> [Line; 2] {
        Side::BOTH.map(|side| self.line(side))
    }

    pub(crate) fn lies_on(self, line: Line) -> bool {
        self.line(line.side) == line
    }
}

/// Rows are sources, columns are destinations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Side {
    Row,
    Col,
}

impl Side {
    pub(crate) const BOTH: [Side; 2] = [Side::Row, Side::Col];

    pub(crate) fn other(self) -> Side {
        match self {
            Side::Row => Side::Col,
            Side::Col => Side::Row,
        }
    }

    /// `row` or `col`, whichever belongs to this side.
    pub(crate) fn pick<T>(self, row: T, col: T) -> T {
        match self {
            Side::Row => row,
            Side::Col => col,
        }
    }
}

/// A row or a column. Rows sort before columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Line {
    pub side: Side,
    pub index: usize,
}

impl Line {
    pub(crate) const fn new(side: Side, index: usize) -> Self {
        Line { side, index }
    }

    pub(crate) const fn row(index: usize) -> Self {
        Line::new(Side::Row, index)
    }

    pub(crate) const fn col(index: usize) -> Self {
        Line::new(Side::Col, index)
    }

    /// The cell where this line meets line `across` of the other side.
    pub(crate) fn cell(self, across: usize) -> Cell {
        self.side
            .pick(Cell::new(self.index, across), Cell::new(across, self.index))
    }
}

/// One thing for the rows and one for the columns. Indexed by [`Side`]; a pair of lists also by [`Line`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Sides<T> {
    pub rows: T,
    pub cols: T,
}

impl<T> Sides<T> {
    pub(crate) fn from_fn(mut make: impl FnMut(Side) -> T) -> Self {
        Sides {
            rows: make(Side::Row),
            cols: make(Side::Col),
        }
    }
}

impl Sides<usize> {
    /// Reads a size such as `3x4`, `3×4` or `3 4`. Neither side may be 0.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let (rows, cols) = text
            .split_once(['x', 'X', '×', '*'])
            .or_else(|| text.split_once([' ', ',']))?;
        let rows: NonZeroU32 = rows.trim().parse().ok()?;
        let cols: NonZeroU32 = cols.trim().parse().ok()?;
        Some(Sides {
            rows: rows.get() as usize,
            cols: cols.get() as usize,
        })
    }

    /// A value for each line of a tableau of this size.
    pub(crate) fn per_line<T>(self, mut make: impl FnMut(Line) -> T) -> Sides<Vec<T>> {
        Sides::from_fn(|side| self.lines_of(side).map(&mut make).collect())
    }

    pub(crate) fn lines_of(self, side: Side) -> impl Iterator<Item = Line> + Clone {
        (0..self[side]).map(move |index| Line::new(side, index))
    }

    /// The rows, then the columns.
    pub(crate) fn lines(self) -> impl Iterator<Item = Line> + Clone {
        self.lines_of(Side::Row).chain(self.lines_of(Side::Col))
    }

    /// Every cell, in index order.
    pub(crate) fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        (0..self.rows).flat_map(move |row| (0..self.cols).map(move |col| Cell::new(row, col)))
    }

    pub(crate) fn cells_of(self, line: Line) -> impl Iterator<Item = Cell> + Clone {
        (0..self[line.side.other()]).map(move |across| line.cell(across))
    }

    pub(crate) fn area(self) -> usize {
        self.rows.saturating_mul(self.cols)
    }

    pub(crate) fn holds(self, cell: Cell) -> bool {
        cell.row < self.rows && cell.col < self.cols
    }
}

impl<T> Index<Side> for Sides<T> {
    type Output = T;
    fn index(&self, side: Side) -> &T {
        side.pick(&self.rows, &self.cols)
    }
}

impl<T> IndexMut<Side> for Sides<T> {
    fn index_mut(&mut self, side: Side) -> &mut T {
        side.pick(&mut self.rows, &mut self.cols)
    }
}

impl<T> Index<Line> for Sides<Vec<T>> {
    type Output = T;
    fn index(&self, line: Line) -> &T {
        &self[line.side][line.index]
    }
}

impl<T> IndexMut<Line> for Sides<Vec<T>> {
    fn index_mut(&mut self, line: Line) -> &mut T {
        &mut self[line.side][line.index]
    }
}
