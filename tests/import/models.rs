//! AMPL, MathProg and DIMACS files.

use super::*;

const AMOUNTS: &str = "param supply := Lyon 35 Nice 50;\nparam: DEST: demand := Pau 45, Metz 22, 'Caen' 18; # a comment\n";

#[test]
fn ampl_data_has_many_ways_to_give_a_table() {
    for costs in [
        "param cost: Pau Metz Caen :=\n Lyon 8 6 10\n Nice 9 12 13;",
        "param cost (tr): Lyon Nice := Pau 8 9 Metz 6 12 Caen 10 13;",
        "param rate: Lyon Nice := Pau 8 9 Metz 6 12 Caen 10 13;",
        "param c: Pau Metz := Lyon 8 6 Nice 9 12 : Caen := Lyon 10 Nice 13; end;",
        "param cost default 9 := [Lyon,*] Pau 8 Metz 6 Caen 10 [Nice,*] Metz 12 Caen 13;",
        "param: LINKS: cost := Lyon Pau 8 Lyon Metz 6 Lyon Caen 10 /* more */ Nice Pau 9 Nice Metz 12 Nice Caen 13;",
    ] {
        read_named("a.dat", format!("data;\n{AMOUNTS}{costs}"));
    }
    let numbered = "param a := 1 35 2 50;\nparam b := 1 45 2 22 3 18;\nparam c :=\n1 1 8\n1 2 6\n1 3 10\n2 1 9\n2 2 12\n2 3 13;";
    read_small("a.dat", numbered, &[]);
    let sparse = format!("{AMOUNTS}param cost: Pau Metz Caen := Lyon 8 . 10 Nice 9 12 13;");
    assert_eq!(
        read("a.dat", sparse, &[]).0["costs"][0],
        json!([8, "M", 10])
    );
}

#[test]
fn ampl_data_may_be_a_network() {
    let data = "param supply default 0 := A 10;\nparam demand default 0 := B 10;\nparam: cost capacity := A T 1 10 T B 2 99 A B 5 10;";
    assert_eq!(solve("a.dat", data, &[]).json()["total"], 30);
    let tight = data.replace("99", "9");
    assert_eq!(solve("a.dat", &tight, &[]).json()["total"], 32);
    solve("a.dat", tight.replace("capacity", "max_weight"), &[])
        .says("`max_weight` is read as the most");
}

#[test]
fn faulty_ampl_data_is_refused_at_its_place() {
    let with = |costs: &str| solve("a.dat", format!("{AMOUNTS}{costs}"), &[]);
    with("param cost: Pau Metz Caen :=\n Lyon 8 6\n Nice 9 12 13;")
        .refuses("a.dat:5:2: `Nice` is not a number");
    with("param cost := Lyon Pau 8 Nize Pau 9;").refuses("`Nize` has no supply");
    with("param cost := Lyon Pau 8;\nparam fixed := Lyon Pau 100;")
        .refuses("a.dat:4:7: this is more than");
    with("").refuses("no data for a table of costs");
}

const MODEL: &str = "\
set P; set M;
param have{p in P}; param want{M}; param km{p in P, m in M}; param rate;
param unit{p in P, m in M} := rate * km[p,m] / 100, >= 0;
var ship{P, M} >= 0;
minimize total: sum{p in P, m in M} unit[p,m] * ship[p,m];
s.t. out{p in P}: sum{m in M} ship[p,m] <= have[p];
subject to in{m in M}: sum{p in P} ship[p,m] >= want[m];
solve; display ship;
data;
set P := Lyon Nice; set M := Pau Metz Caen;
param have := Lyon 35 Nice 50; param want := Pau 45 Metz 22 Caen 18;
param km: Pau Metz Caen := Lyon 320 240 400 Nice 360 480 520;
param rate := 2.5;
end;
";

#[test]
fn a_model_says_how_its_costs_are_worked_out() {
    read_named("a.mod", MODEL).says("supply from the constraint `out`");
    assert_eq!(
        read_small("a.mod", MODEL.replace("minimize", "maximize"), &[]).0["objective"],
        "max"
    );
    let doubled = MODEL.replace("<= have[p]", "<= 2 * have[p]");
    assert_eq!(read("a.mod", doubled, &[]).0["supply"], json!([70, 100]));
}

