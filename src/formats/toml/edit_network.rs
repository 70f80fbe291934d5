//! How each change is made to the text of a file with `routes`, where a line of the tableau is a place's name.

use super::edit::{Edit, Target};
use super::editor::{Editor, spelt};
use super::entries::Entries;
use super::splice::Splice;
use super::syntax::{Node, Reader, Reading, amounts_key, in_order, items, slack_key};
use super::write::{key, list, quoted};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::model::{Cell, Figure, Line};

const TABLES_BY_NAME: [&str; 5] = ["supply", "demand", "surplus_cost", "shortage_cost", "map"];
const LISTS_OF_LEGS: [&str; 2] = ["routes", "plan"];

pub(super) fn apply(editor: &mut Editor<'_>, edit: &Edit) -> Reading<()> {
    let problem = editor.problem;
    match edit {
        Edit::Title(title) => editor.set_title(title),
        Edit::Objective(objective) => editor.set_objective(*objective),
        Edit::Figures(figures) => {
            for &(target, figure) in figures {
                set_figure(editor, target, figure)?;
            }
            Ok(())
        }
        Edit::Name(line, name) => rename_place(editor, problem.name(*line), name),
        Edit::InsertAfter(line) => add_place(editor, *line),
        Edit::Delete(line) => delete_place(editor, problem.name(*line)),
    }
}

fn set_figure(editor: &mut Editor<'_>, target: Target, figure: Figure) -> Reading<()> {
    let (table, line) = match target {
        Target::Cost(cell) => return set_route(editor, cell, figure),
        Target::Amount(line) => (amounts_key(line.side), line),
        Target::SlackCost(line) => (slack_key(line.side), line),
    };
    set_entry(editor, table, editor.problem.name(line), &spelt(figure))
}

fn set_route(editor: &mut Editor<'_>, cell: Cell, figure: Figure) -> Reading<()> {
    let problem = editor.problem;
    if problem.is_depot(cell) {
        if figure != Figure::ZERO {
            return Err(phrase!(toml_own_cell).into());
        }
        return Ok(());
    }
    let mut written = problem.network.iter().flat_map(|network| &network.routes);
    let position = written.position(|&route| route == cell);
    let [from, to] = cell
        .lines()
        .map(|line| quoted(problem.name(line), editor.storage));
    editor.splice(|reader, text| {
        let Some(routes) = reader.get("routes") else {
            return Vec::new();
        };
        match position {
            Some(position) => {
                let leg = items(&items(routes)[position]);
                vec![Splice::replace(leg[2].span(), spelt(figure))]
            }
            None if figure == Figure::Forbidden => Vec::new(),
            None => Entries::of(text, routes).append(&list([from, to, spelt(figure)])),
        }
    })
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
        let entries = node.get_ref().as_table().map(in_order).unwrap_or_default();
        if let Some(position) = entries.iter().position(|(key, _)| key.get_ref() == name) {
            splices.extend(Entries::of(text, node).remove(position));
        }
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
