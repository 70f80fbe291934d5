//! Where the tableau's parts go: as roomy as fits, denser as the problem grows, and then a window that scrolls.

use std::ops::Range;

use ratatui::layout::Rect;

use super::pen::cells;
use super::sheet::Sheet;
use crate::base::lang::{Lang, say};
use crate::base::text::width;
use crate::model::{Cell, Line, Side, Sides};

/// The lines of names, demands and margins.
const MARGIN_LINES: u16 = 3;
/// Room for any margin's title, so that the tableau does not shift when one appears.
const ROOMY_MARGIN: u16 = 10;
const LONGEST_NAME: u16 = 20;
const SHORTEST_NAME: u16 = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Density {
    /// Lines inside a cell.
    pub inner: u16,
    /// A rule runs between rows.
    pub ruled: bool,
    /// A rule runs above the first row and below the last.
    pub framed: bool,
}

const DENSITIES: [Density; 5] = [
    Density {
        inner: 5,
        ruled: true,
        framed: true,
    },
    Density {
        inner: 3,
        ruled: true,
        framed: true,
    },
    Density {
        inner: 2,
        ruled: true,
        framed: true,
    },
    Density {
        inner: 2,
        ruled: false,
        framed: true,
    },
    Density {
        inner: 2,
        ruled: false,
        framed: false,
    },
];

impl Density {
    fn pitch(self) -> u16 {
        self.inner + u16::from(self.ruled)
    }

    fn overhead(self) -> u16 {
        MARGIN_LINES + 2 * u16::from(self.framed) - u16::from(self.ruled)
    }

    fn rows_in(self, height: u16) -> usize {
        (height.saturating_sub(self.overhead()) / self.pitch()).into()
    }
}

pub(super) struct Geometry {
    pub density: Density,
    pub rows: Range<usize>,
    pub cols: Range<usize>,
    /// The x of each vertical rule, from the left of the first column in view to the right of the last.
    pub rules: Vec<u16>,
    /// Blank columns inside a cell's rules.
    pub padding: u16,
    /// The line of the destinations' names.
    pub top: u16,
    /// The x and width of the columns of names, supplies and the margin.
    pub names: (u16, u16),
    pub amounts: (u16, u16),
    pub margins: (u16, u16),
}

/// The first of `count` places in view, moved from `first` as little as brings `focus` in.
fn scrolled(first: usize, count: usize, total: usize, focus: Option<usize>) -> usize {
    let first = focus.map_or(first, |focus| {
        first.clamp((focus + 1).saturating_sub(count), focus)
    });
    first.min(total - count)
}

impl Geometry {
    /// The lines that `rows` take at the densest.
    pub(super) fn least_height(rows: usize) -> usize {
        usize::from(MARGIN_LINES) + 2 * rows
    }

    /// The density is chosen for `usual_height`, which does not change from step to step.
    pub(super) fn new(sheet: &Sheet<'_>, area: Rect, usual_height: u16) -> Self {
        let (size, first, focus) = (sheet.size(), sheet.app.viewport.first, sheet.focus());
        let fits = |density: &Density| density.rows_in(usual_height.min(area.height)) >= size.rows;
        let widest_cell = area.width / cells(size.cols + 2);
        let in_proportion =
            |density: &Density| density.inner == 2 || widest_cell >= 4 * density.inner;
        let density = DENSITIES
            .into_iter()
            .filter(in_proportion)
            .find(fits)
            .unwrap_or(DENSITIES[3]);
        let count = density.rows_in(area.height).clamp(1, size.rows);
        let first_row = scrolled(first.rows, count, size.rows, focus.rows);
        let rows = first_row..first_row + count;
        let height = density.overhead() + cells(count) * density.pitch();

        let needs = Needs::new(sheet, rows.clone(), area.width);
        let (cols, widths, padding, names, margins) =
            needs.fit(area.width, density, first.cols, focus.cols);
        let whole =
            names + widths.iter().map(|width| width + 1).sum::<u16>() + 1 + needs.amounts + margins;
        let left = area.x + area.width.saturating_sub(whole) / 2;
        let mut rules = vec![left + names];
        for width in widths {
            rules.push(rules[rules.len() - 1] + width + 1);
        }
        let amounts = (rules[rules.len() - 1] + 1, needs.amounts);
        let top = area.y + area.height.saturating_sub(height).div_ceil(2);
        Geometry {
            density,
            rows,
            cols,
            rules,
            padding,
            top,
            names: (left, names),
            amounts,
            margins: (amounts.0 + amounts.1, margins),
        }
    }

