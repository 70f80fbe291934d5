//! A problem as a reader found it, and the checks that make it a [`Problem`].
//!
//! Every format goes through here, so the rules for numbers hold for all of them.

use super::cost_matrix::{CostCells, CostMatrix};
use super::figure::Figure;
use super::grid::{Cell, Line, Side, Sides};
use super::limits::check_size;
use super::packed_figures::PackedFigures;
use super::plan::Plan;
use super::problem::{Lines, Objective, Point, Problem};
use super::remark::{Remark, Spot};
use super::routes::Routes;
use super::scaling::{Scaler, common_scale};
use super::settings::MethodSettings;

#[derive(Clone, Debug)]
pub(crate) enum DraftCosts {
    /// Row by row.
    Figures(Vec<Figure>),
    /// The same, where there may be millions.
    Packed(PackedFigures),
    /// Already counted in `10^-scale`, for readers of large tables. Such a draft has no slack costs.
    Scaled { cells: CostCells, scale: u32 },
}

/// The reader vouches for the shape: every list is as long as `size` says.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    pub title: Option<String>,
    pub objective: Objective,
    pub size: Sides<usize>,
    /// S1, S2, … and D1, D2, … where `None`.
    pub names: Sides<Option<Vec<String>>>,
    /// `None` in an assignment problem.
    pub amounts: Option<Sides<Vec<Figure>>>,
    pub costs: DraftCosts,
    pub slack_costs: Sides<Option<Vec<Figure>>>,
    pub plan: Option<Vec<(Cell, Figure)>>,
    pub map: Option<Sides<Vec<Point>>>,
}

impl Draft {
    /// An assignment problem with these costs; the other fields can be set from there.
    pub(crate) fn new(size: Sides<usize>, costs: DraftCosts) -> Self {
        Draft {
            title: None,
            objective: Objective::Min,
            size,
            names: Sides::default(),
            amounts: None,
            costs,
            slack_costs: Sides::default(),
            plan: None,
            map: None,
        }
    }

    /// The name that a line has unless it is given one.
    pub(crate) fn default_name(line: Line) -> String {
        format!("{}{}", line.side.pick('S', 'D'), line.index + 1)
    }

    /// The problem and the notices about its figures, or the first fault.
    pub(crate) fn build(mut self) -> Result<(Problem, Vec<Remark>), Remark> {
        check_size(self.size.rows as u64, self.size.cols as u64)
            .map_err(|text| Spot::Whole.remark(text))?;
        let cost_scale = self.cost_scale();
        let amount_scale = self.amount_scale();
        let mut scaler = Scaler::new(cost_scale, amount_scale);

        let cells = self.take_costs(cost_scale, &mut scaler)?;
        let lines = Sides {
            rows: self.take_lines(Side::Row, &mut scaler)?,
            cols: self.take_lines(Side::Col, &mut scaler)?,
        };
        let plan = self.scaled_plan(&mut scaler)?;
        let problem = Problem {
            title: self.title,
            objective: self.objective,
            lines,
            routes: Routes::Matrix(CostMatrix::new(self.size, cells)),
            cost_scale,
            amount_scale,
            plan,
            map: self.map,
            network: None,
            method: MethodSettings::default(),
        };
        Ok((problem, scaler.notices()))
    }

    fn cost_scale(&self) -> u32 {
        let slack_costs = self.slack_costs.rows.iter().chain(&self.slack_costs.cols);
        let slack_costs = slack_costs.flatten().copied();
        match &self.costs {
            DraftCosts::Scaled { scale, .. } => *scale,
            DraftCosts::Figures(costs) => common_scale(costs.iter().copied().chain(slack_costs)),
            DraftCosts::Packed(costs) => common_scale(costs.extremes().chain(slack_costs)),
        }
    }

    fn amount_scale(&self) -> u32 {
        let planned = self.plan.iter().flatten().map(|(_, amount)| amount);
        match &self.amounts {
            Some(amounts) => common_scale(
                amounts
                    .rows
                    .iter()
                    .chain(&amounts.cols)
                    .chain(planned)
                    .copied(),
            ),
            None => common_scale(planned.copied().chain([Figure::ONE])),
        }
    }

    fn take_costs(&mut self, scale: u32, scaler: &mut Scaler) -> Result<CostCells, Remark> {
        match std::mem::replace(&mut self.costs, DraftCosts::Figures(Vec::new())) {
            DraftCosts::Scaled { cells, .. } => Ok(cells),
            DraftCosts::Figures(figures) => self.scaled_costs(figures.into_iter(), scaler),
            DraftCosts::Packed(figures) => figures
                .into_narrow_costs(scale)
                .or_else(|figures| self.scaled_costs(figures.iter(), scaler)),
        }
    }

    fn scaled_costs(
        &self,
        figures: impl Iterator<Item = Figure>,
        scaler: &mut Scaler,
    ) -> Result<CostCells, Remark> {
        let mut cells = CostCells::with_capacity(self.size.area());
        for (cell, figure) in self.size.cells().zip(figures) {
            cells.push(scaler.cost(figure, self.objective, Spot::Cost(cell))?);
        }
        Ok(cells)
    }

    fn take_lines(&mut self, side: Side, scaler: &mut Scaler) -> Result<Lines, Remark> {
        let lines = self.size.lines_of(side);
        let mut amounts = Vec::with_capacity(self.size[side]);
        for line in lines.clone() {
            let figure = self.amounts.as_ref().map_or(Figure::ONE, |all| all[line]);
            amounts.push(scaler.amount(figure, Spot::Amount(line))?);
        }

        let mut slack_costs = None;
        if let Some(figures) = &self.slack_costs[side] {
            let costs = slack_costs.insert(Vec::with_capacity(figures.len()));
            for (line, &figure) in lines.clone().zip(figures) {
                // These are costs even where the cells hold profits.
                costs.push(scaler.cost(figure, Objective::Min, Spot::SlackCost(line))?);
            }
        }

        let names = match self.names[side].take() {
            Some(names) => names,
            None => lines.map(Draft::default_name).collect(),
        };
        Ok(Lines {
            names,
            amounts,
            slack_costs,
        })
    }

    fn scaled_plan(&self, scaler: &mut Scaler) -> Result<Option<Plan>, Remark> {
        let Some(entries) = &self.plan else {
            return Ok(None);
        };
        let mut plan = Plan::default();
        for (position, &(cell, figure)) in entries.iter().enumerate() {
            plan.add(cell, scaler.amount(figure, Spot::Plan(position))?);
        }
        Ok(Some(plan))
    }
}
