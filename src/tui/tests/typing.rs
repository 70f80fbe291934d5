use super::{User, settings};
use crate::start::StartRule;
use crate::testing::{example_text, problem};
use crate::tui::{App, Settings, Source};

fn taha() -> User {
    User::of_example("taha", Settings::default())
}

impl User {
    #[track_caller]
    fn has_written(&mut self, part: &str) -> &mut Self {
        let text = self.0.session.file.document.text().replace(' ', "");
        assert!(text.contains(part), "{text}");
        self
    }
}

#[test]
fn a_digit_starts_an_edit_and_tab_or_an_arrow_moves_on() {
    let mut user = taha();
    user.keys("31\n").is_at(0, 0).keys("→32↓33←34↑").is_at(0, 0);
    user.has_written("[31,32,20,11]")
        .has_written("[34,33,9,20]");
    user.keys("99⎋").has_written("[31,32,");
    user.keys("1z→").sees("not a number").is_at(0, 0);
}

#[test]
fn tab_passes_over_the_dummy_and_on_to_the_next_row() {
    let mut user = User::of_example("taha", Settings::default());
    user.keys("1\t2\t3\t4\t90\t5\t6\t7\t8\t91\t").is_at(2, 0);
    user.has_written("[1,2,3,4]")
        .has_written("[5,6,7,8]")
        .has_written("[90,91,10]");
}

#[test]
fn an_edit_begun_with_enter_keeps_its_caret_keys() {
    let mut user = taha();
    user.keys("\n←5→7\t").has_written("[1507,2,").is_at(0, 1);
    user.keys("\n⇤").has_written("[1507,2,").is_at(0, 0);
}

#[test]
fn a_change_is_typed_as_a_share_and_the_sign_keys_keep_their_meaning() {
    let mut user = taha();
    user.keys("+10%\t*1.1\t-3\t\n-50%\n")
        .has_written("[11,2.2,-3,5.5]");
    user.keys("+r").sees("Silo 4");
    user.keys("\nM\n*2\n").sees("M is no number");
    user.keys("⎋→0.123456789012345\n*1.11\n")
        .sees("15 significant digits");
}

#[test]
fn a_digit_changes_no_exercise_and_no_name() {
    assert!(!taha().keys("P5\n+5\n").0.session.file.is_modified());
    taha().keys("←5").sees("no figure here");
}

#[test]
fn guided_entry_is_left_taken_up_again_and_stepped_back() {
    let mut user = User(App::start(Source::New(None), Settings::default()).unwrap());
    user.keys("3x4\n10 2 20 11 15 12 ⎋").sees("N takes it up");
    user.keys("?⎋N7 9 20 ⎋N25 4 14 61 81 ↑↑16 18 10 5 ⎋N15 15 15 ")
        .sees("That is all of it");
    let published = problem(example_text("taha"));
    let typed = user.0.session.problem();
    assert_eq!(typed.routes, published.routes);
    assert_eq!(typed.lines.rows.amounts, published.lines.rows.amounts);
    assert_eq!(typed.lines.cols.amounts, published.lines.cols.amounts);
}

#[test]
fn a_name_that_is_taken_is_pointed_out() {
    let mut user = taha();
    user.keys("←\nSILO 3\n")
        .sees("Source 3 is also called Silo 3");
    assert!(!user.keys("\nMill 1\n").shows("also called"));
}

#[test]
fn an_edit_names_the_shipments_that_change_wherever_the_steps_stand() {
    // Silo 1 → Mill 4 is worth using up to a cost of 15.
    for start in ["G", ""] {
        let mut user = taha();
        user.keys(start).keys("→→→15.5\n");
        user.sees("435 → 475").sees("4 shipments change");
        user.sees("Silo 1 → Mill 4 -10").sees("Silo 2 → Mill 4 +10");
        user.keys("S").sees("Silo 1 Mill 4 0 15.5 0.0 -10");
        user.keys("\n16\n").sees("No shipment changes.");
    }
}

#[test]
fn changes_are_counted_across_new_decimals_and_deleted_places() {
    let text = "supply = [5, 5, 5]\ndemand = [4, 4]\ncosts = [[9, 9], [1, 5], [5, 1]]";
    let mut user = User::of_text(text, Settings::default());
    user.keys("G↓↓↓4.5\n")
        .sees("1 shipment changes: S2 → D1 +0.5.");
    user.keys("u").sees("1 shipment changes: S2 → D1 -0.5.");
    user.keys("↑↑↑-r").sees("No shipment changes.");
    user.keys("-r").sees("1 shipment changes: S1 → D1 +1.");
}

#[test]
fn a_plan_that_only_ties_is_not_passed_off_as_a_change() {
    let mut user = User::of_text("costs = [[2, 1], [1, 2]]", settings(StartRule::Northwest));
    user.keys("G←→0\n")
        .sees("the plan from before is still optimal");
}

#[test]
fn a_planner_asks_who_supplies_a_depot_and_what_if_that_costs_more() {
    let mut user = User::of_example("plants", Settings::default());
    user.keys("S/depot boise\n").sees("120 5.07 608.40");
    // 120 pallets at 0.507 more.
    user.keys("+10%\n")
        .sees("5.07 is now 5.577")
        .sees("259,079.44")
        .sees("No shipment changes");
}
