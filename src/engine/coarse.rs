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
use super::tighten::tighten;
use super::vector::prefetch;
use super::whole::Whole;
use crate::base::progress::Cancelled;
use crate::model::{Amount, Cell, CostCells, CostMatrix, Line, Side, Sides};

/// A problem with fewer lines is solved sooner than guessed.
const FEWEST_LINES: usize = 100;
/// The lines in a group. Fewer give a better guess at a higher price.
const GROUP: usize = 3;
/// The same for the spokes of a lopsided table, whose hubs all stay.
const SPOKE_GROUP: usize = 8;
const SAMPLED_ROWS: usize = 24;
/// Fewer, as the hubs of a lopsided table are long.
const SAMPLED_HUBS: usize = 8;

pub(super) struct Guess<N> {
    pub prices: Sides<Vec<N>>,
    /// Cells that are likely to be needed, though they may be far from the best of their lines.
    pub routes: Vec<Route<N>>,
}

/// The lines of the coarse problem: the groups, and then the lines that Phase A added, as they are.
struct Coarsening<'a> {
    fine: &'a Table<'a>,
    groups: Sides<Groups>,
    /// Per group, the member whose costs stand for all of it: the median by amount.
    leaders: Sides<Vec<usize>>,
}

/// `None` where a coarser problem would tell little.
pub(super) fn guess<N: Whole>(
    table: &Table,
    survey: &Survey,
    context: Context,
) -> Result<Option<Guess<N>>, Cancelled> {
    let size = table.matrix.size();
    let is_sparse = survey.has_few_cells(table) && 2 * survey.allowed < size.area();
    if size.rows + size.cols < FEWEST_LINES || is_sparse {
        return Ok(None);
    }
    let has_no_rivals = table.size()[table.hub_side()] == 1
        || table.is_mostly_dummy() && !lines_crowd(table, table.hub_side(), SAMPLED_HUBS);
    if has_no_rivals {
        return Ok(None);
    }
    // Even unlike lines, merged, give a fair sample of the problem. That is worth solving where each hub has many
    // spokes, or where the rows' least costs say nothing of their prices.
    let sample_will_do = table.is_lopsided() || lines_crowd(table, Side::Row, SAMPLED_ROWS);
    let groups_of = |side| {
        let size = match table.is_lopsided() {
            true if side == table.hub_side() => 1,
            true => SPOKE_GROUP,
            false => GROUP,
        };
        let groups = Groups::new(
            table,
            side,
            size,
            (2 * survey.magnitude).cast(),
            context.progress,
        )?;
        Ok((sample_will_do || groups.are_alike(table, side)).then_some(groups))
    };
    let Some(rows) = groups_of(Side::Row)? else {
        return Ok(None);
    };
    let Some(cols) = groups_of(Side::Col)? else {
        return Ok(None);
    };
    let coarsening = Coarsening::new(table, Sides { rows, cols });
    let coarse = coarsening.table(context)?;
    let basis = Simplex::solve(&coarse, &Survey::new(&coarse, context)?, None, context)?;
    if !basis.is_plan() {
        return Ok(None);
    }
    let mut prices = coarsening.spread(basis.prices(&coarse), survey.big_m);
    if table.is_lopsided() {
        // The hubs were not merged, so their prices are as good as they get.
        return Ok(Some(Guess {
            prices,
            routes: Vec::new(),
        }));
    }
    tighten(
        table,
        survey,
        &coarsening.leaders.rows,
        &mut prices,
        context,
    )?;
    Ok(Some(Guess {
        prices,
        routes: coarsening.routes(&coarse, &basis),
    }))
}

/// Whether, in a sample of lines, many have their cheapest cell with the same partner as another.
fn lines_crowd(table: &Table, side: Side, sample: usize) -> bool {
    let (lines, across) = (table.matrix.size()[side], table.matrix.size()[side.other()]);
    let favourite = |index: usize| {
        // Ties: each line starts at another partner, so that equal costs make no crowd.
        let (line, start) = (Line::new(side, index), index * across / lines);
        let costs = (start..across)
            .chain(0..start)
            .filter_map(|at| Some((table.cost(line.cell(at))?, at)));
        costs.min_by_key(|&(cost, _)| cost).map(|(_, at)| at)
    };
    let mut favourites: Vec<usize> = (0..lines)
        .step_by(lines.div_ceil(sample))
        .filter_map(favourite)
        .collect();
    let sampled = favourites.len();
    favourites.sort_unstable();
    favourites.dedup();
    3 * favourites.len() < 2 * sampled
}

