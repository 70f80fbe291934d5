use insta::assert_snapshot;

use super::{User, settings};
use crate::model::Cell;
use crate::start::StartRule;
use crate::tui::Settings;
use crate::tui::cursor::Cursor;
use crate::tui::painter::Painter;

#[test]
fn a_planners_table_shows_eight_rows_and_columns_at_every_step() {
    let mut user = User::of_example("plants", Settings::default());
    for keys in ["", "     ", ">", "   ", "G", "L"] {
        let screen = user.keys(keys).screen_of(120, 35);
        let shown = user.0.screen.stage.table.shown;
        assert!(shown.rows >= 8 && shown.cols >= 8, "{screen}");
    }
}

#[test]
fn each_size_of_a_planners_table() {
    let mut user = User::of_example("plants", Settings::default());
    let screens = [">", "z", "z"].map(|keys| user.keys(keys).screen_of(120, 35));
    assert_snapshot!("plants", screens.join("\n\n"));
}

#[test]
fn a_small_table_fills_a_projector() {
    let mut user = User::of_example("taha", Settings::default());
    assert_snapshot!("projector", user.keys(">").screen_of(200, 50));
    user.keys("z").screen();
    // There is no room for large figures here, so they are passed over.
    user.keys("zzz").sees("Normal size");
}

#[test]
fn figures_line_up_and_the_cursor_has_the_whole_names() {
    let mut user = User::of_example("plants", Settings::default());
    user.keys("G").sees("total 259,018.60");
    user.keys("L").sees("259 018.60");
    user.0.session.point_at(Cursor::Cell(Cell::new(7, 8)));
    user.sees("Mountain Spring Water Fort Collins → Distribution Center Colorado Springs");
}

#[test]
fn a_step_stays_small_at_every_size() {
    let mut user = User::of_example("plants", settings(StartRule::Vogel));
    let mut painter = Painter::default();
    for _ in 0..3 {
        painter.paint(user.keys("zg").drawn(80, 24));
        while user.0.session.next_step().is_some() {
            let bytes = painter.paint(user.keys(" ").drawn(80, 24)).len();
            assert!(bytes < 4000, "{bytes}\n{}", user.screen());
        }
    }
}

#[test]
fn every_size_draws_on_any_screen_and_keeps_the_cursor_in_view() {
    let screens = [(30, 12), (47, 15), (80, 24), (111, 40), (200, 50), (40, 90)];
    for example in ["taha", "decimals", "assignment", "network", "plants"] {
        for (columns, lines) in screens {
            let mut user = User::of_example(example, Settings::default());
            user.keys(">jjll");
            for _ in 0..4 {
                let buffer = user.buffer(columns, lines);
                let mut styles = buffer.content.iter().map(|cell| cell.modifier);
                let has_cursor = styles.any(|it| it.contains(ratatui::style::Modifier::REVERSED));
                assert!(has_cursor, "{}", user.screen_of(columns, lines));
                user.keys("z");
            }
        }
    }
}

#[test]
fn limits_and_full_cells_show_at_every_size() {
    let mut user = User::of_example("capacities", settings(StartRule::Vogel));
    let screens = ["", ">", "z", "z"].map(|keys| user.keys(keys).screen());
    assert_snapshot!("limits", screens.join("\n\n"));
}
