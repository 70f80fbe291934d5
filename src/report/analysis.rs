//! What `analyze` prints.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::json::{self, Exact, Streamed};
use super::page::TextPage;
use super::plan::{ShipmentsJson, add_goal, add_proof, plan_table, write_verdict};
use super::route_json::{LimitJson, RouteWriter};
use super::table::{Align, Table};
use crate::analysis::{Sensitivity, Solved, Verdict};
use crate::base::lang::say;
use crate::explain::{Narrator, Voice};
use crate::model::{Cell, Ship, Side, Sides, Total};

pub(crate) struct AnalyzeReport<'a> {
    pub solved: &'a Solved,
    /// `None` where no plan exists, and for the shortest time.
    pub sensitivity: Option<&'a Sensitivity>,
    pub notices: &'a [String],
}

impl AnalyzeReport<'_> {
    pub(crate) fn write_text(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let narrator = Narrator::new(&self.solved.tableau, voice);
        let mut page = TextPage::new(out, voice);
        write_verdict(&mut page, &narrator, self.solved)?;
        for remark in narrator.remarks(self.solved, usize::MAX) {
            page.paragraph(&remark)?;
        }
        if let Some(sensitivity) = self.sensitivity {
            page.section(&ranges_legend(&narrator, sensitivity))?;
            page.table(&ranges_table(&narrator, self.solved, sensitivity))?;
            write_marginals(&mut page, &narrator, sensitivity)?;
            write_capacities(&mut page, &narrator, sensitivity)?;
        } else if self.solved.best().is_some() {
            page.section(&say!(voice.lang, verdict_no_ranges_for_time))?;
            page.table(&plan_table(&narrator, &self.solved.optimum.plan))?;
        }
        if let Some(plan) = self.solved.another_plan() {
            page.section(&say!(voice.lang, report_another_plan))?;
            page.table(&plan_table(&narrator, &plan))?;
        }
        Ok(())
    }

    pub(crate) fn write_json(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let answer = AnalyzeJson {
            report: self,
            narrator: json::narrator(&self.solved.tableau, voice),
        };
        json::write(out, voice, &answer)
    }
}

fn ranges_legend(narrator: &Narrator<'_>, sensitivity: &Sensitivity) -> String {
    let objective = narrator.tableau.problem().objective.key();
    let legend = say!(narrator.lang, report_ranges_legend, objective);
    if sensitivity.knows_both_ends() {
        format!("{legend} {}", say!(narrator.lang, report_both_ends_legend))
    } else {
        legend
    }
}

fn ranges_table(narrator: &Narrator<'_>, solved: &Solved, sensitivity: &Sensitivity) -> Table {
    let lang = narrator.lang;
    let problem = narrator.tableau.problem();
    let mut heading = vec![
        say!(lang, report_from),
        say!(lang, report_to),
        say!(lang, report_amount),
        say!(lang, report_cost, objective = problem.objective.key()),
        say!(lang, report_low),
        say!(lang, report_high),
    ];
    if sensitivity.knows_both_ends() {
        heading.push(say!(lang, report_both_ends));
    }
    let mut table = Table::new(&[Align::Left, Align::Left, Align::Right], heading);
    let mut cells: Vec<Cell> = problem.routes.iter().map(|route| route.cell).collect();
    cells.sort_by_key(|&cell| problem.ends(cell));
    for cell in cells {
        let Some(range) = sensitivity.range(cell) else {
            continue;
        };
        let [low, high] = narrator.range_ends(range);
        let mut row = vec![
            narrator.full_name(cell.line(Side::Row)),
            narrator.full_name(problem.ends(cell).line(Side::Col)),
            narrator
                .amount(solved.optimum.plan.amount(cell))
                .to_string(),
            narrator.cost(cell).to_string(),
            low.map_or("-∞".to_owned(), |low| low.to_string()),
            high.map_or("∞".to_owned(), |high| high.to_string()),
        ];
        if sensitivity.knows_both_ends() {
            row.push(narrator.change_figure(sensitivity.both_ends(cell)));
        }
        table.push(row);
    }
    table
}

fn write_marginals(
    page: &mut TextPage<'_>,
    narrator: &Narrator<'_>,
    sensitivity: &Sensitivity,
) -> io::Result<()> {
    page.section(&say!(narrator.lang, report_marginals_legend))?;
    for side in Side::BOTH {
        page.table(&marginals_table(narrator, sensitivity, side))?;
    }
    if narrator.tableau.problem().ship == Ship::Most {
        page.section(&say!(narrator.lang, report_most_may_change))?;
    }
    // More demand that improves the total is a surprise, so the first such place gets a sentence.
    for line in narrator.tableau.problem().places().lines() {
        if narrator.more_demand_pays(line, sensitivity.marginal(line)) {
            return page.section(&narrator.marginal_sentence(line, sensitivity));
        }
    }
    Ok(())
}

fn write_capacities(
    page: &mut TextPage<'_>,
    narrator: &Narrator<'_>,
    sensitivity: &Sensitivity,
) -> io::Result<()> {
    if sensitivity.capacities().is_empty() {
        return Ok(());
    }
    let lang = narrator.lang;
    let tableau = narrator.tableau;
    let heading = [
        say!(lang, report_route_or_place),
        say!(lang, report_limit),
        "+1".to_owned(),
    ];
    let mut table = Table::new(&[Align::Left, Align::Right], heading);
    for (&cell, &change) in sensitivity.capacities() {
        let [from, to] = tableau
            .problem()
            .ends(cell)
            .lines()
            .map(|line| narrator.full_name(line));
        let (name, limit) = match tableau.limits(cell).capacity {
            Some(capacity) => (format!("{from} → {to}"), capacity),
            None => (to, tableau.buffer_of(cell.line(Side::Col))),
        };
        table.push([
            name,
            narrator.amount(limit).to_string(),
            narrator.change_figure(change),
        ]);
    }
    page.section(&say!(lang, report_capacities_legend))?;
    page.table(&table)
}

