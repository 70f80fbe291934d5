//! A problem that is too large to step.

use std::fs;
use std::path::Path;
use std::sync::mpsc::{self, Sender};
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use itertools::Itertools;

use super::User;
use super::editing::with_file;
use crate::formats::toml::{Edit, Target};
use crate::model::{Cell, Figure, Line};
use crate::testing::problem;
use crate::tui::Settings;
use crate::tui::cursor::Cursor;
use crate::tui::keymap::{GROUPS, Key};
use crate::tui::session::Revision;

/// Just past the limit.
const SIDE: usize = 501;

/// Each source has 2, and ships them at 10 to its own destination or at 15 to any other. So the best total is 20 a
/// source, and two sources that swap destinations add 20 to it.
fn table(rows: usize, cols: usize) -> String {
    let amounts = |count| vec![2; count];
    let mut text = format!(
        "# kept\r\nsupply = {:?}\r\ndemand = {:?}\r\ncosts = [\r\n",
        amounts(rows),
        amounts(cols)
    );
    for row in 0..rows {
        let mut costs = (0..cols).map(|col| if col == row { 10 } else { 15 });
        text += &format!("  [{}], # row {row}\r\n", costs.join(", "));
    }
    text + "]\r\n"
}

fn large() -> String {
    table(SIDE, SIDE)
}

fn protected(path: &Path) -> User {
    let settings = Settings {
        recovery_folder: Some(path.with_file_name("state")),
        ..Settings::default()
    };
    User::of_file_with(path, settings)
}

impl User {
    /// Hands the key over, and does not wait for its work.
    fn hurry(&mut self, key: impl Into<KeyEvent>) -> &mut Self {
        self.0.handle(Event::Key(key.into()));
        self
    }

    /// Begins to set the first cost to 99, and holds the work back until the sender that it returns is dropped.
    fn begin_slow_edit(&mut self) -> Sender<()> {
        let (sender, receiver) = mpsc::channel();
        let figure = (Target::Cost(Cell::new(0, 0)), Figure::whole(99));
        let revision = Revision::new(String::new(), move |document| {
            let _ = receiver.recv();
            document.apply(&Edit::Figures(vec![figure]))
        });
        self.0.session.revise_or_refuse(revision);
        sender
    }

    fn wait(&mut self) -> &mut Self {
        while self.0.is_busy() {
            self.0.tick(Instant::now());
        }
        self
    }

    fn watch_until(&mut self, words: &str) -> &mut Self {
        let deadline = Instant::now() + Duration::from_secs(60);
        while !self.wait().shows(words) && Instant::now() < deadline {
            self.0.watch_file();
            std::thread::sleep(Duration::from_millis(10));
        }
        self.sees(words)
    }
}

#[test]
fn it_opens_on_the_optimum_and_says_why_there_are_no_steps() {
    let mut user = User::of_text(&large(), Settings::default());
    user.sees("501×501 is past the 250,000 cells")
        .sees("The least cost is 10,020: optimal and unique")
        .sees("[2]");
    user.keys("l").sees("index = 15 - 0 - 10 = 5");
    user.keys("il").sees("index = 0 + 10 - 15 = -5");
    user.keys("/D377\n").sees("D377").keys("S").sees("S377");
    user.keys("SL").sees("supera las 250").sees("sin pasos");
}

#[test]
fn every_key_that_needs_steps_says_so() {
    let mut user = User::of_text(&large(), Settings::default());
    for binding in GROUPS.iter().flat_map(|group| group.bindings) {
        if let Key::Plain(code) = binding.keys[0] {
            user.send(Event::Key(code.into()));
            let says_so = user.shows("needs steps") || user.shows("necesita pasos");
            assert_eq!(
                says_so,
                binding.intent.needs_steps(),
                "{:?}",
                binding.intent
            );
            user.screen_of(160, 45);
            user.keys("⎋");
        }
    }
}

#[test]
fn it_opens_on_the_proof_that_no_plan_exists() {
    let forbidden = vec!["inf"; SIDE].join(", ");
    let text = large();
    let first_row = text.lines().find(|line| line.ends_with("row 0")).unwrap();
    let text = text.replace(first_row, &format!("[{forbidden}],"));
    let mut user = User::of_text(&text, Settings::default());
    user.sees("No plan exists").sees("! D1").sees("• S2");
    user.keys("Eplan.csv\n").sees("none to write");
    user.keys("⎋\n10\n").sees("no plan → 10,020");
}

