//! The nodes and arcs of a DIMACS file, as its lines give them.

use super::figures::number;
use super::notes::Notes;
use crate::base::lang::{Phrase, phrase};
use crate::base::progress::Progress;
use crate::base::text::excerpt;
use crate::formats::diagnostic::{Diagnostic, advance};
use crate::formats::limits::MILLION;
use crate::formats::routes::check_route_count;
use crate::model::{Figure, MAX_LINES, WrittenLimits};

/// One more than the longest line has, which is enough to tell that a line has too many.
const MOST_WORDS: usize = 7;
/// Old DOS programs end a file with Ctrl+Z.
const END_OF_FILE: &str = "\x1a";

#[derive(Default)]
pub(super) struct Graph<'t> {
    /// Each `line` below is a slice of it.
    text: &'t str,
    header: Option<Header<'t>>,
    pub supplies: Vec<Supply<'t>>,
    pub arcs: Vec<Arc<'t>>,
    pub notes: Notes<'t>,
}

/// The problem line.
#[derive(Clone, Copy)]
struct Header<'t> {
    kind: ProblemKind,
    nodes: u64,
    arcs: u64,
    line: &'t str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum ProblemKind {
    MinCostFlow,
    Assignment,
}

#[derive(Clone, Copy)]
pub(super) struct Supply<'t> {
    pub node: u32,
    /// Negative for a demand.
    pub amount: Figure,
    pub line: &'t str,
}

pub(super) struct Arc<'t> {
    pub ends: [u32; 2],
    pub cost: Figure,
    pub limits: WrittenLimits,
    pub line: &'t str,
}

impl<'t> Graph<'t> {
    pub(super) fn read(text: &'t str, progress: &Progress) -> Result<Self, Diagnostic> {
        let mut graph = Graph {
            text,
            ..Graph::default()
        };
        progress.begin(text.len() as u64);
        for untrimmed in text.split(['\n', '\r']) {
            let line = untrimmed.trim();
            graph
                .read_line(line)
                .map_err(|message| graph.fault(line, message))?;
            advance(progress, untrimmed.len() + 1)?;
        }
        let header = graph
            .header
            .ok_or_else(|| phrase!(dimacs_no_problem_line))?;
        let found = graph.arcs.len() as u64;
        if found != header.arcs {
            let message = phrase!(dimacs_cut_short, arcs = header.arcs, found);
            return Err(graph.fault(header.line, message));
        }
        Ok(graph)
    }

    pub(super) fn is_assignment(&self) -> bool {
        self.header
            .is_some_and(|header| header.kind == ProblemKind::Assignment)
    }

    /// `at` is a slice of the text.
    pub(super) fn fault(&self, at: &str, message: Phrase) -> Diagnostic {
        Diagnostic::at_slice(message, self.text, at)
    }

    fn read_line(&mut self, line: &'t str) -> Result<(), Phrase> {
        if line.starts_with(['c', '#', '`']) {
            self.notes.read(line);
            return Ok(());
        }
        let words: Vec<&str> = line.split_whitespace().take(MOST_WORDS).collect();
        match (&words[..], self.header) {
            ([] | [END_OF_FILE], _) => Ok(()),
            (words, None) => {
                self.header = Some(Header::read(words, line)?);
                Ok(())
            }
            (["p", ..], Some(_)) => Err(phrase!(dimacs_no_problem_line)),
            (words, Some(header)) => match header.kind {
                ProblemKind::MinCostFlow => self.read_flow_line(header, words, line),
                ProblemKind::Assignment => self.read_assignment_line(header, words, line),
            },
        }
    }

    fn read_flow_line(
        &mut self,
        header: Header<'t>,
        words: &[&str],
        line: &'t str,
    ) -> Result<(), Phrase> {
        let scale = self.notes.scale;
        match words {
            ["n", node, amount] => self.add_supply(Supply {
                node: header.node(node)?,
                amount: number(amount, -scale)?,
                line,
            }),
            ["a", from, to, lower, capacity, cost] => {
                let minimum = number(lower, -scale)?;
                let capacity = number(capacity, -scale)?;
                self.add_arc(Arc {
                    cost: number(cost, scale)?,
                    ends: [header.node(from)?, header.node(to)?],
                    // As in LEMON, a negative capacity is no limit.
                    limits: WrittenLimits::new(
                        Some(minimum),
                        (!capacity.is_negative()).then_some(capacity),
                    ),
                    line,
                })
            }
            _ => Err(phrase!(
                dimacs_unknown_line,
                node = "n ID FLOW",
                arc = "a FROM TO LOW CAPACITY COST"
            )),
        }
    }

    fn read_assignment_line(
        &mut self,
        header: Header<'t>,
        words: &[&str],
        line: &'t str,
    ) -> Result<(), Phrase> {
        match words {
            ["n", node] => self.add_supply(Supply {
                node: header.node(node)?,
                amount: Figure::whole(1),
                line,
            }),
            ["a", from, to, cost] => self.add_arc(Arc {
                cost: number(cost, 0)?,
                ends: [header.node(from)?, header.node(to)?],
                limits: WrittenLimits::default(),
                line,
            }),
            _ => Err(phrase!(
                dimacs_unknown_line,
                node = "n ID",
                arc = "a FROM TO COST"
            )),
        }
    }

    fn add_supply(&mut self, supply: Supply<'t>) -> Result<(), Phrase> {
        if self.supplies.len() == MAX_LINES {
            return Err(phrase!(dimacs_no_problem_line));
        }
        self.supplies.push(supply);
        Ok(())
    }

    fn add_arc(&mut self, arc: Arc<'t>) -> Result<(), Phrase> {
        self.arcs.push(arc);
        check_route_count(self.arcs.len() as u64)
    }
}

impl<'t> Header<'t> {
    fn read(words: &[&str], line: &'t str) -> Result<Self, Phrase> {
        let ["p", kind, nodes, arcs] = *words else {
            return Err(phrase!(dimacs_no_problem_line));
        };
        let header = Header {
            kind: match kind {
                "min" => ProblemKind::MinCostFlow,
                "asn" => ProblemKind::Assignment,
                _ => return Err(phrase!(dimacs_no_problem_line)),
            },
            nodes: nodes.parse().unwrap_or(u64::MAX),
            arcs: arcs.parse().unwrap_or(u64::MAX),
            line,
        };
        check_route_count(header.arcs)?;
        if header.nodes > MAX_LINES as u64 {
            return Err(phrase!(
                dimacs_too_many_nodes,
                millions = MAX_LINES / MILLION
            ));
        }
        Ok(header)
    }

    fn node(self, text: &str) -> Result<u32, Phrase> {
        match text.parse() {
            Ok(node) if (1..=self.nodes).contains(&u64::from(node)) => Ok(node),
            _ => Err(phrase!(
                dimacs_not_a_node,
                text = excerpt(text),
                nodes = self.nodes
            )),
        }
    }
}
