//! What a marker needs, on a page: the start, a line for each step after it, and the last tableau.

use std::io;

use super::document::Document;
use super::solution::solved_by;
use crate::base::lang::say;
use crate::explain::{Narrator, Reveal, Scene, joined};
use crate::report::{Align, Table};
use crate::stepper::{Step, Timeline};

impl Document<'_> {
    pub(super) fn key(&mut self, mut timeline: Timeline) -> io::Result<()> {
        let lang = self.narrator.lang;
        let method = timeline.solver().method();
        let title = say!(
            lang,
            worked_key_method,
            method = self.narrator.method(method)
        );
        self.paragraph(&joined([title, self.narrator.conventions_in_words(method)]))?;
        timeline.seek(0);
        if timeline.solver().driver().is_some() {
            self.start_in_brief(&mut timeline)?;
            self.steps_table(&pivots(&self.narrator, &mut timeline))?;
        } else if self.narrator.is_hungarian(method) {
            self.list(&outcomes(&self.narrator, &mut timeline))?;
        } else {
            self.steps_table(&headlines(&self.narrator, &mut timeline))?;
        }
        let scene = Scene::new(self.narrator, &timeline, Reveal::Everything);
        let text = self
            .narrator
            .conclusion(timeline.solver(), &solved_by(&timeline)?);
        self.tableau(&say!(lang, worked_last_tableau), &scene, &text)
    }

    /// Nothing, if `table` has only its heading.
    fn steps_table(&mut self, table: &Table) -> io::Result<()> {
        if table.size().rows == 1 {
            return Ok(());
        }
        self.table(table, table.size())
    }

    /// Walks through the start, and shows the plan that it gives.
    fn start_in_brief(&mut self, timeline: &mut Timeline) -> io::Result<()> {
        let narrator = self.narrator;
        let mut shipments = Vec::new();
        for (cell, minimum) in timeline.here().plan.iter() {
            let amount = narrator.amount(minimum);
            shipments.push(say!(
                narrator.lang,
                bounded_worked_minimum,
                route = narrator.route(cell),
                amount
            ));
        }
        while let Some(assignment) = timeline.next().and_then(Step::assignment) {
            let amount = narrator.basic_amount(assignment.amount());
            shipments.push(format!("{} ({amount})", narrator.route(assignment.cell)));
            timeline.forward();
        }
        let text = say!(
            narrator.lang,
            worked_key_start,
            objective = narrator.total_key(),
            shipments = shipments.join("; "),
            total = narrator.total(timeline.here().total),
        );
        let longest = timeline.last().map(|last| narrator.longest_change(last));
        let text = joined([text, longest.unwrap_or_default()]);
        if timeline.next().is_none() {
            // The start is the last tableau too.
            return self.paragraph(&text);
        }
        let scene = Scene::new(narrator, timeline, Reveal::Everything);
        self.tableau(
            &say!(narrator.lang, worked_key_start_caption),
            &scene,
            &text,
        )
    }
}

/// Walks to the optimum, with a row for each pivot.
fn pivots(narrator: &Narrator<'_>, timeline: &mut Timeline) -> Table {
    let lang = narrator.lang;
    let mut heading = vec![
        say!(lang, worked_key_pivot),
        say!(lang, worked_key_enters),
        say!(lang, worked_key_leaves),
        say!(lang, worked_key_index),
        "θ".to_owned(),
        say!(lang, report_total),
    ];
    if timeline.solver().is_timed() {
        heading.push(say!(lang, timed_key_longest));
    }
    let mut table = Table::new(
        &[Align::Right, Align::Left, Align::Left, Align::Right],
        heading,
    );
    while let Some(step) = timeline.next() {
        if let Some(pivot) = step.pivot() {
            // No index picks a loop that relieves the slowest routes.
            let index = step
                .relief()
                .is_none()
                .then(|| narrator.index(pivot.index).to_string());
            let mut row = vec![
                table.size().rows.to_string(),
                narrator.route(pivot.enter()),
                narrator.route(pivot.leave),
                index.unwrap_or_default(),
                narrator.basic_amount(pivot.theta).to_string(),
                narrator.total(step.total).to_string(),
            ];
            row.extend(narrator.longest_after(step).map(|it| it.to_string()));
            table.push(row);
        }
        timeline.forward();
    }
    table
}

/// Walks to the optimum, with a few words for each step of a method that has no pivots.
fn headlines(narrator: &Narrator<'_>, timeline: &mut Timeline) -> Table {
    let heading = [say!(narrator.lang, worked_key_step), String::new()];
    let mut table = Table::new(&[Align::Right, Align::Left], heading);
    while let Some(step) = timeline.next() {
        table.push([table.size().rows.to_string(), narrator.headline(step)]);
        timeline.forward();
    }
    table
}

/// Walks to the optimum, and says what each step did: a marker checks the reductions and the lines.
fn outcomes(narrator: &Narrator<'_>, timeline: &mut Timeline) -> Vec<String> {
    let mut outcomes = Vec::new();
    while let Some(step) = timeline.next() {
        outcomes.push(narrator.outcome(timeline.solver(), step));
        timeline.forward();
    }
    outcomes
}
