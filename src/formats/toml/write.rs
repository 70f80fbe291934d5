//! Writes a problem afresh, with its columns aligned.

use std::collections::HashSet;

use super::syntax::{amounts_key, names_key, slack_key};
use crate::base::text::{is_unprintable, right_aligned};
use crate::formats::encoding::Storage;
use crate::model::{Cell, Draft, Line, Network, Objective, Point, Problem, Side};

/// The text of a file that reads back as `problem`.
pub(crate) fn write(problem: &Problem) -> String {
    let mut out = String::new();
    if let Some(title) = &problem.title {
        out += &format!("title = {}\n", text(title));
    }
    if problem.objective == Objective::Max {
        out += "objective = \"max\"\n";
    }
    out + &match &problem.network {
        Some(network) => routes_form(problem, network),
        None => costs_form(problem),
    }
}

/// `text` as a TOML string. What a terminal would act on, or `storage` cannot hold, is escaped.
pub(super) fn quoted(text: &str, storage: Storage) -> String {
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        c if !is_unprintable(c) && storage.holds(c) => c.to_string(),
        c if u32::from(c) > 0xffff => format!("\\U{:08X}", u32::from(c)),
        c => format!("\\u{:04X}", u32::from(c)),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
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
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

fn text(text: &str) -> String {
    quoted(text, Storage::default())
}

fn cost(problem: &Problem, cost: Option<i64>) -> String {
    cost.map_or_else(
        || "\"M\"".to_owned(),
        |_| problem.show_written(cost).to_string(),
    )
}

fn point([x, y]: Point) -> String {
    format!("[{x}, {y}]")
}

fn costs_form(problem: &Problem) -> String {
    let size = problem.size();
    let per_line = |name: &str, side, item: &dyn Fn(Line) -> String| {
        format!("{name} = {}\n", list(size.lines_of(side).map(item)))
    };
    let mut out = String::new();
    for side in Side::BOTH {
        if size
            .lines_of(side)
            .any(|line| problem.name(line) != Draft::default_name(line))
        {
            out += &per_line(names_key(side), side, &|line| text(problem.name(line)));
        }
    }
    if !problem.is_assignment() {
        for side in Side::BOTH {
            out += &per_line(amounts_key(side), side, &|line| {
                problem.show_amount(problem.amount(line)).to_string()
            });
        }
    }
    out += &matrix("costs", problem, |cell| {
        cost(problem, problem.routes.cost(cell))
    });
    for side in Side::BOTH
        .into_iter()
        .filter(|&side| problem.lines[side].slack_costs.is_some())
    {
        out += &per_line(slack_key(side), side, &|line| {
            cost(problem, problem.slack_cost(line))
        });
    }
    if let Some(plan) = &problem.plan {
        out += &matrix("plan", problem, |cell| {
            problem.show_amount(plan.amount(cell)).to_string()
        });
    }
    if let Some(map) = &problem.map {
        out += "\n[map]\n";
        for side in Side::BOTH {
            out += &per_line(names_key(side), side, &|line| point(map[line]));
        }
    }
    out
}

fn matrix(name: &str, problem: &Problem, figure: impl Fn(Cell) -> String) -> String {
    let size = problem.size();
    let mut widths = vec![0; size.cols];
    for cell in size.cells() {
        widths[cell.col] = widths[cell.col].max(figure(cell).len());
    }
    let row = |row| {
        let figures = size
            .cells_of(row)
            .map(|cell| right_aligned(&figure(cell), widths[cell.col]));
        format!("  {},\n", list(figures))
    };
    format!(
        "{name} = [\n{}]\n",
        size.lines_of(Side::Row).map(row).collect::<String>()
    )
}

fn routes_form(problem: &Problem, network: &Network) -> String {
    let size = problem.size();
    let routed: HashSet<Line> = network
        .routes
        .iter()
        .flat_map(|cell| cell.lines())
        .collect();
    let has_slack_cost = |line| problem.slack_cost(line) != Some(0);
    let name = |line| key(problem.name(line), Storage::default());
    let table =
        |title: &str, side, wanted: &dyn Fn(Line) -> bool, item: &dyn Fn(Line) -> String| {
            let entries = size.lines_of(side).filter(|&line| wanted(line));
            let entries: Vec<_> = entries
                .map(|line| format!(" {} = {}", name(line), item(line)))
                .collect();
            format!("{title} = {{{} }}\n", entries.join(","))
        };
    let legs =
        |title: &str, cells: &mut dyn Iterator<Item = Cell>, figure: &dyn Fn(Cell) -> String| {
            let leg = |cell: Cell| {
                let [from, to] = cell.lines().map(|line| text(problem.name(line)));
                format!("  [{from}, {to}, {}],\n", figure(cell))
            };
            format!("{title} = [\n{}]\n", cells.map(leg).collect::<String>())
        };

    let mut out = String::new();
    for side in Side::BOTH {
        let wanted =
            |line| problem.amount(line) > 0 || has_slack_cost(line) || !routed.contains(&line);
        out += &table(amounts_key(side), side, &wanted, &|line| {
            problem.show_amount(problem.amount(line)).to_string()
        });
    }
    out += &legs("routes", &mut network.routes.iter().copied(), &|cell| {
        cost(problem, problem.routes.cost(cell))
    });
    for side in Side::BOTH
        .into_iter()
        .filter(|&side| problem.lines[side].slack_costs.is_some())
    {
        let wanted = |line| problem.amount(line) > 0 || has_slack_cost(line);
        out += &table(slack_key(side), side, &wanted, &|line| {
            cost(problem, problem.slack_cost(line))
        });
    }
    if let Some(plan) = &problem.plan {
        out += &legs("plan", &mut plan.cells(), &|cell| {
            problem.show_amount(plan.amount(cell)).to_string()
        });
    }
    if let Some(map) = &problem.map {
        out += "\n[map]\n";
        for line in size
            .lines()
            .filter(|&line| line.side == Side::Row || problem.twin(line).is_none())
        {
            out += &format!("{} = {}\n", name(line), point(map[line]));
        }
    }
    out
}
