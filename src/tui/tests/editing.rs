use std::fs;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use tempfile::TempDir;

use super::User;
use crate::model::Cell;
use crate::testing::{example_text, problem};
use crate::tui::cursor::Cursor;
use crate::tui::modal::Request;
use crate::tui::{App, Settings, Source};

pub(super) fn with_file(name: &str, text: &str) -> (TempDir, PathBuf, User) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, text).unwrap();
    let user = User::of_file(&path);
    (folder, path, user)
}

#[test]
fn an_edit_solves_again_keeps_the_place_and_saves_only_itself() {
    let taha = example_text("taha");
    let (_folder, path, mut user) = with_file("a.toml", taha);
    user.keys("Gl\n5\n")
        .sees("435 → 450")
        .sees("total 450")
        .keys("w")
        .sees("Saved");
    assert_eq!(
        fs::read_to_string(&path).unwrap(),
        taha.replace("[10,  2,", "[10,  5,")
    );
    user.keys("u")
        .sees("Silo 1 → Mill 2 is now 2")
        .sees("450 → 435")
        .keys("\x12")
        .sees("435 → 450")
        .keys("uw");
    assert_eq!(fs::read_to_string(&path).unwrap(), taha);
}

#[test]
fn a_bad_value_is_refused_on_the_spot() {
    let mut user = User::of_example("taha", Settings::default());
    user.keys("\nten\n")
        .sees("ten")
        .sees("not a number")
        .keys("⎋llll\n-4\n")
        .sees("A supply cannot be negative");
    user.keys("⎋h\nx\n")
        .sees("Type a number, or M for no route");
    assert!(!user.keys("⎋").0.session.file.is_modified());
}

#[test]
fn a_newcomer_types_in_an_exercise_as_the_book_prints_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new.toml");
    let mut user = User(App::start(Source::New(Some(path.clone())), Settings::default()).unwrap());
    user.sees("new.toml does not exist yet")
        .keys("3x4\n10 2 20 11 15\n12 7 9 20 25\n4 14 16 81 ⌫18 10\n5 15 15 15\n");
    user.sees("That is all of it")
        .keys("G")
        .sees("total 435")
        .keys("w");
    assert_eq!(
        problem(&fs::read_to_string(path).unwrap()).routes,
        problem(example_text("taha")).routes
    );
}

#[test]
fn a_pasted_block_is_one_edit_and_may_reach_the_amounts() {
    let mut user = User::of_example("taha", Settings::default());
    user.point_at(Cell::new(2, 2))
        .send(Event::Paste("1,5\tM\t12\r\n16\t16\t53\r\n".into()))
        .sees("5 figures pasted");
    let text = user.0.session.file.document.text().replace(' ', "");
    assert!(
        ["[4,14,1.5,\"M\"]", "[15,25,12]", "[5,15,16,16]"]
            .iter()
            .all(|part| text.contains(part)),
        "{text}"
    );
    assert!(!user.keys("u").0.session.file.is_modified());
    user.send(Event::Paste("1\t2\t3\t4".into()))
        .sees("does not fit");
}

#[test]
fn lines_names_the_title_and_the_objective_can_be_changed() {
    let mut user = User::of_example("taha", Settings::default());
    user.keys("+r")
        .sees("Silo 4")
        .sees("new costs are all 0")
        .keys("h\nDepot\n")
        .sees("Depot")
        .keys("l-c")
        .keys("tMine\n")
        .sees("Mine");
    user.keys("hkk\n");
    let edited = user.0.session.problem();
    assert_eq!(
        edited.lines.rows.names,
        ["Silo 1", "Depot", "Silo 2", "Silo 3"]
    );
    assert_eq!(
        (edited.lines.cols.names[0].as_str(), edited.objective.key()),
        ("Mill 2", "max")
    );
    assert!(!user.keys("uuuuu").0.session.file.is_modified());
}

#[test]
fn quitting_with_unsaved_edits_asks() {
    let (_folder, path, mut user) = with_file("a.toml", "costs = [[1]]");
    assert_eq!(
        user.keys("\n2\nq")
            .sees("unsaved edits")
            .keys("q⎋")
            .0
            .request,
        None
    );
    assert_eq!(user.keys("\x03y").0.request, Some(Request::Quit));
    assert_eq!(fs::read_to_string(path).unwrap(), "costs = [[2]]");
}

#[test]
fn neither_sides_changes_are_overwritten_without_asking() {
    let (_folder, path, mut user) = with_file("a.toml", "costs = [[1]]");
    user.keys("\n2\n");
    fs::write(&path, "costs = [[33]]").unwrap();
    user.keys("w").sees("has changed on disk").keys("n");
    assert_eq!(fs::read_to_string(&path).unwrap(), "costs = [[33]]");
    user.0.watch_file();
    user.sees("you have unsaved edits")
        .keys("y")
        .sees("2 → 33")
        .keys("u")
        .sees("33 → 2");

    fs::write(&path, "costs = [[").unwrap();
    user.0.watch_file();
    user.sees("last good version").keys("wy");
    assert_eq!(fs::read_to_string(&path).unwrap(), "costs = [[2]]");
    assert!(!user.shows("last good version"));
}

