//! Tries the layouts, from the one that says most about itself to the one that says least.
//!
//! A file that speaks of supply or demand never falls through to being read as costs alone. A layout that nearly
//! fits leaves a *near miss*: if the later ones fail too, that is the fault to report.

use std::collections::HashSet;

use super::cells::Parsed;
use super::heading::Heading;
use super::lists::AmountList;
use super::placement::Placement;
use super::plan::looks_like_plan;
use super::refusals::{no_table, several_sheets, with_example};
use super::region::Region;
use super::route_columns::RouteList;
use super::route_list::Amounts;
use super::scope::Scope;
use super::tableau::LabelledTableau;
use super::{apart, audit, blocks, lists, mn, mn_order, route_list, tableau, unlabelled};
use crate::base::lang::phrase;
use crate::formats::imported::Imported;
use crate::formats::labels::name_key;
use crate::formats::{Arrangement, Diagnostic};
use crate::model::Side;

pub(super) enum Discovery {
    Matrix(Box<Placement>),
    Routes(Box<Imported>),
}

impl From<Placement> for Discovery {
    fn from(placement: Placement) -> Self {
        Discovery::Matrix(Box::new(placement))
    }
}

/// What a problem could be put together from, where no labelled tableau holds all of it.
#[derive(Default)]
struct Pieces {
    /// The blocks of the chosen sheets.
    blocks: Vec<Region>,
    lists: Vec<AmountList>,
}

pub(super) fn run(scope: &Scope<'_>) -> Parsed<Discovery> {
    if let Some(placement) = mn_as_told(scope) {
        return placement.map(Discovery::from);
    }

    let (tableaus, plans): (Vec<_>, Vec<_>) = tableaus(scope)?
        .into_iter()
        .partition(|found| holds_costs(&found.placement, scope));
    // A tableau with a fault is only reported if nothing else is found.
    let near_miss = tableaus.first().and_then(|first| check(first, scope).err());
    if !tableaus.is_empty() && near_miss.is_none() {
        let placements = tableaus.into_iter().map(|found| found.placement);
        return choose(placements.collect(), scope).map(Discovery::from);
    }

    if let Some(placement) = mn_unasked(scope) {
        return placement.map(Discovery::from);
    }

    let headed = headed_routes(scope)?;
    let pieces = pieces(headed.as_ref(), scope)?;
    if let Some(routes) = headed.or_else(|| bare_routes(&pieces.blocks, scope))
        && !is_result(&routes, &pieces, scope)
    {
        return read_routes(routes, &pieces, near_miss, scope);
    }
    match near_miss {
        Some(fault) => Err(fault),
        None => matrix_from_pieces(&pieces, plans, scope).map(Discovery::from),
    }
}

/// "m n" text, if `--layout` names one of its orders.
fn mn_as_told(scope: &Scope<'_>) -> Option<Parsed<Placement>> {
    let order = scope
        .options
        .layout
        .filter(|&layout| mn_order::is_order(layout))?;
    let mut chosen = scope.chosen.iter();
    let found = chosen.find_map(|&sheet| mn::read(scope.sheets, sheet, Some(order)));
    Some(found.unwrap_or_else(|| Err(no_table())))
}

fn mn_unasked(scope: &Scope<'_>) -> Option<Parsed<Placement>> {
    match scope.chosen[..] {
        [only] if scope.options.layout.is_none() && scope.labels.is_empty() => {
            mn::read(scope.sheets, only, None)
        }
        _ => None,
    }
}

fn tableaus(scope: &Scope<'_>) -> Parsed<Vec<LabelledTableau>> {
    let mut found = Vec::new();
    if !matches!(
        scope.options.layout,
        Some(Arrangement::Assignment | Arrangement::Routes)
    ) {
        for &sheet in &scope.chosen {
            found.extend(tableau::find(scope.sheets, sheet, &scope.labels)?);
        }
    }
    Ok(found)
}

/// A tableau may instead hold shipments, or be headed as something else while another table is headed as costs.
fn holds_costs(placement: &Placement, scope: &Scope<'_>) -> bool {
    let Some(region) = &placement.region else {
        return true;
    };
    !looks_like_plan(placement, scope.sheets) && !has_costs_elsewhere(region, scope)
}

