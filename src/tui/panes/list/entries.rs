//! Which lines the list has, and in what order.

use std::cmp::Ordering;
use std::ops::Range;

use crate::base::text::width;
use crate::model::{Aim, Amount, Cell, Line, Side, Tableau, Total, Value};
use crate::report::{place_name, route_note};
use crate::tui::cursor::Cursor;
use crate::tui::query::{Query, search_key};
use crate::tui::session::{Column, PlanChanges, Session};

const PLAIN_COLUMNS: [Column; 5] = [
    Column::From,
    Column::To,
    Column::Amount,
    Column::UnitCost,
    Column::Cost,
];

/// What goes on a route, or is exchanged with a dummy.
#[derive(Clone, Copy)]
pub(super) struct Shipment {
    pub cell: Cell,
    /// The row and the column of its places. A route through a bypass has another cell.
    pub ends: Cell,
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
    pub columns: Vec<Column>,
    /// The columns that the longest note takes.
    pub widest_note: usize,
    dummies: Vec<Line>,
    /// Where the figures are times, that of the slowest route in use.
    longest: Option<i64>,
}

impl Shipment {
    fn new(tableau: &Tableau, cell: Cell, amount: Amount, change: Amount) -> Shipment {
        let problem = tableau.problem();
        let mut ends = cell;
        let mut unit_cost = tableau.cost(cell);
        if tableau.is_route(cell) {
            ends = problem.ends(cell);
            // A route that is too slow costs M in the tableau, but still takes its own time.
            let written = problem.routes.cost(cell);
            unit_cost = Value::from_cost(written.map(|it| problem.objective.cost_of(it)));
        }
        let overflow = tableau.limits(cell).overflow(amount);
        let cost = unit_cost.times(amount - overflow) + Value::M.times(overflow);
        Shipment {
            cell,
            ends,
            unit_cost,
            figures: Figures {
                amount,
                cost,
                change,
            },
        }
    }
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
            Column::From | Column::To | Column::Note => Total::ZERO,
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
        let plan = session.plan();
        let problem = tableau.problem();
        let longest = (problem.aim == Aim::Time).then(|| tableau.longest_time(plan));
        let mut columns = PLAIN_COLUMNS.to_vec();
        if !changes.is_empty() {
            columns.push(Column::Change);
        }
        if problem.routes.has_limits() || longest.is_some() {
            columns.push(Column::Note);
        }
        let wanted = Some(session.listing.sorted_by).filter(|column| columns.contains(column));
        let mut entries = Entries {
            all: Vec::new(),
            total: Figures::default(),
            sorted_by: wanted.unwrap_or_default(),
            changes,
            columns,
            widest_note: 0,
            dummies: tableau.dummies().collect(),
            longest,
        };
        let changes = &entries.changes.by_cell;
        let shipping = tableau.legs(plan).chain(tableau.slack_cells(plan));
        let emptied = changes.cells().filter(|&cell| plan.amount(cell) == 0);
        let mut shipments = Vec::new();
        for (cell, amount) in shipping.chain(emptied.map(|cell| (cell, 0))) {
            shipments.push(Shipment::new(tableau, cell, amount, changes.amount(cell)));
        }
        keep_matching(&mut shipments, session);
        shipments.sort_by(|a, b| entries.order(tableau, a, b));
        if session.listing.reversed {
            shipments.reverse();
        }
        let (legs, mut slack): (Vec<Shipment>, Vec<Shipment>) = shipments
            .iter()
            .partition(|shipment| tableau.is_route(shipment.cell));
        // What is unused stays apart from what is unmet.
        slack.sort_by_key(|shipment| entries.group_of(shipment.ends));
        if entries.columns.contains(&Column::Note) {
            let widths = legs.iter().map(|leg| width(&entries.note(session, leg)));
            entries.widest_note = widths.max().unwrap_or(0);
        }
        entries.total = Figures::of(&legs);
        entries.total.cost += Figures::of(&slack).cost;
        entries.add_in_groups(&legs);
        entries.add_in_groups(&slack);
        entries
    }

    fn add_in_groups(&mut self, mut shipments: &[Shipment]) {
        while let Some(first) = shipments.first() {
            let place = self.group_of(first.ends);
            let others = shipments[1..]
                .iter()
                .take_while(|other| self.group_of(other.ends) == place);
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

    /// The line in whose subtotal a shipment between `ends` counts, if there are subtotals.
    fn group_of(&self, ends: Cell) -> Option<Line> {
        let mut dummies = self.dummies.iter().copied();
        let dummy = dummies.find(|&dummy| ends.lies_on(dummy));
        dummy.or(self.sorted_by.side().map(|side| ends.line(side)))
    }

    /// The entries of the same place as the shipment at `position`, with their subtotal.
    pub(super) fn group_round(&self, position: usize) -> Range<usize> {
        let place_at = |at: usize| match self.all[at] {
            Entry::Shipment(shipment) => self.group_of(shipment.ends),
            Entry::Subtotal(place, _) => Some(place),
        };
        let place = place_at(position);
        let belongs = |&at: &usize| place.is_some() && place_at(at) == place;
        let before = (0..position).rev().take_while(belongs).count();
        let after = (position + 1..self.all.len()).take_while(belongs).count();
        position - before..position + after + 1
    }

    pub(super) fn note(&self, session: &Session, shipment: &Shipment) -> String {
        let amount = shipment.figures.amount;
        if amount == 0 || !session.tableau().is_route(shipment.cell) {
            return String::new();
        }
        route_note(&session.narrator(), shipment.cell, amount, self.longest)
    }

    /// Places come as in the table, and figures from the largest down. The larger amount breaks a tie.
    fn order(&self, tableau: &Tableau, a: &Shipment, b: &Shipment) -> Ordering {
        let objective = tableau.problem().objective;
        let by_column = match self.sorted_by {
            Column::From => a.ends.row.cmp(&b.ends.row),
            Column::To => a.ends.col.cmp(&b.ends.col),
            Column::Amount => Ordering::Equal,
            Column::UnitCost => objective
                .cost_of(b.unit_cost)
                .cmp(&objective.cost_of(a.unit_cost)),
            Column::Cost => objective
                .cost_of(b.figures.cost)
                .cmp(&objective.cost_of(a.figures.cost)),
            Column::Change => b.figures.change.abs().cmp(&a.figures.change.abs()),
            Column::Note => self.tightness(tableau, b).cmp(&self.tightness(tableau, a)),
        };
        by_column.then(b.figures.amount.cmp(&a.figures.amount))
    }

    /// Whether it is the slowest, whether it is full, and whether it is at its minimum.
    fn tightness(&self, tableau: &Tableau, shipment: &Shipment) -> [bool; 3] {
        let limits = tableau.limits(shipment.cell);
        let amount = shipment.figures.amount;
        let tightness = [
            shipment.unit_cost == Value::from_cost(self.longest),
            !limits.has_room(amount),
            !limits.can_shrink(amount),
        ];
        tightness.map(|holds| holds && amount > 0)
    }

    /// The position of the shipment at the cursor; or else of the first one of its place; or else of the first.
    pub(super) fn selected(&self, session: &Session) -> Option<usize> {
        let side = self.sorted_by.side().unwrap_or(Side::Row);
        let place = session.cursor.line(side);
        let place = place.or(session.cursor.line(side.other()));
        self.position(|it| session.cursor == Cursor::Cell(it.cell))
            .or_else(|| self.position(|it| place.is_some_and(|place| it.ends.lies_on(place))))
            .or_else(|| self.position(|_| true))
    }

    fn position(&self, is_wanted: impl Fn(&Shipment) -> bool) -> Option<usize> {
        let mut entries = self.all.iter();
        entries.position(|entry| matches!(entry, Entry::Shipment(it) if is_wanted(it)))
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
        let lines = shipment.ends.lines();
        let keys = lines.map(|line| search_key(&place_name(&narrator, line)));
        matching.extend(query.route_fit(&keys).map(|fit| (fit, shipment)));
    }
    let best = matching.iter().map(|&(fit, _)| fit).min();
    matching.retain(|&(fit, _)| Some(fit) == best);
    shipments.extend(matching.into_iter().map(|(_, shipment)| shipment));
}
