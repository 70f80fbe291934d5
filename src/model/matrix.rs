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

    /// The least value of each line on `first`, then of each line across what is left after taking those away.
    pub(crate) fn reductions(&self, first: Side) -> Sides<Vec<Value>> {
        let mut least = Sides::<Vec<Value>>::default();
        least[first] = self
            .size
            .lines_of(first)
            .map(|line| self.least_of(line))
            .collect();
        let rest = |line| {
            self.size
                .cells_of(line)
                .map(|cell| self[cell] - least[cell.line(first)])
                .min()
        };
        least[first.other()] = self.size.lines_of(first.other()).filter_map(rest).collect();
        least
    }
}

impl Index<Cell> for Matrix {
    type Output = Value;
    #[inline]
    fn index(&self, cell: Cell) -> &Value {
        &self.values[cell.row * self.size.cols + cell.col]
    }
}
