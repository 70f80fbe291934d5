//! Tries the layouts, from the one that says most about itself to the one that says least.
//!
//! A file that speaks of supply or demand never falls through to being read as costs alone.

use std::collections::HashSet;

use super::frame::{Frame, Grid};
use super::heading::Heading;
use super::route_columns::RouteList;
use super::{
    At, Label, Reading, apart, audit, blocks, lists, mn, not_understood, quoted_name, tableau,
    unlabelled,
};
use crate::base::lang::{Phrase, listed, phrase, say};
use crate::formats::imported::Imported;
use crate::formats::labels::{amount_side, is_total, is_usual_label, name_key};
use crate::formats::sheet::{Kind, Sheet};
use crate::formats::{Arrangement, Diagnostic, ReadOptions};
use crate::model::{Cell, Side, Sides};

/// A list that labels each of its lines has many labels; nothing needs more.
const MOST_LABELS: usize = 100_000;

pub(super) enum Found {
    Matrix(Box<Frame>),
    Routes(Box<Imported>),
}

pub(super) struct Search<'a> {
    sheets: &'a [Sheet],
    /// The sheets that may hold the costs, and those that may hold amounts, with the chosen ones first.
    chosen: Vec<usize>,
    visible: Vec<usize>,
    labels: Vec<Label>,
    options: &'a ReadOptions,
}

impl<'a> Search<'a> {
    pub(super) fn new(sheets: &'a [Sheet], chosen: Vec<usize>, options: &'a ReadOptions) -> Self {
        let others = (0..sheets.len())
            .filter(|&index| !sheets[index].hidden && chosen.binary_search(&index).is_err());
        let visible: Vec<usize> = chosen.iter().copied().chain(others).collect();
        let labels_of = |&sheet: &usize| {
            let label = move |(cell, text)| {
                Some(Label {
                    at: At { sheet, cell },
                    side: amount_side(text)?,
                })
            };
            sheets[sheet].words().filter_map(label)
        };
        let labels: Vec<Label> = visible
            .iter()
            .flat_map(labels_of)
            .take(MOST_LABELS)
            .collect();
        // "Total supply, 125" is a check on the table, unless it is the only label of its side.
        let is_check = |Label { at, .. }: &Label| {
            let after = |step| sheets[at.sheet].kind(Cell::new(at.cell.row, at.cell.col + step));
            after(1) == Kind::Number
                && after(2) != Kind::Number
                && is_total(&at.entry(sheets).text())
        };
        let has_others = Sides::from_fn(|side| {
            labels
                .iter()
                .any(|label| label.side == side && !is_check(label))
        });
        let labels = labels
            .into_iter()
            .filter(|label| !(has_others[label.side] && is_check(label)))
            .collect();
        Search {
            sheets,
            chosen,
            visible,
            labels,
            options,
        }
    }

