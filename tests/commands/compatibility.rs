//! What the first release wrote, in `tests/compatibility`. Those files never change; a release may add more.

use std::path::Path;

use serde_json::Value;

use crate::fixtures::{Outcome, run_in};

fn saved(name: &str) -> String {
    std::fs::read_to_string(Path::new("tests/compatibility").join(name)).unwrap()
}

fn run(line: &str) -> Outcome {
    run_in(
        Path::new("tests/compatibility"),
        "saved.toml",
        &line.split(' ').collect::<Vec<_>>(),
    )
}

/// Fields and methods may be added, and sentences reworded. Nothing else may change.
fn assert_keeps(then: &Value, now: &Value, key: &str) {
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => {
            then.iter()
                .for_each(|(key, value)| assert_keeps(value, now.get(key).expect(key), key));
        }
        (Value::Array(then), Value::Array(now)) if key == "methods" => {
            for method in then {
                assert_keeps(
                    method,
                    now.iter()
                        .find(|it| it["method"] == method["method"])
                        .unwrap(),
                    key,
                );
            }
        }
        (Value::Array(then), Value::Array(now)) => {
            assert_eq!(then.len(), now.len(), "{key}");
            then.iter()
                .zip(now)
                .for_each(|(then, now)| assert_keeps(then, now, key));
        }
        (Value::String(_), Value::String(now)) if key == "text" || key == "reason" => {
            assert!(!now.is_empty())
        }
        _ => assert_eq!(then, now, "{key}"),
    }
}

#[test]
fn each_kind_of_json_keeps_its_fields_and_its_exit_status() {
    let answers = [
        ("solve.json", "solve saved.toml --start given --steps", 0),
        (
            "pivots.json",
            "solve saved.toml --start northwest --steps",
            0,
        ),
        (
            "primal-dual.json",
            "solve saved-network.toml --improve market-areas --steps",
            0,
        ),
        ("infeasible.json", "solve no-plan.toml", 1),
        ("compare.json", "compare saved.toml no-plan.toml", 1),
        ("analyze.json", "analyze saved.toml", 0),
        ("study.json", "study --size 3x4 --count 20 --seed 1", 0),
    ];
    for (file, line, status) in answers {
        let outcome = run(&format!("{line} --json"));
        assert_keeps(
            &serde_json::from_str(&saved(file)).unwrap(),
            &outcome.json(),
            file,
        );
        assert_eq!(outcome.status, Some(status), "{line}");
    }
    let seconds = &run("solve - --json --timing").json()["seconds"];
    assert!(
        seconds["read"].is_f64() && seconds["solve"].is_f64(),
        "{seconds}"
    );
}

#[test]
fn saved_problems_open_whole() {
    let table = |text: &str| text.parse::<toml::Table>().unwrap();
    for file in ["saved.toml", "saved-network.toml"] {
        let outcome = run(&format!("export {file} --to toml"));
        assert_eq!(
            (table(&outcome.text()), outcome.said.as_str()),
            (table(&saved(file)), "")
        );
    }
}

#[test]
fn a_seed_gives_the_exercise_that_it_always_gave() {
    let own_rule = "\n[method]\nstart = \"vogel\"\n";
    for (file, appended) in [("exercise.toml", ""), ("exercise-map.toml", own_rule)] {
        let text = saved(file).replace('\r', "");
        let command = text.lines().next().unwrap();
        let made = run(command.trim_start_matches("# cartage ")).text();
        assert_eq!(made, text + appended);
    }
}
