//! Seeded problems for the property tests: small, and full of ties, zeros and M.

pub(crate) mod limited;

use std::fmt::Write;
use std::sync::Arc;

use crate::base::random::Random;
use crate::engine;
use crate::formats::examples::EXAMPLES;
use crate::formats::toml;
use crate::improve::Improver;
use crate::model::{ConventionKey, Conventions, Optimum, Problem, Tableau, Value};
use crate::stepper::{Method, Solver, Timeline};

pub(crate) fn problem(text: &str) -> Problem {
    toml::read(text)
        .unwrap_or_else(|error| panic!("{error}\n{text}"))
        .0
}

pub(crate) fn example_text(name: &str) -> &'static str {
    EXAMPLES
        .iter()
        .find(|example| example.name == name)
        .unwrap()
        .text
}

pub(crate) fn tableau(text: &str) -> Arc<Tableau> {
    Arc::new(engine::tableau_of(problem(text)))
}

pub(crate) fn timeline(tableau: &Arc<Tableau>, method: impl Into<Method>) -> Timeline {
    Timeline::new(Solver::new(tableau.clone(), method.into()).unwrap())
}

/// The Hungarian method as books teach it.
pub(crate) fn hungarian(text: &str, conventions: Conventions) -> Timeline {
    let method = Method {
        improve: Improver::FordFulkerson,
        conventions,
        ..Method::default()
    };
    Timeline::new(
        Solver::new(tableau(text), method)
            .unwrap()
            .into_book_steps(),
    )
}

/// An assignment problem as TOML, square half of the time.
pub(crate) fn random_assignment(random: &mut Random, most_lines: usize) -> String {
    let mut maker = Maker::new(Random::new(random.below(1 << 30) as u64, 0));
    let rows = 1 + random.below(most_lines);
    let other = 1 + random.below(most_lines);
    let cols = pick(random, &[rows, other]);
    let costs: Vec<String> = (0..rows)
        .map(|_| maker.figures(maker.costs, cols).join(", "))
        .collect();
    format!("{}costs = [[{}]]\n", maker.heading(), costs.join("], ["))
}

pub(crate) fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())]
}

/// Any value for each convention.
pub(crate) fn random_conventions(random: &mut Random) -> Conventions {
    let mut conventions = Conventions::default();
    for key in ConventionKey::ALL {
        conventions = conventions.with(key, pick(random, &key.values())).unwrap();
    }
    conventions
}

/// The plan adds up, ships only where the index is 0, and no index is negative.
#[track_caller]
pub(crate) fn assert_proves(tableau: &Tableau, Optimum { plan, prices }: &Optimum, context: &str) {
    let index = |cell| prices.index_of(cell, tableau.cost(cell));
    assert_eq!(
        &plan.line_sums(tableau.size()),
        tableau.amounts(),
        "{context}"
    );
    assert!(
        plan.iter()
            .all(|(cell, amount)| amount >= 0 && index(cell) == Value::ZERO),
        "{context}"
    );
    assert!(
        tableau
            .size()
            .cells()
            .all(|cell| index(cell) >= Value::ZERO),
        "{context}"
    );
}

/// `count` problems as TOML, with up to `most_lines` a side. Every fourth is a network.
pub(crate) fn random_problems(
    seed: u64,
    count: u64,
    most_lines: usize,
) -> impl Iterator<Item = String> {
    (0..count).map(move |stream| {
        let mut maker = Maker::new(Random::new(seed, stream));
        loop {
            let text = if stream % 4 == 3 {
                maker.network(most_lines)
            } else {
                maker.matrix(most_lines)
            };
            // A network may hold a cycle that gains, or no route at all.
            if toml::read(&text).is_ok() {
                return text;
            }
        }
    })
}

struct Maker {
    random: Random,
    maximises: bool,
    costs: &'static [&'static str],
    amounts: &'static [&'static str],
}

