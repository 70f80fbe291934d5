//! The menu of a course's conventions.

use super::round;
use crate::base::lang::say;
use crate::model::{ConventionKey, Line, Number, Side, ZeroPrice};
use crate::report::{Align, Table};
use crate::stepper::{Method, Solver};
use crate::tui::modal::{Menu, MenuRow, Next};
use crate::tui::session::Session;

/// A start that scans more cells than this is not worked out for the menu, which must open at once.
const MOST_CELLS_SCANNED: usize = 4_000_000;
/// With the last one, these are all the prices of a side in a course's table.
const FIRST_PRICES: usize = 6;

pub(super) fn menu(session: &Session) -> Menu {
    let lang = session.lang();
    let narrator = session.narrator();
    let present = session.method();
    let heading = [
        say!(lang, screen_menu_start_total),
        say!(lang, screen_menu_keep),
    ];
    let mut table = Table::new(&[Align::Right, Align::Left], heading);
    let mut rows = vec![MenuRow::heading()];
    table.push([String::new(), say!(lang, screen_menu_keep_in_file)]);
    rows.push(closing_row(Session::keep_method_in_file));
    table.push([String::new(), say!(lang, screen_menu_keep_for_all)]);
    rows.push(closing_row(Session::keep_method_for_all));

    for key in ConventionKey::ALL {
        if !narrator.convention_applies(key, present) {
            continue;
        }
        let values = values_of(key, session);
        table.push([String::new(), heading_of(key, &values)]);
        rows.push(MenuRow::heading());
        for value in values {
            let Ok(conventions) = present.conventions.with(key, &value) else {
                continue;
            };
            let method = Method {
                conventions,
                ..present
            };
            let total = key
                .changes_start()
                .then(|| start_total(session, method))
                .flatten();
            let total = total.map(|total| total.to_string()).unwrap_or_default();
            table.push([total, narrator.convention(key, &value)]);
            rows.push(convention_row(method, rows.len()).in_use_if(method == present));
        }
    }
    Menu::new(say!(lang, screen_menu_conventions), table, rows)
}

/// "dummy = ordinary | last".
fn heading_of(key: ConventionKey, values: &[String]) -> String {
    let listed = match values {
        [first, _, _, .., last_price, last] => format!("{first} | … | {last_price} | {last}"),
        _ => values.join(" | "),
    };
    format!("{} = {listed}", key.name())
}

/// For `zero_price`: the first prices and the last of each side, the one in use, and the busiest.
fn values_of(key: ConventionKey, session: &Session) -> Vec<String> {
    if key != ConventionKey::ZeroPrice {
        return key.values().into_iter().map(String::from).collect();
    }
    let size = session.tableau().size();
    let mut lines = Vec::new();
    for side in Side::BOTH {
        lines.extend(size.lines_of(side).take(FIRST_PRICES));
        lines.push(Line::new(side, size[side] - 1));
    }
    if let ZeroPrice::Of(line) = session.method().conventions.zero_price {
        lines.push(line);
    }
    lines.sort_unstable();
    lines.dedup();
    let prices = lines.into_iter().map(ZeroPrice::Of);
    prices
        .chain([ZeroPrice::Busiest])
        .map(ZeroPrice::spelling)
        .collect()
}

/// `None` where there is no start, where it would take too long, and where practice is about to ask for it.
fn start_total(session: &Session, method: Method) -> Option<Number> {
    let tableau = session.tableau();
    let length = session.timeline()?.solver().least_start_length();
    if session.is_asking() || length * tableau.size().area() > MOST_CELLS_SCANNED {
        return None;
    }
    let solver = Solver::new(tableau.clone(), method).ok()?;
    let last = solver.start_steps().last()?;
    Some(tableau.show_total(last.total))
}

fn closing_row(action: fn(&mut Session)) -> MenuRow {
    MenuRow::choice(move |session| {
        action(session);
        Next::Done
    })
}

/// The menu stays open at `position`, since a course has more than one habit.
fn convention_row(method: Method, position: usize) -> MenuRow {
    let choose = move |session: &mut Session| {
        session.change_method(method);
        Next::from(menu(session).selecting(position))
    };
    MenuRow::choice(move |session| round::guard(session, choose))
}
