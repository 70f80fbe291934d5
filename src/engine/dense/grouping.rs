//! Groups of lines whose costs are alike, found from the costs alone: no map is needed.
//!
//! A line's *profile* is its costs to a few *landmarks*, lines of the other side. Halving the lines again and again,
//! by the cost in which they differ most, leaves like ones together (a k-d tree). A poor grouping costs only time.

use std::array::from_fn;

use super::problem::DenseProblem;
use crate::base::progress::{Cancelled, Progress};
use crate::base::random::Random;
use crate::engine::integer::Integer;
use crate::model::{Line, Side};

/// More than it takes to fix a place on a map, and few enough for a profile to fit a cache line.
const LANDMARKS: usize = 8;
/// The landmark to halve by is chosen on about this many profiles. The second best would serve nearly as well.
const SPREAD_SAMPLE: usize = 16;
/// Enough to tell 30% from 45% by three standard deviations.
const LIKENESS_TRIALS: usize = 96;
/// Trials that meet an M cell do not count. A table with many of those is given up after this many attempts.
const MOST_ATTEMPTS: usize = 4 * LIKENESS_TRIALS;
/// Lines are alike if more than this share of the trials say so. Among random costs, under 30% do.
const ALIKE_PERCENT: usize = 45;
/// Often enough to stop at once when asked, and seldom enough to cost nothing.
const LINES_PER_REPORT: usize = 1 << 12;

type Profile = [i64; LANDMARKS];

/// A partition of one side of the matrix.
#[derive(Default)]
pub(super) struct Groups {
    /// The lines, group by group. Like groups lie near each other.
    lines: Vec<usize>,
    /// The size of every group but perhaps the last.
    size: usize,
}

/// A line with the figure that it is being sorted by.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Keyed {
    key: i64,
    line: usize,
}

impl Groups {
    pub(super) fn new(
        problem: &DenseProblem,
        side: Side,
        size: usize,
        cost_of_m: i64,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let count = problem.matrix.size()[side];
        if size == 1 {
            let lines = (0..count).collect();
            return Ok(Groups { lines, size });
        }
        let profiles = profiles(problem, side, cost_of_m, progress)?;
        let mut keyed: Vec<Keyed> = (0..count).map(|line| Keyed { key: 0, line }).collect();
        halve(&mut keyed, &profiles, size, progress)?;
        let lines = keyed.into_iter().map(|keyed| keyed.line).collect();
        Ok(Groups { lines, size })
    }

    pub(super) fn members(&self, group: usize) -> &[usize] {
        let end = self.lines.len().min((group + 1) * self.size);
        &self.lines[group * self.size..end]
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &[usize]> {
        self.lines.chunks(self.size)
    }

    /// Whether neighbours are much more alike than strangers, in cells that their profiles did not see.
    pub(super) fn are_alike(&self, problem: &DenseProblem, side: Side) -> bool {
        let mut random = Random::new(0, 1);
        let closer = (0..MOST_ATTEMPTS)
            .filter_map(|_| self.is_neighbour_closer(problem, side, &mut random))
            .take(LIKENESS_TRIALS)
            .filter(|&is_closer| is_closer)
            .count();
        100 * closer > ALIKE_PERCENT * LIKENESS_TRIALS
    }

    /// One trial: whether a line is twice as close to one of the next group as to any line, in how their costs to
    /// two partners differ. `None` if one of those costs is M.
    fn is_neighbour_closer(
        &self,
        problem: &DenseProblem,
        side: Side,
        random: &mut Random,
    ) -> Option<bool> {
        let partners = problem.matrix.size()[side.other()];
        let position = random.below(self.lines.len() - self.size);
        let from = random.below(partners);
        let to = random.below(partners);
        let difference = |position: usize| {
            let line = Line::new(side, self.lines[position]);
            Some(problem.cost(line.cell(to))?.wide() - problem.cost(line.cell(from))?.wide())
        };
        let own = difference(position)?;
        let neighbour = difference(position + self.size)?;
        let stranger = difference(random.below(self.lines.len()))?;
        Some(2 * (own - neighbour).abs() < (own - stranger).abs())
    }
}

fn profiles(
    problem: &DenseProblem,
    side: Side,
    cost_of_m: i64,
    progress: &Progress,
) -> Result<Vec<Profile>, Cancelled> {
    let size = problem.matrix.size();
    let partners = size[side.other()];
    let mut random = Random::new(0, 0);
    let landmarks: [usize; LANDMARKS] =
        from_fn(|at| (at * partners + random.below(partners)) / LANDMARKS);
    let mut profiles = Vec::with_capacity(size[side]);
    for line in size.lines_of(side) {
        if line.index % LINES_PER_REPORT == 0 {
            progress.advance(1)?;
        }
        let costs: Profile =
            from_fn(|at| problem.cost(line.cell(landmarks[at])).unwrap_or(cost_of_m));
        // A constant added to a line changes no plan.
        let mean: i64 = costs.iter().map(|cost| cost / LANDMARKS as i64).sum();
        profiles.push(costs.map(|cost| cost - mean));
    }
    Ok(profiles)
}

/// Orders `lines` so that every `size` of them in a row are alike, and sorted among themselves.
fn halve(
    lines: &mut [Keyed],
    profiles: &[Profile],
    size: usize,
    progress: &Progress,
) -> Result<(), Cancelled> {
    if lines.len() >= LINES_PER_REPORT {
        progress.advance(1)?;
    }
    let landmark = most_spread_landmark(lines, profiles);
    for keyed in lines.iter_mut() {
        keyed.key = profiles[keyed.line][landmark];
    }
    if lines.len() <= size {
        lines.sort_unstable();
        return Ok(());
    }
    let middle = lines.len().div_ceil(size) / 2 * size;
    lines.select_nth_unstable_by_key(middle, |keyed| keyed.key);
    let (lower, upper) = lines.split_at_mut(middle);
    halve(lower, profiles, size, progress)?;
    halve(upper, profiles, size, progress)
}

fn most_spread_landmark(lines: &[Keyed], profiles: &[Profile]) -> usize {
    let mut low = [i64::MAX; LANDMARKS];
    let mut high = [i64::MIN; LANDMARKS];
    for keyed in lines.iter().step_by(lines.len().div_ceil(SPREAD_SAMPLE)) {
        let profile = &profiles[keyed.line];
        low = from_fn(|at| low[at].min(profile[at]));
        high = from_fn(|at| high[at].max(profile[at]));
    }
    (0..LANDMARKS)
        .max_by_key(|&at| high[at].abs_diff(low[at]))
        .unwrap_or(0)
}
