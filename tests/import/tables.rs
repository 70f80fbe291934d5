//! Tables in text: each layout, and each spelling of a number.

use super::*;

#[test]
fn a_labelled_tableau_may_be_laid_out_in_many_ways() {
    read_named("a.csv", SMALL)
        .says("2 sources, 3 destinations, supply from column E, demand from row 4");
    for text in [
        "Plant,Pau,Metz,Caen,Capacity (t)\nLyon,8,6,10,35\nNice,9,12,13,50\nRequirement,45,22,18,85",
        "Pau,Metz,Caen,OFERTA\nLyon,8,6,10,35\nNice,9,12,13,50\n pedido ,45,22,18",
        "Plan for 2024\n\n;;Pau;Metz;Caen;;Disponibilidade;;\n;Lyon;8;6;10;;35;;\n\n;Nice;9;12;13;;50;;\n;Procura;45;22;18;;0;;\n;;;\nnote",
        "From,To,,,Supply\n,Pau,Metz,Caen,\n,€,€,€,t\n,-,-,-,-\nLyon,8,6,10,35\nNice,9,12,13,50\nTotal,17,18,23,85\nDemand,45,22,18,",
        ",Supply,Pau,Metz,Caen\nDemand,,45,22,18\nLyon,35,8,6,10\nNice,50,9,12,13",
        ",Supply,Pau,Metz,Caen\nLyon,35,8,6,10\nNice,50,9,12,13\nDemand,,45,22,18",
        ",Demand,45,22,18\nSupply,,Pau,Metz,Caen\n35,Lyon,8,6,10\n50,Nice,9,12,13",
        ",Lyon,Nice,Demand\nPau,8,9,45\nMetz,6,12,22\nCaen,10,13,18\nSupply,35,50,",
        "| | Pau | Metz | Caen | Supply |\n|---|---|---|---|---|\n| Lyon | 8 | 6 | 10 | 35 |\n| Nice | 9 | 12 | 13 | 50 |\n| Demand | 45 | 22 | 18 | |",
        "\tPau\tMetz\tCaen\tSupply\nLyon\t8\t6\t10\t35\nNice\t9\t12\t13\t50\nDemand\t45\t22\t18",
        "Pau Metz Caen Supply\nLyon 8 6 10 35\nNice 9 12 13 50\nDemand 45 22 18",
    ] {
        read_named("a.txt", text);
    }
}

#[test]
fn numbered_places_are_not_taken_for_figures() {
    for text in [
        "Costs,1,2,Demand\n1,8,9,45\n2,6,12,22\n3,10,13,18\nSupply,35,50,",
        ",,45,22,18\n,,1,2,3\n35,Lyon,8,6,10\n50,Nice,9,12,13",
        ",,45,22,18\n,,Pau,Metz,Caen\n35,1,8,6,10\n50,2,9,12,13",
    ] {
        read_small("a.csv", text, &[]);
    }
    assert_eq!(
        read("a.csv", "Costs,1,2\nA,4,1\nB,2,7", &[]).0["costs"],
        json!([[4, 1], [2, 7]])
    );
    solve("a.csv", "35,Lyon,8,6,10\n50,Nice,9,12,13", &[])
        .refuses("cell A1: these figures stand apart");
}

