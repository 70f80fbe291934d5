//! A pivot: one step of the u-v method, and of the stepping-stone method.

use crate::base::random::scramble;
use crate::model::{Amount, Cell, Corner, LeavingTies, Loop, Plan, Regret, Sign, Total, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pivot {
    /// The loop, from the entering cell. That is a - corner if it was full.
    pub corners: Loop,
    /// The amount on each corner before the pivot.
    pub(super) amounts: Vec<Amount>,
    /// The amount at which each corner stops the loop, if there is one.
    pub(super) stops: Vec<Option<Amount>>,
    /// The entering cell's improvement index.
    pub index: Value,
    pub theta: Amount,
    /// It may be the entering cell itself, which then goes from one of its limits to the other.
    pub leave: Cell,
    /// The cells that `rule` lets enter: its own pick, then the others in index order.
    pub candidates: Vec<Cell>,
    pub rule: EnteringRule,
}

/// Which negative index enters. That of a full cell counts with the other sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EnteringRule {
    MostNegative,
    /// The first in index order. It cannot cycle.
    Bland,
}

impl Pivot {
    pub(crate) fn under(self, rule: EnteringRule) -> Pivot {
        Pivot { rule, ..self }
    }

    pub(crate) fn enter(&self) -> Cell {
        self.corners.cells()[0]
    }

    /// Each corner with its amount before the pivot.
    pub(crate) fn before(&self) -> impl Iterator<Item = (Corner, Amount)> {
        self.corners.corners().zip(self.amounts.iter().copied())
    }

    /// Whether the entering cell ships more, or less.
    pub(crate) fn way_in(&self) -> Sign {
        self.corners.sign_of(self.enter()).unwrap_or(Sign::Plus)
    }

    /// What `cell` ships after the pivot, if it is a corner.
    pub(crate) fn after(&self, cell: Cell) -> Option<Amount> {
        let (corner, amount) = self.before().find(|(corner, _)| corner.cell == cell)?;
        Some(amount + corner.sign.times(self.theta))
    }

    /// The corners that set a limit to θ.
    pub(crate) fn brakes(&self) -> impl Iterator<Item = Brake> {
        self.before()
            .zip(&self.stops)
            .filter_map(|((corner, amount), &stop)| {
                Some(Brake {
                    corner,
                    amount,
                    stop: stop?,
                })
            })
    }

    /// The corners that reach their limit, in index order. One leaves; the others stay basic.
    pub(crate) fn stopping(&self) -> Vec<Cell> {
        let stopping = self.brakes().filter(|brake| brake.play() == self.theta);
        let mut cells: Vec<Cell> = stopping.map(|brake| brake.corner.cell).collect();
        cells.sort_unstable();
        cells
    }

    /// What each unit that moves adds to the figures that the method minimises: negative where it saves.
    pub(crate) fn rate(&self) -> Value {
        self.way_in().times(self.index)
    }

    /// What the pivot adds to the problem's own total. `regret` is present where the method works on regrets.
    pub(crate) fn change(&self, regret: Option<Regret>) -> Total {
        let rate = regret.map_or(self.rate(), |regret| regret.difference(self.rate()));
        rate.times(self.theta)
    }

    pub(crate) fn apply(&self, plan: &mut Plan) {
        for (corner, amount) in self.before() {
            plan.set(corner.cell, amount + corner.sign.times(self.theta));
        }
        plan.hold(self.leave, plan.amount(self.leave));
    }

    pub(crate) fn revert(&self, plan: &mut Plan) {
        for (corner, amount) in self.before() {
            plan.set(corner.cell, amount);
        }
        plan.hold(self.enter(), self.amounts[0]);
    }
}

/// A corner that goes from `amount` towards `stop`, and no further.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Brake {
    pub corner: Corner,
    pub amount: Amount,
    pub stop: Amount,
}

impl Brake {
    /// The most that it lets move.
    pub(crate) fn play(self) -> Amount {
        (self.stop - self.amount).abs()
    }
}

impl EnteringRule {
    /// Bland's rule only ends a cycle if it chooses the leaving cell too.
    pub(crate) fn leaving_ties(self, convention: LeavingTies) -> LeavingTies {
        match self {
            EnteringRule::MostNegative => convention,
            EnteringRule::Bland => LeavingTies::First,
        }
    }

    /// The rule for the next pivot: Bland's from the moment that a basis comes back, until something moves.
    pub(crate) fn after<'a>(latest_first: impl Iterator<Item = &'a Pivot>) -> EnteringRule {
        // The fingerprints of the cells that entered and left cancel out where an earlier basis equals this one.
        // A false match would only switch Bland's rule on early, which is safe.
        let mut difference = 0;
        for pivot in latest_first.take_while(|pivot| pivot.theta == 0) {
            difference ^= fingerprint(pivot.enter()) ^ fingerprint(pivot.leave);
            if difference == 0 || pivot.rule == EnteringRule::Bland {
                return EnteringRule::Bland;
            }
        }
        EnteringRule::MostNegative
    }
}

fn fingerprint(cell: Cell) -> u64 {
    scramble(((cell.row as u64) << 32) + cell.col as u64 + 1)
}

#[cfg(test)]
mod tests {
    use super::EnteringRule::{Bland, MostNegative};
    use super::*;

    fn swap(enter: usize, leave: usize, theta: Amount, rule: EnteringRule) -> Pivot {
        Pivot {
            corners: Loop::new(vec![Cell::new(0, enter)]),
            amounts: vec![0],
            stops: vec![None],
            index: Value::ZERO,
            theta,
            leave: Cell::new(0, leave),
            candidates: Vec::new(),
            rule,
        }
    }

    #[test]
    fn blands_rule_holds_from_a_repeated_basis_until_something_moves() {
        let mut pivots = Vec::new();
        for (pivot, next_rule) in [
            (swap(9, 8, 0, MostNegative), MostNegative),
            (swap(1, 0, 0, MostNegative), MostNegative),
            (swap(2, 1, 0, MostNegative), MostNegative),
            (swap(0, 2, 0, MostNegative), Bland),
            (swap(5, 4, 0, Bland), Bland),
            (swap(6, 5, 3, Bland), MostNegative),
            (swap(5, 6, 0, MostNegative), MostNegative),
        ] {
            pivots.push(pivot);
            let rule = EnteringRule::after(pivots.iter().rev());
            assert_eq!(rule, next_rule, "after pivot {}", pivots.len());
        }
    }
}
