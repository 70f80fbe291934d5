use super::{Narrator, Reveal, Scene, Voice, Zero};
use crate::analysis::practice::{Answer, Judgement, Practice, Round};
use crate::model::{Cell, Conventions, Line};
use crate::start::StartRule;
use crate::stepper::{Step, TieScope, Timeline};
use crate::testing::{hungarian, tableau, timeline};

/// Every row holds `cols`, every column needs `rows`, and every cell costs 1.
fn equal_costs(rows: usize, cols: usize, rule: StartRule) -> Timeline {
    let supply = vec![cols; rows];
    let demand = vec![rows; cols];
    let costs = vec![vec![1; cols]; rows];
    let text = format!("supply = {supply:?}\ndemand = {demand:?}\ncosts = {costs:?}");
    timeline(&tableau(&text), rule)
}

fn narrator(timeline: &Timeline) -> Narrator<'_> {
    Narrator::of(timeline.solver(), Voice::default())
}

#[track_caller]
fn assert_next_says(timeline: &Timeline, words: &str) {
    let text = narrator(timeline).reasoning(timeline.solver(), timeline.next().unwrap());
    assert!(text.contains(words), "{words:?} is not in {text:?}");
}

#[test]
fn every_rule_counts_all_of_its_ties() {
    let cases = [
        (StartRule::Lopez, 2, 2000, "and 1997 more. 2000 of them"),
        (StartRule::LeastCost, 100, 100, "and 9998 more"),
        (StartRule::ReducedCost, 100, 100, "and 9998 more"),
        (StartRule::Russell, 100, 100, "and 9998 more"),
        (StartRule::Houthakker, 100, 100, "10000 cells"),
        (StartRule::DoublePreference, 100, 100, "and 9998 more"),
        (StartRule::RowMinimum, 2, 2000, "and 1998 more"),
        (StartRule::ColumnMinimum, 2000, 2, "and 1998 more"),
        (StartRule::Vogel, 2, 2000, "and 1999 more for the largest"),
        (StartRule::Vogel, 2, 2000, "and 1998 more, and comes first"),
        (StartRule::TocmVogel, 2, 2000, "and 1999 more for the"),
        (StartRule::Tdm1, 2000, 2, "and 1997 more for the largest"),
    ];
    for (rule, rows, cols, words) in cases {
        let mut timeline = equal_costs(rows, cols, rule);
        assert_next_says(&timeline, words);
        timeline.seek(2);
        timeline.seek(0);
        assert_next_says(&timeline, words);
        assert!(timeline.steps()[0].broke_tie(), "{rule:?}");
    }
}

#[test]
fn a_pivot_counts_all_of_its_ties() {
    // The north-west corner fills the first row and the last column. Every other cell has index -1.
    let mut supply = vec![1; 30];
    supply[0] = 30;
    let mut demand = vec![1; 30];
    demand[29] = 30;
    let mut costs = vec![vec![0; 30]; 30];
    costs[0].fill(1);
    for row in &mut costs {
        row[29] = 1;
    }
    let text = format!("supply = {supply:?}\ndemand = {demand:?}\ncosts = {costs:?}");
    let mut timeline = timeline(&tableau(&text), StartRule::Northwest);
    timeline.seek(59);
    assert_next_says(&timeline, &format!("and {} more", 29 * 29 - 2));
    // Both - corners of each loop hold 1, so either may leave.
    assert_eq!(
        timeline.cycle_tie(TieScope::Any).unwrap().count,
        29 * 29 * 2
    );
}

#[test]
fn the_last_of_many_ties_is_as_right_as_the_first() {
    let mut timeline = equal_costs(2, 2000, StartRule::Lopez);
    let scene = Scene::new(narrator(&timeline), &timeline, Reveal::Everything);
    let last = Cell::new(1, 1999);
    assert_eq!(scene.cell(last).mark, Some(super::Mark::Tied));
    assert!(scene.line(Line::col(1999)).margin.is_some());
    assert_eq!(
        timeline.clone().cycle_tie(TieScope::Any).unwrap().count,
        4000
    );

    let mut practice = Practice::new(&mut timeline, Round::Short);
    let judgement = practice.judge(&mut timeline, &Answer::Cell(last));
    assert_eq!(judgement, Judgement::RightByTie);
    assert_eq!(timeline.next().map(Step::cell), Some(last));
}

#[test]
fn a_depot_whose_figure_has_its_own_line_still_shows_that_figure() {
    let routes = "routes = [['A', 'T', 1], ['T', 'B', 1], ['A', 'B', 5]]";
    let cases = [
        (
            "supply = { A = 10 }\ndemand = { T = 30, B = 5 }",
            Line::col(0),
            ["buffer 35", "its demand, 30, is under T own"],
        ),
        (
            "supply = { A = 10, T = 30 }\ndemand = { B = 5 }",
            Line::row(1),
            ["buffer 40", "its supply, 30, is under T own"],
        ),
    ];
    for (amounts, depot, expected) in cases {
        let timeline = timeline(&tableau(&format!("{amounts}\n{routes}")), StartRule::Lopez);
        let scene = Scene::new(narrator(&timeline), &timeline, Reveal::Nothing);
        assert_eq!(scene.line_arithmetic(depot), expected);
    }
}

#[test]
fn the_square_has_as_many_dummies_as_it_needs() {
    let costs = "costs = [[1, 4, 6, 7], [2, 7, 9, 8]]";
    let mut timeline = hungarian(costs, Conventions::default());
    let matrix = |timeline: &Timeline| {
        let scene = Scene::new(narrator(timeline), timeline, Reveal::Nothing);
        let mut rows = vec![String::new(); scene.size().rows];
        for cell in scene.size().cells() {
            let view = scene.cell(cell);
            rows[cell.row] += &match view.zero {
                Some(Zero::Chosen) => "[0]".to_owned(),
                _ => view.cost.to_string(),
            };
        }
        rows
    };
    assert_eq!(matrix(&timeline), ["1467", "2798"]);
    assert_next_says(&timeline, "add 2 dummy rows");
    timeline.seek(4);
    assert_eq!(matrix(&timeline), ["[0]356", "0576", "0[0]00", "00[0]0"]);
    let said = narrator(&timeline).outcome(timeline.solver(), timeline.next().unwrap());
    assert!(
        said.ends_with("fewer than 4: Dummy 1, Dummy 2 and D1."),
        "{said}"
    );
}
