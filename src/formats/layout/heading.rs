//! The words over a table: its title, and whether its figures are costs or profits.

use super::cells::{At, Parsed};
use super::ledger::Caption;
use super::refusals::other_direction;
use super::region::Region;
use crate::formats::labels::{
    CostRank, Topic, cost_rank, heads_side_table, route_end, speaks_of, speaks_of_shipments, topic,
};
use crate::formats::sheet::{Kind, Sheet};
use crate::formats::{Diagnostic, ReadOptions};
use crate::model::{Cell, Objective, Side};

/// How many rows over the names may belong to the table, and how many cells of each are looked at.
const ROWS_ABOVE: usize = 4;
const CELLS_OF_A_ROW: usize = 3;

#[derive(Debug, Default)]
pub(super) struct Heading {
    pub title: Option<String>,
    /// What stands where the names of the rows and of the columns meet.
    corner: String,
    /// The texts above the table, nearest first, then the name of its sheet.
    above: Vec<TextAbove>,
}

#[derive(Debug)]
struct TextAbove {
    text: String,
    /// `None` for the name of the sheet.
    at: Option<At>,
}

impl Heading {
    pub(super) fn over(region: &Region, sheets: &[Sheet]) -> Heading {
        let sheet = &sheets[region.sheet];
        let first = region.first_cell();
        let corner = Cell::new(
            region.names.cols.unwrap_or(first.row),
            region.names.rows.unwrap_or(first.col),
        );
        let mut heading = Heading::default();
        if region.names.rows.is_some() && region.names.cols.is_some() {
            heading.corner = sheet.text(corner).into();
        }
        let cols = corner.col.min(first.col).saturating_sub(1)..region.last(Side::Col) + 1;
        for row in (corner.row.saturating_sub(ROWS_ABOVE)..corner.row).rev() {
            let filled = sheet.filled(row, cols.clone());
            let cells: Vec<Cell> = filled.take(CELLS_OF_A_ROW).collect();
            // Two numbers on a row belong to another table.
            if cells.iter().filter(|&&cell| sheet.is_number(cell)).count() > 1 {
                break;
            }
            for &cell in cells.iter().filter(|&&cell| sheet.kind(cell) == Kind::Text) {
                let text = sheet.text(cell).into_owned();
                if cells.len() == 1 && may_be_title(&text) {
                    heading.title = Some(text.clone());
                }
                let at = Some(At::new(region.sheet, cell));
                heading.above.push(TextAbove { text, at });
            }
        }
        if let Some(text) = sheet.name.clone() {
            heading.above.push(TextAbove { text, at: None });
        }
        heading
    }

    /// The corner, then the texts above, nearest first.
    fn texts(&self) -> impl Iterator<Item = &str> {
        let above = self.above.iter().map(|above| above.text.as_str());
        std::iter::once(self.corner.as_str()).chain(above)
    }

    /// How plainly the heading says that the figures are costs or profits.
    pub(super) fn cost_rank(&self) -> Option<CostRank> {
        self.texts().filter_map(cost_rank).max()
    }

    pub(super) fn caption(&self) -> Caption {
        let mut captions = self.texts().map(Caption::of);
        captions
            .find(|&caption| caption != Caption::Unsaid)
            .unwrap_or_default()
    }

    /// Whether the words nearest to the table call it limits or further charges, which go with other costs.
    pub(super) fn is_side_table(&self) -> bool {
        let nearest = self.texts().find(|text| topic(text) != Topic::Unknown);
        nearest.is_some_and(heads_side_table)
    }

    /// Whether the words nearest to the table call it a plan, distances or limits, rather than costs.
    pub(super) fn denies_costs(&self) -> bool {
        if self.is_side_table() {
            return true;
        }
        for text in self.texts() {
            if let Some(rank) = cost_rank(text) {
                return rank < CostRank::Price;
            }
            if speaks_of_shipments(text) {
                return true;
            }
        }
        false
    }

    /// Whether the table is plainly headed as costs.
    pub(super) fn claims_costs(&self) -> bool {
        !self.denies_costs() && self.cost_rank() >= Some(CostRank::Price)
    }

    /// The corner names the figures themselves, so it decides. A title only raises the question.
    pub(super) fn objective(&self, options: &ReadOptions, sheets: &[Sheet]) -> Parsed<Objective> {
        if let Some(objective) = options.objective {
            return Ok(objective);
        }
        for objective in [Objective::Max, Objective::Min] {
            if speaks_of(&self.corner, objective) {
                return Ok(objective);
            }
        }
        for above in &self.above {
            if speaks_of(&above.text, Objective::Max) {
                let message = other_direction(&above.text, Objective::Max);
                return Err(match above.at {
                    Some(at) => at.fault(sheets, message),
                    None => Diagnostic::new(message),
                });
            }
        }
        Ok(Objective::Min)
    }
}

/// "To" over the names is no title, nor is a Markdown fence or rule, nor Excel's `sep=` line.
fn may_be_title(text: &str) -> bool {
    route_end(text).is_none() && !text.starts_with(['`', '-']) && text != "sep="
}
