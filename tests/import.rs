//! Other people's files open as the problem that they hold, or are refused with the cause.
#![cfg(test)]

#[path = "import/benchmarks.rs"]
mod benchmarks;
mod fixtures;
#[path = "import/limits.rs"]
mod limits;
#[path = "import/models.rs"]
mod models;
#[path = "import/routes.rs"]
mod routes;
#[path = "import/tables.rs"]
mod tables;
#[path = "import/unread.rs"]
mod unread;
#[path = "import/workbooks.rs"]
mod workbooks;

use std::path::PathBuf;

use fixtures::{Outcome, export, run, run_in, solve};
use serde_json::{Value, json};

/// The problem that a file is read as, with the keys of our own format.
#[track_caller]
fn read(name: &str, contents: impl AsRef<[u8]>, flags: &[&str]) -> (Value, Outcome) {
    let outcome = export(name, &contents, "toml", flags);
    assert_eq!(
        outcome.status,
        Some(0),
        "{}\n{}",
        String::from_utf8_lossy(contents.as_ref()),
        outcome.said
    );
    (toml::from_str(&outcome.text()).unwrap(), outcome)
}

/// Checks that a file holds the small problem that most tests spell in their own way.
#[track_caller]
fn read_small(name: &str, contents: impl AsRef<[u8]>, flags: &[&str]) -> (Value, Outcome) {
    let (problem, outcome) = read(name, &contents, flags);
    let figures = ["costs", "supply", "demand"].map(|key| problem[key].clone());
    let expected = [
        json!([[8, 6, 10], [9, 12, 13]]),
        json!([35, 50]),
        json!([45, 22, 18]),
    ];
    assert_eq!(
        figures,
        expected,
        "{}\n{}",
        String::from_utf8_lossy(contents.as_ref()),
        outcome.said
    );
    (problem, outcome)
}

#[track_caller]
fn read_named(name: &str, contents: impl AsRef<[u8]>) -> Outcome {
    let (problem, outcome) = read_small(name, &contents, &[]);
    let names = [problem["sources"].clone(), problem["destinations"].clone()];
    assert_eq!(
        names,
        [json!(["Lyon", "Nice"]), json!(["Pau", "Metz", "Caen"])],
        "{}",
        String::from_utf8_lossy(contents.as_ref())
    );
    outcome
}

const SMALL: &str = ",Pau,Metz,Caen,Supply\nLyon,8,6,10,35\nNice,9,12,13,50\nDemand,45,22,18,\n";

#[test]
#[ignore = "needs a folder of sample files, named by CARTAGE_SAMPLES"]
fn real_files_do_what_their_index_says() {
    let folder =
        PathBuf::from(std::env::var_os("CARTAGE_SAMPLES").expect("CARTAGE_SAMPLES is not set"));
    let index = std::fs::read(folder.join("index.json")).expect("no index.json among the samples");
    let entries: Vec<Value> = serde_json::from_slice(&index).unwrap();
    assert!(!entries.is_empty(), "the index lists no sample");
    for entry in entries {
        let name = entry["file"].as_str().unwrap();
        let outcome = run_in(&folder, name, &["solve", name, "--json"]);
        match entry["expect"].as_str() {
            Some("refuse") => _ = outcome.refuses("the supply of S1 is 122 here, but 20 above"),
            _ => assert_eq!(outcome.json()["total"], entry["optimum"], "{name}"),
        }
    }
}

#[test]
fn every_encoding_and_line_end_reads_the_same() {
    let toml = "sources = ['Málaga', 'Nice']\nsupply = [35, 50]\ndemand = [45, 22, 18]\ncosts = [[8, 6, 10],\n[9, 12, 13]]\n";
    for (name, text) in [
        ("a.csv", SMALL.replace("Lyon", "Málaga")),
        ("a.toml", toml.into()),
    ] {
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
        };
        for bytes in [
            format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
            text.chars().map(|c| c as u8).collect(),
        ] {
            assert_eq!(read_small(name, bytes, &[]).0["sources"][0], "Málaga");
        }
    }
    let cyrillic = encoding_rs::WINDOWS_1251
        .encode(&SMALL.replace("Lyon", "Омск"))
        .0
        .into_owned();
    assert_eq!(
        read_small("a.csv", cyrillic, &["--encoding", "cp1251"]).0["sources"][0],
        "Омск"
    );
}

