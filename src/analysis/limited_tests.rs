//! As `tests.rs`, for problems with limits, partial shipping and times. The judge is the solver of `testing::limited`.

use super::*;
use crate::base::lang::Lang;
use crate::base::progress::Progress;
use crate::engine;
use crate::explain::{Narrator, Voice};
use crate::formats::toml;
use crate::model::{Amount, Cell, Line, Optimum, Plan, Ship, Side, Sides, Tableau, Total, Value};
use crate::start::StartRule;
use crate::testing::limited::{CasePlace, LimitedCase, limited_cases};
use crate::testing::{tableau, timeline};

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
    for case in limited_cases(22, 1400, 5) {
        let solved = solved(&case);
        let Some(plan) = solved.free_loop().and(solved.another_plan()) else {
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
    let home = |place: Line| place.side.pick(None, problem.twin(place)).unwrap_or(place);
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
    for case in limited_cases(23, 4000, 4) {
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

/// Each case that has ranges and marginal values.
fn analysed(seed: u64, count: u64) -> impl Iterator<Item = (LimitedCase, Solved, Sensitivity)> {
    limited_cases(seed, count, 4).filter_map(|case| {
        let solved = Some(solved(&case)).filter(Sensitivity::applies_to)?;
        let sensitivity = Sensitivity::new(&solved, &Progress::default()).unwrap();
        Some((case, solved, sensitivity))
    })
}

/// The cell of each of the case's routes.
fn route_cells(case: &LimitedCase, tableau: &Tableau) -> Vec<Cell> {
    let Some(rows) = case.matrix_rows else {
        return tableau.problem().network.clone().unwrap().routes;
    };
    case.routes
        .iter()
        .map(|route| Cell::new(route.from, route.to - rows))
        .collect()
}

/// The position in the case of the place behind `line`.
fn place_number(case: &LimitedCase, tableau: &Tableau, line: Line) -> usize {
    match case.matrix_rows {
        Some(rows) => line.index + line.side.pick(0, rows),
        None => tableau.problem().name(line)[1..].parse().unwrap(),
    }
}

/// What the other solver says that `changed` adds to the total of `solved`.
fn change(solved: &Solved, changed: &LimitedCase) -> Option<Total> {
    let cost = solved
        .tableau
        .problem()
        .objective
        .cost_of(changed.answer()?.total);
    Some(Value::from_cost(Some(cost)).times(1) - solved.total)
}

#[test]
fn a_plan_is_optimal_at_each_end_of_a_range_and_not_just_past_it() {
    let mut ends = 0;
    for (case, solved, sensitivity) in analysed(26, 900) {
        let tableau = &solved.tableau;
        for (position, cell) in route_cells(&case, tableau).into_iter().enumerate() {
            let stays_optimal = |cost: i128| {
                let mut changed = case.clone();
                changed.routes[position].cost = tableau.problem().objective.cost_of(cost) as i64;
                let rise = Value::new(0, cost) - tableau.cost(cell);
                // A cycle that gains without end cannot be read.
                toml::read(&changed.toml()).is_ok()
                    && change(&solved, &changed)
                        == Some(rise.times(solved.optimum.plan.amount(cell)))
            };
            let CostRange { low, high } = sensitivity.range(cell).unwrap();
            for (end, outward) in [(low, -1), (high, 1)] {
                let inside = end.map_or(200 * outward, Value::rest);
                assert!(stays_optimal(inside), "{cell:?} {end:?}\n{}", case.toml());
                assert!(
                    end.is_none() || !stays_optimal(inside + outward),
                    "{cell:?} {end:?}\n{}",
                    case.toml()
                );
                ends += usize::from(end.is_some());
            }
        }
    }
    assert!(ends > 1000, "{ends}");
}

fn raise(place: &mut CasePlace, side: Side) {
    let (amount, slack_cost) = match side {
        Side::Row => (&mut place.supply, &mut place.surplus_cost),
        Side::Col => (&mut place.demand, &mut place.shortage_cost),
    };
    if amount.is_none() {
        *slack_cost = Some(0);
    }
    *amount = Some(amount.unwrap_or(0) + 1);
}

#[test]
fn marginal_values_are_what_the_other_solver_gives() {
    let mut routes = 0;
    for (case, solved, sensitivity) in analysed(27, 1500) {
        let tableau = &solved.tableau;
        let raised = |lines: &[Line]| {
            let mut more = case.clone();
            for &line in lines {
                raise(
                    &mut more.places[place_number(&case, tableau, line)],
                    line.side,
                );
            }
            change(&solved, &more)
        };
        for line in tableau.problem().places().lines() {
            assert_eq!(
                sensitivity.marginal(line),
                raised(&[line]),
                "{line:?}\n{}",
                case.toml()
            );
        }
        if !sensitivity.knows_both_ends() {
            continue;
        }
        for cell in route_cells(&case, tableau) {
            let ends = tableau.problem().ends(cell).lines();
            assert_eq!(
                sensitivity.both_ends(cell),
                raised(&ends),
                "{cell:?}\n{}",
                case.toml()
            );
            routes += 1;
        }
    }
    assert!(routes > 100, "{routes}");
}

#[test]
fn every_limit_that_is_worth_raising_is_listed_with_its_worth() {
    let mut worth_raising = [0; 2];
    for (case, solved, sensitivity) in analysed(28, 2400) {
        let tableau = &solved.tableau;
        let mut wider_cases = Vec::new();
        for (position, cell) in route_cells(&case, tableau).into_iter().enumerate() {
            let mut wider = case.clone();
            if let Some(capacity) = &mut wider.routes[position].capacity {
                *capacity += 1;
                wider_cases.push((cell, wider));
            }
        }
        for &own in tableau.problem().depots() {
            if tableau.problem().throughput(own.col).is_some() {
                let mut wider = case.clone();
                let place = &mut wider.places[place_number(&case, tableau, own.line(Side::Col))];
                place.throughput = place.throughput.map(|most| most + 1);
                wider_cases.push((own, wider));
            }
        }
        for (cell, wider) in wider_cases {
            let listed = sensitivity.capacities().get(&cell).copied();
            let worth = change(&solved, &wider);
            assert_eq!(
                listed.unwrap_or(Some(Total::ZERO)),
                worth,
                "{cell:?}\n{}",
                case.toml()
            );
            worth_raising[usize::from(tableau.problem().is_depot(cell))] +=
                usize::from(worth != Some(Total::ZERO));
        }
    }
    assert!(
        worth_raising.iter().all(|&count| count > 30),
        "{worth_raising:?}"
    );
}

#[test]
fn half_a_unit_of_room_is_not_taken_for_a_whole_one() {
    let tableau = tableau(
        "supply = [4, 4]\ndemand = [4, 4]\ncosts = [[1, 5], [5, 1]]\ncapacity = [[2, inf], [inf, 2.5]]",
    );
    let solved = Solved::tidied(tableau.clone(), engine::solve(&tableau));
    let sensitivity = Sensitivity::new(&solved, &Progress::default()).unwrap();
    let worth = sensitivity.capacities()[&Cell::new(0, 0)].unwrap();
    assert_eq!(tableau.show_total(worth).to_string(), "-4");
}

#[test]
fn the_written_prices_prove_the_plan_on_the_routes_as_written() {
    for case in limited_cases(29, 600, 4) {
        let solved = solved(&case);
        let tableau = &solved.tableau;
        if solved.best().is_none() {
            continue;
        }
        let prices = solved.written_prices();
        for cell in route_cells(&case, tableau) {
            let index = prices.index_of(tableau.problem().ends(cell), tableau.cost(cell));
            let amount = solved.optimum.plan.amount(cell);
            let limits = tableau.limits(cell);
            assert!(
                index >= Value::ZERO || !limits.has_room(amount),
                "{}",
                case.toml()
            );
            assert!(
                index <= Value::ZERO || !limits.can_shrink(amount),
                "{}",
                case.toml()
            );
        }
    }
}

#[test]
fn a_plan_is_unique_unless_the_other_solver_can_move_a_route_for_free() {
    let mut seen = [0; 2];
    // Where the most is shipped, a route that is forced to move could change that amount.
    for case in limited_cases(30, 1500, 3).filter(|case| case.ship != "most") {
        let solved = solved(&case);
        let Some(answer) = case.answer() else {
            continue;
        };
        let cells = route_cells(&case, &solved.tableau);
        let on_routes = |plan: &Plan| Vec::from_iter(cells.iter().map(|&cell| plan.amount(cell)));
        let amounts = on_routes(&solved.optimum.plan);
        let mut can_move = false;
        for (position, route) in case.routes.iter().enumerate() {
            let amount = amounts[position] as i64;
            for (minimum, capacity) in [
                (amount + 1, route.capacity),
                (route.minimum, Some(amount - 1)),
            ] {
                let mut forced = case.clone();
                forced.routes[position].minimum = minimum;
                forced.routes[position].capacity = capacity;
                can_move |= capacity.is_none_or(|capacity| minimum <= capacity)
                    && forced.answer() == Some(answer);
            }
        }
        // Another plan may also differ only in whether a place serves itself.
        let moves = solved
            .another_plan()
            .is_some_and(|plan| on_routes(&plan) != amounts);
        assert!(can_move || !moves, "{}", case.toml());
        if solved.tableau.problem().has_limits() {
            assert!(!(can_move && solved.is_unique()), "{}", case.toml());
        }
        seen[usize::from(can_move)] += 1;
    }
    assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
}

#[test]
fn a_buffer_that_is_used_up_does_not_make_a_plan_unique() {
    let tableau =
        tableau("supply = {}\ndemand = {}\nroutes = [['A', 'B', 2, inf, 1], ['B', 'A', -2]]");
    let solved = Solved::tidied(tableau.clone(), engine::solve(&tableau));
    assert!(!solved.is_unique());
    let another = solved.another_plan().unwrap();
    assert!(tableau.legs(&another).map(|(_, amount)| amount).eq([2, 2]));
}

#[test]
fn the_hand_method_ends_with_the_same_verdict_and_it_names_only_what_was_written() {
    for case in limited_cases(31, 600, 4).filter(|case| case.objective != "time") {
        let by_engine = solved(&case);
        let tableau = &by_engine.tableau;
        let mut steps = timeline(tableau, StartRule::Northwest);
        steps.seek(usize::MAX);
        let by_hand = Solved::new(tableau.clone(), steps.ending().cloned().unwrap().unwrap());
        for lang in Lang::ALL {
            let narrator = Narrator::new(tableau, Voice { lang, ascii: false });
            assert_eq!(
                narrator.verdict(&by_hand),
                narrator.verdict(&by_engine),
                "{}",
                case.toml()
            );
        }
        let text = Narrator::new(tableau, Voice::default()).verdict_with_remarks(&by_hand);
        for added in ["M", "#", "Dummy", "own"] {
            assert!(!text.contains(added), "{text}\n{}", case.toml());
        }
        if Sensitivity::applies_to(&by_hand) && by_hand.is_unique() {
            let [one, other] = [&by_hand, &by_engine]
                .map(|it| Sensitivity::new(it, &Progress::default()).unwrap());
            assert_eq!(one.capacities(), other.capacities(), "{}", case.toml());
            for cell in route_cells(&case, tableau) {
                assert_eq!(one.range(cell), other.range(cell), "{}", case.toml());
            }
        }
    }
}
