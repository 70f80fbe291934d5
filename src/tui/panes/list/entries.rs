//! Which lines the list has, and in what order.

use std::cmp::Ordering;
use std::ops::Range;

use crate::model::{Amount, Cell, Line, Side, Tableau, Total, Value};
use crate::report::place_name;
use crate::tui::cursor::Cursor;
use crate::tui::query::{Query, search_key};
use crate::tui::session::{Column, PlanChanges, Session};

const COLUMNS: [Column; 6] = [
    Column::From,
    Column::To,
    Column::Amount,
    Column::UnitCost,
    Column::Cost,
    Column::Change,
];

/// What goes on a route, or is exchanged with the dummy.
#[derive(Clone, Copy)]
pub(super) struct Shipment {
    pub cell: Cell,
    pub unit_cost: Value,
    pub figures: Figures,
}

/// What can be added up.
#[derive(Clone, Copy, Default)]
pub(super) struct Figures {
    pub amount: Amount,
    pub cost: Total,
    /// What the last edit added to the amount.
    pub change: Amount,
}

#[derive(Clone, Copy)]
pub(super) enum Entry {
    Shipment(Shipment),
    /// It follows the shipments of a place, or of the dummy, if there are several.
    Subtotal(Line, Figures),
}

pub(super) struct Entries {
    /// Shipments on real routes, and then what is left over or unmet.
    pub all: Vec<Entry>,
    /// Its amount is what travels. Its cost includes that of surplus and shortage.
    pub total: Figures,
    pub sorted_by: Column,
    pub changes: PlanChanges,
    dummy: Option<Line>,
}

impl Figures {
    fn of(shipments: &[Shipment]) -> Figures {
        let mut sum = Figures::default();
        for Shipment { figures, .. } in shipments {
            sum.amount += figures.amount;
            sum.cost += figures.cost;
            sum.change += figures.change;
        }
        sum
    }
}

impl Entry {
    /// Grows with the figure that it has in `column`.
    pub(super) fn size_in(&self, column: Column) -> Total {
        let (unit_cost, figures) = match *self {
            Entry::Shipment(shipment) => (shipment.unit_cost, shipment.figures),
            Entry::Subtotal(_, figures) => (Value::ZERO, figures),
        };
        match column {
            Column::From | Column::To => Total::ZERO,
            Column::Amount => Value::new(0, 1).times(figures.amount),
            Column::UnitCost => unit_cost.times(1),
            Column::Cost => figures.cost,
            Column::Change => Value::new(0, 1).times(figures.change),
        }
    }

    fn cell(&self) -> Option<Cell> {
        match self {
            Entry::Shipment(shipment) => Some(shipment.cell),
            Entry::Subtotal(..) => None,
        }
    }
}

impl Entries {
    pub(super) fn new(session: &Session) -> Entries {
        let tableau = session.tableau();
        let changes = session.changes_since_edit();
        let mut entries = Entries {
            all: Vec::new(),
            total: Figures::default(),
            sorted_by: match session.listing.sorted_by {
                Column::Change if changes.is_empty() => Column::default(),
                column => column,
            },
            changes,
            dummy: tableau.dummy(),
        };
        let plan = session.plan();
        let changes = &entries.changes.by_cell;
        let shipping = tableau.legs(plan).chain(tableau.slack_cells(plan));
        let emptied = changes.cells().filter(|&cell| plan.amount(cell) == 0);
        let mut shipments = Vec::new();
        for (cell, amount) in shipping.chain(emptied.map(|cell| (cell, 0))) {
            let unit_cost = tableau.cost(cell);
            shipments.push(Shipment {
                cell,
                unit_cost,
                figures: Figures {
                    amount,
                    cost: unit_cost.times(amount),
                    change: changes.amount(cell),
                },
            });
        }
        keep_matching(&mut shipments, session);
        shipments.sort_by(|a, b| order(entries.sorted_by, tableau, a, b));
        if session.listing.reversed {
            shipments.reverse();
        }
        let (legs, slack): (Vec<Shipment>, Vec<Shipment>) = shipments
            .iter()
            .partition(|shipment| tableau.is_route(shipment.cell));
        entries.total = Figures::of(&legs);
        entries.total.cost += Figures::of(&slack).cost;
        entries.add_in_groups(&legs);
        entries.add_in_groups(&slack);
        entries
    }

