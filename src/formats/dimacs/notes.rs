//! The comments in which our exports keep what DIMACS has no place for.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::formats::imported::Goal;
use crate::model::{Aim, Ship};

/// How a note starts. One of the words below follows.
pub(crate) const PREFIX: &str = "c cartage ";
/// `name 3 Lyon`: a node's name.
pub(crate) const NAME: &str = "name";
/// `both 3 25 10`: the supply and the demand of a node, whose `n` line has only their difference.
pub(crate) const BOTH: &str = "both";
/// `dummy 8`: this node takes the unused supply, or gives the unmet demand.
pub(crate) const DUMMY: &str = "dummy";
/// `gate 9 3`: whatever arrives at node 3 passes node 9, whose one arc onward has 3's throughput as its capacity.
pub(crate) const GATE: &str = "gate";
/// `ship most`, `ship paying`.
pub(crate) const SHIP: &str = "ship";
/// `time`: the costs are times, and the slowest arc in use counts first.
pub(crate) const TIME: &str = "time";
/// `negated`: the costs are profits with their signs changed.
pub(crate) const NEGATED: &str = "negated";
/// `scale 2`: the amounts were multiplied by 10^2, and the costs divided by it.
pub(crate) const SCALE: &str = "scale";

#[derive(Default)]
pub(super) struct Notes<'t> {
    pub names: HashMap<u32, &'t str>,
    /// The supply and the demand, as written.
    pub both: BTreeMap<u32, (&'t str, &'t str)>,
    pub dummies: HashSet<u32>,
    /// Each gate, and the node that it leads to.
    pub gates: HashMap<u32, u32>,
    pub goal: Goal,
    pub negated: bool,
    pub scale: i32,
}

impl<'t> Notes<'t> {
    /// A line that is not a well-formed note is a comment like any other, and gives `None`.
    pub(super) fn read(&mut self, line: &'t str) -> Option<()> {
        let (word, rest) = first_word(line.strip_prefix(PREFIX)?);
        let (number, rest) = first_word(rest);
        match word {
            NAME if !rest.is_empty() => {
                self.names.insert(number.parse().ok()?, rest);
            }
            BOTH => {
                self.both
                    .insert(number.parse().ok()?, rest.split_once(' ')?);
            }
            DUMMY => {
                self.dummies.insert(number.parse().ok()?);
            }
            GATE => {
                self.gates
                    .insert(number.parse().ok()?, first_word(rest).0.parse().ok()?);
            }
            SHIP => self.goal.ship = Ship::ALL.into_iter().find(|ship| ship.key() == number)?,
            TIME => self.goal.aim = Aim::Time,
            NEGATED => self.negated = true,
            SCALE => self.scale = number.parse::<u16>().ok()?.into(),
            _ => return None,
        }
        Some(())
    }
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(' ').unwrap_or((text, ""))
}
