//! A course's conventions on the screen.

use crossterm::event::{Event, KeyCode};

use super::{Settings, User, settings};
use crate::formats::toml::Edit;
use crate::model::{Cell, Line};
use crate::start::StartRule;

/// Least cost starts at 240 if ties go to the cell that can ship most.
const TIED: &str = "supply = [60, 40, 70]\ndemand = [20, 30, 80, 40]\ncosts = [[2, 3, 1, 4], [1, 1, 5, 2], [4, 2, 3, 1]]\n";
/// Under Vogel, S1 and D2 run out together.
const DEGENERATE: &str = "supply = [250, 150, 100]\ndemand = [150, 200, 150]\ncosts = [[6, 8, 8], [18, 12, 14], [8, 12, 10]]\n";

fn with_method(problem: &str, method: &str) -> User {
    User::of_text(
        &format!("{problem}[method]\n{method}\n"),
        Settings::default(),
    )
}

impl User {
    /// Goes down the open menu to the row that holds `words`, and chooses it.
    fn picks(&mut self, words: &str) -> &mut Self {
        self.send(Event::Key(KeyCode::Home.into()));
        for _ in 0..50 {
            let screen = self.screen();
            if screen
                .lines()
                .any(|line| line.contains('▶') && line.contains(words))
            {
                return self.keys("\n");
            }
            self.send(Event::Key(KeyCode::Down.into()));
        }
        panic!("no row holds `{words}`:\n{}", self.screen());
    }

    fn text(&self) -> &str {
        self.0.session.file.document.text()
    }
}

#[test]
fn the_menu_shows_what_each_convention_would_start_at_and_applies_it() {
    let mut user = User::of_text(TIED, settings(StartRule::LeastCost));
    user.keys("m").picks("Conventions");
    insta::assert_snapshot!("conventions", user.screen());
    user.picks("240  A tie goes to the cell that can ship the most");
    user.keys("⎋")
        .sees("ties=most")
        .sees("and can ship the most");
    user.keys("      ").sees("The start costs 240.");
}

#[test]
fn keeping_the_method_in_the_file_is_an_edit_that_can_be_undone() {
    let mut user = User::of_text(TIED, settings(StartRule::LeastCost));
    user.keys("m")
        .picks("Conventions")
        .picks("ship the most")
        .picks("this problem's file");
    assert_eq!(
        user.text(),
        format!("{TIED}\n[method]\nstart = \"least-cost\"\nties = \"most\"\n")
    );
    assert!(!user.shows("Best total"));
    user.sees("Least cost, then u-v  ties=most").keys("u");
    assert_eq!(user.text(), TIED);
    assert!(!user.shows("ties=most"));
}

#[test]
fn the_method_is_kept_for_all_problems_beside_what_the_configuration_holds() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("cartage/config.toml");
    let configuration_path = Some(path.clone());
    let mut user = User::of_text(
        TIED,
        Settings {
            configuration_path,
            ..Settings::default()
        },
    );
    user.keys("im")
        .picks("Conventions")
        .picks("for all")
        .sees("Kept for all problems");
    let kept = std::fs::read_to_string(&path).unwrap();
    assert_eq!(kept, "[method]\nindex = \"u+v-c\"\n");

    std::fs::write(&path, kept + "dummy = 'last' # mine\n").unwrap();
    user.keys("m")
        .picks("Conventions")
        .picks("ship the most")
        .picks("for all");
    let kept = std::fs::read_to_string(&path).unwrap();
    assert_eq!(
        kept,
        "[method]\nindex = \"u+v-c\"\ndummy = 'last' # mine\nties = \"most\"\n"
    );
}

#[test]
fn epsilon_may_go_wherever_it_closes_no_loop() {
    let mut user = with_method(DEGENERATE, "start = 'vogel'\nboth_run_out = 'epsilon'");
    user.keys("    ")
        .sees("closes no loop is S1 → D3, at 8: it gets ε.");
    user.point_at(Cell::new(2, 1))
        .keys("x")
        .sees("ε cannot go there");
    user.point_at(Cell::new(1, 1))
        .keys("x")
        .sees("[ε]")
        .sees("S2 → D2 holds ε");
}

#[test]
fn a_choice_outlasts_an_edit_and_a_price_that_is_deleted_gives_way() {
    let mut user = with_method(TIED, "zero_price = 'v4'");
    user.keys("i").sees("zero_price=v4, index=u+v-c");
    for column in [3, 2] {
        user.0
            .session
            .edit(&Edit::Delete(Line::col(column)))
            .unwrap();
    }
    user.sees("names v4").sees("u-v  index=u+v-c");
}

#[test]
fn the_marker_follows_the_line_that_the_other_side_of_a_tie_serves() {
    // Both rows have the largest penalty, 4.
    let problem = "supply = [5, 7]\ndemand = [6, 6]\ncosts = [[1, 5], [2, 6]]";
    let mut user = User::of_text(problem, settings(StartRule::Vogel));
    for (keys, marked) in [("", "S1"), ("\t", "S2")] {
        let screen = user.keys(keys).screen();
        let line = screen.lines().find(|line| line.contains('◀')).unwrap();
        assert!(line.contains(marked), "{screen}");
    }
}

#[test]
fn any_price_of_a_small_table_can_be_made_zero_from_the_menu() {
    let mut user = with_method(TIED, "");
    user.keys("m").picks("Conventions").picks("from u2 = 0");
    user.keys("⎋").sees("zero_price=u2");
}

#[test]
fn the_header_counts_the_conventions_that_it_has_no_room_for() {
    let method = "both_run_out = 'epsilon'\nzero_price = 'busiest'\nprices = 'v-u'";
    let mut user = with_method(DEGENERATE, method);
    user.sees("u-v  both_run_out=epsilon +2");
    assert!(user.screen_of(60, 24).contains("u-v  3 conventions"));
    assert!(user.screen_of(120, 24).contains("busiest, prices=v-u"));
}

#[test]
fn the_corner_says_min_over_regrets() {
    let profits = "objective = 'max'\ncosts = [[1, 5], [4, 2]]\n";
    with_method(profits, "").sees("max D1");
    let mut regrets = with_method(profits, "profits = 'regret'");
    regrets.sees("min D1").keys("Gr").sees("max D1");
    let mut hungarian = with_method(profits, "improve = 'hungarian'");
    hungarian.sees("max D1").keys(" ").sees("min D1");
}
