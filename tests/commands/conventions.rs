//! A course's conventions: where they are set, the steps that they give, and how those are told.

use serde_json::{Value, json};

use crate::cartage;
use crate::fixtures::{Outcome, run, run_in};
use crate::matching::{course, course_starts, problem_of};

const TAHA: &str = include_str!("../../problems/taha.toml");

fn run_on(problem: &str, line: &str) -> Outcome {
    run(
        "a.toml",
        problem,
        &line.split_whitespace().collect::<Vec<_>>(),
    )
}

fn configured(configuration: &str, problem: &str, line: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("config.toml"), configuration).unwrap();
    std::fs::write(folder.path().join("a.toml"), problem).unwrap();
    run_in(
        folder.path(),
        "a.toml",
        &line.split_whitespace().collect::<Vec<_>>(),
    )
}

/// A course's problem, with its rule and its conventions in `[method]`.
fn as_taught(case: &Value) -> String {
    let mut toml = format!(
        "{}[method]\nstart = {}\n",
        problem_of(case),
        case["published"]["rule"]
    );
    for (key, value) in case["way"].as_object().into_iter().flatten() {
        toml += &format!("{key} = {value}\n");
    }
    if let Some(zero) = case.get("zero") {
        toml += &format!("zero_price = {zero}\n");
    }
    toml
}

/// The row, the column and the amount of each step of the start.
fn moves(answer: &Value) -> Vec<[u64; 3]> {
    let steps = answer["steps"].as_array().unwrap().iter();
    steps
        .filter(|step| step["kind"] == "assign")
        .map(|step| ["row", "column", "amount"].map(|key| step[key].as_u64().unwrap()))
        .collect()
}

#[track_caller]
fn assert_tells(outcome: &Outcome, parts: &[&str]) {
    let text = outcome.text().replace('\\', "");
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(text.contains(part), "`{part}` is not in: {text}");
    }
}

/// The first value that a worked solution finds for the price `name`.
fn first_price(worked: &str, name: &str) -> i64 {
    let (_, pivots) = worked.split_once("Total").unwrap();
    let (_, rest) = pivots.split_once(&format!("{name} = ")).unwrap();
    let sum = rest.split([';', '.', '\n', '|']).next().unwrap();
    let result = sum.rsplit("= ").next().unwrap();
    result.split(' ').next().unwrap().parse().unwrap()
}

#[test]
fn each_start_of_a_course_comes_out_under_its_conventions() {
    let mut cases = course_starts();
    cases.retain(|case| case["way"].is_object());
    assert_eq!(cases.len(), 5);
    for case in cases {
        let published = &case["published"];
        let toml = as_taught(&case);
        let answer = run_on(&toml, "solve a.toml --steps --json").json();
        assert_eq!(answer["start"]["total"], published["start_total"]);
        assert_eq!(answer["total"], case["optimum"]);

        let mut zeros = Vec::new();
        for [row, column, amount] in moves(&answer) {
            assert_eq!(
                published["plan"][row as usize - 1][column as usize - 1],
                amount
            );
            if amount == 0 {
                zeros.push([row, column]);
            }
        }
        if let Some(epsilon) = published.get("epsilon") {
            assert_eq!(json!(zeros), *epsilon);
        }
        // One course prints its prices with gaps, and with no line at 0.
        if published["u"]
            .as_array()
            .is_none_or(|u| u.contains(&Value::Null))
        {
            continue;
        }
        let worked = run_on(&toml, "export a.toml --to md --ascii")
            .text()
            .replace('\\', "");
        for side in ["u", "v"] {
            for (number, price) in (1..).zip(published[side].as_array().unwrap()) {
                assert_eq!(
                    *price,
                    first_price(&worked, &format!("{side}{number}")),
                    "{}",
                    case["id"]
                );
            }
        }
    }
}

