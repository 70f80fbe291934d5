//! What `match` prints.

use std::io::{self, Write};
use std::sync::Arc;

use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};

use super::json::{self, Exact};
use super::page::TextPage;
use super::table::{Align, Table};
use crate::analysis::matching::{Departure, Diagnosis, Match};
use crate::base::lang::say;
use crate::explain::{Narrator, Voice, rule_title};
use crate::model::{ConventionKey, Tableau};
use crate::stepper::Method;

const MOST_FURTHER_MATCHES: usize = 12;

pub(crate) struct MatchReport<'a> {
    pub tableau: &'a Arc<Tableau>,
    pub diagnosis: &'a Diagnosis,
    pub notices: &'a [String],
    /// What the file and the configuration ask for, which the flags that are suggested may have to overrule.
    pub present: Method,
}

impl MatchReport<'_> {
    pub(crate) fn write_text(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let narrator = Narrator::new(self.tableau, voice);
        let lang = voice.lang;
        let mut page = TextPage::new(out, voice);
        for (position, paragraph) in narrator.diagnosis(self.diagnosis).iter().enumerate() {
            if position > 0 {
                page.blank_line()?;
            }
            page.paragraph(paragraph)?;
        }

        let findings = &self.diagnosis.findings;
        if let Some((first, further)) = findings.matches.split_first() {
            page.table(&steps_table(&narrator, first))?;
            page.section(&say!(
                lang,
                match_how_to_follow,
                flags = self.flags_for(first),
                ties = first.other_ties()
            ))?;
            if !further.is_empty() {
                page.section(&say!(lang, match_further))?;
            }
            for found in further.iter().take(MOST_FURTHER_MATCHES) {
                let reading = narrator.reading(found.method);
                page.list_item(
                    "- ",
                    &say!(lang, match_further_item, reading, ties = found.other_ties()),
                )?;
            }
        } else if let Some(claimed) = self.diagnosis.claimed
            && !self.has_correct_plan()
        {
            page.section(&say!(lang, match_reachable))?;
            for (rule, totals) in findings
                .reachable
                .iter()
                .filter(|(_, totals)| !totals.is_empty())
            {
                let totals = narrator.reachable_in_brief(totals, claimed);
                page.list_item("- ", &format!("{}: {totals}", rule_title(*rule, lang)))?;
            }
        }

        let meanings = narrator.meanings(self.paths_named());
        if !meanings.is_empty() {
            page.section(&say!(lang, match_meanings))?;
        }
        for meaning in meanings {
            page.list_item("- ", &meaning)?;
        }
        Ok(())
    }

    /// Then the slip is in the sum, and the totals of other starts are beside the point.
    fn has_correct_plan(&self) -> bool {
        let plan = self.diagnosis.plan.as_ref();
        plan.is_some_and(|plan| !plan.findings.matches.is_empty())
    }

    /// The matches and the departure that the text speaks of.
    fn paths_named(&self) -> Vec<&Match> {
        let matches = self.diagnosis.findings.matches.iter();
        let mut paths: Vec<&Match> = matches.take(1 + MOST_FURTHER_MATCHES).collect();
        if let Some(plan) = &self.diagnosis.plan {
            paths.extend(plan.findings.matches.first());
            paths.extend(plan.findings.departure.as_ref().map(|it| &it.path));
        }
        paths
    }

    fn flags_for(&self, found: &Match) -> String {
        let path = found.keeping_habits(self.present, self.tableau);
        let overruled = path.overrules(self.present);
        let named = found.method.conventions.changed();
        let mut flags = format!("--start {}", found.method.start.name());
        for key in ConventionKey::ALL {
            if overruled.contains(&key) || named.iter().any(|&(other, _)| other == key) {
                let value = path.method.conventions.get(key);
                flags += &format!(" --convention {}={value}", key.name());
            }
        }
        flags
    }

    pub(crate) fn write_json(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let narrator = json::narrator(self.tableau, voice);
        let Diagnosis {
            findings,
            plan,
            claimed,
            ..
        } = self.diagnosis;
        let mut reachable = Vec::new();
        for (rule, totals) in &findings.reachable {
            let totals = narrator.reachable_totals(totals).into_iter().map(Exact);
            reachable.push((rule.name(), totals.collect()));
        }
        let departure = plan
            .as_ref()
            .and_then(|plan| plan.findings.departure.as_ref());
        let answer = AnswerJson {
            matches: findings
                .matches
                .iter()
                .map(|found| MatchJson::new(&narrator, found))
                .collect(),
            complete: findings.complete,
            reachable: InOrder(reachable),
            departs: departure.map(|departure| DepartureJson::new(&narrator, departure)),
            plan_total: plan
                .as_ref()
                .map(|it| Exact(narrator.total(self.tableau.total(&it.plan)))),
            sum: plan
                .as_ref()
                .zip(*claimed)
                .and_then(|(plan, claimed)| narrator.wrong_sum(plan, claimed)),
            text: narrator.diagnosis(self.diagnosis).join(" "),
            notices: self.notices,
        };
        json::write(out, voice, &answer)
    }
}

