//! Each claim about a solved problem is checked by solving again, or by trying every plan.

use std::sync::Arc;

use super::*;
use crate::base::progress::Progress;
use crate::engine;
use crate::improve::Improver;
use crate::model::{
    Amount, Cell, CostCells, CostMatrix, Line, Plan, Problem, Routes, Side, Sides, Tableau, Total,
    Value,
};
use crate::start::StartRule;
use crate::stepper::Method;
use crate::testing::{assert_proves, example_text, random_problems, tableau, timeline};

/// The engine's answer, and those that the screen shows after a pivoting and a primal-dual method.
fn solutions(tableau: &Arc<Tableau>) -> [Solved; 3] {
    let stepped = |improve| {
        let mut timeline = timeline(
            tableau,
            Method {
                improve,
                ..StartRule::Northwest.into()
            },
        );
        timeline.seek(usize::MAX);
        Solved::new(
            tableau.clone(),
            timeline.ending().cloned().unwrap().unwrap(),
        )
    };
    [
        Solved::tidied(tableau.clone(), engine::solve(tableau)),
        stepped(Improver::Uv),
        stepped(Improver::MarketAreas),
    ]
}

fn best_total(problem: Problem) -> Option<Total> {
    let tableau = engine::tableau_of(problem);
    Some(tableau.total(&engine::solve(&tableau).plan)).filter(|total| !total.holds_m())
}

/// Whether `solved`'s plan is still optimal once `cell` costs `cost`, in the minimising sense.
fn stays_optimal(solved: &Solved, cell: Cell, cost: Value) -> bool {
    let mut problem = solved.tableau.problem().clone();
    let written = if solved.tableau.maximises() {
        -cost.rest()
    } else {
        cost.rest()
    } as i64;
    let mut cells = CostCells::with_capacity(0);
    problem.size().cells().for_each(|at| {
        cells.push(if at == cell {
            Some(written)
        } else {
            problem.routes.cost(at)
        })
    });
    problem.routes = Routes::Matrix(CostMatrix::new(problem.size(), cells));
    // Goods may pass through a place in any amount, so a cycle that gains must show.
    let changed = engine::tableau_of(problem).with_spare_buffer(7);
    changed.total(&solved.optimum.plan) == changed.total(&engine::solve(&changed).plan)
}

#[test]
fn a_plan_is_optimal_at_each_end_of_a_range_and_not_just_past_it() {
    let (step, far, mut ends) = (Value::new(0, 1), Value::new(0, 100_000), 0);
    for text in random_problems(11, 300, 4) {
        for solved in solutions(&tableau(&text))
            .iter()
            .filter(|solved| solved.best().is_some())
        {
            let sensitivity = Sensitivity::new(solved, &Progress::default()).unwrap();
            for cell in solved.tableau.problem().size().cells() {
                let cost = solved.tableau.cost(cell);
                let Some(CostRange { low, high }) = sensitivity.range(cell) else {
                    assert!(
                        cost.holds_m() || !solved.tableau.is_route(cell),
                        "{cell:?}\n{text}"
                    );
                    continue;
                };
                for (end, past, open) in [(low, -step, -far), (high, step, far)] {
                    assert!(
                        stays_optimal(solved, cell, end.unwrap_or(open)),
                        "{cell:?} {end:?}\n{text}"
                    );
                    if let Some(end) = end {
                        assert!(
                            !stays_optimal(solved, cell, end + past),
                            "{cell:?} {end:?}\n{text}"
                        );
                        ends += 1;
                    }
                }
            }
        }
    }
    assert!(ends > 2000, "{ends}");
}

#[test]
fn marginal_values_are_what_solving_again_gives() {
    let mut routes = 0;
    for text in random_problems(12, 400, 4) {
        let tableau = tableau(&text);
        let problem = tableau.problem();
        for solved in solutions(&tableau)
            .iter()
            .filter(|solved| solved.best().is_some())
        {
            let sensitivity = Sensitivity::new(solved, &Progress::default()).unwrap();
            let raised = |lines: &[Line]| {
                let mut more = problem.clone();
                lines.iter().for_each(|line| {
                    more.lines[line.side].amounts[line.index] += problem.one_unit().unwrap()
                });
                best_total(more).map(|total| total - solved.total)
            };
            for line in problem.size().lines() {
                assert_eq!(
                    sensitivity.marginal(line),
                    raised(&[line]),
                    "{line:?}\n{text}"
                );
            }
            for cell in problem
                .size()
                .cells()
                .filter(|&cell| sensitivity.knows_both_ends() && tableau.is_route(cell))
            {
                assert_eq!(
                    sensitivity.both_ends(cell),
                    raised(&cell.lines()),
                    "{cell:?}\n{text}"
                );
                routes += 1;
            }
        }
    }
    assert!(routes > 1000, "{routes}");
}