#[test]
fn a_code_page_is_recognised_after_megabytes_of_ascii() {
    let text = SMALL.replace(
        "Nice",
        &format!("{}Málaga", format!("{}\n", " ".repeat(999)).repeat(1100)),
    );
    let (problem, outcome) = read_small(
        "a.csv",
        text.chars().map(|c| c as u8).collect::<Vec<_>>(),
        &[],
    );
    assert_eq!(problem["sources"][1], "Málaga");
    outcome.says("windows-1252");
}

#[test]
fn standard_input_may_be_of_any_kind() {
    let workbook = export("a.csv", SMALL, "xlsx", &[]).out;
    let texts = ["toml", "csv", "dimacs"].map(|format| export("a.csv", SMALL, format, &[]).out);
    for contents in texts.into_iter().chain([workbook]) {
        assert_eq!(
            run("a", contents, &["solve", "-", "--json"]).json()["total"],
            732
        );
    }
}

#[test]
fn the_objective_flag_turns_a_toml_file_round() {
    assert_eq!(
        solve(
            "a.toml",
            "costs = [[1, 5], [7, 2]]",
            &["--objective", "max"]
        )
        .json()["total"],
        12
    );
    let network = "supply = { A = 1 }\ndemand = { B = 1 }\nroutes = [['A', 'B', 2], ['B', 'A', 3]]";
    solve("a.toml", network, &["--objective", "max"]).refuses("the cycle A → B → A earns 5");
}

#[test]
fn toml_pasted_from_a_page_is_refused_with_the_cause() {
    for (text, words) in [
        ("costs =\u{a0}[[1]]", "no-break space"),
        ("title = “A”\ncosts = [[1]]", "straight quotes"),
        ("costs = [[−1]]", "plain -"),
        ("```toml\ncosts = [[1]]\n```", "Markdown"),
    ] {
        solve("a.toml", text, &[]).refuses(words);
    }
}

#[test]
fn what_is_no_problem_is_refused() {
    solve("a.csv", "", &[]).refuses("empty");
    solve("a.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", &[])
        .refuses("not a file of a kind that opens");
    solve("a.txt", "Dear all,\nsee you on Monday.\n", &[])
        .refuses("Silo 1      10       2      15");
    solve("a.csv", format!("a,{}", "b".repeat(3 << 20)), &[]).refuses("limit of 128 KiB");
}

#[test]
fn too_many_places_are_refused_as_soon_as_they_show() {
    let lines = |line: fn(usize) -> String| (1..6000).map(line).collect::<String>();
    let routes = format!("From,To,Cost\n{}", lines(|at| format!("a{at},b{at},1\n")));
    solve("a.csv", routes, &[]).refuses("limit of 25 million cells");
    let data = format!("param cost :=\n{};", lines(|at| format!("a{at} b{at} 1\n")));
    solve("a.dat", data, &[])
        .refuses("a.dat:5002:1")
        .says("limit of 25 million cells");
    let arcs = format!(
        "p min 6000 5999\n{}",
        lines(|at| format!("a {at} {} 0 1 1\n", at + 1))
    );
    solve("a.min", arcs, &[]).refuses("limit of 25 million");
}

#[test]
fn a_file_past_its_limit_is_refused_unread() {
    let folder = tempfile::tempdir().unwrap();
    for (name, start, limit) in [
        ("a.dat", "param a;", "32 MiB"),
        ("a.min", "p min 2 1", "128 MiB"),
        ("a.xlsx", "PK\x03\x04", "64 MiB"),
    ] {
        std::fs::write(
            folder.path().join(name),
            format!("{start}{}", "\n".repeat(5000)),
        )
        .unwrap();
        std::fs::File::options()
            .write(true)
            .open(folder.path().join(name))
            .unwrap()
            .set_len(129 << 20)
            .unwrap();
        run_in(folder.path(), name, &["solve", name]).refuses(limit);
    }
}