#[test]
fn a_model_that_says_more_is_refused() {
    for (from, to) in [
        ("solve;", "s.t. few: ship['Lyon','Pau'] <= 3;"),
        ("M} >= 0;", "M} >= 0, <= 20;"),
        ("* ship[p,m];", "* ship[p,m] + 7;"),
        ("* ship[p,m];", "* ship[p,m] * ship[p,m];"),
        (">= want", "<= want"),
    ] {
        solve("a.mod", MODEL.replace(from, to), &[]).refuses("more than a transportation model");
    }
    solve("a.mod", MODEL.replace("param rate := 2.5;", ""), &[])
        .refuses("cannot be worked out for Lyon, Pau");
}

/// Two sources with 55 units, and two destinations that want 35. glpsol gave every total that is asserted for it.
const SURPLUS: &str = "\
set I; set J; set SOME; set LINKS dimen 2;
param a{I}; param b{J}; param c{I, J};
var x{I, J} >= 0;
minimize cost: sum{i in I, j in J} c[i,j] * x[i,j];
s.t. supply{i in I}: sum{j in J} x[i,j] <= a[i];
s.t. demand{j in J}: sum{i in I} x[i,j] >= b[j];
data;
set I := Lyon Nice; set J := Pau Metz; set SOME := Nice;
param a := Lyon 30 Nice 25; param b := Pau 20 Metz 15;
param c: Pau Metz := Lyon 4 6 Nice 5 3;
end;
";

const BALANCED: (&str, &str) = ("Lyon 30", "Lyon 10");
const SHORT: (&str, &str) = ("Lyon 30", "Lyon 5");

#[track_caller]
fn solve_changed(changes: &[(&str, &str)]) -> Outcome {
    let mut model = SURPLUS.to_owned();
    for (from, to) in changes {
        assert!(model.contains(from), "{from}");
        model = model.replace(from, to);
    }
    solve("a.mod", model, &[])
}

#[track_caller]
fn total_of(changes: &[(&str, &str)]) -> Value {
    solve_changed(changes).json()["total"].clone()
}

#[test]
fn a_model_keeps_its_relations() {
    let ships_all = ("<= a", "= a");
    let exact_demand = (">= b", "= b");
    let maximize = ("minimize", "maximize");
    let negative_cost = ("Lyon 4", "Lyon -2");
    assert_eq!(total_of(&[]), 125);
    assert_eq!(total_of(&[BALANCED, ships_all]), 135);
    assert_eq!(total_of(&[BALANCED, maximize]), 175);
    assert_eq!(total_of(&[BALANCED, negative_cost]), 75);
    assert_eq!(total_of(&[exact_demand, negative_cost]), 5);
    assert_eq!(total_of(&[SHORT, ships_all, (">= b", "<= b")]), 115);

    solve_changed(&[ships_all]).refuses("a.mod:5:6: this ships all 55 units");
    solve_changed(&[ships_all, exact_demand]).refuses("the demands add up to 35");
    solve_changed(&[SHORT])
        .refuses("a.mod:6:6: this asks for 35 in all, but `supply` allows only 30");
    solve_changed(&[SHORT, exact_demand]).refuses("no solution");
    solve_changed(&[negative_cost]).refuses("a.mod:6:6: with `>=` it pays to send more");
    solve_changed(&[maximize]).refuses("it pays to send more");
    solve("a.mod", SURPLUS, &["--objective", "max"]).refuses("it pays to send more");
}

