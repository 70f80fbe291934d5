use insta::assert_snapshot;
use ratatui::style::Color;

use super::{User, settings};
use crate::base::lang::Lang;
use crate::formats::examples::EXAMPLES;
use crate::improve::Improver;
use crate::start::StartRule;
use crate::stepper::Method;
use crate::tui::Settings;
use crate::tui::keymap::{GROUPS, bindings};

fn improver(improve: Improver) -> Settings {
    settings(Method {
        improve,
        ..Method::default()
    })
}

#[test]
fn the_papers_example() {
    let mut user = User::of_example("taha", Settings::default());
    assert_snapshot!(
        "taha",
        ["", "      ", " "]
            .map(|keys| user.keys(keys).screen())
            .join("\n\n")
    );
    assert_snapshot!("taha_wide", user.keys("b").screen_of(130, 36));
}

#[test]
fn each_starting_rule_shows_its_working() {
    for rule in StartRule::all() {
        let example = if rule == StartRule::Given {
            "given-plan"
        } else {
            "taha"
        };
        assert_snapshot!(
            rule.name(),
            User::of_example(example, settings(rule)).keys(" ").screen()
        );
    }
}

#[test]
fn each_improver_shows_its_working() {
    let screens = [
        ("stepping-stone", "taha", Improver::SteppingStone, ">sss"),
        ("ford-fulkerson", "taha", Improver::FordFulkerson, "    "),
        ("hungarian", "assignment", Improver::FordFulkerson, "   "),
        ("market-areas", "taha", Improver::MarketAreas, "   "),
        ("market-areas_map", "map", Improver::MarketAreas, "Gv"),
    ];
    for (name, example, method, keys) in screens {
        assert_snapshot!(
            name,
            User::of_example(example, improver(method))
                .keys(keys)
                .screen()
        );
    }
}

#[test]
fn overlays_menus_and_verdicts() {
    let screens = [
        ("compare", "taha", "c"),
        ("methods", "taha", "m"),
        ("help", "taha", "?"),
        ("ranges", "taha", "r"),
        ("own_move", "taha", "llx"),
        ("spanish", "taha", ">L"),
        ("other_sign", "taha", ">i"),
        ("no_plan", "no-plan", "G"),
        ("another_optimum", "several-optima", "Ga"),
        ("four_by_five", "forbidden", ">"),
        ("profit", "profit", ">"),
        ("network", "network", "Gv"),
    ];
    for (name, example, keys) in screens {
        assert_snapshot!(
            name,
            User::of_example(example, Settings::default())
                .keys(keys)
                .screen()
        );
    }
}

#[test]
fn reasons_and_sums_hold_for_the_figures_on_screen() {
    // S1, D2 and D3 share the largest penalty. S1 comes first, but its cheapest cell is dearer.
    let tied = "supply = [5, 5, 5]\ndemand = [5, 5, 5]\ncosts = [[4, 7, 7], [3, 1, 1], [3, 4, 4]]";
    User::of_text(tied, settings(StartRule::Vogel))
        .sees("none has a cheaper cell and it comes before D3");
    User::of_example("profit", settings(StartRule::ReducedCost))
        .keys("l")
        .sees("reduced = 8 - 4 - 1 = 3");
    User::of_example("profit", settings(StartRule::TocmVogel))
        .sees("reduced = (8 - 8) + (8 - 8) = 0");
    User::of_example("taha", Settings::default())
        .keys(">x")
        .sees("435, which is 25 better than your move");
}

#[test]
fn a_large_tableau_scrolls_under_its_headers_and_follows_the_action() {
    let row = |row: usize| {
        format!(
            "{:?}",
            (0..30)
                .map(|col| (row * 7 + col * col) % 23)
                .collect::<Vec<_>>()
        )
    };
    let text = format!(
        "costs = [{}]",
        (0..30).map(row).collect::<Vec<_>>().join(", ")
    );
    let mut user = User::of_text(&text, settings(StartRule::Northwest));
    assert_snapshot!("scrolled", user.keys(&" ".repeat(40)).screen());
}

#[test]
fn wide_names_line_up_and_control_characters_stay_out() {
    let text = r#"title = "a\u001b[2Jb"
        sources = ["東京工場", "Cádiz", "e\u0301\u009b\u202e"]
        destinations = ["大阪", "A\nB"]
        costs = [[1, 2], [3, 4], [5, 6]]"#;
    let mut user = User::of_text(text, Settings::default());
    assert_snapshot!("names", user.keys(">").screen());
    for keys in ["", "v", "vr", "kk\n", "⎋-"] {
        let screen = user.keys(keys).screen_of(130, 36);
        assert!(
            !screen.contains(|c: char| c != '\n' && (c.is_control() || c == '\u{202e}')),
            "{screen:?}"
        );
    }
}

