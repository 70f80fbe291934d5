//! Capacities, minimums and throughputs in other people's files.

use super::*;

const PLACES: &str = "\nPlace,Supply,Demand\nA,9,\nB,9,\nX,,10\n";

#[track_caller]
fn total(name: &str, text: impl AsRef<[u8]>) -> Value {
    solve(name, text, &[]).json()["total"].clone()
}

#[test]
fn a_route_list_has_capacities_and_minimums() {
    for heading in ["Capacity", "Max units", "Upper bound", "Capacidad (t)"] {
        let text = format!("From,To,Cost,{heading}\nA,X,1,4\nB,X,2,\n{PLACES}");
        let outcome = solve("a.csv", text, &[]);
        assert_eq!(outcome.says("with limits").json()["total"], 16, "{heading}");
        assert_eq!(outcome.said.lines().count(), 1, "{}", outcome.said);
    }
    for heading in ["Minimum", "Lower limit", "Min flow", "Mínimo"] {
        let text = format!("From,To,Cost,{heading}\nA,X,1,-\nB,X,2,3\n{PLACES}");
        assert_eq!(total("a.csv", text), 13, "{heading}");
    }
    assert_eq!(
        total(
            "a.csv",
            format!("From,To,Cost,Min,Max\nA,X,1,0,9\nB,X,2,3,9\n{PLACES}")
        ),
        13
    );
    let minutes = format!("From,To,Cost,Min\nA,X,1,5\nB,X,2,3\n{PLACES}");
    solve("a.csv", minutes, &[]).refuses("`Min` would change the answer");
}

#[test]
fn a_vague_heading_is_a_capacity_only_with_a_notice() {
    let text = format!("From,To,Cost,Max pallets\nA,X,1,4\nB,X,2,9\n{PLACES}");
    let outcome = solve("a.csv", &text, &[]);
    assert_eq!(
        outcome.says("`Max pallets` is read as the most").json()["total"],
        16
    );
    let outcome = solve("a.csv", &text, &["--ignore-unused"]);
    assert_eq!(
        outcome.says("`Max pallets` is not used").json()["total"],
        11
    );
}

#[test]
fn capacity_is_the_supply_unless_another_is_given() {
    let with_demands = "From,To,Cost,Capacity,Demand\nA,X,1,4,3\nA,Y,1,4,3\nB,X,2,9,3\nB,Y,2,9,3\n";
    assert_eq!(total("a.csv", with_demands), 8);
    assert_eq!(
        total("a.csv", format!("{with_demands}\nPlace,Supply\nA,20\nB,20")),
        6
    );
    let alone = "From,To,Cost,Capacity\nA,X,1,4\nA,Y,1,4\nB,X,2,9\nB,Y,2,9\n";
    assert_eq!(
        total("a.csv", format!("{alone}\nPlace,Demand\nX,3\nY,3")),
        8
    );
}

#[test]
fn routes_with_capacities_may_run_side_by_side() {
    let text = format!("From,To,Cost,Capacity\nA,X,1,4\nA,X,2,inf\nB,X,5,\n{PLACES}");
    let outcome = solve("a.csv", text, &[]);
    assert_eq!(
        outcome.says("cell C3: A → X is listed again").json()["total"],
        19
    );
    let text = format!("From,To,Cost,Capacity\nA,X,1,\nA,X,2,\nB,X,5,\n{PLACES}");
    solve("a.csv", text, &[]).refuses("listed twice");
}

#[test]
fn a_depot_has_a_throughput_in_any_list_of_places() {
    let routes = "From,To,Cost\nA,T,1\nT,X,1\nA,X,5\n\n";
    for places in [
        "Place,Supply,Demand,Throughput\nA,9,,\nT,,,4\nX,,9,",
        "Place,Supply,Demand\nA,9,\nX,,9\n\nDepot,Max throughput\nT,4",
    ] {
        assert_eq!(total("a.csv", format!("{routes}{places}")), 33, "{places}");
    }
}

#[test]
fn a_bad_limit_is_refused_at_its_cell() {
    for (limits, words) in [
        ("-1,0", "cell D2: a limit cannot be negative"),
        ("2,3", "cell E2: the minimum 3 is above the capacity 2"),
        ("lots,0", "cell D2: `lots` is not a number"),
    ] {
        let text = format!("From,To,Cost,Capacity,Minimum\nA,X,1,{limits}\nB,X,2,9,0\n{PLACES}");
        solve("a.csv", text, &[]).refuses(words);
    }
}

#[test]
fn dimacs_has_bounds_parallel_arcs_loops_and_circulations() {
    let two = "n 1 5\nn 2 -5";
    for (nodes, arcs, optimum) in [
        (two, "1 2 0 3 1; 1 2 0 9 4", 11),
        (two, "1 2 0 9 1; 1 2 2 9 4", 11),
        (two, "1 2 0 5 1; 2 2 0 7 -2; 1 1 3 -1 1", -6),
        // A capacity above all the supply binds on a cycle that gains, and beside a minimum.
        (two, "1 2 0 100 1; 2 1 0 100 -2", -90),
        (two, "1 2 0 6 1; 1 2 0 99 3; 2 1 4 4 0", 15),
        ("", "1 2 0 4 -3; 2 3 0 6 1; 3 1 0 9223372036854775807 1", -4),
    ] {
        let lines: Vec<_> = arcs.split("; ").map(|arc| format!("a {arc}\n")).collect();
        let text = format!("p min 3 {}\n{nodes}\n{}", lines.len(), lines.concat());
        assert_eq!(total("a.min", text), optimum, "{arcs}");
    }
    solve("a.min", "p min 2 2\na 1 2 0 -1 -3\na 2 1 0 -1 1", &[]).refuses("a.min:2:1: the cycle");
}

#[test]
fn dimacs_whose_capacities_never_bind_has_no_limits() {
    let text = "p min 3 6\nn 1 5\nn 3 -5\na 1 2 0 5 -1\na 1 2 0 1 4\na 2 3 0 2147483647 2\n\
        a 3 2 0 5 -1\na 2 2 0 1 0\na 1 3 0 0 -9";
    let routes = json!([["1", "2", -1], ["2", "3", 2], ["3", "2", -1]]);
    assert_eq!(read("a.min", text, &[]).0["routes"], routes);
}

#[test]
fn a_line_under_a_table_sets_the_goal_unless_a_flag_does() {
    let text = ",X,Y\nA,1,6\nB,6,9\n\nObjective: time\n";
    assert_eq!(total("a.csv", text), 12);
    assert_eq!(
        solve("a.csv", text, &["--objective", "min"]).json()["total"],
        10
    );
    assert_eq!(total("a.csv", format!("{SMALL}\nShip: paying")), 0);
}
