//! Reads the form with `costs`.

use super::syntax::{Node, Reader, Reading, amounts_key, names_key, slack_key};
use crate::base::lang::{Lang, Phrase, counted, phrase, say};
use crate::formats::Diagnostic;
use crate::model::{Cell, Draft, DraftCosts, Figure, Point, Problem, Remark, Side, Sides, Spot};

const KEYS: [&str; 12] = [
    "title",
    "objective",
    "sources",
    "destinations",
    "supply",
    "demand",
    "costs",
    "surplus_cost",
    "shortage_cost",
    "plan",
    "map",
    "routes",
];

pub(super) fn read(reader: &Reader<'_>) -> Reading<(Problem, Vec<Diagnostic>)> {
    reader.only_keys(&reader.root, &KEYS)?;
    let map = reader
        .get("map")
        .map(|node| reader.table(node, "map", "[map]"))
        .transpose()?;
    // Keys written below `[map]` belong to it, which is easily overlooked.
    map.map(|map| reader.only_keys(map, &["sources", "destinations"]))
        .transpose()?;
    let costs = reader.get("costs").ok_or_else(|| {
        phrase!(
            "there is no `costs`; write a row for each source, like costs = [[10, 2], [12, 7]]",
            "falta `costs`; escribe una fila por origen, como costs = [[10, 2], [12, 7]]"
        )
    })?;
    let form = Form {
        reader,
        size: size_of(reader, costs)?,
    };

    let mut draft = Draft::new(form.size, DraftCosts::Figures(form.matrix(costs, "costs")?));
    draft.title = reader.title()?;
    draft.objective = reader.objective()?;
    draft.amounts = form.amounts()?;
    for side in Side::BOTH {
        draft.names[side] = form.optional(names_key(side), side, "[\"A\", \"B\"]", |node| {
            reader.name(node)
        })?;
        draft.slack_costs[side] = form.optional(slack_key(side), side, "[5, \"M\"]", |node| {
            reader.figure(node)
        })?;
    }
    if let Some(plan) = reader.get("plan") {
        draft.plan = Some(form.size.cells().zip(form.matrix(plan, "plan")?).collect());
    }
    draft.map = reader.get("map").map(|node| form.map(node)).transpose()?;

    let place = |remark: Remark| reader.remark_at(form.node_of(remark.spot), remark.text);
    let (problem, notices) = draft.build().map_err(place)?;
    Ok((problem, notices.into_iter().map(place).collect()))
}

/// The rows of `costs`, and the width that the demands confirm, or else that of the first row.
fn size_of<'t>(reader: &Reader<'t>, costs: &Node<'t>) -> Reading<Sides<usize>> {
    let rows = reader.list(costs, "costs", "[[10, 2], [12, 7]]")?;
    let length = |node: &Node<'_>| node.get_ref().as_array().map(|items| items.len());
    let demands = reader.get("demand").and_then(length);
    let confirmed = demands.filter(|_| rows.iter().any(|row| length(row) == demands));
    let cols = confirmed
        .or_else(|| rows.first().map(|row| length(row).unwrap_or(1)))
        .unwrap_or(0);
    crate::model::check_size(rows.len() as u64, cols as u64)
        .map_err(|text| reader.at(costs.span(), text))?;
    Ok(Sides {
        rows: rows.len(),
        cols,
    })
}

struct Form<'a, 't> {
    reader: &'a Reader<'t>,
    size: Sides<usize>,
}

