//! How each change is made to the text of a file with `routes`, where a line of the tableau is a place's name.

use super::edit::{Edit, Target, is_as_derived};
use super::editor::{Editor, spelt, spelt_as_limit};
use super::entries::Entries;
use super::splice::{Splice, line_end, line_start, next_line_start};
use super::syntax::{Node, Reader, Reading, amounts_key, in_order, items, slack_key};
use super::write::{key, list, quoted};
use super::write_matrix::UNLIMITED;
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::model::{Cell, Figure, Line, Problem};

const TABLES_BY_NAME: [&str; 6] = [
    "supply",
    "demand",
    "throughput",
    "surplus_cost",
    "shortage_cost",
    "map",
];
const LISTS_OF_LEGS: [&str; 2] = ["routes", "plan"];

/// Where each figure stands in an entry of `routes`.
const COST: usize = 2;
const CAPACITY: usize = 3;
const MINIMUM: usize = 4;

pub(super) fn apply(editor: &mut Editor<'_>, edit: &Edit) -> Reading<()> {
    let problem = editor.problem;
    match edit {
        Edit::Title(title) => editor.set_title(title),
        Edit::Objective(objective) => editor.set_objective(*objective),
        Edit::ShortestTime => editor.set_shortest_time(),
        Edit::Ship(ship) => editor.set_ship(*ship),
        Edit::RouteBeside(cell, cost) => add_route(editor, *cell, *cost),
        Edit::Figures(figures) => {
            for &(target, figure) in figures {
                set_figure(editor, target, figure)?;
            }
            Ok(())
        }
        Edit::Name(line, name) => rename_place(editor, problem.name(*line), name),
        Edit::InsertAfter(line) => add_place(editor, *line),
        Edit::Delete(line) => match problem.route_through(*line) {
            Some(route) => delete_route(editor, route),
            None => delete_place(editor, problem.name(*line)),
        },
    }
}

fn set_figure(editor: &mut Editor<'_>, target: Target, figure: Figure) -> Reading<()> {
    let problem = editor.problem;
    if is_as_derived(target, figure, problem) {
        return Ok(());
    }
    let (table, line) = match target {
        Target::Cost(cell) if position_of(cell, problem).is_none() => {
            return add_route(editor, cell, figure);
        }
        Target::Cost(cell) => return set_in_route(editor, cell, COST, spelt(figure)),
        Target::Capacity(cell) => {
            return set_in_route(editor, cell, CAPACITY, spelt_as_limit(figure));
        }
        Target::Minimum(cell) => return set_in_route(editor, cell, MINIMUM, spelt(figure)),
        Target::Throughput(line) if figure == Figure::Forbidden => {
            return remove_throughput(editor, problem.name(line));
        }
        Target::Throughput(line) => ("throughput", line),
        Target::Amount(line) => (amounts_key(line.side), line),
        Target::SlackCost(line) => (slack_key(line.side), line),
    };
    set_entry(editor, table, problem.name(line), &spelt(figure))
}

/// Where the route of `cell` stands in `routes`, if it is written.
fn position_of(cell: Cell, problem: &Problem) -> Option<usize> {
    let mut written = problem.network.iter().flat_map(|network| &network.routes);
    written.position(|&route| route == cell)
}

/// Adds a route between the ends of `cell`: after the last of those that join them already, or else after all.
fn add_route(editor: &mut Editor<'_>, cell: Cell, cost: Figure) -> Reading<()> {
    if cost == Figure::Forbidden {
        return Ok(());
    }
    let problem = editor.problem;
    let last_beside = problem.routes_beside(cell).last();
    let after = last_beside.and_then(|route| position_of(route, problem));
    let ends = problem.ends(cell).lines();
    let [from, to] = ends.map(|line| quoted(problem.name(line), editor.storage));
    let entry = list([from, to, spelt(cost)]);
    editor.splice(|reader, text| match (reader.get("routes"), after) {
        (Some(routes), Some(after)) => Entries::of(text, routes).insert_after(after, &entry),
        (Some(routes), None) => Entries::of(text, routes).append(&entry),
        (None, _) => Vec::new(),
    })
}

fn delete_route(editor: &mut Editor<'_>, cell: Cell) -> Reading<()> {
    let position = position_of(cell, editor.problem);
    editor.splice(|reader, text| match (reader.get("routes"), position) {
        (Some(routes), Some(position)) => Entries::of(text, routes).remove(position),
        _ => Vec::new(),
    })
}

/// Makes `value` the `part`-th entry of a route. The route grows to hold it, and drops limits at its end that limit
/// nothing.
fn set_in_route(editor: &mut Editor<'_>, cell: Cell, part: usize, value: String) -> Reading<()> {
    let Some(position) = position_of(cell, editor.problem) else {
        return Ok(());
    };
    editor.splice(|reader, text| {
        let Some(route) = reader.entry("routes", position) else {
            return Vec::new();
        };
        match items(route).get(part) {
            Some(old) => vec![Splice::replace(old.span(), value)],
            None if part == items(route).len() => Entries::of(text, route).append(&value),
            None => Entries::of(text, route).append(&format!("{UNLIMITED}, {value}")),
        }
    })?;
    if part != COST {
        drop_last(editor, position, MINIMUM, Figure::ZERO)?;
        drop_last(editor, position, CAPACITY, Figure::Forbidden)?;
    }
    Ok(())
}