    fn add_in_groups(&mut self, mut shipments: &[Shipment]) {
        while let Some(first) = shipments.first() {
            let place = self.group_of(first.cell);
            let others = shipments[1..]
                .iter()
                .take_while(|other| self.group_of(other.cell) == place);
            let (group, rest) = shipments.split_at(1 + others.count());
            self.all.extend(group.iter().copied().map(Entry::Shipment));
            if let Some(place) = place
                && group.len() > 1
            {
                self.all.push(Entry::Subtotal(place, Figures::of(group)));
            }
            shipments = rest;
        }
    }

    /// The line in whose subtotal `cell` counts, if there are subtotals.
    pub(super) fn group_of(&self, cell: Cell) -> Option<Line> {
        let dummy = self.dummy.filter(|&dummy| cell.line(dummy.side) == dummy);
        dummy.or(self.sorted_by.side().map(|side| cell.line(side)))
    }

    /// The entries of the same place as the shipment at `position`, with their subtotal.
    pub(super) fn group_round(&self, position: usize) -> Range<usize> {
        let place_at = |at: usize| match self.all[at] {
            Entry::Shipment(shipment) => self.group_of(shipment.cell),
            Entry::Subtotal(place, _) => Some(place),
        };
        let place = place_at(position);
        let belongs = |&at: &usize| place.is_some() && place_at(at) == place;
        let before = (0..position).rev().take_while(belongs).count();
        let after = (position + 1..self.all.len()).take_while(belongs).count();
        position - before..position + after + 1
    }

    pub(super) fn columns(&self) -> &'static [Column] {
        if self.changes.is_empty() {
            &COLUMNS[..COLUMNS.len() - 1]
        } else {
            &COLUMNS
        }
    }

    /// The position of the shipment at the cursor; or else of the first one of its place; or else of the first.
    pub(super) fn selected(&self, session: &Session) -> Option<usize> {
        let side = self.sorted_by.side().unwrap_or(Side::Row);
        let place = session.cursor.line(side);
        let place = place.or(session.cursor.line(side.other()));
        self.position(|cell| session.cursor == Cursor::Cell(cell))
            .or_else(|| self.position(|cell| place.is_some_and(|it| cell.line(it.side) == it)))
            .or_else(|| self.position(|_| true))
    }

    fn position(&self, is_wanted: impl Fn(Cell) -> bool) -> Option<usize> {
        let mut cells = self.all.iter().map(Entry::cell);
        cells.position(|cell| cell.is_some_and(&is_wanted))
    }

    /// The shipment `by` shipments after the one at `position`, or as far as the list goes.
    pub(super) fn shipment_near(&self, position: usize, by: isize) -> Option<Cell> {
        let cells: Vec<Cell> = self.all.iter().filter_map(Entry::cell).collect();
        let present = self.all[..position].iter().filter_map(Entry::cell).count();
        let wanted = cells.get(present.saturating_add_signed(by));
        wanted.or(cells.last()).copied()
    }
}

fn keep_matching(shipments: &mut Vec<Shipment>, session: &Session) {
    let query = Query::new(&session.listing.filter);
    if query.is_empty() {
        return;
    }
    let narrator = session.narrator();
    let mut matching = Vec::new();
    for shipment in shipments.drain(..) {
        let lines = shipment.cell.lines();
        let keys = lines.map(|line| search_key(&place_name(&narrator, line)));
        matching.extend(query.route_fit(&keys).map(|fit| (fit, shipment)));
    }
    let best = matching.iter().map(|&(fit, _)| fit).min();
    matching.retain(|&(fit, _)| Some(fit) == best);
    shipments.extend(matching.into_iter().map(|(_, shipment)| shipment));
}

/// Places come as in the table, and figures from the largest down. The larger amount breaks a tie.
fn order(column: Column, tableau: &Tableau, a: &Shipment, b: &Shipment) -> Ordering {
    let objective = tableau.problem().objective;
    let by_column = match column {
        Column::From => a.cell.row.cmp(&b.cell.row),
        Column::To => a.cell.col.cmp(&b.cell.col),
        Column::Amount => Ordering::Equal,
        Column::UnitCost => objective
            .cost_of(b.unit_cost)
            .cmp(&objective.cost_of(a.unit_cost)),
        Column::Cost => objective
            .cost_of(b.figures.cost)
            .cmp(&objective.cost_of(a.figures.cost)),
        Column::Change => b.figures.change.abs().cmp(&a.figures.change.abs()),
    };
    by_column.then(b.figures.amount.cmp(&a.figures.amount))
}
