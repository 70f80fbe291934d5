//! The key `=`.

use super::*;
use crate::start::StartRule;

/// scribd.com/document/586827849, which takes the column's side of a tie between penalties.
const TIED: &str = "supply = [15, 25, 5]\ndemand = [5, 15, 15, 10]\n\
    costs = [[10, 0, 20, 11], [12, 7, 9, 20], [0, 14, 16, 18]]\n";

#[test]
fn the_screen_steps_to_the_books_total() {
    let mut user = User::of_text(TIED, settings(StartRule::Vogel));
    user.keys(">").sees("total 335");
    user.keys("=315\n").sees("Vogel");
    user.keys("\n").sees("goes the other way");
    user.keys(">").sees("total 315").sees("Vogel");
}

#[test]
fn a_total_that_no_rule_gives_lists_those_that_they_do() {
    let mut user = User::of_text(TIED, settings(StartRule::Vogel));
    user.keys("=316\n")
        .sees("315, 335")
        .sees("No rule starts at 316");
}

#[test]
fn a_wrong_plan_stops_at_the_step_of_the_slip() {
    let text = "supply = [12, 17, 11]\ndemand = [10, 10, 10, 10]\n\
        costs = [[500, 750, 300, 450], [650, 800, 400, 600], [400, 700, 500, 550]]\n\
        plan = [[2, 0, 0, 10], [0, 7, 10, 0], [8, 3, 0, 0]]\n";
    let mut user = User::of_text(text, settings(StartRule::Lopez));
    user.keys("=\n")
        .sees("Vogel")
        .sees("step 1 of")
        .sees("penalty 150");
}