#[test]
fn edits_are_solved_saved_in_place_and_undone_to_the_first_bytes() {
    let (_folder, path, mut user) = with_file("a.toml", &large());
    user.keys("\n99\n").sees("10,020 → 10,040").keys("w");
    let saved = fs::read_to_string(&path).unwrap();
    assert!(saved == large().replacen("[10,", "[99,", 1));

    user.keys("\n0.5\n").sees("→ 10,001");
    user.keys("l\n15.25\n").sees("still 10,001.00").keys("h");
    user.keys("+c").sees("new costs are all 0").keys("-r");
    user.keys("\nM\n").sees("Best total").keys("w");
    let saved = problem(&fs::read_to_string(&path).unwrap());
    assert!(saved == *user.0.session.problem());
    assert_eq!((saved.size().rows, saved.size().cols), (SIDE - 1, SIDE + 1));

    while user.0.session.file.document.can_undo() {
        user.keys("u");
    }
    user.sees("S1 → D1 is now 10").keys("w");
    assert!(fs::read_to_string(&path).unwrap() == large());
}

#[test]
fn a_refused_edit_says_why_and_changes_nothing() {
    let mut user = User::of_text(&large(), Settings::default());
    user.0.session.point_at(Cursor::Amount(Line::row(0)));
    user.keys("\n-3\n").sees("negative").sees("total 10,020");
    assert!(!user.0.session.file.is_modified());
}

#[test]
fn the_cursor_moves_while_an_edit_is_solved_and_other_keys_wait_their_turn() {
    let mut user = User::of_text(&large(), Settings::default());
    let hold = user.begin_slow_edit();
    user.hurry(KeyCode::Down).sees("solving again");
    assert_eq!(user.0.session.cursor, Cursor::Cell(Cell::new(1, 0)));
    user.hurry(KeyCode::Esc).hurry(KeyCode::Char('q'));
    user.sees("solving again");
    drop(hold);
    user.wait().sees("total 10,040");
    assert!(user.0.request.is_none() && user.0.dialog.is_some());
}

#[test]
fn an_interrupted_edit_is_not_made() {
    let mut user = User::of_text(&large(), Settings::default());
    let _hold = user.begin_slow_edit();
    user.hurry(KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL));
    user.sees("the change was not made").sees("total 10,020");
    assert!(!user.0.session.file.is_modified() && !user.0.is_busy());
}

#[test]
fn an_edit_that_is_still_being_solved_outlives_a_hangup() {
    let (folder, path, _) = with_file("a.toml", &large());
    let mut first = protected(&path);
    drop(first.begin_slow_edit());
    assert!(first.0.rescue().is_some());
    drop(first);

    let copies = || fs::read_dir(folder.path().join("state")).unwrap().count();
    let mut second = protected(&path);
    second.keys("y").sees("S1 → D1 is now 99").sees("10,040");
    assert!(second.0.rescue().is_some());
    assert_eq!(copies(), 1);
    assert!(second.keys("u").0.rescue().is_none());
    assert_eq!(copies(), 0);
}

#[test]
fn a_change_from_outside_may_take_the_steps_away_and_give_them_back() {
    let (_folder, path, mut user) = with_file("a.toml", &table(2, 2));
    fs::write(&path, table(600, 600)).unwrap();
    user.watch_until("40 → 12,000").sees("no steps");
    fs::write(&path, table(600, 600).replacen("[10,", "[1o,", 1)).unwrap();
    user.watch_until("line 5, column 4").sees("total 12,000");
    fs::write(&path, table(3, 3)).unwrap();
    user.watch_until("12,000 → 60").keys("G").sees("total 60");
    user.keys("u").sees("no steps").sees("total 12,000");
}

#[test]
fn an_imported_table_is_edited_exported_and_saved_as_toml() {
    let mut csv = format!(
        ",{},supply\n",
        (1..=SIDE).map(|col| format!("D{col}")).join(",")
    );
    for row in 0..SIDE {
        let mut costs = (0..SIDE).map(|col| if col == row { 10 } else { 15 });
        csv += &format!("S{},{},2\n", row + 1, costs.join(","));
    }
    csv += &format!("demand{},\n", ",2".repeat(SIDE));
    let (folder, path, mut user) = with_file("a.csv", &csv);
    user.keys("\n7\n").sees("10,020 → 10,014");

    let at = |name: &str| folder.path().join(name);
    user.keys(&format!("E{}\n", at("a.html").display()))
        .sees("no steps to write");
    user.keys(&format!("⎋E{}\n", at("plan").display()));
    let plan = fs::read_to_string(at("plan.csv")).unwrap();
    assert_eq!(plan.lines().count(), SIDE + 1);
    assert!(plan.contains("S1,D1,2,7,14"), "{}", &plan[..100]);

    user.keys("w\n").sees("Saved");
    let saved = problem(&fs::read_to_string(at("a.toml")).unwrap());
    assert!(saved == problem(&large().replacen("[10,", "[7,", 1)));
    assert!(fs::read_to_string(path).unwrap() == csv);
}

#[test]
fn a_capacity_can_be_set_and_its_route_is_listed_as_full() {
    let mut user = User::of_text(&large(), Settings::default());
    // One unit is swapped with another source's, which adds 5 at each.
    user.keys("U1\n").sees("10,020 → 10,030").keys("S");
    user.sees("S1 D1 1 10 10 -1 full");
    assert_eq!(user.keys("u").0.session.file.document.text(), large());
}