#[test]
fn without_labels_the_corner_gives_a_tableau_away() {
    for corner in ["", ",", ",0", ",85"] {
        read_small(
            "a.csv",
            format!("8,6,10,35\n9,12,13,50\n45,22,18{corner}"),
            &[],
        );
    }
    for text in [
        ",45,22,18\n35,8,6,10\n50,9,12,13",
        "8 6 10 35\n9 12 13 50\n45 22 18",
        ",1,2,3,\n1,8,6,10,35\n2,9,12,13,50\n,45,22,18,",
        "D1,D2,D3,Supply\n8,6,10,35\n9,12,13,50\n45,22,18,",
        "8 6 10\n9 12 13\n35 50\n45 22 18",
        "35,50\n45,22,18\n8,6,10\n9,12,13",
    ] {
        read_small("a.csv", text, &[]);
    }
    for text in [
        ",,45,22,18\n\n,,Pau,Metz,Caen\n35,Lyon,8,6,10\n50,Nice,9,12,13",
        ",,Pau,Metz,Caen\n,,45,22,18\nLyon,35,8,6,10\nNice,50,9,12,13",
        ",Pau,Metz,Caen,\nLyon,8,6,10,35\nNice,9,12,13,50\n,45,22,18,",
        ",Pau,Metz,Caen,Total\nLyon,8,6,10,35\nNice,9,12,13,50\nTotal,45,22,18,85",
        ",Pau,Metz,Caen,供給\nLyon,8,6,10,35\nNice,9,12,13,50\n需要,45,22,18,",
    ] {
        read_named("a.csv", text);
    }
}

#[test]
fn aligned_text_may_have_spaces_in_names_and_empty_cells() {
    let text = "\
Freight per tonne
          New York  Mill 2  Mill 3  Supply
San Diego        8              10      35
Route 66         9      12      13      50
Demand          45      22      18
";
    let (problem, _) = read("a.txt", text, &[]);
    assert_eq!(problem["sources"], json!(["San Diego", "Route 66"]));
    assert_eq!(
        problem["destinations"],
        json!(["New York", "Mill 2", "Mill 3"])
    );
    assert_eq!(problem["costs"], json!([[8, "M", 10], [9, 12, 13]]));
    assert_eq!(problem["title"], "Freight per tonne");
    let tight = "Mill 1 Mill 2 Mill 3 Supply\nSilo 1 8 6 10 35\nSilo 2 9 12 13 50\nDemand 45 22 18";
    assert_eq!(
        read_small("a.txt", tight, &[]).0["sources"],
        json!(["Silo 1", "Silo 2"])
    );
}

#[test]
fn costs_alone_are_an_assignment_problem() {
    for text in [
        "4,1,3\n2,0,5\n3,2,2",
        ",J1,J2,J3\nAnn,4,1,3\nBob,2,0,5\nCy,3,2,2",
        ",0,1,2\n0,4,1,3\n1,2,0,5\n2,3,2,2",
        "3\n4 1 3\n2 0 5\n3 2 2",
    ] {
        let (problem, outcome) = read("a.csv", text, &[]);
        assert_eq!(
            (&problem["costs"], &problem["supply"]),
            (&json!([[4, 1, 3], [2, 0, 5], [3, 2, 2]]), &Value::Null)
        );
        outcome.says("an assignment problem");
    }
    let summed = read("a.csv", ",Pau,Metz\nAnn,4,1\nBob,2,7\nTotal,6,8", &[]).0;
    assert_eq!(summed["costs"], json!([[4, 1], [2, 7]]));
    read("a.csv", "0,2,3\n2,0,5\n3,5,0", &[])
        .1
        .says("an assignment problem");
}

#[test]
fn a_doubtful_layout_asks_for_the_flag() {
    let text = "8,6,35\n9,12,50\n45,22,0";
    solve("a.csv", text, &[])
        .refuses("cell C3")
        .says("--layout tableau or --layout assignment");
    assert_eq!(
        read("a.csv", text, &["--layout", "tableau"]).0["demand"],
        json!([45, 22])
    );
    assert_eq!(
        read("a.csv", text, &["--layout", "assignment"]).0["costs"][2],
        json!([45, 22, 0])
    );
    assert_eq!(
        read("a.csv", text, &["--layout", "supply-left"]).0["supply"],
        json!([9, 45])
    );
    solve("a.csv", "1,1,8\n1,2,6\n2,1,9\n2,2,12", &[]).refuses("--layout routes");
}

