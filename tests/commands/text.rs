//! What the commands print for people.

use insta::assert_snapshot;

use crate::cartage;

#[test]
fn answers_in_words() {
    let lines = [
        ("solve", "solve problems/surplus.toml"),
        ("steps", "solve problems/taha.toml --steps"),
        (
            "steps_with_m",
            "solve problems/forbidden.toml --start least-cost --steps",
        ),
        ("given_plan", "solve problems/given-plan.toml --start given"),
        ("shortage", "solve problems/shortage-costs.toml"),
        ("network", "solve problems/network.toml --steps"),
        ("compare", "compare problems/taha.toml problems/profit.toml"),
        ("analyze", "analyze problems/several-optima.toml"),
        ("study", "study --size 3x4 --count 50 --seed 1"),
        (
            "study_csv",
            "study --size 3x4 --count 50 --seed 1 --kind geometric --csv",
        ),
    ];
    for (name, line) in lines {
        assert_snapshot!(name, cartage(line).text());
    }
}

#[test]
fn a_study_does_not_depend_on_the_threads_and_agrees_with_a_separate_program() {
    let study = |flags: &str| {
        cartage(&format!(
            "study --size 5x7 --count 600 --seed 3 --json {flags}"
        ))
        .json()
    };
    let found = study("--threads 1");
    assert_eq!(found, study("--threads 3"));
    // Its mean gaps are over 600 other problems, so each may be off by about the margin of ours.
    for (rule, theirs) in [
        ("northwest", 71.0),
        ("lopez", 12.0),
        ("least-cost", 10.0),
        ("russell", 6.0),
        ("vogel", 5.0),
    ] {
        let ours = found["methods"]
            .as_array()
            .unwrap()
            .iter()
            .find(|it| it["method"] == rule)
            .unwrap();
        let [gap, margin] =
            ["mean_gap_percent", "mean_gap_margin"].map(|key| ours[key].as_f64().unwrap());
        assert!((gap - theirs).abs() < 2.0 * margin + 0.5, "{ours}");
    }
}

#[test]
fn no_command_prints_a_names_control_characters_and_ascii_means_ascii() {
    for command in [
        "solve",
        "solve --steps",
        "solve --steps --json",
        "compare",
        "analyze",
        "analyze --json",
        "export --to md",
    ] {
        let line = format!("{command} tests/fixtures/awkward-names.toml");
        let text = cartage(&line).text();
        assert!(
            !text.contains(|c: char| c.is_control() && c != '\n'),
            "{command}: {text:?}"
        );
        assert!(
            cartage(&format!("{line} --ascii")).text().is_ascii(),
            "{command}"
        );
    }
}
