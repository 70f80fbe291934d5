//! What we write comes back as it was, and is safe to open. `.ci/peers.sh` has other solvers check it too.
#![cfg(test)]

mod fixtures;

use std::io::{Cursor, Write};
use std::path::Path;

use calamine::{Data, Reader, Xlsx};
use fixtures::{export, run_in, solve};
use serde_json::{Value, json};

const AWKWARD: &str = include_str!("fixtures/awkward-names.toml");
const NETWORK: &str = include_str!("fixtures/network-shortage.toml");
const PROFIT: &str = "objective = 'max'\nsources = ['Málaga', 'Silo 2']\nsupply = [5, 7]\ndemand = [4, 6]\ncosts = [[3, 'M'], [-1, 2.5]]";

fn problems() -> Vec<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = ["problems", "tests/fixtures"]
        .into_iter()
        .flat_map(|folder| root.join(folder).read_dir().unwrap());
    let paths = files
        .map(|file| file.unwrap().path())
        .filter(|path| path.extension() == Some("toml".as_ref()));
    paths
        .map(|path| {
            std::fs::read_to_string(path)
                .unwrap()
                .replace("\\u001b", "?")
                .replace("\\u0007", "?")
        })
        .collect()
}

fn carried(name: &str, contents: impl AsRef<[u8]>) -> Value {
    let mut problem: toml::Table =
        toml::from_str(&export(name, contents, "toml", &[]).text()).unwrap();
    problem.retain(|key, _| !["title", "map", "plan"].contains(&key));
    serde_json::to_value(problem).unwrap()
}

#[test]
fn tables_give_back_all_that_they_carry() {
    for text in problems() {
        for format in ["csv", "xlsx"] {
            let written = export("a.toml", &text, format, &[]).out;
            assert_eq!(
                carried(&format!("a.{format}"), written),
                carried("a.toml", &text),
                "{format}: {text}"
            );
        }
    }
}

#[test]
fn a_name_may_look_like_a_separator_or_another_format() {
    for name in ["a;b", "a|b", "param a", "p min 1 2", "costs = 1"] {
        let text = format!("sources = ['{name}']\nsupply = [9]\ndemand = [4, 5]\ncosts = [[7, 2]]");
        assert_eq!(
            carried("a.csv", export("a.toml", &text, "csv", &[]).out),
            carried("a.toml", &text)
        );
    }
}

#[test]
fn dimacs_gives_back_the_optimum() {
    for text in problems() {
        let written = export("a.toml", &text, "dimacs", &[]).text();
        let [theirs, ours] = [solve("a.min", &written, &[]), solve("a.toml", &text, &[])]
            .map(|outcome| outcome.json());
        assert_eq!(
            (&theirs["status"], &theirs["total"]),
            (&ours["status"], &ours["total"]),
            "{written}"
        );
    }
    assert_eq!(
        carried("a.min", export("a.toml", PROFIT, "dimacs", &[]).out),
        carried("a.toml", PROFIT)
    );
}

#[test]
fn the_lp_reads_like_a_textbook() {
    let expected = "\
\\ x_A_B is the amount shipped from A to B. Every variable is 0 or more.
\\ Malaga is Málaga

Maximize
 profit: 3 x_Malaga_D1 - 1 x_Silo2_D1 + 2.5 x_Silo2_D2

Subject To
 supply_Malaga: x_Malaga_D1 <= 5
 supply_Silo2: x_Silo2_D1 + x_Silo2_D2 <= 7
 demand_D1: x_Malaga_D1 + x_Silo2_D1 = 4
 demand_D2: x_Silo2_D2 = 6

End
";
    assert_eq!(export("a.toml", PROFIT, "lp", &[]).text(), expected);
    let network = export("a.toml", NETWORK, "lp", &[]).text();
    assert!(
        network.contains(" balance_T: x_T_B + x_T_C - x_A_T - unmet_T = -3\n"),
        "{network}"
    );
    assert!(network.contains("Bounds\n unmet_T <= 3\n"), "{network}");
}

#[test]
fn the_lp_has_bounds_throughputs_and_what_was_settled() {
    let text = "ship = 'most'\nsupply = { A = 9 }\ndemand = { B = 8 }\nthroughput = { B = 7 }
        routes = [['A', 'B', 1, 4], ['A', 'B', 3, 5, 2]]";
    let expected = "\
Subject To
 supply_A: x_A_B + x_A_B_2 <= 9
 balance_B: - x_A_B - x_A_B_2 - unmet_B = -8
 throughput_B: x_A_B + x_A_B_2 <= 7
 least_unmet: unmet_B = 1

Bounds
 x_A_B <= 4
 2 <= x_A_B_2 <= 5
 unmet_B <= 8
";
    let lp = export("a.toml", text, "lp", &[])
        .says("the amount is fixed at 7")
        .text();
    assert!(lp.contains(expected), "{lp}");
    let timed = "objective = 'time'\ncosts = [[1, 6], [6, 9]]";
    let lp = export("a.toml", timed, "lp", &[])
        .says("the shortest time, which is 6")
        .text();
    assert!(
        lp.contains("time: 1 x_S1_D1 + 6 x_S1_D2 + 6 x_S2_D1\n"),
        "{lp}"
    );
}

