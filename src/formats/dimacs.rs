//! DIMACS files of minimum-cost flow (`p min`) and of assignment (`p asn`).
//!
//! Our own exports say in comments what the format has no place for: see [`Note`].

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::Diagnostic;
use super::imported::Imported;
use super::load::advance;
use super::routes::{Routes, SeenPlaces, Unstated, check_route_count};
use crate::base::lang::{Phrase, phrase};
use crate::base::progress::Progress;
use crate::base::text::excerpt;
use crate::model::{Figure, MAX_LINES, Objective, Side};

/// The word after `c cartage`.
pub(super) struct Note;

impl Note {
    /// `name 3 Lyon`: a node's name.
    pub(super) const NAME: &str = "name";
    /// `both 3 25 10`: the supply and the demand of a node, whose `n` line has only their difference.
    pub(super) const BOTH: &str = "both";
    /// `dummy 8`: this node takes the unused supply, or gives the unmet demand.
    pub(super) const DUMMY: &str = "dummy";
    /// `negated`: the costs are profits with their signs changed.
    pub(super) const NEGATED: &str = "negated";
    /// `scale 2`: the amounts were multiplied by 10^2, and the costs divided by it.
    pub(super) const SCALE: &str = "scale";
}

pub(super) fn is_problem_line(line: &str) -> bool {
    let mut words = line.split_whitespace();
    words.next() == Some("p")
        && words
            .next()
            .is_some_and(|kind| ["min", "asn", "max", "sp", "edge"].contains(&kind))
}

struct Arc<'t> {
    ends: [u32; 2],
    cost: Figure,
    capacity: Option<Figure>,
    line: &'t str,
}

#[derive(Default)]
struct File<'t> {
    text: &'t str,
    /// The problem line, and the nodes and arcs that it announces.
    header: Option<(&'t str, u64, u64)>,
    is_assignment: bool,
    nodes: Vec<(u32, Figure, &'t str)>,
    arcs: Vec<Arc<'t>>,
    places: SeenPlaces<u32>,
    names: HashMap<u32, &'t str>,
    both: HashMap<u32, (&'t str, &'t str)>,
    dummy: Option<u32>,
    negated: bool,
    scale: i32,
}

pub(super) fn read(
    text: &str,
    objective: Option<Objective>,
    progress: &Progress,
) -> Result<Imported, Diagnostic> {
    let mut file = File {
        text,
        ..File::default()
    };
    progress.begin(text.len() as u64);
    for line in text.split(['\n', '\r']) {
        file.read_line(line.trim())
            .map_err(|message| file.fault(line.trim(), message))?;
        advance(progress, line.len() + 1)?;
    }
    let (line, _, arcs) = file.header.ok_or_else(no_problem_line)?;
    if arcs != file.arcs.len() as u64 {
        let message = phrase!(dimacs_cut_short, arcs, found = file.arcs.len());
        return Err(file.fault(line, message));
    }
    file.build(objective)
}

fn no_problem_line() -> Phrase {
    phrase!(dimacs_no_problem_line)
}

/// The number `text` times `10^shift`.
fn number(text: &str, shift: i32) -> Result<Figure, Phrase> {
    let figure = if shift == 0 {
        Figure::parse(text)
    } else {
        shifted(text, shift)
    };
    figure.ok_or_else(|| phrase!(dimacs_not_a_number, text = excerpt(text)))
}

fn shifted(text: &str, shift: i32) -> Option<Figure> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent = exponent.parse::<i32>().ok()?.checked_add(shift)?;
    Figure::parse(&format!("{mantissa}e{exponent}"))
}

fn negated(figure: Figure) -> Figure {
    match figure {
        Figure::Decimal {
            units,
            scale,
            rounded,
        } => Figure::Decimal {
            units: -units,
            scale,
            rounded,
        },
        Figure::Huge { negative } => Figure::Huge {
            negative: !negative,
        },
        Figure::Forbidden => figure,
    }
}

impl<'t> File<'t> {
    /// `line` is a slice of the text.
    fn fault(&self, line: &str, message: Phrase) -> Diagnostic {
        let start = line.as_ptr().addr() - self.text.as_ptr().addr();
        Diagnostic::in_text(message, self.text, start..start + line.len())
    }

