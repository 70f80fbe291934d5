//! The hand methods with limits and with two dummies, against a solver that shares no code with them.

use std::sync::Arc;

use super::*;
use crate::analysis::{Solved, compare};
use crate::base::random::Random;
use crate::engine;
use crate::explain::{Narrator, Voice};
use crate::improve::Improver;
use crate::model::{Cell, Forest, Number, Plan, Sign, Tableau};
use crate::start::StartRule;
use crate::testing::limited::{LimitedCase, limited_cases};
use crate::testing::{random_conventions, tableau, timeline};

/// Far more steps than any of these cases needs, so a method that takes them is cycling.
const MOST_STEPS: usize = 2000;

/// The basic cells are a spanning tree, every other cell is at a limit, and the lines add up.
fn assert_basic_plan(tableau: &Tableau, plan: &Plan, context: &str) {
    let size = tableau.size();
    let mut forest = Forest::new(size);
    assert!(
        plan.basic_cells().all(|cell| forest.join(cell)),
        "{context}"
    );
    assert_eq!(
        plan.basic_cells().count(),
        size.rows + size.cols - 1,
        "{context}"
    );
    assert_eq!(&plan.line_sums(size), tableau.amounts(), "{context}");
    for cell in size.cells() {
        let limits = tableau.limits(cell);
        let amount = plan.amount(cell);
        assert!(amount >= limits.minimum, "{context}");
        let is_at_limit = amount == limits.minimum || Some(amount) == limits.capacity;
        assert!(is_at_limit || plan.is_basic(cell), "{context}");
    }
}

/// Walks to the end, checking each step, and back again. The last total must be the case's own answer.
fn check_walk(mut timeline: Timeline, case: &LimitedCase, answer: Option<i64>) {
    let context = format!("{:?}\n{}", timeline.solver().method(), case.toml());
    let tableau = timeline.solver().tableau().clone();
    timeline.seek(0);
    let start_length = timeline.start_length();
    let mut states = vec![timeline.here().clone()];
    while timeline.forward() {
        let here = timeline.here();
        let step = timeline.last().unwrap();
        assert_eq!(here.total, tableau.total(&here.plan), "{context}");
        let completes_start = step.assignment().map(|it| it.is_last);
        let expected =
            (timeline.taken() <= start_length).then_some(timeline.taken() == start_length);
        assert_eq!(completes_start, expected, "{context}");
        if here.basis().is_some() {
            assert_basic_plan(&tableau, &here.plan, &context);
        }
        if step.pivot().is_some() && !matches!(step.origin, Origin::Own(_)) {
            assert!(here.total <= states[states.len() - 1].total, "{context}");
        }
        states.push(here.clone());
        assert!(states.len() < MOST_STEPS, "{context}");
    }
    let Some(Ok(optimum)) = timeline.ending() else {
        panic!("{:?}\n{context}", timeline.ending());
    };
    let total = tableau.show_total(tableau.total(&optimum.plan));
    assert_eq!(
        (!total.holds_m()).then_some(total),
        answer.map(|it| Number::decimal(it, 0)),
        "{context}"
    );
    while let Some(expected) = states.pop() {
        let here = timeline.here();
        assert_eq!(
            (&here.plan, &here.remainder, here.total),
            (&expected.plan, &expected.remainder, expected.total),
            "{context}"
        );
        assert_eq!(timeline.back(), !states.is_empty(), "{context}");
    }
}

/// Each case with its tableau and its best total.
fn cases(seed: u64, count: u64) -> impl Iterator<Item = (LimitedCase, Arc<Tableau>, Option<i64>)> {
    let cases = limited_cases(seed, count, 4).filter(|case| case.objective != "time");
    cases.map(|case| {
        let tableau = tableau(&case.toml());
        let answer = case.answer().map(|answer| answer.total);
        (case, tableau, answer)
    })
}

fn random_method(rule: StartRule, random: &mut Random) -> Method {
    Method {
        conventions: random_conventions(random),
        ..rule.into()
    }
}

#[test]
fn every_rule_under_any_conventions_ends_at_the_independent_answer() {
    let mut random = Random::new(16, 0);
    let [
        mut fills,
        mut overflows,
        mut by_less,
        mut flips,
        mut overdrawn,
    ] = [0; 5];
    for (case, tableau, answer) in cases(16, 2500) {
        // Each case gets a sixth of the rules.
        for rule in StartRule::heuristics().skip(random.below(6)).step_by(6) {
            let mut timeline = timeline(&tableau, random_method(rule, &mut random));
            timeline.seek(MOST_STEPS);
            for step in timeline.steps() {
                fills += usize::from(step.assignment().is_some_and(|it| it.closes_cell()));
                overflows += usize::from(step.assignment().is_some_and(|it| it.overflows()));
                by_less += usize::from(step.pivot().is_some_and(|it| it.way_in() == Sign::Minus));
                flips += usize::from(step.pivot().is_some_and(|it| it.leave == it.enter()));
            }
            overdrawn += usize::from(timeline.solver().overdrawn_line().is_some());
            check_walk(timeline, &case, answer);
        }
    }
    let seen = [fills, overflows, by_less, flips, overdrawn];
    assert!(seen.iter().all(|&count| count > 50), "{seen:?}");
}

