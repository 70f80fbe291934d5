//! Nothing is cut off at 80×24: each word that a roomier screen shows is there too, in every language.

use std::collections::BTreeSet;

use super::User;
use crate::base::lang::{Lang, label};
use crate::formats::examples::EXAMPLES;
use crate::tui::Settings;
use crate::tui::keymap::{ENTER, Key, bindings};

/// Not so wide that it has a sidebar.
const ROOMY: (u16, u16) = (109, 70);
/// More presses than any popup has lines.
const MOST_SCROLLS: usize = 60;
const HEADER_LINES: usize = 2;

/// What single keys do not reach, from the paper's example.
const PATHS: [&str; 16] = [
    ">x", ">ss", "G>r", "rh", "\nx\n", "\n5\n", "\n5\nq", "\n5\nw", "\n5\nn", "n\n", "=460\n",
    "=1\n", "/mil", "P\n", "P ", "P \nq",
];

fn words(screen: &str) -> BTreeSet<String> {
    let words = screen.split(|c: char| !c.is_alphabetic());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// Without what gives way on purpose: the last step's passage, the key bar's lesser hints, and the header behind
/// a popup.
fn essential_words(user: &mut User, lang: Lang) -> BTreeSet<String> {
    let screen = user.screen_of(ROOMY.0, ROOMY.1);
    let mut lines: Vec<&str> = screen.lines().collect();
    if user.0.dialog.is_none() {
        lines.pop();
    }
    if screen.contains('╭') {
        lines.drain(..HEADER_LINES);
    }
    let done = format!(" {} ", label!(screen_lead_done).get(lang));
    let mut is_in_done = false;
    lines.retain(|line| {
        is_in_done = line.starts_with(&done) || (is_in_done && line.starts_with("  "));
        !is_in_done
    });
    words(&lines.join("\n"))
}

/// What is cut off after `keys`, if anything.
fn fault(example: &str, keys: &str, lang: Lang) -> Option<String> {
    let mut settings = Settings::default();
    settings.voice.lang = lang;
    let mut user = User::of_example(example, settings);
    let first_screen = user.keys(keys).screen();
    let mut missing = essential_words(&mut user, lang);
    let mut screen = first_screen.clone();
    for _ in 0..MOST_SCROLLS {
        missing = &missing - &words(&screen);
        let is_popup = screen.contains('╭');
        if missing.is_empty() || !is_popup {
            break;
        }
        screen = user.keys("j").screen();
    }
    if first_screen.contains('…') && !user.screen_of(ROOMY.0, ROOMY.1).contains('…') {
        missing.insert("…".to_owned());
    }
    (!missing.is_empty())
        .then(|| format!("{example} {keys:?} lacks {missing:?}:\n{first_screen}\n"))
}

#[test]
fn no_screen_or_dialog_is_cut_off_in_any_language() {
    let mut cases = Vec::new();
    for binding in bindings() {
        let key = match binding.keys[0] {
            ENTER => "\n".to_owned(),
            key @ Key::Plain(_) => key.label(Lang::En),
            _ => continue,
        };
        if key.chars().count() == 1 && key != "L" {
            cases.push(("taha", key));
        }
    }
    cases.extend(PATHS.map(|keys| ("taha", keys.to_owned())));
    // These have tables that scroll.
    for example in EXAMPLES
        .iter()
        .filter(|it| !["map", "plants", "network-limits"].contains(&it.name))
    {
        cases.extend(["c", "G", "r", "GS"].map(|keys| (example.name, keys.to_owned())));
    }
    cases.extend([("map", "c".to_owned()), ("plants", "c".to_owned())]);
    let mut faults = Vec::new();
    for lang in Lang::ALL {
        faults.extend(
            cases
                .iter()
                .filter_map(|(example, keys)| fault(example, keys, lang)),
        );
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_comparison_of_large_totals_gives_up_columns_and_not_digits() {
    let text = "supply = [1500, 2500, 1000]
        demand = [500, 1500, 1500, 1500]
        costs = [[100.01, 20, 200, 110], [120, 70, 90, 200], [40, 140, 160, 180]]";
    for lang in Lang::ALL {
        let mut settings = Settings::default();
        settings.voice.lang = lang;
        let mut user = User::of_text(text, settings);
        let screen = user.keys("c").screen();
        assert!(
            screen.contains("000.00..") && !screen.contains('…'),
            "{screen}"
        );
    }
}