    fn read_line(&mut self, line: &'t str) -> Result<(), Phrase> {
        if let Some(note) = line.strip_prefix("c cartage ") {
            self.read_note(note);
        }
        if line.starts_with(['c', '#', '`']) {
            return Ok(());
        }
        let words: Vec<&str> = line.split_whitespace().take(7).collect();
        let shift = self.scale;
        match (words.as_slice(), self.header, self.is_assignment) {
            ([] | ["\x1a"], ..) => {}
            (["p", kind @ ("min" | "asn"), nodes, arcs], None, _) => {
                let [nodes, arcs] = [nodes, arcs].map(|count| count.parse().unwrap_or(u64::MAX));
                check_route_count(arcs)?;
                if nodes > MAX_LINES as u64 {
                    return Err(phrase!(
                        dimacs_too_many_nodes,
                        millions = MAX_LINES / super::limits::MILLION
                    ));
                }
                (self.header, self.is_assignment) = (Some((line, nodes, arcs)), *kind == "asn");
            }
            (["p", ..], ..) | (_, None, _) => return Err(no_problem_line()),
            (["n", node], _, true) => self.nodes.push((self.node(node)?, Figure::whole(1), line)),
            (["n", node, flow], _, false) => {
                self.nodes
                    .push((self.node(node)?, number(flow, -shift)?, line))
            }
            (["a", from, to, cost], _, true) => {
                self.add_arc([from, to], number(cost, 0)?, None, line)?
            }
            (["a", from, to, lower, capacity, cost], _, false) => {
                if number(lower, 0)? != Figure::ZERO {
                    return Err(phrase!(dimacs_lower_bound));
                }
                // As in LEMON, a capacity below the lower bound is no limit.
                let capacity =
                    Some(number(capacity, -shift)?).filter(|capacity| !capacity.is_negative());
                self.add_arc([from, to], number(cost, shift)?, capacity, line)?;
            }
            (_, _, is_assignment) => {
                let [node, arc] = if is_assignment {
                    ["n ID", "a FROM TO COST"]
                } else {
                    ["n ID FLOW", "a FROM TO LOW CAPACITY COST"]
                };
                return Err(phrase!(dimacs_unknown_line, node, arc));
            }
        }
        if self.nodes.len() > MAX_LINES {
            Err(no_problem_line())
        } else {
            Ok(())
        }
    }

    fn read_note(&mut self, note: &'t str) -> Option<()> {
        let (word, rest) = note.split_once(' ').unwrap_or((note, ""));
        let (value, name) = rest.split_once(' ').unwrap_or((rest, ""));
        match word {
            Note::NAME if !name.is_empty() => _ = self.names.insert(value.parse().ok()?, name),
            Note::BOTH => _ = self.both.insert(value.parse().ok()?, name.split_once(' ')?),
            Note::DUMMY => self.dummy = value.parse().ok(),
            Note::NEGATED => self.negated = true,
            Note::SCALE => self.scale = value.parse::<u16>().ok()?.into(),
            _ => {}
        }
        Some(())
    }

    fn node(&self, text: &str) -> Result<u32, Phrase> {
        let nodes = self.header.map_or(0, |(_, nodes, _)| nodes);
        text.parse()
            .ok()
            .filter(|&node| (1..=nodes).contains(&u64::from(node)))
            .ok_or_else(|| phrase!(dimacs_not_a_node, text = excerpt(text), nodes))
    }

    fn add_arc(
        &mut self,
        [from, to]: [&&str; 2],
        cost: Figure,
        capacity: Option<Figure>,
        line: &'t str,
    ) -> Result<(), Phrase> {
        let ends = [self.node(from)?, self.node(to)?];
        self.arcs.push(Arc {
            ends,
            cost,
            capacity,
            line,
        });
        for (side, node) in Side::BOTH
            .into_iter()
            .zip(ends)
            .filter(|&(_, node)| Some(node) != self.dummy)
        {
            self.places.see(side, node)?;
        }
        check_route_count(self.arcs.len() as u64)
    }

