//! Problems with known answers, from `tests/cases`. `null` is a forbidden route, or no plan.
//!
//! - `published.json`: from books and papers, each with its `source`. `published` holds what that source prints.
//! - `ties.json`: made so that near readings of a rule differ.
//! - `hard.json`: other solvers hung, crashed or answered wrongly on these, as reported at each `source`.
//!
//! `rules` holds `[starting total, pivots, values computed]` and `repricings` each k, from a separate program.
//! HiGHS confirmed each `optimum`.

use serde_json::{Value, json};

use crate::fixtures::{run, solve};

const PUBLISHED: &str = include_str!("../cases/published.json");
const TIES: &str = include_str!("../cases/ties.json");
const HARD: &str = include_str!("../cases/hard.json");

/// Each case, and its problem as TOML.
fn cases(files: &[&str]) -> Vec<(Value, String)> {
    let with_toml = |case: Value| {
        let line = |key| format!("{key} = {}\n", case[key]).replace("null", "'M'");
        let toml = ["objective", "supply", "demand", "costs"]
            .map(line)
            .concat();
        (case, toml)
    };
    files
        .iter()
        .flat_map(|file| serde_json::from_str::<Vec<Value>>(file).unwrap())
        .map(with_toml)
        .collect()
}

/// So that 2 and 2.0 compare equal. Every figure here has under 16 digits.
fn plain(figure: &Value) -> Value {
    figure.as_f64().map_or_else(|| figure.clone(), Value::from)
}

#[test]
fn every_rule_gives_its_known_start_pivots_and_values_computed() {
    let mut checked = 0;
    for (case, toml) in cases(&[PUBLISHED, TIES]) {
        let answer = run("a.toml", toml, &["compare", "a.toml", "--json"]).json();
        assert_eq!(
            plain(&answer[0]["optimum"]),
            plain(&case["optimum"]),
            "{}",
            case["id"]
        );
        for (rule, known) in case["rules"].as_object().unwrap() {
            let ours = answer[0]["methods"]
                .as_array()
                .unwrap()
                .iter()
                .find(|it| it["method"] == *rule)
                .unwrap();
            assert_eq!(
                ["total", "pivots", "computed"].map(|key| plain(&ours[key])),
                [0, 1, 2].map(|at| plain(&known[at])),
                "{} {rule}",
                case["id"]
            );
            checked += 1;
        }
    }
    assert_eq!(checked, 43 * 12);
}

#[test]
fn every_figure_that_a_source_prints_comes_out() {
    let mut checked = 0;
    for (case, toml) in cases(&[PUBLISHED]) {
        let answer = run("a.toml", toml, &["compare", "a.toml", "--json"]).json();
        let methods = answer[0]["methods"].as_array().unwrap();
        for (name, printed) in case["published"].as_object().into_iter().flatten() {
            let ours = if name == "optimum" {
                &answer[0]["optimum"]
            } else {
                &methods.iter().find(|it| it["method"] == *name).unwrap()["total"]
            };
            assert_eq!(plain(ours), plain(printed), "{} {name}", case["id"]);
            checked += 1;
        }
    }
    assert_eq!(checked, 57);
}

#[test]
fn the_primal_dual_methods_reprice_by_the_known_amounts() {
    let taha = json!({"id": "taha", "repricings": {"ford-fulkerson": [5], "market-areas": [5, 2]}});
    for (case, toml) in cases(&[TIES])
        .into_iter()
        .chain([(taha, include_str!("../../problems/taha.toml").into())])
    {
        for (method, known) in case["repricings"].as_object().unwrap() {
            let answer = solve("a.toml", &toml, &["--improve", method, "--steps"]).json();
            let steps = answer["steps"]
                .as_array()
                .unwrap()
                .iter()
                .filter(|step| step["kind"] == "reprice");
            assert_eq!(
                &steps.map(|step| step["by"].clone()).collect::<Value>(),
                known,
                "{} {method}",
                case["id"]
            );
        }
    }
}

#[test]
fn every_solver_ends_with_the_known_answer() {
    let solvers: [&[&str]; 6] = [
        &[],
        &["--start", "lopez"],
        &["--start", "nwc", "--improve", "stepping-stone"],
        &["--start", "vam", "--improve", "modi"],
        &["--improve", "hungarian"],
        &["--improve", "market-areas"],
    ];
    for (case, toml) in cases(&[PUBLISHED, TIES, HARD]) {
        for flags in solvers {
            let outcome = solve("a.toml", &toml, flags);
            let (answer, context) = (outcome.json(), format!("{} {flags:?}", case["id"]));
            assert_eq!(
                outcome.status,
                Some(case["optimum"].is_null().into()),
                "{context}"
            );
            assert_eq!(
                plain(&answer["total"]),
                plain(&case["optimum"]),
                "{context}"
            );
            assert!(
                case["unique"].is_null() || answer["unique"] == case["unique"],
                "{context}"
            );
        }
    }
}

#[test]
fn each_example_has_the_optimum_that_its_comment_gives() {
    for entry in std::fs::read_dir("problems").unwrap() {
        let text = std::fs::read_to_string(entry.unwrap().path()).unwrap();
        let comment: String = text
            .lines()
            .take_while(|line| line.starts_with('#'))
            .collect();
        let answer = solve("a.toml", &text, &[]).json();
        let claim = if answer["status"] == "optimal" {
            format!(" {}", answer["total"])
        } else {
            "need 70".into()
        };
        assert!(
            [".", ",", " "]
                .iter()
                .any(|end| comment.contains(&format!("{claim}{end}"))),
            "{claim}\n{text}"
        );
    }
}

#[test]
fn only_the_hungarian_method_gives_its_reductions() {
    let costs = "costs = [[1, 4, 6, 3], [9, 7, 10, 9], [4, 5, 11, 7], [8, 7, 8, 5]]";
    let flags = ["--improve", "hungarian", "--steps"];
    let answer = solve("a.toml", costs, &flags).json();
    let expected = json!({"rows": [1, 7, 4, 5], "columns": [0, 0, 3, 0]});
    assert_eq!(answer["reductions"], expected);
    let steps = answer["steps"].as_array().unwrap();
    let kinds: Vec<&Value> = steps.iter().map(|step| &step["kind"]).collect();
    assert_eq!(
        kinds,
        ["augment", "augment", "augment", "reprice", "augment"]
    );

    let transport = "supply = [2]\ndemand = [1, 1]\ncosts = [[1, 2]]";
    assert_eq!(
        solve("a.toml", transport, &flags).json().get("reductions"),
        None
    );
}
