//! The real binary in a pseudo-terminal.
#![cfg(test)]
#![cfg(unix)]

mod pty;
mod slow_link;
mod ssh;

use std::fs;

use rustix::process::Signal;
use tempfile::TempDir;

use crate::pty::{CARTAGE, Pty, wait_until};

const TAHA: &str = include_str!("../../problems/taha.toml");
/// Makes the cost 2 a 5.
const EDIT: &str = "l\r5\r";

fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.toml"), TAHA).unwrap();
    folder
}

fn open(folder: &TempDir, variables: &[(&str, &str)]) -> Pty {
    let mut pty = Pty::spawn(folder.path(), &[CARTAGE, "a.toml"], variables);
    pty.sees("q quit");
    pty
}

fn saved(folder: &TempDir) -> String {
    fs::read_to_string(folder.path().join("a.toml")).unwrap()
}

#[test]
fn seven_presses_solve_the_papers_example_in_few_bytes_and_idling_sends_none() {
    let folder = folder();
    let mut pty = Pty::spawn(folder.path(), &[CARTAGE], &[]);
    pty.sees("step 0 of 7").sees("q quit").settle(200);
    assert!(!pty.is_restored());
    for step in 1..=7 {
        let before = pty.received.len();
        pty.press(" ").sees(&format!("step {step} of 7")).settle(50);
        assert!(
            pty.received.len() - before < 4000,
            "step {step}: {} bytes",
            pty.received.len() - before
        );
        assert_eq!(pty.screen().contents().contains("total 460"), step == 6);
    }
    pty.sees("total 435").sees("optimal and unique").settle(300);
    assert_eq!(pty.settle(1200), 0);
    assert_eq!(pty.press("q").ends(), 0);
    assert!(pty.is_restored());
}

#[test]
fn keys_that_queue_up_are_all_applied_and_a_split_arrow_is_an_arrow() {
    let folder = folder();
    let mut pty = open(&folder, &[]);
    let before = pty.received.len();
    pty.press(&format!("{}   ", "Gg".repeat(100)))
        .sees("step 3 of 7")
        .settle(300);
    pty.sees("step 3 of 7");
    // Drawing after each key would take some 400,000.
    assert!(
        pty.received.len() - before < 40_000,
        "{}",
        pty.received.len() - before
    );
    pty.press("\x1b").settle(150);
    pty.press("[B").sees("Silo 2 → Mill 1");
    pty.resize(5, 20)
        .sees("Needs 30×12")
        .resize(40, 140)
        .sees("Steps");
}

#[test]
fn a_signal_restores_the_terminal_and_the_next_start_offers_the_edit() {
    for signal in [
        Signal::TERM,
        Signal::HUP,
        Signal::INT,
        Signal::QUIT,
        Signal::KILL,
    ] {
        let folder = folder();
        let mut pty = open(&folder, &[]);
        pty.press(EDIT).sees("435 → 450").signal(signal).ends();
        assert_eq!(
            (pty.is_restored(), saved(&folder).as_str()),
            (signal != Signal::KILL, TAHA),
            "{signal:?}"
        );

        let mut again = Pty::spawn(folder.path(), &[CARTAGE, "a.toml"], &[]);
        assert_eq!(
            again
                .sees("unsaved edits")
                .press("y")
                .sees("435 → 450")
                .press("wq")
                .ends(),
            0
        );
        assert_eq!(saved(&folder), TAHA.replace("[10,  2,", "[10,  5,"));
        assert!(!open(&folder, &[]).screen().contents().contains("unsaved"));
    }
}

#[test]
fn a_hangup_ends_the_program_and_keeps_even_a_half_typed_figure() {
    let folder = folder();
    open(&folder, &[])
        .press("l\r5")
        .sees("cost: 5")
        .hang_up()
        .ends();
    assert_eq!(saved(&folder), TAHA);
    Pty::spawn(folder.path(), &[CARTAGE, "a.toml"], &[])
        .sees("unsaved edits")
        .press("y")
        .sees("435 → 450");
}

#[test]
fn a_hangup_is_noticed_without_a_signal() {
    let folder = folder();
    let script = format!("trap '' HUP; '{CARTAGE}' a.toml; touch ended");
    let mut pty = Pty::spawn(folder.path(), &["sh", "-c", &script], &[]);
    pty.sees("q quit").hang_up();
    wait_until("the end", || folder.path().join("ended").exists());
}

#[test]
fn ctrl_z_suspends_to_a_shell_and_fg_resumes() {
    let folder = folder();
    let mut pty = Pty::spawn(folder.path(), &["sh", "-i"], &[("PS1", "shell> ")]);
    pty.sees("shell>")
        .press(&format!("'{CARTAGE}'\r"))
        .sees("step 0")
        .press(" ")
        .sees("step 1");
    pty.press("\x1a").sees("Stopped").settle(100);
    assert!(!pty.screen().alternate_screen());
    pty.press("fg\r").sees("step 1").settle(300);
    pty.press(" ").sees("step 2");
    // With no shell, nobody could resume it.
    open(&folder, &[]).press("\x1a").sees("no shell");
}

