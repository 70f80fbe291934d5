//! What is shipped where, and the prices that prove it best.

use std::collections::{BTreeMap, BTreeSet};

use super::{Amount, Cell, Line, Sides, Value};

/// Amounts by cell, in index order. A cell that holds 0 is basic; an absent cell is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Plan {
    amounts: BTreeMap<Cell, Amount>,
    /// The cells that ship without being basic, since they stand at a limit. Only the hand methods mark them.
    held: BTreeSet<Cell>,
}

impl Plan {
    pub(crate) fn get(&self, cell: Cell) -> Option<Amount> {
        self.amounts.get(&cell).copied()
    }

    pub(crate) fn amount(&self, cell: Cell) -> Amount {
        self.get(cell).unwrap_or(0)
    }

    pub(crate) fn set(&mut self, cell: Cell, amount: Amount) {
        self.amounts.insert(cell, amount);
        self.held.remove(&cell);
    }

    /// Leaves `amount` on a cell that is not basic.
    pub(crate) fn hold(&mut self, cell: Cell, amount: Amount) {
        if amount == 0 {
            return self.remove(cell);
        }
        self.amounts.insert(cell, amount);
        self.held.insert(cell);
    }

    pub(crate) fn is_basic(&self, cell: Cell) -> bool {
        self.amounts.contains_key(&cell) && !self.held.contains(&cell)
    }

    pub(crate) fn basic_cells(&self) -> impl Iterator<Item = Cell> + Clone {
        self.cells().filter(|cell| !self.held.contains(cell))
    }

    pub(crate) fn held_cells(&self) -> impl Iterator<Item = Cell> + Clone {
        self.held.iter().copied()
    }

    pub(crate) fn remove(&mut self, cell: Cell) {
        self.amounts.remove(&cell);
        self.held.remove(&cell);
    }

    /// Changes a cell's amount in a plan that has no basis: a cell that comes to 0 is emptied.
    pub(crate) fn add(&mut self, cell: Cell, change: Amount) {
        match self.amount(cell) + change {
            0 => self.remove(cell),
            amount => self.set(cell, amount),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.amounts.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Cell, Amount)> + Clone {
        self.amounts.iter().map(|(&cell, &amount)| (cell, amount))
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = Cell> + Clone {
        self.amounts.keys().copied()
    }

    /// The cells that hold more than 0.
    pub(crate) fn shipping(&self) -> impl Iterator<Item = (Cell, Amount)> + Clone {
        self.iter().filter(|&(_, amount)| amount > 0)
    }

    /// What each row sends and each column receives.
    pub(crate) fn line_sums(&self, size: Sides<usize>) -> Sides<Vec<Amount>> {
        let mut sums = size.per_line(|_| 0);
        for (cell, amount) in self.iter() {
            sums.rows[cell.row] += amount;
            sums.cols[cell.col] += amount;
        }
        sums
    }
}

impl FromIterator<(Cell, Amount)> for Plan {
    fn from_iter<I: IntoIterator<Item = (Cell, Amount)>>(cells: I) -> Self {
        Plan {
            amounts: cells.into_iter().collect(),
            held: BTreeSet::new(),
        }
    }
}

/// u for the rows and v for the columns.
pub(crate) type Prices = Sides<Vec<Value>>;

impl Prices {
    /// The improvement index `c - u - v` of a cell that costs `cost`.
    #[inline]
    pub(crate) fn index_of(&self, cell: Cell, cost: Value) -> Value {
        cost - self.rows[cell.row] - self.cols[cell.col]
    }

    pub(crate) fn set_zero(&mut self, line: Line) {
        self.set_price(line, Value::ZERO);
    }

    /// Moves the prices on both sides, in opposite ways, until that of `line` is `wanted`. No index changes.
    pub(crate) fn set_price(&mut self, line: Line, wanted: Value) {
        let shift = self[line] - wanted;
        for price in &mut self[line.side] {
            *price -= shift;
        }
        for price in &mut self[line.side.other()] {
            *price += shift;
        }
    }
}

/// A best plan of a tableau with its certificate: no index is negative, and every cell of the plan has index 0.
///
/// If it ships on an M cell, the problem has no plan.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Optimum {
    pub plan: Plan,
    pub prices: Prices,
}
