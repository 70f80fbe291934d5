//! A lone block of figures: a tableau that its corner gives away, or an assignment problem.

use std::collections::HashSet;

use super::apart::without_edges;
use super::cells::{Parsed, has_repeats};
use super::corner::{Corner, End, Likelihood};
use super::heading::Heading;
use super::placement::Placement;
use super::refusals::{no_table, several_sheets, with_example};
use super::region::Region;
use super::scope::Scope;
use super::sums::{about_equal, is_nought, under_either_mark};
use super::wide_corner;
use crate::base::lang::phrase;
use crate::formats::labels::{is_statistic, is_total, is_usual_label};
use crate::formats::sheet::{Kind, Sheet};
use crate::formats::{Arrangement, Diagnostic};
use crate::model::{Cell, Line, Side};

/// Reads the largest of `blocks`, unless the file shows that it means more.
pub(super) fn find(blocks: &[Region], scope: &Scope<'_>) -> Parsed<Placement> {
    let sheets = scope.sheets;
    let layout = scope.options.layout;
    let main = main_block(blocks, scope)?;
    if layout == Some(Arrangement::Assignment) {
        let costs = without_edges(main, sheets).unwrap_or_else(|| main.clone());
        return Placement::assignment(costs, sheets);
    }
    let wide = match layout {
        None | Some(Arrangement::SupplyLeft) => wide_corner::find(sheets, main.sheet),
        Some(_) => None,
    };
    let (placement, covered) = match wide {
        Some(found) => (found.placement(sheets)?, found.whole),
        None => (read(main.clone(), sheets, layout)?, main.clone()),
    };
    if layout.is_none() {
        if placement.amounts.is_none() {
            check_no_amounts_meant(main, scope)?;
            check_plain_costs(main, &sheets[main.sheet])?;
        }
        check_no_label_is_a_name(&placement, scope)?;
        check_no_stray_figures(blocks, main, &covered, sheets)?;
    }
    Ok(placement)
}

fn main_block<'a>(blocks: &'a [Region], scope: &Scope<'_>) -> Parsed<&'a Region> {
    let main = blocks.iter().rev().max_by_key(|block| {
        let may_be_costs = !Heading::over(block, scope.sheets).denies_costs();
        (block.size().area(), may_be_costs)
    });
    let main = main.ok_or_else(no_table)?;
    let matrices = blocks.iter().filter(|block| block.is_matrix());
    let indices: Vec<usize> = matrices.map(|block| block.sheet).collect();
    if indices.iter().any(|&sheet| sheet != main.sheet) && !scope.speaks_of_amounts(&scope.chosen) {
        return Err(several_sheets(indices, scope.sheets));
    }
    Ok(main)
}

fn read(mut block: Region, sheets: &[Sheet], layout: Option<Arrangement>) -> Parsed<Placement> {
    for side in Side::BOTH {
        if ends_in_summary(&block, side, sheets) {
            block.lines[side].pop();
        }
    }
    let whole = Placement::assignment(block.clone(), sheets)?;
    if !block.is_matrix() {
        let is_assignment = layout.is_none() && block.size().area() > 1;
        return is_assignment.then_some(whole).ok_or_else(no_table);
    }
    let last = Corner::new(&block, End::Last, sheets)?;
    let first = Corner::new(&block, End::First, sheets)?;
    match layout {
        Some(Arrangement::Tableau) => return Ok(last.placement),
        Some(Arrangement::SupplyLeft) => return Ok(first.placement),
        Some(_) => return Err(no_table()),
        None if is_distance_table(&block, &sheets[block.sheet]) => return Ok(whole),
        None => {}
    }
    use Likelihood::{No, Perhaps, Yes};
    match (last.likelihood(sheets), first.likelihood(sheets)) {
        (No, No) => Ok(whole),
        (Yes, No | Perhaps) => Ok(last.placement),
        (No | Perhaps, Yes) => Ok(first.placement),
        (No, Perhaps) => Err(first.at.fault(sheets, phrase!(table_first_lines_unclear))),
        _ => Err(last.at.fault(sheets, phrase!(table_last_lines_unclear))),
    }
}

