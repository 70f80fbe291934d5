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

/// Vogel starts at 619 with the dummy last, and otherwise at 669.
const WITH_HABITS: &str = "supply = [7, 9, 18]\ndemand = [5, 8, 7, 9]\n\
    costs = [[19, 30, 50, 10], [70, 30, 40, 60], [40, 8, 70, 20]]\n\
    [method]\nstart = 'vogel'\nboth_run_out = 'epsilon'\ndummy = 'last'\n";

#[test]
fn conventions_stay_unless_the_books_total_goes_against_them() {
    let mut user = User::of_text(WITH_HABITS, Settings::default());
    let habits = user.0.session.method();
    user.keys("=619\n").sees("dummy = last: The");
    user.keys("\n");
    assert_eq!(user.0.session.method(), habits);
    assert!(!user.shows("sets aside"));

    user.keys("=669\n\n").sees("That sets aside dummy = last.");
    user.keys(">")
        .sees("both_run_out=epsilon")
        .sees("total 669");
}
