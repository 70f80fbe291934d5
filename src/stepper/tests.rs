use super::*;
use crate::base::random::Random;
use crate::engine;
use crate::improve::Improver;
use crate::model::{Cell, Forest, Total};
use crate::start::{GivenFault, Reason, StartRule};
use crate::testing::{
    assert_proves, example_text, random_conventions, random_problems, tableau, timeline,
};

/// Counted from 1, as in the paper.
fn at(row: usize, col: usize) -> Cell {
    Cell::new(row - 1, col - 1)
}

/// u, v, and the index of each empty cell.
fn prices_and_indices(timeline: &Timeline) -> [Vec<i128>; 3] {
    let (solver, here) = (timeline.solver(), timeline.here());
    let prices = here.prices().unwrap();
    let empty = solver
        .costs()
        .size()
        .cells()
        .filter(|&cell| here.plan.get(cell).is_none());
    let indices = empty
        .map(|cell| prices.index_of(cell, solver.costs()[cell]))
        .collect();
    [prices.rows.clone(), prices.cols.clone(), indices]
        .map(|values| values.iter().map(|v| v.rest()).collect())
}

#[test]
fn the_papers_example_goes_as_the_paper_prints_it() {
    let mut timeline = timeline(&tableau(example_text("taha")), StartRule::Lopez);
    timeline.seek(6);
    let steps: Vec<_> = timeline.solver().steps().map(Result::unwrap).collect();
    let start: Vec<_> = steps.iter().filter_map(Step::assignment).collect();
    assert_eq!(
        start
            .iter()
            .map(|step| (step.cell, step.amount()))
            .collect::<Vec<_>>(),
        [
            (at(2, 3), 15),
            (at(1, 4), 15),
            (at(1, 2), 0),
            (at(2, 2), 10),
            (at(3, 1), 5),
            (at(3, 2), 5)
        ]
    );
    let Reason::HighestCost(highest) = &start[0].choice.reason else {
        panic!("{start:?}")
    };
    assert_eq!(highest.rest(), 20);
    assert_eq!(
        start[0]
            .choice
            .margins
            .iter()
            .map(|d| (d.line.index + 1, d.value.rest()))
            .collect::<Vec<_>>(),
        [(3, 7), (4, 7)]
    );
    assert_eq!(timeline.here().total.rest, 460);
    assert_eq!(
        prices_and_indices(&timeline),
        [
            vec![0, 5, 12],
            vec![-8, 2, 4, 11],
            vec![18, 16, 15, 4, 0, -5]
        ]
    );

    let pivot = timeline.next().and_then(Step::pivot).unwrap();
    assert_eq!(
        pivot.corners.cells(),
        [at(3, 4), at(3, 2), at(1, 2), at(1, 4)]
    );
    assert_eq!((pivot.theta, pivot.leave), (5, at(3, 2)));
    timeline.forward();
    assert_eq!(
        (timeline.here().total.rest.as_i64(), timeline.length()),
        (435, Some(7))
    );
    assert_eq!(prices_and_indices(&timeline)[2], [13, 16, 10, 4, 5, 5]);
}

fn every_method() -> impl Iterator<Item = Method> {
    let with_start = |improve| {
        StartRule::heuristics().map(move |start| Method {
            improve,
            ..start.into()
        })
    };
    let (pivoting, dual): (Vec<_>, Vec<_>) =
        Improver::ALL.into_iter().partition(|it| it.needs_start());
    let dual = dual.into_iter().map(|improve| Method {
        improve,
        ..Method::default()
    });
    pivoting.into_iter().flat_map(with_start).chain(dual)
}

