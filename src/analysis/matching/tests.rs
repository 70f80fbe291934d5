//! The search is checked against walks that take ties at random. `tests/commands` has the courses' own examples.

use std::time::Duration;

use super::explore::Goal;
use super::search::find_start;
use crate::base::random::Random;
use crate::model::{Plan, Total};
use crate::start::StartRule;
use crate::stepper::{Method, Solver, TieScope, Timeline};
use crate::testing::{pick, random_conventions, random_problems, tableau, timeline};

const AMPLE_TIME: Duration = Duration::from_secs(3600);

fn finish_start(timeline: &mut Timeline) -> (Total, Plan) {
    timeline.seek(timeline.solver().start_length());
    let here = timeline.here();
    (here.total, here.plan.shipping().collect())
}

#[test]
fn any_start_that_a_rule_allows_is_found_by_its_total_and_by_its_plan() {
    let mut random = Random::new(5, 0);
    let rules: Vec<StartRule> = StartRule::heuristics().collect();
    let mut with_other_ties = 0;
    for text in random_problems(5, 200, 4) {
        let tableau = tableau(&text);
        let start = pick(&mut random, &rules);
        let conventions = random_conventions(&mut random);
        let mut walk = timeline(
            &tableau,
            Method {
                conventions,
                ..start.into()
            },
        );
        for _ in 0..walk.solver().start_length() {
            for _ in 0..random.below(3) {
                walk.cycle_tie(TieScope::Any);
            }
            walk.forward();
        }
        let (total, plan) = finish_start(&mut walk);

        for goal in [
            Goal::Total(tableau.show_total(total)),
            Goal::Plan(plan.clone()),
        ] {
            let findings = find_start(&tableau, &[start], &goal, AMPLE_TIME).unwrap();
            assert!(
                findings.complete && !findings.matches.is_empty(),
                "{start:?} {conventions:?}\n{text}"
            );
            for found in &findings.matches {
                let solver = Solver::new(tableau.clone(), found.method).unwrap();
                let mut followed = Timeline::with_moves(solver, found.user_moves());
                let (found_total, found_plan) = finish_start(&mut followed);
                let taken = followed.steps()[..followed.taken()]
                    .iter()
                    .map(|step| step.cell());
                assert!(
                    taken.eq(found.steps.iter().map(|step| step.placement.cell)),
                    "{found:?}\n{text}"
                );
                assert_eq!(found_total, total, "{found:?}\n{text}");
                assert!(
                    matches!(goal, Goal::Total(_)) || found_plan == plan,
                    "{found:?}\n{text}"
                );
                with_other_ties += usize::from(found.other_ties() > 0);
            }
        }
    }
    assert!(with_other_ties > 20, "{with_other_ties}");
}

#[test]
fn a_search_without_time_does_not_claim_to_be_complete() {
    let tableau = tableau(crate::testing::example_text("taha"));
    let goal = Goal::Total(0.into());
    let search = |time| find_start(&tableau, &[StartRule::Vogel], &goal, time).unwrap();
    assert!(!search(Duration::ZERO).complete);
    let findings = search(AMPLE_TIME);
    assert!(findings.complete && findings.matches.is_empty());
    let totals: Vec<i64> = findings.reachable[0]
        .1
        .iter()
        .map(|total| total.rest.as_i64())
        .collect();
    assert_eq!(totals, [475]);
}
