//! How each change is made to the text of a file with `routes`, where a line of the tableau is a place's name.

use super::edit::{Edit, Editor, Target, items, spelt};
use super::splice::{Entries, Splice};
use super::syntax::{Node, Reader, Reading, amounts_key, in_order, slack_key};
use super::write::{key, quoted};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::model::{Cell, Figure, Line, Side};

const TABLES_BY_NAME: [&str; 5] = ["supply", "demand", "surplus_cost", "shortage_cost", "map"];
const LISTS_OF_LEGS: [&str; 2] = ["routes", "plan"];

/// The ends of a `[from, to, figure]` that are the place `name`.
fn ends_at<'a, 't>(
    reader: &'a Reader<'t>,
    leg: &'a Node<'t>,
    name: &'a str,
) -> impl Iterator<Item = &'a Node<'t>> {
    items(leg)
        .iter()
        .take(2)
        .filter(move |end| reader.name(end).is_ok_and(|end| end == name))
}

impl Editor<'_> {
    pub(super) fn apply_to_network(&mut self, edit: &Edit) -> Reading<()> {
        let problem = self.problem;
        match edit {
            Edit::Figures(figures) => {
                figures
                    .iter()
                    .try_for_each(|&(target, figure)| match target {
                        Target::Cost(cell) => self.set_route(cell, figure),
                        Target::Amount(line) => self.set_entry(
                            amounts_key(line.side),
                            problem.name(line),
                            spelt(figure),
                        ),
                        Target::SlackCost(line) => {
                            self.set_entry(slack_key(line.side), problem.name(line), spelt(figure))
                        }
                    })
            }
            Edit::Name(line, name) => self.rename_place(problem.name(*line), name),
            Edit::InsertAfter(line) => self.add_place(*line),
            Edit::Delete(line) => self.delete_place(problem.name(*line)),
            Edit::Title(_) | Edit::Objective(_) => Ok(()),
        }
    }

    fn set_route(&mut self, cell: Cell, figure: Figure) -> Reading<()> {
        if self.problem.is_depot(cell) {
            let refusal = phrase!(toml_own_cell);
            return if figure == Figure::ZERO {
                Ok(())
            } else {
                Err(refusal.into())
            };
        }
        let position = self
            .problem
            .network
            .as_ref()
            .and_then(|network| network.routes.iter().position(|&route| route == cell));
        if position.is_none() && figure == Figure::Forbidden {
            return Ok(());
        }
        let [from, to] = cell
            .lines()
            .map(|line| quoted(self.problem.name(line), self.storage));
        self.pass(|reader, text| match (reader.get("routes"), position) {
            (Some(routes), Some(position)) => {
                vec![Splice::replace(
                    items(&items(routes)[position])[2].span(),
                    spelt(figure),
                )]
            }
            (Some(routes), None) => {
                Entries::of(text, routes).append(&format!("[{from}, {to}, {}]", spelt(figure)))
            }
            (None, _) => Vec::new(),
        })?;
        Ok(())
    }

    fn set_entry(&mut self, table: &str, name: &str, value: String) -> Reading<()> {
        let entry = format!("{} = {value}", key(name, self.storage));
        self.set_key(table, format!("{{ {entry} }}"), false)?;
        self.pass(|reader, text| {
            match reader
                .get(table)
                .map(|node| (node, node.get_ref().get(name)))
            {
                Some((_, Some(old))) => vec![Splice::replace(old.span(), value)],
                Some((node, None)) => Entries::of(text, node).append(&entry),
                None => Vec::new(),
            }
        })?;
        Ok(())
    }

    fn rename_place(&mut self, old: &str, new: &str) -> Reading<()> {
        if old != new
            && Side::BOTH.into_iter().any(|side| {
                self.problem.lines[side]
                    .names
                    .iter()
                    .any(|name| name == new)
            })
        {
            return Err(phrase!(toml_name_taken, place = excerpt(new)).into());
        }
        let (as_key, as_text) = (key(new, self.storage), quoted(new, self.storage));
        self.pass(|reader, _| {
            let tables = TABLES_BY_NAME
                .into_iter()
                .filter_map(|table| reader.get(table)?.get_ref().as_table());
            let keys = tables
                .filter_map(|table| table.get_key_value(old))
                .map(|(key, _)| Splice::replace(key.span(), &as_key));
            let legs = LISTS_OF_LEGS
                .into_iter()
                .filter_map(|list| reader.get(list))
                .flat_map(items);
            keys.chain(
                legs.flat_map(|leg| ends_at(reader, leg, old))
                    .map(|end| Splice::replace(end.span(), &as_text)),
            )
            .collect()
        })?;
        Ok(())
    }

    fn add_place(&mut self, after: Line) -> Reading<()> {
        let name = self.fresh_name(after.side);
        self.set_entry(amounts_key(after.side), &name, "0".into())?;
        if self.problem.map.is_some() {
            self.set_entry("map", &name, self.fresh_point(after))?;
        }
        Ok(())
    }

    fn delete_place(&mut self, name: &str) -> Reading<()> {
        // Two neighbours may claim the same comma, so a pass leaves a neighbour of each removal for the next.
        while self.pass(|reader, text| {
            let mut splices = Vec::new();
            for node in TABLES_BY_NAME
                .into_iter()
                .filter_map(|table| reader.get(table))
            {
                let entries = node.get_ref().as_table().map(in_order).unwrap_or_default();
                let position = entries.iter().position(|(key, _)| key.get_ref() == name);
                splices.extend(
                    position
                        .into_iter()
                        .flat_map(|position| Entries::of(text, node).remove(position)),
                );
            }
            for node in LISTS_OF_LEGS
                .into_iter()
                .filter_map(|list| reader.get(list))
            {
                let (entries, mut last) = (Entries::of(text, node), None);
                for (position, leg) in items(node).iter().enumerate() {
                    if last.is_none_or(|last| last + 2 < position)
                        && ends_at(reader, leg, name).next().is_some()
                    {
                        splices.extend(entries.remove(position));
                        last = Some(position);
                    }
                }
            }
            splices
        })? {}
        Ok(())
    }
}