impl<'a, 't> Form<'a, 't> {
    /// A list with one entry for each source, or each destination.
    fn per_line<T>(
        &self,
        node: &Node<'t>,
        subject: impl Fn(Lang) -> String,
        side: Side,
        items: &[Node<'t>],
        read: impl FnMut(&Node<'t>) -> Reading<T>,
    ) -> Reading<Vec<T>> {
        if items.len() == self.size[side] {
            return items.iter().map(read).collect();
        }
        let message = Phrase::new(|lang| {
            let found = counted(
                lang,
                items.len(),
                ["entry", "entries"],
                ["valor", "valores"],
            );
            let wanted = match side {
                Side::Row => counted(lang, self.size.rows, ["row", "rows"], ["fila", "filas"]),
                Side::Col => counted(
                    lang,
                    self.size.cols,
                    ["column", "columns"],
                    ["columna", "columnas"],
                ),
            };
            let each = side.pick(
                lang.pick("source", "origen"),
                lang.pick("destination", "destino"),
            );
            say!(
                lang,
                "{} has {found}, but the table has {wanted}; write one for each {each}",
                "{} tiene {found}, pero la tabla tiene {wanted}; escribe uno por {each}",
                subject(lang)
            )
        });
        Err(self.reader.at(node.span(), message))
    }

    fn list<T>(
        &self,
        node: &Node<'t>,
        key: &str,
        side: Side,
        example: &str,
        read: impl FnMut(&Node<'t>) -> Reading<T>,
    ) -> Reading<Vec<T>> {
        self.per_line(
            node,
            |_| format!("`{key}`"),
            side,
            self.reader.list(node, key, example)?,
            read,
        )
    }

    fn optional<T>(
        &self,
        key: &str,
        side: Side,
        example: &str,
        read: impl FnMut(&Node<'t>) -> Reading<T>,
    ) -> Reading<Option<Vec<T>>> {
        self.reader
            .get(key)
            .map(|node| self.list(node, key, side, example, read))
            .transpose()
    }

    fn matrix(&self, node: &Node<'t>, key: &str) -> Reading<Vec<Figure>> {
        const EXAMPLE: &str = "[[10, 2], [12, 7]]";
        let (mut figures, mut number) = (Vec::new(), 0);
        self.list(node, key, Side::Row, EXAMPLE, |row| {
            number += 1;
            let subject = |lang| {
                say!(
                    lang,
                    "row {number} of `{key}`",
                    "la fila {number} de `{key}`"
                )
            };
            let items = self.reader.list(row, key, EXAMPLE)?;
            figures.extend(self.per_line(row, subject, Side::Col, items, |item| {
                self.reader.figure(item)
            })?);
            Ok(())
        })?;
        Ok(figures)
    }

    fn amounts(&self) -> Reading<Option<Sides<Vec<Figure>>>> {
        let read = |side| {
            self.optional(amounts_key(side), side, "[15, 25, 10]", |node| {
                self.reader.figure(node)
            })
        };
        let present = match (read(Side::Row)?, read(Side::Col)?) {
            (Some(rows), Some(cols)) => return Ok(Some(Sides { rows, cols })),
            (None, None) => return Ok(None),
            (Some(_), None) => Side::Row,
            (None, Some(_)) => Side::Col,
        };
        let (has, lacks) = (amounts_key(present), amounts_key(present.other()));
        let message = phrase!(
            "there is a `{has}` but no `{lacks}`; write both, or neither for an assignment problem",
            "hay `{has}` pero falta `{lacks}`; escribe ambas, o ninguna para un problema de asignación"
        );
        Err(self.reader.remark_at(self.reader.get(has), message))
    }

    fn map(&self, node: &Node<'t>) -> Reading<Sides<Vec<Point>>> {
        let points = |side| {
            let key = names_key(side);
            let list = node.get_ref().get(key).ok_or_else(|| {
                let message = phrase!(
                    "`[map]` has no `{key}`; write {key} = [[x, y], [x, y]]",
                    "a `[map]` le falta `{key}`; escribe {key} = [[x, y], [x, y]]"
                );
                self.reader.at(node.span(), message)
            })?;
            self.list(
                list,
                &format!("map.{key}"),
                side,
                "[[0, 0], [4, 3]]",
                |point| self.reader.point(point),
            )
        };
        Ok(Sides {
            rows: points(Side::Row)?,
            cols: points(Side::Col)?,
        })
    }

    fn node_of(&self, spot: Spot) -> Option<&'a Node<'t>> {
        let entry = |key, index: usize| self.reader.get(key)?.get_ref().get(index);
        let cell = |key, cell: Cell| entry(key, cell.row)?.get_ref().get(cell.col);
        match spot {
            Spot::Cost(at) => cell("costs", at),
            Spot::Plan(position) => cell(
                "plan",
                Cell::new(position / self.size.cols, position % self.size.cols),
            ),
            Spot::Amount(line) => entry(amounts_key(line.side), line.index),
            Spot::SlackCost(line) => entry(slack_key(line.side), line.index),
            _ => None,
        }
    }
}