#[test]
fn every_step_of_every_example_fits_80_by_24_in_both_languages() {
    let methods = StartRule::heuristics()
        .map(settings)
        .chain(Improver::ALL[1..].iter().copied().map(improver));
    for (mut settings, lang) in methods.flat_map(|it| [(it.clone(), Lang::En), (it, Lang::Es)]) {
        settings.voice.lang = lang;
        // Its hundreds of steps would take too long under every method.
        for example in EXAMPLES.iter().filter(|it| it.name != "plants") {
            let tableau = crate::testing::tableau(example.text);
            if crate::stepper::needs_pivots(&tableau)
                && !settings.layers.method(&tableau).improve.needs_start()
            {
                continue;
            }
            let mut user = User::of_example(example.name, settings.clone());
            loop {
                let session = &user.0.session;
                let solver = session.timeline().unwrap().solver();
                let words = match (session.timeline().unwrap().next(), session.solved()) {
                    (Some(step), _) => session.narrator().reasoning(solver, step),
                    (None, solved) => session.narrator().conclusion(solver, solved.unwrap()),
                };
                user.sees(&words);
                // Phase A's words may push a row out of view before the first step.
                let size = user.0.session.tableau().size();
                if size.rows <= 4
                    && size.cols <= 5
                    && user.0.session.timeline().unwrap().taken() > 0
                {
                    assert!(user.0.screen.stage.table.shown == size, "{}", user.screen());
                }
                if user.0.session.timeline().unwrap().next().is_none() {
                    break;
                }
                user.keys(" ");
            }
        }
    }
}

#[test]
fn every_glyph_has_an_ascii_twin_and_colour_can_be_left_out() {
    for (example, method, keys) in [
        ("taha", Improver::Uv, ">sc⎋mr"),
        ("assignment", Improver::FordFulkerson, "    "),
        ("map", Improver::MarketAreas, "v  G"),
        ("network", Improver::Uv, "vGL"),
    ] {
        let mut plain = Settings {
            colour: false,
            ..improver(method)
        };
        plain.voice.ascii = true;
        let mut user = User::of_example(example, plain);
        let mut usual = User::of_example(example, improver(method));
        for key in keys.split_inclusive(|_| true) {
            let buffer = user.keys(key).buffer(130, 36);
            assert!(
                buffer
                    .content
                    .iter()
                    .all(|cell| cell.symbol().is_ascii() && cell.fg == Color::Reset)
            );
            let marks = [user.screen_of(130, 36), usual.keys(key).screen_of(130, 36)]
                .map(|it| it.matches('?').count());
            assert_eq!(marks[0], marks[1], "{}", user.screen_of(130, 36));
        }
    }
}

#[test]
fn no_key_is_bound_twice_and_the_manual_lists_each() {
    let keys: Vec<_> = bindings().flat_map(|binding| binding.keys).collect();
    assert!(
        keys.iter()
            .enumerate()
            .all(|(at, key)| !keys[..at].contains(key))
    );

    let mut table = String::from("| | key | does |\n|---|---|---|\n");
    for group in GROUPS {
        for (position, binding) in group.bindings.iter().enumerate() {
            let keys: Vec<_> = binding
                .keys
                .iter()
                .map(|key| format!("`{}`", key.label(Lang::En)))
                .collect();
            let title = if position == 0 {
                format!(" **{}** ", group.title.get(Lang::En))
            } else {
                " ".into()
            };
            table += &format!(
                "|{title}| {} | {} |\n",
                keys.join(", "),
                binding.help.get(Lang::En)
            );
        }
    }
    let manual = std::fs::read_to_string("docs/screen.md")
        .unwrap()
        .replace('\r', "");
    assert!(
        manual.contains(&format!("{table}\n")),
        "docs/screen.md should hold:\n{table}"
    );
}

#[test]
fn the_readme_shows_the_real_screen() {
    let screen = User::of_example("taha", Settings::default())
        .keys(">")
        .screen();
    let readme = std::fs::read_to_string("README.md")
        .unwrap()
        .replace('\r', "");
    assert!(readme.contains(&screen), "README.md should hold:\n{screen}");
}
