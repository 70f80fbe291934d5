//! The room that a tableau's texts need, in points.

use crate::base::text::width;
use crate::explain::{LineView, Scene};
use crate::model::Side;
use crate::report::worked::figures::with_exponents;
use crate::report::worked::marks::amount_in;

pub(super) const ROW_HEIGHT: usize = 34;
pub(super) const TEXT_HEIGHT: usize = 15;
/// The height of the destinations' names, over the cells.
pub(super) const HEADING_HEIGHT: usize = TEXT_HEIGHT + 2;
/// Along a cell's left edge, this much is kept free for the loop.
pub(super) const LOOP_LANE: usize = 13;
/// A generous width for one column of text at 10 points.
const LETTER: usize = 6;
/// For the word that marks a cell, such as "leaves".
pub(super) const MARK_WIDTH: usize = 32;
/// Boxes are at least this wide, so that the usual tableau keeps its shape from step to step.
const NARROWEST_COST: usize = 2 * LETTER;

/// The widths that the tableau's longest texts need.
#[derive(Clone, Copy)]
pub(super) struct Widths {
    /// The sources' names, left of the cells.
    pub names: usize,
    pub cell: usize,
    /// The box in a cell's corner.
    pub cost: usize,
    /// Each of the two margins right of the cells.
    pub margin: usize,
}

impl Widths {
    pub(super) fn of(scene: &Scene<'_>) -> Self {
        let size = scene.size();
        let mut names = widest(&titles(scene, Side::Col));
        let mut margin = widest(&titles(scene, Side::Row));
        for row in size.lines_of(Side::Row) {
            let view = scene.line(row);
            names = names.max(width_of(&name_of(&view)));
            margin = margin.max(widest(&figures_of(&view)));
        }
        let mut heading = 0;
        for col in size.lines_of(Side::Col) {
            let view = scene.line(col);
            heading = heading.max(width_of(&name_of(&view)));
            heading = heading.max(widest(&figures_of(&view)));
        }
        let mut cost = NARROWEST_COST;
        let mut limits = 0;
        let mut lower_line = 0;
        for cell in size.cells() {
            let view = scene.cell(cell);
            cost = cost.max(width_of(&view.cost.to_string()));
            limits = limits.max(view.limits.as_ref().map_or(0, |text| width_of(text) + 4));
            let amount = width_of(&amount_in(scene, &view).unwrap_or_default());
            let note = width_of(&view.note.unwrap_or_default());
            lower_line = lower_line.max(lower_line_width(amount, note));
        }
        let cost = cost + 6;
        let upper_line = if scene.is_matrix() {
            lower_line_width(cost, 0)
        } else {
            LOOP_LANE + MARK_WIDTH + limits + cost
        };
        Widths {
            names: names + 10,
            cell: upper_line.max(lower_line).max(heading + 6),
            cost,
            margin: margin + 10,
        }
    }

    pub(super) fn around_cells(self) -> usize {
        self.names + 2 * self.margin + 2
    }
}

/// An amount is in large type and stands in the middle, so a note beside it needs its room on both sides.
fn lower_line_width(amount: usize, note: usize) -> usize {
    let middle = if amount == 0 { note } else { amount };
    let beside = if amount == 0 { 0 } else { note + 14 };
    middle * 6 / 5 + 2 * beside.max(LOOP_LANE)
}

pub(super) fn height_around_cells(scene: &Scene<'_>) -> usize {
    HEADING_HEIGHT + titles(scene, Side::Col).len() * TEXT_HEIGHT + 4
}

fn width_of(text: &str) -> usize {
    width(&with_exponents(text)) * LETTER
}

fn widest(texts: &[String]) -> usize {
    texts.iter().map(|text| width_of(text)).max().unwrap_or(0)
}

/// The titles of a side's amounts and of its margin, as far as it has them.
pub(super) fn titles(scene: &Scene<'_>, side: Side) -> Vec<String> {
    let mut titles = Vec::new();
    if !scene.is_matrix() {
        titles.push(scene.amount_title(side).to_owned());
    }
    titles.extend(scene.margin_title(side));
    titles
}

fn figures_of(view: &LineView) -> Vec<String> {
    let mut figures = vec![view.amount.to_string()];
    figures.extend(view.margin.map(|margin| margin.to_string()));
    figures
}

pub(super) fn name_of(view: &LineView) -> String {
    let bullet = if view.labelled { " •" } else { "" };
    let name = &view.name;
    if view.ignored {
        format!("({name})")
    } else {
        format!("{name}{bullet}")
    }
}