/// A separate program worked these out from the definitions. In each, every convention named changes a step.
#[test]
fn ties_go_as_the_conventions_define() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../cases/conventions.json")).unwrap();
    for case in cases {
        let mut line = "solve a.toml --steps --json".to_owned();
        for (key, value) in case["method"].as_object().unwrap() {
            line += &format!(" --convention {key}={}", value.as_str().unwrap());
        }
        let answer = run_on(&problem_of(&case), &line).json();
        assert_eq!(json!(moves(&answer)), case["moves"], "{line}");
        let steps = answer["steps"].as_array().unwrap().iter();
        let pivots = steps.filter(|step| step["kind"] == "pivot");
        let swaps: Value = pivots
            .map(|step| json!([step["enter"], step["leave"]]))
            .collect();
        assert_eq!(swaps, case["pivots"], "{line}");
    }
}

#[test]
fn a_flag_beats_the_file_and_the_file_beats_the_configuration() {
    let configuration =
        "[method]\nstart = 'russell'\nties = 'most'\ndummy = 'last'\nprices = 'u-v'";
    let file = format!("{TAHA}[method]\nstart = 'Balas-Hammer'\nties = 'first'\nprices = 'v-u'");
    let line = "solve a.toml --json --steps --convention prices=u+v --index u+v-c";
    let answer = configured(configuration, &file, line).json();
    assert_eq!(answer["start"]["method"], "vogel");
    assert_eq!(
        answer["conventions"],
        json!({"dummy": "last", "index": "u+v-c"})
    );

    let by_engine = configured(configuration, &file, "solve a.toml --json").json();
    assert_eq!(by_engine.get("start"), None);
    let compared = configured(configuration, &file, "compare a.toml --json").json();
    assert_eq!(
        compared[0]["conventions"],
        json!({"dummy": "last", "prices": "v-u"})
    );
}

#[test]
fn a_start_in_a_flag_beats_a_method_in_the_file_that_needs_none() {
    let file = format!("{TAHA}[method]\nimprove = 'ford-fulkerson'");
    let answer = run_on(&file, "solve a.toml --json --start vogel").json();
    assert_eq!(answer["start"]["total"], 475);
}

#[test]
fn a_seed_means_the_same_under_any_configuration() {
    for line in ["new --seed 3 --pivots 2", "study --count 5"] {
        let with = configured("[method]\nstart = 'vogel'\nties = 'most'", TAHA, line);
        assert_eq!(with.text(), cartage(line).text());
    }
}

#[test]
fn an_exercise_opens_with_the_rule_and_conventions_of_its_wishes() {
    let line = "new --size 4x4 --seed 2 --start vogel --pivots 2 --degenerate --convention both_run_out=epsilon";
    let exercise = cartage(line).text();
    assert!(exercise.starts_with(&format!("# cartage {line}\n")));
    let answer = run_on(&exercise, "solve a.toml --json --steps").json();
    assert_eq!(answer["pivots"], 2);
    assert_eq!(answer["steps"][6]["epsilon"], true);
    assert_eq!(answer["steps"][0].get("epsilon"), None);
    let exported = run_on(&exercise, "export a.toml --to toml").text();
    assert!(exported.ends_with("\n[method]\nstart = \"vogel\"\nboth_run_out = \"epsilon\"\n"));
}

#[test]
fn what_the_configuration_asks_of_every_problem_stops_none() {
    let configuration = "[method]\nzero_price = 'v9'\nstart = 'given'";
    let answer = configured(configuration, TAHA, "solve a.toml --json --steps").json();
    assert_eq!(answer["conventions"], json!({}));
    run_on(TAHA, "solve a.toml --convention zero_price=v9").refuses("3 rows and 4 columns");
}

#[test]
fn a_fault_in_a_setting_is_told_with_its_place() {
    for (method, words) in [
        (
            "ties = 'mots'",
            ":3:8: `mots` is no value of ties; choose from first, most",
        ),
        (
            "tie = 'most'",
            ":3:1: unknown key `tie`; did you mean `ties`?",
        ),
        ("start = 'vogle'", ":3:9: `vogle` is no value of start"),
        ("dummy = true", ":3:9: expected text"),
        ("plan = [[1]]", ":3:1: `plan` stands below `[method]`"),
    ] {
        let file = format!("costs = [[1]]\n[method]\n{method}");
        run_on(&file, "solve a.toml").refuses(&format!("a.toml{words}"));
    }
    configured("ties = 'most'", TAHA, "solve a.toml").refuses("config.toml:1:1: `ties` belongs to");
    run_on(TAHA, "solve a.toml --convention most").refuses("like ties=most");
}

