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
    solve("a.dat", data.replace("99", "9"), &[]).refuses("the capacity 9 of T → B could bind");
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

#[test]
fn a_set_that_disagrees_with_the_costs_is_pointed_out() {
    let with = |set: &str| MODEL.replace("end;", &format!("set LINKS {set};"));
    for all in [
        ":= (Lyon,Pau) (Lyon,Metz) (Lyon,Caen) (Nice,Pau) (Nice,Metz) (Nice,Caen)",
        ":= (Lyon,*) Pau Metz Caen (Nice,*) Pau Metz Caen",
        ": Pau Metz Caen := Lyon + + + Nice + + +",
    ] {
        read_named("a.mod", with(all));
    }
    for some in [
        ":= Lyon Pau Lyon Metz",
        ":= (Lyon,*) Pau Metz",
        ": Pau Metz Caen := Lyon + + - Nice + + +",
    ] {
        solve("a.mod", with(some), &[]).refuses("Lyon → Caen has a cost but is not in this set");
    }
    read_named("a.mod", MODEL.replace("P := Lyon Nice", "P := Lyon"))
        .says("not the places that have costs");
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
            "0 21 6",
            "a.min:9:1: the capacity 21 of 1 → 4 could bind",
        ),
        ("0 22 6", "1 22 6", "a.min:9:1: this arc has a lower bound"),
        ("a 1 4", "a 1 6", "`6` is not a node"),
        ("min 5 6", "min 5 7", "announces 7 arcs, but the file has 6"),
        ("min 5 6", "min 4000000000 6", "limit of 10 million nodes"),
        ("min 5 6", "min 5 4000000000", "limit of 5 million routes"),
        ("p min", "p max", "`p min NODES ARCS`"),
    ] {
        solve("a.min", FLOW.replace(from, to), &[]).refuses(words);
    }
}
