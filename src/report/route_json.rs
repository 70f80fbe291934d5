//! Routes and limits in JSON, always by the places that were written.

use std::collections::HashMap;

use serde::Serialize;

use super::json::Exact;
use crate::model::{Amount, Cell, Line, Side, Tableau};

#[derive(Serialize)]
pub(super) struct ShipmentJson<'a> {
    #[serde(flatten)]
    ends: EndsJson<'a>,
    amount: Exact,
    unit_cost: Exact,
    #[serde(flatten)]
    details: DetailsJson,
}

#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum LimitJson<'a> {
    Route {
        #[serde(flatten)]
        ends: EndsJson<'a>,
        #[serde(flatten)]
        details: DetailsJson,
    },
    Place {
        place: &'a str,
        column: usize,
        throughput: Exact,
    },
}

#[derive(Serialize)]
pub(super) struct EndsJson<'a> {
    from: &'a str,
    to: &'a str,
    row: usize,
    column: usize,
}

#[derive(Serialize)]
pub(super) struct DetailsJson {
    #[serde(skip_serializing_if = "Option::is_none")]
    capacity: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    minimum: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    route: Option<usize>,
}

pub(super) struct RouteWriter<'a> {
    tableau: &'a Tableau,
    positions: HashMap<Cell, usize>,
}

impl<'a> RouteWriter<'a> {
    pub(super) fn new(tableau: &'a Tableau) -> Self {
        RouteWriter {
            tableau,
            positions: tableau.problem().route_positions(),
        }
    }

    pub(super) fn shipment(&self, cell: Cell, amount: Amount) -> ShipmentJson<'a> {
        ShipmentJson {
            ends: self.ends(cell),
            amount: self.amount(amount),
            unit_cost: Exact(self.tableau.show_value(self.tableau.cost(cell))),
            details: self.details(cell),
        }
    }

    /// `cell` is a route, or the own cell of a depot that has a throughput.
    pub(super) fn limit(&self, cell: Cell) -> LimitJson<'a> {
        if self.tableau.problem().is_depot(cell) {
            return self.throughput(cell.line(Side::Col));
        }
        LimitJson::Route {
            ends: self.ends(cell),
            details: self.details(cell),
        }
    }

    pub(super) fn throughput(&self, column: Line) -> LimitJson<'a> {
        LimitJson::Place {
            place: self.tableau.problem().name(column),
            column: column.index + 1,
            throughput: self.amount(self.tableau.buffer_of(column)),
        }
    }

    fn ends(&self, cell: Cell) -> EndsJson<'a> {
        let problem = self.tableau.problem();
        let ends = problem.ends(cell);
        EndsJson {
            from: problem.name(ends.line(Side::Row)),
            to: problem.name(ends.line(Side::Col)),
            row: ends.row + 1,
            column: ends.col + 1,
        }
    }

    fn details(&self, cell: Cell) -> DetailsJson {
        let limits = self.tableau.limits(cell);
        DetailsJson {
            capacity: limits.capacity.map(|capacity| self.amount(capacity)),
            minimum: (limits.minimum > 0).then(|| self.amount(limits.minimum)),
            route: self.positions.get(&cell).map(|position| position + 1),
        }
    }

    fn amount(&self, amount: Amount) -> Exact {
        Exact(self.tableau.show_amount(amount))
    }
}