#[test]
fn a_model_keeps_the_kind_of_its_variable() {
    let integer = ("J} >= 0", "J} integer, >= 0");
    let halves = ("Pau 20 Metz 15", "Pau 20.5 Metz 14.5");
    assert_eq!(total_of(&[halves]), 125.5);
    assert_eq!(
        solve_changed(&[integer, halves]).says("rounded").json()["total"],
        129
    );
    assert_eq!(total_of(&[integer, ("Lyon 30", "Lyon 15.5")]), 130);
    solve_changed(&[integer, halves, (">= b", "= b")])
        .refuses("a.mod:9:44: the variable is integer");

    let binary = ("J} >= 0", "J} binary");
    assert_eq!(total_of(&[binary, (">= b[j]", ">= 1")]), 7);
    solve_changed(&[binary]).refuses("a.mod:3:5: this is more than");
    for free in ["J}", "J} integer"] {
        solve_changed(&[("J} >= 0", free)]).refuses("a.mod:3:5: this variable may be negative");
    }
}

#[test]
fn every_set_of_a_model_must_hold_all_the_places() {
    for (all, some, line) in [
        ("x{I,", "x{SOME,", 3),
        ("sum{i in I,", "sum{i in SOME,", 4),
        ("supply{i in I}", "supply{i in SOME}", 5),
        ("sum{i in I}", "sum{i in SOME}", 6),
        ("sum{i in I}", "sum{i in {'Nice'}}", 6),
    ] {
        solve_changed(&[(all, some)])
            .refuses("Lyon is in the data but not in this set")
            .says(&format!("a.mod:{line}:"));
    }
    let over_some = ("supply{i in I}", "supply{i in SOME}");
    assert_eq!(
        total_of(&[over_some, ("SOME := Nice", "SOME := Nice Lyon")]),
        125
    );
    assert_eq!(
        total_of(&[
            ("set I := Lyon Nice;", ""),
            ("param a :=", "param: I: a :=")
        ]),
        125
    );
    solve_changed(&[("sum{i in I}", "sum{i in I diff SOME}")]).refuses("cannot be worked out");
    solve_changed(&[("I := Lyon", "I := Caen Lyon")]).refuses("Caen is in this set");
}

#[test]
fn a_set_of_numbers_may_be_a_range() {
    let numbered = SURPLUS
        .replace("set I;", "param m := 2; set I := 1..m;")
        .replace("set I := Lyon Nice;", "")
        .replace("Lyon", "1")
        .replace("Nice", "2");
    let over = |range: &str| solve("a.mod", numbered.replace("sum{i in I}", range), &[]);
    assert_eq!(over("sum{i in 1 .. 3-1}").json()["total"], 125);
    over("sum{i in 2..m}").refuses("1 is in the data but not in this set");
    over("sum{i in 1..1e15}").refuses("3 is in this set");
}

#[test]
fn a_set_of_routes_must_hold_those_with_costs() {
    let objective = ("sum{i in I, j in J}", "sum{(i,j) in LINKS}");
    let supply = ("sum{j in J} x", "sum{(i,j) in LINKS} x");
    let demand = ("sum{i in I} x", "sum{(i,j) in LINKS} x");
    for all in [
        "set LINKS := (Lyon,Pau) (Lyon,Metz) (Nice,Pau) (Nice,Metz); end;",
        "set LINKS := (Lyon,*) Pau Metz (*,Pau) Nice (Nice,Metz); end;",
        "set LINKS : Pau Metz := Lyon + + Nice + +; end;",
    ] {
        assert_eq!(total_of(&[objective, ("end;", all)]), 125);
    }
    assert_eq!(total_of(&[objective, ("dimen 2", ":= I cross J")]), 125);

    let some = ("end;", "set LINKS := Lyon Metz Nice Pau Nice Metz; end;");
    let sparse = ("Lyon 4", "Lyon .");
    assert_eq!(total_of(&[some]), 125);
    assert_eq!(total_of(&[some, sparse, objective, supply, demand]), 175);
    solve_changed(&[some, supply]).refuses("Lyon → Pau is in the data but not in this set");
    solve_changed(&[some, sparse, objective]).refuses("sum over different routes");
    solve_changed(&[sparse]).says("lacks the cost of some routes");
}

