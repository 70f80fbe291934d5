//! The check of an answer against its own prices.
//!
//! Take a plan that meets every supply and demand within the limits. If no cell with room has a negative `c - u - v`,
//! and no cell above its minimum a positive one, then every change of the plan adds to its total. So these conditions
//! prove the plan optimal, whoever found it, and this file needs no code of any solver.

use itertools::Either;

use crate::model::{Amount, Cell, Line, Optimum, Routes, Side, Sides, Tableau, Value};

/// Only the engine solves a larger table, and its last pass serves as the pass over the costs. Reading those again,
/// one by one, can take longer than solving.
const MOST_CELLS_READ_AGAIN: usize = 250_000;

/// Why an answer is not proved. It is a fault of the program and never of the problem, so it is not translated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Flaw {
    #[error("{0:?} ships less than nothing")]
    NegativeAmount(Cell),
    #[error("{0:?} does not add up to its amount")]
    WrongSum(Line),
    #[error("{0:?} could ship less, and its index does not agree")]
    NotComplementary(Cell),
    #[error("{0:?} has a negative index")]
    NegativeIndex(Cell),
    #[error("{0:?} is past its limit")]
    PastLimit(Cell),
    #[error("the cut lacks nothing")]
    NoShortfall,
}

/// Whether the prices prove the plan optimal.
pub(crate) fn check(tableau: &Tableau, optimum: &Optimum) -> Result<(), Flaw> {
    if is_proved_by_cut(tableau, optimum) {
        return Ok(());
    }
    check_plan(tableau, optimum)?;
    check_indices(tableau, optimum)
}

/// Stops the program unless an answer that is about to be shown passes its check.
pub(crate) fn certify(tableau: &Tableau, optimum: &Optimum) {
    if is_list(tableau) || tableau.size().area() <= MOST_CELLS_READ_AGAIN {
        stop_on_flaw(check(tableau, optimum));
    } else {
        certify_plan(tableau, optimum);
    }
}

/// As [`certify`], where the engine's last pass has just found no negative index.
pub(super) fn certify_plan(tableau: &Tableau, optimum: &Optimum) {
    stop_on_flaw(check_plan(tableau, optimum));
}

fn is_list(tableau: &Tableau) -> bool {
    matches!(tableau.problem().routes, Routes::List(_))
}

/// That a list of routes has no plan is shown by a cut, which [`certify_shortfall`] checks, and not by prices.
fn is_proved_by_cut(tableau: &Tableau, optimum: &Optimum) -> bool {
    is_list(tableau) && tableau.total(&optimum.plan).holds_m()
}

/// Stops the program unless the lines `inside` have goods that they cannot get rid of (`Side::Row`), or cannot get.
pub(super) fn certify_shortfall(tableau: &Tableau, side: Side, inside: &Sides<Vec<bool>>) {
    if shortfall(tableau, side, inside).unwrap_or(0) <= 0 {
        stop_on_flaw(Err(Flaw::NoShortfall));
    }
}

/// `None` if a route without a capacity crosses the edge in the direction that helps.
fn shortfall(tableau: &Tableau, side: Side, inside: &Sides<Vec<bool>>) -> Option<Amount> {
    let mut shortfall = 0;
    for line in tableau.size().lines().filter(|&line| inside[line]) {
        let amount = tableau.amounts()[line];
        shortfall += if line.side == side { amount } else { -amount };
    }
    for (cell, _) in (0..tableau.size().rows).flat_map(|row| tableau.allowed_in(row)) {
        match (inside[cell.line(side)], inside[cell.line(side.other())]) {
            (true, false) => shortfall -= tableau.limits(cell).capacity?,
            (false, true) => shortfall += tableau.limits(cell).minimum,
            _ => {}
        }
    }
    Some(shortfall)
}

#[expect(clippy::panic, reason = "no answer is better than a wrong one")]
fn stop_on_flaw(outcome: Result<(), Flaw>) {
    if let Err(flaw) = outcome {
        panic!("the answer failed its check, which is a bug in cartage: {flaw}");
    }
}

/// The plan is feasible, and complementary to the prices.
fn check_plan(tableau: &Tableau, optimum: &Optimum) -> Result<(), Flaw> {
    let mut left = tableau.amounts().clone();
    for (cell, amount) in optimum.plan.iter() {
        if amount < 0 {
            return Err(Flaw::NegativeAmount(cell));
        }
        let limits = tableau.limits(cell);
        let index = index(tableau.cost(cell), cell, optimum);
        if limits.can_shrink(amount)
            && (index > Value::ZERO || (index < Value::ZERO && limits.has_room(amount)))
        {
            return Err(Flaw::NotComplementary(cell));
        }
        left.rows[cell.row] -= amount;
        left.cols[cell.col] -= amount;
    }
    for (cell, limits) in tableau.limited_cells() {
        if limits.clamp(optimum.plan.amount(cell)) != optimum.plan.amount(cell) {
            return Err(Flaw::PastLimit(cell));
        }
    }
    match tableau.size().lines().find(|&line| left[line] != 0) {
        Some(line) => Err(Flaw::WrongSum(line)),
        None => Ok(()),
    }
}

