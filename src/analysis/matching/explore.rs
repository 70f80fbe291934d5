//! Follows one reading of a rule down every side of its free ties, all paths a step at a time.
//!
//! Many orders of steps leave the same amounts, and go on alike from there. So paths are merged by what is left.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Instant;

use indexmap::IndexMap;

use crate::model::{Plan, Total};
use crate::start::{Assignment, Driver, Memory, Placement, Remainder};
use crate::stepper::{Broken, Solver, UserMove};

/// Bounds the memory: the paths that are kept at one step, times the lines of the tableau.
const MOST_FIGURES_HELD: usize = 2_000_000;

/// The start that is looked for.
#[derive(Clone, Debug)]
pub(crate) enum Goal {
    Total(Total),
    /// Its shipping cells, the dummy's included.
    Plan(Plan),
}

impl Goal {
    fn admits(&self, step: &Assignment) -> bool {
        match self {
            Goal::Total(_) => true,
            Goal::Plan(plan) => plan.amount(step.cell) == step.amount(),
        }
    }

    /// Whether a finished start, all of whose steps were admitted, is the one.
    fn is_met_at(&self, total: Total) -> bool {
        match self {
            Goal::Total(wanted) => total == *wanted,
            Goal::Plan(_) => true,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub most_other_ties: usize,
    pub deadline: Instant,
}

#[derive(Default)]
pub(super) struct Exploration {
    /// The fewest other ties that lead to the goal.
    pub found: Option<Vec<UserMove>>,
    /// Those of all the starts that were finished.
    pub totals: BTreeSet<Total>,
    /// The furthest that any path agreed with the plan, before it could not go on.
    pub dead_end: Option<DeadEnd>,
    /// Some path was given up at one of the limits.
    pub cut_short: bool,
}

#[derive(Clone)]
pub(super) struct DeadEnd {
    pub steps: usize,
    /// Those of the steps that ship something.
    pub shipments: usize,
    pub other_ties: Vec<UserMove>,
}

/// All that the rest of a start depends on.
#[derive(PartialEq, Eq, Hash)]
struct State {
    remainder: Remainder,
    memory: Memory,
}

#[derive(Clone, Default)]
struct Path {
    /// Each with the number of steps before it.
    other_ties: Vec<(usize, Placement)>,
    shipments: usize,
}

impl Path {
    fn user_moves(&self) -> Vec<UserMove> {
        let ties = self.other_ties.iter();
        ties.map(|&(after, placement)| UserMove::tie(after, placement))
            .collect()
    }
}

/// For each total so far, the path to it with the fewest other ties.
type Paths = BTreeMap<Total, Path>;

/// In order of arrival, so that the same path wins on every run.
type Layer = IndexMap<State, Paths>;

struct Explorer<'a> {
    solver: &'a Solver,
    driver: &'a Driver,
    goal: &'a Goal,
    limits: Limits,
    steps_taken: usize,
    paths_held: usize,
    result: Exploration,
}

pub(super) fn explore(solver: &Solver, goal: &Goal, limits: Limits) -> Result<Exploration, Broken> {
    let Some(driver) = solver.driver() else {
        return Ok(Exploration::default());
    };
    let mut explorer = Explorer {
        solver,
        driver,
        goal,
        limits,
        steps_taken: 0,
        paths_held: 0,
        result: Exploration::default(),
    };
    let first = State {
        remainder: Remainder::new(solver.tableau()),
        memory: Memory::Nothing,
    };
    let mut layer = Layer::from([(first, Paths::from([(Total::ZERO, Path::default())]))]);
    while !layer.is_empty() {
        let mut next = Layer::new();
        for (state, paths) in &layer {
            if state.remainder.has_open_cell() {
                explorer.take_step(state, paths, &mut next)?;
            } else {
                explorer.finish(paths);
            }
        }
        layer = next;
        explorer.steps_taken += 1;
        explorer.paths_held = 0;
    }
    Ok(explorer.result)
}

impl Explorer<'_> {
    /// Adds to `next` each side of the step from `state`.
    fn take_step(&mut self, state: &State, paths: &Paths, next: &mut Layer) -> Result<(), Broken> {
        if self.is_exhausted() {
            return Ok(());
        }
        let before = &state.remainder;
        let mut choice = self
            .driver
            .next(self.solver.costs(), before, &state.memory)?
            .choice;
        let placements = self.driver.placements(before, &choice);
        choice.margins = Vec::new();
        let can_take_other_tie = paths.values().any(|path| self.has_tie_to_spare(path));

        let mut goes_on = false;
        for (position, placement) in placements.into_iter().enumerate() {
            let other_tie = (position > 0).then_some(placement);
            if other_tie.is_some() && (!can_take_other_tie || self.is_exhausted()) {
                self.result.cut_short = true;
                break;
            }
            let step = self.driver.assign(before, choice.clone(), placement);
            if self.goal.admits(&step) {
                goes_on = true;
                let mut remainder = before.clone();
                step.apply(&mut remainder);
                let memory = step.memory.clone();
                let arrivals = next.entry(State { remainder, memory }).or_default();
                self.extend(paths, &step, other_tie, arrivals);
            }
        }
        if !goes_on {
            self.note_dead_end(paths);
        }
        Ok(())
    }

    fn extend(
        &mut self,
        paths: &Paths,
        step: &Assignment,
        other_tie: Option<Placement>,
        arrivals: &mut Paths,
    ) {
        let cost = self.solver.tableau().cost(step.cell).times(step.amount());
        for (&total, path) in paths {
            if other_tie.is_some() && !self.has_tie_to_spare(path) {
                self.result.cut_short = true;
                continue;
            }
            let ties = path.other_ties.len() + usize::from(other_tie.is_some());
            let rival = arrivals.get(&(total + cost));
            if rival.is_some_and(|rival| rival.other_ties.len() <= ties) {
                continue;
            }
            let mut longer = path.clone();
            longer.shipments += usize::from(step.amount() > 0);
            longer
                .other_ties
                .extend(other_tie.map(|placement| (self.steps_taken, placement)));
            arrivals.insert(total + cost, longer);
            self.paths_held += 1;
        }
    }

    fn has_tie_to_spare(&self, path: &Path) -> bool {
        path.other_ties.len() < self.limits.most_other_ties
    }

    /// Whether time or memory has run out, which is noted in the result.
    fn is_exhausted(&mut self) -> bool {
        let size = self.solver.costs().size();
        let exhausted = self.paths_held * (size.rows + size.cols) > MOST_FIGURES_HELD
            || Instant::now() > self.limits.deadline;
        self.result.cut_short |= exhausted;
        exhausted
    }

    fn finish(&mut self, paths: &Paths) {
        for (&total, path) in paths {
            self.result.totals.insert(total);
            let found = self.result.found.as_ref();
            if self.goal.is_met_at(total)
                && found.is_none_or(|ties| path.other_ties.len() < ties.len())
            {
                self.result.found = Some(path.user_moves());
            }
        }
    }

    fn note_dead_end(&mut self, paths: &Paths) {
        for path in paths.values() {
            let is_further = self.result.dead_end.as_ref().is_none_or(|known| {
                path.shipments > known.shipments
                    || (path.shipments == known.shipments
                        && path.other_ties.len() < known.other_ties.len())
            });
            if is_further {
                self.result.dead_end = Some(DeadEnd {
                    steps: self.steps_taken,
                    shipments: path.shipments,
                    other_ties: path.user_moves(),
                });
            }
        }
    }
}