/// Walks to the end, checking each step, and back again. Returns the last total.
fn check_walk(mut timeline: Timeline, context: &str) -> Total {
    let tableau = timeline.solver().tableau().clone();
    let state = |timeline: &Timeline| {
        let here = timeline.here();
        (
            here.plan.clone(),
            here.remainder.clone(),
            here.total,
            here.prices().cloned(),
        )
    };
    let start_length = timeline.solver().start_length();
    timeline.seek(0);
    let mut states = vec![state(&timeline)];
    while let Some(step) = timeline.next().cloned() {
        let (total, bound) = (
            timeline.here().total,
            timeline.solver().bound(timeline.here()),
        );
        timeline.forward();
        let plan = &timeline.here().plan;
        assert_eq!(step.total, tableau.total(plan), "{context}");
        assert_eq!(
            step.assignment().is_some(),
            timeline.taken() <= start_length,
            "{context}"
        );
        assert!(
            step.bound >= bound && step.bound == timeline.solver().bound(timeline.here()),
            "{context}"
        );
        if step.pivot().is_some() && !matches!(step.origin, Origin::Own(_)) {
            assert!(step.total <= total, "{context}");
        }
        if start_length > 0 && timeline.taken() >= start_length {
            let mut forest = Forest::new(tableau.size());
            assert!(
                plan.len() == start_length && plan.cells().all(|cell| forest.join(cell)),
                "{context}"
            );
            assert_eq!(
                &plan.line_sums(tableau.size()),
                tableau.amounts(),
                "{context}"
            );
        }
        states.push(state(&timeline));
    }
    assert_proves(
        &tableau,
        timeline.ending().unwrap().as_ref().unwrap(),
        context,
    );
    let end = timeline.here().total;
    assert!(
        timeline
            .solver()
            .bound(timeline.here())
            .is_none_or(|bound| bound == end),
        "{context}"
    );
    while let Some(expected) = states.pop() {
        assert_eq!(state(&timeline), expected, "{context}");
        assert_eq!(timeline.back(), !states.is_empty(), "{context}");
    }
    end
}

#[test]
fn every_method_proves_the_engines_total_and_can_be_walked_back() {
    for text in random_problems(1, 100, 5) {
        let tableau = tableau(&text);
        let best = tableau.total(&engine::solve(&tableau).plan);
        for method in every_method() {
            let context = format!("{method:?}\n{text}");
            assert_eq!(
                check_walk(timeline(&tableau, method), &context),
                best,
                "{context}"
            );
        }
    }
}

#[test]
fn no_convention_changes_the_optimum() {
    let mut random = Random::new(4, 0);
    let mut epsilons = 0;
    for text in random_problems(4, 200, 5) {
        let tableau = tableau(&text);
        let best = tableau.total(&engine::solve(&tableau).plan);
        for mut method in every_method() {
            method.conventions = random_conventions(&mut random);
            let context = format!("{method:?}\n{text}");
            let mut timeline = timeline(&tableau, method);
            timeline.seek(usize::MAX);
            let start = timeline.steps().iter().filter_map(Step::assignment);
            epsilons += start.filter(|step| step.is_epsilon()).count();
            assert_eq!(check_walk(timeline, &context), best, "{context}");
        }
    }
    assert!(epsilons > 100, "{epsilons}");
}

#[test]
fn a_regret_table_takes_the_same_steps_as_the_profits() {
    for text in random_problems(6, 200, 5).filter(|text| text.contains("'max'")) {
        let tableau = tableau(&text);
        for as_typed in every_method() {
            let mut regret = as_typed;
            regret.conventions.profits = crate::model::Profits::Regret;
            let [first, second] = [as_typed, regret].map(|method| {
                let solver = Solver::new(tableau.clone(), method).unwrap();
                let steps = solver.steps().map(Result::unwrap);
                steps
                    .map(|step| (step.cell(), step.total))
                    .collect::<Vec<_>>()
            });
            assert_eq!(first, second, "{as_typed:?}\n{text}");
        }
    }
}

#[test]
fn own_moves_and_other_ties_still_end_at_the_optimum() {
    let (mut random, mut own, mut ties) = (Random::new(2, 0), 0, 0);
    for text in random_problems(2, 150, 5) {
        let tableau = tableau(&text);
        let (size, best) = (tableau.size(), tableau.total(&engine::solve(&tableau).plan));
        for rule in StartRule::heuristics() {
            let conventions = random_conventions(&mut random);
            let mut timeline = timeline(
                &tableau,
                Method {
                    conventions,
                    ..rule.into()
                },
            );
            for _ in 0..14 {
                let cell = Cell::new(random.below(size.rows), random.below(size.cols));
                if random.below(2) == 0 {
                    timeline.cycle_tie(TieScope::Any);
                } else if timeline.choose(cell).is_ok() {
                    assert_eq!(timeline.next().map(Step::cell), Some(cell));
                }
                timeline.forward();
            }
            own += timeline
                .steps()
                .iter()
                .filter(|step| matches!(step.origin, Origin::Own(_)))
                .count();
            ties += timeline
                .steps()
                .iter()
                .filter(|step| step.origin == Origin::Tie)
                .count();
            assert_eq!(check_walk(timeline, &format!("{rule:?}\n{text}")), best);
        }
    }
    assert!(own > 1000 && ties > 500, "{own} own moves and {ties} ties");
}

