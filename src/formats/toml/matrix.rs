//! Reads the form with `costs`.

use std::ops::Range;

use super::syntax::{Node, Reader, Reading, amounts_key, names_key, slack_key};
use crate::base::lang::phrase;
use crate::formats::Diagnostic;
use crate::model::{
    Cell, Draft, DraftCosts, Figure, PackedFigures, Point, Problem, Remark, Side, Sides, Spot,
    WrittenLimits,
};

pub(super) const KEYS: [&str; 16] = [
    "title",
    "objective",
    "sources",
    "destinations",
    "supply",
    "demand",
    "costs",
    "capacity",
    "minimum",
    "ship",
    "surplus_cost",
    "shortage_cost",
    "plan",
    "map",
    "method",
    "routes",
];

const MATRIX_EXAMPLE: &str = "[[10, 2], [12, 7]]";

pub(super) fn read(reader: &Reader<'_>) -> Reading<(Problem, Vec<Diagnostic>)> {
    reader.only_keys(&reader.root, &KEYS)?;
    if let Some(node) = reader.get("map") {
        // Keys written below `[map]` belong to it, which is easily overlooked.
        let map = reader.table(node, "map", "[map]")?;
        reader.only_keys(map, &Side::BOTH.map(names_key))?;
    }
    let costs = reader.get("costs").ok_or_else(|| phrase!(toml_no_costs))?;
    let form = MatrixForm {
        reader,
        size: size_of(reader, costs)?,
    };

    let mut draft = Draft::new(form.size, DraftCosts::Packed(form.matrix(costs, "costs")?));
    draft.title = reader.title()?;
    draft.objective = reader.objective()?;
    draft.amounts = form.amounts()?;
    draft.limits = form.limits()?;
    for side in Side::BOTH {
        draft.names[side] = form.names(side)?;
        draft.slack_costs[side] = form.figures(slack_key(side), side, r#"[5, "M"]"#)?;
    }
    let mut planned = Vec::new();
    if let Some(plan) = reader.get("plan") {
        let figures = form.matrix(plan, "plan")?;
        let entries = form.size.cells().zip(figures.iter());
        let entries: Vec<_> = entries
            .filter(|&(_, amount)| amount != Figure::ZERO)
            .collect();
        planned.extend(entries.iter().map(|&(cell, _)| cell));
        draft.plan = Some(entries);
    }
    if let Some(map) = reader.get("map") {
        draft.map = Some(Sides {
            rows: form.points(map, Side::Row)?,
            cols: form.points(map, Side::Col)?,
        });
    }

    let locate = |remark: Remark| match form.span_of(remark.spot, &planned) {
        Some(span) => reader.at(span, remark.text),
        None => Diagnostic::new(remark.text),
    };
    let (problem, notices) = draft.build().map_err(locate)?;
    Ok((problem, notices.into_iter().map(locate).collect()))
}

/// The rows of `costs`, and the width that the demands confirm, or else that of the first row.
fn size_of<'t>(reader: &Reader<'t>, costs: &Node<'t>) -> Reading<Sides<usize>> {
    let rows = reader.list(costs, "costs", MATRIX_EXAMPLE)?;
    let demands = reader
        .get("demand")
        .and_then(|node| node.get_ref().as_array());
    let cols = match (demands.map(|items| items.len()), rows.first()) {
        (Some(demands), _) if rows.iter().any(|row| length(reader, row) == Some(demands)) => {
            demands
        }
        (_, Some(first)) => length(reader, first).unwrap_or(1),
        (_, None) => 0,
    };
    crate::model::check_size(rows.len() as u64, cols as u64)
        .map_err(|text| reader.at(costs.span(), text))?;
    Ok(Sides {
        rows: rows.len(),
        cols,
    })
}

/// `None` unless `row` is a list of figures.
fn length(reader: &Reader<'_>, row: &Node<'_>) -> Option<usize> {
    row.get_ref().as_array()?;
    Some(reader.row(row).ok()?.len())
}

struct MatrixForm<'a, 't> {
    reader: &'a Reader<'t>,
    size: Sides<usize>,
}