fn has_costs_elsewhere(region: &Region, scope: &Scope<'_>) -> bool {
    let heading = Heading::over(region, scope.sheets);
    if !heading.denies_costs() {
        return false;
    }
    for &sheet in &scope.chosen {
        for block in blocks::find(scope.sheets, sheet) {
            if !region.fits_either_way_in(&block) || block.overlaps(region) {
                continue;
            }
            let other = Heading::over(&block, scope.sheets);
            if other.claims_costs() || (heading.is_side_table() && !other.denies_costs()) {
                return true;
            }
        }
    }
    false
}

fn check(tableau: &LabelledTableau, scope: &Scope<'_>) -> Parsed<()> {
    tableau.placement.check_figures(scope.sheets)?;
    match &tableau.contradiction {
        Some(fault) if scope.options.layout.is_none() => Err(fault.clone()),
        _ => Ok(()),
    }
}

/// The first of `placements`, unless another sheet holds another problem.
fn choose(mut placements: Vec<Placement>, scope: &Scope<'_>) -> Parsed<Placement> {
    let sheets = scope.sheets;
    let mut first = placements.remove(0);
    let mut others = placements;
    others.retain(|other| other.check_figures(sheets).is_ok() && !other.repeats(&first, sheets));
    if others.iter().any(|other| other.sheet != first.sheet) {
        let mut indices = vec![first.sheet];
        indices.extend(others.iter().map(|other| other.sheet));
        return Err(several_sheets(indices, sheets));
    }
    if let Some(other) = others.first() {
        let notice = other
            .first_cost()
            .fault(sheets, phrase!(table_another_table));
        first.notices.push(notice);
    }
    Ok(first)
}

fn pieces(routes: Option<&RouteList>, scope: &Scope<'_>) -> Parsed<Pieces> {
    // Looking for lists in a million lines that hold their own amounts would double the work.
    if routes.is_some_and(|routes| routes.has_amounts() && !may_list_supplies(routes, scope)) {
        return Ok(Pieces::default());
    }
    let mut blocks = Vec::new();
    for &sheet in &scope.visible {
        blocks.extend(blocks::find(scope.sheets, sheet));
    }
    let places = places_with_costs(routes, &blocks, scope)?;
    let lists = lists::find(
        scope.sheets,
        &scope.visible,
        &scope.labels,
        &blocks,
        &places,
    );
    blocks.retain(|block| scope.chosen.contains(&block.sheet));
    Ok(Pieces { blocks, lists })
}

/// Whether supplies may stand apart from `routes`, which would make their "Capacity" that of each route.
fn may_list_supplies(routes: &RouteList, scope: &Scope<'_>) -> bool {
    let Some(col) = routes.doubtful_capacity(scope.sheets) else {
        return false;
    };
    let mut of_supplies = scope.labels.iter().filter(|label| label.side == Side::Row);
    of_supplies.any(|label| label.at != routes.at(routes.header.unwrap_or(0), col))
}

/// The [`name_key`] of the ends of `routes`, and of the lines of each matrix.
fn places_with_costs(
    routes: Option<&RouteList>,
    blocks: &[Region],
    scope: &Scope<'_>,
) -> Parsed<HashSet<String>> {
    let mut places = HashSet::new();
    if let Some(routes) = routes {
        let ends = routes.places(scope.sheets)?;
        places.extend(ends.rows.into_iter().chain(ends.cols));
    }
    let costs = blocks
        .iter()
        .filter_map(|block| apart::without_edges(block, scope.sheets));
    for matrix in costs.filter(Region::is_matrix) {
        for side in Side::BOTH {
            for at in matrix.name_cells(side) {
                places.insert(name_key(&at.name(scope.sheets)));
            }
        }
    }
    Ok(places)
}

fn may_be_routes(scope: &Scope<'_>) -> bool {
    matches!(scope.options.layout, None | Some(Arrangement::Routes))
}