#[test]
fn own_moves_and_other_ties_are_told_and_still_end_there() {
    let mut random = Random::new(17, 0);
    let [mut own, mut ties] = [0; 2];
    for (case, tableau, answer) in cases(17, 75) {
        let size = tableau.size();
        for rule in StartRule::heuristics() {
            let mut timeline = timeline(&tableau, random_method(rule, &mut random));
            for _ in 0..24 {
                let cell = Cell::new(random.below(size.rows), random.below(size.cols));
                if random.below(2) == 0 {
                    ties += usize::from(timeline.cycle_tie(TieScope::Any).is_some());
                } else if timeline.choose(cell).is_ok() {
                    assert_eq!(timeline.next().map(Step::cell), Some(cell));
                    own += 1;
                }
                if let Some(step) = timeline.next() {
                    let narrator = Narrator::of(timeline.solver(), Voice::default());
                    let text = narrator.whole_step(timeline.solver(), step);
                    assert!(text.ends_with('.'), "{text}");
                }
                timeline.forward();
            }
            check_walk(timeline, &case, answer);
        }
    }
    assert!(own > 750 && ties > 750, "{own} own moves and {ties} ties");
}

#[test]
fn a_detour_leads_to_another_basic_plan_that_is_optimal() {
    let mut detours = 0;
    for (case, tableau, answer) in cases(20, 800) {
        let mut timeline = timeline(&tableau, StartRule::Vogel);
        for _ in 0..3 {
            timeline.seek(MOST_STEPS);
            let optimum = timeline.ending().unwrap().clone().unwrap();
            if let Some(corners) = Solved::new(tableau.clone(), optimum).free_loop() {
                timeline.detour(corners.clone());
                detours += usize::from(tableau.has_limits());
            }
        }
        check_walk(timeline, &case, answer);
    }
    assert!(detours > 100, "{detours}");
}

#[test]
fn the_range_of_starts_counts_minimums_and_overflow() {
    // Trying every tie of a larger tableau takes seconds.
    let small = cases(21, 60).filter(|(_, tableau, _)| tableau.size().area() <= 16);
    for (case, tableau, _) in small {
        let comparison = compare(&tableau, Default::default(), &Default::default()).unwrap();
        for result in comparison.results {
            let start = result.run.start_total;
            assert!(
                result
                    .tie_range
                    .is_none_or(|[least, most]| least <= start && start <= most),
                "{}",
                case.toml()
            );
        }
    }
}

#[test]
fn the_primal_dual_methods_take_two_dummies_and_refuse_limits() {
    let mut random = Random::new(18, 0);
    let mut solved = 0;
    for (case, tableau, answer) in cases(18, 600) {
        for improve in [Improver::FordFulkerson, Improver::MarketAreas] {
            let method = Method {
                improve,
                ..random_method(StartRule::default(), &mut random)
            };
            match Solver::new(tableau.clone(), method) {
                Ok(solver) => {
                    assert!(!tableau.has_limits());
                    check_walk(Timeline::new(solver.into_book_steps()), &case, answer);
                    solved += usize::from(tableau.dummies().count() == 2);
                }
                Err(cause) => assert_eq!(cause, CannotStep::KnowsNoLimits(improve)),
            }
        }
    }
    assert!(solved > 100, "{solved}");
}

/// What `plan` ships on routes and out of bypasses, as a problem file's plan is stored.
fn as_written(tableau: &Tableau, plan: &Plan) -> Plan {
    let problem = tableau.problem();
    let is_written = |&(cell, _): &(Cell, _)| problem.size().holds(cell) && !problem.is_depot(cell);
    plan.shipping().filter(is_written).collect()
}

#[test]
fn any_plan_within_the_limits_can_be_given() {
    let mut with_full_cells = 0;
    for (case, tableau, answer) in cases(19, 1500) {
        let mut start = timeline(&tableau, StartRule::Northwest);
        while start.forward() && (start.here().basis().is_none() || start.here().total.holds_m()) {}
        if answer.is_none() {
            continue;
        }
        let mut problem = tableau.problem().clone();
        problem.plan = Some(as_written(&tableau, &start.here().plan));
        let tableau = Arc::new(engine::tableau_of(problem));
        let solver = Solver::new(tableau, StartRule::Given.into())
            .unwrap_or_else(|cause| panic!("{cause:?}\n{:?}\n{}", start.here().plan, case.toml()));
        let given = solver.given_plan().unwrap();
        assert!(
            given.basic_total <= given.written_total && given.written_total <= start.here().total,
            "{}",
            case.toml()
        );
        let steps: Vec<Step> = solver.start_steps().collect();
        assert_eq!(steps.last().map(|step| step.total), Some(given.basic_total));
        with_full_cells += usize::from(steps.len() > solver.least_start_length());
        check_walk(Timeline::new(solver), &case, answer);
    }
    assert!(with_full_cells > 50, "{with_full_cells}");
}

#[test]
fn a_given_plan_is_shifted_to_its_limits_and_refused_past_them() {
    let given = |plan: &str| {
        let limits = "capacity = [[4, inf], [inf, inf]]\nminimum = [[0, 0], [0, 2]]";
        let text = format!(
            "supply = [5, 5]\ndemand = [5, 5]\ncosts = [[1, 2], [2, 1]]\n{limits}\nplan = {plan}"
        );
        let tableau = tableau(&text);
        let solver = Solver::new(tableau.clone(), StartRule::Given.into());
        solver.map_err(|cause| Narrator::new(&tableau, Voice::default()).cannot_step(&cause))
    };
    let solver = given("[[3, 2], [2, 3]]").unwrap();
    let plan = solver.given_plan().unwrap();
    assert_eq!([plan.written_total.rest, plan.basic_total.rest], [14, 12]);
    assert_eq!(
        given("[[5, 0], [0, 5]]").err().unwrap(),
        "the plan ships 5 on S1 → D1, whose capacity is 4"
    );
    assert_eq!(
        given("[[1, 4], [4, 1]]").err().unwrap(),
        "the plan ships 1 on S2 → D2, whose minimum is 2"
    );
}