    pub(super) fn first(&self) -> Sides<usize> {
        Sides {
            rows: self.rows.start,
            cols: self.cols.start,
        }
    }

    pub(super) fn shown(&self) -> Sides<usize> {
        Sides {
            rows: self.rows.len(),
            cols: self.cols.len(),
        }
    }

    /// The inside of the grid, without its frame.
    pub(super) fn inside(&self) -> Rect {
        let (left, right) = (self.rules[0] + 1, self.rules[self.rules.len() - 1]);
        let height = cells(self.rows.len()) * self.density.pitch() - u16::from(self.density.ruled);
        Rect::new(
            left,
            self.top + 1 + u16::from(self.density.framed),
            right - left,
            height,
        )
    }

    /// The line of the demands.
    pub(super) fn demand_line(&self) -> u16 {
        self.inside().bottom() + u16::from(self.density.framed)
    }

    /// The inside of a cell that is in view.
    pub(super) fn cell(&self, cell: Cell) -> Rect {
        let (at, y) = (
            cell.col - self.cols.start,
            self.inside().y + cells(cell.row - self.rows.start) * self.density.pitch(),
        );
        Rect::new(
            self.rules[at] + 1,
            y,
            self.rules[at + 1] - self.rules[at] - 1,
            self.density.inner,
        )
    }

    /// Where a loop turns in `cell`. Out of view, that is just beyond the edge on the cell's side.
    pub(super) fn corner(&self, cell: Cell) -> (u16, u16) {
        let inside = self.inside();
        let nearest = self.cell(Cell::new(
            cell.row.clamp(self.rows.start, self.rows.end - 1),
            cell.col.clamp(self.cols.start, self.cols.end - 1),
        ));
        let along = |index: usize, range: &Range<usize>, [before, within, after]: [u16; 3]| {
            if index < range.start {
                before
            } else if index < range.end {
                within
            } else {
                after
            }
        };
        (
            along(
                cell.col,
                &self.cols,
                [inside.x - 1, nearest.x + self.padding, inside.right()],
            ),
            along(
                cell.row,
                &self.rows,
                [inside.y - 1, nearest.y, inside.bottom()],
            ),
        )
    }

    /// "rows 1-5 of 200", for whichever side scrolls.
    pub(super) fn position_note(&self, size: Sides<usize>, lang: Lang) -> String {
        let note = |side: Side| {
            let (range, total) = (side.pick(&self.rows, &self.cols), size[side]);
            let kind = side.pick(lang.pick("rows", "filas"), lang.pick("columns", "columnas"));
            (range.len() < total).then(|| {
                say!(
                    lang,
                    "{kind} {}-{} of {total}",
                    "{kind} {}-{} de {total}",
                    range.start + 1,
                    range.end
                )
            })
        };
        Side::BOTH
            .into_iter()
            .filter_map(note)
            .collect::<Vec<_>>()
            .join(", ")
    }
}

/// The widths that the rows in view call for.
struct Needs<'a> {
    sheet: &'a Sheet<'a>,
    rows: Range<usize>,
    names: u16,
    amounts: u16,
    margins: u16,
    widest: u16,
}

impl<'a> Needs<'a> {
    fn new(sheet: &'a Sheet<'a>, rows: Range<usize>, available: u16) -> Self {
        let scene = &sheet.scene;
        let titles =
            Sides::from_fn(|side| sheet.margin_title(side).map_or(0, |title| width(&title)));
        let mut names = width(scene.amount_title(Side::Col)).max(titles.cols);
        let (mut amounts, mut margins) = (width(scene.amount_title(Side::Row)), titles.rows + 1);
        // A primal-dual method, or the proof of no plan, may put a mark before any name.
        let mark = if scene.solver.method().start().is_none() {
            2
        } else {
            0
        };
        for line in rows.clone().map(Line::row) {
            let view = sheet.line(line);
            names = names.max(width(&sheet.heading(line, &view)).max(width(&view.name) + mark));
            amounts = amounts.max(figure_width(sheet, sheet.app.tableau().amounts()[line]));
            margins = margins.max(width(&sheet.margin(line, &view)) + 1);
        }
        let (names, margins) = (cells(names).min(LONGEST_NAME) + 1, cells(margins) + 1);
        Needs {
            sheet,
            rows,
            names,
            amounts: cells(amounts) + 1,
            margins,
            widest: (available / 2).max(8),
        }
    }