fn headed_routes(scope: &Scope<'_>) -> Parsed<Option<RouteList>> {
    if !may_be_routes(scope) {
        return Ok(None);
    }
    let mut found = Vec::new();
    for &sheet in &scope.chosen {
        found.extend(RouteList::headed(scope.sheets, sheet));
    }
    if found.iter().any(|list| !list.is_plan) {
        found.retain(|list| !list.is_plan);
    }
    if found.len() > 1 {
        let indices = found.iter().map(|list| list.sheet).collect();
        return Err(several_sheets(indices, scope.sheets));
    }
    if let Some(list) = found.first() {
        // Refuses a list that is too large before more work is spent on it.
        list.places(scope.sheets)?;
    }
    Ok(found.pop())
}

fn bare_routes(blocks: &[Region], scope: &Scope<'_>) -> Option<RouteList> {
    if !may_be_routes(scope) {
        return None;
    }
    let largest = blocks
        .iter()
        .rev()
        .filter(|block| apart::without_edges(block, scope.sheets).is_some())
        .max_by_key(|block| block.size().area())?;
    RouteList::bare(scope.sheets, largest, scope.options.layout)
}

/// Whether `routes` list the shipments of a problem that stands elsewhere as a matrix.
fn is_result(routes: &RouteList, pieces: &Pieces, scope: &Scope<'_>) -> bool {
    if !routes.is_plan || scope.options.layout.is_some() {
        return false;
    }
    let matches = apart::find(scope.sheets, &pieces.blocks, &pieces.lists);
    let mut placements = matches.placements.iter();
    placements.any(|placement| !looks_like_plan(placement, scope.sheets))
}

fn read_routes(
    routes: RouteList,
    pieces: &Pieces,
    near_miss: Option<Diagnostic>,
    scope: &Scope<'_>,
) -> Parsed<Discovery> {
    // Figures beside the routes are their amounts, under whatever name.
    let mut blocks = pieces.blocks.iter();
    let has_other_figures = scope.options.layout.is_none()
        && blocks.any(|block| block.size().area() > 1 && !routes.covers(block));
    let amounts = if has_other_figures || scope.speaks_of_amounts(&scope.visible) {
        Amounts::Expected
    } else {
        Amounts::Optional
    };
    let (mut imported, ledger) = route_list::read(routes, &pieces.lists, amounts, scope)
        .map_err(|fault| near_miss.unwrap_or(fault))?;
    audit::run(scope.sheets, ledger, scope.options, &mut imported.notices)?;
    Ok(Discovery::Routes(Box::new(imported)))
}

/// Costs with their amounts apart, or else a table that looked like a plan, or else an unlabelled block.
fn matrix_from_pieces(
    pieces: &Pieces,
    plans: Vec<LabelledTableau>,
    scope: &Scope<'_>,
) -> Parsed<Placement> {
    let matches = match scope.options.layout {
        None => apart::find(scope.sheets, &pieces.blocks, &pieces.lists),
        Some(_) => apart::Matches::default(),
    };
    let mut placements = matches.placements;
    // The numbers that name a plan's places are no costs.
    for plan in &plans {
        placements.retain(|placement| !plan.placement.has_name_at(placement.first_cost()));
    }
    let (more_plans, costs): (Vec<_>, Vec<_>) = placements
        .into_iter()
        .partition(|placement| looks_like_plan(placement, scope.sheets));
    if !costs.is_empty() {
        return choose(costs, scope);
    }
    if let Some(plan) = plans.first() {
        check(plan, scope)?;
    }
    let mut plans = plans
        .into_iter()
        .map(|plan| plan.placement)
        .chain(more_plans);
    let last_resort = match plans.next() {
        Some(plan) => doubtful_plan(plan, &pieces.blocks, scope),
        None => unlabelled::find(&pieces.blocks, scope),
    };
    last_resort.map_err(|fault| matches.near_miss.unwrap_or(fault))
}

/// Costs may add up to the amounts by chance. That is believed only where the file has no other figures.
fn doubtful_plan(mut plan: Placement, blocks: &[Region], scope: &Scope<'_>) -> Parsed<Placement> {
    let doubt = plan
        .first_cost()
        .fault(scope.sheets, phrase!(table_looks_like_plan));
    let area = plan.size.area();
    let has_rival = blocks
        .iter()
        .any(|block| block.size().area() >= area && !plan.overlaps(block));
    if scope.options.layout.is_none() && area > 1 && has_rival {
        return Err(with_example(doubt));
    }
    plan.notices.push(doubt);
    Ok(plan)
}