    fn build(mut self, objective: Option<Objective>) -> Result<Imported, Diagnostic> {
        let objective = objective.unwrap_or(if self.negated {
            Objective::Max
        } else {
            Objective::Min
        });
        let arcs = best_of_parallel(
            std::mem::take(&mut self.arcs),
            (objective == Objective::Max) != self.negated,
        );
        let locate = |line, message| self.fault(line, message);
        let mut routes = Routes::new(false, &locate);

        let stated = self.nodes.iter().map(|&(node, _, line)| (node, line));
        let mut first_lines = HashMap::new();
        for (node, line) in stated.chain(
            arcs.iter()
                .flat_map(|arc| arc.ends.map(|node| (node, arc.line))),
        ) {
            first_lines.entry(node).or_insert(line);
        }
        let mut nodes: Vec<_> = first_lines
            .into_iter()
            .filter(|&(node, _)| Some(node) != self.dummy)
            .collect();
        nodes.sort_unstable_by_key(|&(node, _)| node);
        for &(node, line) in &nodes {
            routes.add_place(
                self.names
                    .get(&node)
                    .map_or_else(|| node.to_string(), |&name| name.to_owned()),
                line,
            );
        }
        let place = |node: u32| nodes.binary_search_by_key(&node, |&(node, _)| node).ok();

        let dummy_flow = self
            .nodes
            .iter()
            .find(|&&(node, ..)| Some(node) == self.dummy);
        let slack_side = dummy_flow.map(|(_, flow, _)| {
            if flow.is_negative() {
                Side::Row
            } else {
                Side::Col
            }
        });
        let mut flows = self.nodes.clone();
        flows.retain(|(node, flow, _)| *flow != Figure::ZERO && !self.both.contains_key(node));
        for (&node, &(supply, demand)) in &self.both {
            let read =
                |text| number(text, -self.scale).map_err(|message| self.fault(text, message));
            flows.extend([
                (node, read(supply)?, supply),
                (node, negated(read(demand)?), demand),
            ]);
        }
        for (node, flow, line) in flows {
            let Some(place) = place(node) else { continue };
            let (side, amount) = if flow.is_negative() {
                (Side::Col, negated(flow))
            } else {
                (Side::Row, flow)
            };
            routes.set_amount(place, side, amount, line)?;
            if slack_side == Some(side) {
                routes.set_slack_cost(place, side, Figure::Forbidden);
            }
        }
        for &Arc {
            ends,
            cost,
            capacity,
            line,
        } in &arcs
        {
            match ends.map(place) {
                [Some(from), Some(to)] if from == to && !cost.is_negative() => {}
                [Some(from), Some(to)] => {
                    routes.add_route(
                        from,
                        to,
                        if self.negated { negated(cost) } else { cost },
                        line,
                    )?;
                    if let Some(capacity) = capacity {
                        routes.add_limit(from, to, capacity, line);
                    }
                }
                [Some(from), None] => routes.set_slack_cost(from, Side::Row, cost),
                [None, Some(to)] => routes.set_slack_cost(to, Side::Col, cost),
                [None, None] => {}
            }
        }
        let unstated = Unstated::Amount(Figure::whole(self.is_assignment.into()));
        let mut imported = routes.build(objective, unstated, phrase!(dimacs_how))?;
        for side in Side::BOTH {
            imported.problem.lines[side]
                .slack_costs
                .take_if(|costs| costs.iter().all(|&cost| cost == Some(0)));
        }
        Ok(imported)
    }
}

/// Drops closed arcs, and of arcs with the same ends keeps the cheapest, or the `dearest`: if its capacity cannot
/// bind, the others carry nothing.
fn best_of_parallel(mut arcs: Vec<Arc<'_>>, dearest: bool) -> Vec<Arc<'_>> {
    arcs.retain(|arc| arc.capacity != Some(Figure::ZERO));
    // Large files come in order, which shows at a glance that no two arcs are parallel.
    if arcs.is_sorted_by(|one, next| one.ends < next.ends) {
        return arcs;
    }
    let value = |arc: &Arc<'_>| match arc.cost {
        Figure::Decimal { units, scale, .. } => {
            ethnum::I256::from(units) * ethnum::I256::new(10).pow(40 - scale.min(40))
        }
        other if other.is_negative() => ethnum::I256::MIN,
        _ => ethnum::I256::MAX,
    };
    let (mut kept, mut positions) = (Vec::<Arc<'_>>::with_capacity(arcs.len()), HashMap::new());
    for arc in arcs {
        match positions.entry(arc.ends) {
            Entry::Vacant(entry) => {
                entry.insert(kept.len());
                kept.push(arc);
            }
            Entry::Occupied(entry) if (value(&arc) < value(&kept[*entry.get()])) != dearest => {
                kept[*entry.get()] = arc
            }
            Entry::Occupied(_) => {}
        }
    }
    kept
}