#[test]
fn a_table_that_contradicts_itself_is_refused_at_the_cell() {
    for (from, to, words) in [
        ("18,\n", "18,90\n", "cell E4: the corner holds 90"),
        (",12,", ",twelve,", "cell C3: `twelve` is not a number"),
        (",12,", ",#DIV/0!,", "cell C3: `#DIV/0!` is an error"),
        (",35", ",", "cell E2: this cell is empty"),
        (",13,50", ",13", "cell E3: this cell is empty"),
        (",45,", ",,", "cell B4: this cell is empty"),
        (",22,", ",-22,", "cell C4: a demand cannot be negative"),
        (",9,", ",\"9,", "cell B3: the quote"),
        (",9,", ",9,5,", "cell F3"),
        ("Demand,45,22,18,\n", "", "Supply"),
    ] {
        solve("a.csv", SMALL.replace(from, to), &[]).refuses(words);
    }
    solve("a.csv", "4,1,3\n2,0\n3,2,2", &[]).refuses("cell C2: this row is shorter");
}

#[test]
fn numbers_may_be_spelled_the_local_way() {
    for row in [
        "1.234,5;−2 €;R$ 3",
        "1 234,50;-2,0;3",
        "$1,234.5;-$2;3e0",
        "1'234.5; -2 ;\"3\"",
    ] {
        let (problem, _) = read(
            "a.csv",
            format!(";A;B;C;Supply\nS;{row};9\nDemand;1;2;6"),
            &[],
        );
        assert_eq!(problem["costs"], json!([[1234.5, -2, 3]]), "{row}");
    }
    let wide = read("a.csv", "2147483647,0.5\n-3,123456.789", &[]).0;
    assert_eq!(wide["costs"], json!([[2147483647, 0.5], [-3, 123456.789]]));
    read("a.csv", "0.30000000000000004,1e18\n1,2", &[])
        .1
        .says("cell A1: rounded")
        .says("cell B1: 10^18");
}

#[test]
fn a_number_with_two_readings_asks_for_the_flag() {
    let table = |cost: &str, other: &str| format!(";A;B;Supply\nS;{cost};{other};9\nDemand;4;5");
    let cost = |text, flags| read("a.csv", text, flags).0["costs"][0][0].clone();
    solve("a.csv", table("3.350", "2"), &[])
        .refuses("cell B2: `3.350` could be 3350 or 3.35")
        .says("--decimal");
    solve("a.csv", table("3.350", "2").replace(';', ","), &[]).refuses("--decimal");
    assert_eq!(cost(table("3.350", "2"), &["--decimal", "comma"]), 3350);
    assert_eq!(cost(table("3.350", "2"), &["--decimal", "point"]), 3.35);
    assert_eq!(cost(table("3.350", "2,5"), &[]), 3350);
    assert_eq!(cost(table("3.350", "2.5"), &[]), 3.35);
    solve("a.csv", table("1,5", "2.5"), &[])
        .refuses("`1,5` needs the comma")
        .says("C2");
    solve("a.csv", table("1,5", "2"), &["--decimal", "point"]).refuses("cell B2");
    read("a.csv", ",A,Supply\nS,2,\"1,400\"\nDemand,5", &[])
        .1
        .says("`1,400` is read as 1400");
    read("a.csv", ",A,Supply\nS,1.125,4\nDemand,5", &[])
        .1
        .says("`1.125` is read as 1.125");
}

#[test]
fn a_missing_route_has_many_marks() {
    let (problem, outcome) = read(
        "a.csv",
        ",A,B,C,D,E,F,G,Supply\nS,M,,-,x,.,INF,1.5,9\nDemand,1,1,1,1,1,1,3",
        &[],
    );
    assert_eq!(
        problem["costs"],
        json!([["M", "M", "M", "M", "M", "M", 1.5]])
    );
    outcome.says("cell C2: empty, so read as no route; 4 more like it");
    read("a.csv", SMALL.replace("12", "N/A"), &[])
        .1
        .says("`N/A` is read as no route");
}

