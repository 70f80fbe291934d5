//! Groups of lines whose costs are alike, found from the costs alone: no map is needed.
//!
//! A line's *profile* is its costs to a few lines of the other side. Halving the lines again and again, by the
//! cost in which they differ most, leaves like ones together (a k-d tree). A poor grouping costs only time.

use std::array::from_fn;

use super::table::Table;
use super::whole::Whole;
use crate::base::progress::{Cancelled, Progress};
use crate::base::random::Random;
use crate::model::{Line, Side};

const LANDMARKS: usize = 8;
/// The spread of some profiles is judged by about this many of them.
const SPREAD_SAMPLE: usize = 16;
const LIKENESS_TRIALS: usize = 96;
const LINES_PER_REPORT: usize = 1 << 12;

type Profile = [i64; LANDMARKS];

/// A partition of one side of the matrix.
pub(super) struct Groups {
    /// The lines, group by group. Like groups lie near each other.
    lines: Vec<usize>,
    /// The size of every group but perhaps the last.
    size: usize,
}

impl Groups {
    /// `stand_in` is the cost of an M cell.
    pub(super) fn new(
        table: &Table,
        side: Side,
        size: usize,
        stand_in: i64,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let (count, across) = (table.matrix.size()[side], table.matrix.size()[side.other()]);
        if size == 1 {
            return Ok(Groups {
                lines: (0..count).collect(),
                size,
            });
        }
        let mut random = Random::new(0, 0);
        let landmarks: [usize; LANDMARKS] =
            from_fn(|at| (at * across + random.below(across)) / LANDMARKS);
        let mut profiles = Vec::with_capacity(count);
        for line in table.matrix.size().lines_of(side) {
            if line.index % LINES_PER_REPORT == 0 {
                progress.advance(1)?;
            }
            let costs: Profile =
                from_fn(|at| table.cost(line.cell(landmarks[at])).unwrap_or(stand_in));
            // A constant added to a line changes no plan.
            let mean: i64 = costs.iter().map(|cost| cost / LANDMARKS as i64).sum();
            profiles.push(costs.map(|cost| cost - mean));
        }
        let mut keyed: Vec<(i64, usize)> = (0..count).map(|line| (0, line)).collect();
        halve(&mut keyed, &profiles, size, progress)?;
        Ok(Groups {
            lines: keyed.into_iter().map(|(_, line)| line).collect(),
            size,
        })
    }

    pub(super) fn members(&self, group: usize) -> &[usize] {
        &self.lines[group * self.size..self.lines.len().min((group + 1) * self.size)]
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &[usize]> {
        self.lines.chunks(self.size)
    }

    /// Whether neighbours are much more alike than strangers, in cells that their profiles did not see.
    pub(super) fn are_alike(&self, table: &Table, side: Side) -> bool {
        let (count, across) = (self.lines.len(), table.matrix.size()[side.other()]);
        let mut random = Random::new(0, 1);
        let trial = |_| {
            let (at, from, to) = (
                random.below(count - self.size),
                random.below(across),
                random.below(across),
            );
            let slope = |at: usize| {
                let line = Line::new(side, self.lines[at]);
                Some(table.cost(line.cell(to))?.wide() - table.cost(line.cell(from))?.wide())
            };
            let (own, neighbour, stranger) = (
                slope(at)?,
                slope(at + self.size)?,
                slope(random.below(count))?,
            );
            Some(2 * (own - neighbour).abs() < (own - stranger).abs())
        };
        // Trials that meet an M cell do not count. Among random costs, under three in ten come out closer.
        let trials = (0..4 * LIKENESS_TRIALS)
            .filter_map(trial)
            .take(LIKENESS_TRIALS);
        20 * trials.filter(|&is_closer| is_closer).count() > 9 * LIKENESS_TRIALS
    }
}

/// Orders `lines`, each with room for a key, so that every `size` of them in a row are alike, and in order.
fn halve(
    lines: &mut [(i64, usize)],
    profiles: &[Profile],
    size: usize,
    progress: &Progress,
) -> Result<(), Cancelled> {
    if lines.len() >= LINES_PER_REPORT {
        progress.advance(1)?;
    }
    let (mut low, mut high) = ([i64::MAX; LANDMARKS], [i64::MIN; LANDMARKS]);
    for &(_, line) in lines.iter().step_by(lines.len().div_ceil(SPREAD_SAMPLE)) {
        low = from_fn(|at| low[at].min(profiles[line][at]));
        high = from_fn(|at| high[at].max(profiles[line][at]));
    }
    let widest = (0..LANDMARKS)
        .max_by_key(|&at| high[at].abs_diff(low[at]))
        .unwrap_or(0);
    lines
        .iter_mut()
        .for_each(|(key, line)| *key = profiles[*line][widest]);
    if lines.len() <= size {
        lines.sort_unstable();
        return Ok(());
    }
    let middle = lines.len().div_ceil(size) / 2 * size;
    lines.select_nth_unstable_by_key(middle, |&(key, _)| key);
    let (lower, upper) = lines.split_at_mut(middle);
    halve(lower, profiles, size, progress)?;
    halve(upper, profiles, size, progress)
}
