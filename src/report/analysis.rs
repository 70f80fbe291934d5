//! What `analyze` prints.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::Table;
use super::json::{self, Exact, Streamed};
use super::solution::{Infeasible, plan_table, shipments, write_verdict};
use super::table::paragraph;
use crate::analysis::{Sensitivity, Solved};
use crate::base::lang::say;
use crate::explain::{Narrator, Voice};
use crate::model::{Cell, Line, Side, Total};

pub(crate) struct Report<'a> {
    pub solved: &'a Solved,
    /// `None` where no plan exists.
    pub sensitivity: Option<&'a Sensitivity>,
    pub notices: &'a [String],
    pub voice: Voice,
}

impl Report<'_> {
    pub(crate) fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        let (solved, voice, lang) = (self.solved, self.voice, self.voice.lang);
        let narrator = Narrator::new(&solved.tableau, voice);
        write_verdict(out, solved, voice)?;
        let Some(sensitivity) = self.sensitivity else {
            return Ok(());
        };
        narrator
            .remarks(solved, usize::MAX)
            .iter()
            .try_for_each(|remark| paragraph(out, voice, "", remark))?;
        let section = |out: &mut dyn Write, text: String| {
            writeln!(out).and_then(|()| paragraph(out, voice, "", &text))
        };

        let word = narrator.cost_word();
        let mut text = say!(
            lang,
            "The plan stays optimal while one {word} moves from Low to High.",
            "El plan sigue siendo óptimo mientras un solo {word} se mueve entre Mín. y Máx."
        );
        if sensitivity.knows_both_ends() {
            text += &say!(
                lang,
                " Both +1 is the change in the total with one more unit at both ends of the route.",
                " Ambos +1 es el cambio del total con una unidad más en ambos extremos de la ruta."
            );
        }
        section(out, text)?;
        self.ranges(&narrator, sensitivity).write(out, voice)?;

        section(
            out,
            say!(
                lang,
                "The change in the best total when one figure rises by 1:",
                "El cambio del mejor total cuando una cifra sube en 1:"
            ),
        )?;
        let size = solved.tableau.problem().size();
        for side in Side::BOTH {
            let place = side.pick(
                lang.pick("Source", "Origen"),
                lang.pick("Destination", "Destino"),
            );
            let mut table = Table::new(
                "lr",
                [
                    place,
                    side.pick(
                        lang.pick("Supply", "Oferta"),
                        lang.pick("Demand", "Demanda"),
                    ),
                    "+1",
                ],
            );
            for line in size.lines_of(side) {
                let amount = narrator
                    .amount(solved.tableau.problem().amount(line))
                    .to_string();
                table.push([
                    narrator.full_name(line),
                    amount,
                    narrator.change_figure(sensitivity.marginal(line)),
                ]);
            }
            table.write(out, voice)?;
        }
        if let Some(line) = size
            .lines()
            .find(|&line| narrator.more_demand_pays(line, sensitivity.marginal(line)))
        {
            section(out, narrator.marginal_sentence(line, sensitivity))?;
        }
        if let Some(plan) = solved.another_plan() {
            section(
                out,
                say!(
                    lang,
                    "Another plan with the same total:",
                    "Otro plan con el mismo total:"
                ),
            )?;
            plan_table(&narrator, &plan).write(out, voice)?;
        }
        Ok(())
    }

    fn ranges(&self, narrator: &Narrator<'_>, sensitivity: &Sensitivity) -> Table {
        let lang = narrator.lang;
        let heading = [
            lang.pick("From", "Desde"),
            lang.pick("To", "Hasta"),
            lang.pick("Amount", "Cantidad"),
            narrator.by_objective(["Cost", "Coste"], ["Profit", "Beneficio"]),
            lang.pick("Low", "Mín."),
            lang.pick("High", "Máx."),
            if sensitivity.knows_both_ends() {
                lang.pick("Both +1", "Ambos +1")
            } else {
                ""
            },
        ];
        let mut table = Table::new("llr", heading);
        for cell in narrator.tableau.problem().size().cells() {
            let Some([low, high]) = sensitivity
                .range(cell)
                .map(|range| narrator.range_ends(range))
            else {
                continue;
            };
            let figures = [
                narrator
                    .amount(self.solved.optimum.plan.amount(cell))
                    .to_string(),
                narrator.cost(cell).to_string(),
                low.map_or_else(|| "-∞".to_owned(), |low| low.to_string()),
                high.map_or_else(|| "∞".to_owned(), |high| high.to_string()),
            ];
            let both = sensitivity
                .knows_both_ends()
                .then(|| narrator.change_figure(sensitivity.both_ends(cell)));
            table.push(
                cell.lines()
                    .map(|line| narrator.full_name(line))
                    .into_iter()
                    .chain(figures)
                    .chain(both),
            );
        }
        table
    }

    pub(crate) fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let answer = Answer {
            findings: self,
            notices: self.notices,
        };
        json::write(out, self.voice, &answer)
    }
}

#[derive(serde::Serialize)]
struct Answer<'a> {
    #[serde(flatten)]
    findings: &'a Report<'a>,
    notices: &'a [String],
}

impl Serialize for Report<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Some(sensitivity) = self.sensitivity else {
            return Infeasible::new(self.solved, self.voice).serialize(serializer);
        };
        let Solved {
            tableau,
            optimum,
            total,
            ..
        } = self.solved;
        let (narrator, size) = (
            &Narrator::new(tableau, self.voice),
            tableau.problem().size(),
        );
        let change = |change: Option<Total>| change.map(|change| Exact(narrator.total(change)));
        let marginals = |side| {
            size.lines_of(side)
                .map(|line| change(sensitivity.marginal(line)))
                .collect::<Vec<_>>()
        };
        let range = |cell: Cell| {
            narrator
                .range_ends(sensitivity.range(cell).unwrap_or_default())
                .map(|end| end.map(Exact))
        };
        let ranges_of = |row: Line| size.cells_of(row).map(range).collect::<Vec<_>>();
        let both_ends_of = |row: Line| {
            size.cells_of(row)
                .map(|cell| change(sensitivity.both_ends(cell)))
                .collect::<Vec<_>>()
        };
        let both_ends = Streamed(|| size.lines_of(Side::Row).map(both_ends_of));

        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("status", "optimal")?;
        map.serialize_entry("total", &Exact(narrator.total(*total)))?;
        map.serialize_entry("unique", &self.solved.free_loop().is_none())?;
        map.serialize_entry("shipments", &shipments(tableau, &optimum.plan))?;
        map.serialize_entry(
            "alternative",
            &self
                .solved
                .another_plan()
                .as_ref()
                .map(|plan| shipments(tableau, plan)),
        )?;
        map.serialize_entry(
            "cost_ranges",
            &Streamed(|| size.lines_of(Side::Row).map(ranges_of)),
        )?;
        map.serialize_entry("marginal_supply", &marginals(Side::Row))?;
        map.serialize_entry("marginal_demand", &marginals(Side::Col))?;
        map.serialize_entry(
            "marginal_routes",
            &sensitivity.knows_both_ends().then_some(both_ends),
        )?;
        map.end()
    }
}
