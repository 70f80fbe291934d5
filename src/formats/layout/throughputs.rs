//! The column `Throughput` in a list of places, beside a list of routes.

use std::collections::HashSet;

use super::cells::At;
use super::route_amounts::key_at;
use super::route_columns::RouteList;
use super::scope::Scope;
use crate::formats::labels::is_throughput;
use crate::formats::sheet::Kind;
use crate::model::Sides;

pub(super) struct Throughput {
    pub name: At,
    pub most: At,
}

/// The throughputs of the places in `ends`, as far as they are filled in. `None` if there is no such column.
pub(super) fn find(
    routes: &RouteList,
    ends: &Sides<HashSet<String>>,
    scope: &Scope<'_>,
) -> Option<Vec<Throughput>> {
    let sheets = scope.sheets;
    let heading = heading(routes, scope)?;
    // The names stand under the first of the headings in that row.
    let mut names = heading;
    while names.cell.col > 0 && names.in_column(names.cell.col - 1).kind(sheets) != Kind::Empty {
        names.cell.col -= 1;
    }
    if names == heading {
        return None;
    }

    let mut throughputs = Vec::new();
    let mut name = names;
    loop {
        name.cell.row += 1;
        if name.kind(sheets) == Kind::Empty {
            return Some(throughputs);
        }
        let most = name.in_column(heading.cell.col);
        let key = key_at(name, sheets);
        let is_place = ends.rows.contains(&key) || ends.cols.contains(&key);
        if is_place && matches!(most.kind(sheets), Kind::Number | Kind::Text) {
            throughputs.push(Throughput { name, most });
        }
    }
}

fn heading(routes: &RouteList, scope: &Scope<'_>) -> Option<At> {
    for &index in &scope.visible {
        for (cell, text) in scope.sheets[index].words() {
            let is_among_routes = index == routes.sheet
                && (routes.header == Some(cell.row) || routes.has_row(cell.row));
            if is_throughput(text) && !is_among_routes {
                return Some(At::new(index, cell));
            }
        }
    }
    None
}
