//! Seeded problems with limits, side-by-side routes, partial shipping and times, and a solver of their own.
//!
//! That solver knows nothing of tableaux, buffers or prices. It cancels negative cycles in the network as written.

use std::fmt::Write;

use itertools::Itertools;

use super::pick;
use crate::base::random::Random;
use crate::formats::toml;

/// Stands for no limit. No case ships nearly as much.
const PLENTY: i64 = 1_000_000;

#[derive(Clone, Debug)]
pub(crate) struct LimitedCase {
    pub objective: &'static str,
    pub ship: &'static str,
    pub places: Vec<CasePlace>,
    pub routes: Vec<CaseRoute>,
    /// Written as a matrix, the first so many places are its rows.
    pub matrix_rows: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct CasePlace {
    pub supply: Option<i64>,
    pub demand: Option<i64>,
    /// `None` is M.
    pub surplus_cost: Option<i64>,
    pub shortage_cost: Option<i64>,
    pub throughput: Option<i64>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct CaseRoute {
    pub from: usize,
    pub to: usize,
    pub cost: i64,
    pub minimum: i64,
    pub capacity: Option<i64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CaseAnswer {
    /// In the problem's own terms: a profit where it maximises.
    pub total: i64,
    /// Only for the shortest time.
    pub longest: Option<i64>,
}

/// `count` cases that can be read, thick with ties, zeros and tight limits. Every second one is a network.
pub(crate) fn limited_cases(
    seed: u64,
    count: u64,
    most_lines: usize,
) -> impl Iterator<Item = LimitedCase> {
    (0..count).map(move |stream| {
        let mut random = Random::new(seed, stream);
        loop {
            let mut case = if stream % 2 == 0 {
                matrix(&mut random, most_lines)
            } else {
                network(&mut random, most_lines + 1)
            };
            case.objective = pick(&mut random, &["min", "min", "min", "max", "time"]);
            case.ship = pick(&mut random, &["all", "all", "most", "paying"]);
            // A cycle may gain without end, and times do not go with everything.
            if toml::read(&case.toml()).is_ok() {
                return case;
            }
        }
    })
}

fn amount(random: &mut Random) -> Option<i64> {
    Some(pick(random, &[0, 1, 2, 2, 3, 4, 6]))
}

fn place(random: &mut Random, supply: Option<i64>, demand: Option<i64>) -> CasePlace {
    let slack_costs = [
        Some(0),
        Some(0),
        Some(0),
        Some(0),
        Some(0),
        Some(2),
        Some(7),
        None,
    ];
    CasePlace {
        supply,
        demand,
        surplus_cost: pick(random, &slack_costs),
        shortage_cost: pick(random, &slack_costs),
        throughput: None,
    }
}

/// `tightness` is the chance of a capacity, in thirds.
fn route(
    random: &mut Random,
    from: usize,
    to: usize,
    least_cost: i64,
    tightness: usize,
) -> CaseRoute {
    let minimum = if random.below(24) < tightness { 1 } else { 0 };
    CaseRoute {
        from,
        to,
        cost: random.within(least_cost..=5),
        minimum,
        capacity: (random.below(3) < tightness).then(|| minimum + random.within(0..=4)),
    }
}

fn matrix(random: &mut Random, most_lines: usize) -> LimitedCase {
    let rows = 1 + random.below(most_lines);
    let cols = 1 + random.below(most_lines);
    let mut places = Vec::new();
    for position in 0..rows + cols {
        let own = amount(random);
        places.push(place(
            random,
            own.filter(|_| position < rows),
            own.filter(|_| position >= rows),
        ));
    }
    let least_cost = pick(random, &[0, 0, -3]);
    let tightness = random.below(4);
    let mut routes = Vec::new();
    for (from, to) in (0..rows).cartesian_product(rows..rows + cols) {
        if random.below(8) > 0 {
            routes.push(route(random, from, to, least_cost, tightness));
        }
    }
    LimitedCase::new(places, routes, Some(rows))
}

fn network(random: &mut Random, most_places: usize) -> LimitedCase {
    let count = 2 + random.below(most_places - 1);
    let is_circulation = random.below(8) == 0;
    let mut places = Vec::new();
    for _ in 0..count {
        let [supply, demand] =
            [(); 2].map(|()| amount(random).filter(|_| !is_circulation && random.below(2) == 0));
        let mut place = place(random, supply, demand);
        place.throughput = (random.below(5) == 0).then(|| random.within(0..=5));
        places.push(place);
    }
    let least_cost = pick(random, &[0, -3]);
    let tightness = random.below(4);
    let mut routes = Vec::new();
    for _ in 0..1 + random.below(4 * count) {
        let [from, to] = [(); 2].map(|()| random.below(count));
        let route = route(random, from, to, least_cost, tightness);
        if from != to || route.capacity.is_some() {
            routes.push(route);
        }
    }
    LimitedCase::new(places, routes, None)
}

fn or_m(figure: Option<i64>) -> String {
    figure.map_or("inf".to_owned(), |figure| figure.to_string())
}

impl LimitedCase {
    fn new(places: Vec<CasePlace>, routes: Vec<CaseRoute>, matrix_rows: Option<usize>) -> Self {
        LimitedCase {
            objective: "min",
            ship: "all",
            places,
            routes,
            matrix_rows,
        }
    }

    pub(crate) fn toml(&self) -> String {
        let mut text = format!("objective = '{}'\nship = '{}'\n", self.objective, self.ship);
        text += &self.per_place("supply", |place| place.supply.map(Some));
        text += &self.per_place("demand", |place| place.demand.map(Some));
        text += &self.per_place("surplus_cost", |place| {
            place.supply.map(|_| place.surplus_cost)
        });
        text += &self.per_place("shortage_cost", |place| {
            place.demand.map(|_| place.shortage_cost)
        });
        if let Some(rows) = self.matrix_rows {
            text += &self.per_cell("costs", rows, |route| route.map(|route| route.cost));
            text += &self.per_cell("capacity", rows, |route| route?.capacity);
            text += &self.per_cell("minimum", rows, |route| {
                Some(route.map_or(0, |route| route.minimum))
            });
            return text;
        }
        text += "routes = [\n";
        for route in &self.routes {
            let CaseRoute {
                from,
                to,
                cost,
                minimum,
                capacity,
            } = *route;
            match (capacity, minimum) {
                (None, 0) => writeln!(text, "['P{from}', 'P{to}', {cost}],"),
                (Some(capacity), 0) => writeln!(text, "['P{from}', 'P{to}', {cost}, {capacity}],"),
                _ => writeln!(
                    text,
                    "['P{from}', 'P{to}', {cost}, {}, {minimum}],",
                    or_m(capacity)
                ),
            }
            .unwrap();
        }
        text + "]\n" + &self.per_place("throughput", |place| place.throughput.map(Some))
    }

    /// `figure` gives `None` for a place that has no entry.
    fn per_place(&self, key: &str, figure: impl Fn(&CasePlace) -> Option<Option<i64>>) -> String {
        let places = self.places.iter().enumerate();
        let entries = places.filter_map(|(number, place)| Some((number, or_m(figure(place)?))));
        match self.matrix_rows {
            Some(_) => format!(
                "{key} = [{}]\n",
                entries.map(|(_, figure)| figure).join(", ")
            ),
            None => format!(
                "{key} = {{ {} }}\n",
                entries
                    .map(|(n, figure)| format!("P{n} = {figure}"))
                    .join(", ")
            ),
        }
    }

    fn per_cell(
        &self,
        key: &str,
        rows: usize,
        figure: impl Fn(Option<&CaseRoute>) -> Option<i64>,
    ) -> String {
        let mut text = format!("{key} = [");
        for from in 0..rows {
            let route = |to| {
                self.routes
                    .iter()
                    .find(|route| (route.from, route.to) == (from, to))
            };
            let row = (rows..self.places.len())
                .map(|to| or_m(figure(route(to))))
                .join(", ");
            write!(text, "[{row}], ").unwrap();
        }
        text + "]\n"
    }

    /// `None` where no plan exists.
    pub(crate) fn answer(&self) -> Option<CaseAnswer> {
        let supply: i64 = self.places.iter().filter_map(|place| place.supply).sum();
        let demand: i64 = self.places.iter().filter_map(|place| place.demand).sum();
        let all = supply.min(demand);
        let shipped = match self.ship {
            "all" => [all, all],
            "most" => {
                [(0..=all)
                    .rev()
                    .find(|&it| self.least_cost([it, it], PLENTY).is_some())?; 2]
            }
            _ => [0, all],
        };
        let least_cost = self.least_cost(shipped, PLENTY)?;
        if self.objective != "time" {
            let total = if self.objective == "max" {
                -least_cost
            } else {
                least_cost
            };
            return Some(CaseAnswer {
                total,
                longest: None,
            });
        }
        (0..).find_map(|time| {
            Some(CaseAnswer {
                total: self.least_cost(shipped, time)?,
                longest: Some(time),
            })
        })
    }

    /// With an amount shipped between the two of `shipped`, and no route dearer than `horizon` in use.
    fn least_cost(&self, shipped: [i64; 2], horizon: i64) -> Option<i64> {
        // Goods arrive at node 2p, and leave from node 2p + 1.
        let source = 2 * self.places.len();
        let sink = source + 1;
        let mut flow = Circulation::default();
        flow.add(sink, source, 0, shipped);
        let mut if_nothing_moves = 0;
        for (number, place) in self.places.iter().enumerate() {
            let node = 2 * number + 1;
            flow.add(node - 1, node, 0, [0, place.throughput.unwrap_or(PLENTY)]);
            let ends = [
                (source, node, place.supply, place.surplus_cost),
                (node, sink, place.demand, place.shortage_cost),
            ];
            for (from, to, own, slack_cost) in ends {
                let own = own.unwrap_or(0);
                let saving = slack_cost.filter(|_| self.objective != "time").unwrap_or(0);
                if_nothing_moves += saving * own;
                flow.add(
                    from,
                    to,
                    -saving,
                    [if slack_cost.is_some() { 0 } else { own }, own],
                );
            }
        }
        for route in &self.routes {
            let cost = if self.objective == "max" {
                -route.cost
            } else {
                route.cost
            };
            let capacity = if route.cost > horizon {
                0
            } else {
                route.capacity.unwrap_or(PLENTY)
            };
            flow.add(
                2 * route.from + 1,
                2 * route.to,
                cost,
                [route.minimum, capacity],
            );
        }
        Some(if_nothing_moves + flow.least_cost(sink + 1)?)
    }
}

/// Each unit of a minimum gains so much that it is shipped if it can be.
const REWARD: i64 = 100_000;

#[derive(Default)]
struct Circulation {
    /// Each arc is followed by its reverse.
    arcs: Vec<ResidualArc>,
    minimums: i64,
}

struct ResidualArc {
    from: usize,
    to: usize,
    cost: i64,
    room: i64,
}

impl Circulation {
    fn add(&mut self, from: usize, to: usize, cost: i64, [minimum, capacity]: [i64; 2]) {
        self.minimums += minimum;
        let rewarded = minimum.min(capacity);
        for (cost, room) in [(cost - REWARD, rewarded), (cost, capacity - rewarded)] {
            self.arcs.push(ResidualArc {
                from,
                to,
                cost,
                room,
            });
            self.arcs.push(ResidualArc {
                from: to,
                to: from,
                cost: -cost,
                room: 0,
            });
        }
    }

    fn least_cost(mut self, nodes: usize) -> Option<i64> {
        let mut total = self.minimums * REWARD;
        while let Some(cycle) = self.negative_cycle(nodes) {
            let amount = cycle.iter().map(|&arc| self.arcs[arc].room).min().unwrap();
            for arc in cycle {
                self.arcs[arc].room -= amount;
                self.arcs[arc ^ 1].room += amount;
                total += amount * self.arcs[arc].cost;
            }
        }
        (total < REWARD / 2).then_some(total)
    }

    fn negative_cycle(&self, nodes: usize) -> Option<Vec<usize>> {
        let mut distance = vec![0; nodes];
        let mut reached_by = vec![0; nodes];
        let mut node = 0;
        for _ in 0..=nodes {
            let mut improved = None;
            for (position, arc) in self.arcs.iter().enumerate() {
                if arc.room > 0 && distance[arc.from] + arc.cost < distance[arc.to] {
                    distance[arc.to] = distance[arc.from] + arc.cost;
                    reached_by[arc.to] = position;
                    improved = Some(arc.to);
                }
            }
            node = improved?;
        }
        for _ in 0..nodes {
            node = self.arcs[reached_by[node]].from;
        }
        let mut cycle = vec![reached_by[node]];
        while self.arcs[cycle[cycle.len() - 1]].from != node {
            cycle.push(reached_by[self.arcs[cycle[cycle.len() - 1]].from]);
        }
        Some(cycle)
    }
}
