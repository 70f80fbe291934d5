//! Every answer is checked by its certificate, so no second solver is needed.

use super::*;
use crate::base::random::Random;
use crate::model::{Draft, DraftCosts, Figure, Forest};

#[test]
fn small_problems_are_proved() {
    for seed in 0..3000 {
        let mut random = Random::new(seed, 0);
        let size = Sides::from_fn(|_| 1 + random.below(6));
        let cost =
            |_| if random.below(4) == 0 { Figure::Forbidden } else { Figure::whole(random.within(-3..=5)) };
        let mut draft = Draft::new(size, DraftCosts::Figures(size.cells().map(cost).collect()));
        draft.amounts = Some(size.per_line(|_| Figure::whole(random.within(0..=3))));
        let tableau = Tableau::new(draft.build().unwrap().0);
        let (Optimum { plan, prices }, size) = (solve(&tableau), tableau.size());
        assert_eq!(&plan.line_sums(size), tableau.amounts());
        let mut forest = Forest::new(size);
        let index = |cell| prices.index_of(cell, tableau.cost(cell));
        assert!(plan.cells().all(|cell| forest.join(cell) && index(cell) == Value::ZERO));
        assert!(size.cells().all(|cell| index(cell) >= Value::ZERO));
        assert!(tableau.total(&plan).holds_m() || size.lines().all(|line| !prices[line].holds_m()));
    }
}
