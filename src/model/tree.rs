//! A plan's cells as a graph: lines are the nodes, and a cell joins its row to its column.

use super::{Cell, Line, Loop, Prices, Sides, Value};

/// Cells without a loop among them. Each connected part hangs from its first line, its root.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    /// Per line, the cell that leads towards its root.
    up: Sides<Vec<Option<Cell>>>,
    /// Per line, the number of cells between it and its root.
    depth: Sides<Vec<usize>>,
    /// Every line after its parent.
    order: Vec<Line>,
}

const NOT_REACHED: usize = usize::MAX;

impl Tree {
    /// A cell that would close a loop is left out.
    pub(crate) fn new(size: Sides<usize>, cells: impl Iterator<Item = Cell>) -> Self {
        Tree::rooted_at(Line::row(0), size, cells)
    }

    /// The same, but the part that holds `root` hangs from it.
    pub(crate) fn rooted_at(
        root: Line,
        size: Sides<usize>,
        cells: impl Iterator<Item = Cell>,
    ) -> Self {
        let cells = CellsByLine::new(size, cells);
        let mut tree = Tree {
            up: size.per_line(|_| None),
            depth: size.per_line(|_| NOT_REACHED),
            order: Vec::with_capacity(size.rows + size.cols),
        };
        tree.grow_from(root, &cells);
        for line in size.lines() {
            if tree.depth[line] == NOT_REACHED {
                tree.grow_from(line, &cells);
            }
        }
        tree
    }

    /// Adds every line that `root` is connected to, breadth first.
    fn grow_from(&mut self, root: Line, cells: &CellsByLine) {
        let mut next = self.order.len();
        self.depth[root] = 0;
        self.order.push(root);
        while let Some(&line) = self.order.get(next) {
            next += 1;
            for cell in cells.of(line) {
                let child = cell.line(line.side.other());
                if self.depth[child] == NOT_REACHED {
                    self.up[child] = Some(cell);
                    self.depth[child] = self.depth[line] + 1;
                    self.order.push(child);
                }
            }
        }
    }

    /// Every line with the cell that joins it to its parent, parents first. A root has no such cell.
    pub(crate) fn descent(&self) -> impl DoubleEndedIterator<Item = (Line, Option<Cell>)> {
        self.order.iter().map(|&line| (line, self.up[line]))
    }

    /// Solves `u + v = c` on the tree's cells, with 0 at each root.
    pub(crate) fn prices(&self, cost: impl Fn(Cell) -> Value) -> Prices {
        let mut prices = Sides::from_fn(|side| vec![Value::ZERO; self.up[side].len()]);
        for (line, up) in self.descent() {
            if let Some(cell) = up {
                prices[line] = cost(cell) - prices[cell.line(line.side.other())];
            }
        }
        prices
    }

    /// The loop that `enter` closes: `enter` first, then along its row.
    /// `None` if the tree does not connect its row and its column.
    pub(crate) fn loop_of(&self, enter: Cell) -> Option<Loop> {
        let [row, col] = enter.lines();
        let mut cells = self.path(row, col)?;
        cells.insert(0, enter);
        Some(Loop::new(cells))
    }

    /// The cells that lead from one line to another. `None` if the tree does not connect them.
    pub(crate) fn path(&self, from: Line, to: Line) -> Option<Vec<Cell>> {
        // Climb from both ends, always at the deeper one, until the two climbs meet.
        let mut reached = [from, to];
        let mut climbed = [Vec::new(), Vec::new()];
        while reached[0] != reached[1] {
            let deeper = usize::from(self.depth[reached[0]] < self.depth[reached[1]]);
            let cell = self.up[reached[deeper]]?;
            climbed[deeper].push(cell);
            reached[deeper] = cell.line(reached[deeper].side.other());
        }
        let [mut cells, from_the_end] = climbed;
        cells.extend(from_the_end.iter().rev());
        Some(cells)
    }
}

/// Each line's cells, the latest first. A tree is built for every pivot, so the lists are linked within one array.
struct CellsByLine {
    first: Sides<Vec<Option<usize>>>,
    links: Vec<Link>,
}

struct Link {
    cell: Cell,
    next: Option<usize>,
}

impl CellsByLine {
    fn new(size: Sides<usize>, cells: impl Iterator<Item = Cell>) -> Self {
        let mut first = size.per_line(|_| None);
        let mut links = Vec::with_capacity(2 * (size.rows + size.cols));
        for cell in cells {
            for line in cell.lines() {
                let next = first[line].replace(links.len());
                links.push(Link { cell, next });
            }
        }
        CellsByLine { first, links }
    }

    fn of(&self, line: Line) -> impl Iterator<Item = Cell> {
        std::iter::successors(self.first[line], |&link| self.links[link].next)
            .map(|link| self.links[link].cell)
    }
}

/// Which lines a growing set of cells has joined (union-find).
#[derive(Clone, Debug)]
pub(crate) struct Forest {
    parent: Sides<Vec<Line>>,
}

impl Forest {
    pub(crate) fn new(size: Sides<usize>) -> Self {
        Forest {
            parent: size.per_line(|line| line),
        }
    }

    /// The line that stands for all those joined to `line`.
    pub(crate) fn root(&mut self, mut line: Line) -> Line {
        while self.parent[line] != line {
            // Pointing at the grandparent shortens the next search.
            self.parent[line] = self.parent[self.parent[line]];
            line = self.parent[line];
        }
        line
    }

    /// Joins the cell's row and column. False if they were joined already: the cell closes a loop.
    pub(crate) fn join(&mut self, cell: Cell) -> bool {
        let [row, col] = cell.lines().map(|line| self.root(line));
        self.parent[row.max(col)] = row.min(col);
        row != col
    }
}
