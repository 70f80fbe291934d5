//! Many exercises to one wish, no two alike.

use std::collections::HashSet;

use rayon::prelude::*;

use super::exercise::{Wish, exercise};
use crate::base::progress::Progress;
use crate::model::Problem;

pub(crate) const MAX_EXAM_EXERCISES: u16 = 1000;
/// A search that fails takes seconds, so only this many more may fail than succeed.
const SPARE_FAILURES: usize = 2;
/// After so many repeats in a row, the wish is taken to have nothing new to give.
const MOST_REPEATS: usize = 200;

/// `count` exercises, each with its own seed, from that of `wish` upwards. Fewer if the search finds no more.
///
/// A seed is passed over if it gives nothing, or the costs of an earlier exercise in any order.
pub(crate) fn exam(wish: &Wish, count: usize, progress: &Progress) -> Vec<(Wish, Problem)> {
    progress.begin(count as u64);
    let mut found = Vec::new();
    let mut costs_seen = HashSet::new();
    let mut failures = 0;
    let mut repeats = 0;
    for (wish, problem) in attempts(wish) {
        match problem {
            None => failures += 1,
            Some(problem) if costs_seen.insert(sorted_costs(&problem)) => {
                found.push((wish, problem));
                repeats = 0;
                let _ = progress.advance(1);
            }
            Some(_) => repeats += 1,
        }
        if found.len() == count || failures > found.len() + SPARE_FAILURES || repeats > MOST_REPEATS
        {
            break;
        }
    }
    found
}

/// What each seed gives, in order. The threads search a seed each, and their number changes no answer.
fn attempts(first: &Wish) -> impl Iterator<Item = (Wish, Option<Problem>)> {
    let threads = rayon::current_num_threads();
    (0..).step_by(threads).flat_map(move |start: usize| {
        let batch = (start..start + threads).into_par_iter().map(|offset| {
            let seed = first.seed.wrapping_add(offset as u64);
            let wish = Wish { seed, ..*first };
            (wish, exercise(&wish))
        });
        batch.collect::<Vec<_>>()
    })
}

fn sorted_costs(problem: &Problem) -> Vec<Option<i64>> {
    let cells = problem.size().cells();
    let mut costs: Vec<_> = cells.map(|cell| problem.routes.cost(cell)).collect();
    costs.sort_unstable();
    costs
}