    pub(super) fn run(&self) -> Reading<Found> {
        let (sheets, layout) = (self.sheets, self.options.layout);
        let matrix = |frame| Found::Matrix(Box::new(frame));
        if layout.is_some_and(mn::is_order) {
            let frame = self
                .chosen
                .iter()
                .find_map(|&sheet| mn::read(sheets, sheet, layout));
            return frame
                .unwrap_or_else(|| Err(not_understood(None)))
                .map(matrix);
        }
        let (plans, tableaus): (Vec<_>, Vec<_>) = self
            .tableaus()?
            .into_iter()
            .partition(|found| self.holds_no_costs(&found.frame));
        let miss = match tableaus.first().map(|first| self.check(first)) {
            Some(Ok(())) => {
                return self
                    .choose(tableaus.into_iter().map(|found| found.frame).collect())
                    .map(matrix);
            }
            other => other.and_then(Result::err),
        };
        if let ([only], None, true) = (self.chosen.as_slice(), layout, self.labels.is_empty())
            && let Some(frame) = mn::read(sheets, *only, None)
        {
            return frame.map(matrix);
        }

        let headed = self.headed_routes()?;
        // Looking for lists in a million lines that hold their own amounts would double the work.
        let elsewhere = if headed.as_ref().is_some_and(RouteList::has_amounts) {
            &[][..]
        } else {
            &self.visible
        };
        let blocks: Vec<Grid> = elsewhere
            .iter()
            .flat_map(|&sheet| blocks::find(sheets, sheet))
            .collect();
        let lists = if elsewhere.is_empty() {
            Vec::new()
        } else {
            let places = self.places_with_costs(headed.as_ref(), &blocks)?;
            lists::find(sheets, elsewhere, &self.labels, &blocks, &places)
        };
        let own: Vec<Grid> = blocks
            .iter()
            .filter(|block| self.chosen.contains(&block.sheet))
            .cloned()
            .collect();
        let is_result = |routes: &RouteList| {
            routes.is_plan
                && layout.is_none()
                && apart::find(sheets, &own, &lists)
                    .is_ok_and(|frames| frames.iter().any(|frame| !frame.looks_like_plan(sheets)))
        };
        if let Some(routes) = headed
            .or_else(|| self.bare_routes(&own))
            .filter(|routes| !is_result(routes))
        {
            // Figures beside the routes are their amounts, under whatever name.
            let is_apart = |block: &Grid| block.size().area() > 1 && !routes.covers(block);
            let means_amounts = self.speaks_of_amounts(&self.visible)
                || (layout.is_none() && own.iter().any(is_apart));
            let (mut imported, ledger) = routes
                .build(sheets, &lists, means_amounts, self.options)
                .map_err(|error| miss.unwrap_or(error))?;
            audit::run(sheets, ledger, self.options, &mut imported.notices)?;
            return Ok(Found::Routes(Box::new(imported)));
        }
        if let Some(error) = miss {
            return Err(error);
        }
        let (frames, miss) = match layout.is_none().then(|| apart::find(sheets, &own, &lists)) {
            Some(Ok(frames)) => (frames, None),
            Some(Err(miss)) => (Vec::new(), miss),
            None => (Vec::new(), None),
        };
        // The numbers that name a plan's places are no costs.
        let is_names = |frame: &Frame| {
            let mut grids = plans.iter().filter_map(|found| found.frame.grid.as_ref());
            grids.any(|grid| grid.has_name_at(frame.first_cost()))
        };
        let (more_plans, frames): (Vec<_>, Vec<_>) = frames
            .into_iter()
            .filter(|frame| !is_names(frame))
            .partition(|frame| frame.looks_like_plan(sheets));
        if !frames.is_empty() {
            return self.choose(frames).map(matrix);
        }
        if let Some(found) = plans.first() {
            self.check(found)?;
        }
        if let Some(frame) = plans
            .into_iter()
            .map(|found| found.frame)
            .chain(more_plans)
            .next()
        {
            return self
                .doubtful_plan(frame, &own)
                .map_err(|error| miss.unwrap_or(error))
                .map(matrix);
        }
        self.unlabelled(&own)
            .map_err(|error| miss.unwrap_or(error))
            .map(matrix)
    }

    /// The [`name_key`] of the ends of `routes`, or else of the lines of each matrix.
    fn places_with_costs(
        &self,
        routes: Option<&RouteList>,
        blocks: &[Grid],
    ) -> Reading<HashSet<String>> {
        let mut places = HashSet::new();
        if let Some(routes) = routes {
            let ends = routes.places(self.sheets)?;
            places.extend(ends.rows.into_iter().chain(ends.cols));
        }
        let grids = blocks
            .iter()
            .filter_map(|block| apart::without_edges(block, self.sheets));
        for grid in grids.filter(|grid| grid.size().rows > 1 && grid.size().cols > 1) {
            for side in Side::BOTH {
                let names = grid.names[side].map(|names| grid.along(side, names));
                for at in names.into_iter().flatten() {
                    places.insert(name_key(&self.sheets[at.sheet].name_at(at.cell)));
                }
            }
        }
        Ok(places)
    }

    fn tableaus(&self) -> Reading<Vec<tableau::Found>> {
        let mut found = Vec::new();
        if !matches!(
            self.options.layout,
            Some(Arrangement::Assignment | Arrangement::Routes)
        ) {
            for &sheet in &self.chosen {
                found.extend(tableau::find(self.sheets, sheet, &self.labels)?);
            }
        }
        Ok(found)
    }

