//! What `analyze` prints.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::json::{self, Exact, Streamed};
use super::page::TextPage;
use super::plan::{add_proof, plan_table, shipments, write_verdict};
use super::table::{Align, Table};
use crate::analysis::{Sensitivity, Solved, Verdict};
use crate::base::lang::say;
use crate::explain::{Narrator, Voice};
use crate::model::{Cell, Side, Sides, Total};

pub(crate) struct AnalyzeReport<'a> {
    pub solved: &'a Solved,
    /// `None` where no plan exists.
    pub sensitivity: Option<&'a Sensitivity>,
    pub notices: &'a [String],
}

impl AnalyzeReport<'_> {
    pub(crate) fn write_text(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let narrator = Narrator::new(&self.solved.tableau, voice);
        let mut page = TextPage::new(out, voice);
        write_verdict(&mut page, &narrator, self.solved)?;
        let Some(sensitivity) = self.sensitivity else {
            return Ok(());
        };
        for remark in narrator.remarks(self.solved, usize::MAX) {
            page.paragraph(&remark)?;
        }
        page.section(&ranges_legend(&narrator, sensitivity))?;
        page.table(&ranges_table(&narrator, self.solved, sensitivity))?;
        write_marginals(&mut page, &narrator, sensitivity)?;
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
    for route in problem.routes.iter() {
        let cell = route.cell;
        let Some(range) = sensitivity.range(cell) else {
            continue;
        };
        let [low, high] = narrator.range_ends(range);
        let mut row = vec![
            narrator.full_name(cell.line(Side::Row)),
            narrator.full_name(cell.line(Side::Col)),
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
    // More demand that improves the total is a surprise, so the first such place gets a sentence.
    for line in narrator.tableau.problem().size().lines() {
        if narrator.more_demand_pays(line, sensitivity.marginal(line)) {
            return page.section(&narrator.marginal_sentence(line, sensitivity));
        }
    }
    Ok(())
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
    for line in problem.size().lines_of(side) {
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

impl Serialize for AnalyzeJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        if let Verdict::NoPlan(proof) = &self.report.solved.verdict {
            add_proof(&mut fields, &self.narrator, proof)?;
        }
        if let Some(sensitivity) = self.report.sensitivity {
            self.add_plans(&mut fields)?;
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
        let alternative = another_plan.as_ref().map(|plan| shipments(tableau, plan));
        fields.serialize_entry("status", "optimal")?;
        fields.serialize_entry("total", &Exact(self.narrator.total(solved.total)))?;
        fields.serialize_entry("unique", &solved.free_loop().is_none())?;
        fields.serialize_entry("shipments", &shipments(tableau, &solved.optimum.plan))?;
        fields.serialize_entry("alternative", &alternative)
    }

    fn add_sensitivity<M: SerializeMap>(
        &self,
        fields: &mut M,
        sensitivity: &Sensitivity,
    ) -> Result<(), M::Error> {
        let size = self.narrator.tableau.problem().size();
        let ranges = for_every_pair(size, |cell| self.range(sensitivity, cell));
        let both_ends = for_every_pair(size, |cell| self.change(sensitivity.both_ends(cell)));
        let both_ends = sensitivity.knows_both_ends().then_some(both_ends);
        fields.serialize_entry("cost_ranges", &ranges)?;
        fields.serialize_entry("marginal_supply", &self.marginals(sensitivity, Side::Row))?;
        fields.serialize_entry("marginal_demand", &self.marginals(sensitivity, Side::Col))?;
        fields.serialize_entry("marginal_routes", &both_ends)
    }

    /// Both ends are open where there is no route.
    fn range(&self, sensitivity: &Sensitivity, cell: Cell) -> [Option<Exact>; 2] {
        let range = sensitivity.range(cell).unwrap_or_default();
        let [low, high] = self.narrator.range_ends(range);
        [low.map(Exact), high.map(Exact)]
    }

    fn marginals(&self, sensitivity: &Sensitivity, side: Side) -> Vec<Option<Exact>> {
        let lines = self.narrator.tableau.problem().size().lines_of(side);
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
