//! A plan's cells as a graph: lines are the nodes, and a cell joins its row to its column.

use super::{Cell, Line, Prices, Side, Sides, Value};

/// Cells without a loop among them, each tree hung from its first line.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    /// Per line, the cell that leads towards its root.
    up: Sides<Vec<Option<Cell>>>,
    depth: Sides<Vec<usize>>,
    /// Every line after its parent.
    order: Vec<Line>,
}

impl Tree {
    /// A cell that would close a loop is left out.
    pub(crate) fn new(size: Sides<usize>, cells: impl Iterator<Item = Cell>) -> Self {
        // Each line's cells as a linked list in one array: this runs once a pivot.
        let mut first = size.per_line(|_| usize::MAX);
        let mut links = Vec::with_capacity(2 * (size.rows + size.cols));
        for cell in cells {
            for line in cell.lines() {
                links.push((cell, std::mem::replace(&mut first[line], usize::MAX)));
                first[line] = links.len() - 1;
            }
        }
        let (mut up, mut depth) = (size.per_line(|_| None), size.per_line(|_| usize::MAX));
        let mut order = Vec::with_capacity(size.rows + size.cols);
        for root in size.lines() {
            if depth[root] != usize::MAX {
                continue;
            }
            depth[root] = 0;
            let mut next = order.len();
            order.push(root);
            while let Some(&line) = order.get(next) {
                next += 1;
                let mut link = first[line];
                while let Some(&(cell, following)) = links.get(link) {
                    let child = cell.line(line.side.other());
                    if depth[child] == usize::MAX {
                        (up[child], depth[child]) = (Some(cell), depth[line] + 1);
                        order.push(child);
                    }
                    link = following;
                }
            }
        }
        Tree { up, depth, order }
    }

    /// Every line with the cell that joins it to its parent, parents first. A root has no such cell.
    pub(crate) fn descent(&self) -> impl DoubleEndedIterator<Item = (Line, Option<Cell>)> {
        self.order.iter().map(|&line| (line, self.up[line]))
    }

    /// Solves `u + v = c` on the tree's cells, with u₁ = 0.
    pub(crate) fn prices(&self, cost: impl Fn(Cell) -> Value) -> Prices {
        let mut prices = Sides::from_fn(|side| vec![Value::ZERO; self.up[side].len()]);
        for (line, up) in self.descent() {
            if let Some(cell) = up {
                prices[line] = cost(cell) - prices[cell.line(line.side.other())];
            }
        }
        prices
    }

    /// The loop that `enter` closes: `enter`, then along its row, so the corners are +, -, +, - in turn.
    /// `None` if its row and column are in different trees.
    pub(crate) fn loop_of(&self, enter: Cell) -> Option<Vec<Cell>> {
        let mut ends = Sides::from_fn(|side| enter.line(side));
        let mut trails = Sides {
            rows: vec![enter],
            cols: Vec::new(),
        };
        while ends.rows != ends.cols {
            let deeper = if self.depth[ends.rows] >= self.depth[ends.cols] {
                Side::Row
            } else {
                Side::Col
            };
            let cell = self.up[ends[deeper]]?;
            trails[deeper].push(cell);
            ends[deeper] = cell.line(ends[deeper].side.other());
        }
        trails.rows.extend(trails.cols.iter().rev());
        Some(trails.rows)
    }
}

/// Which lines a growing set of cells has joined (union-find).
#[derive(Clone, Debug)]
pub(crate) struct Forest(Sides<Vec<Line>>);

impl Forest {
    pub(crate) fn new(size: Sides<usize>) -> Self {
        Forest(size.per_line(|line| line))
    }

    /// The line that stands for all those joined to `line`.
    pub(crate) fn root(&mut self, mut line: Line) -> Line {
        while self.0[line] != line {
            self.0[line] = self.0[self.0[line]];
            line = self.0[line];
        }
        line
    }

    /// Joins the cell's row and column. False if they were joined already: the cell closes a loop.
    pub(crate) fn join(&mut self, cell: Cell) -> bool {
        let [row, col] = cell.lines().map(|line| self.root(line));
        self.0[row.max(col)] = row.min(col);
        row != col
    }
}