#[test]
fn namesakes_in_a_tableau_with_limits_stay_apart_in_a_list() {
    let text = "sources = ['A', 'B']\ndestinations = ['B', 'a']\nsupply = [5, 5]\ndemand = [4, 6]
        costs = [[1, 7], [3, 2]]\ncapacity = [[3, inf], [inf, inf]]";
    let csv = export("a.toml", text, "csv", &[])
        .says("are numbered")
        .text();
    assert_eq!(solve("a.csv", &csv, &[]).json()["total"], 28, "{csv}");
}

#[test]
fn a_plan_shows_real_ends_capacities_and_both_dummies() {
    let text = "ship = 'most'\nsupply = { A = 9 }\ndemand = { B = 8 }\nthroughput = { B = 7 }
        routes = [['A', 'B', 1, 4], ['A', 'B', 3]]";
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.toml"), text).unwrap();
    run_in(
        folder.path(),
        "a.toml",
        &["solve", "a.toml", "-o", "plan.csv"],
    )
    .text();
    let expected = "\
From,To,Amount,Capacity,Unit cost,Cost
A,B,4,4,1,4
A,B,3,,3,9
A,(unused supply),2,,0,0
(unmet demand),B,1,,0,0
";
    assert_eq!(
        std::fs::read_to_string(folder.path().join("plan.csv")).unwrap(),
        expected
    );
}

#[test]
fn mps_keeps_to_its_columns() {
    let outcome = export("a.toml", PROFIT, "mps", &[]);
    assert!(
        outcome
            .says("negated")
            .text()
            .contains("\n    X2_4      COST              -2.5\n")
    );
    export("a.toml", "costs = [[1234567890123456]]", "mps", &[])
        .says("free MPS")
        .says("over 15 digits");
}

#[test]
fn what_a_format_cannot_carry_gets_a_notice() {
    let text = "title = 'T'\ncosts = [[1234567890123456]]\nplan = [[1]]\n[map]\nsources = [[0, 0]]\ndestinations = [[1, 1]]";
    let outcome = export("a.toml", text, "xlsx", &[]);
    outcome
        .says("the title, the map and the given plan")
        .says("written as text");
    assert_eq!(
        carried("a.xlsx", outcome.out)["costs"],
        json!([[1_234_567_890_123_456_i64]])
    );
    export("a.toml", PROFIT, "csv", &[]).says("objective");
    export("a.toml", PROFIT, "dimacs", &[])
        .says("negated")
        .says("-double");
    export("a.csv", "7,".repeat(17_000), "xlsx", &[]).refuses("16,384 columns");
}

#[test]
fn no_name_reaches_a_terminal_as_a_control_or_a_spreadsheet_as_a_formula() {
    for format in ["toml", "csv", "lp", "mps", "dimacs"] {
        let text = export("a.toml", AWKWARD, format, &[]).text();
        assert!(
            !text.contains(|c: char| c.is_control() && c != '\n'),
            "{format}"
        );
    }
    let csv = export("a.toml", AWKWARD, "csv", &[])
        .says("control characters")
        .text();
    assert!(
        csv.contains("\n'=1+1,") && csv.contains("\n'-5,") && csv.contains(",''@cmd,"),
        "{csv}"
    );
    let mut book = Xlsx::new(Cursor::new(export("a.toml", AWKWARD, "xlsx", &[]).out)).unwrap();
    assert_eq!(
        book.worksheet_range("Problem").unwrap().get((1, 0)),
        Some(&Data::String("=1+1".into()))
    );
    assert!(book.worksheet_formula("Problem").unwrap().is_empty());
}

#[test]
fn no_part_of_a_name_is_a_formula_where_csv_is_split_at_semicolons_or_tabs() {
    for name in [
        "a;=1+1;",
        "a\t@b\t",
        "a\n+1",
        "a; \"-1\";b",
        "a;'=1",
        "=1;=2",
        "\"=1",
    ] {
        let name = json!(name.trim());
        let tableau = format!(
            "sources = [{name}]\ndestinations = ['X', {name}]\nsupply = [9]\ndemand = [4, 5]\ncosts = [[7, 2]]"
        );
        let network = format!(
            "supply = {{ A = 1 }}\ndemand = {{ B = 1 }}\nroutes = [['A', {name}, 2], [{name}, 'B', 3]]"
        );
        for text in [tableau, network] {
            let folder = tempfile::tempdir().unwrap();
            std::fs::write(folder.path().join("a.toml"), &text).unwrap();
            run_in(
                folder.path(),
                "a.toml",
                &["solve", "a.toml", "-o", "plan.csv"],
            )
            .text();
            let plan = std::fs::read_to_string(folder.path().join("plan.csv")).unwrap();
            let problem = export("a.toml", &text, "csv", &[]).text();
            for cell in [&plan, &problem]
                .iter()
                .flat_map(|csv| csv.split([',', ';', '\t', '\n']))
            {
                let start = cell.trim_start_matches([' ', '"']);
                assert!(!start.starts_with(['=', '+', '-', '@']), "{plan}{problem}");
            }
            assert_eq!(
                carried("a.csv", &problem),
                carried("a.toml", &text),
                "{problem}"
            );
        }
    }
}

