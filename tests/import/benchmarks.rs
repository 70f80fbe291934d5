//! Plain "m n" text.

use super::*;

#[test]
fn benchmark_text_comes_in_several_orders() {
    for text in [
        "2 3\n35 50\n45 22 18\n8 6 10\n9 12 13",
        "# a comment\n2 3\n\n8 6 10\n9 12 13\n\n35 50\n\n45 22 18\nEOF",
        "2 3\n8 6 10 35\n9 12 13 50\n45 22 18",
        "2\n3\n35\t50\t\n8\t6\t10\n9\t12\t13\n45\t22\t18",
        "2,3\n45,22,18\n35,50\n8,6,10\n9,12,13",
        "2 3\n35 8 6 10\n50 9 12 13\n45 22 18",
        "2 3\n8 6 10 35\n9 12 13 50\n45 22 18 85",
        "3 2\n35 50\n45 22 18\n8 6 10\n9 12 13",
        "% sizes\n2 3\n% supply\n35 50\n% demand\n45 22 18\n% costs\n8 6 10\n9 12 13",
        "2 3 35 50 45 22 18 8 6 10 9 12 13",
        "2 3\nSupply\n35 50\nDemand\n45 22 18\nCosts\n8 6 10\n9 12 13",
    ] {
        read_small("a.txt", text, &[]);
    }
}

#[test]
fn square_benchmark_text_is_told_by_its_totals_or_refused() {
    assert_eq!(
        read("a.txt", "2 2\n8 6\n9 12\n35 50\n45 40", &[]).0["supply"],
        json!([35, 50])
    );
    let unbalanced = "2 2\n8 6\n9 12\n35 50\n45 22";
    solve("a.txt", unbalanced, &[]).refuses("--layout mn-amounts-first or --layout mn-costs-first");
    assert_eq!(
        read("a.txt", unbalanced, &["--layout", "mn-amounts-first"]).0["supply"],
        json!([8, 6])
    );
    solve("a.txt", "2 3\n35 50\n45 22 18\n8 6 10\n9 12", &[])
        .refuses("need 11 figures after this line, but 10");
    solve("a.txt", "4000000000 4000000000\n1 2\n3 4", &[]).refuses("limit of 100 million cells");
}

#[test]
fn oblong_text_is_read_in_the_usual_order_even_if_its_totals_differ() {
    let text = "2 3\n35 99\n45 22 18\n8 6 10\n9 12 13";
    let (problem, outcome) = read("a.txt", text, &[]);
    assert_eq!(problem["demand"], json!([45, 22, 18]));
    outcome.says("--layout mn-supply-first");
    solve("a.txt", text.replace("\n9", "\n\n9"), &[]).refuses("--layout mn-supply-first");
}