/// No cell with room has a negative index.
///
/// In a matrix M cells count too: that is what proves that a plan which ships on one has no better rival.
fn check_indices(tableau: &Tableau, optimum: &Optimum) -> Result<(), Flaw> {
    for row in tableau.size().lines_of(Side::Row) {
        let cells = if is_list(tableau) {
            Either::Left(tableau.allowed_in(row.index))
        } else {
            Either::Right(
                tableau
                    .size()
                    .cells_of(row)
                    .map(|cell| (cell, tableau.cost(cell))),
            )
        };
        for (cell, cost) in cells {
            if index(cost, cell, optimum) < Value::ZERO
                && tableau.limits(cell).has_room(optimum.plan.amount(cell))
            {
                return Err(Flaw::NegativeIndex(cell));
            }
        }
    }
    Ok(())
}

fn index(cost: Value, cell: Cell, optimum: &Optimum) -> Value {
    cost - optimum.prices.rows[cell.row] - optimum.prices.cols[cell.col]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Amount, Sides};
    use crate::testing::tableau;

    const CROSSED: &str = "supply = [5, 5]\ndemand = [5, 5]\ncosts = [[4, 1], [2, 6]]";

    /// `amounts` goes row by row.
    fn answer<const COLS: usize>(
        amounts: [[Amount; COLS]; 2],
        u: [i128; 2],
        v: [i128; COLS],
    ) -> Optimum {
        let size = Sides {
            rows: 2,
            cols: COLS,
        };
        Optimum {
            plan: size.cells().zip(amounts.concat()).collect(),
            prices: Sides {
                rows: u.map(|price| Value::new(0, price)).to_vec(),
                cols: v.map(|price| Value::new(0, price)).to_vec(),
            },
        }
    }

    fn flaw(problem: &str, optimum: &Optimum) -> Option<Flaw> {
        check(&tableau(problem), optimum).err()
    }

    #[test]
    fn the_optimum_passes_even_with_empty_cells_listed() {
        assert_eq!(
            flaw(CROSSED, &answer([[0, 5], [5, 0]], [0, 0], [2, 1])),
            None
        );
    }

    #[test]
    fn a_plan_that_misses_a_supply_or_a_demand_is_rejected() {
        let short = answer([[0, 5], [4, 0]], [0, 0], [2, 1]);
        assert_eq!(flaw(CROSSED, &short), Some(Flaw::WrongSum(Line::row(1))));
        let one_sided = answer([[5, 0], [5, 0]], [2, 0], [2, -1]);
        assert_eq!(
            flaw(CROSSED, &one_sided),
            Some(Flaw::WrongSum(Line::col(0)))
        );
    }

    #[test]
    fn a_negative_amount_is_rejected_although_the_lines_add_up() {
        let overshot = answer([[-1, 6], [6, -1]], [0, 0], [2, 1]);
        assert_eq!(
            flaw(CROSSED, &overshot),
            Some(Flaw::NegativeAmount(Cell::new(0, 0)))
        );
    }

    #[test]
    fn a_dear_plan_is_rejected_with_the_best_prices_and_with_its_own() {
        let dear = [[5, 0], [0, 5]];
        assert_eq!(
            flaw(CROSSED, &answer(dear, [0, 0], [2, 1])),
            Some(Flaw::NotComplementary(Cell::new(0, 0)))
        );
        assert_eq!(
            flaw(CROSSED, &answer(dear, [0, 5], [4, 1])),
            Some(Flaw::NegativeIndex(Cell::new(1, 0)))
        );
    }

    #[test]
    fn the_least_profit_is_no_answer_to_the_greatest() {
        let profits = format!("objective = 'max'\n{CROSSED}");
        assert_eq!(
            flaw(&profits, &answer([[0, 5], [5, 0]], [0, 0], [-2, -1])),
            Some(Flaw::NegativeIndex(Cell::new(0, 0)))
        );
    }

    #[test]
    fn the_cells_of_the_dummy_count() {
        let surplus = "supply = [5, 5]\ndemand = [5]\ncosts = [[4], [2]]";
        assert_eq!(
            flaw(surplus, &answer([[5, 0], [0, 5]], [2, 0], [2, 0])),
            Some(Flaw::NegativeIndex(Cell::new(0, 1)))
        );
    }

    #[test]
    fn a_false_claim_that_no_plan_exists_is_rejected() {
        let forbidden = "supply = [5, 5]\ndemand = [5, 5]\ncosts = [['M', 1], [2, 6]]";
        let mut claim = answer([[5, 0], [0, 5]], [0, 5], [0, 1]);
        claim.prices.cols[0] = Value::M;
        assert_eq!(
            flaw(forbidden, &claim),
            Some(Flaw::NegativeIndex(Cell::new(1, 0)))
        );
    }

    #[test]
    #[should_panic(expected = "the answer failed its check")]
    fn a_flaw_stops_the_program() {
        certify(&tableau(CROSSED), &answer([[5, 0], [0, 5]], [0, 5], [4, 1]));
    }
}
