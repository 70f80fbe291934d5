//! What can be changed in a problem, and how each change is made to the text of a file with `costs`.

use super::splice::{Entries, Splice, aligned, line_break, line_end, line_start, spliced};
use super::syntax::{Node, Reader, Reading, amounts_key, names_key, parseable, slack_key};
use super::write::{list, quoted};
use crate::base::lang::phrase;
use crate::formats::encoding::Storage;
use crate::model::{Cell, Draft, Figure, Line, Objective, Problem, Side};

/// A figure of the problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Cost(Cell),
    Amount(Line),
    SlackCost(Line),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    /// One figure, or a pasted block.
    Figures(Vec<(Target, Figure)>),
    Name(Line, String),
    Title(String),
    Objective(Objective),
    /// A new source or destination, with nothing to ship and costs of 0.
    InsertAfter(Line),
    Delete(Line),
}

/// The keys that hold one line each, in the order in which new ones are placed.
const LEADING_KEYS: [&str; 6] = [
    "title",
    "objective",
    "sources",
    "destinations",
    "supply",
    "demand",
];

/// One edit under way.
pub(super) struct Editor<'a> {
    pub text: String,
    pub problem: &'a Problem,
    pub storage: Storage,
}

pub(super) fn spelt(figure: Figure) -> String {
    match figure {
        // The reader then says what such a figure means, or why it cannot stand.
        Figure::Huge { negative } => if negative { "-1e18" } else { "1e18" }.to_owned(),
        _ => figure
            .number()
            .map_or_else(|| "\"M\"".to_owned(), |number| number.to_string()),
    }
}

pub(super) fn items<'a, 't>(node: &'a Node<'t>) -> &'a [Node<'t>] {
    node.get_ref().as_array().map_or(&[], |items| items)
}

