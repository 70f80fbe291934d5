//! The words over a table: its title, and whether its figures are costs or profits.

use super::audit::other_direction;
use super::frame::Grid;
use super::ledger::Caption;
use super::{At, Reading};
use crate::formats::labels::{
    CostRank, Topic, cost_rank, heads_side_table, route_end, speaks_of, speaks_of_shipments, topic,
};
use crate::formats::sheet::{Kind, Sheet};
use crate::formats::{Diagnostic, ReadOptions};
use crate::model::{Cell, Objective};

/// How many rows over the names may belong to the table.
const ROWS_ABOVE: usize = 4;

#[derive(Debug, Default)]
pub(super) struct Heading {
    pub title: Option<String>,
    /// What stands where the names of the rows and of the columns meet.
    corner: String,
    /// The texts above the table, nearest first, then the name of its sheet.
    above: Vec<(Option<At>, String)>,
}

impl Heading {
    pub(super) fn over(grid: &Grid, sheets: &[Sheet]) -> Heading {
        let (sheet, first) = (&sheets[grid.sheet], grid.first_cell());
        let corner = Cell::new(
            grid.names.cols.unwrap_or(first.row),
            grid.names.rows.unwrap_or(first.col),
        );
        let cols =
            corner.col.min(first.col).saturating_sub(1)..grid.last(crate::model::Side::Col) + 1;
        let mut heading = Heading::default();
        if grid.names.rows.is_some() && grid.names.cols.is_some() {
            heading.corner = sheet.text(corner).into();
        }
        for row in (corner.row.saturating_sub(ROWS_ABOVE)..corner.row).rev() {
            let cells: Vec<Cell> = sheet.filled(row, cols.clone()).take(3).collect();
            if cells.iter().filter(|&&cell| sheet.is_number(cell)).count() > 1 {
                break;
            }
            for &cell in cells.iter().filter(|&&cell| sheet.kind(cell) == Kind::Text) {
                let text = sheet.text(cell).into_owned();
                if cells.len() == 1
                    && route_end(&text).is_none()
                    && !text.starts_with(['`', '-'])
                    && text != "sep="
                {
                    heading.title = Some(text.clone());
                }
                heading.above.push((
                    Some(At {
                        sheet: grid.sheet,
                        cell,
                    }),
                    text,
                ));
            }
        }
        heading
            .above
            .extend(sheet.name.clone().map(|name| (None, name)));
        heading
    }

    /// How plainly the heading says that the figures are costs or profits.
    pub(super) fn cost_rank(&self) -> Option<CostRank> {
        self.texts().filter_map(|text| cost_rank(text)).max()
    }

    pub(super) fn caption(&self) -> Caption {
        let mut captions = self.texts().map(|text| Caption::of(text));
        captions
            .find(|&caption| caption != Caption::Unsaid)
            .unwrap_or_default()
    }

    /// Whether the words nearest to the table call it limits or further charges, which go with other costs.
    pub(super) fn is_side_table(&self) -> bool {
        let nearest = self.texts().find(|text| topic(text) != Topic::Unknown);
        nearest.is_some_and(|text| heads_side_table(text))
    }

    /// Whether the words nearest to the table call it a plan, or distances, rather than costs.
    pub(super) fn denies_costs(&self) -> bool {
        let verdict = |text: &String| match cost_rank(text) {
            Some(rank) => Some(rank < CostRank::Price),
            None => speaks_of_shipments(text).then_some(true),
        };
        self.texts().find_map(verdict).unwrap_or(false) || self.is_side_table()
    }

    /// Whether the table is plainly headed as costs.
    pub(super) fn claims_costs(&self) -> bool {
        !self.denies_costs() && self.cost_rank() >= Some(CostRank::Price)
    }

    fn texts(&self) -> impl Iterator<Item = &String> {
        [&self.corner]
            .into_iter()
            .chain(self.above.iter().map(|(_, text)| text))
    }

    /// The corner names the figures themselves, so it decides. A title only raises the question.
    pub(super) fn objective(&self, options: &ReadOptions, sheets: &[Sheet]) -> Reading<Objective> {
        let named = [Objective::Max, Objective::Min]
            .into_iter()
            .find(|&goal| speaks_of(&self.corner, goal));
        if let Some(objective) = options.objective.or(named) {
            return Ok(objective);
        }
        let Some((at, text)) = self
            .above
            .iter()
            .find(|(_, text)| speaks_of(text, Objective::Max))
        else {
            return Ok(Objective::Min);
        };
        let message = other_direction(text, Objective::Max);
        Err(match at {
            Some(at) => at.fault(sheets, message),
            None => Diagnostic::new(message),
        })
    }
}
