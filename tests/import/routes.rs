//! Lists with a line for each route.

use super::*;

const ROUTES: &str =
    "Lyon,Pau,8\nLyon,Metz,6\nLyon,Caen,10\nNice,Pau,9\nNice,Metz,12\nNice,Caen,13\n";
const PLACES: &str = "Place,Supply,Demand\nLyon,35,0\nNice,50,0\nPau,0,45\nMetz,0,22\nCaen,0,18\n";

#[test]
fn routes_may_be_listed() {
    let lines = "Lyon,Pau,8,35,45\nLyon,Metz,6,35,22\nLyon,Caen,10,,18\nNice,Pau,9,50,\nNICE,Metz,12,50,22\nNice,Caen,13,50,18";
    read_named(
        "a.csv",
        format!("Origen,Destino,Coste unitario,Oferta,Demanda\n{lines}"),
    );
    read_named("a.csv", format!("From,To,Cost\n{ROUTES}\n{PLACES}"));
    read_named("a.csv", format!("{PLACES}\n{ROUTES}"));
    read_small("a.csv", lines, &["--layout", "routes"]);
    let accents = lines
        .replace("Nice", "Nicé")
        .replace("NICE", "Nice\u{301}.");
    read_small(
        "a.csv",
        format!("From,To,Cost,Supply,Demand\n{accents}"),
        &[],
    );
    let numbered = [
        ("Lyon", "1"),
        ("Nice", "2"),
        ("NICE", "2"),
        ("Pau", "1"),
        ("Metz", "2"),
        ("Caen", "3"),
    ];
    let numbered = numbered
        .iter()
        .fold(lines.to_owned(), |text, (name, number)| {
            text.replace(name, number)
        });
    read_small(
        "a.csv",
        format!("source,destination,cost,supply,demand\n{numbered}"),
        &[],
    );
}

#[test]
fn a_route_list_with_a_depot_is_a_network() {
    let text = "From,To,Cost,,Place,Supply,Demand\nA,T,1,,A,10,\nT,B,2,,B,,10\nA,B,5";
    assert_eq!(
        solve("a.csv", text, &[])
            .says("a network of 3 places")
            .json()["total"],
        30
    );
    solve("a.csv", text.replace("A,B,5", "T,A,-2"), &[]).refuses("the cycle A → T → A");
}

#[test]
fn a_faulty_route_list_is_refused_at_the_cell() {
    let list = |routes: &str| solve("a.csv", format!("From,To,Cost\n{routes}\n{PLACES}"), &[]);
    list(&format!("{ROUTES}Lyon,Pau,7\n")).refuses("cell C8: the route Lyon → Pau is listed twice");
    list(&ROUTES.replace("Nice,Pau", "Nize,Pau")).refuses("cell A5: `Nize` has no supply");
    list(&ROUTES.replace(",12", ",soon")).refuses("cell C6");
    solve(
        "a.csv",
        "From,To,Cost,Supply,Demand\nA,X,1,20,5\nA,Y,2,122,5",
        &[],
    )
    .refuses("cell D3: the supply of A is 122 here, but 20 above");
}

const LINES: &str = "Lyon,Pau,8,35,45\nLyon,Metz,6,35,22\nLyon,Caen,10,35,18\n\
    Nice,Pau,9,50,45\nNice,Metz,12,50,22\nNice,Caen,13,50,18\n";
const HEADINGS: &str = "From,To,Cost,Supply,Demand\n";

#[test]
fn the_ends_may_have_any_headings() {
    for ends in [
        "Plant,Warehouse,Cost",
        "Warehouse,Store,Rate",
        "i,j,c",
        "Depot,Shop,EUR",
    ] {
        read_named("a.csv", format!("{ends},Supply,Demand\n{LINES}"));
    }
    read_named("a.csv", format!("From,To,Cost\n{ROUTES}\nSupply,Lyon,35\nSupply,Nice,50\nDemand,Pau,45\nDemand,Metz,22\nDemand,Caen,18").replace("\n\n", "\n\nKind,Name,Tonnes\n"));
}