    /// Whether a tableau holds shipments, or is headed as something else while another table is headed as costs.
    fn holds_no_costs(&self, frame: &Frame) -> bool {
        let (sheets, Some(grid)) = (self.sheets, &frame.grid) else {
            return false;
        };
        let is_costs = |block: Grid| {
            let (own, other) = (grid.size(), block.size());
            let fits = |rows, cols| own.rows <= rows && own.cols <= cols;
            (fits(other.rows, other.cols) || fits(other.cols, other.rows))
                && !block.overlaps(grid)
                && (Heading::over(&block, sheets).claims_costs()
                    || (Heading::over(grid, sheets).is_side_table()
                        && !Heading::over(&block, sheets).denies_costs()))
        };
        let has_rival = || {
            self.chosen
                .iter()
                .flat_map(|&sheet| blocks::find(sheets, sheet))
                .any(is_costs)
        };
        frame.looks_like_plan(sheets) || (Heading::over(grid, sheets).denies_costs() && has_rival())
    }

    fn check(&self, found: &tableau::Found) -> Reading<()> {
        found.frame.survey(self.sheets)?;
        found
            .contradiction
            .clone()
            .filter(|_| self.options.layout.is_none())
            .map_or(Ok(()), Err)
    }

    fn speaks_of_amounts(&self, sheets: &[usize]) -> bool {
        let is_named_so = |&sheet: &usize| {
            self.sheets[sheet]
                .name
                .as_deref()
                .and_then(amount_side)
                .is_some()
        };
        self.labels
            .iter()
            .any(|label| sheets.contains(&label.at.sheet))
            || sheets.iter().any(is_named_so)
    }

    fn headed_routes(&self) -> Reading<Option<RouteList>> {
        let may_be_routes =
            |_: &&usize| matches!(self.options.layout, None | Some(Arrangement::Routes));
        let mut found: Vec<RouteList> = self
            .chosen
            .iter()
            .filter(may_be_routes)
            .filter_map(|&sheet| RouteList::headed(self.sheets, sheet))
            .collect();
        if found.iter().any(|list| !list.is_plan) {
            found.retain(|list| !list.is_plan);
        }
        if found.len() > 1 {
            return Err(self.several_sheets(found.iter().map(|list| list.sheet)));
        }
        found
            .pop()
            .map(|list| list.within_limits(self.sheets))
            .transpose()
    }

    fn bare_routes(&self, blocks: &[Grid]) -> Option<RouteList> {
        let forced = self.options.layout == Some(Arrangement::Routes);
        let has_costs = |block: &&Grid| apart::without_edges(block, self.sheets).is_some();
        let candidates = blocks
            .iter()
            .rev()
            .filter(|_| forced || self.options.layout.is_none())
            .filter(has_costs);
        RouteList::bare(
            self.sheets,
            candidates.max_by_key(|block| block.size().area())?,
            forced,
        )
    }

    /// The first of `frames`, unless another sheet holds another problem.
    fn choose(&self, frames: Vec<Frame>) -> Reading<Frame> {
        let mut frames = frames.into_iter();
        let mut first = frames.next().ok_or_else(|| not_understood(None))?;
        let others: Vec<Frame> = frames
            .filter(|other| {
                other.survey(self.sheets).is_ok() && !other.repeats(&first, self.sheets)
            })
            .collect();
        if others.iter().any(|other| other.sheet != first.sheet) {
            return Err(self.several_sheets(
                [first.sheet]
                    .into_iter()
                    .chain(others.iter().map(|other| other.sheet)),
            ));
        }
        first.notices.extend(others.first().map(|other| {
            let message = phrase!(
                "another table starts here; only the first is read",
                "aquí empieza otra tabla; solo se lee la primera"
            );
            other.first_cost().fault(self.sheets, message)
        }));
        Ok(first)
    }

