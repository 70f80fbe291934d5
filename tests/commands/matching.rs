//! `cartage match`, on the worked examples of real courses in `tests/cases/courses.json`.

use serde_json::{Value, json};

use crate::cartage;
use crate::fixtures::run;

pub fn course_starts() -> Vec<Value> {
    let mut cases: Vec<Value> =
        serde_json::from_str(include_str!("../cases/courses.json")).unwrap();
    cases.retain(|case| case["topic"] == "start");
    cases
}

pub fn course(id: &str) -> Value {
    course_starts()
        .into_iter()
        .find(|case| case["id"] == id)
        .unwrap()
}

pub fn problem_of(case: &Value) -> String {
    ["objective", "supply", "demand", "costs"]
        .map(|key| format!("{key} = {}\n", case[key]))
        .concat()
}

/// The problem with the printed plan, less its dummy column.
fn with_plan(case: &Value) -> String {
    let columns = case["demand"].as_array().unwrap().len();
    let rows = case["published"]["plan"].as_array().unwrap().iter();
    let plan: Vec<&[Value]> = rows
        .map(|row| &row.as_array().unwrap()[..columns])
        .collect();
    format!("{}plan = {}\n", problem_of(case), json!(plan))
}

fn matched(toml: &str, flags: &str) -> Value {
    let line = format!("match a.toml --json {flags}");
    run("a.toml", toml, &line.split_whitespace().collect::<Vec<_>>()).json()
}

fn rule_of(case: &Value) -> &str {
    case["published"]["rule"].as_str().unwrap()
}

#[test]
fn each_correct_start_of_a_course_is_found_by_its_total_and_by_its_plan() {
    let mut cases = course_starts();
    cases.retain(|case| case["way"] != "slip");
    assert_eq!(cases.len(), 7);
    for case in cases {
        let published = &case["published"];
        let by_total = matched(
            &problem_of(&case),
            &format!("--total {}", published["start_total"]),
        );
        let mut matches = by_total["matches"].as_array().unwrap().iter();
        assert!(
            matches.any(|found| found["start"] == rule_of(&case)),
            "{}",
            case["id"]
        );

        let by_plan = matched(&with_plan(&case), &format!("--start {}", rule_of(&case)));
        assert_eq!(by_plan["complete"], true);
        for step in by_plan["matches"][0]["moves"].as_array().unwrap() {
            let [row, column] = [0, 1].map(|at| step[at].as_u64().unwrap() as usize - 1);
            assert_eq!(published["plan"][row][column], step[2], "{}", case["id"]);
        }
    }
}

#[test]
fn a_convention_that_explains_every_tie_comes_first() {
    let answer = matched(&with_plan(&course("exercice5-lc")), "--start least-cost");
    let first = &answer["matches"][0];
    assert_eq!(first["conventions"], json!({"ties": "most"}));
    assert_eq!(first["other_ties"], 0);
}

#[test]
fn a_missed_penalty_is_found_at_its_step() {
    let answer = matched(&with_plan(&course("examen01-vogel")), "");
    assert_eq!(answer["matches"], json!([]));
    let departs = &answer["departs"];
    assert_eq!(departs["start"], "vogel");
    assert_eq!(departs["step"], 2);
    assert_eq!(departs["expected"], json!([[3, 1]]));
    let text = departs["text"].as_str().unwrap();
    assert!(
        text.contains("fill S1 → D4") && text.contains("miss the penalty 150 of S3"),
        "{text}"
    );
}

#[test]
fn a_right_plan_with_a_wrong_total_is_a_slip_in_the_sum() {
    let answer = matched(
        &with_plan(&course("pabrik-vogel")),
        "--start vogel --total 27620",
    );
    assert_eq!(answer["matches"], json!([]));
    assert_eq!(answer["reachable"]["vogel"], json!([28320]));
    let sum = answer["sum"].as_str().unwrap();
    assert!(sum.contains("350×14 + 40×21 + 430×12 = 28320"), "{sum}");
    assert!(sum.contains("pricing S3 → D1 at 12"), "{sum}");
    let toml = with_plan(&course("pabrik-vogel"));
    let text = run("a.toml", &toml, &["match", "a.toml", "--total", "27620"]).text();
    assert!(!text.contains("starting totals"), "{text}");
}

#[test]
fn a_plan_that_does_not_add_up_is_told_so_first_and_matches_nothing() {
    let toml =
        "supply = [5, 5]\ndemand = [5, 5]\ncosts = [[1, 2], [3, 4]]\nplan = [[5, 1], [0, 5]]";
    let text = run("a.toml", toml, &["match", "a.toml"]).text();
    assert!(text.starts_with("The plan does not add up: S1"), "{text}");
    assert!(text.contains("The plan does not add up: D2"), "{text}");
    assert_eq!(matched(toml, "")["matches"], json!([]));
}

#[test]
fn a_total_that_nothing_gives_is_set_beside_the_optimum() {
    let text = cartage("match problems/taha.toml --total 400").text();
    assert!(text.starts_with("No rule starts at 400"), "{text}");
    assert!(
        text.contains("435") && text.contains("- Vogel: 475"),
        "{text}"
    );
    cartage("match problems/taha.toml").refuses("--total");
    cartage("match problems/taha.toml --total M").refuses("must be a number");
}

const THREE_BY_FOUR: &str =
    "supply = [7, 9, 18]\ncosts = [[19, 30, 50, 10], [70, 30, 40, 60], [40, 8, 70, 20]]\n";

#[test]
fn the_flags_that_are_suggested_give_the_total_whatever_the_files_method() {
    for method in ["", "dummy = 'last'", "ties = 'most'\nboth_run_out = 'row'"] {
        let toml = format!("{THREE_BY_FOUR}demand = [5, 8, 7, 9]\n[method]\n{method}");
        for total in ["619", "669", "654", "764"] {
            let text = run("a.toml", &toml, &["match", "a.toml", "--total", total]).text();
            let (_, advice) = text.split_once("open the file with").unwrap();
            let flags = advice.split("\n\n").next().unwrap().split_whitespace();
            let line: Vec<&str> = ["solve", "a.toml", "--json"]
                .into_iter()
                .chain(flags)
                .collect();
            let answer = run("a.toml", &toml, &line).json();
            assert_eq!(answer["start"]["total"].to_string(), total, "{text}");
        }
    }
}

#[test]
fn a_convention_that_is_named_is_explained_once() {
    let toml = format!("{THREE_BY_FOUR}demand = [5, 8, 7, 9]");
    let text = run("a.toml", &toml, &["match", "a.toml", "--total", "619"]).text();
    let meaning = "- dummy = last: The rule does not see the dummy";
    assert_eq!(text.matches(meaning).count(), 1, "{text}");
}

#[test]
fn too_little_in_the_right_cell_is_a_wrong_amount_unless_another_cell_took_the_rest() {
    for (plan, slip) in [
        (
            "[[5, 2, 0, 0], [0, 5, 4, 0], [0, 1, 3, 14]]",
            "so the cell ships 6",
        ),
        (
            "[[5, 2, 0, 0], [0, 5, 3, 0], [0, 0, 4, 14]]",
            "so the cell ships 6",
        ),
        ("[[5, 2, 0, 0], [0, 2, 7, 0], [0, 4, 0, 14]]", "instead"),
    ] {
        let toml = format!("{THREE_BY_FOUR}demand = [5, 8, 7, 14]\nplan = {plan}");
        let departs = &matched(&toml, "--start northwest")["departs"];
        assert_eq!(departs["step"], 3);
        assert!(
            departs["text"].as_str().unwrap().contains(slip),
            "{departs}"
        );
    }
}
