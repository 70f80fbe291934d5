//! The user's own moves outlast edits.

use std::fs;

use super::editing::with_file;
use super::{User, settings};
use crate::model::Cell;
use crate::start::StartRule;
use crate::stepper::{Origin, Step};
use crate::testing::random_problems;

fn taha() -> User {
    User::of_example("taha", settings(StartRule::Lopez))
}

impl User {
    fn steps(&self) -> Vec<Step> {
        self.0.session.timeline().unwrap().steps().to_vec()
    }

    fn own_cells(&self) -> Vec<Cell> {
        let steps = self.0.session.timeline().unwrap().steps().iter();
        steps
            .filter(|step| step.origin != Origin::Rule)
            .map(Step::cell)
            .collect()
    }
}

#[test]
fn an_edit_of_words_and_its_undo_keep_every_step() {
    let mut with_moves = 0;
    for text in random_problems(5, 40, 5) {
        let mut user = User::of_text(&text, settings(StartRule::Vogel));
        user.keys("\t ljx\t>\t lxjxGaGgl");
        let steps = user.steps();
        with_moves += usize::from(!user.own_cells().is_empty());
        for keys in ["tMine\n", "u", "\x12"] {
            assert_eq!(user.keys(keys).steps(), steps, "{keys} on {text}");
            assert!(!user.shows("dropped"));
        }
    }
    assert!(with_moves > 20, "{with_moves}");
}

#[test]
fn a_move_follows_its_cell_past_inserted_and_deleted_lines() {
    let unnamed = "costs = [[1, 2, 3], [4, 6, 5], [7, 8, 19]]";
    for mut user in [taha(), User::of_text(unnamed, settings(StartRule::Lopez))] {
        user.point_at(Cell::new(2, 1)).keys("x");
        user.point_at(Cell::new(0, 0)).keys("+r");
        assert_eq!(user.own_cells(), [Cell::new(3, 1)]);
        user.point_at(Cell::new(0, 0)).keys("-c");
        assert_eq!(user.own_cells(), [Cell::new(3, 0)]);
        user.point_at(Cell::new(3, 0)).keys("-r");
        user.sees("Your move at step 1 no longer applies");
        assert_eq!(user.own_cells(), []);
        assert_eq!(user.keys("uuu").own_cells(), [Cell::new(2, 1)]);
    }
}

#[test]
fn a_broken_tie_is_reported_and_comes_back_with_an_undo() {
    let mut user = taha();
    let chosen = user.keys("\t\t").own_cells();
    assert_eq!(chosen, [Cell::new(0, 3)]);
    user.point_at(Cell::new(0, 2)).keys("\n99\n");
    user.sees("Your move at step 1 no longer applies");
    assert_eq!(user.own_cells(), []);
    assert_eq!(user.keys("u").own_cells(), chosen);
}

#[test]
fn a_move_made_after_an_edit_outlasts_its_undo() {
    let mut user = taha();
    user.point_at(Cell::new(2, 1)).keys("x\n15\ng");
    user.point_at(Cell::new(1, 0)).keys("xu");
    assert_eq!(user.own_cells(), [Cell::new(1, 0)]);
}

#[test]
fn a_move_follows_its_names_through_a_reload_and_stays_between_the_pivoting_methods() {
    let (_folder, path, mut user) =
        with_file("a.toml", "sources = ['A', 'B']\ncosts = [[1, 9], [4, 2]]");
    user.point_at(Cell::new(0, 1)).keys("x");
    fs::write(&path, "sources = ['B', 'A']\ncosts = [[4, 2], [1, 8]]").unwrap();
    user.0.watch_file();
    assert_eq!(user.own_cells(), [Cell::new(1, 1)]);
    user.keys("mGkkk\n");
    assert_eq!(
        user.0.session.method().improve,
        crate::improve::Improver::ALL[1]
    );
    assert_eq!(user.own_cells(), [Cell::new(1, 1)]);
}
