//! How each change is made to the text of a file with `costs`.

use super::edit::{Edit, Target};
use super::editor::{Editor, spelt};
use super::entries::Entries;
use super::splice::{Splice, aligned, spliced};
use super::syntax::{Node, Reader, Reading, amounts_key, items, names_key, slack_key};
use super::write::{list, quoted};
use crate::model::{Cell, Draft, Figure, Line, Side, Sides};

pub(super) fn apply(editor: &mut Editor<'_>, edit: &Edit) -> Reading<()> {
    match edit {
        Edit::Title(title) => editor.set_title(title),
        Edit::Objective(objective) => editor.set_objective(*objective),
        Edit::Figures(figures) => set_figures(editor, figures),
        Edit::Name(line, name) => rename(editor, *line, name),
        Edit::InsertAfter(line) => insert_after(editor, *line),
        Edit::Delete(line) => delete(editor, *line),
    }
}

/// Writes out a list that the file left to its default.
fn ensure_list(
    editor: &mut Editor<'_>,
    key: &str,
    side: Side,
    default: impl Fn(Line) -> String,
) -> Reading<()> {
    let lines = editor.problem.size().lines_of(side);
    editor.ensure_key(key, &list(lines.map(default)))
}

fn set_figures(editor: &mut Editor<'_>, figures: &[(Target, Figure)]) -> Reading<()> {
    let mut sets_amounts = false;
    let mut sets_slack_costs = Sides::<bool>::default();
    for (target, _) in figures {
        match target {
            Target::Cost(_) => {}
            Target::Amount(_) => sets_amounts = true,
            Target::SlackCost(line) => sets_slack_costs[line.side] = true,
        }
    }
    for side in Side::BOTH {
        if sets_amounts {
            ensure_list(editor, amounts_key(side), side, |_| "1".into())?;
        }
        if sets_slack_costs[side] {
            ensure_list(editor, slack_key(side), side, |_| "0".into())?;
        }
    }
    editor.splice(|reader, text| {
        let mut splices = Vec::new();
        let mut costs = Vec::new();
        for &(target, figure) in figures {
            let node = match target {
                Target::Cost(cell) => {
                    costs.push((cell, figure));
                    continue;
                }
                Target::Amount(line) => reader.entry(amounts_key(line.side), line.index),
                Target::SlackCost(line) => reader.entry(slack_key(line.side), line.index),
            };
            // A figure that is typed again keeps its spelling.
            if let Some(node) = node.filter(|node| reader.figure(node) != Ok(figure)) {
                splices.push(Splice::replace(node.span(), spelt(figure)));
            }
        }
        for in_row in costs.chunk_by(|(one, _), (other, _)| one.row == other.row) {
            splices.extend(new_costs(reader, text, in_row));
        }
        splices
    })
}

/// The `costs` all lie in one row, which is read only once. Each stays in line with the figure above it.
fn new_costs(reader: &Reader<'_>, text: &str, costs: &[(Cell, Figure)]) -> Vec<Splice> {
    let figures_of = |row| reader.row(reader.entry("costs", row)?).ok();
    let row = costs[0].0.row;
    let written = figures_of(row).unwrap_or_default();
    let neighbours = figures_of(row.checked_sub(1).unwrap_or(1)).unwrap_or_default();
    let mut splices = Vec::new();
    for &(cell, figure) in costs {
        if let Some(old) = written.get(cell.col).filter(|old| old.figure != figure) {
            let neighbour = neighbours.get(cell.col).map(|other| other.span.clone());
            splices.push(aligned(text, old.span.clone(), neighbour, &spelt(figure)));
        }
    }
    splices
}

fn rename(editor: &mut Editor<'_>, line: Line, name: &str) -> Reading<()> {
    let key = names_key(line.side);
    let storage = editor.storage;
    ensure_list(editor, key, line.side, |line| {
        quoted(&Draft::default_name(line), storage)
    })?;
    editor.splice(|reader, _| match reader.entry(key, line.index) {
        Some(old) => vec![Splice::replace(old.span(), quoted(name, storage))],
        None => Vec::new(),
    })
}

fn insert_after(editor: &mut Editor<'_>, line: Line) -> Reading<()> {
    let name = quoted(&editor.fresh_name(line.side), editor.storage);
    let point = editor.fresh_point(line);
    editor.splice(|reader, text| {
        let mut splices = Vec::new();
        for (kind, node) in lists_along(reader, line.side) {
            let entry = match kind {
                ListKind::Names => &name,
                ListKind::Points => &point,
                ListKind::Figures | ListKind::Row => "0",
                ListKind::Rows => &zero_row(reader, text, &items(node)[line.index]),
            };
            splices.extend(
                kind.entries(reader, text, node)
                    .insert_after(line.index, entry),
            );
        }
        splices
    })
}

fn delete(editor: &mut Editor<'_>, line: Line) -> Reading<()> {
    editor.splice(|reader, text| {
        let mut splices = Vec::new();
        for (kind, node) in lists_along(reader, line.side) {
            splices.extend(kind.entries(reader, text, node).remove(line.index));
        }
        splices
    })
}

#[derive(Clone, Copy)]
enum ListKind {
    Names,
    Figures,
    Points,
    /// A matrix.
    Rows,
    /// One row of a matrix.
    Row,
}

impl ListKind {
    fn entries<'t>(self, reader: &Reader<'_>, text: &'t str, node: &Node<'_>) -> Entries<'t> {
        match self {
            ListKind::Row => Entries::of_row(text, reader, node),
            _ => Entries::of(text, node),
        }
    }
}

/// Every list in the file that has an entry for each line on `side`.
fn lists_along<'a, 't>(reader: &'a Reader<'t>, side: Side) -> Vec<(ListKind, &'a Node<'t>)> {
    let mut lists = Vec::new();
    for (kind, node) in [
        (ListKind::Names, reader.get(names_key(side))),
        (ListKind::Figures, reader.get(amounts_key(side))),
        (ListKind::Figures, reader.get(slack_key(side))),
        (ListKind::Points, reader.named("map", names_key(side))),
    ] {
        lists.extend(node.map(|node| (kind, node)));
    }
    for key in ["costs", "plan"] {
        let Some(matrix) = reader.get(key) else {
            continue;
        };
        match side {
            Side::Row => lists.push((ListKind::Rows, matrix)),
            Side::Col => lists.extend(items(matrix).iter().map(|row| (ListKind::Row, row))),
        }
    }
    lists
}

/// A row of zeros, each under the figure above it where `model` is on one line.
fn zero_row(reader: &Reader<'_>, text: &str, model: &Node<'_>) -> String {
    let row = &text[model.span()];
    let spans = reader.spans_in(model);
    if row.contains(['\r', '\n']) {
        return list(spans.iter().map(|_| "0".to_owned()));
    }
    let mut zeros = Vec::new();
    for span in spans {
        let start = span.start - model.span().start;
        let width = span.len();
        zeros.push(Splice::replace(
            start..start + width,
            format!("{:>width$}", 0),
        ));
    }
    spliced(row, zeros)
}