    /// Costs may add up to the amounts by chance. That is believed only where the file has no other figures.
    fn doubtful_plan(&self, mut frame: Frame, blocks: &[Grid]) -> Reading<Frame> {
        let message = phrase!(
            "these figures look like shipments, not like costs",
            "estas cifras parecen envíos, no costes"
        );
        let doubt = frame.first_cost().fault(self.sheets, message);
        let is_other = |block: &Grid| {
            block.size().area() >= frame.size.area()
                && !frame.grid.as_ref().is_some_and(|grid| grid.overlaps(block))
        };
        if self.options.layout.is_none() && frame.size.area() > 1 && blocks.iter().any(is_other) {
            return Err(not_understood(Some(doubt)));
        }
        frame.notices.push(doubt);
        Ok(frame)
    }

    fn unlabelled(&self, blocks: &[Grid]) -> Reading<Frame> {
        let (sheets, layout) = (self.sheets, self.options.layout);
        let main = blocks
            .iter()
            .rev()
            .max_by_key(|block| {
                (
                    block.size().area(),
                    !Heading::over(block, sheets).denies_costs(),
                )
            })
            .ok_or_else(|| not_understood(None))?;
        let tables = blocks
            .iter()
            .filter(|block| block.size().rows > 1 && block.size().cols > 1);
        if tables.clone().any(|block| block.sheet != main.sheet)
            && !self.speaks_of_amounts(&self.chosen)
        {
            return Err(self.several_sheets(tables.map(|block| block.sheet)));
        }
        let (frame, covered) = match (layout, unlabelled::with_wide_corner(sheets, main.sheet)) {
            (None | Some(Arrangement::SupplyLeft), Some(found)) => found?,
            (Some(Arrangement::Assignment), _) => {
                return Frame::new(
                    apart::without_edges(main, sheets).unwrap_or_else(|| main.clone()),
                    sheets,
                );
            }
            _ => (
                unlabelled::read(main.clone(), sheets, layout)?,
                main.clone(),
            ),
        };
        if layout.is_some() {
            return Ok(frame);
        }
        if frame.amounts.is_none() {
            self.check_assignment(main)?;
        }
        let is_a_name = |label: &&Label| {
            is_usual_label(&label.at.entry(sheets).text())
                && frame
                    .grid
                    .as_ref()
                    .is_some_and(|grid| grid.has_name_at(label.at))
        };
        if let Some(label) = self.labels.iter().find(is_a_name) {
            let message = phrase!(
                "this label stands among the costs",
                "este rótulo está entre los costes"
            );
            return Err(not_understood(Some(label.at.fault(sheets, message))));
        }

        // A lone number is a date or a version.
        let is_stray = |block: &&Grid| {
            let is_result =
                || block.size() == main.size() && Heading::over(block, sheets).denies_costs();
            block.size().area() > 1 && !block.overlaps(&covered) && !is_result()
        };
        if let Some(stray) = blocks.iter().find(is_stray) {
            let message = phrase!(
                "these figures stand apart from those in {}, and nothing says what they are",
                "estas cifras están aparte de las de {}, y nada dice qué son",
                main.range(sheets)
            );
            return Err(not_understood(Some(
                sheets[stray.sheet].fault(stray.first_cell(), message),
            )));
        }

        Ok(frame)
    }

    /// Refuses costs alone where the file shows that it means more.
    fn check_assignment(&self, grid: &Grid) -> Reading<()> {
        let sheet = &self.sheets[grid.sheet];
        if self.speaks_of_amounts(&self.chosen) {
            let message = phrase!(
                "the supplies and demands that go with the costs in {} were not found",
                "no se encuentran las ofertas y demandas que van con los costes de {}",
                grid.range(self.sheets)
            );
            let cause = match self.labels.first() {
                Some(label) => label.at.fault(self.sheets, message),
                None => Diagnostic::new(message),
            };
            return Err(not_understood(Some(cause)));
        }
        unlabelled::check_plain_costs(grid, sheet)
    }

    fn several_sheets(&self, indices: impl Iterator<Item = usize>) -> Diagnostic {
        let mut indices: Vec<usize> = indices.collect();
        indices.dedup();
        Diagnostic::new(Phrase::new(|lang| {
            say!(
                lang,
                "the sheets {} each hold a table; choose one with --sheet",
                "las hojas {} tienen cada una su tabla; elige una con --sheet",
                listed(
                    lang,
                    indices
                        .iter()
                        .map(|&index| quoted_name(&self.sheets[index])),
                    6
                )
            )
        }))
    }
}
