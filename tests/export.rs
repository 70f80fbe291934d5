//! What we write comes back as it was, and is safe to open. `.ci/peers.sh` has other solvers check it too.
#![cfg(test)]

mod fixtures;

use std::io::Cursor;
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
