//! What the answers of `solve` and `analyze` share: the verdict, and a plan or the proof that there is none.

use std::io;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::json::Exact;
use super::page::TextPage;
use super::route_json::{LimitJson, RouteWriter};
use super::table::{Align, Table};
use crate::analysis::{NoFaster, Proof, Solved, Verdict};
use crate::base::lang::say;
use crate::explain::Narrator;
use crate::model::{Aim, Amount, Cell, Line, Plan, Ship, Side, Tableau, Value};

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
    use Align::{Left, Right};
    let lang = narrator.lang;
    let tableau = narrator.tableau;
    let problem = tableau.problem();
    let objective = problem.objective_key();
    let longest = (problem.aim == Aim::Time).then(|| tableau.longest_time(plan));
    let has_notes = problem.routes.has_limits() || longest.is_some();
    let columns = if has_notes { 6 } else { 5 };
    let heading = [
        say!(lang, report_from),
        say!(lang, report_to),
        say!(lang, report_amount),
        say!(lang, report_unit_cost, objective),
        say!(lang, report_cost, objective),
        say!(lang, report_note),
    ];
    let alignments = &[Left, Left, Right, Right, Right, Left];
    let mut table = Table::new(alignments, heading.into_iter().take(columns));
    for (cell, amount) in tableau.legs_by_ends(plan) {
        let row = plan_row(narrator, cell, problem.ends(cell), amount);
        let note = has_notes.then(|| route_note(narrator, cell, amount, longest));
        table.push(row.into_iter().chain(note));
    }
    for (cell, amount) in tableau.slack_cells(plan) {
        if tableau.cost(cell) != Value::ZERO {
            let row = plan_row(narrator, cell, cell, amount);
            table.push(row.into_iter().chain(has_notes.then(String::new)));
        }
    }
    let mut last_row = vec![String::new(); columns];
    last_row[0] = say!(lang, report_total);
    last_row[4] = narrator.total(tableau.total(plan)).to_string();
    table.push(last_row);
    table.align_points()
}

fn plan_row(narrator: &Narrator<'_>, cell: Cell, ends: Cell, amount: Amount) -> [String; 5] {
    let total = narrator.tableau.cost(cell).times(amount);
    [
        place_name(narrator, ends.line(Side::Row)),
        place_name(narrator, ends.line(Side::Col)),
        narrator.amount(amount).to_string(),
        narrator.cost(cell).to_string(),
        narrator.total(total).to_string(),
    ]
}

/// Whether a route takes the `longest` time, and how it stands to its limits.
pub(crate) fn route_note(
    narrator: &Narrator<'_>,
    cell: Cell,
    amount: Amount,
    longest: Option<i64>,
) -> String {
    let lang = narrator.lang;
    let limits = narrator.tableau.limits(cell);
    let mut notes = Vec::new();
    if longest.is_some() && longest == narrator.tableau.problem().routes.cost(cell) {
        notes.push(say!(lang, report_longest));
    }
    if !limits.has_room(amount) {
        notes.push(say!(lang, report_full));
    } else if !limits.can_shrink(amount) {
        notes.push(say!(lang, report_at_minimum));
    } else if let Some(capacity) = limits.capacity {
        let capacity = narrator.amount(capacity);
        notes.push(say!(lang, report_up_to, capacity));
    }
    notes.join(", ")
}

/// A dummy is named by what it stands for.
pub(crate) fn place_name(narrator: &Narrator<'_>, line: Line) -> String {
    match (narrator.tableau.place_of(line), line.side) {
        (Some(place), _) => narrator.full_name(place),
        (None, Side::Row) => say!(narrator.lang, report_unmet),
        (None, Side::Col) => say!(narrator.lang, report_unused),
    }
}

/// The JSON list of the routes that ship.
pub(super) struct ShipmentsJson<'a> {
    pub tableau: &'a Tableau,
    pub plan: &'a Plan,
}

impl Serialize for ShipmentsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let writer = RouteWriter::new(self.tableau);
        let legs = self.tableau.legs_by_ends(self.plan).into_iter();
        serializer.collect_seq(legs.map(|(cell, amount)| writer.shipment(cell, amount)))
    }
}

#[derive(Serialize)]
struct ProofJson<'a> {
    reason: String,
    rows: Vec<usize>,
    columns: Vec<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    limits: Vec<LimitJson<'a>>,
    shortfall: Exact,
}

impl<'a> ProofJson<'a> {
    fn new(narrator: &Narrator<'a>, proof: &Proof, reason: String) -> Self {
        let tableau = narrator.tableau;
        let writer = RouteWriter::new(tableau);
        let routes = proof.minimums.iter().chain(&proof.capacities);
        let mut limits: Vec<_> = routes.map(|&cell| writer.limit(cell)).collect();
        limits.extend(
            proof
                .throughputs
                .iter()
                .map(|&depot| writer.throughput(depot)),
        );
        ProofJson {
            reason,
            rows: places_in(proof, tableau, Side::Row),
            columns: places_in(proof, tableau, Side::Col),
            limits,
            shortfall: Exact(narrator.amount(proof.need - proof.have)),
        }
    }

    fn no_faster(narrator: &Narrator<'a>, solved: &Solved) -> Option<Self> {
        let Verdict::Optimal { no_faster, .. } = &solved.verdict else {
            return None;
        };
        let tableau = narrator.tableau;
        let reason = narrator.no_faster(solved)?;
        Some(match no_faster.as_ref()? {
            NoFaster::Proof(proof) => ProofJson::new(narrator, proof, reason),
            NoFaster::Minimum(cell) => ProofJson {
                reason,
                rows: Vec::new(),
                columns: Vec::new(),
                limits: vec![RouteWriter::new(tableau).limit(*cell)],
                shortfall: Exact(narrator.amount(tableau.limits(*cell).minimum)),
            },
        })
    }
}

/// Adds to a JSON answer the fields that say why no plan exists.
pub(super) fn add_proof<M: SerializeMap>(
    fields: &mut M,
    narrator: &Narrator<'_>,
    solved: &Solved,
    proof: &Proof,
) -> Result<(), M::Error> {
    let proof = ProofJson::new(narrator, proof, narrator.proof(proof));
    fields.serialize_entry("status", "infeasible")?;
    fields.serialize_entry("reason", &proof.reason)?;
    fields.serialize_entry("rows", &proof.rows)?;
    fields.serialize_entry("columns", &proof.columns)?;
    if !proof.limits.is_empty() {
        fields.serialize_entry("limits", &proof.limits)?;
    }
    fields.serialize_entry("shortfall", &proof.shortfall)?;
    if let Some(amount) = solved.deliverable {
        fields.serialize_entry("deliverable", &Exact(narrator.amount(amount)))?;
    }
    Ok(())
}

/// Adds to a JSON answer what an optimum is judged by besides its total, if anything.
pub(super) fn add_goal<M: SerializeMap>(
    fields: &mut M,
    narrator: &Narrator<'_>,
    solved: &Solved,
) -> Result<(), M::Error> {
    let ship = narrator.tableau.problem().ship;
    if ship != Ship::All {
        fields.serialize_entry("ship", ship.key())?;
    }
    if let Some(longest) = narrator.longest(solved) {
        fields.serialize_entry("longest", &Exact(longest))?;
        fields.serialize_entry("no_faster", &ProofJson::no_faster(narrator, solved))?;
    }
    Ok(())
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
