use std::collections::BTreeSet;

use itertools::Itertools;
use serde_json::Value as Json;

use super::{Method, Move, Solver, Step, Timeline};
use crate::base::random::Random;
use crate::improve::{HungarianMove, Improver};
use crate::model::{Cell, Conventions, Line, Profits, Side, Value};
use crate::testing::{
    assert_proves, hungarian, random_assignment, random_conventions, tableau, timeline,
};

fn moves(timeline: &mut Timeline) -> Vec<HungarianMove> {
    timeline.seek(usize::MAX);
    let steps = timeline.steps().iter();
    steps.filter_map(Step::hungarian).cloned().collect()
}

fn zeros(timeline: &Timeline) -> Vec<Cell> {
    let matrix = timeline.here().reduced_matrix().unwrap();
    let cells = matrix.costs.size().cells();
    cells.filter(|&cell| matrix.is_zero(cell)).collect()
}

#[test]
fn the_matrices_lines_and_minima_are_those_that_courses_print() {
    let cases: Vec<Json> =
        serde_json::from_str(include_str!("../../tests/cases/courses.json")).unwrap();
    let cases = cases.iter().filter(|case| case["topic"] == "hungarian");
    assert_eq!(cases.clone().count(), 2);
    for case in cases {
        let text = format!("costs = {}", case["costs"]);
        let mut timeline = hungarian(&text, Conventions::default());
        timeline.seek(2);
        let matrix = timeline.here().reduced_matrix().unwrap();
        let size = matrix.costs.size();
        let mut reduced = vec![Vec::new(); size.rows];
        for cell in size.cells() {
            reduced[cell.row].push(matrix.entry(cell).rest());
        }

        let mut lines = Vec::new();
        let mut minima = Vec::new();
        for action in moves(&mut timeline) {
            match action {
                HungarianMove::Cover(cover) => lines.push(cover.lines().count() as i128),
                HungarianMove::Adjust(adjustment) => minima.push(adjustment.reprice.by.rest()),
                _ => {}
            }
        }
        // It takes a line for each zero of the last choice.
        lines.push(timeline.here().plan.len() as i128);

        let published = &case["published"];
        let figures = |json: &Json| serde_json::from_value::<Vec<i128>>(json.clone()).unwrap();
        let rows = published["reduced"].as_array().unwrap();
        assert_eq!(reduced, rows.iter().map(figures).collect_vec());
        // One source stops after its first adjustment.
        assert!(
            lines.starts_with(&figures(&published["lines"])),
            "{lines:?}"
        );
        assert!(minima.starts_with(&figures(&published["uncovered_minima"])));
        assert_eq!(
            timeline.here().total.rest.to_string(),
            case["optimum"].to_string()
        );
    }
}

#[test]
fn padding_and_profits_get_a_step_each_in_the_order_of_the_course() {
    use HungarianMove::{Pad, Regrets};
    let text = "objective = 'max'\ncosts = [[3, 9, 4], [8, 2, 6]]";
    for (profits, first_two, dummys_regret) in [
        (Profits::AsTyped, [Pad, Regrets], 9),
        (Profits::RegretBeforeDummy, [Regrets, Pad], 0),
    ] {
        let conventions = Conventions {
            profits,
            ..Conventions::default()
        };
        let mut timeline = hungarian(text, conventions);
        assert_eq!(moves(&mut timeline)[..2], first_two);
        let costs = timeline.solver().costs();
        assert_eq!(costs.row(0), [6, 0, 5].map(|it| Value::new(0, it)));
        assert_eq!(costs.row(2), [Value::new(0, dummys_regret); 3]);
    }
}