/// Takes the `part`-th entry from the route at `position`, if it is the last and is `idle`.
fn drop_last(editor: &mut Editor<'_>, position: usize, part: usize, idle: Figure) -> Reading<()> {
    editor.splice(|reader, text| {
        let Some(route) = reader.entry("routes", position) else {
            return Vec::new();
        };
        match items(route).get(part..) {
            Some([last]) if reader.figure(last) == Ok(idle) => {
                Entries::of(text, route).remove(part)
            }
            _ => Vec::new(),
        }
    })
}

fn remove_throughput(editor: &mut Editor<'_>, name: &str) -> Reading<()> {
    editor.splice(|reader, text| {
        let Some(node) = reader.get("throughput") else {
            return Vec::new();
        };
        let span = node.span();
        let is_the_only = reader.named("throughput", name).is_some()
            && node.get_ref().as_table().is_some_and(|it| it.len() == 1);
        let has_comment = text[span.start..line_end(text, span.end)].contains('#');
        if is_the_only && Entries::is_value(text, node) && !has_comment {
            let lines = line_start(text, span.start)..next_line_start(text, span.end);
            return vec![Splice::delete(lines)];
        }
        removal_from_table(text, node, name)
    })
}

fn removal_from_table(text: &str, table: &Node<'_>, name: &str) -> Vec<Splice> {
    let entries = table.get_ref().as_table().map(in_order).unwrap_or_default();
    match entries.iter().position(|(key, _)| key.get_ref() == name) {
        Some(position) => Entries::of(text, table).remove(position),
        None => Vec::new(),
    }
}

fn set_entry(editor: &mut Editor<'_>, table: &str, name: &str, value: &str) -> Reading<()> {
    let entry = format!("{} = {value}", key(name, editor.storage));
    editor.ensure_key(table, &format!("{{ {entry} }}"))?;
    editor.splice(|reader, text| {
        if let Some(old) = reader.named(table, name) {
            return vec![Splice::replace(old.span(), value)];
        }
        match reader.get(table) {
            Some(node) => Entries::of(text, node).append(&entry),
            None => Vec::new(),
        }
    })
}

fn rename_place(editor: &mut Editor<'_>, old: &str, new: &str) -> Reading<()> {
    if old != new && editor.is_taken(new) {
        return Err(phrase!(toml_name_taken, place = excerpt(new)).into());
    }
    let as_key = key(new, editor.storage);
    let as_text = quoted(new, editor.storage);
    editor.splice(|reader, _| {
        let mut splices = Vec::new();
        for node in present(reader, &TABLES_BY_NAME) {
            if let Some(table) = node.get_ref().as_table()
                && let Some((key, _)) = table.get_key_value(old)
            {
                splices.push(Splice::replace(key.span(), &as_key));
            }
        }
        for leg in present(reader, &LISTS_OF_LEGS).flat_map(items) {
            for end in ends_at(reader, leg, old) {
                splices.push(Splice::replace(end.span(), &as_text));
            }
        }
        splices
    })
}

fn add_place(editor: &mut Editor<'_>, after: Line) -> Reading<()> {
    let name = editor.fresh_name(after.side);
    set_entry(editor, amounts_key(after.side), &name, "0")?;
    if editor.problem.map.is_some() {
        set_entry(editor, "map", &name, &editor.fresh_point(after))?;
    }
    Ok(())
}

fn delete_place(editor: &mut Editor<'_>, name: &str) -> Reading<()> {
    loop {
        let length = editor.text.len();
        editor.splice(|reader, text| removals(reader, text, name))?;
        if editor.text.len() == length {
            return Ok(());
        }
    }
}

/// Removes entries that mention the place `name`. Two legs close together may claim the same comma, so the second
/// is left for the next time.
fn removals(reader: &Reader<'_>, text: &str, name: &str) -> Vec<Splice> {
    let mut splices = Vec::new();
    for node in present(reader, &TABLES_BY_NAME) {
        splices.extend(removal_from_table(text, node, name));
    }
    for node in present(reader, &LISTS_OF_LEGS) {
        let entries = Entries::of(text, node);
        let mut first_free = 0;
        for (position, leg) in items(node).iter().enumerate() {
            if position >= first_free && ends_at(reader, leg, name).next().is_some() {
                splices.extend(entries.remove(position));
                first_free = position + 3;
            }
        }
    }
    splices
}

/// The values of those `keys` that the file has.
fn present<'a, 't>(reader: &'a Reader<'t>, keys: &[&str]) -> impl Iterator<Item = &'a Node<'t>> {
    keys.iter().filter_map(|key| reader.get(key))
}

/// The ends of a `[from, to, figure]` that are the place `name`.
fn ends_at<'a, 't>(
    reader: &'a Reader<'t>,
    leg: &'a Node<'t>,
    name: &'a str,
) -> impl Iterator<Item = &'a Node<'t>> {
    let ends = items(leg).iter().take(2);
    ends.filter(move |end| reader.name(end).is_ok_and(|end| end == name))
}
