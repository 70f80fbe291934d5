//! What standard error says about a file is in the JSON answer too.

use serde_json::{Value, json};

use crate::fixtures::{Outcome, run};

const COMMANDS: [&str; 3] = ["solve", "analyze", "compare"];

fn answer(command: &str, table: &str) -> (Outcome, Value) {
    let outcome = run("a.csv", table, &[command, "a.csv", "--json"]);
    let json = outcome.json();
    let notices = json.get(0).unwrap_or(&json)["notices"].clone();
    (outcome, notices)
}

#[test]
fn every_answer_repeats_the_notices_with_a_plan_or_without() {
    let with_plan = ",X,Y,Supply\nAsh,1,2,5\nAsh,3,4,5\nDemand,5,5,\n";
    let without_plan = ",X,Y,Supply\nAsh,1,M,5\nAsh,3,M,5\nDemand,5,5,\n";
    for command in COMMANDS {
        for (table, status) in [(with_plan, 0), (without_plan, 1)] {
            let (outcome, notices) = answer(command, table);
            let notice = notices[0].as_str().unwrap();
            assert!(notice.contains("`Ash` stands twice"), "{command}: {notice}");
            assert_eq!(outcome.says(notice).status, Some(status), "{command}");
        }
    }
}

#[test]
fn a_clean_file_has_an_empty_list() {
    for command in COMMANDS {
        let (_, notices) = answer(command, ",X,Y,Supply\nA,1,2,5\nB,3,4,5\nDemand,5,5,\n");
        assert_eq!(notices, json!([]), "{command}");
    }
}
