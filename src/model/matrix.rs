//! A value in every cell, for the methods that scan the whole tableau at each step.

use std::ops::Index;

use super::{Cell, Line, Side, Sides, Value};

#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    size: Sides<usize>,
    values: Vec<Value>,
}

impl Matrix {
    pub(crate) fn new(size: Sides<usize>, value: impl FnMut(Cell) -> Value) -> Self {
        Matrix {
            size,
            values: size.cells().map(value).collect(),
        }
    }

    pub(crate) fn size(&self) -> Sides<usize> {
        self.size
    }

    pub(crate) fn row(&self, row: usize) -> &[Value] {
        &self.values[row * self.size.cols..][..self.size.cols]
    }

    pub(crate) fn least_of(&self, line: Line) -> Value {
        self.size
            .cells_of(line)
            .map(|cell| self[cell])
            .min()
            .unwrap_or_default()
    }

    /// What reducing the matrix takes from each line: the least value of each line on `first`, and then, from what
    /// that leaves, the least of each line on the other side.
    pub(crate) fn reductions(&self, first: Side) -> Sides<Vec<Value>> {
        let mut taken = Sides::<Vec<Value>>::default();
        for line in self.size.lines_of(first) {
            taken[first].push(self.least_of(line));
        }
        for line in self.size.lines_of(first.other()) {
            let cells = self.size.cells_of(line);
            let least = cells.map(|cell| self[cell] - taken[cell.line(first)]).min();
            taken[line.side].push(least.unwrap_or_default());
        }
        taken
    }
}

impl Index<Cell> for Matrix {
    type Output = Value;
    #[inline]
    fn index(&self, cell: Cell) -> &Value {
        &self.values[cell.row * self.size.cols + cell.col]
    }
}
