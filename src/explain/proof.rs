//! In words, why there is no plan, or no faster one.

use super::narrator::{Narrator, side_key};
use crate::analysis::{NoFaster, Proof, Solved, Verdict};
use crate::base::lang::{listed, say};
use crate::model::{Cell, Line, Side};

/// In each list of a proof. The others are only counted.
const MOST_NAMED: usize = 5;

impl Narrator<'_> {
    pub(crate) fn no_faster(&self, solved: &Solved) -> Option<String> {
        let Verdict::Optimal { no_faster, .. } = &solved.verdict else {
            return None;
        };
        let longest = self.longest(solved)?;
        Some(match no_faster.as_ref()? {
            NoFaster::Minimum(cell) => {
                let route = self.written_route(*cell);
                say!(self.lang, verdict_no_faster_minimum, route, longest)
            }
            NoFaster::Proof(proof) => {
                let proof = self.proof(proof);
                say!(self.lang, verdict_no_faster, longest, proof)
            }
        })
    }

    /// A route by the places that it joins, even if it runs through a bypass.
    pub(crate) fn written_route(&self, cell: Cell) -> String {
        self.route(self.tableau.problem().ends(cell))
    }

    /// These places need more than can reach them. It has no full stop.
    pub(crate) fn proof(&self, proof: &Proof) -> String {
        let clause = if proof.capacities.is_empty() && proof.throughputs.is_empty() {
            self.too_few_partners(proof)
        } else {
            self.too_narrow(proof)
        };
        let Some(amount) = proof.to_deliver else {
            return clause;
        };
        let amount = self.amount(amount);
        say!(self.lang, verdict_proof_to_deliver, amount, proof = clause)
    }

    fn too_few_partners(&self, proof: &Proof) -> String {
        let lang = self.lang;
        let count = proof.stuck.len() + proof.minimums.len();
        let stuck = self.stuck(proof);
        let need = self.amount(proof.need);
        if proof.partners.is_empty() {
            return match proof.side {
                Side::Col => say!(lang, verdict_proof_no_supply, count, stuck, need),
                Side::Row => say!(lang, verdict_proof_no_demand, count, stuck, need),
            };
        }
        let partners = self.names(self.places(&proof.partners), MOST_NAMED);
        let have = self.amount(proof.have);
        let gap = self.amount(proof.need - proof.have);
        match proof.side {
            Side::Col => say!(
                lang,
                verdict_proof_little_supply,
                count,
                stuck,
                need,
                have,
                partners,
                gap
            ),
            Side::Row => say!(
                lang,
                verdict_proof_little_demand,
                count,
                stuck,
                need,
                have,
                partners,
                gap
            ),
        }
    }

    fn too_narrow(&self, proof: &Proof) -> String {
        let lang = self.lang;
        let side = side_key(proof.side);
        let count = proof.stuck.len() + proof.minimums.len();
        let stuck = self.stuck(proof);
        let need = self.amount(proof.need);
        let have = self.amount(proof.have);
        let gap = self.amount(proof.need - proof.have);
        let ways = self.ways(proof);
        if self.has_only_own_routes(proof) {
            say!(
                lang,
                verdict_proof_narrow_routes,
                side,
                count,
                stuck,
                need,
                have,
                ways,
                gap
            )
        } else {
            say!(
                lang,
                verdict_proof_narrow_ways,
                side,
                count,
                stuck,
                need,
                have,
                ways,
                gap
            )
        }
    }

    /// Whether all that holds the stuck places back is the capacity of routes that end, or begin, right there.
    fn has_only_own_routes(&self, proof: &Proof) -> bool {
        let mut stuck: Vec<Line> = self.places(&proof.stuck).collect();
        stuck.sort_unstable();
        let problem = self.tableau.problem();
        let mut ends = proof
            .capacities
            .iter()
            .map(|&cell| problem.ends(cell).line(proof.side));
        proof.minimums.is_empty()
            && proof.partners.is_empty()
            && proof.throughputs.is_empty()
            && ends.all(|end| stuck.binary_search(&end).is_ok())
    }

    fn stuck(&self, proof: &Proof) -> String {
        let places = self.places(&proof.stuck).map(|place| self.name(place));
        let minimums = proof.minimums.iter().map(|&cell| {
            let route = self.written_route(cell);
            say!(self.lang, verdict_proof_minimum, route)
        });
        listed(self.lang, places.chain(minimums), MOST_NAMED)
    }

    /// Each part of what the stuck places have, with its amount.
    fn ways(&self, proof: &Proof) -> String {
        let lang = self.lang;
        let mut ways = Vec::new();
        for &cell in &proof.capacities {
            let amount = self.amount(self.tableau.limits(cell).capacity.unwrap_or(0));
            let route = self.written_route(cell);
            ways.push(say!(lang, verdict_proof_way_route, amount, route));
        }
        for &depot in &proof.throughputs {
            let amount = self.amount(self.tableau.buffer_of(depot));
            let name = self.name(depot);
            ways.push(say!(lang, verdict_proof_way_depot, amount, name));
        }
        for place in self.places(&proof.partners) {
            let amount = self.amount(self.tableau.problem().amount(place));
            let name = self.name(place);
            let side = side_key(place.side);
            ways.push(say!(lang, verdict_proof_way_place, side, amount, name));
        }
        listed(lang, ways, MOST_NAMED)
    }

    /// The places behind some lines of the tableau.
    fn places(&self, lines: &[Line]) -> impl Iterator<Item = Line> {
        lines.iter().filter_map(|&line| self.tableau.place_of(line))
    }
}
