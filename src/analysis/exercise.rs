//! Exercises made to a teacher's wishes.
//!
//! A draw that misses the wish is changed one figure at a time, keeping each change that comes no further from
//! it. The effort is counted in work, not in seconds, so a seed gives the same answer on any machine.

use std::collections::BTreeMap;
use std::sync::Arc;

use itertools::Itertools;

use super::random_problem::{CostKind, Costs, Figures, cut};
use super::solution::Solved;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::engine;
use crate::model::{Cell, Conventions, Problem, Side, Sides};
use crate::start::StartRule;
use crate::stepper::{Method, Solver, Step};

/// Sources, or destinations.
pub(crate) const MAX_EXERCISE_LINES: usize = 100;
/// About two seconds' worth, in cells looked at.
const MOST_EFFORT: usize = 500_000_000;
/// Times the square of the cells: a tiny table has few shapes to try.
const EFFORT_PER_PAIR: usize = 1_000_000;
/// What a step costs besides its cells, in the same unit.
const STEP_EFFORT: usize = 150;
const CHANGES_PER_DRAW: usize = 400;
/// Up to this many cells, and for this share of the effort, the search also looks for a tidy exercise.
const MOST_TIDY_CELLS: usize = 64;
const TIDY_SHARE: usize = 50;
/// On a map, places nearer than this in both directions would be drawn as one.
const LEAST_SPACING: u64 = 3;
/// Amounts are multiples of this.
const LOT: i64 = 5;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Wish {
    pub size: Sides<usize>,
    pub seed: u64,
    pub start: StartRule,
    pub conventions: Conventions,
    pub pivots: Option<usize>,
    /// The start holds a basic cell that ships 0.
    pub degenerate: bool,
    pub unbalanced: bool,
    pub map: bool,
    /// Some routes have a capacity, and the optimum fills at least one.
    pub capacities: bool,
}

/// A problem with a unique optimum that meets `wish`; `None` if the search finds none.
pub(crate) fn exercise(wish: &Wish) -> Option<Problem> {
    let effort = wish
        .size
        .area()
        .pow(2)
        .saturating_mul(EFFORT_PER_PAIR)
        .min(MOST_EFFORT);
    let mut search = Search {
        wish,
        random: Random::new(wish.seed, 0),
        effort,
        spent: 0,
    };
    while search.spent < effort {
        let mut figures = search.draw();
        let mut miss = search.miss(&figures)?;
        for _ in 0..CHANGES_PER_DRAW {
            if miss == 0 || search.spent >= effort {
                break;
            }
            let changed = search.change(&figures);
            let changed_miss = search.miss(&changed)?;
            if changed_miss <= miss {
                figures = changed;
                miss = changed_miss;
            }
        }
        if miss == 0 {
            return figures.problem();
        }
    }
    None
}

struct Search<'a> {
    wish: &'a Wish,
    random: Random,
    effort: usize,
    spent: usize,
}

