//! The habits in which courses differ. None changes the optimum. `docs/conventions.md` defines each one.

use super::grid::{Cell, Line, Side, Sides};
use super::plan::Plan;
use super::value::Value;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Conventions {
    pub ties: Ties,
    pub both_run_out: BothRunOut,
    pub dummy: DummyTurn,
    pub zero_price: ZeroPrice,
    pub prices: PriceForm,
    pub index: IndexSign,
    pub entering_ties: EnteringTies,
    pub leaving_ties: LeavingTies,
    pub profits: Profits,
}

/// Which of the cells that a starting rule allows is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Ties {
    /// The rule's own pick.
    #[default]
    First,
    /// The one that can ship most.
    Most,
    CheapestThenMost,
}

/// What is crossed out when a row and a column run out together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum BothRunOut {
    #[default]
    Column,
    Row,
    /// Both. Once everything is shipped, ε goes into cells until the basis is complete.
    Epsilon,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum DummyTurn {
    #[default]
    Ordinary,
    /// The starting rule does not see the dummy, so the forced steps at the end fill it.
    Last,
}

/// The price that is set to 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ZeroPrice {
    Of(Line),
    /// That of the line with most basic cells.
    Busiest,
}

/// How the cost of a basic cell is made of the two prices. Only the display changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum PriceForm {
    #[default]
    UPlusV,
    UMinusV,
    VMinusU,
}

/// How an improvement index is written. Only the display changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum IndexSign {
    #[default]
    CostMinusPrices,
    PricesMinusCost,
}

/// Which of the cells with the same index enters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum EnteringTies {
    #[default]
    First,
    Cheapest,
}

/// Which of the - corners with the same amount leaves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum LeavingTies {
    #[default]
    First,
    Dearest,
}

/// How a problem that maximises is set out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Profits {
    #[default]
    AsTyped,
    /// As a table of regrets, the dummy's cells included.
    Regret,
    /// As a table of regrets, to which the dummy is then added.
    RegretBeforeDummy,
}

impl Default for ZeroPrice {
    fn default() -> Self {
        ZeroPrice::Of(Line::row(0))
    }
}

impl ZeroPrice {
    /// The line whose price is 0 for `plan`.
    pub(crate) fn line(self, plan: &Plan, size: Sides<usize>) -> Line {
        match self {
            ZeroPrice::Of(line) => line,
            ZeroPrice::Busiest => {
                let mut basic_cells = size.per_line(|_| 0);
                for line in plan.basic_cells().flat_map(|cell| cell.lines()) {
                    basic_cells[line] += 1;
                }
                let busiest = size.lines().min_by_key(|&line| -basic_cells[line]);
                busiest.unwrap_or(Line::row(0))
            }
        }
    }

    /// The line that it names, if a tableau of `size` has no such line.
    pub(crate) fn outside(self, size: Sides<usize>) -> Option<Line> {
        match self {
            ZeroPrice::Of(line) if line.index >= size[line.side] => Some(line),
            _ => None,
        }
    }
}

impl LeavingTies {
    /// The one that leaves, of the corners that stop a loop.
    pub(crate) fn pick(
        self,
        emptied: impl Iterator<Item = Cell>,
        cost: impl Fn(Cell) -> Value,
    ) -> Option<Cell> {
        match self {
            LeavingTies::First => emptied.min(),
            LeavingTies::Dearest => emptied.min_by_key(|&cell| (-cost(cell), cell)),
        }
    }
}

impl PriceForm {
    /// The side whose price is taken away from the other's.
    pub(crate) fn subtracted(self) -> Option<Side> {
        match self {
            PriceForm::UPlusV => None,
            PriceForm::UMinusV => Some(Side::Col),
            PriceForm::VMinusU => Some(Side::Row),
        }
    }

    /// The price of a line on `side` as this form writes it, given the one for which u + v = c.
    pub(crate) fn shown(self, side: Side, price: Value) -> Value {
        if self.subtracted() == Some(side) {
            -price
        } else {
            price
        }
    }
}
