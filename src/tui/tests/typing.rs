use super::User;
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
