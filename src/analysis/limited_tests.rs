//! As `tests.rs`, for problems with limits, partial shipping and times. The judge is the solver of `testing::limited`.

use super::*;
use crate::engine;
use crate::model::{Amount, Cell, Optimum, Ship, Side, Sides, Tableau, Total};
use crate::testing::limited::{LimitedCase, limited_cases};
use crate::testing::tableau;

fn solved(case: &LimitedCase) -> Solved {
    let tableau = tableau(&case.toml());
    Solved::tidied(tableau.clone(), engine::solve(&tableau))
}

/// Counts the plans that cost `best`, of all that fill `cells` within their limits.
fn count_optima(
    tableau: &Tableau,
    cells: &[Cell],
    left: &mut Sides<Vec<Amount>>,
    best: Total,
) -> usize {
    let Some((&cell, rest)) = cells.split_first() else {
        let adds_up = tableau.size().lines().all(|line| left[line] == 0);
        return usize::from(adds_up && best == Total::ZERO);
    };
    let limits = tableau.limits(cell);
    let mut count = 0;
    for amount in 0..=left.rows[cell.row].min(left.cols[cell.col]) {
        let mut lines = cell.lines().into_iter();
        let leaves_a_gap =
            lines.any(|line| amount < left[line] && !rest.iter().any(|later| later.lies_on(line)));
        if leaves_a_gap || limits.clamp(amount) != amount {
            continue;
        }
        left.rows[cell.row] -= amount;
        left.cols[cell.col] -= amount;
        count += count_optima(tableau, rest, left, best - tableau.cost(cell).times(amount));
        left.rows[cell.row] += amount;
        left.cols[cell.col] += amount;
    }
    count
}

#[test]
fn unique_agrees_with_trying_every_plan() {
    let mut seen = [0; 2];
    for case in limited_cases(21, 2500, 3) {
        let solved = solved(&case);
        let tableau = &solved.tableau;
        let allowed = (0..tableau.size().rows).flat_map(|row| tableau.allowed_in(row));
        let cells: Vec<Cell> = allowed.map(|(cell, _)| cell).collect();
        let Some(best) = solved.best().filter(|_| cells.len() <= 14) else {
            continue;
        };
        let several = count_optima(tableau, &cells, &mut tableau.amounts().clone(), best) > 1;
        assert_eq!(solved.free_loop().is_some(), several, "{}", case.toml());
        seen[usize::from(several)] += 1;
    }
    assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
}

#[test]
fn another_plan_differs_and_is_proved_by_the_same_prices() {
    let mut others = 0;
    for case in limited_cases(22, 2000, 5) {
        let solved = solved(&case);
        let Some(plan) = solved.another_plan() else {
            continue;
        };
        assert_ne!(plan, solved.optimum.plan, "{}", case.toml());
        assert_eq!(solved.tableau.total(&plan), solved.total, "{}", case.toml());
        let other = Optimum {
            plan,
            ..solved.optimum
        };
        assert_eq!(
            engine::check(&solved.tableau, &other),
            Ok(()),
            "{}",
            case.toml()
        );
        others += 1;
    }
    assert!(others > 200, "{others}");
}

