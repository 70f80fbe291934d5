//! The basis tree and its pivot.
//!
//! The nodes are numbered: the hubs, the *root*, the spokes, the *slack*. The root is an artificial hub, which
//! serves the spokes that nobody else does. The slack is an artificial spoke below it, from which hang the hubs
//! whose goods do not come out even: a positive flow there is left over, and a negative one is owed.
//!
//! Only hubs store a price; a spoke's follows from its parent's. So a pivot never visits the spokes of a subtree.
//!
//! The tree is *strongly feasible*: a link that carries nothing always has a hub as its child, so goods could go
//! from any node up to the root. Then no basis comes back, whichever cells enter (Cunningham, 1976). The exception,
//! a spoke that wants nothing, is always a leaf, and so lies on no loop but those that it closes itself.

use std::hint::select_unpredictable;

use super::preorder::{COPY_STEP, Preorder};
use super::table::{Route, Table};
use super::whole::Whole;
use crate::model::{Amount, Sides};

/// A node, with the basic cell that joins it to its parent.
#[derive(Clone, Copy, Debug)]
struct Link<N> {
    flow: N,
    cost: N,
    parent: u32,
    /// The number of hubs in the subtree.
    size: u16,
    /// The first of them in preorder, if there is one.
    head: u16,
}

pub(super) struct Basis<N> {
    hubs: usize,
    links: Vec<Link<N>>,
    /// Of the hubs and the root.
    prices: Vec<N>,
    preorder: Preorder,
    /// Room for a pivot's loop and for the subtree that it moves.
    trails: [Vec<u32>; 2],
    moved: Vec<u16>,
}

/// The loop that a cell closes: the nodes from each of its ends up to, but without, the one where they meet.
/// On both trails the links lose and gain goods in turn, and the first loses.
#[derive(Clone, Copy)]
struct Loop<'a> {
    from_hub: &'a [u32],
    from_spoke: &'a [u32],
}