fn marginals_table(narrator: &Narrator<'_>, sensitivity: &Sensitivity, side: Side) -> Table {
    let lang = narrator.lang;
    let problem = narrator.tableau.problem();
    let mut heading = match side {
        Side::Row => vec![say!(lang, report_source), say!(lang, report_supply)],
        Side::Col => vec![say!(lang, report_destination), say!(lang, report_demand)],
    };
    heading.push("+1".to_owned());
    let mut table = Table::new(&[Align::Left, Align::Right], heading);
    for line in problem.places().lines_of(side) {
        table.push([
            narrator.full_name(line),
            narrator.amount(problem.amount(line)).to_string(),
            narrator.change_figure(sensitivity.marginal(line)),
        ]);
    }
    table
}

struct AnalyzeJson<'a> {
    report: &'a AnalyzeReport<'a>,
    narrator: Narrator<'a>,
}

#[derive(serde::Serialize)]
struct MarginalCapacityJson<'a> {
    #[serde(flatten)]
    limit: LimitJson<'a>,
    change: Option<Exact>,
}

impl Serialize for AnalyzeJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        let solved = self.report.solved;
        match &solved.verdict {
            Verdict::NoPlan(proof) => add_proof(&mut fields, &self.narrator, solved, proof)?,
            Verdict::Optimal { .. } => self.add_plans(&mut fields)?,
        }
        if let Some(sensitivity) = self.report.sensitivity {
            self.add_sensitivity(&mut fields, sensitivity)?;
        }
        fields.serialize_entry("notices", self.report.notices)?;
        fields.end()
    }
}

impl AnalyzeJson<'_> {
    fn add_plans<M: SerializeMap>(&self, fields: &mut M) -> Result<(), M::Error> {
        let solved = self.report.solved;
        let tableau = self.narrator.tableau;
        let another_plan = solved.another_plan();
        let alternative = another_plan
            .as_ref()
            .map(|plan| ShipmentsJson { tableau, plan });
        let plan = &solved.optimum.plan;
        fields.serialize_entry("status", "optimal")?;
        add_goal(fields, &self.narrator, solved)?;
        fields.serialize_entry("total", &Exact(self.narrator.total(solved.total)))?;
        fields.serialize_entry("unique", &solved.is_unique())?;
        fields.serialize_entry("shipments", &ShipmentsJson { tableau, plan })?;
        fields.serialize_entry("alternative", &alternative)
    }

    fn add_sensitivity<M: SerializeMap>(
        &self,
        fields: &mut M,
        sensitivity: &Sensitivity,
    ) -> Result<(), M::Error> {
        let problem = self.narrator.tableau.problem();
        let size = problem.places();
        let ranges = for_every_pair(size, |cell| self.range(sensitivity, cell));
        let both_ends = for_every_pair(size, |cell| self.change(sensitivity.both_ends(cell)));
        let both_ends = sensitivity.knows_both_ends().then_some(both_ends);
        fields.serialize_entry("cost_ranges", &ranges)?;
        if let Some(network) = &problem.network {
            let ranges = Streamed(|| {
                network
                    .routes
                    .iter()
                    .map(|&cell| self.range(sensitivity, cell))
            });
            fields.serialize_entry("route_ranges", &ranges)?;
        }
        fields.serialize_entry("marginal_supply", &self.marginals(sensitivity, Side::Row))?;
        fields.serialize_entry("marginal_demand", &self.marginals(sensitivity, Side::Col))?;
        fields.serialize_entry("marginal_routes", &both_ends)?;
        fields.serialize_entry("marginal_capacity", &self.capacities(sensitivity))
    }

    fn capacities(&self, sensitivity: &Sensitivity) -> Vec<MarginalCapacityJson<'_>> {
        let writer = RouteWriter::new(self.narrator.tableau);
        let mut entries = Vec::new();
        for (&cell, &change) in sensitivity.capacities() {
            entries.push(MarginalCapacityJson {
                limit: writer.limit(cell),
                change: self.change(change),
            });
        }
        entries
    }

    /// Both ends are open where there is no route.
    fn range(&self, sensitivity: &Sensitivity, cell: Cell) -> [Option<Exact>; 2] {
        let range = sensitivity.range(cell).unwrap_or_default();
        let [low, high] = self.narrator.range_ends(range);
        [low.map(Exact), high.map(Exact)]
    }

    fn marginals(&self, sensitivity: &Sensitivity, side: Side) -> Vec<Option<Exact>> {
        let lines = self.narrator.tableau.problem().places().lines_of(side);
        lines
            .map(|line| self.change(sensitivity.marginal(line)))
            .collect()
    }

    fn change(&self, change: Option<Total>) -> Option<Exact> {
        change.map(|change| Exact(self.narrator.total(change)))
    }
}

/// A list for each source, with an entry for each destination: the shape of the answer, however the routes are kept.
fn for_every_pair<T: Serialize>(
    size: Sides<usize>,
    entry: impl Fn(Cell) -> T + Copy,
) -> impl Serialize {
    Streamed(move || {
        size.lines_of(Side::Row)
            .map(move |row| size.cells_of(row).map(entry).collect::<Vec<T>>())
    })
}