#[test]
fn profits_are_recognised_or_asked_about() {
    assert_eq!(
        read_small("a.csv", format!("Beneficio{SMALL}"), &[]).0["objective"],
        "max"
    );
    let titled = format!("Profit per unit\n{SMALL}");
    solve("a.csv", &titled, &[]).refuses("--objective max");
    assert_eq!(
        read_small("a.csv", &titled, &["--objective", "max"]).0["objective"],
        "max"
    );
}

#[test]
fn amounts_may_stand_in_lists_of_their_own() {
    for lists in [
        "\nPlace,Supply,Demand\nnice,50,\nLyon,35,\nCaen,,18\nPau,,45\nMetz,,22",
        "\nPlant,Supply,Market,Demand\nLyon,35,Pau,45\nNice,50,Metz,22\n,,Caen,18",
        "\nSupply\nLyon,35\nNice,50\n\nDemand\nPau,45\nMetz,22\nCaen,18",
        "Supply,35,50\nDemand,45,22,18",
        "\nSupply:\n35,50\nDemand:\n45,22,18",
        "\nLyon,supply,35\nNice,supply,50\nPau,demand,45\nMetz,demand,22\nCaen,demand,18",
    ] {
        read_named("a.csv", format!("{COSTS}{lists}"));
    }
    let misspelt =
        format!("{COSTS}\nPlace,Supply,Demand\nNize,50,\nLyon,35,\nCaen,,18\nPau,,45\nMetz,,22");
    solve("a.csv", misspelt, &[])
        .refuses("cell A3: `Nice` has no supply")
        .says("`Nize`");
    solve(
        "a.csv",
        format!("{COSTS}\nstuff\n35,50\nwants\n45,22,18"),
        &[],
    )
    .refuses("nothing says what they are");
}

#[test]
fn a_solvers_shipments_are_not_taken_for_costs() {
    let shipments = ",Pau,Metz,Caen,Supply\nLyon,0,22,13,35\nNice,45,0,5,50\nDemand,45,22,18,\n";
    read_named("a.csv", format!("{shipments}\n{SMALL}"));
    read_named(
        "a.csv",
        format!(",Pau,Metz,Caen\nLyon,8,6,10\nNice,9,12,13\n\n{shipments}"),
    );
}

#[test]
fn a_table_of_several_pieces_is_read_exactly() {
    let cost = |row: usize, col: usize| (row * 7919 + col * 104_729) % 1_000_003;
    let names: String = (1..=450).map(|col| format!(",D{col}")).collect();
    let row = |row| {
        format!(
            "S{row}{},1\n",
            (0..450)
                .map(|col| format!(",{}", cost(row, col)))
                .collect::<String>()
        )
    };
    let text = format!(
        "{names},Supply\n{}Demand{},\n",
        (1..=400).map(row).collect::<String>(),
        ",2".repeat(450)
    );
    assert!(text.len() > 1 << 20 && export("a.csv", &text, "csv", &[]).text() == text);
}

const COSTS: &str = ",Pau,Metz,Caen\nLyon,8,6,10\nNice,9,12,13\n";
const DEMANDS: &str = "Market,Demand\nPau,45\nMetz,22\nCaen,18\n";

#[test]
fn headings_tell_the_costs_from_other_tables() {
    let other = ",Pau,Metz,Caen,Supply\nLyon,1,1,1,35\nNice,1,1,1,50\nDemand,45,22,18,\n";
    for title in ["Shipments", "Distance (km)", "Reduced costs"] {
        read_named("a.csv", format!("{title}\n{other}\nUnit costs\n{SMALL}"));
        read_named("a.csv", format!("Unit costs\n{SMALL}\n{title}\n{other}"));
    }
    read_named("a.csv", format!("Shipping plan\n{SMALL}"));
    let unsolved = ",Pau,Metz,Caen,Total,,Supply\nLyon,1,1,1,3,<=,35\nNice,1,1,1,3,<=,50\nTotal,2,2,2\nDemand,45,22,18";
    read_named("a.csv", format!("Cost{COSTS}\n{unsolved}"));
    read("a.csv", format!("Supply chain exercise\n{COSTS}"), &[])
        .1
        .says("an assignment problem");
}