#[test]
fn the_likeliest_column_holds_the_costs() {
    let lines = LINES
        .replace("Pau,", "Pau,0,")
        .replace("Metz,", "Metz,0,")
        .replace("Caen,", "Caen,0,");
    for (other, cost) in [
        ("Min", "Cost"),
        ("Cost", "Unit cost"),
        ("Distance", "Price"),
        ("Total cost", "Rate"),
    ] {
        read_named(
            "a.csv",
            format!("From,To,{other},{cost},Supply,Demand\n{lines}"),
        )
        .says(&format!("cell C1: `{other}` is not used"));
    }
}

#[test]
fn a_list_goes_on_past_whatever_groups_its_lines() {
    for between in [
        "Total Lyon,,24,,\n",
        "\nRoutes from Nice\n",
        &format!("\n{HEADINGS}"),
        "\nPlant,Market,Cost,Supply,Demand\n",
        "\nchecked by,Ann\n",
    ] {
        let lines = LINES.replace("Nice,Pau", &format!("{between}Nice,Pau"));
        read_named("a.csv", format!("```\n{HEADINGS}{lines},Total,58,,\n```"));
    }
    let merged = LINES
        .replace("\nLyon", "\n")
        .replace("Nice,Metz", ",Metz")
        .replace("Nice,Caen", ",Caen");
    read_named("a.csv", format!("{HEADINGS}{merged}"))
        .says("cell A3: empty, so read as the place above");
    solve(
        "a.csv",
        format!("{HEADINGS}{}", LINES.replace("Metz", "")),
        &[],
    )
    .refuses("cell B3: this route lacks a place");
}

#[test]
fn a_faulty_route_after_a_gap_is_still_a_route() {
    solve(
        "a.csv",
        format!("{HEADINGS}{LINES}\nNice,Brest,soon,soon,soon"),
        &[],
    )
    .refuses("cell C9: `soon`");
}

#[test]
fn routes_under_unknown_headings_ask_for_the_flag() {
    let text = format!("Werk,Lager,Preis,Vorrat,Menge\n{LINES}");
    solve("a.csv", &text, &[]).refuses("--layout routes");
    read_small("a.csv", &text, &["--layout", "routes"]);
}

#[test]
fn routes_beside_figures_of_unknown_meaning_are_no_assignment() {
    read("a.csv", format!("From,To,Cost\n{ROUTES}"), &[])
        .1
        .says("an assignment problem");
    solve(
        "a.csv",
        format!("From,To,Cost\n{ROUTES}\nName,Pallets\nLyon,35\nPau,45"),
        &[],
    )
    .refuses("these routes lack supplies or demands");
}

fn total(text: &str) -> Value {
    solve("a.csv", text, &[]).json()["total"].clone()
}

#[test]
fn a_line_from_a_place_to_itself_keeps_the_depots() {
    let lines = "Lyon,Depot,1,10,0\nDepot,Pau,2,0,10\nLyon,Pau,5,10,10\n";
    for stay in [
        "Depot,Depot,0,0,0",
        "Depot,Depot,M,0,0",
        "Lyon,Lyon,0.0,10,0",
        "Pau,Pau,0,0,10",
    ] {
        assert_eq!(total(&format!("{HEADINGS}{lines}{stay}")), 30, "{stay}");
    }
    let own_amounts = "Lyon,Depot,1,10,2\nDepot,Depot,0,2,2\nDepot,Pau,2,2,10\nLyon,Pau,5,10,10";
    assert_eq!(total(&format!("{HEADINGS}{own_amounts}")), 30);
    let listed =
        "From,To,Cost\nA,T,1\nT,T,0\nT,B,2\nA,B,5\n\nPlace,Supply,Demand\nA,10,0\nT,0,0\nB,0,10";
    assert_eq!(total(listed), 30);
    solve("a.csv", format!("{HEADINGS}{lines}Depot,Depot,3,0,0"), &[])
        .refuses("cell C5: the route Depot → Depot leads nowhere");
}