impl<'a, 't> MatrixForm<'a, 't> {
    /// A list with one entry for each source, or each destination.
    fn per_line(
        &self,
        node: &'a Node<'t>,
        key: &str,
        side: Side,
        example: &str,
    ) -> Reading<&'a [Node<'t>]> {
        let items = self.reader.list(node, key, example)?;
        let found = items.len();
        let wanted = self.size[side];
        if found == wanted {
            return Ok(items);
        }
        let message = match side {
            Side::Row => phrase!(toml_list_against_rows, key, found, wanted),
            Side::Col => phrase!(toml_list_against_columns, key, found, wanted),
        };
        Err(self.reader.at(node.span(), message))
    }

    /// The figures, row by row.
    fn matrix(&self, node: &'a Node<'t>, key: &str) -> Reading<PackedFigures> {
        let mut figures = PackedFigures::default();
        let rows = self.per_line(node, key, Side::Row, MATRIX_EXAMPLE)?;
        for (index, row) in rows.iter().enumerate() {
            self.reader.list(row, key, MATRIX_EXAMPLE)?;
            let found = self.reader.pack_row(row, &mut figures)?;
            if found != self.size.cols {
                let message = phrase!(
                    toml_row_against_columns,
                    number = index + 1,
                    key,
                    found,
                    wanted = self.size.cols
                );
                return Err(self.reader.at(row.span(), message));
            }
        }
        Ok(figures)
    }

    /// Those of the cells that have any.
    fn limits(&self) -> Reading<Vec<(Cell, WrittenLimits)>> {
        let written = |key| {
            self.reader
                .get(key)
                .map(|node| self.matrix(node, key))
                .transpose()
        };
        let capacities = written("capacity")?;
        let minimums = written("minimum")?;
        if capacities.is_none() && minimums.is_none() {
            return Ok(Vec::new());
        }
        let mut capacities = capacities.iter().flat_map(|figures| figures.iter());
        let mut minimums = minimums.iter().flat_map(|figures| figures.iter());
        let mut limits = Vec::new();
        for cell in self.size.cells() {
            let written = WrittenLimits::new(minimums.next(), capacities.next());
            if written != WrittenLimits::default() {
                limits.push((cell, written));
            }
        }
        Ok(limits)
    }

    fn names(&self, side: Side) -> Reading<Option<Vec<String>>> {
        let key = names_key(side);
        let Some(node) = self.reader.get(key) else {
            return Ok(None);
        };
        let items = self.per_line(node, key, side, r#"["A", "B"]"#)?;
        let names = items.iter().map(|item| self.reader.name(item));
        Ok(Some(names.collect::<Reading<_>>()?))
    }

    fn figures(&self, key: &str, side: Side, example: &str) -> Reading<Option<Vec<Figure>>> {
        let Some(node) = self.reader.get(key) else {
            return Ok(None);
        };
        let items = self.per_line(node, key, side, example)?;
        let figures = items.iter().map(|item| self.reader.figure(item));
        Ok(Some(figures.collect::<Reading<_>>()?))
    }

    fn amounts(&self) -> Reading<Option<Sides<Vec<Figure>>>> {
        const EXAMPLE: &str = "[15, 25, 10]";
        let supply = self.figures("supply", Side::Row, EXAMPLE)?;
        let demand = self.figures("demand", Side::Col, EXAMPLE)?;
        let present = match (supply, demand) {
            (Some(rows), Some(cols)) => return Ok(Some(Sides { rows, cols })),
            (None, None) => return Ok(None),
            (Some(_), None) => Side::Row,
            (None, Some(_)) => Side::Col,
        };
        let has = amounts_key(present);
        let message = phrase!(
            toml_one_side_only,
            has,
            lacks = amounts_key(present.other())
        );
        Err(self.reader.remark_at(self.reader.get(has), message))
    }

    fn points(&self, map: &'a Node<'t>, side: Side) -> Reading<Vec<Point>> {
        let key = names_key(side);
        let Some(node) = map.get_ref().get(key) else {
            return Err(self
                .reader
                .at(map.span(), phrase!(toml_map_lacks_side, key)));
        };
        let items = self.per_line(node, &format!("map.{key}"), side, "[[0, 0], [4, 3]]")?;
        items.iter().map(|item| self.reader.point(item)).collect()
    }

    /// `planned` has the cells of the draft's plan.
    fn span_of(&self, spot: Spot, planned: &[Cell]) -> Option<Range<usize>> {
        let reader = self.reader;
        Some(match spot {
            Spot::Cost(cell) => reader.cell("costs", cell)?.span,
            Spot::Capacity(cell) => reader.cell("capacity", cell)?.span,
            Spot::Minimum(cell) => reader.cell("minimum", cell)?.span,
            Spot::Plan(position) => reader.cell("plan", planned[position])?.span,
            Spot::Amount(line) => reader.entry(amounts_key(line.side), line.index)?.span(),
            Spot::SlackCost(line) => reader.entry(slack_key(line.side), line.index)?.span(),
            _ => return None,
        })
    }
}