#[test]
fn a_list_is_matched_by_its_names_wherever_they_stand() {
    for supplies in [
        "Supply,Plant\n50,Nice\n35,Lyon",
        "Plant,Lat,Lon,Staff,Docks,Shifts,Supply\nNice,4.5,7.5,9,3,2,50\nLyon,4.6,4.8,8,2,2,35",
        "Plant,Tonnes\nNice,50\nLyon,35",
    ] {
        read_named("a.csv", format!("{COSTS}\n{supplies}\n\n{DEMANDS}"));
    }
    let with_units = COSTS.replace("\nLyon", "\n,-,-,-\nLyon");
    read_named(
        "a.csv",
        format!("{with_units}\nPlant,Supply\nLY,35\nNI,50\n\n{DEMANDS}"),
    )
    .says("cell A7: these names are not those beside the costs");
}

#[test]
fn what_looks_like_part_of_the_problem_is_never_dropped_in_silence() {
    let text = ",Pau,Metz,Caen,Supply,Production cost\nLyon,8,6,10,35,2\nNice,9,12,13,50,3\nDemand,45,22,18";
    solve("a.csv", text, &[]).refuses("cell F1: `Production cost` (F2:F3) would change the answer");
    let months = "Plant,Supply May,Supply June\nLyon,35,1\nNice,50,2";
    read_named("a.csv", format!("{COSTS}\n{months}\n\n{DEMANDS}"))
        .says("`Supply June` is not used");
    read("a.csv", ",Pau,Metz,Caen\nAnn,,6,10\nBob,,12,13", &[])
        .1
        .says("cell B1: `Pau` is not used");
    solve("a.csv", ",101,205,307\nAnn,8,6,10\nBob,9,12,13", &[])
        .refuses("cell A1: this row has no name");
}

#[test]
fn a_line_of_words_is_reported_and_not_skipped() {
    solve(
        "a.csv",
        SMALL.replace("9,12,13,50", "9 km,12 km,13 km,50 t"),
        &[],
    )
    .refuses("cell B3: `9 km`");
    let column = SMALL
        .replace(",6,", ",?,")
        .replace(",12,", ",?,")
        .replace(",22,", ",?,");
    solve("a.csv", column, &[]).refuses("cell C2: `?`");
    read("a.csv", format!("{COSTS}Brest,?,?,?"), &[])
        .1
        .says("cell A4: `Brest` is not used");
    solve("a.csv", format!("{COSTS}Brest,4,5,"), &[])
        .refuses("--layout tableau or --layout assignment");
}

#[test]
fn totals_and_averages_are_not_places() {
    let checks = "Total supply,85\nTotal demand,85\n";
    read_named("a.csv", format!("{checks}\n{SMALL}"));
    read_named(
        "a.csv",
        SMALL
            .replace("Supply", "Supply,Total supply,85")
            .replace(",35", ",35,Total demand,85"),
    );
    read_named(
        "a.csv",
        SMALL.replace("\nDemand", "\nAverage,8.5,9,11.5,\nDemand"),
    );
    let grouped = SMALL.replace(
        "\nDemand",
        "\nSubtotal,,,,85\nBrest,1,2,3,5\nTotal,,,,90\nDemand",
    );
    assert_eq!(
        read("a.csv", grouped, &[]).0["sources"],
        json!(["Lyon", "Nice", "Brest"])
    );
    assert_eq!(
        read("a.csv", format!("{COSTS}Average,8.5,9,11.5"), &[]).0["sources"],
        json!(["Lyon", "Nice"])
    );
}

#[test]
fn an_assignment_may_have_its_solution_beside_it() {
    let text = format!("Solution\n,Pau,Metz,Caen\nLyon,0,1,0\nNice,1,0,0\n\nCosts\n{COSTS}");
    assert_eq!(
        read("a.csv", text, &[]).0["costs"],
        json!([[8, 6, 10], [9, 12, 13]])
    );
}

