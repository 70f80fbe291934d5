//! The answer of `solve` as JSON. Its lists are streamed, since a lopsided table has millions of entries.

use std::io::{self, Write};

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::json::{self, ConventionsJson, Exact, Streamed};
use super::plan::{ShipmentsJson, add_goal, add_proof};
use super::solution::{MethodWalk, SolveReport};
use super::step_json::StepsJson;
use crate::analysis::Verdict;
use crate::explain::{Narrator, Voice};
use crate::model::{Side, Value};
use crate::stepper::Solver;

pub(crate) fn write(out: &mut dyn Write, report: &SolveReport<'_>, voice: Voice) -> io::Result<()> {
    let narrator = json::narrator(&report.solved.tableau, voice);
    json::write(out, voice, &SolveJson { report, narrator })
}

struct SolveJson<'a> {
    report: &'a SolveReport<'a>,
    narrator: Narrator<'a>,
}

#[derive(Serialize)]
struct ShipLessJson {
    row: usize,
    column: usize,
    saving_per_unit: Exact,
    text: String,
}

#[derive(Serialize)]
struct StartJson {
    method: &'static str,
    total: Exact,
    #[serde(skip_serializing_if = "Option::is_none")]
    longest: Option<Exact>,
    computed: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    given_total: Option<Exact>,
}

/// What the Hungarian method first takes from each row, and then from each column.
#[derive(Serialize)]
struct ReductionsJson {
    rows: Vec<Exact>,
    columns: Vec<Exact>,
}

impl ReductionsJson {
    fn new(solver: &Solver) -> Self {
        let taken = solver.costs().reductions(Side::Row);
        let tableau = solver.tableau();
        let rows = taken.rows.iter().map(|&least| solver.show_value(least));
        let columns = taken
            .cols
            .iter()
            .map(|&least| tableau.show_difference(least));
        ReductionsJson {
            rows: rows.map(Exact).collect(),
            columns: columns.map(Exact).collect(),
        }
    }
}

impl Serialize for SolveJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        match &self.report.solved.verdict {
            Verdict::NoPlan(proof) => {
                add_proof(&mut fields, &self.narrator, self.report.solved, proof)?
            }
            Verdict::Optimal { .. } => self.add_optimum(&mut fields)?,
        }
        if let Some(walk) = &self.report.walk {
            self.add_walk(&mut fields, walk)?;
        }
        if let Some(timing) = &self.report.timing {
            fields.serialize_entry("seconds", timing)?;
        }
        fields.serialize_entry("notices", self.report.notices)?;
        fields.end()
    }
}

impl SolveJson<'_> {
    fn add_optimum<M: SerializeMap>(&self, fields: &mut M) -> Result<(), M::Error> {
        let solved = self.report.solved;
        let tableau = self.narrator.tableau;
        fields.serialize_entry("status", "optimal")?;
        fields.serialize_entry("objective", tableau.problem().objective_key())?;
        add_goal(fields, &self.narrator, solved)?;
        fields.serialize_entry("total", &Exact(self.narrator.total(solved.total)))?;
        fields.serialize_entry("unique", &solved.is_unique())?;
        let plan = &solved.optimum.plan;
        fields.serialize_entry("shipments", &ShipmentsJson { tableau, plan })?;
        fields.serialize_entry("unused_supply", &self.slack(Side::Row))?;
        fields.serialize_entry("unmet_demand", &self.slack(Side::Col))?;
        let prices = solved.written_prices();
        fields.serialize_entry("u", &self.prices(&prices.rows))?;
        fields.serialize_entry("v", &self.prices(&prices.cols))?;
        if let Some(ship_less) = self.ship_less() {
            fields.serialize_entry("ship_less", &ship_less)?;
        }
        Ok(())
    }

    fn slack(&self, side: Side) -> impl Serialize {
        Streamed(move || {
            let amounts = self.report.solved.slack(side).into_iter();
            amounts.map(|amount| Exact(self.narrator.amount(amount)))
        })
    }

    fn prices(&self, prices: &[Value]) -> impl Serialize {
        Streamed(move || {
            prices
                .iter()
                .map(|&price| Exact(self.narrator.value(price)))
        })
    }

    fn ship_less(&self) -> Option<ShipLessJson> {
        let Verdict::Optimal { ship_less, .. } = &self.report.solved.verdict else {
            return None;
        };
        let ship_less = ship_less.as_ref()?;
        Some(ShipLessJson {
            row: ship_less.places.rows.index + 1,
            column: ship_less.places.cols.index + 1,
            saving_per_unit: Exact(self.narrator.difference(ship_less.saving)),
            text: self.narrator.ship_less(ship_less),
        })
    }

    fn add_walk<M: SerializeMap>(
        &self,
        fields: &mut M,
        walk: &MethodWalk<'_>,
    ) -> Result<(), M::Error> {
        fields.serialize_entry("conventions", &ConventionsJson(walk.solver.conventions()))?;
        if let Some(rule) = walk.start_rule() {
            let given_total = walk
                .solver
                .given_plan()
                .map(|given| Exact(self.narrator.total(given.written_total)));
            let start = StartJson {
                method: rule.name(),
                total: Exact(self.narrator.total(walk.run.start_total)),
                longest: walk
                    .run
                    .start_longest
                    .map(|it| Exact(self.narrator.value(it))),
                computed: walk.run.computed,
                given_total,
            };
            fields.serialize_entry("start", &start)?;
            fields.serialize_entry("pivots", &walk.run.pivots)?;
        }
        if self.narrator.is_hungarian(walk.solver.method()) {
            fields.serialize_entry("reductions", &ReductionsJson::new(walk.solver))?;
        }
        if walk.lists_steps {
            let steps = StepsJson {
                narrator: &Narrator::of(walk.solver, self.narrator.voice),
                solver: walk.solver,
            };
            fields.serialize_entry("steps", &steps)?;
        }
        Ok(())
    }
}