impl<'a> Coarsening<'a> {
    fn new(fine: &'a Table<'a>, groups: Sides<Groups>) -> Self {
        let leaders = Sides::from_fn(|side| {
            let leader = |members: &[usize]| {
                let mut left: Amount = members.iter().map(|&line| fine.amounts[side][line]).sum();
                members.iter().copied().find(|&line| {
                    left -= 2 * fine.amounts[side][line];
                    left <= 0
                })
            };
            groups[side].iter().filter_map(leader).collect()
        });
        Coarsening {
            fine,
            groups,
            leaders,
        }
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

    fn table(&self, context: Context) -> Result<Table<'static>, Cancelled> {
        let Coarsening { fine, leaders, .. } = self;
        let cells = match fine.matrix.cells() {
            CostCells::Narrow(cells) => CostCells::Narrow(self.leaders_cells(cells, context)?),
            CostCells::Wide(cells) => CostCells::Wide(self.leaders_cells(cells, context)?),
        };
        let amounts = Sides::from_fn(|side| {
            let sum = |members: &[usize]| {
                members
                    .iter()
                    .map(|&line| fine.amounts[side][line])
                    .sum::<Amount>()
            };
            let added = &fine.amounts[side][fine.matrix.size()[side]..];
            self.groups[side]
                .iter()
                .map(sum)
                .chain(added.iter().copied())
                .collect()
        });
        let coarse_lines = self.coarse_lines();
        let led_by = |line: Line| {
            let group = coarse_lines[line];
            leaders[line.side]
                .get(group)
                .is_none_or(|&leader| leader == line.index)
                .then_some(group)
        };
        let coarse_cell = |&(cell, cost): &(Cell, i64)| {
            Some((
                Cell::new(led_by(Line::row(cell.row))?, led_by(Line::col(cell.col))?),
                cost,
            ))
        };
        Ok(Table {
            matrix: Cow::Owned(CostMatrix::new(
                Sides::from_fn(|side| leaders[side].len()),
                cells,
            )),
            negated: fine.negated,
            added: fine.added.iter().filter_map(coarse_cell).collect(),
            amounts: Cow::Owned(amounts),
        })
    }

    fn leaders_cells<C: Whole>(&self, cells: &[C], context: Context) -> Result<Vec<C>, Cancelled> {
        let (cols, leaders) = (self.fine.matrix.size().cols, &self.leaders);
        let mut taken = vec![C::ZERO; leaders.rows.len() * leaders.cols.len()];
        let mut rows: Vec<_> = taken
            .chunks_exact_mut(leaders.cols.len())
            .zip(&leaders.rows)
            .collect();
        context.map(&mut rows, leaders.rows.len() * cols, |(taken, row)| {
            let costs = &cells[*row * cols..][..cols];
            // The processor cannot foresee the leaders' order.
            (0..cols)
                .step_by(64 / size_of::<C>())
                .for_each(|col| prefetch(costs, col));
            taken
                .iter_mut()
                .zip(&leaders.cols)
                .for_each(|(taken, &col)| *taken = costs[col]);
        })?;
        Ok(taken)
    }

    /// Gives each line the price of its group.
    fn spread<N: Whole>(&self, known: Sides<Vec<N>>, big_m: i128) -> Sides<Vec<N>> {
        // Small prices keep the passes in narrow vectors, and bounded ones keep every sum in its type.
        let (coarse_lines, level) = (self.coarse_lines(), known.rows[0].wide());
        self.fine.size().per_line(|line| {
            let price = known[line.side][coarse_lines[line]].wide() + line.side.pick(-level, level);
            N::of(price.clamp(-big_m, big_m))
        })
    }

    /// The allowed cells between the groups that `basis` joins.
    fn routes<N: Whole>(&self, coarse: &Table, basis: &Basis<N>) -> Vec<Route<N>> {
        let pairs = basis
            .cells()
            .map(|(route, _)| coarse.cell(route.hub as usize, route.spoke as usize));
        let (mut routes, hub_side) = (Vec::new(), self.fine.hub_side());
        // Neither artificial cells nor those of added lines are in the matrix.
        for pair in pairs.filter(|&pair| coarse.matrix.size().holds(pair)) {
            for &row in self.groups.rows.members(pair.row) {
                let cells = self
                    .groups
                    .cols
                    .members(pair.col)
                    .iter()
                    .map(|&col| Cell::new(row, col));
                routes.extend(cells.filter_map(|cell| {
                    Some(Route::new(hub_side, cell, self.fine.cost(cell)?.cast()))
                }));
            }
        }
        routes
    }
}