#[test]
fn headings_never_become_costs_or_places() {
    assert_eq!(
        read("a.csv", ",8,Supply\nStock,35,35\nDemand,45,", &[]).0["costs"],
        json!([[35]])
    );
    solve(
        "a.csv",
        "Supplier,Plant,Cost,Supply,Demand\nLyon,Pau,8,35,45\nLyon,Metz,t6,35",
        &[],
    )
    .refuses("cell D1: this label stands among the costs");
}

#[test]
fn a_title_or_a_note_in_plain_text_may_hold_a_number() {
    read_small(
        "a.txt",
        "Instance 7\n2 3\n35 50\n45 22 18\n8 6 10\n9 12 13",
        &[],
    );
    read_small(
        "a.txt",
        "Exercise 3\n8   6   10  35\n9   12  13  50\n45  22  18\n\nFrom the book by Taha, page 5",
        &[],
    );
}

#[test]
fn costs_with_decimal_commas_are_not_taken_for_an_empty_plan() {
    let outcome = solve(
        "a.csv",
        ";X;Y;Supply\nA;1,5;2,5;5,5\nB;3,5;0,5;4,5\nDemand;7,5;2,5;",
        &[],
    );
    assert!(
        outcome.json()["total"] == 16.5 && !outcome.said.contains("shipments"),
        "{}",
        outcome.said
    );
    let listed =
        ";X;Y\nA;1;2\nB;3;1\n\nPlace;Supply;Demand\nA;5,5;\nB;4,5;\nC;2,5;\nX;;7,5\nY;;2,5";
    let whole = solve("a.csv", listed.replace(",5", ""), &[]);
    assert_eq!(
        solve("a.csv", listed, &[]).says("`C`").status,
        whole.says("`C`").status
    );
}

#[test]
fn a_line_after_the_amounts_is_read_or_reported_and_so_is_a_repeated_name() {
    let (problem, outcome) = read_small(
        "a.csv",
        format!("{}\nShortage penalty,5,1,6,", SMALL.trim_end()),
        &[],
    );
    assert_eq!(problem["shortage_cost"], json!([5, 1, 6]));
    outcome.says("with shortage costs");
    read_small(
        "a.csv",
        format!("{}\nLost sale,5,1,6,", SMALL.trim_end()),
        &[],
    )
    .1
    .says("`Lost sale` is not used");
    read_small("a.csv", SMALL.replace("Nice", "Lyon"), &[])
        .1
        .says("`Lyon` stands twice");
}

#[test]
fn a_place_whose_costs_count_up_does_not_vanish() {
    let rest = "Nice,9,12,13,50\nBrest,7,5,4,20\nDemand,45,22,18,";
    solve(
        "a.csv",
        format!(",Pau,Metz,Caen,Supply\nLyon,1,2,3,\n{rest}"),
        &[],
    )
    .refuses("cell E2");
    solve(
        "a.csv",
        ",Pau,Metz,Supply\nLyon,1,8,10\nNice,2,12,50\nBrest,3,5,20\nDemand,,22,",
        &[],
    )
    .refuses("cell B5");
    solve("a.csv", format!("Lyon,1,2,3,4\n{rest}"), &[])
        .says("the numbers after `Lyon` are read as names");
    read_named("a.csv", SMALL.replace("\nLyon", "\nNo.,1,2,3,\nLyon"));
}

#[test]
fn two_spellings_in_a_tableau_are_both_named() {
    for (name, spelling, said) in [
        (
            "Nice",
            "LYON",
            "cell A3: `Lyon` and `LYON` are read as two places",
        ),
        (
            "Caen",
            "metz",
            "cell D1: `Metz` and `metz` are read as two places",
        ),
    ] {
        let (_, outcome) = read_small("a.csv", SMALL.replace(name, spelling), &[]);
        outcome.says(said);
    }
}
