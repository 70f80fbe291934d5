//! Where a cost matrix and its amounts stand, and the problem that they make.

use super::figures::{Survey, about_equal, cost_figures, figure, narrow_costs, under_either_mark};
use super::heading::Heading;
use super::ledger::Ledger;
use super::{At, Reading, audit, unused};
use crate::base::lang::{Lang, Phrase, phrase, say};
use crate::formats::imported::Imported;
use crate::formats::sheet::{Run, Sheet, address, line_name};
use crate::formats::{DecimalMark, Diagnostic, ReadOptions};
use crate::model::{Cell, Draft, DraftCosts, Figure, Line, Remark, Side, Sides, Spot, check_size};

/// The rows and columns of a sheet that hold costs. Its sides are the sheet's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Grid {
    pub sheet: usize,
    /// Ascending, and never empty.
    pub lines: Sides<Vec<usize>>,
    /// The column that names the rows, and the row that names the columns.
    pub names: Sides<Option<usize>>,
}

impl Grid {
    pub(super) fn size(&self) -> Sides<usize> {
        Sides::from_fn(|side| self.lines[side].len())
    }

    /// Where the lines on `side` meet the line `across`.
    pub(super) fn along(&self, side: Side, across: usize) -> Vec<At> {
        let cell = |&index| Line::new(side, index).cell(across);
        self.lines[side]
            .iter()
            .map(|index| At {
                sheet: self.sheet,
                cell: cell(index),
            })
            .collect()
    }

    pub(super) fn first_cell(&self) -> Cell {
        Cell::new(self.lines.rows[0], self.lines.cols[0])
    }

    pub(super) fn last(&self, side: Side) -> usize {
        self.lines[side][self.lines[side].len() - 1]
    }

    /// `B2:E4`, or `Costs!B2:E4`.
    pub(super) fn range(&self, sheets: &[Sheet]) -> String {
        let last = Cell::new(self.last(Side::Row), self.last(Side::Col));
        format!(
            "{}:{}",
            sheets[self.sheet].address(self.first_cell()),
            address(last)
        )
    }

    pub(super) fn holds(&self, at: At) -> bool {
        let has = |side: Side| {
            self.lines[side]
                .binary_search(&at.cell.line(side).index)
                .is_ok()
        };
        at.sheet == self.sheet && Side::BOTH.into_iter().all(has)
    }

    /// Whether `at` names one of the rows or columns.
    pub(super) fn has_name_at(&self, at: At) -> bool {
        let names = |side: Side| {
            self.names[side] == Some(at.cell.line(side.other()).index)
                && self.lines[side]
                    .binary_search(&at.cell.line(side).index)
                    .is_ok()
        };
        at.sheet == self.sheet && Side::BOTH.into_iter().any(names)
    }

    pub(super) fn overlaps(&self, other: &Grid) -> bool {
        let meets = |side: Side| {
            self.lines[side][0] <= other.last(side) && other.lines[side][0] <= self.last(side)
        };
        self.sheet == other.sheet && Side::BOTH.into_iter().all(meets)
    }

    fn runs(&self) -> Vec<Run> {
        let stretches = self.lines.cols.chunk_by(|&col, &next| col + 1 == next);
        let stretches: Vec<_> = stretches
            .map(|cols| cols[0]..cols[0] + cols.len())
            .collect();
        let of_row = |&row| {
            stretches.iter().map(move |cols| Run {
                row,
                cols: cols.clone(),
            })
        };
        self.lines.rows.iter().flat_map(of_row).collect()
    }
}

/// A problem's cells. Its sides are the sheet's: where it is `transposed`, the rows are destinations.
#[derive(Clone, Debug)]
pub(super) struct Frame {
    pub sheet: usize,
    pub size: Sides<usize>,
    /// The costs, in reading order.
    pub runs: Vec<Run>,
    /// `None` where the costs do not form a rectangle on the sheet.
    pub grid: Option<Grid>,
    /// `None` in an assignment problem.
    pub amounts: Option<Sides<Vec<At>>>,
    pub slack_costs: Sides<Option<Vec<At>>>,
    /// The other cells that the reading rests on: the sizes, the names in lists of amounts.
    pub also_read: Vec<At>,
    pub transposed: bool,
    pub how: Phrase,
    pub notices: Vec<Diagnostic>,
}

