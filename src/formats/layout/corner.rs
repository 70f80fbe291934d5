//! Weighs whether the edges of an unlabelled block are amounts, by the corner where they would meet.

use std::borrow::Cow;

use super::cells::{At, Parsed};
use super::placement::{Orientation, Placement};
use super::region::Region;
use super::sums::rough;
use crate::formats::DecimalMark;
use crate::formats::labels::{amount_side, are_in_series, is_total};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Line, Side, Sides};

/// Which row and column of a block are taken as the amounts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    First,
    Last,
}

pub(super) enum Likelihood {
    Yes,
    Perhaps,
    No,
}

/// A block read as a tableau whose amounts meet `at` one of its corners.
pub(super) struct Corner {
    pub at: At,
    pub placement: Placement,
    end: End,
    costs: Region,
}

/// What the names of the two edges say.
struct EdgeNames {
    /// One is a label of amounts, or a total.
    labelled: bool,
    /// One is a label, or is blank where the other lines have names.
    set_apart: bool,
    /// Both sides of the block have names.
    on_both_sides: bool,
    /// One goes on from the names of the places, like W4 after W3.
    in_series: bool,
}

impl Corner {
    /// `block` has two rows and two columns at least.
    pub(super) fn new(block: &Region, end: End, sheets: &[Sheet]) -> Parsed<Corner> {
        let mut costs = block.clone();
        let removed = Sides::from_fn(|side| match end {
            End::First => costs.lines[side].remove(0),
            End::Last => costs.lines[side].remove(block.size()[side] - 1),
        });
        let at = At::new(block.sheet, Cell::new(removed.rows, removed.cols));
        let is_transposed = Side::BOTH.into_iter().any(|side| {
            let name = name_of(at.cell.line(side), &costs, sheets);
            name.and_then(|name| amount_side(&name)) == Some(side)
        });
        let orientation = if is_transposed {
            Orientation::Transposed
        } else {
            Orientation::Usual
        };
        let edges = Sides::from_fn(|side| removed[side.other()]);
        Ok(Corner {
            at,
            placement: Placement::bordered(costs.clone(), edges, orientation, sheets)?,
            end,
            costs,
        })
    }

    pub(super) fn likelihood(&self, sheets: &[Sheet]) -> Likelihood {
        let names = self.edge_names(sheets);
        let mut amounts = self.placement.amount_cells();
        if !names.labelled && amounts.any(|at| at.kind(sheets) == Kind::NoRoute) {
            return Likelihood::No;
        }
        match self.is_sure(&names, sheets) {
            None => Likelihood::No,
            Some(true) if names.labelled || !names.in_series => Likelihood::Yes,
            Some(_) => Likelihood::Perhaps,
        }
    }

    /// Whether what the corner holds makes it sure that the edges are amounts. `None` if it rules that out.
    fn is_sure(&self, names: &EdgeNames, sheets: &[Sheet]) -> Option<bool> {
        let is_last = self.end == End::Last;
        let balanced = self.placement.is_balanced(sheets);
        let confirmed = names.set_apart || balanced;
        let all_numbers = self
            .placement
            .amount_cells()
            .all(|at| at.kind(sheets) == Kind::Number);
        // In a text file, a row that stops short is no row of costs.
        let stops_short = self.at.cell.col >= sheets[self.at.sheet].row_length(self.at.cell.row);
        let may_hold_number = !names.in_series && (is_last || balanced);
        let holds_total =
            self.placement.size.area() > 1 && self.placement.has_total_at(self.at, sheets);
        match self.at.kind(sheets) {
            Kind::Empty if !all_numbers && !names.labelled && !stops_short => {
                (is_last && !names.in_series).then_some(false)
            }
            Kind::Empty if !is_last && !confirmed && names.on_both_sides => None,
            Kind::Empty if !is_last && all_numbers => {
                Some(balanced || !self.has_numbered_edges(sheets))
            }
            // Edges that are named like any place may be costs, with no route in the corner.
            Kind::Empty | Kind::Text => {
                Some(confirmed || (is_last && !names.in_series && !names.on_both_sides))
            }
            Kind::NoRoute if names.labelled || balanced => Some(names.labelled),
            Kind::Number if may_hold_number && holds_total => {
                Some(confirmed || self.dwarfs_costs(sheets))
            }
            Kind::Number if may_hold_number && value(self.at, sheets) == 0.0 => Some(confirmed),
            _ => (names.labelled || (names.set_apart && is_last)).then_some(false),
        }
    }

    fn edge_names(&self, sheets: &[Sheet]) -> EdgeNames {
        let mut names = EdgeNames {
            labelled: false,
            set_apart: false,
            on_both_sides: true,
            in_series: false,
        };
        for side in Side::BOTH {
            let Some(name) = name_of(self.at.cell.line(side), &self.costs, sheets) else {
                names.on_both_sides = false;
                continue;
            };
            let first_place = Line::new(side, self.costs.lines[side][0]);
            let first_name = name_of(first_place, &self.costs, sheets).unwrap_or_default();
            names.labelled |= amount_side(&name).is_some() || is_total(&name);
            names.set_apart |= names.labelled || name.is_empty();
            names.in_series |= are_in_series(&name, &first_name);
        }
        names
    }

    /// Whether both edges go up by one, as the codes of places do.
    fn has_numbered_edges(&self, sheets: &[Sheet]) -> bool {
        let Some(amounts) = &self.placement.amounts else {
            return false;
        };
        let mut neighbours = amounts.rows.windows(2).chain(amounts.cols.windows(2));
        neighbours.all(|pair| value(pair[0], sheets) + 1.0 == value(pair[1], sheets))
    }

    /// A cost that happens to be the sum of its row is seldom twice every other.
    fn dwarfs_costs(&self, sheets: &[Sheet]) -> bool {
        let corner = value(self.at, sheets);
        self.placement
            .cost_cells()
            .all(|at| 2.0 * value(at, sheets) < corner)
    }
}

fn value(at: At, sheets: &[Sheet]) -> f64 {
    rough(at.entry(sheets), DecimalMark::Point)
}

/// `None` where the lines on that side have no names.
fn name_of<'a>(line: Line, costs: &Region, sheets: &'a [Sheet]) -> Option<Cow<'a, str>> {
    Some(costs.name_cell(line)?.text(sheets))
}