/// The total of every plan in whole lots that avoids M.
fn every_total(tableau: &Tableau, lot: Amount) -> Vec<Total> {
    fn fill(
        tableau: &Tableau,
        cells: &[Cell],
        left: &mut Sides<Vec<Amount>>,
        lot: Amount,
    ) -> Vec<Total> {
        let Some((&cell, rest)) = cells.split_first() else {
            return vec![Total::ZERO];
        };
        let most = if tableau.cost(cell).holds_m() {
            0
        } else {
            left.rows[cell.row].min(left.cols[cell.col])
        };
        let ends_row = cell.col + 1 == tableau.size().cols;
        let least = if ends_row { left.rows[cell.row] } else { 0 };
        let mut totals = Vec::new();
        for amount in (least..=most).step_by(lot as usize) {
            cell.lines()
                .into_iter()
                .for_each(|line| left[line] -= amount);
            let cost = tableau.cost(cell).times(amount);
            totals.extend(
                fill(tableau, rest, left, lot)
                    .into_iter()
                    .map(|total| total + cost),
            );
            cell.lines()
                .into_iter()
                .for_each(|line| left[line] += amount);
        }
        totals
    }
    fill(
        tableau,
        &tableau.size().cells().collect::<Vec<_>>(),
        &mut tableau.amounts().clone(),
        lot,
    )
}

#[test]
fn the_verdict_agrees_with_trying_every_plan() {
    let mut seen = [0; 3];
    for text in random_problems(13, 700, 3) {
        let tableau = tableau(&text);
        let totals = every_total(
            &tableau,
            if tableau.problem().amount_scale == 0 {
                1
            } else {
                5
            },
        );
        let best = totals.iter().min().copied();
        let optima = totals.iter().filter(|&&total| Some(total) == best).count();
        seen[optima.min(2)] += 1;
        for solved in solutions(&tableau) {
            assert_eq!(
                (solved.best(), solved.free_loop().is_some()),
                (best, optima > 1),
                "{text}"
            );
            if let Some(plan) = solved.another_plan() {
                let shipped = |plan: &Plan| plan.shipping().collect::<Vec<_>>();
                assert_ne!(shipped(&plan), shipped(&solved.optimum.plan), "{text}");
                assert_proves(
                    &tableau,
                    &crate::model::Optimum {
                        plan,
                        ..solved.optimum
                    },
                    &text,
                );
            }
        }
    }
    assert!(seen.iter().all(|&count| count > 40), "{seen:?}");
}

#[test]
fn the_places_that_prove_there_is_no_plan_fall_short_and_have_no_other_partner() {
    let mut proofs = 0;
    for text in random_problems(14, 1500, 5) {
        let tableau = tableau(&text);
        for solved in solutions(&tableau) {
            let Verdict::NoPlan(Proof {
                side,
                stuck,
                need,
                partners,
                have,
                ..
            }) = &solved.verdict
            else {
                continue;
            };
            let sum = |lines: &[Line]| {
                lines
                    .iter()
                    .map(|&line| tableau.own_amount(line))
                    .sum::<Amount>()
            };
            assert!(
                need > have && (*need, *have) == (sum(stuck), sum(partners)),
                "{text}"
            );
            assert!(
                stuck
                    .iter()
                    .chain(partners)
                    .all(|&line| tableau.place_of(line).is_some()),
                "{text}"
            );
            // Follow every allowed cell, and on through each depot.
            let (mut waiting, mut reached) = (stuck.clone(), Vec::new());
            while let Some(line) = waiting.pop() {
                for cell in tableau
                    .size()
                    .cells_of(line)
                    .filter(|&cell| !tableau.cost(cell).holds_m())
                {
                    let partner = cell.line(side.other());
                    if !reached.contains(&partner) {
                        reached.push(partner);
                        waiting.extend(tableau.problem().twin(partner));
                    }
                }
            }
            assert!(
                reached
                    .iter()
                    .all(|it| tableau.own_amount(*it) == 0 || partners.contains(it)),
                "{text}"
            );
            proofs += 1;
        }
    }
    assert!(proofs > 300, "{proofs}");
}

