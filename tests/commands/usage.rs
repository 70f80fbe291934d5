//! Mistakes on the command line, and what describes it.

use std::process::{Command, Stdio};

use crate::cartage;
use crate::fixtures::{export, solve};

#[test]
fn a_mistake_says_what_to_do_with_status_2() {
    let cases = [
        ("problems/taha.toml", "`cartage solve problems/taha.toml`"),
        ("missing.csv", "missing.csv"),
        ("slove", "did you mean `cartage solve`?"),
        ("solve missing.toml", "missing.toml"),
        ("solve - --start vogle", "northwest, least-cost, vogel"),
        (
            "solve - --start vogel --improve hungarian",
            "needs no start",
        ),
        ("solve - --start given", "`plan`"),
        ("--practice --improve market-areas", "leave out --improve"),
        (
            "export problems/taha.toml --to md -o problems/taha.toml",
            "this is the problem itself",
        ),
        ("export - -o target/a.pdf", "add --to"),
        ("solve - -o target/plan.ods", ".csv or .xlsx"),
        ("new --size 0x3", "like 3x4"),
        ("new --size 101x3", "past the limit"),
        ("study --size 9999x9999 --count 1", "250,000"),
    ];
    for (line, words) in cases {
        assert!(cartage(line).refuses(words).out.is_empty(), "{line}");
    }
}

#[test]
fn an_error_shows_its_line_and_column() {
    let outcome = solve("a.toml", "supply = [1]\ndemnad = [1]\ncosts = [[1]]\n", &[]);
    insta::assert_snapshot!("error", outcome.refuses("did you mean `demand`?").said);
}

#[test]
fn a_table_past_the_limit_for_steps_points_to_the_engine() {
    let table = format!("{}1\n", "1,".repeat(500)).repeat(501);
    solve("a.csv", &table, &["--steps"])
        .refuses("250,000")
        .says("cartage solve");
    export("a.csv", "1,2\n".repeat(51), "html", &[]).refuses("past the limit of 50×50");
}

#[test]
fn an_impossible_exercise_ends_with_a_message() {
    cartage("new --size 1x3 --seed 1 --pivots 1").refuses("found no problem");
    cartage("new --size 2x2 --seed 1 --pivots 9").refuses("found no problem");
}

#[test]
fn a_reader_that_stops_listening_is_no_failure() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_cartage"));
    let output = command
        .env("CARTAGE_CONFIG", "")
        .args(["solve", "problems/taha.toml"])
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn help_the_man_page_completions_and_the_manual_know_every_flag() {
    let (man, bash) = (
        cartage("man").text().replace('\\', ""),
        cartage("completions bash").text(),
    );
    let manual = ["docs/commands.md", "docs/formats.md"]
        .map(|page| std::fs::read_to_string(page).unwrap())
        .concat();
    for command in [
        "--help", "solve", "compare", "analyze", "export", "new", "study",
    ] {
        let help = cartage(&format!("{command} --help")).text();
        assert!(help.contains("Example"), "{help}");
        let defining = help
            .lines()
            .map(str::trim)
            .filter(|line| line.starts_with('-') && !line.starts_with("- "));
        let flags =
            defining.filter_map(|line| line.split([' ', '[']).find(|word| word.starts_with("--")));
        for flag in flags.filter(|&flag| flag != "--help") {
            assert_eq!(
                [&man, &bash, &manual].map(|text| text.contains(flag)),
                [true; 3],
                "{command} {flag}"
            );
        }
    }
}