impl Frame {
    /// An assignment problem; the other fields can be set from there.
    pub(super) fn new(grid: Grid, sheets: &[Sheet]) -> Reading<Frame> {
        let size = grid.size();
        check_size(size.rows as u64, size.cols as u64)?;
        let how = phrase!(
            "costs alone from {}, so every supply and demand is 1 (an assignment problem)",
            "solo costes, de {}: cada oferta y demanda es 1 (un problema de asignación)",
            grid.range(sheets)
        );
        Ok(Frame {
            runs: grid.runs(),
            how,
            grid: Some(grid.clone()),
            ..Frame::empty(grid.sheet, size)
        })
    }

    pub(super) fn empty(sheet: usize, size: Sides<usize>) -> Frame {
        Frame {
            sheet,
            size,
            runs: Vec::new(),
            grid: None,
            amounts: None,
            slack_costs: Sides::default(),
            also_read: Vec::new(),
            transposed: false,
            how: Phrase::default(),
            notices: Vec::new(),
        }
    }

    /// A tableau whose rows have their amounts in the column `edges.rows`, and columns in the row `edges.cols`.
    pub(super) fn bordered(
        grid: Grid,
        edges: Sides<usize>,
        transposed: bool,
        sheets: &[Sheet],
    ) -> Reading<Frame> {
        let amounts = Sides::from_fn(|side| grid.along(side, edges[side]));
        let places = Sides::from_fn(|side| line_name(Line::new(side.other(), edges[side])));
        Frame::with_amounts(grid, amounts, places, transposed, sheets)
    }

    /// `places` says where the amounts are.
    pub(super) fn with_amounts(
        grid: Grid,
        amounts: Sides<Vec<At>>,
        places: Sides<Phrase>,
        transposed: bool,
        sheets: &[Sheet],
    ) -> Reading<Frame> {
        let (places, range) = (flipped(places, transposed), grid.range(sheets));
        let how = Phrase::new(|lang: Lang| {
            say!(
                lang,
                "supply from {}, demand from {}, costs from {range}",
                "oferta de {}, demanda de {}, costes de {range}",
                places.rows.get(lang),
                places.cols.get(lang)
            )
        });
        Ok(Frame {
            amounts: Some(amounts),
            transposed,
            how,
            ..Frame::new(grid, sheets)?
        })
    }

    pub(super) fn amount_cells(&self) -> impl Iterator<Item = At> + Clone {
        self.amounts
            .iter()
            .flat_map(|amounts| amounts.rows.iter().chain(&amounts.cols))
            .copied()
    }

    pub(super) fn first_cost(&self) -> At {
        self.cost_at(0)
    }

    fn cost_at(&self, position: usize) -> At {
        At {
            sheet: self.sheet,
            cell: self
                .runs
                .iter()
                .flat_map(Run::cells)
                .nth(position)
                .unwrap_or_default(),
        }
    }

