//! Why there is no plan, or no faster one.

use super::stuck_lines::stuck_lines;
use crate::engine;
use crate::model::{Amount, Cell, Line, Plan, Ship, Side, Sides, Tableau, Targets};

/// Places that need more than can reach them (`Side::Col`), or must ship more than can leave them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Proof {
    pub side: Side,
    /// The tableau's lines on `side`, without those that only pass goods on.
    pub stuck: Vec<Line>,
    /// Routes whose minimum adds to the need.
    pub minimums: Vec<Cell>,
    pub need: Amount,
    /// Present where the need only arises from shipping this much in all.
    pub to_deliver: Option<Amount>,
    /// Places that have an unlimited way to or from the stuck ones.
    pub partners: Vec<Line>,
    /// Every other way is one of these routes, or passes one of these depots, given by their columns.
    pub capacities: Vec<Cell>,
    pub throughputs: Vec<Line>,
    /// The sum of the partners' amounts, the capacities and the throughputs.
    pub have: Amount,
}

/// Why no plan has a shorter longest time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum NoFaster {
    /// This slowest route has a minimum.
    Minimum(Cell),
    /// The faster routes alone allow no plan.
    Proof(Proof),
}

impl NoFaster {
    /// `None` unless the tableau has a shortest time, and that is above 0.
    pub(super) fn find(tableau: &Tableau) -> Option<Self> {
        let longest = tableau.horizon().filter(|&longest| longest > 0)?;
        let problem = tableau.problem();
        for route in problem.routes.limited() {
            if route.limits.minimum > 0 && route.cost == longest {
                return Some(NoFaster::Minimum(route.cell));
            }
        }
        let faster = Some(longest - 1);
        // The plainer proof, where there is one, holds for any amount shipped.
        if problem.ship == Ship::Most {
            let any_amount = Tableau::new(problem.clone(), Targets::default()).within(faster);
            if let Some(proof) = Proof::by_solving(&any_amount) {
                return Some(NoFaster::Proof(proof));
            }
        }
        Proof::by_solving(&tableau.within(faster)).map(NoFaster::Proof)
    }
}

impl Proof {
    /// `plan` is the best of `tableau`, and costs M.
    pub(super) fn new(tableau: &Tableau, plan: &Plan) -> Self {
        let mut proofs = Vec::new();
        for side in [Side::Col, Side::Row] {
            let Some(proof) = Proof::on_side(tableau, plan, side) else {
                continue;
            };
            if proof.to_deliver.is_none() && !tableau.has_limits() {
                return proof;
            }
            proofs.push(proof);
        }
        let plainest = proofs
            .into_iter()
            .min_by_key(|proof| (proof.to_deliver, proof.length()));
        // The two sides' cuts share no line, so a dummy spoils only one of them.
        plainest.unwrap_or_else(|| unreachable!("one side has a proof"))
    }

    fn by_solving(tableau: &Tableau) -> Option<Self> {
        let plan = engine::solve(tableau).plan;
        let has_no_plan = tableau.total(&plan).holds_m();
        has_no_plan.then(|| Proof::new(tableau, &plan))
    }

    /// How many things it names.
    fn length(&self) -> usize {
        let places = self.stuck.len() + self.partners.len() + self.throughputs.len();
        places + self.minimums.len() + self.capacities.len()
    }

    /// `None` if a dummy is stuck, which is nobody that a person could point at.
    fn on_side(tableau: &Tableau, plan: &Plan, side: Side) -> Option<Self> {
        let inside = stuck_lines(tableau, plan, side)?;
        if tableau.dummy_on(side).is_some_and(|dummy| inside[dummy]) {
            return None;
        }
        let mut proof = Proof {
            side,
            stuck: Vec::new(),
            minimums: Vec::new(),
            need: 0,
            to_deliver: None,
            partners: Vec::new(),
            capacities: Vec::new(),
            throughputs: Vec::new(),
            have: 0,
        };
        proof.add_places(tableau, &inside);
        proof.add_limits(tableau, &inside);
        Some(proof)
    }

    /// A depot without a throughput is inside with both of its lines or neither, so the buffers cancel.
    fn add_places(&mut self, tableau: &Tableau, inside: &Sides<Vec<bool>>) {
        let side = self.side;
        let dummy = tableau.dummy_on(side.other());
        if let Some(dummy) = dummy.filter(|&dummy| inside[dummy] && !is_amount_free(tableau)) {
            let excused = tableau.amounts()[dummy];
            self.need -= excused;
            self.to_deliver = Some(tableau.problem().total_amount(side) - excused);
        }
        for line in tableau.size().lines() {
            let amount = tableau.own_amount(line);
            if !inside[line] || amount == 0 || Some(line) == dummy {
                continue;
            }
            if line.side != side {
                self.partners.push(line);
                self.have += amount;
                continue;
            }
            let is_bound = dummy.is_none_or(|dummy| tableau.cost(line.cell(dummy.index)).holds_m());
            if is_bound || self.to_deliver.is_some() {
                self.stuck.push(line);
                self.need += amount;
            }
        }
    }

    /// The routes and the depots that cross the edge of `inside`.
    fn add_limits(&mut self, tableau: &Tableau, inside: &Sides<Vec<bool>>) {
        let problem = tableau.problem();
        let crossing = |cell: Cell| [self.side, self.side.other()].map(|at| inside[cell.line(at)]);
        for route in problem.routes.limited() {
            if tableau.cost(route.cell).holds_m() {
                continue;
            }
            match (crossing(problem.ends(route.cell)), route.limits.capacity) {
                ([true, false], Some(capacity)) => {
                    self.capacities.push(route.cell);
                    self.have += capacity;
                }
                ([false, true], _) if route.limits.minimum > 0 => {
                    self.minimums.push(route.cell);
                    self.need += route.limits.minimum;
                }
                _ => {}
            }
        }
        for &own in problem.depots() {
            if let Some(throughput) = problem.throughput(own.col)
                && crossing(own) == [false, true]
            {
                self.throughputs.push(own.line(Side::Col));
                self.have += throughput;
            }
        }
    }
}

/// Whether the two dummies may trade with each other.
fn is_amount_free(tableau: &Tableau) -> bool {
    let dummies = tableau.dummy_on(Side::Row).zip(tableau.dummy_on(Side::Col));
    dummies.is_some_and(|(row, col)| !tableau.cost(row.cell(col.index)).holds_m())
}
