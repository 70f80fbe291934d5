//! Reads the cells of a placement, and makes the problem.

use super::cells::{At, Parsed};
use super::costs::{cost_figures, narrow_costs};
use super::figures::figure;
use super::heading::Heading;
use super::ledger::Ledger;
use super::placement::{Orientation, Placement};
use super::{audit, unused};
use crate::formats::imported::Imported;
use crate::formats::sheet::{Entry, Sheet};
use crate::formats::{DecimalMark, Diagnostic, ReadOptions};
use crate::model::{Draft, DraftCosts, Figure, Line, Remark, Side, Sides, Spot};

/// This uses up the sheet of the costs, whose memory becomes the problem's matrix.
pub(super) fn problem(
    mut placement: Placement,
    sheets: &mut [Sheet],
    options: &ReadOptions,
) -> Parsed<Imported> {
    let (mark, mut notices) = placement.check_figures(sheets)?.finish(options.decimal)?;
    notices.append(&mut placement.notices);
    notices.extend(unused::notices(&placement, sheets));
    let heading = match &placement.region {
        Some(region) => Heading::over(region, sheets),
        None => Heading::default(),
    };
    let objective = heading.objective(options, sheets)?;
    let mut ledger = ledger(&placement, sheets);
    ledger.objective = objective;
    ledger.costs_are = heading.caption();
    audit::run(sheets, ledger, options, &mut notices)?;

    let mut draft = draft(&placement, sheets, mark);
    draft.title = heading.title;
    draft.objective = objective;
    let (problem, remarks) = draft
        .build()
        .map_err(|remark| locate(remark, &placement, sheets))?;
    for remark in remarks {
        notices.push(locate(remark, &placement, sheets));
    }
    Ok(Imported {
        problem,
        how: placement.how,
        notices,
    })
}

fn ledger(placement: &Placement, sheets: &[Sheet]) -> Ledger {
    let mut ledger = Ledger::default();
    ledger.cost_count = placement.size.area();
    ledger.amounts = placement.amounts.clone().unwrap_or_default();
    for run in &placement.runs {
        ledger.add_run(placement.sheet, run.clone());
    }
    let others = placement.also_read.iter().copied();
    for at in placement.amount_cells().chain(others) {
        ledger.add(at);
    }
    for side in Side::BOTH {
        for &at in placement.slack_costs[side].iter().flatten() {
            ledger.add(at);
        }
        for at in placement
            .region
            .iter()
            .flat_map(|costs| costs.name_cells(side))
        {
            ledger.add(at);
            ledger.add_place(&at.text(sheets));
        }
    }
    ledger
}

fn draft(placement: &Placement, sheets: &mut [Sheet], mark: DecimalMark) -> Draft {
    let orientation = placement.orientation;
    let amounts = placement.amounts.as_ref();
    let amounts = amounts.map(|cells| Sides::from_fn(|side| figures(&cells[side], sheets, mark)));
    let slack_costs = Sides::from_fn(|side| {
        let cells = placement.slack_costs[side].as_ref()?;
        Some(figures(cells, sheets, mark))
    });
    let names = Sides::from_fn(|side| names(placement, side, sheets));
    // The costs come last, since reading them may empty the sheet.
    let costs = costs(placement, &mut sheets[placement.sheet], mark);

    let mut draft = Draft::new(orientation.turn(placement.size), costs);
    draft.names = orientation.turn(names);
    draft.amounts = amounts.map(|amounts| orientation.turn(amounts));
    draft.slack_costs = orientation.turn(slack_costs);
    draft
}

/// The figures in `cells`, where an empty one is 0.
fn figures(cells: &[At], sheets: &[Sheet], mark: DecimalMark) -> Vec<Figure> {
    let entries = cells.iter().map(|at| at.entry(sheets));
    entries
        .map(|entry| match entry {
            Entry::Empty => Figure::ZERO,
            _ => figure(entry, mark),
        })
        .collect()
}

fn names(placement: &Placement, side: Side, sheets: &[Sheet]) -> Option<Vec<String>> {
    let region = placement.region.as_ref()?;
    let mut names = Vec::new();
    for (index, at) in region.along(side, region.names[side]?).iter().enumerate() {
        let name = at.name(sheets);
        if name.is_empty() {
            let line = Line::new(placement.orientation.side(side), index);
            names.push(Draft::default_name(line));
        } else {
            names.push(name.into_owned());
        }
    }
    Some(names)
}

fn costs(placement: &Placement, sheet: &mut Sheet, mark: DecimalMark) -> DraftCosts {
    // Slack costs share the matrix's scale, which only the draft can work out.
    if placement.orientation == Orientation::Usual
        && placement.slack_costs == Sides::default()
        && let Some(costs) = narrow_costs(sheet, &placement.runs, mark)
    {
        return costs;
    }
    let figures = cost_figures(sheet, &placement.runs, mark);
    match placement.orientation {
        Orientation::Usual => DraftCosts::Figures(figures),
        Orientation::Transposed => {
            let cells = Orientation::Transposed.turn(placement.size).cells();
            let turned = cells.map(|cell| figures[cell.col * placement.size.cols + cell.row]);
            DraftCosts::Figures(turned.collect())
        }
    }
}

/// A remark on the problem, at the cell that it is about.
fn locate(remark: Remark, placement: &Placement, sheets: &[Sheet]) -> Diagnostic {
    match cell_of(remark.spot, placement) {
        Some(at) => at.fault(sheets, remark.text),
        None => Diagnostic::new(remark.text),
    }
}

fn cell_of(spot: Spot, placement: &Placement) -> Option<At> {
    let orientation = placement.orientation;
    match spot {
        Spot::Cost(cell) => {
            let row = cell.line(orientation.side(Side::Row)).index;
            let col = cell.line(orientation.side(Side::Col)).index;
            placement.cost_cells().nth(row * placement.size.cols + col)
        }
        Spot::Amount(line) => {
            Some(placement.amounts.as_ref()?[orientation.side(line.side)][line.index])
        }
        Spot::SlackCost(line) => {
            Some(placement.slack_costs[orientation.side(line.side)].as_ref()?[line.index])
        }
        _ => None,
    }
}