fn steps_table(narrator: &Narrator<'_>, found: &Match) -> Table {
    use Align::{Left, Right};
    let lang = narrator.lang;
    let heading = [
        say!(lang, match_step),
        say!(lang, match_route),
        say!(lang, report_amount),
        say!(lang, report_unit_cost, objective = narrator.objective_key()),
        String::new(),
    ];
    let mut table = Table::new(&[Right, Left, Right, Right, Left], heading);
    for (number, step) in (1_usize..).zip(&found.steps) {
        let cell = step.placement.cell;
        table.push([
            number.to_string(),
            narrator.route(cell),
            narrator.amount(step.amount).to_string(),
            narrator.cost(cell).to_string(),
            step.in_place_of
                .map_or(String::new(), |_| say!(lang, match_other_tie_mark)),
        ]);
    }
    table.align_points()
}

/// A JSON object whose fields keep their order.
struct InOrder<T>(Vec<(&'static str, T)>);

impl<T: Serialize> Serialize for InOrder<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        for (name, value) in &self.0 {
            object.serialize_entry(name, value)?;
        }
        object.end()
    }
}

#[derive(Serialize)]
struct AnswerJson<'a> {
    matches: Vec<MatchJson>,
    complete: bool,
    reachable: InOrder<Vec<Exact>>,
    departs: Option<DepartureJson>,
    plan_total: Option<Exact>,
    sum: Option<String>,
    text: String,
    notices: &'a [String],
}

#[derive(Serialize)]
struct MatchJson {
    start: &'static str,
    conventions: InOrder<String>,
    other_ties: usize,
    moves: Vec<(usize, usize, Exact)>,
}

impl MatchJson {
    fn new(narrator: &Narrator<'_>, found: &Match) -> Self {
        let changed = found.method.conventions.changed().into_iter();
        let mut moves = Vec::new();
        for step in &found.steps {
            let cell = step.placement.cell;
            moves.push((
                cell.row + 1,
                cell.col + 1,
                Exact(narrator.amount(step.amount)),
            ));
        }
        MatchJson {
            start: found.method.start.name(),
            conventions: InOrder(changed.map(|(key, value)| (key.name(), value)).collect()),
            other_ties: found.other_ties(),
            moves,
        }
    }
}

#[derive(Serialize)]
struct DepartureJson {
    step: usize,
    expected: Vec<[usize; 2]>,
    text: String,
    #[serde(flatten)]
    path: MatchJson,
}

impl DepartureJson {
    fn new(narrator: &Narrator<'_>, departure: &Departure) -> Self {
        let cells = departure.expected.choice.candidates().iter();
        DepartureJson {
            step: departure.step(),
            expected: cells.map(|cell| [cell.row + 1, cell.col + 1]).collect(),
            text: narrator.departure(departure),
            path: MatchJson::new(narrator, &departure.path),
        }
    }
}
