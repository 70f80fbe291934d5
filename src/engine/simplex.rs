//! The main loop.
//!
//! The first basis ignores the supplies: each spoke buys where a guess at the prices makes it cheapest. Goods that a
//! hub has left, or owes, cost a *penalty* on top of its guessed price. The penalty starts small and grows until the
//! flows are a plan. While it is small only near neighbours trade, so the tree is many small pieces and pivots are
//! cheap, and prices stay near the guess, for which the shortlist was chosen.
//!
//! If the penalty grows to the stand-in for M, the artificial cells become an exact model of the M cells: a unit
//! left at a hub costs M, and any spoke may draw on the root for nothing.

use super::basis::Basis;
use super::coarse::{self, Guess};
use super::context::Context;
use super::greedy::Greedy;
use super::scan::Scanner;
use super::shortlist::Shortlist;
use super::sparse::{self, SparseRows};
use super::survey::Survey;
use super::table::{Route, Table};
use super::whole::Whole;
use crate::base::progress::Cancelled;
use crate::model::{Side, Sides};

/// A shortlist that grows past this many cells for each line is cut by half.
const MOST_CELLS_PER_LINE: usize = 24;
const PIVOTS_PER_REPORT: usize = 64;

pub(super) struct Simplex<'a, N> {
    table: &'a Table<'a>,
    context: Context<'a>,
    basis: Basis<N>,
    shortlist: Shortlist<N>,
    reserve: Reserve<'a, N>,
    /// The hubs' guessed prices.
    guess: Vec<N>,
    penalty: N,
    big_m: N,
}

/// Where the cells are that the shortlist lacks.
enum Reserve<'a, N> {
    /// It lacks none.
    Empty,
    Matrix(Scanner<'a, N>),
    List(&'a [SparseRows]),
}

impl<N: Whole> Reserve<'_, N> {
    /// The best few cells of each line, among those whose index is at most `limit`.
    fn best_cells(
        &mut self,
        table: &Table,
        prices: &Sides<Vec<N>>,
        limit: N,
        context: Context,
    ) -> Result<Vec<Route<N>>, Cancelled> {
        match self {
            Reserve::Empty => Ok(Vec::new()),
            Reserve::Matrix(scanner) => scanner.best_cells(prices, limit),
            Reserve::List(blocks) => sparse::best_cells(table, blocks, prices, limit, context),
        }
    }
}

impl<'a, N: Whole> Simplex<'a, N> {
    /// An optimal basis. No hub owes goods in it.
    pub(super) fn solve(
        table: &'a Table<'a>,
        survey: &'a Survey,
        greedy: Option<Greedy>,
        context: Context<'a>,
    ) -> Result<Basis<N>, Cancelled> {
        let mut simplex = Self::start(table, survey, greedy, context)?;
        loop {
            let pivots = simplex.pivot_on_shortlist()?;
            let found = simplex.list_improving_cells()?;
            if !simplex.basis.is_plan() && simplex.penalty < simplex.big_m {
                simplex.raise_penalty(pivots + found);
            } else if found == 0 {
                return Ok(simplex.basis);
            }
        }
    }

    fn start(
        table: &'a Table<'a>,
        survey: &'a Survey,
        greedy: Option<Greedy>,
        context: Context<'a>,
    ) -> Result<Self, Cancelled> {
        let (size, hub_side) = (table.size(), table.hub_side());
        let is_nearly_solved = greedy
            .as_ref()
            .is_some_and(|greedy| greedy.is_matching(table));
        let coarse = if is_nearly_solved {
            None
        } else {
            coarse::guess(table, survey, context)?
        };
        let informed = coarse.is_some();
        let Guess {
            mut prices,
            routes: inherited,
        } = coarse.unwrap_or_else(|| row_minima(table, survey));

        let many_cells = informed || !survey.has_few_cells(table);
        let mut reserve = match &survey.sparse {
            _ if !many_cells => Reserve::Empty,
            Some(blocks) => Reserve::List(blocks),
            None => Reserve::Matrix(Scanner::new(table, survey.magnitude, context)),
        };
        let mut routes = match &survey.sparse {
            _ if many_cells => reserve.best_cells(table, &prices, N::MAX, context)?,
            Some(blocks) => sparse::all_cells(table, blocks),
            None => table.matrix_routes(),
        };
        routes.extend(table.added_routes());
        let mut shortlist = Shortlist::new(routes);
        context.progress.advance(1)?;
        let guess = std::mem::take(&mut prices[hub_side]);
        let favourites = greedy
            .filter(|_| !informed)
            .map_or_else(Vec::new, |greedy| greedy.routes(table, survey));
        let basis = Basis::new(table, favourites.iter().chain(shortlist.routes()), &guess);
        context.progress.advance(1)?;

        // About how many cells will enter. Most spokes of a lopsided table never change hubs.
        let close_calls = size[hub_side] + size.area().isqrt();
        shortlist.trim(
            &basis,
            if many_cells {
                6 * close_calls
            } else {
                usize::MAX
            },
        );
        let typical_index = shortlist.index_at_rank(&basis, close_calls).wide();
        // Without a good guess there are more pivots, and dearer ones, so it pays to choose them with more care.
        // Among ties there is little to choose.
        let haste = if informed {
            2
        } else if typical_index == 0 {
            3
        } else {
            1
        };
        shortlist.set_haste(haste);
        shortlist.extend(
            inherited
                .into_iter()
                .chain(favourites)
                .filter(|route| !basis.holds(route)),
        );

        let big_m = N::of(survey.big_m);
        let mut simplex = Simplex {
            table,
            context,
            basis,
            shortlist,
            reserve,
            guess,
            penalty: N::ZERO,
            big_m,
        };
        simplex.set_penalty(typical_index.max(1) * if informed { 4 } else { 2 });
        Ok(simplex)
    }

