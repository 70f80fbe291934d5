use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::style::{Color, Modifier};

use super::{User, settings};
use crate::base::lang::label;
use crate::base::random::Random;
use crate::improve::Improver;
use crate::start::StartRule;
use crate::stepper::Method;
use crate::testing::limited::limited_cases;
use crate::testing::{example_text, pick, random_problems};
use crate::tui::Settings;
use crate::tui::keymap::{Key, bindings};
use crate::tui::painter::Painter;

fn random_event(random: &mut Random) -> Event {
    let keys: Vec<Key> = bindings()
        .flat_map(|binding| binding.keys)
        .copied()
        .collect();
    let key = match random.below(12) {
        0 => {
            let kinds = [
                MouseEventKind::Down(MouseButton::Left),
                MouseEventKind::ScrollDown,
                MouseEventKind::ScrollRight,
            ];
            let column = random.below(130) as u16;
            let row = random.below(40) as u16;
            return Event::Mouse(MouseEvent {
                kind: pick(random, &kinds),
                column,
                row,
                modifiers: KeyModifiers::NONE,
            });
        }
        1 if random.below(3) == 0 => {
            return Event::Paste(
                pick(
                    random,
                    &[
                        "1\t2\n3\t4",
                        "M",
                        "東京\x1b",
                        "",
                        "\t\n",
                        "123456789012345678",
                    ],
                )
                .into(),
            );
        }
        1 | 2 => Key::Plain(pick(
            random,
            &[KeyCode::Enter, KeyCode::Enter, KeyCode::Esc],
        )),
        3 | 4 => Key::Plain(KeyCode::Char(pick(
            random,
            &['0', '3', '9', '.', 'M', 'y', 'n', 'r', 'c', 'p', ' ', '界'],
        ))),
        _ => pick(random, &keys),
    };
    Event::Key(match key {
        Key::Plain(code) => code.into(),
        Key::AnyDigit => KeyCode::Char('7').into(),
        Key::Ctrl(c) => KeyEvent::new(KeyCode::Char(c), KeyModifiers::CONTROL),
    })
}

fn asks_for_file_name(user: &User) -> bool {
    let Some((words, _)) = user.0.dialog.as_ref().and_then(|dialog| dialog.words()) else {
        return false;
    };
    let guides = [label!(screen_guide_save_as), label!(screen_guide_export)];
    guides
        .iter()
        .any(|guide| guide.get(user.0.session.lang()) == words)
}

#[test]
fn random_keys_at_random_sizes_never_panic() {
    let rounds = std::env::var("CARTAGE_ROUNDS").map_or(9, |rounds| rounds.parse().unwrap());
    let examples = [
        "map",
        "network",
        "given-plan",
        "assignment",
        "capacities",
        "network-limits",
        "what-pays",
        "shortest-time",
    ];
    let examples = examples.map(|name| example_text(name).to_owned());
    let limited = limited_cases(21, rounds / 3, 5).map(|case| case.toml());
    let mut edited = 0;
    for (seed, text) in (0..).zip(
        random_problems(21, rounds, 9)
            .chain(examples)
            .chain(limited),
    ) {
        let random = &mut Random::new(seed, 1);
        let start = pick(random, &StartRule::heuristics().collect::<Vec<_>>());
        let mut method = Method {
            start,
            improve: pick(random, &Improver::ALL),
            ..Method::default()
        };
        // Some methods would refuse the later problems.
        if seed >= rounds + 4 {
            method.improve = Improver::default();
        }
        let mut user = User::of_text(&text, settings(method));
        for _ in 0..150 {
            user.send(random_event(random));
            // No file may be written.
            if asks_for_file_name(&user) {
                user.keys("⎋");
            }
            user.buffer(25 + random.below(110) as u16, 9 + random.below(30) as u16);
        }
        edited += usize::from(user.0.session.file.is_modified());
    }
    assert!(edited > 10, "{edited}");
}

#[test]
fn the_painted_bytes_give_the_drawn_screen_in_under_4_kb_a_step() {
    let row = |row: usize| {
        format!(
            "{:?}",
            (1..=40)
                .map(|col| (row * 7919 + col * col * row) % 1009)
                .collect::<Vec<_>>()
        )
    };
    let large = format!(
        "costs = [{}]",
        (1..=40).map(row).collect::<Vec<_>>().join(", ")
    );
    let wide = "sources = ['東京工場', 'é']\ncosts = [[1, 2], [4, 3]]";
    for (text, keys) in [
        (large.as_str(), " ".repeat(130)),
        (example_text("map"), "v  G>vr?⎋c".into()),
        (wide, "  v v".into()),
    ] {
        let mut user = User::of_text(text, settings(StartRule::Russell));
        let mut painter = Painter::default();
        let mut terminal = vt100::Parser::default();
        terminal.process(painter.paint(user.drawn(80, 24)).as_bytes());
        for key in keys.split_inclusive(|_| true) {
            let bytes = painter.paint(user.keys(key).drawn(80, 24));
            assert!(key != " " || bytes.len() < 4000, "{}", bytes.len());
            terminal.process(bytes.as_bytes());
            let drawn = user.buffer(80, 24);
            for at in drawn.area.positions() {
                let ours = &drawn[at];
                let theirs = terminal.screen().cell(at.y, at.x).unwrap();
                let has = |modifier| ours.modifier.contains(modifier);
                assert_eq!(theirs.contents().trim(), ours.symbol().trim(), "{at:?}");
                if !theirs.is_wide_continuation() {
                    assert_eq!(
                        (theirs.inverse(), theirs.underline()),
                        (has(Modifier::REVERSED), has(Modifier::UNDERLINED))
                    );
                }
                if ours.symbol() != " " {
                    assert_eq!(
                        theirs.fgcolor() == vt100::Color::Default,
                        ours.fg == Color::Reset,
                        "{at:?}"
                    );
                    assert_eq!(
                        theirs.bold() || theirs.dim(),
                        has(Modifier::BOLD) || has(Modifier::DIM),
                        "{at:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn every_screen_survives_every_small_size() {
    for keys in [
        "",
        ">",
        "r",
        "v",
        "m",
        "c",
        "?",
        "o",
        "P",
        "n",
        "\n1234567890123",
        "-",
        "$",
        "S",
        "S*2\nS/a",
        "/a",
        ":",
    ] {
        let mut user = User::of_example("map", Settings::default());
        user.keys(keys);
        let sizes = (0..34).flat_map(|columns| (0..15).map(move |lines| (columns, lines)));
        for (columns, lines) in sizes.chain([(500, 12), (30, 200), (1000, 1), (1, 1000)]) {
            let drawn = user.screen_of(columns, lines);
            assert_eq!(
                drawn.trim().is_empty(),
                columns == 0 || lines == 0,
                "{columns}×{lines}"
            );
        }
    }
}
