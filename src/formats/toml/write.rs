//! Writes a problem afresh, with its columns aligned.

use std::collections::HashSet;

use itertools::Itertools;

use super::method;
use super::syntax::{amounts_key, names_key, slack_key};
use super::write_matrix::{FORBIDDEN, UNLIMITED, push_matrix};
use crate::base::text::is_unprintable;
use crate::formats::encoding::Storage;
use crate::model::{
    Aim, Amount, Cell, Draft, Limits, Line, Network, Objective, Point, Problem, Ship, Side,
};

/// The text of a file that reads back as `problem`.
pub(crate) fn write(problem: &Problem) -> String {
    let mut out = String::new();
    if let Some(title) = &problem.title {
        out += &format!("title = {}\n", text(title));
    }
    if problem.aim == Aim::Time {
        out += "objective = \"time\"\n";
    } else if problem.objective == Objective::Max {
        out += "objective = \"max\"\n";
    }
    if problem.ship != Ship::All {
        out += &format!("ship = {}\n", text(problem.ship.key()));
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
        None => FORBIDDEN.to_owned(),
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
    push_matrix(out, "costs", size, problem.cost_scale, FORBIDDEN, |cell| {
        problem.routes.cost(cell)
    });
    push_limits(out, problem);
    for side in Side::BOTH {
        if let Some(costs) = &problem.lines[side].slack_costs {
            *out += &list_line(
                slack_key(side),
                costs.iter().map(|&units| cost(problem, units)),
            );
        }
    }
    if let Some(plan) = &problem.plan {
        push_amounts(out, "plan", problem, |cell| Some(plan.amount(cell)));
    }
    if let Some(map) = &problem.map {
        *out += "\n[map]\n";
        for side in Side::BOTH {
            *out += &list_line(names_key(side), map[side].iter().copied().map(point));
        }
    }
}

fn push_limits(out: &mut String, problem: &Problem) {
    let routes = &problem.routes;
    if routes
        .limited()
        .any(|route| route.limits.capacity.is_some())
    {
        push_amounts(out, "capacity", problem, |cell| {
            routes.limits(cell).capacity
        });
    }
    if routes.limited().any(|route| route.limits.minimum > 0) {
        push_amounts(out, "minimum", problem, |cell| {
            Some(routes.limits(cell).minimum)
        });
    }
}

fn push_amounts(
    out: &mut String,
    key: &str,
    problem: &Problem,
    amount: impl Fn(Cell) -> Option<Amount>,
) {
    // Each was read as one figure of at most 18 digits.
    let units = |cell| amount(cell).map(|units| units as i64);
    push_matrix(
        out,
        key,
        problem.size(),
        problem.amount_scale,
        UNLIMITED,
        units,
    );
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
    let size = problem.places();
    let mut implied = HashSet::new();
    for &cell in &network.routes {
        implied.extend(problem.ends(cell).lines());
    }
    // A throughput gives its place a row.
    for &(col, _) in &problem.throughputs {
        implied.extend(problem.twin(Line::col(col)));
    }
    let mut out = String::new();
    for side in Side::BOTH {
        // A place that no route mentions would be lost without its entry.
        let entries = size
            .lines_of(side)
            .filter(|line| has_figures(problem, *line) || !implied.contains(line))
            .map(|line| entry(problem, line, amount(problem, problem.amount(line))));
        out += &table_line(amounts_key(side), entries);
    }
    let routes = network.routes.iter();
    out += &tall_list("routes", routes.map(|&cell| route(problem, cell)));
    if !problem.throughputs.is_empty() {
        let entries = problem
            .throughputs
            .iter()
            .map(|&(col, most)| entry(problem, Line::col(col), amount(problem, most)));
        out += &table_line("throughput", entries);
    }
    for side in Side::BOTH {
        if problem.lines[side].slack_costs.is_some() {
            let entries = size
                .lines_of(side)
                .filter(|&line| has_figures(problem, line))
                .map(|line| {
                    entry(
                        problem,
                        line,
                        cost(problem, problem.written_slack_cost(line)),
                    )
                });
            out += &table_line(slack_key(side), entries);
        }
    }
    if let Some(plan) = &problem.plan {
        let legs = plan
            .cells()
            .filter(|cell| cell.row < size.rows)
            .map(|cell| leg(problem, cell, vec![amount(problem, plan.amount(cell))]));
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
    problem.amount(line) > 0 || problem.written_slack_cost(line) != Some(0)
}

fn entry(problem: &Problem, line: Line, value: String) -> String {
    format!("{} = {value}", key(problem.name(line), Storage::default()))
}

fn table_line(key: &str, entries: impl Iterator<Item = String>) -> String {
    let entries = entries.map(|entry| format!(" {entry}")).join(",");
    format!("{key} = {{{entries} }}\n")
}

/// From, to and cost; then the capacity and the minimum, as far as they are needed.
fn route(problem: &Problem, cell: Cell) -> String {
    let Limits { minimum, capacity } = problem.limits_to_write(cell);
    let mut figures = vec![cost(problem, problem.routes.cost(cell))];
    if capacity.is_some() || minimum > 0 {
        figures.push(capacity.map_or(UNLIMITED.to_owned(), |most| amount(problem, most)));
    }
    if minimum > 0 {
        figures.push(amount(problem, minimum));
    }
    leg(problem, cell, figures)
}

fn leg(problem: &Problem, cell: Cell, figures: Vec<String>) -> String {
    let names = problem
        .ends(cell)
        .lines()
        .map(|line| text(problem.name(line)));
    list(names.into_iter().chain(figures))
}
