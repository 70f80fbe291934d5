//! Writes a problem afresh, with its columns aligned.

use std::collections::HashSet;

use itertools::Itertools;

use super::method;
use super::syntax::{amounts_key, names_key, slack_key};
use super::write_matrix::push_matrix;
use crate::base::text::is_unprintable;
use crate::formats::encoding::Storage;
use crate::model::{Amount, Cell, Draft, Line, Network, Objective, Point, Problem, Side};

/// The text of a file that reads back as `problem`.
pub(crate) fn write(problem: &Problem) -> String {
    let mut out = String::new();
    if let Some(title) = &problem.title {
        out += &format!("title = {}\n", text(title));
    }
    if problem.objective == Objective::Max {
        out += "objective = \"max\"\n";
    }
    match &problem.network {
        Some(network) => out += &routes_form(problem, network),
        None => push_costs_form(&mut out, problem),
    }
    out + &method::write(&problem.method)
}

/// `text` as a TOML string. What a terminal would act on, or `storage` cannot hold, is escaped.
pub(super) fn quoted(text: &str, storage: Storage) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match u32::from(c) {
            _ if c == '"' || c == '\\' => out.extend(['\\', c]),
            _ if !is_unprintable(c) && storage.holds(c) => out.push(c),
            code @ ..=0xffff => out += &format!("\\u{code:04X}"),
            code => out += &format!("\\U{code:08X}"),
        }
    }
    out + "\""
}

/// `name` as a TOML key.
pub(super) fn key(name: &str, storage: Storage) -> String {
    let bare = !name.is_empty()
        && name
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
    if bare {
        name.to_owned()
    } else {
        quoted(name, storage)
    }
}

pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().join(", "))
}

fn text(text: &str) -> String {
    quoted(text, Storage::default())
}

fn cost(problem: &Problem, cost: Option<i64>) -> String {
    match cost {
        Some(_) => problem.show_written(cost).to_string(),
        None => text("M"),
    }
}

fn amount(problem: &Problem, amount: Amount) -> String {
    problem.show_amount(amount).to_string()
}

pub(super) fn point([x, y]: Point) -> String {
    format!("[{x}, {y}]")
}

fn push_costs_form(out: &mut String, problem: &Problem) {
    let size = problem.size();
    for side in Side::BOTH {
        let mut lines = size.lines_of(side);
        if lines.any(|line| problem.name(line) != Draft::default_name(line)) {
            let names = problem.lines[side].names.iter().map(|name| text(name));
            *out += &list_line(names_key(side), names);
        }
    }
    if !problem.is_assignment() {
        for side in Side::BOTH {
            let amounts = problem.lines[side].amounts.iter();
            *out += &list_line(
                amounts_key(side),
                amounts.map(|&units| amount(problem, units)),
            );
        }
    }
    push_matrix(out, "costs", size, problem.cost_scale, |cell| {
        problem.routes.cost(cell)
    });
    for side in Side::BOTH {
        if let Some(costs) = &problem.lines[side].slack_costs {
            *out += &list_line(
                slack_key(side),
                costs.iter().map(|&units| cost(problem, units)),
            );
        }
    }
    if let Some(plan) = &problem.plan {
        // A table's plan was read with one figure of at most 18 digits for each cell.
        push_matrix(out, "plan", size, problem.amount_scale, |cell| {
            Some(plan.amount(cell) as i64)
        });
    }
    if let Some(map) = &problem.map {
        *out += "\n[map]\n";
        for side in Side::BOTH {
            *out += &list_line(names_key(side), map[side].iter().copied().map(point));
        }
    }
}

fn list_line(key: &str, items: impl Iterator<Item = String>) -> String {
    format!("{key} = {}\n", list(items))
}

/// A list with each entry on a line of its own.
fn tall_list(key: &str, items: impl Iterator<Item = String>) -> String {
    let mut out = format!("{key} = [\n");
    for item in items {
        out.extend(["  ", &item, ",\n"]);
    }
    out + "]\n"
}

fn routes_form(problem: &Problem, network: &Network) -> String {
    let size = problem.size();
    let routed: HashSet<Line> = network
        .routes
        .iter()
        .flat_map(|cell| cell.lines())
        .collect();
    let mut out = String::new();
    for side in Side::BOTH {
        // A place that no route mentions would be lost without its entry.
        let entries = size
            .lines_of(side)
            .filter(|line| has_figures(problem, *line) || !routed.contains(line))
            .map(|line| entry(problem, line, amount(problem, problem.amount(line))));
        out += &table_line(amounts_key(side), entries);
    }
    let routes = network.routes.iter();
    out += &tall_list(
        "routes",
        routes.map(|&cell| leg(problem, cell, cost(problem, problem.routes.cost(cell)))),
    );
    for side in Side::BOTH {
        if problem.lines[side].slack_costs.is_some() {
            let entries = size
                .lines_of(side)
                .filter(|&line| has_figures(problem, line))
                .map(|line| entry(problem, line, cost(problem, problem.slack_cost(line))));
            out += &table_line(slack_key(side), entries);
        }
    }
    if let Some(plan) = &problem.plan {
        let legs = plan
            .cells()
            .map(|cell| leg(problem, cell, amount(problem, plan.amount(cell))));
        out += &tall_list("plan", legs);
    }
    if let Some(map) = &problem.map {
        out += "\n[map]\n";
        for line in size.lines() {
            // A transshipment point is written once, as a row.
            if line.side == Side::Row || problem.twin(line).is_none() {
                out += &entry(problem, line, point(map[line]));
                out.push('\n');
            }
        }
    }
    out
}

/// Whether a line has an amount or a slack cost other than 0.
fn has_figures(problem: &Problem, line: Line) -> bool {
    problem.amount(line) > 0 || problem.slack_cost(line) != Some(0)
}

fn entry(problem: &Problem, line: Line, value: String) -> String {
    format!("{} = {value}", key(problem.name(line), Storage::default()))
}

fn table_line(key: &str, entries: impl Iterator<Item = String>) -> String {
    let entries = entries.map(|entry| format!(" {entry}")).join(",");
    format!("{key} = {{{entries} }}\n")
}

fn leg(problem: &Problem, cell: Cell, figure: String) -> String {
    let [from, to] = cell.lines().map(|line| text(problem.name(line)));
    list([from, to, figure])
}
