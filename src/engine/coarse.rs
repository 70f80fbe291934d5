//! A guess at the answer, from a smaller problem in which each group of like lines is one line.
//!
//! That problem is solved by the same engine, so it starts from a smaller one still.

use std::borrow::Cow;

use super::basis::Basis;
use super::context::Context;
use super::grouping::Groups;
use super::simplex::Simplex;
use super::survey::Survey;
use super::table::{Route, Table};
use super::whole::Whole;
use crate::base::progress::Cancelled;
use crate::model::{Amount, Cell, CostCells, CostMatrix, Line, Side, Sides};

/// A problem with fewer lines is solved sooner than guessed.
const FEWEST_LINES: usize = 100;

pub(super) struct Guess<N> {
    pub prices: Sides<Vec<N>>,
    /// The cells between groups that the coarse basis joins. Unless some were M, they hold a plan.
    pub routes: Vec<Route<N>>,
}

/// The lines of the coarse problem: the groups, and then the lines that Phase A added, as they are.
struct Coarsening<'a> {
    fine: &'a Table<'a>,
    groups: Sides<Groups>,
    /// Per group, the member whose costs stand for all of it: one with the largest amount.
    leaders: Sides<Vec<usize>>,
}

/// `None` where the problem is small, mostly M, or has no like lines.
pub(super) fn guess<N: Whole>(
    table: &Table,
    survey: &Survey,
    context: Context,
) -> Result<Option<Guess<N>>, Cancelled> {
    let size = table.matrix.size();
    if size.rows + size.cols < FEWEST_LINES || 2 * survey.allowed < size.area() {
        return Ok(None);
    }
    let groups_of = |side| {
        let size = match table.is_lopsided() {
            true if side == table.hub_side() => 1,
            true => 8,
            false => 3,
        };
        let groups = Groups::new(table, side, size, (2 * survey.magnitude).cast(), context.progress)?;
        // Where each hub has many spokes, even a random sample of them tells its price.
        Ok((table.is_lopsided() || groups.are_alike(table, side)).then_some(groups))
    };
    let Some(rows) = groups_of(Side::Row)? else { return Ok(None) };
    let Some(cols) = groups_of(Side::Col)? else { return Ok(None) };
    let coarsening = Coarsening::new(table, Sides { rows, cols });
    let coarse = coarsening.table();
    let basis = Simplex::solve(&coarse, &Survey::new(&coarse, context)?, context)?;
    Ok(Some(coarsening.refine(&coarse, &basis, survey.big_m)))
}

impl<'a> Coarsening<'a> {
    fn new(fine: &'a Table<'a>, groups: Sides<Groups>) -> Self {
        let leaders = Sides::from_fn(|side| {
            let leader =
                |members: &[usize]| members.iter().copied().max_by_key(|&line| fine.amounts[side][line]);
            groups[side].iter().filter_map(leader).collect()
        });
        Coarsening { fine, groups, leaders }
    }

    /// For each line of the fine problem, its line in the coarse one.
    fn coarse_lines(&self) -> Sides<Vec<usize>> {
        Sides::from_fn(|side| {
            let in_matrix = self.fine.matrix.size()[side];
            let mut lines = vec![0; in_matrix];
            for (group, members) in self.groups[side].iter().enumerate() {
                members.iter().for_each(|&line| lines[line] = group);
            }
            lines.extend((self.leaders[side].len()..).take(self.fine.size()[side] - in_matrix));
            lines
        })
    }

    fn table(&self) -> Table<'static> {
        let Coarsening { fine, leaders, .. } = self;
        let cells = match fine.matrix.cells() {
            CostCells::Narrow(cells) => CostCells::Narrow(self.leaders_cells(cells)),
            CostCells::Wide(cells) => CostCells::Wide(self.leaders_cells(cells)),
        };
        let amounts = Sides::from_fn(|side| {
            let sum =
                |members: &[usize]| members.iter().map(|&line| fine.amounts[side][line]).sum::<Amount>();
            let added = &fine.amounts[side][fine.matrix.size()[side]..];
            self.groups[side].iter().map(sum).chain(added.iter().copied()).collect()
        });
        let coarse_lines = self.coarse_lines();
        let led_by = |line: Line| {
            let group = coarse_lines[line];
            leaders[line.side].get(group).is_none_or(|&leader| leader == line.index).then_some(group)
        };
        let coarse_cell = |&(cell, cost): &(Cell, i64)| {
            Some((Cell::new(led_by(Line::row(cell.row))?, led_by(Line::col(cell.col))?), cost))
        };
        Table {
            matrix: Cow::Owned(CostMatrix::new(Sides::from_fn(|side| leaders[side].len()), cells)),
            negated: fine.negated,
            added: fine.added.iter().filter_map(coarse_cell).collect(),
            amounts: Cow::Owned(amounts),
        }
    }

    fn leaders_cells<C: Copy>(&self, cells: &[C]) -> Vec<C> {
        let cols = self.fine.matrix.size().cols;
        let mut taken = Vec::with_capacity(self.leaders.rows.len() * self.leaders.cols.len());
        for &row in &self.leaders.rows {
            let costs = &cells[row * cols..][..cols];
            taken.extend(self.leaders.cols.iter().map(|&col| costs[col]));
        }
        taken
    }

    /// A line gets the highest price that makes no index negative against the leaders that its group trades with.
    fn refine<N: Whole>(&self, coarse: &Table, basis: &Basis<N>, big_m: i128) -> Guess<N> {
        let (known, hub_side) = (basis.prices(coarse), self.fine.hub_side());
        let mut prices = self.fine.size().per_line(|_| N::MAX);
        let mut routes = Vec::new();
        for (route, _) in basis.cells() {
            // Neither artificial cells nor those of added lines are in the matrix.
            let pair = coarse.cell(route.hub as usize, route.spoke as usize);
            if !coarse.matrix.size().holds(pair) {
                continue;
            }
            for &row in self.groups.rows.members(pair.row) {
                for &col in self.groups.cols.members(pair.col) {
                    let Some(cost) = self.fine.cost(Cell::new(row, col)).map(i64::cast) else { continue };
                    routes.push(Route::new(hub_side, Cell::new(row, col), cost));
                    if col == self.leaders.cols[pair.col] {
                        prices.rows[row] = prices.rows[row].min(cost - known.cols[pair.col]);
                    }
                    if row == self.leaders.rows[pair.row] {
                        prices.cols[col] = prices.cols[col].min(cost - known.rows[pair.row]);
                    }
                }
            }
        }
        // Small prices keep the passes in narrow vectors, and bounded ones keep every sum in its type.
        let (coarse_lines, level) = (self.coarse_lines(), known[hub_side][0].wide());
        for line in self.fine.size().lines() {
            let price =
                if prices[line] == N::MAX { known[line.side][coarse_lines[line]] } else { prices[line] };
            let price = price.wide() + if line.side == hub_side { -level } else { level };
            prices[line] = N::of(price.clamp(-big_m, big_m));
        }
        Guess { prices, routes }
    }
}