impl Maker {
    fn new(mut random: Random) -> Self {
        let costs: [&[&str]; 5] = [
            &["1", "2", "3"],
            &["0", "1", "2", "3", "5", "8", "13", "4", "7", "11"],
            &["1", "2", "4", "7", "9", "'M'", "'M'"],
            &["-2", "0", "1", "3", "6", "4", "'M'"],
            &["0.1", "0.2", "0.3", "1.25", "2"],
        ];
        let amounts: [&[&str]; 4] = [
            &["1"],
            &["0", "1", "2", "2", "3"],
            &["1", "2", "3", "4", "5"],
            &["0.5", "1", "1.5"],
        ];
        let (costs, amounts) = (pick(&mut random, &costs), pick(&mut random, &amounts));
        Maker {
            maximises: random.below(4) == 0,
            costs,
            amounts,
            random,
        }
    }

    fn figures(&mut self, choices: &[&'static str], count: usize) -> Vec<&'static str> {
        (0..count)
            .map(|_| pick(&mut self.random, choices))
            .collect()
    }

    /// Balanced half of the time, where the sizes allow it.
    fn supply_and_demand(&mut self, rows: usize, cols: usize) -> [Vec<&'static str>; 2] {
        let sum = |figures: &[&str]| {
            figures
                .iter()
                .map(|figure| figure.parse::<f64>().unwrap())
                .sum::<f64>()
        };
        let mut tries = pick(&mut self.random, &[0, 50]);
        loop {
            let [supply, demand] = [rows, cols].map(|count| self.figures(self.amounts, count));
            if tries == 0 || sum(&supply) == sum(&demand) {
                return [supply, demand];
            }
            tries -= 1;
        }
    }

    fn slack_costs(&mut self, count: usize) -> Option<Vec<&'static str>> {
        (self.random.below(4) == 0).then(|| self.figures(&["0", "1", "4", "9", "'M'"], count))
    }

    fn heading(&self) -> String {
        format!(
            "objective = '{}'\n",
            if self.maximises { "max" } else { "min" }
        )
    }

    fn matrix(&mut self, most_lines: usize) -> String {
        let [rows, cols] = [(); 2].map(|()| 1 + self.random.below(most_lines));
        let [supply, demand] = self.supply_and_demand(rows, cols).map(Some);
        let (surplus, shortage) = (self.slack_costs(rows), self.slack_costs(cols));
        let mut text = self.heading();
        for (key, list) in [
            ("supply", supply),
            ("demand", demand),
            ("surplus_cost", surplus),
            ("shortage_cost", shortage),
        ] {
            list.into_iter()
                .for_each(|list| writeln!(text, "{key} = [{}]", list.join(", ")).unwrap());
        }
        let costs: Vec<_> = (0..rows)
            .map(|_| self.figures(self.costs, cols).join(", "))
            .collect();
        text + &format!("costs = [[{}]]\n", costs.join("], ["))
    }

    fn network(&mut self, most_lines: usize) -> String {
        let places = 2 + self.random.below(most_lines);
        let sources = 1 + self.random.below(places - 1);
        let destinations = 1 + self.random.below(places - sources);
        let [supply, demand] = self.supply_and_demand(sources, destinations).map(Some);
        let (surplus, shortage) = (self.slack_costs(sources), self.slack_costs(destinations));
        let mut text = self.heading();
        for (key, first, list) in [
            ("supply", 0, supply),
            ("demand", sources, demand),
            ("surplus_cost", 0, surplus),
            ("shortage_cost", sources, shortage),
        ] {
            let Some(list) = list else { continue };
            let entries: Vec<_> = (first..)
                .zip(list)
                .map(|(place, figure)| format!("P{place} = {figure}"))
                .collect();
            writeln!(text, "{key} = {{ {} }}", entries.join(", ")).unwrap();
        }
        text += "routes = [";
        for (from, to) in (0..places).flat_map(|from| (0..places).map(move |to| (from, to))) {
            if from != to && self.random.below(10) < if from < to { 7 } else { 1 } {
                write!(
                    text,
                    "['P{from}', 'P{to}', {}], ",
                    pick(&mut self.random, self.costs)
                )
                .unwrap();
            }
        }
        text + "]\n"
    }
}