    /// The least width inside column `col`, with room for any amount that it may come to hold.
    fn column(&self, col: usize) -> u16 {
        let (sheet, line) = (self.sheet, Line::col(col));
        let amounts = sheet.app.tableau().amounts();
        let needs = |row: usize| {
            let view = sheet.cell(Cell::new(row, col));
            let amount = figure_width(sheet, amounts.cols[col].min(amounts.rows[row]));
            (amount + view.cost.to_string().len() + "┃[] ".chars().count())
                .max(view.note.map_or(0, |note| width(&note)) + 3)
        };
        let below = figure_width(sheet, amounts.cols[col])
            .max(width(&sheet.margin(line, &sheet.line(line))) + 2);
        cells(self.rows.clone().map(needs).fold(below, usize::max)).min(self.widest)
    }

    /// The columns in view, the width inside each, the padding, and the widths of the names and the margin.
    fn fit(
        &self,
        available: u16,
        density: Density,
        first: usize,
        focus: Option<usize>,
    ) -> (Range<usize>, Vec<u16>, u16, u16, u16) {
        let count = self.sheet.size().cols;
        let room =
            |names: u16, margins: u16| available.saturating_sub(names + self.amounts + margins + 1);
        let short_names = self.names.min(SHORTEST_NAME + 1);
        if count * 6 <= usize::from(available) {
            let needs: Vec<u16> = (0..count).map(|col| self.column(col)).collect();
            let most = needs.iter().copied().max().unwrap_or(0);
            let heading = (0..count)
                .map(|col| width(&self.sheet.line(Line::col(col)).name))
                .max()
                .unwrap_or(0);
            let generous = (most + 2)
                .max(cells(heading).min(LONGEST_NAME) + 2)
                .max(5 + 3 * density.inner);
            for margins in [self.margins.max(ROOMY_MARGIN), self.margins] {
                let each = (room(self.names, margins) / cells(count))
                    .saturating_sub(1)
                    .min(generous);
                if each >= most {
                    return (
                        0..count,
                        vec![each; count],
                        u16::from(each >= most + 2),
                        self.names,
                        margins,
                    );
                }
            }
            let needed = needs.iter().map(|need| need + 1).sum::<u16>();
            if let Some(spare) = room(short_names, self.margins).checked_sub(needed) {
                return (
                    0..count,
                    needs,
                    0,
                    self.names.min(short_names + spare),
                    self.margins,
                );
            }
        }
        let (names, margins) = (
            self.names.min(available / 5).max(short_names),
            self.margins.max(ROOMY_MARGIN.min(available / 10)),
        );
        let span = |columns: &mut dyn Iterator<Item = usize>| {
            let mut left = room(names, margins);
            let widths = columns.map(|col| (self.column(col) + 1).max(8));
            widths
                .enumerate()
                .map_while(|(at, width)| {
                    left = left.checked_sub(width + 1).or((at == 0).then_some(0))?;
                    Some(width)
                })
                .collect::<Vec<u16>>()
        };
        let first_showing = |last: usize| last + 1 - span(&mut (0..=last).rev()).len();
        let focus = focus.map(|focus| focus.min(count - 1));
        let first = focus
            .map_or(first, |focus| first.clamp(first_showing(focus), focus))
            .min(first_showing(count - 1));
        let widths = span(&mut (first..count));
        (first..first + widths.len(), widths, 0, names, margins)
    }
}

/// The most columns that any amount up to `most` takes.
fn figure_width(sheet: &Sheet<'_>, most: crate::model::Amount) -> usize {
    let (digits, scale) = (
        most.to_string().len(),
        sheet.app.problem().amount_scale as usize,
    );
    if scale == 0 {
        digits
    } else {
        digits.max(scale + 1) + 1
    }
}
