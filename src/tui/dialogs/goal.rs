//! The menu of what makes a plan best, and of how much is shipped.

use crate::base::lang::say;
use crate::formats::toml::Edit;
use crate::model::{Objective, Ship};
use crate::report::{Align, Table};
use crate::tui::modal::{Menu, MenuRow, Next};
use crate::tui::session::Session;

pub(crate) fn menu(session: &Session) -> Next {
    let lang = session.lang();
    let problem = session.problem();
    let mut table = Table::new(&[Align::Left], [say!(lang, screen_objective)]);
    let mut rows = vec![MenuRow::heading()];
    for (objective, edit) in [
        ("min", Edit::Objective(Objective::Min)),
        ("max", Edit::Objective(Objective::Max)),
        ("time", Edit::ShortestTime),
    ] {
        let meaning = say!(lang, screen_menu_objective, objective);
        table.push([objective.to_owned(), meaning]);
        rows.push(row(edit, problem.objective_key() == objective));
    }
    table.push([say!(lang, screen_menu_how_much)]);
    rows.push(MenuRow::heading());
    for ship in Ship::ALL {
        let meaning = say!(lang, screen_menu_ship, ship = ship.key());
        table.push([ship.key().to_owned(), meaning]);
        rows.push(row(Edit::Ship(ship), problem.ship == ship));
    }
    Menu::new(say!(lang, screen_menu_goal), table, rows).into()
}

fn row(edit: Edit, in_use: bool) -> MenuRow {
    let choice = MenuRow::choice(move |session| {
        if !in_use {
            let outcome = session.edit(&edit);
            session.report(outcome);
        }
        Next::Done
    });
    choice.in_use_if(in_use)
}