    pub(super) fn survey<'a>(&self, sheets: &'a [Sheet]) -> Reading<Survey<'a>> {
        let mut survey = Survey::new(sheets);
        survey.costs(self.sheet, &self.runs)?;
        for side in Side::BOTH {
            self.amounts
                .iter()
                .flat_map(|amounts| &amounts[side])
                .try_for_each(|&at| survey.amount(at))?;
            let slack_costs = self.slack_costs[side].iter().flatten();
            for at in slack_costs.clone() {
                sheets[at.sheet].check_unmerged(at.cell)?;
            }
            slack_costs
                .filter(|at| !sheets[at.sheet].is_empty(at.cell))
                .try_for_each(|&at| survey.cost(at))?;
        }
        Ok(survey)
    }

    /// Whether the cells hold shipments rather than costs: each row or each column adds up to its amount, all
    /// are still 0, or a solver's `<=` stands before the amounts.
    pub(super) fn looks_like_plan(&self, sheets: &[Sheet]) -> bool {
        let (Some(grid), Some(amounts)) = (&self.grid, &self.amounts) else {
            return false;
        };
        let adds_up = |sum: &dyn Fn(&[At]) -> f64, side: Side| {
            // A spreadsheet's solver leaves its answers a little off.
            let meets = |(&index, at): (&usize, &At)| {
                (sum(&grid.along(side.other(), index)) - sum(&[*at])).abs() <= 1e-5 * sum(&[*at])
            };
            sum(&amounts[side]) > 0.0 && grid.lines[side].iter().zip(&amounts[side]).all(meets)
        };
        let is_blank = || {
            let mut cells = grid
                .lines
                .rows
                .iter()
                .flat_map(|&row| grid.along(Side::Col, row));
            !cells.any(|at| under_either_mark(sheets, |sum| sum(&[at]) != 0.0))
        };
        let follows_sign = |at: &At| {
            let before = Cell::new(at.cell.row, at.cell.col.saturating_sub(1));
            grid.lines.rows.binary_search(&at.cell.row).is_ok()
                && at.sheet == grid.sheet
                && ["<=", "=", ">=", "≤", "≥", "=<"].contains(&&*sheets[at.sheet].text(before))
        };
        let has_sums = || {
            let total = |at: &At| At {
                cell: Cell::new(at.cell.row, at.cell.col.saturating_sub(2)),
                ..*at
            };
            let totals: Vec<At> = amounts.rows.iter().map(total).collect();
            !grid.holds(totals[0]) && totals.iter().all(|at| sheets[at.sheet].is_number(at.cell))
        };
        Side::BOTH
            .into_iter()
            .any(|side| under_either_mark(sheets, |sum| adds_up(sum, side)))
            || is_blank()
            || (amounts.rows.iter().all(follows_sign) && has_sums())
    }

    /// Whether both frames hold the same figures.
    pub(super) fn repeats(&self, other: &Frame, sheets: &[Sheet]) -> bool {
        let entries = |frame: &Frame| {
            let costs = frame.runs.iter().flat_map(Run::cells).map(|cell| At {
                sheet: frame.sheet,
                cell,
            });
            costs
                .chain(frame.amount_cells())
                .map(|at| at.entry(sheets))
                .collect::<Vec<_>>()
        };
        self.size == other.size && entries(self) == entries(other)
    }

    pub(super) fn is_balanced(&self, sheets: &[Sheet]) -> bool {
        let Some(amounts) = &self.amounts else {
            return false;
        };
        under_either_mark(sheets, |sum| {
            sum(&amounts.rows) > 0.0 && about_equal(sum(&amounts.rows), sum(&amounts.cols))
        })
    }

    /// Whether `corner` holds the total supply or the total demand.
    pub(super) fn has_total_at(&self, corner: At, sheets: &[Sheet]) -> bool {
        let Some(amounts) = &self.amounts else {
            return false;
        };
        let is_total = |sum: &dyn Fn(&[At]) -> f64, side: Side| {
            about_equal(sum(&[corner]), sum(&amounts[side]))
        };
        under_either_mark(sheets, |sum| {
            sum(&[corner]) > 0.0 && (is_total(sum, Side::Row) || is_total(sum, Side::Col))
        })
    }

    fn names(&self, sheet: &Sheet, side: Side) -> Option<Vec<String>> {
        let grid = self.grid.as_ref()?;
        let name = |(index, at): (usize, At)| match sheet.name_at(at.cell) {
            name if name.is_empty() => Draft::default_name(Line::new(
                if self.transposed { side.other() } else { side },
                index,
            )),
            name => name.into_owned(),
        };
        Some(
            grid.along(side, grid.names[side]?)
                .into_iter()
                .enumerate()
                .map(name)
                .collect(),
        )
    }

    fn ledger(&self, sheets: &[Sheet]) -> Ledger {
        let mut ledger = Ledger::default();
        ledger.cost_count = self.size.area();
        ledger.amounts = self.amounts.clone().unwrap_or_default();
        for run in &self.runs {
            ledger.add_run(self.sheet, run.clone());
        }
        for at in self.amount_cells().chain(self.also_read.iter().copied()) {
            ledger.add(at);
        }
        for side in Side::BOTH {
            for &at in self.slack_costs[side].iter().flatten() {
                ledger.add(at);
            }
            if let Some(grid) = &self.grid
                && let Some(names) = grid.names[side]
            {
                for at in grid.along(side, names) {
                    ledger.add(at);
                    ledger.add_place(&sheets[at.sheet].text(at.cell));
                }
            }
        }
        ledger
    }

    /// Reads the figures. This uses up the sheet of the costs.
    pub(super) fn build(
        mut self,
        sheets: &mut [Sheet],
        options: &ReadOptions,
    ) -> Reading<Imported> {
        let (mark, mut notices) = self.survey(sheets)?.finish(options.decimal)?;
        notices.append(&mut self.notices);
        notices.extend(unused::notices(&self, sheets));
        let heading = self
            .grid
            .as_ref()
            .map(|grid| Heading::over(grid, sheets))
            .unwrap_or_default();
        let objective = heading.objective(options, sheets)?;
        let mut ledger = self.ledger(sheets);
        ledger.objective = objective;
        ledger.costs_are = heading.caption();
        audit::run(sheets, ledger, options, &mut notices)?;
        let figures = |cells: &Vec<At>| {
            let read = |at: &At| {
                if sheets[at.sheet].is_empty(at.cell) {
                    Figure::ZERO
                } else {
                    figure(at.entry(sheets), mark)
                }
            };
            cells.iter().map(read).collect::<Vec<_>>()
        };
        let amounts = self
            .amounts
            .as_ref()
            .map(|amounts| Sides::from_fn(|side| figures(&amounts[side])));
        let slack_costs = Sides::from_fn(|side| self.slack_costs[side].as_ref().map(figures));
        let names = Sides::from_fn(|side| self.names(&sheets[self.sheet], side));

        let mut draft = Draft::new(
            flipped(self.size, self.transposed),
            self.costs(&mut sheets[self.sheet], mark),
        );
        draft.title = heading.title;
        draft.objective = objective;
        draft.names = flipped(names, self.transposed);
        draft.amounts = amounts.map(|amounts| flipped(amounts, self.transposed));
        draft.slack_costs = flipped(slack_costs, self.transposed);
        let locate = |Remark { spot, text }| match self.place_of(spot) {
            Some(at) => at.fault(sheets, text),
            None => Diagnostic::new(text),
        };
        let (problem, remarks) = draft.build().map_err(locate)?;
        notices.extend(remarks.into_iter().map(locate));
        Ok(Imported {
            problem,
            how: self.how,
            notices,
        })
    }

    fn costs(&self, sheet: &mut Sheet, mark: DecimalMark) -> DraftCosts {
        if self.transposed {
            let figures = cost_figures(sheet, &self.runs, mark);
            let cells = flipped(self.size, true).cells();
            return DraftCosts::Figures(
                cells
                    .map(|cell| figures[cell.col * self.size.cols + cell.row])
                    .collect(),
            );
        }
        // Slack costs share the matrix's scale, which only the draft can work out.
        let narrow =
            (self.slack_costs == Sides::default()).then(|| narrow_costs(sheet, &self.runs, mark));
        narrow
            .flatten()
            .unwrap_or_else(|| DraftCosts::Figures(cost_figures(sheet, &self.runs, mark)))
    }

    fn place_of(&self, spot: Spot) -> Option<At> {
        let side = |line: Line| {
            if self.transposed {
                line.side.other()
            } else {
                line.side
            }
        };
        match spot {
            Spot::Cost(Cell { row, col }) => {
                let (row, col) = if self.transposed {
                    (col, row)
                } else {
                    (row, col)
                };
                Some(self.cost_at(row * self.size.cols + col))
            }
            Spot::Amount(line) => Some(self.amounts.as_ref()?[side(line)][line.index]),
            Spot::SlackCost(line) => Some(self.slack_costs[side(line)].as_ref()?[line.index]),
            _ => None,
        }
    }
}

pub(super) fn flipped<T>(sides: Sides<T>, flip: bool) -> Sides<T> {
    if flip {
        Sides {
            rows: sides.cols,
            cols: sides.rows,
        }
    } else {
        sides
    }
}
