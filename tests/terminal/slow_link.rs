//! Input that arrives in pieces, or all at once.

use std::fs;
use std::time::Duration;

use crate::pty::Pty;
use crate::{folder, open, saved};

/// Sends `text` with a pause after `cut` bytes.
fn send_split(pty: &mut Pty, text: &str, cut: usize, milliseconds: u64) {
    pty.press(&text[..cut]);
    std::thread::sleep(Duration::from_millis(milliseconds));
    pty.press(&text[cut..]);
}

#[test]
fn a_paste_whose_first_byte_comes_early_is_a_paste() {
    let folder = folder();
    for milliseconds in [300, 2000] {
        let mut pty = open(&folder, &[]);
        send_split(&mut pty, "\x1b[200~q\x1b[201~", 1, milliseconds);
        pty.sees("`q`").press("l");
        send_split(&mut pty, "\x1b[200~5\x1b[201~", 1, milliseconds);
        assert_eq!(pty.sees("435 → 450").press("uq").ends(), 0);
    }
}

#[test]
fn a_paste_split_anywhere_never_runs_as_keys() {
    let folder = folder();
    let mut pty = open(&folder, &[]);
    let paste = "\x1b[200~G q\x1b[201~";
    for cut in 1..paste.len() {
        send_split(&mut pty, paste, cut, 80);
    }
    pty.press(" ").sees("step 1 of 7");
}

#[test]
fn a_late_arrow_is_an_arrow_and_a_late_click_a_click() {
    let folder = folder();
    let mut pty = open(&folder, &[]);
    send_split(&mut pty, "\x1b[B", 1, 2000);
    pty.sees("Silo 2 → Mill 1");

    let contents = pty.screen().contents();
    let row = 1 + contents
        .lines()
        .position(|line| line.contains("Silo 3"))
        .unwrap();
    let line = contents.lines().nth(row - 1).unwrap();
    let column = 1 + line[..line.find("16").unwrap()].chars().count();
    send_split(&mut pty, &format!("\x1b[<0;{column};{row}M"), 1, 300);
    pty.sees("Silo 3 → Mill 3");
}

#[test]
fn a_split_report_starts_no_edit_and_loses_none() {
    let folder = folder();
    let mut pty = open(&folder, &[]);
    let wheel = "\x1b[<65;12;10M";
    for cut in 1..wheel.len() {
        send_split(&mut pty, wheel, cut, 80);
    }
    send_split(&mut pty, "\x1b[1;5C", 3, 80);
    pty.sees("Silo 1 → Mill 2").press("5");
    send_split(&mut pty, wheel, 1, 200);
    send_split(&mut pty, "\x1b[B", 1, 200);
    pty.sees("435 → 450").sees("Silo 2 → Mill 2");
    assert_eq!(pty.press("uq").ends(), 0);
}

#[test]
fn a_long_burst_is_read_to_its_end() {
    let folder = folder();
    let mut pty = open(&folder, &[]);
    for (step, length) in [(1, 1500), (2, 3000), (3, 20_000)] {
        pty.press(&format!("{} ", "h".repeat(length)))
            .sees(&format!("step {step} of 7"));
    }
}

#[test]
fn saving_keeps_hard_links_and_an_export_spares_them() {
    let folder = folder();
    let twin = folder.path().join("twin.md");
    fs::hard_link(folder.path().join("a.toml"), &twin).unwrap();
    let mut pty = open(&folder, &[]);
    pty.press("E\x15twin.md\r").sees("the problem's own file");
    pty.press("\x1b").settle(200);
    assert_eq!(
        pty.press(crate::EDIT).sees("435 → 450").press("wq").ends(),
        0
    );
    assert!(saved(&folder).contains("[10,  5,"));
    assert_eq!(fs::read_to_string(twin).unwrap(), saved(&folder));
}