impl<N: Whole> Basis<N> {
    /// Each spoke takes all it wants from the hub that `routes` and the hubs' `prices` make cheapest, the first of
    /// equals. It does not matter how much that hub has.
    pub(super) fn new<'a>(
        table: &Table,
        routes: impl Iterator<Item = &'a Route<N>>,
        prices: &[N],
    ) -> Self {
        let (supply, demand) = (
            &table.amounts[table.hub_side()],
            &table.amounts[table.hub_side().other()],
        );
        let (hubs, slack) = (supply.len(), supply.len() + 1 + demand.len());
        let link = |amount: Amount, parent: usize, size: usize, head: usize| Link {
            flow: N::of(amount),
            cost: N::ZERO,
            parent: parent as u32,
            size: size as u16,
            head: head as u16,
        };
        let mut links = Vec::with_capacity(slack + 1);
        links.extend(
            supply
                .iter()
                .enumerate()
                .map(|(hub, &amount)| link(amount, slack, 1, hub)),
        );
        links.push(link(0, hubs, hubs + 1, hubs));
        links.extend(demand.iter().map(|&amount| link(amount, hubs, 0, 0)));
        // More than any pivot can take away, so that the slack stays where it is.
        links.push(link(2 * supply.iter().sum::<Amount>() + 1, hubs, hubs, 0));

        let mut cheapest = vec![N::MAX; demand.len()];
        for route in routes {
            let (net, spoke) = (
                route.cost - prices[route.hub as usize],
                route.spoke as usize,
            );
            let link = &mut links[hubs + 1 + spoke];
            (cheapest[spoke], link.parent, link.cost) = select_unpredictable(
                net < cheapest[spoke],
                (net, route.hub, route.cost),
                (cheapest[spoke], link.parent, link.cost),
            );
        }
        for spoke in hubs + 1..slack {
            let Link { flow, parent, .. } = links[spoke];
            links[parent as usize].flow -= flow;
        }
        let mut basis = Basis {
            hubs,
            links,
            prices: vec![N::ZERO; hubs + 1],
            preorder: Preorder::new(hubs as u16),
            trails: [(); 2].map(|()| vec![0; 2 * hubs + 3]),
            moved: vec![0; hubs + 1 + COPY_STEP],
        };
        basis.set_slack_costs(|hub, _| prices[hub]);
        basis
    }

    /// The root's number as a hub.
    pub(super) fn root(&self) -> u32 {
        self.hubs as u32
    }

    /// The slack's number as a spoke.
    pub(super) fn slack(&self) -> u32 {
        (self.links.len() - self.hubs - 2) as u32
    }

    #[inline(always)]
    fn node_of(&self, spoke: u32) -> usize {
        self.hubs + 1 + spoke as usize
    }

    #[inline(always)]
    fn spoke_price(&self, node: usize) -> N {
        let link = &self.links[node];
        link.cost - self.prices[link.parent as usize]
    }

    /// u and v.
    pub(super) fn prices(&self, table: &Table) -> Sides<Vec<N>> {
        Sides::from_fn(|side| match side == table.hub_side() {
            true => self.prices[..self.hubs].to_vec(),
            false => (0..self.slack())
                .map(|spoke| self.spoke_price(self.node_of(spoke)))
                .collect(),
        })
    }

    /// The improvement index, c - u - v.
    #[inline(always)]
    pub(super) fn index(&self, route: &Route<N>) -> N {
        route.cost - self.prices[route.hub as usize] - self.spoke_price(self.node_of(route.spoke))
    }

    /// Whether the route is basic.
    #[inline(always)]
    pub(super) fn holds(&self, route: &Route<N>) -> bool {
        let spoke = self.node_of(route.spoke);
        (self.links[spoke].parent == route.hub)
            | (self.links[route.hub as usize].parent as usize == spoke)
    }

    /// Every basic cell with its flow. Those of the root and the slack come too, except the one between them.
    pub(super) fn cells(&self) -> impl Iterator<Item = (Route<N>, N)> {
        let nodes = (0..self.hubs).chain(self.hubs + 1..self.links.len() - 1);
        nodes.map(|node| (self.route_above(node as u32), self.links[node].flow))
    }

    pub(super) fn is_artificial(&self, route: &Route<N>) -> bool {
        route.hub == self.root() || route.spoke == self.slack()
    }

    #[inline(always)]
    fn route_above(&self, node: u32) -> Route<N> {
        let Link { parent, cost, .. } = self.links[node as usize];
        Route {
            hub: node.min(parent),
            spoke: node.max(parent) - self.root() - 1,
            cost,
        }
    }

    /// Whether the flows are a plan on allowed cells. If no hub has goods left or owed, the root ships nothing either.
    pub(super) fn is_plan(&self) -> bool {
        self.cells()
            .take(self.hubs)
            .all(|(route, flow)| route.spoke != self.slack() || flow == N::ZERO)
    }

    /// Gives each hub that hangs from the slack the price `cost(hub, whether it owes goods)`. The rest follow.
    pub(super) fn set_slack_costs(&mut self, cost: impl Fn(usize, bool) -> N) {
        let slack = self.node_of(self.slack());
        for hub in self.preorder.hubs()[1..]
            .iter()
            .map(|&hub| usize::from(hub))
        {
            let Link { parent, flow, .. } = self.links[hub];
            if parent as usize == slack {
                self.links[hub].cost = cost(hub, flow < N::ZERO);
            }
            self.prices[hub] = self.links[hub].cost - self.spoke_price(parent as usize);
        }
    }

    /// Makes `route` basic, whose `index` is negative, and returns the cell that leaves and the length of its loop.
    #[inline(always)]
    pub(super) fn pivot(&mut self, route: Route<N>, index: N) -> (Route<N>, usize) {
        let spoke = self.node_of(route.spoke) as u32;
        let enter = |flow, parent| Link {
            flow,
            cost: route.cost,
            parent,
            size: 0,
            head: 0,
        };
        if self.links[spoke as usize].flow == N::ZERO {
            return (self.move_leaf(spoke, enter(N::ZERO, route.hub)), 0);
        }

        let mut trails = std::mem::take(&mut self.trails);
        let cycle = self.find_loop(route.hub, spoke, &mut trails);
        let (theta, position) = self.find_leaving(cycle);
        self.ship(cycle, theta);
        let left = match position.checked_sub(cycle.from_hub.len()) {
            Some(0) if self.links[spoke as usize].size == 0 => {
                self.move_leaf(spoke, enter(theta, route.hub))
            }
            Some(at) => self.move_subtree(
                cycle.from_spoke,
                at,
                cycle.from_hub,
                enter(theta, route.hub),
                -index,
            ),
            None => self.move_subtree(
                cycle.from_hub,
                position,
                cycle.from_spoke,
                enter(theta, spoke),
                index,
            ),
        };
        let length = cycle.from_hub.len() + cycle.from_spoke.len();
        self.trails = trails;
        #[cfg(test)]
        assert!(self.hubs > 12 || self.is_strongly_feasible());
        (left, length)
    }

    /// What rules out cycling: a spoke whose link carries nothing has no hub below it.
    #[cfg(test)]
    fn is_strongly_feasible(&self) -> bool {
        self.links[self.hubs + 1..]
            .iter()
            .all(|link| link.flow > N::ZERO || link.flow == N::ZERO && link.size == 0)
    }

    #[inline(always)]
    fn find_loop<'a>(
        &self,
        hub: u32,
        spoke: u32,
        [from_hub, from_spoke]: &'a mut [Vec<u32>; 2],
    ) -> Loop<'a> {
        let parent = self.links[spoke as usize].parent;
        from_spoke[0] = spoke;
        let lengths = self.climb_both([hub, parent], [from_hub, &mut from_spoke[1..]]);
        let lengths = (lengths[0], 1 + lengths[1]);
        // Both climbs end at the same hub. The trails may meet one step lower, at a spoke.
        let shared =
            usize::from(lengths.0 > 0 && from_hub[lengths.0 - 1] == from_spoke[lengths.1 - 1]);
        Loop {
            from_hub: &from_hub[..lengths.0 - shared],
            from_spoke: &from_spoke[..lengths.1 - shared],
        }
    }

    /// Writes the nodes from each of `hubs` up to the first hub whose subtree holds the other. Returns their numbers.
    #[inline(always)]
    fn climb_both(&self, hubs: [u32; 2], [first, second]: [&mut [u32]; 2]) -> [usize; 2] {
        let targets = [
            self.preorder.place(hubs[1] as usize),
            self.preorder.place(hubs[0] as usize),
        ];
        let is_below = |hub: u32, target: usize| {
            target.wrapping_sub(self.preorder.place(hub as usize))
                >= self.links[hub as usize].size.into()
        };
        let step = |hub: &mut u32, trail: &mut [u32], length: &mut usize| {
            let spoke = self.links[*hub as usize].parent;
            trail[*length..*length + 2].copy_from_slice(&[*hub, spoke]);
            (*hub, *length) = (self.links[spoke as usize].parent, *length + 2);
        };
        let ([mut one, mut other], mut lengths) = (hubs, [0; 2]);
        // Each step waits for memory, so two at once take no longer than one.
        while is_below(one, targets[0]) & is_below(other, targets[1]) {
            step(&mut one, first, &mut lengths[0]);
            step(&mut other, second, &mut lengths[1]);
        }
        while is_below(one, targets[0]) {
            step(&mut one, first, &mut lengths[0]);
        }
        while is_below(other, targets[1]) {
            step(&mut other, second, &mut lengths[1]);
        }
        lengths
    }

    /// θ, and the position of the link that leaves, counting the hub's trail and then the spoke's.
    ///
    /// Ties: the last link to run dry on the way from the meeting point down to the hub and up from the spoke.
    /// That rule is what keeps the tree strongly feasible.
    #[inline(always)]
    fn find_leaving(
        &self,
        Loop {
            from_hub,
            from_spoke,
        }: Loop,
    ) -> (N, usize) {
        let mut leaving = (N::MAX, 0);
        for at in (0..from_hub.len().div_ceil(2)).map(|pair| 2 * pair) {
            // A debt only grows when its link loses.
            let flow = self.links[from_hub[at] as usize].flow;
            leaving =
                select_unpredictable((flow < leaving.0) & (flow >= N::ZERO), (flow, at), leaving);
        }
        for at in (0..from_spoke.len().div_ceil(2)).map(|pair| 2 * pair) {
            let flow = self.links[from_spoke[at] as usize].flow;
            leaving = select_unpredictable(flow <= leaving.0, (flow, from_hub.len() + at), leaving);
        }
        // A debt runs out when its link gains. Only the top hub of a trail can hang from the slack.
        if let Some(at) = (from_spoke.len() & !1).checked_sub(1) {
            let debt = -self.links[from_spoke[at] as usize].flow;
            if debt > N::ZERO && debt <= leaving.0 {
                leaving = (debt, from_hub.len() + at);
            }
        }
        leaving
    }

    #[inline(always)]
    fn ship(&mut self, cycle: Loop, theta: N) {
        if theta == N::ZERO {
            return;
        }
        for trail in [cycle.from_hub, cycle.from_spoke] {
            let mut change = -theta;
            for &node in trail {
                self.links[node as usize].flow += change;
                change = -change;
            }
        }
    }

    /// Gives a spoke without children another parent.
    #[inline(always)]
    fn move_leaf(&mut self, spoke: u32, entering: Link<N>) -> Route<N> {
        let left = self.route_above(spoke);
        self.links[spoke as usize] = entering;
        left
    }

    /// Cuts the link of `trail[leaving]`, and hangs its subtree by `trail[0]` from the foot of `other_trail`.
    /// The prices of its hubs change by `rise`.
    #[inline(always)]
    fn move_subtree(
        &mut self,
        trail: &[u32],
        leaving: usize,
        other_trail: &[u32],
        entering: Link<N>,
        rise: N,
    ) -> Route<N> {
        let (stem, above) = trail.split_at(leaving + 1);
        let (left, top) = (
            self.route_above(stem[leaving]),
            self.links[stem[leaving] as usize],
        );
        let from = self.preorder.place(top.head);
        self.turn_over(stem, entering, top.size);

        let old_parent = &mut self.links[top.parent as usize];
        if old_parent.head == top.head && old_parent.size > top.size {
            old_parent.head = self.preorder.hubs()[from + usize::from(top.size)];
        }
        above
            .iter()
            .for_each(|&node| self.links[node as usize].size -= top.size);
        let gap = self.make_first_child(entering.parent as usize);
        other_trail
            .iter()
            .for_each(|&node| self.links[node as usize].size += top.size);
        self.preorder
            .shift(from, gap, &self.moved[..top.size.into()], |hub| {
                self.prices[hub] += rise
            });
        left
    }

    /// Reverses the links of `stem`, so that its first node is the top of the subtree, which has `size` hubs.
    /// Lists them in `moved`, in their new preorder: what hung from each node of the stem, apart from the stem itself.
    #[inline(always)]
    fn turn_over(&mut self, stem: &[u32], entering: Link<N>, size: u16) {
        let (mut link, mut listed) = (entering, 0..0);
        for &node in stem {
            let (old, done) = (self.links[node as usize], listed.len());
            let start = self.preorder.place(old.head);
            let end = start + usize::from(old.size);
            let inner = if done == 0 { end..end } else { listed };
            self.preorder
                .copy_out(start..inner.start, &mut self.moved[done..]);
            self.preorder.copy_out(
                inner.end..end,
                &mut self.moved[done + inner.start - start..],
            );
            listed = start..end;
            self.links[node as usize] = Link {
                size: size - done as u16,
                ..link
            };
            link = Link {
                parent: node,
                ..old
            };
        }
        for &node in stem {
            let link = &mut self.links[node as usize];
            link.head = self.moved[usize::from(size - link.size)];
        }
    }

    /// The place in the preorder where the moved hubs become the first descendants of `parent`.
    #[inline(always)]
    fn make_first_child(&mut self, parent: usize) -> usize {
        if parent <= self.hubs {
            return self.preorder.place(parent) + 1;
        }
        let Link {
            parent: hub,
            size,
            head,
            ..
        } = self.links[parent];
        self.links[parent].head = self.moved[0];
        if size > 0 {
            self.preorder.place(head)
        } else {
            self.preorder.place(hub as usize) + 1
        }
    }
}
