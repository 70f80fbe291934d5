//! Limits, `ship` and the shortest time: written back, and refused at their place.

use super::{read, write};
use crate::model::Problem;
use crate::testing::limited::limited_cases;

/// Every figure of `problem` by the names of its places, whose order a network need not keep.
fn facts(problem: &Problem) -> Vec<String> {
    let mut facts = vec![format!(
        "{:?}",
        (problem.objective, problem.aim, problem.ship)
    )];
    for line in problem.size().lines() {
        let figures = (problem.amount(line), problem.written_slack_cost(line));
        facts.push(format!(
            "{:?} {} {figures:?}",
            line.side,
            problem.name(line)
        ));
    }
    for route in problem.routes.iter() {
        let ends = route.cell.lines().map(|line| problem.name(line));
        facts.push(format!("{ends:?} {} {:?}", route.cost, route.limits));
    }
    for &(col, most) in &problem.throughputs {
        facts.push(format!("{} {most}", problem.lines.cols.names[col]));
    }
    facts.sort();
    facts
}

#[test]
fn every_new_key_is_written_back() {
    for case in limited_cases(31, 600, 4) {
        let problem = read(&case.toml()).unwrap().0;
        let text = write(&problem);
        let again = read(&text).unwrap().0;
        assert_eq!(facts(&again), facts(&problem), "{}\n{text}", case.toml());
    }
}

#[test]
fn a_plan_and_a_map_name_no_bypass() {
    let text = r#"supply = { A = 5.5 }
demand = { B = 5.5 }
routes = [
  ["A", "B", 1, 2.25],
  ["A", "B", 3, inf, 1],
  ["B", "B", "M", 0],
]
plan = [
  ["A", "B", 2.25],
  ["A", "B", 3.25],
]

[map]
A = [0, 0]
B = [1, 2]
"#;
    assert_eq!(write(&read(text).unwrap().0), text);
}

#[test]
fn bad_limits_are_refused_at_their_line_and_column() {
    let table = "supply = [3]\ndemand = [1, 2]\ncosts = [[1, 'M']]\n";
    let network = "supply = { A = 1 }\ndemand = { B = 1 }\n\n";
    let cases = [
        (
            table,
            "capacity = [[-1, 2]]",
            14,
            "a limit cannot be negative",
        ),
        (
            table,
            "minimum = [[-1, 0]]",
            13,
            "a limit cannot be negative",
        ),
        (table, "minimum = [[inf, 0]]", 13, "must be a number"),
        (table, "minimum = [[0, 1]]", 16, "cannot have a minimum"),
        (
            table,
            "minimum = [[3, 0]]\ncapacity = [[2.5, 1]]",
            13,
            "above the capacity 2.5",
        ),
        (table, "capacity = [[1]]", 13, "has 1 entry"),
        (table, "capacity = [[1, 2], [1, 2]]", 12, "has 2 entries"),
        (table, "capacity = 4", 12, "must be written like"),
        (table, "capacity = [[1, 'x']]", 17, "not a number"),
        (table, "throughput = { A = 1 }", 1, "unknown key"),
        (table, "ship = 'some'", 8, "`ship` must be"),
        (table, "ship = 3", 8, "`ship` must be"),
        (
            table,
            "objective = 'time'\nship = 'paying'",
            13,
            "cannot go with",
        ),
        (
            network,
            "routes = [['A', 'B', 1, -2]]",
            25,
            "cannot be negative",
        ),
        (
            network,
            "routes = [['A', 'B', 1, 2, 3]]",
            28,
            "above the capacity",
        ),
        (
            network,
            "routes = [['A', 'B', 'M', 2, 1]]",
            30,
            "cannot have a minimum",
        ),
        (
            network,
            "routes = [['A', 'B', 1, 2, 1, 0]]",
            11,
            "each entry",
        ),
        (
            network,
            "routes = [['A', 'B', 1], ['B', 'B', -1, inf, 1]]",
            26,
            "B → B costs -1",
        ),
        (
            network,
            "throughput = { B = -1 }\nroutes = [['A', 'B', 1]]",
            20,
            "cannot be negative",
        ),
        (
            network,
            "throughput = { A = -1 }\nroutes = [['A', 'B', 1]]",
            20,
            "cannot be negative",
        ),
        (
            network,
            "throughput = { b = 1 }\nroutes = [['A', 'B', 1]]",
            16,
            "did you mean `B`",
        ),
        (
            network,
            "capacity = [[1]]\nroutes = [['A', 'B', 1]]",
            12,
            "does not go with",
        ),
        (
            network,
            "objective = 'time'\nroutes = [['A', 'B', -1]]",
            13,
            "less than no time",
        ),
        (
            network,
            "objective = 'time'\nroutes = [['A', 'T', 1], ['T', 'B', 1]]",
            13,
            "pass through T",
        ),
    ];
    for (start, rest, column, cause) in cases {
        let error = read(&format!("{start}{rest}")).unwrap_err().to_string();
        let place = format!("line 4, column {column}: ");
        assert!(
            error.starts_with(&place) && error.contains(cause),
            "{rest}\n{error}"
        );
    }
}
