//! Follows one reading of a rule down every side of its free ties, all paths a step at a time.
//!
//! Many orders of steps leave the same amounts, and go on alike from there. So paths are merged by what is left.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::time::Instant;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::readings::PathStep;
use crate::model::{Number, Plan, Total};
use crate::start::{Assignment, Driver, Memory, Remainder};
use crate::stepper::{Broken, Solver};

/// Bounds the memory: the steps that are tried in all, times the lines of the tableau.
const MOST_FIGURES_HELD: usize = 10_000_000;

/// The start that is looked for.
#[derive(Clone, Debug)]
pub(super) enum Goal {
    Total(Number),
    /// Its shipping cells, the dummy's included.
    Plan(Plan),
}

#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub most_other_ties: usize,
    pub deadline: Instant,
}

#[derive(Default)]
pub(super) struct Exploration {
    /// The path to the goal that takes the fewest ties the other way.
    pub found: Option<Vec<PathStep>>,
    /// Those of all the starts that were finished.
    pub totals: BTreeSet<Total>,
    /// The furthest that any path agreed with the plan.
    pub dead_end: Option<DeadEnd>,
    /// Some path was given up at one of the limits.
    pub cut_short: bool,
}

#[derive(Clone)]
pub(super) struct DeadEnd {
    pub steps: Vec<PathStep>,
    /// How many of them ship something.
    pub shipments: usize,
    pub remainder: Remainder,
    /// The rule's next step, no side of which fits the plan.
    pub expected: Assignment,
}

/// All that the rest of a start depends on.
#[derive(PartialEq, Eq, Hash)]
struct State {
    remainder: Remainder,
    memory: Memory,
}

#[derive(Clone, Copy, Default)]
struct Path {
    /// A position in [`Explorer::trail`].
    last: Option<usize>,
    other_ties: usize,
    shipments: usize,
}

/// For each total so far, the path to it with the fewest other ties.
type Paths = BTreeMap<Total, Path>;

/// In order of arrival, so that the same path wins on every run.
type Layer = IndexMap<State, Paths, FxBuildHasher>;

struct Explorer<'a> {
    solver: &'a Solver,
    driver: &'a Driver,
    goal: &'a Goal,
    limits: Limits,
    /// The steps of all paths, each with the position of the one before it.
    trail: Vec<(Option<usize>, PathStep)>,
    found: Option<Path>,
    furthest: Option<Path>,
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
        trail: Vec::new(),
        found: None,
        furthest: None,
        result: Exploration::default(),
    };
    let first = State {
        remainder: Remainder::new(solver.tableau()),
        memory: Memory::Nothing,
    };
    let mut layer = Layer::from_iter([(first, Paths::from([(Total::ZERO, Path::default())]))]);
    while !layer.is_empty() {
        let mut next = Layer::default();
        for (state, paths) in layer {
            if state.remainder.has_open_lines() {
                explorer.take_step(&state, &paths, &mut next)?;
            } else {
                explorer.finish(&paths);
            }
        }
        layer = next;
    }
    explorer.result.found = explorer.found.map(|path| explorer.steps_of(path));
    Ok(explorer.result)
}

impl Explorer<'_> {
    /// Adds to `next` each side of the step from `state`.
    fn take_step(&mut self, state: &State, paths: &Paths, next: &mut Layer) -> Result<(), Broken> {
        if self.is_exhausted() {
            return Ok(());
        }
        let before = &state.remainder;
        let rules = self
            .driver
            .next(self.solver.costs(), before, &state.memory)?;
        let can_take_other_tie = paths.values().any(|path| self.has_tie_to_spare(path));
        let mut any_fits = false;
        for (position, placement) in self
            .driver
            .placements(before, &rules.choice)
            .into_iter()
            .enumerate()
        {
            let taken = PathStep {
                placement,
                amount: before.can_ship(placement.cell),
                in_place_of: (position > 0).then_some(rules.cell),
            };
            if matches!(self.goal, Goal::Plan(plan) if plan.amount(placement.cell) != taken.amount)
            {
                continue;
            }
            any_fits = true;
            if position > 0 && (!can_take_other_tie || self.is_exhausted()) {
                self.result.cut_short = true;
                break;
            }
            let step = self.driver.assign(before, rules.choice.clone(), placement);
            let mut remainder = before.clone();
            step.apply(&mut remainder);
            let memory = step.memory;
            self.extend(
                paths,
                taken,
                next.entry(State { remainder, memory }).or_default(),
            );
        }
        if !any_fits {
            self.note_dead_end(paths, before, rules);
        }
        Ok(())
    }

    fn extend(&mut self, paths: &Paths, step: PathStep, arrivals: &mut Paths) {
        let cost = self
            .solver
            .tableau()
            .cost(step.placement.cell)
            .times(step.amount);
        let is_other_tie = step.in_place_of.is_some();
        for (&total, path) in paths {
            if is_other_tie && !self.has_tie_to_spare(path) {
                self.result.cut_short = true;
                continue;
            }
            let longer = Path {
                last: Some(self.trail.len()),
                other_ties: path.other_ties + usize::from(is_other_tie),
                shipments: path.shipments + usize::from(step.amount > 0),
            };
            let rival = arrivals.get(&(total + cost));
            if rival.is_none_or(|rival| longer.other_ties < rival.other_ties) {
                arrivals.insert(total + cost, longer);
                self.trail.push((path.last, step));
            }
        }
    }

    fn has_tie_to_spare(&self, path: &Path) -> bool {
        path.other_ties < self.limits.most_other_ties
    }

    /// Whether time or memory has run out, which is noted in the result.
    fn is_exhausted(&mut self) -> bool {
        let size = self.solver.costs().size();
        let exhausted = self.trail.len() * (size.rows + size.cols) > MOST_FIGURES_HELD
            || Instant::now() > self.limits.deadline;
        self.result.cut_short |= exhausted;
        exhausted
    }

    fn finish(&mut self, paths: &Paths) {
        for (&total, &path) in paths {
            self.result.totals.insert(total);
            let is_goal = match self.goal {
                Goal::Total(wanted) => self.solver.tableau().show_total(total) == *wanted,
                // Every step has agreed with the plan, but one that does not add up may have further cells.
                Goal::Plan(plan) => path.shipments == plan.len(),
            };
            if is_goal
                && self
                    .found
                    .is_none_or(|found| path.other_ties < found.other_ties)
            {
                self.found = Some(path);
            }
        }
    }

    fn note_dead_end(&mut self, paths: &Paths, remainder: &Remainder, expected: Assignment) {
        let rank = |path: &Path| (Reverse(path.shipments), path.other_ties);
        let Some(&path) = paths.values().min_by_key(|path| rank(path)) else {
            return;
        };
        if self.furthest.is_none_or(|known| rank(&path) < rank(&known)) {
            self.furthest = Some(path);
            self.result.dead_end = Some(DeadEnd {
                steps: self.steps_of(path),
                shipments: path.shipments,
                remainder: remainder.clone(),
                expected,
            });
        }
    }

    fn steps_of(&self, path: Path) -> Vec<PathStep> {
        let positions = std::iter::successors(path.last, |&position| self.trail[position].0);
        let mut steps: Vec<PathStep> = positions.map(|position| self.trail[position].1).collect();
        steps.reverse();
        steps
    }
}
