//! The worked solution and the asciicast. `.ci/run` also compiles the LaTeX.

use insta::assert_snapshot;
use serde_json::Value;

use crate::cartage;
use crate::fixtures::{export, run};

/// One tie, one basic 0 and one pivot.
const SMALL: &str = "title = 'Small'\nsupply = [5, 5]\ndemand = [5, 5]\ncosts = [[4, 1], [2, 6]]";

#[test]
fn each_format_has_every_tableau() {
    assert_snapshot!("md", cartage("export problems/taha.toml --to md").text());
    for format in ["tex", "html"] {
        assert_snapshot!(
            format,
            export("a.toml", SMALL, format, &["--start", "northwest"]).text()
        );
    }
}

#[test]
fn a_question_sheet_has_no_answer_and_the_hungarian_method_shows_its_reductions() {
    assert_snapshot!(
        "question",
        cartage("export problems/shortage-costs.toml --to md --question").text()
    );
    assert_snapshot!(
        "hungarian",
        cartage("export problems/assignment.toml --to md --improve hungarian").text()
    );
}

#[test]
fn a_cast_plays_back_as_the_real_screens_with_a_marker_at_each_step() {
    let cast = export("a.toml", SMALL, "cast", &["--start", "northwest"]).text();
    let lines: Vec<Value> = cast
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let (mut terminal, mut played) = (vt100::Parser::default(), vec![lines[0].to_string()]);
    for event in &lines[1..lines.len() - 1] {
        let text = event[2].as_str().unwrap();
        played.push(format!("{} {}", event[0], event[1]));
        if event[1] == "o" {
            terminal.process(text.as_bytes());
            played.extend(
                terminal
                    .screen()
                    .contents()
                    .lines()
                    .map(|line| line.trim_end().to_owned()),
            );
        } else {
            played.push(text.to_owned());
        }
    }
    assert_eq!(lines.iter().filter(|event| event[1] == "m").count(), 4);
    assert_snapshot!("cast", played.join("\n"));
}

#[test]
fn latex_keeps_both_ends_of_a_long_route_in_the_key() {
    let names = "sources = ['The northern plant', 'The southern plant']\n\
                 destinations = ['The eastern warehouse', 'The western warehouse']";
    let flags = ["--start", "northwest", "--key"];
    let tex = export("a.toml", format!("{names}\n{SMALL}"), "tex", &flags).text();
    assert!(
        tex.contains("1 & The southern plant $\\to$ The eastern warehouse &"),
        "{tex}"
    );
}

#[test]
fn long_names_that_begin_alike_are_told_apart() {
    let problem = |start: &str| format!("sources = ['{start} Lyon', '{start} Nice']\n{SMALL}");
    let long = problem("Consolidated Manufacturing Works of Greater");
    for format in ["md", "html", "tex"] {
        let text = export("a.toml", &long, format, &[]).text();
        assert!(text.contains("Lyon") && text.contains("Nice"), "{text}");
        assert!(!text.contains('…') && !text.contains("\\dots"), "{text}");
    }
    let steps_of_it = ["solve", "a.toml", "--steps"];
    let steps = run("a.toml", &long, &steps_of_it).text();
    assert!(!steps.contains('…'), "{steps}");
    let steps = run("a.toml", problem(&"x".repeat(200)), &steps_of_it).text();
    assert!(steps.contains("…#1") && steps.contains("…#2"), "{steps}");
}

#[test]
fn an_amount_to_come_does_not_stand_beside_the_working_of_the_rule() {
    let text = cartage("export problems/taha.toml --to md --start russell").text();
    assert!(text.contains("| 2 \\[-32\\] *chosen* |"), "{text}");
}

#[test]
fn names_stay_text() {
    let live = [
        ("html", ["<script", "<b>", "<x ", "\u{1b}"]),
        ("md", ["<script", "<b>", "[a](", "\n# y"]),
        ("tex", ["\\input", "\\bad", "100%", "\\end{document} "]),
    ];
    for (format, marks) in live {
        for ascii in ["", " --ascii"] {
            let text = cartage(&format!(
                "export tests/cases/markup-names.toml --to {format}{ascii}"
            ))
            .text();
            assert!(text.contains("alert"), "{text}");
            assert_eq!(
                marks.iter().find(|&mark| text.contains(mark)),
                None,
                "{format}{ascii}"
            );
        }
    }
}

#[test]
fn latex_cuts_a_large_tableau_into_parts_that_together_hold_every_cell_and_corner() {
    const SIDE: usize = 30;
    // The northwest corner starts on the diagonal. Only the far corner improves, so its loop crosses the parts.
    let mut costs = vec![vec![777; SIDE]; SIDE];
    costs[SIDE - 1][0] = 1;
    let ones = vec![1; SIDE];
    let problem = format!("supply = {ones:?}\ndemand = {ones:?}\ncosts = {costs:?}");
    let method = ["--start", "northwest", "--improve", "stepping-stone"];
    let tex = export("a.toml", &problem, "tex", &method).text();

    let first_pivot = format!("\\subsubsection*{{Step {} ", 2 * SIDE);
    let mut parts = Vec::new();
    for rest in tex.split(&first_pivot).skip(1) {
        parts.push(rest.split_once("\\end{tableau}").unwrap().0);
    }
    assert_eq!(parts.len(), 2 * 4);
    let whole = parts.concat();
    let costs = whole
        .lines()
        .filter(|line| line.starts_with("\\Centre") && line.ends_with("{777}"));
    assert_eq!(costs.count(), SIDE * SIDE - 1);
    assert_eq!(whole.matches("\\Ring").count(), 2 * SIDE);
    assert!(
        parts
            .iter()
            .all(|part| part.contains("Supply") && part.contains("Demand"))
    );
}

#[test]
fn an_assignment_is_set_as_one_and_its_key_has_the_reductions_and_the_lines() {
    let file = "costs = [[82, 83, 69, 92], [77, 37, 49, 92], [11, 69, 5, 86], [8, 9, 98, 23]]\n\
        [method]\nimprove = 'hungarian'";
    let question = export("a.toml", file, "md", &["--question"]).text();
    assert!(
        question.starts_with("# An assignment problem"),
        "{question}"
    );
    assert!(!question.contains("Supply"), "{question}");
    let key = export("a.toml", file, "md", &["--key"]).text();
    for words in [
        "rows lost 69, 37, 5, 8",
        "columns lost 0, 0, 0, 15",
        "S2, S4 and D3",
    ] {
        assert!(key.contains(words), "{key}");
    }
}

#[test]
fn a_question_spells_out_how_its_rule_settles_a_tie() {
    for (rule, words) in [
        ("vogel", "the cheapest cell, then rows before columns"),
        ("russell", "take the cheapest, then the first"),
        ("lopez", "two cheapest cells, then the leftmost"),
        ("least-cost", "Of cells that tie, take the first."),
    ] {
        let question = export("a.toml", SMALL, "md", &["--question", "--start", rule]).text();
        assert!(question.contains(words), "{question}");
    }
}

#[test]
fn limits_stand_in_the_question_and_in_the_tableaux() {
    let question = cartage("export problems/network-limits.toml --to md --question").text();
    let key = cartage("export problems/capacities.toml --to md --key --start vogel").text();
    assert_snapshot!("limits", question + &key);
}