/// Walks from what the proof says is stuck, along every way that it does not name. That must end at its partners.
fn assert_sound(tableau: &Tableau, proof: &Proof, text: &str) {
    let problem = tableau.problem();
    let side = proof.side;
    let places = |lines: &[_]| -> Vec<_> {
        lines
            .iter()
            .map(|&line| tableau.place_of(line).unwrap())
            .collect()
    };
    let stuck = places(&proof.stuck);
    let partners = places(&proof.partners);
    let mut need: Amount = stuck.iter().map(|&place| problem.amount(place)).sum();
    need += proof
        .minimums
        .iter()
        .map(|&cell| tableau.limits(cell).minimum)
        .sum::<Amount>();
    need -= proof
        .to_deliver
        .map_or(0, |amount| problem.total_amount(side) - amount);
    let mut have: Amount = partners.iter().map(|&place| problem.amount(place)).sum();
    have += proof
        .capacities
        .iter()
        .map(|&cell| tableau.limits(cell).capacity.unwrap())
        .sum::<Amount>();
    have += proof
        .throughputs
        .iter()
        .map(|depot| problem.throughput(depot.index).unwrap())
        .sum::<Amount>();
    assert!(
        need > have && (need, have) == (proof.need, proof.have),
        "{proof:?}\n{text}"
    );

    let all_is_served =
        problem.ship == Ship::All && problem.total_amount(side) == problem.all_that_ships();
    for &place in &stuck {
        let is_bound = all_is_served || problem.slack_cost(place).is_none();
        assert!(is_bound || proof.to_deliver.is_some(), "{proof:?}\n{text}");
    }

    // A place's own supply and demand are both at its row, if it has one: past its throughput.
    let home =
        |place: crate::model::Line| place.side.pick(None, problem.twin(place)).unwrap_or(place);
    let mut waiting: Vec<_> = stuck.iter().map(|&place| home(place)).collect();
    waiting.extend(
        proof
            .minimums
            .iter()
            .map(|&cell| problem.ends(cell).line(side.other())),
    );
    let mut reached = Vec::new();
    while let Some(line) = waiting.pop() {
        if reached.contains(&line) {
            continue;
        }
        reached.push(line);
        for route in problem.routes.iter() {
            let ends = problem.ends(route.cell);
            let is_usable = tableau.is_route(route.cell) && !tableau.cost(route.cell).holds_m();
            if is_usable
                && ends.lies_on(line)
                && line.side == side
                && !proof.capacities.contains(&route.cell)
            {
                waiting.push(ends.line(side.other()));
            }
        }
        if let Some(twin) = problem.twin(line).filter(|_| line.side != side) {
            let depot = side.pick(line, twin);
            waiting.extend((!proof.throughputs.contains(&depot)).then_some(twin));
        }
    }
    for place in problem.size().lines_of(side.other()) {
        let is_partner = problem.amount(place) > 0 && reached.contains(&home(place));
        assert!(
            !is_partner || partners.contains(&place),
            "{proof:?}\n{text}"
        );
    }
}

#[test]
fn every_proof_adds_up_and_leaves_no_way_out() {
    let mut seen = [0; 6];
    for case in limited_cases(23, 6000, 4) {
        let solved = solved(&case);
        let text = case.toml();
        let longest = solved.longest();
        let proof = match &solved.verdict {
            Verdict::NoPlan(proof) => proof,
            Verdict::Optimal {
                no_faster: Some(NoFaster::Proof(proof)),
                ..
            } => proof,
            Verdict::Optimal {
                no_faster: Some(NoFaster::Minimum(cell)),
                ..
            } => {
                assert!(solved.tableau.limits(*cell).minimum > 0, "{text}");
                assert_eq!(
                    solved.tableau.problem().routes.cost(*cell),
                    longest,
                    "{text}"
                );
                continue;
            }
            Verdict::Optimal {
                no_faster: None, ..
            } => {
                assert_eq!(longest.unwrap_or(0), 0, "{text}");
                continue;
            }
        };
        assert_sound(
            &solved.tableau.within(longest.map(|time| time - 1)),
            proof,
            &text,
        );
        let features = [
            !proof.minimums.is_empty(),
            !proof.capacities.is_empty(),
            !proof.throughputs.is_empty(),
            proof.to_deliver.is_some(),
            proof.side == Side::Row,
            longest.is_some(),
        ];
        for (count, has) in seen.iter_mut().zip(features) {
            *count += usize::from(has);
        }
    }
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn what_is_said_to_be_deliverable_is_what_most_delivers() {
    let mut seen = 0;
    for case in
        limited_cases(24, 2000, 4).filter(|case| case.ship == "all" && case.answer().is_none())
    {
        let most = solved(&LimitedCase {
            ship: "most",
            ..case.clone()
        });
        let unmet: Amount = most.slack(Side::Col).iter().sum();
        let delivered = most
            .best()
            .map(|_| most.tableau.problem().total_amount(Side::Col) - unmet);
        assert_eq!(solved(&case).deliverable, delivered, "{}", case.toml());
        seen += usize::from(delivered.is_some());
    }
    assert!(seen > 100, "{seen}");
}

#[test]
fn shipping_less_is_advised_exactly_where_paying_does_better() {
    let mut advised = 0;
    for case in limited_cases(25, 2000, 4).filter(|case| case.objective != "time") {
        let Verdict::Optimal { ship_less, .. } = solved(&case).verdict else {
            continue;
        };
        let paying = LimitedCase {
            ship: "paying",
            ..case.clone()
        };
        assert_eq!(
            ship_less.is_some(),
            paying.answer() != case.answer(),
            "{}",
            case.toml()
        );
        advised += usize::from(ship_less.is_some());
    }
    assert!(advised > 100, "{advised}");
}
