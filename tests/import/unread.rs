//! Every figure of a file is used, recognised as derived, or named in a notice.

use super::workbooks::workbook;
use super::*;

const COSTS: &str = ",Pau,Metz,Caen\nLyon,8,6,10\nNice,9,12,13\n";
const LIMITS: &str = ",Pau,Metz,Caen\nLyon,30,15,10\nNice,40,20,15\n";
const PLACES: &str = "Place,Supply,Demand\nLyon,35,0\nNice,50,0\nPau,0,45\nMetz,0,22\nCaen,0,18\n";
const ROUTES: &str =
    "From,To,Cost\nLyon,Pau,8\nLyon,Metz,6\nLyon,Caen,10\nNice,Pau,9\nNice,Metz,12\nNice,Caen,13\n";

/// The small problem as a tableau, as costs with a list of amounts, and as a list of routes.
fn layouts() -> [String; 3] {
    [
        SMALL.to_owned(),
        format!("{COSTS}\n{PLACES}"),
        format!("{ROUTES}\n{PLACES}"),
    ]
}

/// The problem with `extra` under it, over it, and on another sheet.
fn placements(problem: &str, extra: &str) -> [(&'static str, Vec<u8>); 3] {
    [
        ("a.csv", format!("{problem}\n{extra}\n").into_bytes()),
        ("a.csv", format!("{extra}\n\n{problem}").into_bytes()),
        ("a.xlsx", workbook(&[("One", problem), ("Two", extra)])),
    ]
}

#[track_caller]
fn needs_confirming(name: &str, contents: &[u8], label: &str) {
    solve(name, contents, &[])
        .refuses(&format!("`{label}"))
        .says("--ignore-unused");
    read_small(name, contents, &["--ignore-unused"])
        .1
        .says(&format!("`{label}"));
}

#[test]
fn figures_that_change_the_answer_are_left_out_only_when_confirmed() {
    let titled = format!("Route capacity\n{LIMITS}");
    let cornered = format!("Max load{LIMITS}");
    let tolls = format!("Tolls\n\n{LIMITS}");
    for (extra, label) in [
        (titled.as_str(), "Route capacity"),
        (&cornered, "Max load"),
        (&tolls, "Tolls"),
        ("Plant,Production cost\nLyon,14\nNice,9", "Production cost"),
        (
            "Werk,Produktionskosten\nLyon,14\nNice,9",
            "Produktionskosten",
        ),
        (",Lyon,Nice\nCosts,14,9", "Costs"),
        (
            "Market,Selling price\nPau,20\nMetz,25\nCaen,30",
            "Selling price",
        ),
        ("Minimum shipment,5", "Minimum shipment"),
        ("Handling,Lyon,3\nHandling,Nice,4", "Handling"),
        ("Budget,700", "Budget"),
        ("Cost per mile,2.5", "Cost per mile"),
        ("Freight,2.5", "Freight"),
        ("2.5,$/km", "$/km"),
        ("Freight is $2.5 per mile", "Freight is"),
        ("No truck takes more than 30", "No truck"),
    ] {
        for problem in layouts() {
            for (name, contents) in placements(&problem, extra) {
                needs_confirming(name, &contents, label);
            }
        }
    }
}

#[test]
fn the_name_of_a_sheet_is_a_label() {
    for problem in layouts() {
        let book = workbook(&[("Route limits", LIMITS), ("Data", &problem)]);
        needs_confirming("a.xlsx", &book, "Route limits");
    }
}

#[test]
fn a_second_column_of_a_route_list_may_be_part_of_the_cost() {
    for (headings, label) in [
        ("Cost,Handling cost", "Handling cost"),
        ("Fuel cost,Driver cost", "Driver cost"),
        ("Cost per km,Distance", "Distance"),
    ] {
        let routes = ROUTES.replace('\n', ",3\n").replace("Cost,3", headings);
        needs_confirming("a.csv", format!("{routes}\n{PLACES}").as_bytes(), label);
    }
}

#[test]
fn a_direction_counts_wherever_it_is_written() {
    for words in [
        "Maximize",
        "Objective,Max",
        "Objetivo: maximizar",
        "Suitability (higher is better)",
    ] {
        for problem in layouts() {
            for (name, contents) in placements(&problem, words) {
                solve(name, &contents, &[]).refuses("--objective max");
                let (read, _) = read_small(name, &contents, &["--objective", "max"]);
                assert_eq!(read["objective"], "max");
            }
        }
    }
    solve("a.csv", format!("{SMALL}\nProfit,878"), &[]).refuses("--objective max");
    solve("a.csv", format!("Scores\n{COSTS}"), &[]).refuses("cell A1: `Scores` suggests");
    solve("a.csv", format!("Profit{SMALL}\nMinimize"), &[]).refuses("--objective min");
    read_named(
        "a.csv",
        format!("Scores (lower is better)\n{SMALL}\nMinimize"),
    );
    for corner in ["Gewinn", "Stückgewinn", "Bénéfice", "Profitto", "Lucro"] {
        let (read, _) = read_small("a.csv", format!("{corner}{SMALL}"), &[]);
        assert_eq!(read["objective"], "max", "{corner}");
    }
}

#[test]
fn other_figures_are_named_in_a_notice() {
    for (extra, words) in [
        ("Time taken,12", "`Time taken` is not used"),
        ("Plant,Staff\nLyon,14\nNice,9", "`Staff` is not used"),
        ("Total,999", "`Total` is not used"),
        ("Lyon closes for 3 days in May", "`Lyon closes"),
    ] {
        for problem in layouts() {
            for (name, contents) in placements(&problem, extra) {
                read_named(name, contents).says(words);
            }
        }
    }
    read_named("a.csv", format!("{SMALL}\n7,4\n5,9")).says("the figures in A6:B7 are not used");
    let many: String = (0..12).map(|day| format!("\nDay {day},7")).collect();
    read_named("a.csv", format!("{SMALL}{many}")).says("B16 and B17 are not used");
}

#[test]
fn totals_and_plans_need_no_notice() {
    for extra in [
        "Total cost,732",
        "Total supply,85\nTotal demand,85",
        "Shipments\n,Pau,Metz,Caen,Total,Capacity\nLyon,0,22,13,35,35\nNice,45,0,5,50,50",
        "Exercise 3: cost per unit",
    ] {
        for problem in layouts() {
            let outcome = read_named("a.csv", format!("{problem}\n{extra}"));
            assert_eq!(outcome.said.lines().count(), 1, "{}", outcome.said);
        }
    }
}

#[test]
fn a_title_that_only_mentions_such_words_changes_nothing() {
    for title in ["Capacity planning", "High Street Bakery best routes"] {
        read_named(
            "a.csv",
            format!("{title}\n{SMALL}\n{LIMITS}\nSource: sales department"),
        )
        .says("the figures in B8:D9 are not used");
    }
}

#[test]
fn a_sheet_that_was_turned_down_does_not_stop_the_chosen_one() {
    let other = format!("Profit{}\nMaximize", SMALL.replace("12", "11"));
    let book = workbook(&[("May", &other), ("June", SMALL)]);
    read_small("a.xlsx", book, &["--sheet", "June"])
        .1
        .says("the sheet `May` is not used");
}

#[test]
fn a_line_is_a_total_only_if_its_figures_bear_that_out() {
    let total = |text: &str| solve("a.csv", text, &[]).json()["total"].clone();
    let rows = ",Pau,Metz,Supply\nLyon,8,6,10\nNice,9,12,20\nTotal,2,3,30\nDemand,35,25,";
    assert_eq!(total(rows), 315);
    assert_eq!(
        total(",Lyon,Nice,Total,Demand\nPau,8,9,2,35\nMetz,6,12,3,25\nSupply,10,20,30,"),
        315
    );
    assert_eq!(
        total(",Dijon,Tours,Supply\nBrest,7,5,12\nSete,4,11,18\nTotal,3,2,30\nDemand,40,20,"),
        214
    );
    let places = "Place,Supply,Demand\nLyon,10,\nNice,20,\nTotal,30,\nPau,,35\nMetz,,25";
    assert_eq!(
        total(&format!(
            ",Pau,Metz\nLyon,8,6\nNice,9,12\nTotal,2,3\n\n{places}"
        )),
        315
    );
    let routes = "From,To,Cost\nLyon,Pau,8\nLyon,Metz,6\nNice,Pau,9\nNice,Metz,12\nTotal,Pau,2\nTotal,Metz,3";
    assert_eq!(total(&format!("{routes}\n\n{places}")), 315);

    // Its costs are sums too, but the demand needs its supply.
    let summed = rows.replace("2,3,30", "17,18,30");
    assert_eq!(read("a.csv", &summed, &[]).0["supply"], json!([10, 20, 30]));
    let (problem, outcome) = read("a.csv", summed.replace("35,25", "15,15"), &[]);
    assert_eq!(problem["supply"], json!([10, 20]));
    outcome.says("cell A4: `Total` is not used");
    read_named(
        "a.csv",
        SMALL.replace("\nLyon", "\nTotal,17,18,23,85\nLyon"),
    );
}

#[test]
fn a_line_of_other_money_among_the_costs_is_no_place() {
    let before_supply =
        ",Pau,Metz,Caen,Production cost,Supply\nLyon,8,6,10,14,35\nNice,9,12,13,9,50\n";
    let before_costs = ",Unit cost,Pau,Metz,Caen,Supply\nLyon,14,8,6,10,35\nNice,9,9,12,13,50\n";
    let apart = ",Pau,Metz,Caen,Production cost\nLyon,8,6,10,14\nNice,9,12,13,9\n";
    for (text, label) in [
        (
            format!("{before_supply}Demand,45,22,18,,\n"),
            "Production cost",
        ),
        (
            format!("{before_supply}Demand,45,22,18,0,\n"),
            "Production cost",
        ),
        (format!("{before_costs}Demand,,45,22,18,\n"), "Unit cost"),
        (
            SMALL.replace("Demand", "Selling price,20,25,30,\nDemand"),
            "Selling price",
        ),
        (format!("{apart}\n{PLACES}"), "Production cost"),
    ] {
        needs_confirming("a.csv", text.as_bytes(), label);
    }
    // With an amount, it is a place whatever it is called.
    read_small("a.csv", SMALL.replace("Metz", "Low cost"), &[]);
    let apart = format!("{COSTS}\n{PLACES}");
    read_small("a.csv", apart.replace("Metz", "Low cost"), &[]);
}