#[test]
fn a_read_only_file_gives_a_message_and_keeps_the_edit() {
    let (folder, path, mut user) = with_file("a.toml", "costs = [[1]]");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    user.keys("\n2\nw").sees("read-only").keys("W\n");
    assert_eq!(fs::read_to_string(path).unwrap(), "costs = [[1]]");
    assert_eq!(
        fs::read_to_string(folder.path().join("a-2.toml")).unwrap(),
        "costs = [[2]]"
    );
}

#[test]
fn an_imported_problem_is_saved_as_toml_beside_its_original() {
    let table = ",X,Y,Supply\nA,1,2,5\nB,3,4,5\nDemand,5,5,\n";
    let (folder, path, mut user) = with_file("a.csv", table);
    user.keys("\n9\nw")
        .keys(&format!("{}\n", path.display()))
        .sees("end the name in .toml")
        .keys("⎋w\n");
    assert_eq!(fs::read_to_string(path).unwrap(), table);
    let saved = problem(&fs::read_to_string(folder.path().join("a.toml")).unwrap());
    assert_eq!(saved.routes.cost(Cell::new(0, 0)), Some(9));
}

#[test]
fn the_export_key_writes_the_path_on_screen() {
    let (folder, _, mut user) = with_file("a.toml", example_text("taha"));
    user.keys("llxE")
        .keys(&format!("{}\n", folder.path().join("mine.md").display()));
    user.keys(&format!("GE{}\n", folder.path().join("plan.csv").display()));
    assert!(
        fs::read_to_string(folder.path().join("plan.csv"))
            .unwrap()
            .contains("Silo 3,Mill 4,5,18,90")
    );
    let worked = fs::read_to_string(folder.path().join("mine.md")).unwrap();
    assert!(
        worked.contains("Your move") && worked.contains("435"),
        "{worked}"
    );
}

#[test]
fn the_export_key_warns_that_a_workbook_of_ones_own_would_be_lost() {
    let (folder, _, mut user) = with_file("a.toml", example_text("taha"));
    let path = folder.path().join("book.xlsx");
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write(0, 0, "my budget").unwrap();
    book.save(&path).unwrap();
    let before = fs::read(&path).unwrap();
    user.keys(&format!("GE{}\n", path.display()))
        .sees("all of its sheets would be lost")
        .keys("\nn");
    assert_eq!(fs::read(&path).unwrap(), before);
}

#[test]
fn menus_change_the_rule_and_the_problem_and_tab_takes_another_tie() {
    let mut user = User::of_example("taha", Settings::default());
    user.keys("\t").sees("Tied choice 2 of");
    user.keys("mj\n>")
        .sees("total 520")
        .keys("cjj\n>")
        .sees("Vogel")
        .sees("total 475");
    user.keys("oj\nG").sees("total 8600");
}

#[test]
fn a_demo_steps_when_its_time_comes_and_pauses() {
    let mut user = User::of_example(
        "taha",
        Settings {
            play: true,
            ..Settings::default()
        },
    );
    let later = |seconds| Instant::now() + Duration::from_secs(seconds);
    assert!(user.0.tick(later(60)) && !user.0.tick(later(60)) && user.0.tick(later(120)));
    assert!(!user.keys("p").0.tick(later(600)));
    assert_eq!(user.0.session.timeline().unwrap().taken(), 2);
}

#[test]
fn a_click_selects_the_figure_under_it() {
    let mut user = User::of_example("taha", Settings::default());
    let screen = user.screen();
    let (row, line) = screen
        .lines()
        .enumerate()
        .find(|(_, line)| line.contains(" 16 "))
        .unwrap();
    let column = line[..line.find("16").unwrap()].chars().count() as u16;
    let kind = MouseEventKind::Down(MouseButton::Left);
    user.send(Event::Mouse(MouseEvent {
        kind,
        column,
        row: row as u16,
        modifiers: KeyModifiers::NONE,
    }));
    assert_eq!(user.0.session.cursor, Cursor::Cell(Cell::new(2, 2)));
}

#[test]
fn cancelling_a_question_does_not_offer_to_blank_a_recovered_problem() {
    let folder = tempfile::tempdir().unwrap();
    let settings = Settings {
        recovery_folder: Some(folder.path().to_owned()),
        ..Settings::default()
    };
    let mut first = User(App::start(Source::New(None), settings.clone()).unwrap());
    first.keys("1x1\n77 5 5\n");
    drop(first);

    let mut second = User(App::start(Source::New(None), settings).unwrap());
    second.sees("Recover them?").keys("y-⎋").sees("77");
    assert!(second.0.dialog.is_none(), "{}", second.screen());
}