#[test]
fn tiny_figures_are_written_as_solvers_read_them_or_refused() {
    let tiny_costs = "costs = [[1e-300, -25e-301]]\nsupply = [3]\ndemand = [1, 2]";
    let tiny_amounts = "costs = [[1, 7]]\nsupply = [3e-300]\ndemand = [1e-300, 2e-300]";
    for text in [tiny_costs, tiny_amounts] {
        for format in ["lp", "mps", "dimacs"] {
            let written = export("a.toml", text, format, &[])
                .says("take them for 0")
                .text();
            assert!(
                written.contains(" 1e-300") && !written.contains("0000"),
                "{written}"
            );
        }
        let dimacs = export("a.toml", text, "dimacs", &[]).out;
        assert_eq!(carried("a.min", dimacs), carried("a.toml", text));
    }
    for format in ["lp", "mps", "dimacs"] {
        let outcome = export("a.toml", "costs = [[1e-310]]", format, &[]);
        assert!(outcome.refuses("under 1e-307").out.is_empty());
    }
    let both = "costs = [[1e-200]]\nsupply = [1e-200]\ndemand = [1e-200]";
    export("a.toml", both, "dimacs", &[]).refuses("under 1e-307");
}

#[test]
fn only_our_own_untouched_workbook_is_replaced() {
    let replace = |workbook: &[u8]| {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("book.xlsx");
        std::fs::write(folder.path().join("a.toml"), NETWORK).unwrap();
        std::fs::write(&path, workbook).unwrap();
        let outcome = run_in(
            folder.path(),
            "a.toml",
            &["solve", "a.toml", "-o", "book.xlsx"],
        );
        (outcome.status, std::fs::read(path).unwrap() != workbook)
    };
    let ours = export("a.toml", PROFIT, "xlsx", &[]).out;
    assert_eq!(replace(&ours), (Some(0), true));

    for name in ["Plan", "Problem"] {
        let mut theirs = rust_xlsxwriter::Workbook::new();
        let sheet = theirs.add_worksheet().set_name(name).unwrap();
        sheet.write_string(0, 0, "From").unwrap();
        assert_eq!(replace(&theirs.save_to_buffer().unwrap()), (Some(2), false));
    }

    // Even a program that keeps the archive's comment changes some part.
    let mut archive = zip::ZipArchive::new(Cursor::new(ours)).unwrap();
    let mut edited = zip::ZipWriter::new(Cursor::new(Vec::new()));
    edited
        .set_comment(String::from_utf8(archive.comment().to_vec()).unwrap())
        .unwrap();
    for index in 0..archive.len() {
        let name = archive
            .file_names()
            .nth(index)
            .unwrap()
            .unwrap()
            .to_string();
        let part = std::io::read_to_string(archive.by_name(&name).unwrap()).unwrap();
        edited
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        edited
            .write_all(part.replace("Silo 2", "Silo 3").as_bytes())
            .unwrap();
    }
    assert_eq!(
        replace(edited.finish().unwrap().get_ref()),
        (Some(2), false)
    );
}

#[test]
fn a_plan_lists_real_legs_then_who_goes_short() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.toml"), NETWORK).unwrap();
    let written = |name| {
        run_in(folder.path(), "a.toml", &["solve", "a.toml", "-o", name]).text();
        std::fs::read(folder.path().join(name)).unwrap()
    };
    let expected = "\
From,To,Amount,Unit cost,Cost
A,T,10,1,10
T,B,6,2,12
T,C,4,1,4
(unmet demand),B,6,20,120
(unmet demand),T,3,0,0
";
    assert_eq!(String::from_utf8(written("plan.csv")).unwrap(), expected);
    let sheet = Xlsx::new(Cursor::new(written("plan.xlsx")))
        .unwrap()
        .worksheet_range("Plan")
        .unwrap();
    let line = |row: &[Data]| {
        row.iter()
            .map(Data::to_string)
            .collect::<Vec<_>>()
            .join(",")
            + "\n"
    };
    assert_eq!(sheet.rows().map(line).collect::<String>(), expected);
    assert_eq!(sheet.get((1, 2)), Some(&Data::Float(10.0)));
}
