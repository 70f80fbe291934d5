//! Limits, partial shipping and the shortest time, as `solve` and `analyze` answer them.
//!
//! `tests/cases/planning.json` has examples from courses, each with its `source`. That prints the `optimum` too,
//! where `is_published`. For the shortest time, the optimum is the longest time.

use serde_json::{Value, json};

use crate::fixtures::{run, solve};

const NARROW: &str = "sources = ['Turin', 'Geneva']\ndestinations = ['Lyon', 'Nice']\nsupply = [40, 40]\n\
    demand = [30, 50]\ncosts = [[4, 3], [2, 5]]\ncapacity = [[inf, 20], [inf, 15]]";
const TARIFF: &str = "supply = { Plant = 100 }\ndemand = { Shop = 100 }\nthroughput = { Depot = 80 }\n\
    routes = [['Plant', 'Depot', 3], ['Depot', 'Shop', 5], ['Depot', 'Shop', 2, 40], ['Plant', 'Shop', 9]]";
const TIMES: &str = "costs = [[1, 5], [5, 8]]";

/// The answer on one line, whatever the width.
fn words(command: &str, problem: &str, flags: &[&str]) -> String {
    let outcome = run("a.toml", problem, &[&[command, "a.toml"], flags].concat());
    let text = String::from_utf8(outcome.out).unwrap();
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_says(text: &str, part: &str) {
    assert!(text.contains(part), "`{part}` is not in: {text}");
}

#[test]
fn the_examples_of_courses_have_their_optimum() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../cases/planning.json")).unwrap();
    assert_eq!(cases.len(), 4);
    for case in cases {
        let mut toml = String::new();
        for key in ["objective", "supply", "demand", "routes", "costs"] {
            if !case[key].is_null() {
                toml += &format!("{key} = {}\n", case[key]).replace(':', "=");
            }
        }
        let answer = solve("a.toml", toml, &[]).json();
        let figure = if case["objective"] == "time" {
            "longest"
        } else {
            "total"
        };
        assert_eq!(answer["objective"], case["objective"]);
        assert_eq!(answer[figure], case["optimum"], "{}", case["id"]);
    }
}

#[test]
fn no_plan_names_the_routes_and_what_could_be_delivered() {
    let text = words("solve", NARROW, &[]);
    assert_says(
        &text,
        "Nice needs 50, but the routes into it carry 35 at most",
    );
    assert_says(&text, "At most 65 of the 80 can be delivered");
    let answer = solve("a.toml", NARROW, &[]).json();
    assert_eq!([&answer["shortfall"], &answer["deliverable"]], [15, 65]);
    assert_eq!(
        answer["limits"][1],
        json!({"from": "Geneva", "to": "Nice", "row": 2, "column": 2, "capacity": 15})
    );

    let most = solve("a.toml", NARROW, &["--ship", "most"]).json();
    assert_eq!(most["unmet_demand"], json!([0, 15]));
    assert_eq!(most["total"], 20 * 3 + 15 * 5 + 25 * 2 + 5 * 4);
}

#[test]
fn no_plan_names_a_minimum_or_a_throughput() {
    let contract =
        "supply = [5, 9]\ndemand = [7, 7]\ncosts = [[1, 1], [1, 1]]\nminimum = [[6, 0], [0, 0]]";
    assert_says(
        &words("solve", contract, &[]),
        "the minimum on S1 → D1 needs 6, but the sources that reach it hold 5 (S1)",
    );
    let by_depot_only = TARIFF.replace(", ['Plant', 'Shop', 9]", "");
    assert_says(
        &words("solve", &by_depot_only, &[]),
        "Shop needs 100, but 80 at most can reach it (80 through Depot)",
    );
}

#[test]
fn routes_side_by_side_are_shown_by_their_own_ends() {
    let answer = solve("a.toml", TARIFF, &[]).json();
    let shipments = answer["shipments"].as_array().unwrap();
    assert_eq!(
        shipments.last().unwrap(),
        &json!({"from": "Depot", "to": "Shop", "row": 2, "column": 1, "amount": 40, "unit_cost": 2,
            "capacity": 40, "route": 3})
    );
    for list in ["u", "v", "unused_supply", "unmet_demand"] {
        assert_eq!(answer[list].as_array().unwrap().len(), 2, "{list}");
    }
    let text = words("solve", TARIFF, &[]);
    assert_says(&text, "Depot Shop 40 5 200 Depot Shop 40 2 80 full");
    assert_says(&text, "Throughput used in full: 80 at Depot.");
    assert!(!words("analyze", TARIFF, &[]).contains('#'));
}

#[test]
fn a_method_gives_prices_that_hold_for_routes_side_by_side() {
    let two_ways =
        "supply = { A = 5 }\ndemand = { B = 5 }\nroutes = [['A', 'B', 7], ['A', 'B', 2]]";
    for start in ["northwest", "least-cost", "vogel"] {
        let answer = solve("a.toml", two_ways, &["--start", start]).json();
        let prices = ["u", "v"].map(|side| answer[side][0].as_i64().unwrap());
        assert_eq!(prices[0] + prices[1], 2, "{start}");
    }
}

#[test]
fn analyze_gives_the_worth_of_each_limit_that_is_reached() {
    let answer = run("a.toml", TARIFF, &["analyze", "a.toml", "--json"]).json();
    assert_eq!(
        answer["marginal_capacity"],
        json!([
            {"place": "Depot", "column": 2, "throughput": 80, "change": -1},
            {"from": "Depot", "to": "Shop", "row": 2, "column": 1, "capacity": 40, "route": 3, "change": -3},
        ])
    );
    assert_eq!(
        answer["route_ranges"],
        json!([[null, 4], [2, 6], [null, 5], [8, null]])
    );
    assert_says(
        &words("analyze", TARIFF, &[]),
        "Depot 80 -1 Depot → Shop 40 -3",
    );
}

#[test]
fn the_shortest_time_comes_with_its_proof() {
    let answer = solve(
        "a.csv",
        "1,5\n5,8\n",
        &["--objective", "time", "--layout", "assignment"],
    )
    .json();
    assert_eq!([&answer["longest"], &answer["total"]], [5, 10]);
    assert_eq!(answer["no_faster"]["columns"], json!([2]));
    assert_says(
        &words("analyze", TIMES, &["--objective", "time"]),
        "Routes faster than 5 will not do: on those alone, D2 needs 1, but no supply reaches it. \
         Ranges and marginal values are about a total",
    );
}

#[test]
fn the_flags_beat_the_file() {
    let timed = format!("objective = 'time'\nship = 'most'\nshortage_cost = [3, 3]\n{TIMES}");
    assert_eq!(
        solve("a.toml", &timed, &[]).json()["notices"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
    let answer = solve(
        "a.toml",
        &timed,
        &["--objective", "min", "--ship", "paying"],
    )
    .json();
    assert_eq!(answer["total"], 1 + 3);
    assert_eq!(answer["notices"], json!([]));
    assert_eq!(answer.get("longest"), None);
    solve("a.toml", &timed, &["--ship", "paying"]).refuses("shipping nothing takes no time");
    solve("a.toml", TARIFF, &["--objective", "time"]).refuses("goods can pass through Depot");
}
