//! What the answers of `solve` and `analyze` share: the verdict, and a plan or the proof that there is none.

use std::io;

use serde::Serialize;
use serde::ser::SerializeMap;

use super::json::{Exact, Streamed};
use super::page::TextPage;
use super::table::{Align, Table};
use crate::analysis::{Proof, Solved};
use crate::base::lang::say;
use crate::explain::Narrator;
use crate::model::{Amount, Cell, Line, Plan, Side, Tableau, Value};

/// The title, if any, and the verdict.
pub(super) fn write_verdict(
    page: &mut TextPage<'_>,
    narrator: &Narrator<'_>,
    solved: &Solved,
) -> io::Result<()> {
    if let Some(title) = narrator.title() {
        page.paragraph(&title)?;
    }
    page.paragraph(&narrator.verdict(solved))
}

/// A row for each route that ships, one for each surplus or shortage that has a cost, and the total.
pub(super) fn plan_table(narrator: &Narrator<'_>, plan: &Plan) -> Table {
    let lang = narrator.lang;
    let tableau = narrator.tableau;
    let objective = tableau.problem().objective.key();
    let heading = [
        say!(lang, report_from),
        say!(lang, report_to),
        say!(lang, report_amount),
        say!(lang, report_unit_cost, objective),
        say!(lang, report_cost, objective),
    ];
    let mut table = Table::new(&[Align::Left, Align::Left, Align::Right], heading);
    for (cell, amount) in tableau.legs(plan) {
        table.push(plan_row(narrator, cell, amount));
    }
    for (cell, amount) in tableau.slack_cells(plan) {
        if tableau.cost(cell) != Value::ZERO {
            table.push(plan_row(narrator, cell, amount));
        }
    }
    table.push([
        say!(lang, report_total),
        String::new(),
        String::new(),
        String::new(),
        narrator.total(tableau.total(plan)).to_string(),
    ]);
    table.align_points()
}

fn plan_row(narrator: &Narrator<'_>, cell: Cell, amount: Amount) -> [String; 5] {
    let total = narrator.tableau.cost(cell).times(amount);
    [
        place_name(narrator, cell.line(Side::Row)),
        place_name(narrator, cell.line(Side::Col)),
        narrator.amount(amount).to_string(),
        narrator.cost(cell).to_string(),
        narrator.total(total).to_string(),
    ]
}

/// A dummy is named by what it stands for.
pub(crate) fn place_name(narrator: &Narrator<'_>, line: Line) -> String {
    match (narrator.tableau.place_of(line), line.side) {
        (Some(place), _) => narrator.full_name(place),
        (None, Side::Row) => say!(narrator.lang, report_unmet),
        (None, Side::Col) => say!(narrator.lang, report_unused),
    }
}

#[derive(Serialize)]
struct ShipmentJson<'a> {
    from: &'a str,
    to: &'a str,
    row: usize,
    column: usize,
    amount: Exact,
    unit_cost: Exact,
}

impl<'a> ShipmentJson<'a> {
    fn new(tableau: &'a Tableau, cell: Cell, amount: Amount) -> Self {
        ShipmentJson {
            from: tableau.problem().name(cell.line(Side::Row)),
            to: tableau.problem().name(cell.line(Side::Col)),
            row: cell.row + 1,
            column: cell.col + 1,
            amount: Exact(tableau.show_amount(amount)),
            unit_cost: Exact(tableau.show_value(tableau.cost(cell))),
        }
    }
}

/// The JSON list of the routes that ship.
pub(super) fn shipments<'a>(tableau: &'a Tableau, plan: &'a Plan) -> impl Serialize + 'a {
    Streamed(move || {
        tableau
            .legs(plan)
            .map(move |(cell, amount)| ShipmentJson::new(tableau, cell, amount))
    })
}

/// Adds to a JSON answer the fields that say why no plan exists.
pub(super) fn add_proof<M: SerializeMap>(
    fields: &mut M,
    narrator: &Narrator<'_>,
    proof: &Proof,
) -> Result<(), M::Error> {
    let tableau = narrator.tableau;
    let shortfall = narrator.amount(proof.need - proof.have);
    fields.serialize_entry("status", "infeasible")?;
    fields.serialize_entry("reason", &narrator.proof(proof))?;
    fields.serialize_entry("rows", &places_in(proof, tableau, Side::Row))?;
    fields.serialize_entry("columns", &places_in(proof, tableau, Side::Col))?;
    fields.serialize_entry("shortfall", &Exact(shortfall))
}

/// The numbers, counted from 1, of the proof's places on one side.
fn places_in(proof: &Proof, tableau: &Tableau, side: Side) -> Vec<usize> {
    let mut numbers = Vec::new();
    for &line in proof.stuck.iter().chain(&proof.partners) {
        if let Some(place) = tableau.place_of(line)
            && place.side == side
        {
            numbers.push(place.index + 1);
        }
    }
    numbers
}
