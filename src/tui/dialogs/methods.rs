//! The two menus that choose a method: the list of them, and the comparison of the starting rules.

use super::{conventions, round};
use crate::analysis::Comparison;
use crate::base::lang::say;
use crate::explain::{improver_summary, improver_title, rule_summary, rule_title};
use crate::improve::Improver;
use crate::report::{Align, Table, comparison};
use crate::start::StartRule;
use crate::stepper::Method;
use crate::tui::modal::{Menu, MenuRow, Next};
use crate::tui::session::Session;

pub(crate) fn menu(session: &Session) -> Next {
    let lang = session.lang();
    let mut table = Table::new(&[Align::Left], [say!(lang, screen_menu_starts)]);
    let mut rows = vec![MenuRow::heading()];
    for rule in StartRule::all() {
        if rule != StartRule::Given || session.problem().plan.is_some() {
            table.push([rule_title(rule, lang), rule_summary(rule, lang)].map(String::from));
            rows.push(start_row(session, rule));
        }
    }
    table.push([say!(lang, screen_menu_improvers)]);
    rows.push(MenuRow::heading());
    let present = session.method();
    for improve in Improver::ALL {
        let method = Method { improve, ..present };
        let title = if session.narrator().is_hungarian(method) {
            say!(lang, screen_menu_hungarian)
        } else {
            improver_title(improve, lang).to_owned()
        };
        table.push([title, improver_summary(improve, lang).to_owned()]);
        rows.push(method_row(method).in_use_if(present.improve == improve));
    }
    table.push([say!(lang, screen_menu_course)]);
    rows.push(MenuRow::heading());
    table.push([
        say!(lang, screen_menu_open_conventions),
        say!(lang, screen_menu_conventions_summary),
    ]);
    rows.push(MenuRow::choice(|session| conventions::menu(session).into()));
    Menu::new(say!(lang, screen_menu_methods), table, rows).into()
}

pub(crate) fn comparison_menu(session: &Session, compared: &Comparison) -> Next {
    let voice = session.settings.voice;
    let mut rows = vec![MenuRow::heading()];
    for result in &compared.results {
        rows.push(start_row(session, result.rule));
    }
    let headline = comparison::headline(compared, &session.narrator());
    let legend = comparison::legend(compared, voice);
    Menu::new(
        say!(voice.lang, screen_menu_comparison),
        comparison::table(compared, &session.narrator()),
        rows,
    )
    .with_footer(format!("{headline} {legend}"))
    .with_spare_columns(comparison::SPARE_COLUMNS)
    .into()
}

fn start_row(session: &Session, start: StartRule) -> MenuRow {
    let present = session.method();
    let mut method = Method { start, ..present };
    if !method.improve.needs_start() {
        method.improve = Improver::default();
    }
    method_row(method).in_use_if(present.start() == Some(start))
}

fn method_row(method: Method) -> MenuRow {
    MenuRow::choice(move |session| {
        round::guard_change(session, move |session| session.change_method(method))
    })
}