/// Whether the last line on `side` is an average or the like, or is called a total and is the sum of the others.
fn ends_in_summary(block: &Region, side: Side, sheets: &[Sheet]) -> bool {
    let Some(name) = block.name_cell(Line::new(side, block.last(side))) else {
        return false;
    };
    let name = name.text(sheets);
    let mut across = block.lines[side.other()].iter();
    let adds_up = is_total(&name)
        && across.all(|&index| {
            let cells = block.along(side, index);
            let (others, last) = cells.split_at(cells.len() - 1);
            under_either_mark(sheets, |adder| {
                about_equal(adder.sum(others), adder.sum(last))
            })
        });
    block.size()[side] > 2 && (adds_up || is_statistic(&name))
}

/// Whether the block is square with nothing to pay, or no route, from each place to itself.
fn is_distance_table(block: &Region, sheet: &Sheet) -> bool {
    let size = block.size();
    let mut diagonal = block.lines.rows.iter().zip(&block.lines.cols);
    size.rows == size.cols
        && size.rows > 2
        && diagonal.all(|(&row, &col)| {
            let cell = Cell::new(row, col);
            sheet.kind(cell) != Kind::Text && is_nought(sheet.entry(cell))
        })
}

fn check_no_amounts_meant(costs: &Region, scope: &Scope<'_>) -> Parsed<()> {
    if !scope.speaks_of_amounts(&scope.chosen) {
        return Ok(());
    }
    let message = phrase!(table_amounts_not_found, range = costs.range(scope.sheets));
    Err(with_example(match scope.labels.first() {
        Some(label) => label.at.fault(scope.sheets, message),
        None => Diagnostic::new(message),
    }))
}

/// Refuses costs alone whose first row may be names, or whose rows may be routes.
fn check_plain_costs(costs: &Region, sheet: &Sheet) -> Parsed<()> {
    if let Some(name) = costs.name_cell(Line::row(costs.lines.rows[0]))
        && costs.names.cols.is_none()
        && sheet.is_empty(name.cell)
    {
        return Err(sheet.fault(name.cell, phrase!(table_row_unnamed)));
    }
    if may_be_routes(costs, sheet) {
        return Err(sheet.fault(costs.first_cell(), phrase!(table_routes_or_costs)));
    }
    Ok(())
}

/// In a list of routes, the names at both ends come again, but never as a pair.
fn may_be_routes(costs: &Region, sheet: &Sheet) -> bool {
    let size = costs.size();
    let first_row = costs.lines.rows[0];
    let ends = match (costs.names.rows, costs.lines.cols.as_slice()) {
        (Some(to @ 1..), _) if sheet.kind(Cell::new(first_row, to - 1)) == Kind::Text => {
            [to - 1, to]
        }
        (None, &[from, to, _] | &[from, to, _, _, _]) if size.rows > size.cols => [from, to],
        _ => return false,
    };
    let rows = costs.lines.rows.iter();
    let pairs = rows.map(|&row| ends.map(|col| sheet.entry(Cell::new(row, col))));
    let starts: HashSet<_> = pairs.clone().map(|[from, _]| from).collect();
    starts.len() * 2 <= size.rows
        && has_repeats(pairs.clone().map(|[_, to]| to))
        && !has_repeats(pairs)
}

fn check_no_label_is_a_name(placement: &Placement, scope: &Scope<'_>) -> Parsed<()> {
    for label in &scope.labels {
        if is_usual_label(&label.at.text(scope.sheets)) && placement.has_name_at(label.at) {
            let fault = label
                .at
                .fault(scope.sheets, phrase!(table_label_among_costs));
            return Err(with_example(fault));
        }
    }
    Ok(())
}

fn check_no_stray_figures(
    blocks: &[Region],
    main: &Region,
    covered: &Region,
    sheets: &[Sheet],
) -> Parsed<()> {
    for block in blocks {
        // A lone number is a date or a version.
        if block.size().area() == 1 || block.overlaps(covered) {
            continue;
        }
        let is_result = block.size() == main.size() && Heading::over(block, sheets).denies_costs();
        if !is_result {
            let message = phrase!(table_stray_figures, range = main.range(sheets));
            let fault = sheets[block.sheet].fault(block.first_cell(), message);
            return Err(with_example(fault));
        }
    }
    Ok(())
}