#[test]
fn ctrl_c_interrupts_long_work_and_then_quits() {
    let folder = folder();
    let row = |row: u32| {
        format!(
            "{:?}",
            (0..300)
                .map(|col| (row * 7919 + col * col * row) % 1009)
                .collect::<Vec<_>>()
        )
    };
    let text = format!(
        "costs = [{}]",
        (1..=300).map(row).collect::<Vec<_>>().join(",\n")
    );
    fs::write(folder.path().join("a.toml"), text).unwrap();
    let mut pty = Pty::spawn(
        folder.path(),
        &[CARTAGE, "a.toml", "--start", "northwest"],
        &[],
    );
    pty.sees("q quit")
        .press("G")
        .sees("steps so far")
        .press("\x03")
        .sees("Interrupted");
    assert_eq!(pty.press("\x03").ends(), 0);
    assert!(pty.is_restored());
}

#[test]
fn the_editor_gets_the_keys_and_its_change_shows() {
    let folder = folder();
    let script =
        "echo ready; read cost; sed \"s/\\[10,  2,/[10, $cost,/\" \"$1\" > new && mv new \"$1\"";
    fs::write(folder.path().join("edit"), script).unwrap();
    let mut pty = open(&folder, &[("VISUAL", "sh edit"), ("EDITOR", "false")]);
    assert!(pty.press("e").sees("ready").is_restored());
    pty.press("5\r").sees("435 → 450").press(" ").sees("step 1");
    open(&folder, &[("EDITOR", "false")])
        .press("e")
        .sees("The editor failed");
}

#[test]
fn a_change_from_outside_shows_and_a_broken_one_keeps_the_last_good_problem() {
    let folder = folder();
    let mut pty = open(&folder, &[]);
    let replace = |text: &str| {
        fs::write(folder.path().join("new"), text).unwrap();
        fs::rename(folder.path().join("new"), folder.path().join("a.toml")).unwrap();
    };
    replace(&TAHA.replace("[10,  2,", "[10,  5,"));
    pty.sees("435 → 450");
    replace(&TAHA.replace("demand", "demnad"));
    pty.sees("did you mean `demand`?").sees("Silo 3");
    fs::write(folder.path().join("a.toml"), TAHA).unwrap();
    pty.sees("450 → 435");
}

#[test]
fn a_save_that_finds_no_room_loses_nothing() {
    let folder = folder();
    let script = format!("ulimit -f 0; exec '{CARTAGE}' a.toml");
    let mut pty = Pty::spawn(folder.path(), &["sh", "-c", &script], &[]);
    pty.sees("q quit")
        .press(EDIT)
        .sees("No recovery copy")
        .press("w")
        .sees("was not saved");
    pty.press("G").sees("total 450");
    assert_eq!(saved(&folder), TAHA);
}

#[test]
fn no_color_keeps_the_cursor_and_another_locale_gets_ascii() {
    let folder = folder();
    let mut pty = open(&folder, &[("NO_COLOR", "1"), ("LANG", "C")]);
    pty.press(">").sees("total 460").settle(100);
    let cells = || {
        (0..24)
            .flat_map(|row| (0..80).map(move |col| (row, col)))
            .map(|(row, col)| pty.screen().cell(row, col).unwrap())
    };
    assert!(cells().all(|cell| cell.fgcolor() == vt100::Color::Default));
    assert_eq!(
        cells()
            .filter(|cell| cell.inverse())
            .map(|cell| cell.contents())
            .collect::<String>()
            .trim(),
        "10"
    );
    assert!(pty.received.is_ascii());
    Pty::spawn(folder.path(), &[CARTAGE], &[("LANG", "es_ES.UTF-8")]).sees("paso 0 de 7");
}

#[test]
fn a_dumb_terminal_gets_words_and_no_escape_sequence() {
    let folder = folder();
    let mut pty = Pty::spawn(folder.path(), &[CARTAGE, "a.toml"], &[("TERM", "dumb")]);
    assert_eq!(pty.ends(), 2);
    let said = String::from_utf8_lossy(&pty.received);
    assert!(
        said.contains("`cartage solve a.toml --steps`") && !said.contains('\x1b'),
        "{said}"
    );
}

#[test]
fn a_problem_can_be_piped_in_and_the_mouse_switched_off() {
    let folder = folder();
    let mut pty = Pty::spawn(
        folder.path(),
        &["sh", "-c", &format!("cat a.toml | '{CARTAGE}' -")],
        &[],
    );
    pty.sees("q quit").press("G").sees("total 435");
    assert_ne!(
        pty.screen().mouse_protocol_mode(),
        vt100::MouseProtocolMode::None
    );
    pty.press("\x14").sees("selecting text");
    assert_eq!(
        pty.screen().mouse_protocol_mode(),
        vt100::MouseProtocolMode::None
    );
}
