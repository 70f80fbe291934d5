//! An edit under way: what the edits of both forms share.

use std::borrow::Cow;

use super::entries::Entries;
use super::splice::{Splice, line_break, line_end, line_start, spliced};
use super::syntax::{LEADING_KEYS, Reader, Reading, parseable};
use super::write::{point, quoted};
use super::write_matrix::UNLIMITED;
use crate::formats::encoding::Storage;
use crate::model::{Figure, Line, Objective, Problem, Ship, Side};

pub(super) struct Editor<'a> {
    pub text: Cow<'a, str>,
    /// As it was before the edit.
    pub problem: &'a Problem,
    pub storage: Storage,
}

impl Editor<'_> {
    /// Parses the text as it now is, and makes the splices that `plan` asks for.
    pub(super) fn splice(
        &mut self,
        plan: impl FnOnce(&Reader<'_>, &str) -> Vec<Splice>,
    ) -> Reading<()> {
        let splices = plan(&Reader::parse(&parseable(&self.text))?, &self.text);
        if !splices.is_empty() {
            self.text = spliced(&self.text, splices).into();
        }
        Ok(())
    }

    pub(super) fn set_title(&mut self, title: &str) -> Reading<()> {
        self.set_key("title", &quoted(title, self.storage))
    }

    pub(super) fn set_objective(&mut self, objective: Objective) -> Reading<()> {
        self.set_key("objective", &quoted(objective.key(), self.storage))
    }

    /// Writes the problem's `objective` and `ship`, where they differ from those of `written`.
    pub(super) fn set_goal(&mut self, written: &Problem) -> Reading<()> {
        let objective = self.problem.objective_key();
        if objective != written.objective_key() {
            self.set_key("objective", &quoted(objective, self.storage))?;
        }
        if self.problem.ship != written.ship {
            self.set_ship(self.problem.ship)?;
        }
        Ok(())
    }

    pub(super) fn set_shortest_time(&mut self) -> Reading<()> {
        self.set_key("objective", &quoted("time", self.storage))
    }

    pub(super) fn set_ship(&mut self, ship: Ship) -> Reading<()> {
        self.set_key("ship", &quoted(ship.key(), self.storage))
    }

    fn set_key(&mut self, key: &str, value: &str) -> Reading<()> {
        self.splice(|reader, text| match reader.get(key) {
            Some(node) => vec![Splice::replace(node.span(), value)],
            None => vec![new_key(reader, text, key, value)],
        })
    }

    /// Adds a top-level key, unless it is there already.
    pub(super) fn ensure_key(&mut self, key: &str, value: &str) -> Reading<()> {
        self.splice(|reader, text| match reader.get(key) {
            Some(_) => Vec::new(),
            None => vec![new_key(reader, text, key, value)],
        })
    }

    pub(super) fn is_taken(&self, name: &str) -> bool {
        let mut lines = self.problem.size().lines();
        lines.any(|line| self.problem.name(line) == name)
    }

    /// A name like the last on `side`, with the next free number: "Silo 4" after "Silo 3".
    pub(super) fn fresh_name(&self, side: Side) -> String {
        let names = &self.problem.lines[side].names[..self.problem.places()[side]];
        let last = names.last().map_or("", String::as_str);
        let mut stem = last.trim_end_matches(|c: char| c.is_ascii_digit());
        if stem == last {
            stem = side.pick("S", "D");
        }
        let mut number = names.iter().filter(|name| name.starts_with(stem)).count();
        loop {
            number += 1;
            let name = format!("{stem}{number}");
            if !self.is_taken(&name) {
                return name;
            }
        }
    }

    /// A spot on the map for a new place, a little way from `line`.
    pub(super) fn fresh_point(&self, line: Line) -> String {
        let near = self.problem.map.as_ref().map_or([0.0; 2], |map| map[line]);
        point(near.map(|coordinate| (coordinate + 1.0).round()))
    }
}

/// A line for `key`, below the keys that come before it, or else above all keys.
pub(super) fn new_key(reader: &Reader<'_>, text: &str, key: &str, value: &str) -> Splice {
    let line_break = line_break(text);
    let keys_before: &[&str] = match key {
        "ship" => &["title", "objective"],
        "capacity" | "minimum" => &["costs", "capacity"],
        "throughput" => &["routes"],
        _ => &LEADING_KEYS,
    };
    let end_of_earlier = keys_before
        .iter()
        .take_while(|&&other| other != key)
        .filter_map(|other| reader.get(other))
        .filter(|node| Entries::is_value(text, node))
        .map(|node| node.span().end)
        .max();
    if let Some(end) = end_of_earlier {
        return Splice::insert(line_end(text, end), format!("{line_break}{key} = {value}"));
    }
    let first = reader.root.keys().map(|key| key.span().start).min();
    let start = line_start(text, first.unwrap_or(0));
    Splice::insert(start, format!("{key} = {value}{line_break}"))
}

/// A capacity or a throughput, where M is no limit.
pub(super) fn spelt_as_limit(figure: Figure) -> String {
    match figure {
        Figure::Forbidden => UNLIMITED.to_owned(),
        _ => spelt(figure),
    }
}

pub(super) fn spelt(figure: Figure) -> String {
    match (figure, figure.number()) {
        // The reader then says what such a figure means, or why it cannot stand.
        (Figure::Huge { negative: true }, _) => "-1e18".to_owned(),
        (Figure::Huge { negative: false }, _) => "1e18".to_owned(),
        (_, Some(number)) => number.to_string(),
        (_, None) => "\"M\"".to_owned(),
    }
}