#[test]
fn shipping_less_is_advised_exactly_where_it_saves() {
    let mut advised = 0;
    for text in
        random_problems(15, 600, 4).filter(|text| text.contains("max") || text.contains("shortage"))
    {
        let tableau = tableau(&text);
        let (problem, [solved, ..]) = (tableau.problem(), solutions(&tableau));
        let Verdict::Optimal { ship_less, .. } = &solved.verdict else {
            continue;
        };
        // The source keeps the finest amount, and the destination goes without it.
        let saving = |cell: Cell| {
            let (mut less, mut penalty) = (problem.clone(), Value::ZERO);
            for line in cell.lines() {
                less.lines[line.side].amounts[line.index] =
                    Some(problem.amount(line) - 1).filter(|&it| it >= 0)?;
                penalty += Value::from_cost(Some(problem.slack_cost(line)?));
            }
            Some(solved.total - best_total(less)? - penalty.times(1))
        };
        let best = problem
            .size()
            .cells()
            .filter_map(saving)
            .max()
            .filter(|&most| most > Total::ZERO);
        assert_eq!(
            ship_less.as_ref().map(|advice| advice.saving.times(1)),
            best,
            "{text}"
        );
        advised += usize::from(best.is_some());
    }
    assert!(advised > 30, "{advised}");
}

#[test]
fn the_range_of_ties_holds_every_start_that_tab_can_reach() {
    fn reachable(mut timeline: crate::stepper::Timeline, totals: &mut Vec<Total>) {
        if timeline.taken() == timeline.solver().start_length() {
            return totals.push(timeline.here().total);
        }
        for _ in 0..timeline
            .clone()
            .cycle_tie(crate::stepper::TieScope::Any)
            .map_or(1, |tie| tie.count)
        {
            timeline.cycle_tie(crate::stepper::TieScope::Any);
            let mut onward = timeline.clone();
            onward.forward();
            reachable(onward, totals);
        }
    }
    let mut wide = 0;
    // The paths multiply, so only the smallest tables can be walked whole.
    for text in random_problems(16, 120, 3).filter(|text| tableau(text).size().area() <= 9) {
        let tableau = tableau(&text);
        for result in compare(&tableau, Default::default(), &Progress::default())
            .unwrap()
            .results
        {
            let mut totals = Vec::new();
            reachable(timeline(&tableau, result.rule), &mut totals);
            totals.sort_unstable();
            assert_eq!(
                result.tie_range,
                Some([totals[0], totals[totals.len() - 1]]),
                "{:?}\n{text}",
                result.rule
            );
            wide += usize::from(totals[0] < totals[totals.len() - 1]);
        }
    }
    assert!(wide > 30, "{wide}");
}

#[test]
fn an_exercise_meets_its_wish() {
    for (seed, start) in (0..).zip(StartRule::heuristics()) {
        let (pivots, degenerate, unbalanced, map) = (
            seed as usize % 3,
            seed % 2 == 0,
            seed % 5 < 2,
            seed % 4 == 1,
        );
        let size = Sides { rows: 3, cols: 4 };
        let wish = Wish {
            size,
            seed,
            start,
            conventions: Default::default(),
            pivots: Some(pivots),
            degenerate,
            unbalanced,
            map,
            capacities: seed % 3 == 1,
        };
        let tableau = Arc::new(engine::tableau_of(exercise(&wish).unwrap()));
        let mut timeline = timeline(&tableau, start);
        timeline.seek(timeline.solver().start_length());
        assert!(
            !degenerate || timeline.here().plan.iter().any(|(_, amount)| amount == 0),
            "{wish:?}"
        );
        timeline.seek(usize::MAX);
        assert_eq!(
            timeline.taken() - timeline.solver().start_length(),
            pivots,
            "{wish:?}"
        );
        assert_eq!(
            (
                tableau.dummies().count() == 1,
                tableau.problem().map.is_some()
            ),
            (unbalanced, map)
        );
        let solved = Solved::new(tableau.clone(), engine::solve(&tableau));
        assert_eq!(solved.free_loop(), None, "{wish:?}");
        let mut limited = tableau.limited_cells();
        let fills_a_route =
            limited.any(|(cell, limits)| !limits.has_room(solved.optimum.plan.amount(cell)));
        assert_eq!(
            (solved.best().is_some(), fills_a_route),
            (true, wish.capacities),
            "{wish:?}"
        );
    }
}

#[test]
fn the_example_with_no_plan_names_lyon_and_nice() {
    let tableau = tableau(example_text("no-plan"));
    let [
        Solved {
            verdict: Verdict::NoPlan(proof),
            ..
        },
        ..,
    ] = solutions(&tableau)
    else {
        panic!("a plan")
    };
    let names: Vec<_> = proof
        .stuck
        .iter()
        .map(|&line| tableau.problem().name(line))
        .collect();
    assert_eq!(
        (proof.side, names, proof.need, proof.have),
        (Side::Col, vec!["Lyon", "Nice"], 70, 55)
    );
}