    /// Small steps take the fewest pivots in all. But after a round with little `work`, the passes cost more.
    fn raise_penalty(&mut self, work: usize) {
        let factor = match work {
            0 => 64,
            _ if work < self.lines() / 4 => 8,
            _ => 2,
        };
        self.set_penalty(self.penalty.wide() * factor);
    }

    fn lines(&self) -> usize {
        self.table.size().rows + self.table.size().cols
    }

    fn set_penalty(&mut self, penalty: i128) {
        let (penalty, big_m, guess) = (
            N::of(penalty.min(self.big_m.wide())),
            self.big_m,
            &self.guess,
        );
        self.penalty = penalty;
        self.basis.set_slack_costs(|hub, owes| {
            let centre = if penalty == big_m {
                N::ZERO
            } else {
                guess[hub]
            };
            if owes {
                centre - penalty
            } else {
                centre + penalty
            }
        });
        if penalty == big_m {
            self.shortlist.extend(cells_for_m(&self.basis, big_m));
        }
    }

    /// Pivots until no listed cell improves, and returns how often.
    fn pivot_on_shortlist(&mut self) -> Result<usize, Cancelled> {
        let Simplex {
            basis,
            shortlist,
            context,
            ..
        } = self;
        context.vectors.run(
            #[inline(always)]
            || {
                let mut pivots = 0;
                while let Some((position, index)) = shortlist.find_entering(basis) {
                    shortlist.pivot(basis, position, index);
                    pivots += 1;
                    if pivots % PIVOTS_PER_REPORT == 0 {
                        context.progress.advance(1)?;
                    }
                }
                Ok(pivots)
            },
        )
    }

    /// Adds cells with a negative index to the shortlist, and returns their number: 0 only if there is none.
    fn list_improving_cells(&mut self) -> Result<usize, Cancelled> {
        let most = MOST_CELLS_PER_LINE * self.lines();
        let Simplex {
            table,
            basis,
            shortlist,
            reserve,
            context,
            ..
        } = self;
        let improves = |route: &Route<N>| basis.index(route) < N::ZERO;
        let mut found = Vec::new();
        if !matches!(reserve, Reserve::Empty) {
            found = reserve.best_cells(table, &basis.prices(table), -N::ONE, *context)?;
            found.extend(table.added_routes().filter(improves));
            if shortlist.routes().len() > most {
                shortlist.trim(basis, most / 2);
            }
        }
        if self.penalty == self.big_m {
            found.extend(cells_for_m(basis, self.big_m).filter(improves));
        }
        shortlist.extend(found.iter().copied());
        Ok(found.len())
    }
}

/// The guess where nothing better is known.
fn row_minima<N: Whole>(table: &Table, survey: &Survey) -> Guess<N> {
    let least = |row: usize| {
        survey
            .row_least
            .get(row)
            .map_or(N::ZERO, |least| least.cast())
    };
    let prices = table.size().per_line(|line| {
        if line.side == Side::Row {
            least(line.index)
        } else {
            N::ZERO
        }
    });
    Guess {
        prices,
        routes: Vec::new(),
    }
}

/// The artificial cells that stand for every M cell: from each hub to the slack, and from the root to each spoke.
fn cells_for_m<N: Whole>(basis: &Basis<N>, big_m: N) -> impl Iterator<Item = Route<N>> + use<N> {
    let (root, slack) = (basis.root(), basis.slack());
    let unshipped = (0..root).map(move |hub| Route {
        hub,
        spoke: slack,
        cost: big_m,
    });
    unshipped.chain((0..slack).map(move |spoke| Route {
        hub: root,
        spoke,
        cost: N::ZERO,
    }))
}