#[test]
fn nothing_in_a_model_is_passed_over() {
    let more = "more than a transportation model";
    for extra in [
        "for {i in I} { printf i; } s.t. few: x['Lyon','Pau'] <= 3; data;",
        "option: x['Lyon','Pau'] <= 3; data;",
        "solve; s.t. few: x['Lyon','Pau'] <= 3; data;",
        "table costs IN 'CSV' 'c.csv': [i,j], c; data;",
        "model more.mod; data;",
    ] {
        solve_changed(&[("data;", extra)]).refuses(more);
    }
    solve_changed(&[("j in J} c", "j in J, k in I} c")]).refuses(more);
    solve_changed(&[("sum{j in J} x", "sum{j in J, k in I} x")]).refuses(more);
    solve_changed(&[("a{I}", "a{I} default 9"), ("<= a[i]", "<= a[i & 'x']")]).refuses(more);

    let gap = ("Lyon 4", "Lyon .");
    solve_changed(&[gap, ("c{I, J}", "c{I, J} default max(1, 2)")])
        .refuses("worked out for Lyon, Pau");
    assert_eq!(
        total_of(&[gap, ("c{I, J}", "c{I, j in J} default b[j] / 10")]),
        85
    );
    solve_changed(&[("end;", "param a := Lyon 1 Nice 99;")]).refuses("given twice");
}

const FLOW: &str = "c a comment\np min 5 6\nn 1 35\nn 2 50\nn 3 -45\nn 4 -22\nn 5 -18\n\
    a 1 3 0 35 8\na 1 4 0 22 6\na 1 5 0 99 10\na 2 3 0 -1 9\na 2 4 0 99 12\na 2 5 0 99 13\n";

#[test]
fn dimacs_is_a_matrix_a_network_or_an_assignment() {
    assert_eq!(
        read_small("a.txt", FLOW, &[]).0["destinations"],
        json!(["3", "4", "5"])
    );
    let network =
        "p min 3 4\nn 1 10\nn 3 -10\na 1 2 0 10 4\na 1 2 0 10 1\na 2 3 0 10 2\na 1 3 0 10 5";
    assert_eq!(
        solve("a.min", network, &[])
            .says("a network of 3 places")
            .json()["total"],
        30
    );
    assert_eq!(
        solve(
            "a.asn",
            "p asn 4 3\nn 1\nn 2\na 1 3 5\na 1 4 1\na 2 4 2",
            &[]
        )
        .json()["total"],
        7
    );
}

#[test]
fn dimacs_nodes_of_one_name_stay_apart_when_saved() {
    let network = "p min 4 3\nn 1 10\nn 4 -10\na 1 2 0 10 1\na 2 3 0 10 50\na 3 4 0 10 2\n";
    for (names, middle) in [
        ([(2, "Hub"), (3, "Hub")], json!(["Hub", "Hub (2)", 50])),
        ([(2, "3"), (4, "3 (2)")], json!(["3", "3 (3)", 50])),
    ] {
        let notes = names
            .map(|(node, name)| format!("c cartage name {node} {name}\n"))
            .concat();
        let (problem, outcome) = read("a.min", notes + network, &[]);
        assert_eq!(problem["routes"][1], middle);
        assert_eq!(solve("a.toml", outcome.text(), &[]).json()["total"], 530);
        outcome.says("two places are called");
    }
    let matrix = format!("c cartage name 1 Pau\nc cartage name 3 Pau\n{FLOW}");
    assert_eq!(read_small("a.min", matrix, &[]).0["destinations"][0], "Pau");
}

#[test]
fn dimacs_that_is_another_problem_is_refused_at_its_line() {
    for (from, to, words) in [
        (
            "0 22 6",
            "23 22 6",
            "a.min:9:1: the minimum 23 is above the capacity 22",
        ),
        ("0 22 6", "-1 22 6", "a.min:9:1: a limit cannot be negative"),
        ("a 1 4", "a 1 6", "`6` is not a node"),
        ("min 5 6", "min 5 7", "announces 7 arcs, but the file has 6"),
        ("min 5 6", "min 4000000000 6", "limit of 10 million nodes"),
        ("min 5 6", "min 5 4000000000", "limit of 5 million routes"),
        ("p min", "p max", "`p min NODES ARCS`"),
    ] {
        solve("a.min", FLOW.replace(from, to), &[]).refuses(words);
    }
}
