//! Which rows and columns the places and routes of a network get.
//!
//! A place that sends has a row, and one that receives has a column. A depot has both, and so has any place with a
//! throughput. A cell holds one route, so each further route between two places runs through a *bypass*: a depot of
//! its own, after all the places, which it enters with its cost and limits and leaves for free.

use std::collections::HashMap;

use super::draft::WrittenLimits;
use super::figure::Figure;
use super::grid::{Cell, Side, Sides};
use super::problem::Point;
use super::remark::{Remark, Spot};

#[derive(Clone, Debug, Default)]
pub(crate) struct Place {
    pub name: String,
    /// Its supply (rows) and its demand (columns), where written.
    pub amounts: Sides<Option<Figure>>,
    /// Its surplus cost (rows) and its shortage cost (columns), where written.
    pub slack_costs: Sides<Option<Figure>>,
    /// The most that may arrive, over all its routes.
    pub throughput: Option<Figure>,
    pub point: Option<Point>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct DraftRoute {
    /// A position among the places.
    pub from: usize,
    pub to: usize,
    pub cost: Figure,
    pub limits: WrittenLimits,
}

impl DraftRoute {
    pub(crate) fn unlimited(from: usize, to: usize, cost: Figure) -> Self {
        let limits = WrittenLimits::default();
        DraftRoute {
            from,
            to,
            cost,
            limits,
        }
    }

    /// Whether it is open, and ends at another place than it starts from.
    pub(crate) fn leads_somewhere(&self) -> bool {
        self.from != self.to && self.limits.capacity != Some(Figure::ZERO)
    }
}

pub(super) struct Bypass {
    /// The place that it leads to, and that place's column.
    to: usize,
    pub destination: usize,
    /// 2 for the second route between its places.
    number: usize,
}

impl Bypass {
    pub(super) fn as_place(&self, places: &[Place]) -> Place {
        let destination = &places[self.to];
        Place {
            name: format!("{} #{}", destination.name, self.number),
            point: destination.point,
            ..Place::default()
        }
    }
}

pub(super) struct PlaceLines {
    /// Per line that is no bypass, its place.
    pub place_of: Sides<Vec<usize>>,
    /// Per place, its row and its column.
    lines_of: Vec<Sides<Option<usize>>>,
    /// The cell of each route, in the order written.
    pub route_cells: Vec<Cell>,
    pub bypasses: Vec<Bypass>,
}

impl PlaceLines {
    pub(super) fn new(places: &[Place], routes: &[DraftRoute]) -> Self {
        let mut needs_line = Vec::with_capacity(places.len());
        for place in places {
            needs_line.push(Sides::from_fn(|side| place.amounts[side].is_some()));
        }
        for route in routes {
            needs_line[route.from].rows = true;
            needs_line[route.to].cols = true;
        }

        let mut lines = PlaceLines {
            place_of: Sides::default(),
            lines_of: vec![Sides::default(); places.len()],
            route_cells: Vec::with_capacity(routes.len()),
            bypasses: Vec::new(),
        };
        for (place, mut needs) in needs_line.into_iter().enumerate() {
            needs.rows |= needs.cols && places[place].throughput.is_some();
            for side in Side::BOTH {
                if needs[side] {
                    lines.lines_of[place][side] = Some(lines.place_of[side].len());
                    lines.place_of[side].push(place);
                }
            }
        }
        lines.place_routes(routes);
        lines
    }

    fn place_routes(&mut self, routes: &[DraftRoute]) {
        let mut routes_between = HashMap::new();
        for route in routes {
            let Some(mut cell) = self.cell(route.from, route.to) else {
                unreachable!("each end of a route has been given its line");
            };
            let number = routes_between.entry(cell).or_insert(0);
            *number += 1;
            // The direct cell of a route from a place to itself is that place's own.
            if *number > 1 || route.from == route.to {
                let bypass = Bypass {
                    to: route.to,
                    destination: cell.col,
                    number: *number,
                };
                cell.col = self.size().cols;
                self.bypasses.push(bypass);
            }
            self.route_cells.push(cell);
        }
    }

    pub(super) fn size(&self) -> Sides<usize> {
        Sides::from_fn(|side| self.place_of[side].len() + self.bypasses.len())
    }

    fn cell(&self, from: usize, to: usize) -> Option<Cell> {
        Some(Cell::new(
            self.lines_of[from].rows?,
            self.lines_of[to].cols?,
        ))
    }

    /// The own cells, those of the bypasses included.
    pub(super) fn depots(&self) -> Vec<Cell> {
        let places = (0..self.lines_of.len()).filter_map(|place| self.cell(place, place));
        let rows = self.place_of.rows.len()..self.size().rows;
        let bypasses = rows
            .zip(self.place_of.cols.len()..)
            .map(|(row, col)| Cell::new(row, col));
        places.chain(bypasses).collect()
    }

    /// The free cells from each bypass to its destination.
    pub(super) fn bypass_exits(&self) -> impl Iterator<Item = Cell> {
        let rows = (self.place_of.rows.len()..).zip(&self.bypasses);
        rows.map(|(row, bypass)| Cell::new(row, bypass.destination))
    }

    /// A remark about the table, as one about the places and routes that were written.
    pub(super) fn as_written(&self, remark: Remark) -> Remark {
        let route = |cell: Cell, spot: fn(usize) -> Spot| {
            let position = self.route_cells.iter().position(|&route| route == cell);
            position.map_or(Spot::Whole, spot)
        };
        let spot = match remark.spot {
            Spot::Cost(cell) => route(cell, Spot::Route),
            Spot::Capacity(cell) => route(cell, Spot::RouteCapacity),
            Spot::Minimum(cell) => route(cell, Spot::RouteMinimum),
            Spot::Amount(line) => Spot::PlaceAmount(line.side, self.place_of[line]),
            Spot::SlackCost(line) => Spot::PlaceSlackCost(line.side, self.place_of[line]),
            Spot::Throughput(col) => Spot::PlaceThroughput(self.place_of.cols[col]),
            other => other,
        };
        spot.remark(remark.text)
    }
}
