//! Where a cost matrix and its amounts stand.

use super::cells::{At, Parsed};
use super::figures::FigureCheck;
use super::region::Region;
use super::sums::{about_equal, under_either_mark};
use crate::base::lang::{Phrase, phrase, say};
use crate::formats::Diagnostic;
use crate::formats::sheet::{Run, Sheet, line_name};
use crate::model::{Line, Side, Sides, check_size};

/// Which way round a table stands on its sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Orientation {
    /// The rows are sources.
    Usual,
    /// The rows are destinations.
    Transposed,
}

impl Orientation {
    pub(super) const BOTH: [Orientation; 2] = [Orientation::Usual, Orientation::Transposed];

    /// The problem's side for a side of the sheet, and the other way round.
    pub(super) fn side(self, side: Side) -> Side {
        match self {
            Orientation::Usual => side,
            Orientation::Transposed => side.other(),
        }
    }

    /// Values for the sides of the sheet, as values for the sides of the problem.
    pub(super) fn turn<T>(self, sides: Sides<T>) -> Sides<T> {
        match self {
            Orientation::Usual => sides,
            Orientation::Transposed => Sides {
                rows: sides.cols,
                cols: sides.rows,
            },
        }
    }
}

/// The cells of a problem. Every `Sides` here goes by the rows and columns of the sheet.
#[derive(Clone, Debug)]
pub(super) struct Placement {
    /// The sheet of the costs.
    pub sheet: usize,
    pub size: Sides<usize>,
    /// The costs, in reading order.
    pub runs: Vec<Run>,
    /// `None` where the costs do not form a rectangle on the sheet.
    pub region: Option<Region>,
    /// `None` in an assignment problem.
    pub amounts: Option<Sides<Vec<At>>>,
    pub slack_costs: Sides<Option<Vec<At>>>,
    /// The other cells that the reading rests on: the sizes, the names in lists of amounts.
    pub also_read: Vec<At>,
    pub orientation: Orientation,
    /// Where the figures were found, in words.
    pub how: Phrase,
    pub notices: Vec<Diagnostic>,
}

impl Placement {
    /// A problem of `size` whose cells are still to be filled in.
    pub(super) fn empty(sheet: usize, size: Sides<usize>) -> Placement {
        Placement {
            sheet,
            size,
            runs: Vec::new(),
            region: None,
            amounts: None,
            slack_costs: Sides::default(),
            also_read: Vec::new(),
            orientation: Orientation::Usual,
            how: Phrase::default(),
            notices: Vec::new(),
        }
    }

    /// Costs alone.
    pub(super) fn assignment(costs: Region, sheets: &[Sheet]) -> Parsed<Placement> {
        let size = costs.size();
        check_size(size.rows as u64, size.cols as u64)?;
        let range = costs.range(sheets);
        let mut placement = Placement::empty(costs.sheet, size);
        placement.how = phrase!(table_read_costs_alone, range);
        placement.runs = costs.runs();
        placement.region = Some(costs);
        Ok(placement)
    }

    /// A tableau whose rows have their amounts in the column `edges.rows`, and columns in the row `edges.cols`.
    pub(super) fn bordered(
        costs: Region,
        edges: Sides<usize>,
        orientation: Orientation,
        sheets: &[Sheet],
    ) -> Parsed<Placement> {
        let amounts = Sides::from_fn(|side| costs.along(side, edges[side]));
        let whence = Sides::from_fn(|side| line_name(Line::new(side.other(), edges[side])));
        Placement::with_amounts(costs, amounts, whence, orientation, sheets)
    }

    /// `whence` says in words where the amounts are.
    pub(super) fn with_amounts(
        costs: Region,
        amounts: Sides<Vec<At>>,
        whence: Sides<Phrase>,
        orientation: Orientation,
        sheets: &[Sheet],
    ) -> Parsed<Placement> {
        let whence = orientation.turn(whence);
        let range = costs.range(sheets);
        let mut placement = Placement::assignment(costs, sheets)?;
        placement.amounts = Some(amounts);
        placement.orientation = orientation;
        placement.how = Phrase::new(|lang| {
            say!(
                lang,
                table_read_tableau,
                supply = whence.rows.get(lang),
                demand = whence.cols.get(lang),
                range
            )
        });
        Ok(placement)
    }

    pub(super) fn cost_cells(&self) -> impl Iterator<Item = At> {
        let cells = self.runs.iter().flat_map(Run::cells);
        cells.map(|cell| At::new(self.sheet, cell))
    }

    pub(super) fn amount_cells(&self) -> impl Iterator<Item = At> {
        let amounts = self.amounts.iter();
        amounts
            .flat_map(|amounts| amounts.rows.iter().chain(&amounts.cols))
            .copied()
    }

    pub(super) fn first_cost(&self) -> At {
        let origin = At::new(self.sheet, Default::default());
        self.cost_cells().next().unwrap_or(origin)
    }

    pub(super) fn overlaps(&self, other: &Region) -> bool {
        self.region.as_ref().is_some_and(|own| own.overlaps(other))
    }

    /// Whether `at` names one of the places.
    pub(super) fn has_name_at(&self, at: At) -> bool {
        self.region.as_ref().is_some_and(|own| own.has_name_at(at))
    }

    /// Refuses the first cell that should hold a figure and does not.
    pub(super) fn check_figures<'a>(&self, sheets: &'a [Sheet]) -> Parsed<FigureCheck<'a>> {
        let mut check = FigureCheck::new(sheets);
        check.costs(self.sheet, &self.runs)?;
        for side in Side::BOTH {
            for &at in self.amounts.iter().flat_map(|amounts| &amounts[side]) {
                check.amount(at)?;
            }
            for &at in self.slack_costs[side].iter().flatten() {
                if !sheets[at.sheet].is_empty(at.cell) {
                    check.cost(at)?;
                }
            }
        }
        Ok(check)
    }

    /// Whether both hold the same figures.
    pub(super) fn repeats(&self, other: &Placement, sheets: &[Sheet]) -> bool {
        let own = self.cost_cells().chain(self.amount_cells());
        let others = other.cost_cells().chain(other.amount_cells());
        self.size == other.size
            && own
                .map(|at| at.entry(sheets))
                .eq(others.map(|at| at.entry(sheets)))
    }

    pub(super) fn is_balanced(&self, sheets: &[Sheet]) -> bool {
        let Some(amounts) = &self.amounts else {
            return false;
        };
        under_either_mark(sheets, |adder| {
            let total = adder.sum(&amounts.rows);
            total > 0.0 && about_equal(total, adder.sum(&amounts.cols))
        })
    }

    /// Whether `corner` holds the total supply or the total demand.
    pub(super) fn has_total_at(&self, corner: At, sheets: &[Sheet]) -> bool {
        let Some(amounts) = &self.amounts else {
            return false;
        };
        under_either_mark(sheets, |adder| {
            let value = adder.value(corner);
            value > 0.0
                && (about_equal(value, adder.sum(&amounts.rows))
                    || about_equal(value, adder.sum(&amounts.cols)))
        })
    }
}
