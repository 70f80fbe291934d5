//! How each change is made to the text of a file with `costs`.

use super::edit::{Edit, Target};
use super::editor::{Editor, new_key, spelt, spelt_as_limit};
use super::entries::Entries;
use super::splice::{Splice, aligned, line_break, spliced};
use super::syntax::{Node, Reader, Reading, amounts_key, items, names_key, slack_key};
use super::write::{list, quoted};
use crate::model::{Cell, Draft, Figure, Line, Side};

/// A key that holds a figure for each cell.
struct MatrixKey {
    key: &'static str,
    /// What a new cell holds.
    blank: Figure,
    spelt: fn(Figure) -> String,
}

const COSTS: MatrixKey = MatrixKey {
    key: "costs",
    blank: Figure::ZERO,
    spelt,
};
const CAPACITY: MatrixKey = MatrixKey {
    key: "capacity",
    blank: Figure::Forbidden,
    spelt: spelt_as_limit,
};
const MINIMUM: MatrixKey = MatrixKey {
    key: "minimum",
    ..COSTS
};
const PLAN: MatrixKey = MatrixKey {
    key: "plan",
    ..COSTS
};

impl MatrixKey {
    fn spelt_blank(&self) -> String {
        (self.spelt)(self.blank)
    }
}

pub(super) fn apply(editor: &mut Editor<'_>, edit: &Edit) -> Reading<()> {
    match edit {
        Edit::Title(title) => editor.set_title(title),
        Edit::Objective(objective) => editor.set_objective(*objective),
        Edit::ShortestTime => editor.set_shortest_time(),
        Edit::Ship(ship) => editor.set_ship(*ship),
        Edit::RouteBeside(..) => unreachable!("a table has refused a further route"),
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
    let mut costs = Vec::new();
    let mut capacities = Vec::new();
    let mut minimums = Vec::new();
    let mut amounts = Vec::new();
    let mut slack_costs = Vec::new();
    for &(target, figure) in figures {
        match target {
            Target::Cost(cell) => costs.push((cell, figure)),
            Target::Capacity(cell) => capacities.push((cell, figure)),
            Target::Minimum(cell) => minimums.push((cell, figure)),
            Target::Amount(line) => amounts.push((line, figure)),
            Target::SlackCost(line) => slack_costs.push((line, figure)),
            Target::Throughput(_) => unreachable!("a table has refused a throughput"),
        }
    }
    for side in Side::BOTH {
        if !amounts.is_empty() {
            ensure_list(editor, amounts_key(side), side, |_| "1".into())?;
        }
        if slack_costs.iter().any(|(line, _)| line.side == side) {
            ensure_list(editor, slack_key(side), side, |_| "0".into())?;
        }
    }
    ensure_matrix(editor, &CAPACITY, &capacities)?;
    ensure_matrix(editor, &MINIMUM, &minimums)?;
    editor.splice(|reader, text| {
        let mut splices = new_entries(reader, amounts_key, &amounts);
        splices.extend(new_entries(reader, slack_key, &slack_costs));
        for (matrix, figures) in [(COSTS, costs), (CAPACITY, capacities), (MINIMUM, minimums)] {
            for in_row in figures.chunk_by(|(one, _), (other, _)| one.row == other.row) {
                splices.extend(new_cells(reader, text, &matrix, in_row));
            }
        }
        splices
    })
}

/// Writes out a matrix of limits that the file lacks, if any of `figures` needs it.
fn ensure_matrix(
    editor: &mut Editor<'_>,
    matrix: &MatrixKey,
    figures: &[(Cell, Figure)],
) -> Reading<()> {
    if figures.iter().all(|&(_, figure)| figure == matrix.blank) {
        return Ok(());
    }
    let size = editor.problem.size();
    editor.splice(|reader, text| {
        if reader.get(matrix.key).is_some() {
            return Vec::new();
        }
        let line_break = line_break(text);
        let row = list(vec![matrix.spelt_blank(); size.cols]);
        let rows = format!("  {row},{line_break}").repeat(size.rows);
        let value = format!("[{line_break}{rows}]");
        vec![new_key(reader, text, matrix.key, &value)]
    })
}

/// Puts `figures` in the lists that `key_of` names. One that is typed again keeps its spelling.
fn new_entries(
    reader: &Reader<'_>,
    key_of: fn(Side) -> &'static str,
    figures: &[(Line, Figure)],
) -> Vec<Splice> {
    let mut splices = Vec::new();
    for &(line, figure) in figures {
        let node = reader.entry(key_of(line.side), line.index);
        if let Some(node) = node.filter(|node| reader.figure(node) != Ok(figure)) {
            splices.push(Splice::replace(node.span(), spelt(figure)));
        }
    }
    splices
}

/// The `figures` all lie in one row, which is read only once. Each stays in line with the figure above it.
fn new_cells(
    reader: &Reader<'_>,
    text: &str,
    matrix: &MatrixKey,
    figures: &[(Cell, Figure)],
) -> Vec<Splice> {
    let figures_of = |row| reader.row(reader.entry(matrix.key, row)?).ok();
    let row = figures[0].0.row;
    let written = figures_of(row).unwrap_or_default();
    let neighbours = figures_of(row.checked_sub(1).unwrap_or(1)).unwrap_or_default();
    let mut splices = Vec::new();
    for &(cell, figure) in figures {
        if let Some(old) = written.get(cell.col).filter(|old| old.figure != figure) {
            let neighbour = neighbours.get(cell.col).map(|other| other.span.clone());
            let new = (matrix.spelt)(figure);
            splices.push(aligned(text, old.span.clone(), neighbour, &new));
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
                ListKind::Figures => "0",
                ListKind::Row(matrix) => &matrix.spelt_blank(),
                ListKind::Rows(matrix) => {
                    let model = &items(node)[line.index];
                    &row_of(&matrix.spelt_blank(), reader, text, model)
                }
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
    Rows(&'static MatrixKey),
    /// One row of a matrix.
    Row(&'static MatrixKey),
}

impl ListKind {
    fn entries<'t>(self, reader: &Reader<'_>, text: &'t str, node: &Node<'_>) -> Entries<'t> {
        match self {
            ListKind::Row(_) => Entries::of_row(text, reader, node),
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
    for matrix in [&COSTS, &CAPACITY, &MINIMUM, &PLAN] {
        let Some(node) = reader.get(matrix.key) else {
            continue;
        };
        match side {
            Side::Row => lists.push((ListKind::Rows(matrix), node)),
            Side::Col => lists.extend(items(node).iter().map(|row| (ListKind::Row(matrix), row))),
        }
    }
    lists
}

/// A row of `blank`s, each under the figure above it where `model` is on one line.
fn row_of(blank: &str, reader: &Reader<'_>, text: &str, model: &Node<'_>) -> String {
    let row = &text[model.span()];
    let spans = reader.spans_in(model);
    if row.contains(['\r', '\n']) {
        return list(spans.iter().map(|_| blank.to_owned()));
    }
    let mut blanks = Vec::new();
    for span in spans {
        let start = span.start - model.span().start;
        let width = span.len();
        blanks.push(Splice::replace(
            start..start + width,
            format!("{blank:>width$}"),
        ));
    }
    spliced(row, blanks)
}