impl Search<'_> {
    /// A larger table needs more different costs, or its optimum would hardly ever be unique.
    fn dearest(&self) -> i64 {
        (self.wish.size.area() as i64).max(20)
    }

    fn draw(&mut self) -> Figures {
        let Wish {
            size,
            unbalanced,
            map,
            ..
        } = *self.wish;
        let kind = if map {
            CostKind::Geometric
        } else {
            CostKind::Uniform
        };
        let most = self.dearest();
        let costs = Costs::draw(&mut self.random, kind, size, most);
        let lines = size.rows.max(size.cols) as i64;
        let lots = self.random.within(4 * lines..=8 * lines);
        let mut totals = Sides {
            rows: lots,
            cols: lots,
        };
        if unbalanced {
            totals[Side::BOTH[self.random.below(2)]] += self.random.within(2..=6);
        }
        let amounts = Sides::from_fn(|side| {
            // Half is shared out evenly, so that no figure is tiny beside the others.
            let even = totals[side] / (2 * size[side] as i64);
            let parts = cut(
                &mut self.random,
                totals[side] - even * size[side] as i64,
                size[side],
            );
            parts.into_iter().map(|lots| (lots + even) * LOT).collect()
        });
        let mut figures = Figures {
            amounts,
            costs,
            capacities: BTreeMap::new(),
        };
        if self.wish.capacities {
            self.draw_capacities(&mut figures);
        }
        figures
    }

    /// On about a third of the routes, and more often on cheap ones, where they matter.
    fn draw_capacities(&mut self, figures: &mut Figures) {
        let size = self.wish.size;
        figures.capacities.clear();
        for _ in 0..size.area().div_ceil(3) {
            let two = [(); 2]
                .map(|()| Cell::new(self.random.below(size.rows), self.random.below(size.cols)));
            let cell = std::cmp::min_by_key(two[0], two[1], |&cell| figures.costs.of(cell, size));
            let most = figures.amounts.rows[cell.row].min(figures.amounts.cols[cell.col]);
            let lots = self.random.within(1..=(most / LOT - 1).max(1));
            figures.capacities.insert(cell, lots * LOT);
        }
    }

    fn change(&mut self, figures: &Figures) -> Figures {
        let mut changed = figures.clone();
        if self.wish.capacities && self.random.below(4) == 0 {
            self.draw_capacities(&mut changed);
        } else if self.random.below(3) > 0 {
            let most = self.dearest();
            changed.costs.redraw_one(&mut self.random, most);
        } else {
            let amounts = &mut changed.amounts[Side::BOTH[self.random.below(2)]];
            let from = self.random.below(amounts.len());
            let to = self.random.below(amounts.len());
            let moved = (self.random.within(1..=3) * LOT).min(amounts[from] - 2 * LOT);
            amounts[from] -= moved;
            amounts[to] += moved;
        }
        changed
    }

    /// How far `figures` is from the wish; 0 if it meets it.
    fn miss(&mut self, figures: &Figures) -> Option<usize> {
        let tableau = Arc::new(engine::tableau_of(figures.problem()?));
        let method = Method {
            conventions: self.wish.conventions,
            ..self.wish.start.into()
        };
        let solver = Solver::new(tableau.clone(), method).ok()?;
        let mut seen = Seen::default();
        let optimum = solver
            .run(&Progress::default(), |step| seen.count(step))
            .ok()?;
        self.spent += (seen.assignments + seen.pivots + 10) * (tableau.size().area() + STEP_EFFORT);

        // Unless asked otherwise, a small exercise has something to improve and no degeneracy to stumble over.
        let size = self.wish.size;
        let tidy = self.spent < self.effort / TIDY_SHARE && size.area() <= MOST_TIDY_CELLS;
        let improvable = size.rows > 1 && size.cols > 1;
        let pivots_miss = match self.wish.pivots {
            Some(wanted) => wanted.abs_diff(seen.pivots),
            None => usize::from(tidy && improvable && seen.pivots == 0),
        };
        let wrong_degeneracy = if self.wish.degenerate {
            !seen.zero_in_start
        } else {
            tidy && (seen.zero_in_start || seen.idle_pivots > 0)
        };
        let nothing_moves = tidy && seen.pivots > 0 && seen.idle_pivots == seen.pivots;
        let fills_a_route = optimum.plan.held_cells().next().is_some();
        let has_plan = !tableau.total(&optimum.plan).holds_m();
        let idle_capacities = self.wish.capacities && !(fills_a_route && has_plan);
        let several_optima = Solved::new(tableau, optimum).free_loop().is_some();
        let flaws = usize::from(wrong_degeneracy)
            + usize::from(nothing_moves)
            + usize::from(idle_capacities)
            + usize::from(tidy && seen.awkward_capacity)
            + usize::from(several_optima)
            + crowded_pairs(&figures.costs);
        Some(pivots_miss.saturating_add(flaws))
    }
}

/// What a student would meet on the way to the optimum.
#[derive(Default)]
struct Seen {
    assignments: usize,
    zero_in_start: bool,
    /// A cell of the start overflows, or fills up just as its line runs out.
    awkward_capacity: bool,
    pivots: usize,
    /// Those that move nothing.
    idle_pivots: usize,
}

impl Seen {
    fn count(&mut self, step: &Step) {
        if let Some(assignment) = step.assignment() {
            self.assignments += 1;
            let fills = assignment.room == Some(assignment.amount());
            self.awkward_capacity |= assignment.overflows() || fills && !assignment.closes_cell();
            self.zero_in_start |= assignment.amount() == 0;
        }
        if let Some(pivot) = step.pivot() {
            self.pivots += 1;
            self.idle_pivots += usize::from(pivot.theta == 0);
        }
    }
}

/// The pairs of places that a map could not show apart.
fn crowded_pairs(costs: &Costs) -> usize {
    let Costs::Map(places) = costs else { return 0 };
    let pairs = places.rows.iter().chain(&places.cols).tuple_combinations();
    pairs
        .filter(|(a, b)| a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])) < LEAST_SPACING)
        .count()
}