#[test]
fn an_own_move_knows_what_it_costs() {
    let mut timeline = timeline(&tableau(example_text("taha")), StartRule::Lopez);
    timeline.choose(at(1, 3)).unwrap();
    let Origin::Own(own) = timeline.next().unwrap().origin.clone() else {
        panic!("not an own move")
    };
    timeline.seek(6);
    assert_eq!(
        (own.total, own.rules_total.rest.as_i64()),
        (timeline.here().total, 460)
    );
    assert_eq!(timeline.choose(at(1, 3)), Err(Refusal::AlreadyBasic));
    timeline.seek(1);
    assert_eq!(timeline.choose(at(2, 3)), Err(Refusal::CrossedOut));
}

#[test]
fn a_given_plan_with_loops_becomes_a_basis_that_costs_no_more() {
    let mut loops = 0;
    for text in random_problems(3, 300, 4) {
        // The sum of two starts is a plan for twice the amounts, and seldom a tree.
        let single = tableau(&text);
        let mut doubled = single.problem().clone();
        let mut plan = crate::model::Plan::default();
        for rule in [StartRule::Northwest, StartRule::LeastCost] {
            let mut timeline = timeline(&single, rule);
            timeline.seek(timeline.solver().start_length());
            let shipped = single.legs(&timeline.here().plan);
            shipped.for_each(|(cell, amount)| plan.add(cell, amount));
        }
        doubled
            .lines
            .rows
            .amounts
            .iter_mut()
            .chain(&mut doubled.lines.cols.amounts)
            .for_each(|it| *it *= 2);
        doubled.plan = Some(plan);
        let doubled = std::sync::Arc::new(engine::tableau_of(doubled));
        let Ok(solver) = Solver::new(doubled.clone(), StartRule::Given.into()) else {
            // Only a network's start can pass the dummy's goods on through a depot.
            assert!(
                !doubled.problem().depots().is_empty() && doubled.dummies().next().is_some(),
                "{text}"
            );
            continue;
        };
        let given = solver.given_plan().unwrap().clone();
        assert!(given.basic_total <= given.written_total, "{text}");
        loops += given.loops;
        let compared =
            crate::analysis::compare(&doubled, Default::default(), &Default::default()).unwrap();
        let range = compared.results.last().unwrap().tie_range;
        assert!(
            range.is_none_or(|range| range == [given.basic_total; 2]),
            "{text}"
        );
        let mut timeline = Timeline::new(solver);
        timeline.seek(timeline.solver().start_length());
        assert_eq!(timeline.here().total, given.basic_total, "{text}");
        assert_eq!(
            check_walk(timeline, &text),
            doubled.total(&engine::solve(&doubled).plan),
            "{text}"
        );
    }
    assert!(loops > 50, "{loops}");
}

#[test]
fn a_given_plan_may_send_more_round_a_cycle_than_the_buffer_holds() {
    let network = "supply = { A = 5 }\ndemand = { B = 5 }\n\
        routes = [['A', 'T', 1], ['T', 'B', 1], ['B', 'T', 0], ['A', 'B', 1]]\n\
        plan = [['A', 'T', 5], ['T', 'B', 25], ['B', 'T', 20]]";
    let timeline = timeline(&tableau(network), StartRule::Given);
    let given = timeline.solver().given_plan().unwrap();
    assert_eq!(
        [given.written_total, given.basic_total].map(|total| total.rest.as_i64()),
        [30, 10]
    );
    assert_eq!(check_walk(timeline, network).rest, 5);
}

#[test]
fn a_given_plan_that_does_not_add_up_names_each_line() {
    let tableau = tableau(
        "supply = [5, 5]\ndemand = [4, 6]\ncosts = [[1, 2], [3, 4]]\nplan = [[4, 3], [0, 5]]",
    );
    let Err(CannotStep::Given(GivenFault::DoesNotAddUp(faults))) =
        Solver::new(tableau, StartRule::Given.into())
    else {
        panic!("the plan was accepted")
    };
    let faults: Vec<_> = faults
        .iter()
        .map(|fault| (fault.line, fault.excess))
        .collect();
    assert_eq!(
        faults,
        [
            (crate::model::Line::row(0), 2),
            (crate::model::Line::col(1), 2)
        ]
    );
}

#[test]
fn the_degenerate_example_has_a_pivot_that_moves_nothing() {
    let mut timeline = timeline(&tableau(example_text("degenerate")), StartRule::Northwest);
    timeline.seek(usize::MAX);
    assert!(
        timeline
            .steps()
            .iter()
            .filter_map(Step::pivot)
            .any(|pivot| pivot.theta == 0)
    );
}
