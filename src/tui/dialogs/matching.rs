//! "My book gets 735": asks for the total, and offers the ways to it or the totals that can be reached.

use super::round;
use crate::analysis::matching::{Diagnosis, Match};
use crate::base::lang::{Phrase, say};
use crate::explain::{joined, rule_title};
use crate::formats::parse_total;
use crate::report::{Align, Table};
use crate::stepper::Method;
use crate::tui::modal::{Field, LineEditor, Menu, MenuRow, Next, Prompt};
use crate::tui::session::{Session, Tone};

/// How many explanations fit under a menu at 80×24.
const FOOTER_ITEMS: usize = 2;

pub(crate) fn ask(session: &mut Session) -> Next {
    let lang = session.lang();
    let guidance = match session.problem().plan {
        Some(_) => say!(lang, match_guide_with_plan),
        None => say!(lang, match_guide),
    };
    Next::from(Prompt {
        field: BookTotal,
        label: say!(lang, match_prompt),
        guidance,
        line: LineEditor::default(),
    })
}

struct BookTotal;

impl Field for BookTotal {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        let checks_plan = line.text().trim().is_empty() && session.problem().plan.is_some();
        let total = if checks_plan {
            None
        } else {
            Some(parse_total(line.text())?)
        };
        session.begin_match(total);
        Ok(Next::Done)
    }
}

/// What follows the search. The file's plan says more than a total does, so it comes first.
pub(crate) fn show(session: &mut Session, diagnosis: &Diagnosis) -> Next {
    let narrator = session.narrator();
    if let Some(plan) = diagnosis.plan_in_question(session.tableau()) {
        let words = narrator.plan_in_brief(plan, diagnosis.claimed);
        let path = match (plan.findings.matches.first(), &plan.findings.departure) {
            (Some(found), _) => Some(found.keeping_habits(session.method(), session.tableau())),
            (None, departure) => departure.as_ref().map(|it| it.path.clone()),
        };
        match path {
            Some(path) => take_up(session, &path, path.steps.len(), words),
            None => session.tell(Tone::Plain, words),
        }
        return Next::Done;
    }
    match &diagnosis.findings.matches[..] {
        [] => reachable_menu(session, diagnosis),
        [only] => follow(session, only),
        several => matches_menu(session, several),
    }
}

fn follow(session: &mut Session, found: &Match) -> Next {
    let path = found.keeping_habits(session.method(), session.tableau());
    let words = session.narrator().following(&path);
    take_up(session, &path, 0, words);
    Next::Done
}

/// Goes `taken` steps along `path`, and adds to `words` which conventions had to give way.
fn take_up(session: &mut Session, path: &Match, taken: usize, words: String) {
    let overruled = session.narrator().overruled(path, session.method());
    session.follow(path, taken);
    session.tell(Tone::Plain, joined([words, overruled]));
}

fn matches_menu(session: &Session, matches: &[Match]) -> Next {
    let lang = session.lang();
    let heading = [say!(lang, report_rule), say!(lang, match_menu_other_ties)];
    let mut table = Table::new(&[Align::Left, Align::Right], heading);
    let mut rows = vec![MenuRow::heading()];
    for found in matches {
        table.push([
            session.narrator().reading(found.method),
            found.other_ties().to_string(),
        ]);
        let chosen = found.clone();
        let row = MenuRow::choice(move |session| follow(session, &chosen));
        rows.push(row.in_use_if(session.method().start() == Some(found.method.start)));
    }
    let menu = Menu::new(say!(lang, match_menu_found), table, rows);
    let mut footer = session.narrator().meanings(matches);
    footer.truncate(FOOTER_ITEMS);
    if footer.len() < FOOTER_ITEMS {
        footer.insert(0, say!(lang, match_menu_found_footer));
    }
    menu.with_footer(joined(footer)).into()
}

fn reachable_menu(session: &Session, diagnosis: &Diagnosis) -> Next {
    let lang = session.lang();
    let narrator = session.narrator();
    let Some(claimed) = diagnosis.claimed else {
        return Next::Done;
    };
    let heading = [say!(lang, report_rule), say!(lang, match_menu_totals)];
    let mut table = Table::new(&[Align::Left], heading);
    let mut rows = vec![MenuRow::heading()];
    let present = session.method();
    for (start, totals) in &diagnosis.findings.reachable {
        table.push([
            rule_title(*start, lang).to_owned(),
            narrator.reachable_in_brief(totals, claimed),
        ]);
        let method = Method {
            conventions: present.conventions,
            ..(*start).into()
        };
        let row = MenuRow::choice(move |session| {
            round::guard_change(session, move |session| session.change_method(method))
        });
        rows.push(row.in_use_if(present.start() == Some(*start)));
    }
    let menu = Menu::new(say!(lang, match_menu_not_found), table, rows);
    menu.with_footer(narrator.verdict_on_total(diagnosis, claimed))
        .into()
}