#[test]
fn the_prices_in_json_follow_the_zero_price_and_nothing_else() {
    for flags in [
        "",
        "--steps",
        "--steps --convention prices=u-v --convention profits=regret",
    ] {
        let line = format!("solve a.toml --json --convention zero_price=v2 {flags}");
        let answer = run_on(&problem_of(&course("discos-max-nw")), &line).json();
        assert_eq!(answer["v"][1], 0);
        for shipment in answer["shipments"].as_array().unwrap() {
            let [u, v] = [("u", "row"), ("v", "column")].map(|(side, line)| {
                answer[side][shipment[line].as_u64().unwrap() as usize - 1]
                    .as_i64()
                    .unwrap()
            });
            assert_eq!(shipment["unit_cost"], u + v);
        }
    }
}

#[test]
fn epsilon_is_told_and_shown() {
    let worked = run_on(&as_taught(&course("vogel-4")), "export a.toml --to md");
    assert_tells(
        &worked,
        &[
            "(both_run_out=epsilon)",
            "run out together, and both are crossed out",
            "needs 3 + 3 - 1 = 5 basic cells",
            "(ε)",
        ],
    );
}

#[test]
fn prices_as_a_difference_are_worked_out_as_one() {
    // The north-west start has S1 → D1 at 10, S1 → D2 at 2 and S2 → D2 at 7. S1 → D3 costs 20.
    let line = "export problems/taha.toml --to md --start northwest --convention";
    assert_tells(
        &cartage(&format!("{line} prices=u-v")),
        &[
            "u - v = c",
            "v₁ = 0 - 10 = -10",
            "u₂ = 7 + (-2) = 5",
            "20 - (0 - (-4)) = 16",
        ],
    );
    assert_tells(
        &cartage(&format!("{line} prices=v-u --index u+v-c")),
        &[
            "v - u - c",
            "v₁ = 10 + 0 = 10",
            "u₂ = 2 - 7 = -5",
            "4 - 0 - 20 = -16",
        ],
    );
}

#[test]
fn regrets_are_minimised_while_totals_stay_profits() {
    let toml = as_taught(&course("discos-max-nw"));
    let worked = run_on(&toml, "export a.toml --to md --convention profits=regret");
    assert_tells(
        &worked,
        &[
            "taken from the highest, 60",
            "| S1 | 0 | 7 | 10 | 60 |",
            "The start earns 5360.",
            "most negative index",
            "greatest profit is 5540",
        ],
    );
    let worked = run_on(
        &toml,
        "export a.toml --to md --convention profits=regret-before-dummy",
    );
    assert_tells(
        &worked,
        &["| S1 | 0 | 7 | 10 | 0 |", "greatest profit is 5540"],
    );
}

#[test]
fn a_line_with_nothing_left_is_said_to_take_no_part() {
    assert_tells(
        &cartage("solve problems/taha.toml --start vogel --steps"),
        &["has 0 left, so it takes no part."],
    );
}

#[test]
fn a_file_still_opens_when_the_line_of_its_zero_price_is_gone() {
    let outcome = run_on(
        "costs = [[4]]\n[method]\nzero_price = 'v2'",
        "solve a.toml --steps --json",
    );
    outcome.says("zero_price names v2").says("line 3");
    assert_eq!(outcome.json()["v"], json!([4]));
}

#[test]
fn the_zero_price_may_be_the_dummys() {
    let file = "supply = [2]\ndemand = [1]\ncosts = [[5]]\n[method]\nzero_price = 'v2'";
    assert_eq!(
        run_on(file, "solve a.toml --json").json()["v"],
        json!([5, 0])
    );
}