#[test]
fn numbered_places_keep_their_depots() {
    for (lines, least) in [
        ("1,2,1,10,0\n2,3,2,0,10\n1,3,5,10,10", 30),
        ("1,2,1,10,0\n2,2,0,0,0\n2,3,2,0,10\n1,3,5,10,10", 30),
        ("1,2,1,10,0\n2,1,1,0,0\n2,3,2,0,10\n1,3,5,10,10", 30),
        ("1.0,2,1,10,0\n2.0,3,2,0,10\n1.0,3,5,10,10", 30),
        ("1,2,1,10,4\n2,3,2,0,6\n1,3,5,10,6", 22),
        ("1,2,1,10,4\n2,3,2,1,7\n1,3,5,10,7", 24),
    ] {
        assert_eq!(total(&format!("{HEADINGS}{lines}")), least, "{lines}");
    }
    let listed =
        "From,To,Cost\n1,2,1\n2,3,2\n1,3,5\n\nNode,Supply\n1,10\n2,0\n\nNode,Demand\n2,0\n3,10";
    assert_eq!(total(listed), 30);
}

#[test]
fn a_priced_line_from_a_name_to_itself_joins_two_places() {
    let lines = "Lyon,Lyon,2,10,4\nLyon,Pau,5,10,6";
    let outcome = solve("a.csv", format!("{HEADINGS}{lines}"), &[]);
    assert_eq!(outcome.json()["total"], 38);
    outcome.says("cell A2: `Lyon` is read as a source and as a separate destination");
    let idle_source = "1,1,8,5,2\n1,2,6,5,3\n2,1,1,0,2\n2,2,1,0,3";
    assert_eq!(total(&format!("{HEADINGS}{idle_source}")), 34);
}

#[test]
fn two_spellings_are_both_named() {
    let list = |routes: &str, places: &str| {
        solve(
            "a.csv",
            format!("From,To,Cost\n{ROUTES}{routes}\n{PLACES}{places}"),
            &[],
        )
    };
    let twins = list("lyon,Pau,1\n", "lyon,5,0");
    twins.says("`Lyon` and `lyon` are read as two places");
    assert_eq!(twins.json()["total"], 692);
    list("", "Lyons,5,0").says("`Lyon` and `Lyons` are read as two places");
    list("", "Mezt,0,0").says("`Metz` and `Mezt` are read as two places");
    list("Lyon,Depot,1\nDepto,Pau,1\n", "")
        .refuses("`Depot` has no demand; give it one, or did you mean `Depto`?");

    let lines = |depot: &str| {
        solve(
            "a.csv",
            format!("{HEADINGS}Lyon,Depot,1,10,0\n{depot},Pau,2,0,10\nLyon,Pau,5,10,10"),
            &[],
        )
    };
    lines("Dépot").says("`Depot`").says("`Dépot`");
    lines("DEPOT")
        .says("is read as the same place as")
        .says("`Depot`")
        .says("`DEPOT`");
}

#[test]
fn a_place_may_be_called_total() {
    let lines = "Lyon,Pau,8,35,45\n,Total,6,,22\n,Caen,10,,18\nNice,Pau,9,50,45\nNice,Total,12,50,22\n,Caen,13,,18";
    read_small("a.csv", format!("{HEADINGS}{lines}"), &[]);
}

#[test]
fn a_column_that_changes_the_answer_needs_the_flag() {
    let blanks: String = (0..60).map(|at| format!("A,X{at},0,99,1,\n")).collect();
    for heading in ["Min days", "Toll", "Handling cost"] {
        for above in ["", &blanks] {
            let text = format!("From,To,Unit cost,Supply,Demand,{heading}\n{above}A,Y,2,99,4,3");
            solve("a.csv", &text, &[]).refuses("--ignore-unused");
            let outcome = solve("a.csv", &text, &["--ignore-unused"]);
            outcome.says(&format!("`{heading}` is not used"));
            assert_eq!(outcome.json()["total"], 8, "{heading}");
        }
    }
    solve(
        "a.csv",
        "From,To,Fuel cost,Driver cost,Supply,Demand\nA,X,1,2,9,5\nA,Y,2,1,9,4",
        &[],
    )
    .refuses("`Driver cost`");
}

#[test]
fn a_comment_that_asks_to_maximise_is_heard() {
    for table in [
        "   X  Y  Supply\nA  1  5  3\nB  7  2  3\nDemand  3  3\n",
        "2 2\n3 3\n3 3\n1 5\n7 2\n",
    ] {
        let text = format!("# maximize\n{table}");
        solve("a.txt", &text, &[]).refuses("--objective max");
        assert_eq!(
            solve("a.txt", &text, &["--objective", "max"]).json()["total"],
            36
        );
    }
}