impl Editor<'_> {
    /// Parses the text as it now is, and makes the splices that `plan` asks for. Says whether there were any.
    pub(super) fn pass(
        &mut self,
        plan: impl FnOnce(&Reader<'_>, &str) -> Vec<Splice>,
    ) -> Reading<bool> {
        let splices = plan(&Reader::parse(&parseable(&self.text))?, &self.text);
        let any = !splices.is_empty();
        self.text = spliced(&self.text, splices);
        Ok(any)
    }

    pub(super) fn apply(&mut self, edit: &Edit) -> Reading<()> {
        self.check_addresses(edit)?;
        match edit {
            Edit::Title(title) => self.set_key("title", quoted(title, self.storage), true),
            Edit::Objective(objective) => {
                self.set_key("objective", format!("\"{}\"", objective.key()), true)
            }
            _ if self.problem.network.is_some() => self.apply_to_network(edit),
            Edit::Figures(figures) => self.set_figures(figures),
            Edit::Name(line, name) => self.rename(*line, name),
            Edit::InsertAfter(line) => self.insert_after(*line),
            Edit::Delete(line) => self.delete(*line),
        }
    }

    fn check_addresses(&self, edit: &Edit) -> Reading<()> {
        let size = self.problem.size();
        let exists = |line: &Line| line.index < size[line.side];
        let inside = match edit {
            Edit::Figures(figures) => figures.iter().all(|(target, _)| match target {
                Target::Cost(cell) => size.holds(*cell),
                Target::Amount(line) | Target::SlackCost(line) => exists(line),
            }),
            Edit::Delete(line) if size[line.side] == 1 => {
                return Err(phrase!(toml_last_line).into());
            }
            Edit::Name(line, _) | Edit::InsertAfter(line) | Edit::Delete(line) => exists(line),
            Edit::Title(_) | Edit::Objective(_) => true,
        };
        if inside {
            Ok(())
        } else {
            Err(phrase!(toml_outside_table).into())
        }
    }

    /// Adds a top-level key. One that is there already gets `value` only if `overwrite`.
    pub(super) fn set_key(&mut self, key: &str, value: String, overwrite: bool) -> Reading<()> {
        self.pass(|reader, text| {
            if let Some(node) = reader.get(key) {
                return Vec::from_iter(overwrite.then(|| Splice::replace(node.span(), value)));
            }
            let earlier = LEADING_KEYS
                .iter()
                .take_while(|&&other| other != key)
                .filter_map(|other| reader.get(other));
            let after = earlier
                .filter(|node| Entries::is_value(text, node))
                .map(|node| node.span().end)
                .max();
            let first = reader
                .root
                .keys()
                .map(|key| key.span().start)
                .min()
                .unwrap_or(0);
            vec![match after {
                Some(end) => Splice::insert(
                    line_end(text, end),
                    format!("{}{key} = {value}", line_break(text)),
                ),
                None => Splice::insert(
                    line_start(text, first),
                    format!("{key} = {value}{}", line_break(text)),
                ),
            }]
        })?;
        Ok(())
    }

    /// Writes out a list that the file left to its default.
    fn ensure_list(
        &mut self,
        key: &str,
        side: Side,
        default: impl Fn(Line) -> String,
    ) -> Reading<()> {
        self.set_key(
            key,
            list(self.problem.size().lines_of(side).map(default)),
            false,
        )
    }

    fn set_figures(&mut self, figures: &[(Target, Figure)]) -> Reading<()> {
        for side in Side::BOTH {
            if figures
                .iter()
                .any(|(target, _)| matches!(target, Target::Amount(_)))
            {
                self.ensure_list(amounts_key(side), side, |_| "1".into())?;
            }
            if figures
                .iter()
                .any(|(target, _)| matches!(target, Target::SlackCost(line) if line.side == side))
            {
                self.ensure_list(slack_key(side), side, |_| "0".into())?;
            }
        }
        self.pass(|reader, text| {
            let entry = |key, index: usize| reader.get(key)?.get_ref().get(index);
            let cost = |row: usize, col: usize| entry("costs", row)?.get_ref().get(col);
            let splice = |&(target, figure): &(Target, Figure)| {
                let (node, neighbour) = match target {
                    Target::Cost(Cell { row, col }) => {
                        (cost(row, col)?, cost(row.checked_sub(1).unwrap_or(1), col))
                    }
                    Target::Amount(line) => (entry(amounts_key(line.side), line.index)?, None),
                    Target::SlackCost(line) => (entry(slack_key(line.side), line.index)?, None),
                };
                // A figure that is typed again keeps its spelling.
                (reader.figure(node) != Ok(figure))
                    .then(|| aligned(text, node.span(), neighbour.map(Node::span), &spelt(figure)))
            };
            figures.iter().filter_map(splice).collect()
        })?;
        Ok(())
    }

    fn rename(&mut self, line: Line, name: &str) -> Reading<()> {
        let (key, name) = (names_key(line.side), quoted(name, self.storage));
        self.ensure_list(key, line.side, |line| {
            format!("\"{}\"", Draft::default_name(line))
        })?;
        self.pass(|reader, _| {
            Vec::from_iter(
                reader
                    .get(key)
                    .map(|names| Splice::replace(items(names)[line.index].span(), name)),
            )
        })?;
        Ok(())
    }

    /// A name like the last on `side`, with the next free number: "Silo 4" after "Silo 3".
    pub(super) fn fresh_name(&self, side: Side) -> String {
        let lines = &self.problem.lines;
        let last = lines[side].names.last().map_or("", String::as_str);
        let numbered = last.trim_end_matches(|c: char| c.is_ascii_digit());
        let stem = if numbered.len() < last.len() {
            numbered
        } else {
            side.pick("S", "D")
        };
        let count = lines[side]
            .names
            .iter()
            .filter(|name| name.starts_with(stem))
            .count();
        let is_free =
            |name: &String| !lines.rows.names.contains(name) && !lines.cols.names.contains(name);
        (count + 1..)
            .map(|number| format!("{stem}{number}"))
            .find(is_free)
            .unwrap_or_default()
    }

    /// A spot on the map for a new place, a little way from `line`.
    pub(super) fn fresh_point(&self, line: Line) -> String {
        let [x, y] = self.problem.map.as_ref().map_or([0.0; 2], |map| map[line]);
        format!("[{}, {}]", (x + 1.0).round(), (y + 1.0).round())
    }

    fn insert_after(&mut self, line: Line) -> Reading<()> {
        let (name, point) = (
            quoted(&self.fresh_name(line.side), self.storage),
            self.fresh_point(line),
        );
        self.pass(|reader, text| {
            let insert = |(kind, node): (ListKind, &Node<'_>)| {
                let entry = match kind {
                    ListKind::Names => name.clone(),
                    ListKind::Points => point.clone(),
                    ListKind::Figures => "0".to_owned(),
                    ListKind::Rows => zero_row(text, &items(node)[line.index]),
                };
                Entries::of(text, node).insert_after(line.index, &entry)
            };
            lists_along(reader, line.side)
                .into_iter()
                .flat_map(insert)
                .collect()
        })?;
        Ok(())
    }

    fn delete(&mut self, line: Line) -> Reading<()> {
        self.pass(|reader, text| {
            lists_along(reader, line.side)
                .into_iter()
                .flat_map(|(_, node)| Entries::of(text, node).remove(line.index))
                .collect()
        })?;
        Ok(())
    }
}

#[derive(Clone, Copy)]
enum ListKind {
    Names,
    Figures,
    Points,
    Rows,
}

/// Every list in the file that has an entry for each line on `side`.
fn lists_along<'a, 't>(reader: &'a Reader<'t>, side: Side) -> Vec<(ListKind, &'a Node<'t>)> {
    let points = reader
        .get("map")
        .and_then(|map| map.get_ref().get(names_key(side)));
    let plain = [
        (ListKind::Names, reader.get(names_key(side))),
        (ListKind::Figures, reader.get(amounts_key(side))),
        (ListKind::Figures, reader.get(slack_key(side))),
        (ListKind::Points, points),
    ];
    let mut lists: Vec<_> = plain
        .into_iter()
        .filter_map(|(kind, node)| Some((kind, node?)))
        .collect();
    for matrix in ["costs", "plan"]
        .into_iter()
        .filter_map(|key| reader.get(key))
    {
        match side {
            Side::Row => lists.push((ListKind::Rows, matrix)),
            Side::Col => lists.extend(items(matrix).iter().map(|row| (ListKind::Figures, row))),
        }
    }
    lists
}

/// A row of zeros, each under the figure above it where `model` is on one line.
fn zero_row(text: &str, model: &Node<'_>) -> String {
    let (span, figures) = (model.span(), items(model));
    if text[span.clone()].contains(['\r', '\n']) {
        return list(figures.iter().map(|_| "0".to_owned()));
    }
    let zero = |figure: &Node<'_>| {
        let at = figure.span();
        Splice::replace(
            at.start - span.start..at.end - span.start,
            format!("{:>1$}", 0, at.len()),
        )
    };
    spliced(&text[span.clone()], figures.iter().map(zero).collect())
}
