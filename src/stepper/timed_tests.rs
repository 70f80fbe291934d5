//! The shortest time by hand, against a solver that shares no code with it.

use super::*;
use crate::base::random::Random;
use crate::explain::{Narrator, Reveal, Scene, Voice};
use crate::improve::Improver;
use crate::model::{Cell, Number, Sign, Value};
use crate::start::StartRule;
use crate::testing::limited::{LimitedCase, limited_cases};
use crate::testing::{example_text, random_conventions, tableau, timeline};

/// Far more steps than any of these cases needs, so a method that takes them is cycling.
const MOST_STEPS: usize = 2000;

fn cases(seed: u64, count: u64) -> impl Iterator<Item = LimitedCase> {
    limited_cases(seed, count, 5).filter(|case| case.objective == "time")
}

fn random_timeline(case: &LimitedCase, rule: StartRule, random: &mut Random) -> Timeline {
    let method = Method {
        conventions: random_conventions(random),
        ..rule.into()
    };
    timeline(&tableau(&case.toml()), method)
}

/// Walks to the end, checking each step, and back again. It must end at the case's own answer.
fn check_walk(timeline: &mut Timeline, case: &LimitedCase) {
    let context = format!("{:?}\n{}", timeline.solver().method(), case.toml());
    let typed = timeline.solver().tableau().clone();
    timeline.seek(0);
    let mut states = vec![timeline.here().clone()];
    while timeline.forward() {
        let here = timeline.here();
        let step = timeline.last().unwrap();
        let tableau = match here.stage() {
            Some(Stage::Sum) => timeline.solver().last_tableau(),
            _ => &typed,
        };
        assert_eq!(here.total, tableau.total(&here.plan), "{context}");
        if let Some(times) = step.relief()
            && !matches!(step.origin, Origin::Own(_))
        {
            assert!(times.after.time <= times.before.time, "{context}");
            assert!(!here.total.holds_m(), "{context}");
        }
        states.push(here.clone());
        assert!(states.len() < MOST_STEPS, "{context}");
    }
    let Some(Ok(optimum)) = timeline.ending() else {
        panic!("{:?}\n{context}", timeline.ending());
    };
    let total = typed.show_total(typed.total(&optimum.plan));
    let found = (!total.holds_m()).then(|| (Some(typed.longest_time(&optimum.plan)), total));
    let expected = case
        .answer()
        .map(|it| (it.longest, Number::decimal(it.total, 0)));
    assert_eq!(found, expected, "{context}");
    while let Some(expected) = states.pop() {
        let here = timeline.here();
        assert_eq!(
            (&here.plan, here.total, here.stage(), here.prices()),
            (
                &expected.plan,
                expected.total,
                expected.stage(),
                expected.prices()
            ),
            "{context}"
        );
        assert_eq!(timeline.back(), !states.is_empty(), "{context}");
    }
}

#[test]
fn every_rule_under_any_conventions_ends_at_the_independent_answer() {
    let mut random = Random::new(20, 0);
    let [mut shortened, mut by_less, mut barred, mut for_sum] = [0; 4];
    for case in cases(20, 2500) {
        for rule in StartRule::heuristics() {
            let mut timeline = random_timeline(&case, rule, &mut random);
            check_walk(&mut timeline, &case);
            for step in timeline.steps() {
                let (Some(pivot), Some(times)) = (step.pivot(), &step.times) else {
                    continue;
                };
                for_sum += usize::from(times.stage == Stage::Sum);
                if times.stage == Stage::Relief {
                    shortened += usize::from(times.after.time < times.before.time);
                    by_less += usize::from(pivot.way_in() == Sign::Minus);
                    barred +=
                        usize::from(timeline.solver().costs()[pivot.leave] > times.before.time);
                }
            }
        }
    }
    let seen = [shortened, by_less, barred, for_sum];
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn own_moves_and_other_ties_are_told_and_still_end_there() {
    let mut random = Random::new(21, 0);
    let [mut own, mut ties] = [0; 2];
    for case in cases(21, 500) {
        for rule in StartRule::heuristics() {
            let mut timeline = random_timeline(&case, rule, &mut random);
            let size = timeline.solver().tableau().size();
            for _ in 0..30 {
                let cell = Cell::new(random.below(size.rows), random.below(size.cols));
                let relieves = usize::from(timeline.here().relief().is_some());
                if random.below(2) == 0 {
                    ties += relieves * usize::from(timeline.cycle_tie(TieScope::Any).is_some());
                } else if timeline.choose(cell).is_ok() {
                    assert_eq!(timeline.next().map(Step::cell), Some(cell));
                    own += relieves;
                }
                if let Some(step) = timeline.next() {
                    let narrator = Narrator::of(timeline.solver(), Voice::default());
                    let text = narrator.whole_step(timeline.solver(), step);
                    assert!(text.ends_with('.') && !text.contains(" ."), "{text}");
                }
                timeline.forward();
            }
            check_walk(&mut timeline, &case);
        }
    }
    assert!(own > 50 && ties > 15, "{own} own moves and {ties} ties");
}

#[test]
fn an_assignment_ends_at_the_best_of_all_permutations() {
    use itertools::Itertools;
    let mut random = Random::new(22, 0);
    for _ in 0..60 {
        let times = [(); 6].map(|()| [(); 6].map(|()| random.within(1..=12)));
        let judged = (0..6).permutations(6).map(|jobs| {
            let taken = times.iter().zip(jobs).map(|(row, job)| row[job]);
            taken.fold((0, 0), |(longest, sum), time| {
                (time.max(longest), sum + time)
            })
        });
        let (longest, sum) = judged.min().unwrap();
        let ones = [1; 6];
        let text = format!(
            "objective = \"time\"\nsupply = {ones:?}\ndemand = {ones:?}\ncosts = {times:?}"
        );
        let tableau = tableau(&text);
        for rule in StartRule::heuristics() {
            let mut timeline = timeline(&tableau, rule);
            timeline.seek(MOST_STEPS);
            assert!(matches!(timeline.ending(), Some(Ok(_))), "{text}");
            assert_eq!(
                tableau.longest_time(&timeline.here().plan),
                longest,
                "{text}"
            );
            assert_eq!(
                tableau.show_total(timeline.here().total),
                Number::decimal(sum, 0)
            );
        }
    }
}

#[test]
fn the_published_start_takes_45_and_no_m_shows_until_40_is_reached() {
    let mut timeline = timeline(
        &tableau(example_text("shortest-time")),
        StartRule::Northwest,
    );
    let shows_m = |timeline: &Timeline| {
        let narrator = Narrator::of(timeline.solver(), Voice::default());
        let scene = Scene::new(narrator, timeline, Reveal::Everything);
        scene
            .size()
            .cells()
            .any(|cell| scene.cell(cell).cost.holds_m())
    };
    timeline.seek(timeline.start_length());
    assert_eq!(timeline.here().slowest().unwrap().time, Value::new(0, 45));
    while timeline.here().stage() != Some(Stage::Sum) {
        assert!(!shows_m(&timeline));
        assert!(timeline.forward());
    }
    assert!(shows_m(&timeline));
    assert_eq!(timeline.here().slowest().unwrap().time, Value::new(0, 40));
}

#[test]
fn the_primal_dual_methods_refuse_times() {
    for improve in [Improver::FordFulkerson, Improver::MarketAreas] {
        let method = Method {
            improve,
            ..Method::default()
        };
        let refusal = Solver::new(tableau(example_text("shortest-time")), method).err();
        assert_eq!(refusal, Some(CannotStep::KnowsNoTimes(improve)));
    }
}
