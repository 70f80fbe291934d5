//! Limits, parallel routes, both dummies and times: editing them, and looking at their plans.

use crossterm::event::Event;

use super::User;
use crate::model::{Cell, Line};
use crate::tui::Settings;
use crate::tui::cursor::Cursor;

fn at_optimum(example: &str) -> User {
    let mut user = User::of_example(example, Settings::default());
    user.keys("G");
    user
}

fn text(user: &User) -> String {
    user.0.session.file.document.text().to_owned()
}

#[test]
fn a_capacity_is_typed_changed_and_taken_away() {
    let mut user = at_optimum("taha");
    let first = text(&user);
    user.point_at(Cell::new(0, 1))
        .keys("U")
        .sees("Silo 1 → Mill 2, capacity")
        .keys("4\n")
        .sees("Best total: 435 →")
        .keys("S")
        .sees("full")
        .keys("SU+25%\n")
        .sees("4 is now 5")
        .keys("U\x15\n")
        .sees("→ 435.")
        .keys("u")
        .sees("Silo 1 → Mill 2 (capacity) is now 5");
    assert_eq!(text(user.keys("uu")), first);
}

#[test]
fn a_bad_limit_is_refused_and_stays_to_be_corrected() {
    let mut user = at_optimum("capacities");
    user.point_at(Cell::new(0, 1))
        .keys("M30\n")
        .sees("minimum 30 is above the capacity 25")
        .keys("⌫\n");
    assert!(text(&user).contains("[0, 3, 0]"));
    user.keys("U-1\n")
        .sees("cannot be negative")
        .keys("⎋Ux\n")
        .sees("or nothing for no limit")
        .keys("⎋\nM\n")
        .sees("forbidden, so it cannot have a minimum")
        .keys("⎋+p")
        .keys("⎋");
    user.0.session.cursor = Cursor::Name(Line::col(0));
    user.keys("U").sees("written with `routes`").keys("u");
    assert!(!user.0.session.file.is_modified());
}

#[test]
fn a_block_pasted_at_the_prompt_sets_limits_and_no_costs() {
    let mut user = at_optimum("taha");
    let first = text(&user);
    user.point_at(Cell::new(0, 2))
        .keys("U")
        .send(Event::Paste("9\t\n8\t7".into()));
    let limits = "capacity = [\n  [inf, inf,   9, inf],\n  [inf, inf,   8,   7],\n  [inf, inf, inf, inf],\n]\n";
    assert_eq!(text(&user), first + limits);
}

#[test]
fn a_parallel_route_is_added_limited_and_deleted() {
    let mut user = at_optimum("network-limits");
    let first = text(&user);
    user.point_at(Cell::new(0, 5))
        .keys("+p3.5\n")
        .sees("PITT → NE (route 3) +20")
        .sees("PITT → NE (route 2) -20")
        .sees("→ 1829")
        .keys("U5\n");
    assert!(text(&user).contains("4],\n  [\"PITT\", \"NE\", 3.5, 5],\n"));
    user.keys("v").sees("250 (full) + 15 + 5 (full)");
    // Only the cursor's line names the bypass. The map does not draw it as a place.
    assert_eq!(user.sees("PITT → NE #3").screen().matches('#').count(), 1);
    assert_eq!(text(user.keys("v-y")), first);
}

#[test]
fn lists_and_searches_name_places_and_never_a_bypass() {
    let mut user = at_optimum("network-limits");
    user.keys("S")
        .sees("PITT NE 250 2.5 625.0 full")
        .sees("PITT NE 20 4.0 80.0");
    assert!(
        !user
            .screen()
            .lines()
            .take(16)
            .any(|line| line.contains('#'))
    );
    user.keys("S/#").sees("No name holds that");
    user.keys("⌫ne\n").keys("/pitt\n").sees("250 (full) to NE");
}

#[test]
fn a_throughput_is_edited_at_its_name() {
    let mut user = at_optimum("network-limits");
    user.0.session.cursor = Cursor::Name(Line::row(2));
    user.sees("throughput 180").keys("U\x15\n").sees("→ 1819");
    assert!(!text(&user).contains("throughput = "));
}

#[test]
fn the_menu_sets_the_objective_and_how_much_ships() {
    let mut user = at_optimum("what-pays");
    user.keys("S").sees("(unused)").sees("(unmet)");
    user.keys("S$↓↓\n").sees("cannot go with ship");
    user.keys("$↓↓↓\n$↓↓\n").sees("Shortest time: 9.");
    assert!(text(&user).contains("objective = \"time\"\nship = \"all\""));
    user.keys("S").sees("slowest");
}