#[test]
fn it_adjusts_as_ford_and_fulkerson_reprice_and_every_step_can_be_taken_back() {
    let mut random = Random::new(31, 0);
    let mut adjustments = 0;
    for _ in 0..800 {
        let text = random_assignment(&mut random, 6);
        let conventions = random_conventions(&mut random);
        let mut taught = hungarian(&text, conventions);
        let mut positions = Vec::new();
        loop {
            let here = taught.here();
            assert_eq!(here.total, taught.solver().tableau().total(&here.plan));
            positions.push(format!("{here:?}"));
            if !taught.forward() {
                break;
            }
        }
        let tableau = taught.solver().tableau().clone();
        assert_proves(&tableau, taught.ending().unwrap().as_ref().unwrap(), &text);
        while let Some(position) = positions.pop() {
            assert_eq!(format!("{:?}", taught.here()), position);
            taught.back();
        }

        let mut by = Vec::new();
        for action in moves(&mut taught) {
            if let HungarianMove::Adjust(adjustment) = action {
                by.push(adjustment.reprice.by);
            }
        }
        adjustments += by.len();
        // The regret table has its own name for M.
        if tableau.maximises() && text.contains('M') {
            continue;
        }
        let mut repricings = Vec::new();
        let mut labelling = timeline(&tableau, taught.solver().method());
        labelling.seek(usize::MAX);
        for step in labelling.steps() {
            if let Move::Reprice(reprice) = &step.action {
                repricings.push(reprice.by);
            }
        }
        assert_eq!(by, repricings, "{text}");
    }
    assert!(adjustments > 150, "{adjustments}");
}

/// Against every set of lines.
#[test]
fn exactly_the_covers_with_fewest_lines_can_be_drawn_and_each_leads_to_the_optimum() {
    let mut random = Random::new(32, 0);
    let mut other_covers = 0;
    for _ in 0..600 {
        let text = random_assignment(&mut random, 4);
        let mut timeline = hungarian(&text, Conventions::default());
        while let Some(step) = timeline.next() {
            if matches!(step.hungarian(), Some(HungarianMove::Cover(_))) {
                other_covers += check_every_cover(&timeline, &text) - 1;
            }
            timeline.forward();
        }
    }
    assert!(other_covers > 10, "{other_covers}");
}

/// Returns how many covers have the fewest lines.
fn check_every_cover(timeline: &Timeline, text: &str) -> usize {
    let method = timeline.solver().hungarian().unwrap();
    let tableau = timeline.solver().tableau();
    let zeros = zeros(timeline);
    let sets = tableau.size().lines().powerset();
    let covers = |lines: &Vec<Line>| zeros.iter().all(|it| lines.iter().any(|&l| it.lies_on(l)));
    let fewest = sets
        .clone()
        .filter(covers)
        .min_set_by_key(|lines| method.count(lines.iter().copied()));
    for lines in sets {
        let is_part = |cover: &Vec<Line>| lines.iter().all(|line| cover.contains(line));
        let mut own = timeline.clone();
        assert_eq!(
            own.draw_lines(lines.clone()),
            fewest.iter().any(is_part),
            "{text}"
        );
        let Some(HungarianMove::Cover(cover)) = own.next().unwrap().hungarian() else {
            panic!("{text}");
        };
        let drawn = cover.lines().collect_vec();
        assert!(fewest.contains(&drawn), "{text}");
        assert!(is_part(&drawn) || !fewest.iter().any(is_part), "{text}");
        own.seek(usize::MAX);
        assert_proves(tableau, own.ending().unwrap().as_ref().unwrap(), text);
    }
    fewest.len()
}

#[test]
fn a_zero_that_blocks_two_others_cannot_be_chosen() {
    let mut timeline = hungarian("costs = [[1, 1], [1, 5]]", Conventions::default());
    timeline.seek(2);
    assert!(!timeline.choose_zeros(vec![Cell::new(0, 0)]));
    assert!(!timeline.choose_zeros(vec![Cell::new(1, 1)]));
    assert!(timeline.choose_zeros(vec![Cell::new(0, 1)]));
    timeline.forward();
    let chosen: BTreeSet<Cell> = timeline.here().plan.cells().collect();
    assert_eq!(chosen, [Cell::new(0, 1), Cell::new(1, 0)].into());
}

#[test]
fn a_square_too_large_to_step_through_is_left_to_the_labels() {
    let method = Method {
        improve: Improver::FordFulkerson,
        ..Method::default()
    };
    for (cols, is_taught) in [(500, true), (501, false)] {
        let tableau = tableau(&format!("costs = [{:?}]", vec![1; cols]));
        assert_eq!(tableau.dummies().next().unwrap().side, Side::Row);
        let solver = Solver::new(tableau, method).unwrap().into_book_steps();
        assert_eq!(solver.hungarian().is_some(), is_taught);
    }
}
