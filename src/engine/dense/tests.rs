//! Every answer is checked by its certificate, and small ones against the tableau method too.
//!
//! Tiles and the threshold for threads are small in tests, so a few hundred lines reach every path.

use std::sync::Arc;

use super::{CostSummary, DenseProblem, Runtime, Vectors, solve_in};
use crate::base::progress::{Cancelled, Progress};
use crate::base::random::Random;
use crate::engine::{solve, solve_watched};
use crate::model::{
    Cell, CostMatrix, Draft, DraftCosts, DraftRoute, Figure, Forest, NetworkDraft, Objective,
    Optimum, Place, Routes, Side, Sides, Tableau, Value,
};
use crate::stepper::{Method, Solver};

/// The largest figure that a problem may hold.
const LARGEST: i64 = 10_i64.pow(18) - 1;

/// Checks all that [`solve`] promises. Returns whether the problem has a plan.
fn prove(tableau: &Tableau, Optimum { plan, prices }: &Optimum) -> bool {
    let size = tableau.size();
    let index = |cell| prices.index_of(cell, tableau.cost(cell));
    assert_eq!(&plan.line_sums(size), tableau.amounts());
    let mut forest = Forest::new(size);
    for (cell, amount) in plan.iter() {
        assert!(
            amount > 0 && forest.join(cell),
            "{cell:?} is empty or closes a loop"
        );
        assert_eq!(index(cell), Value::ZERO, "{cell:?}");
    }
    assert_eq!(size.cells().find(|&cell| index(cell) < Value::ZERO), None);
    assert_eq!(prices.rows[0], Value::ZERO);
    let has_plan = !tableau.total(plan).holds_m();
    assert!(!has_plan || size.lines().all(|line| !prices[line].holds_m()));
    has_plan
}

fn tableau_of(draft: Draft) -> Tableau {
    crate::engine::tableau_of(draft.build().unwrap().0)
}

/// Rows apart by `/`, and `M` for no route.
fn written(costs: &str, supply: &str, demand: &str) -> Tableau {
    let figures = |text: &str| -> Vec<Figure> {
        let words = text.split([' ', '/']).filter(|word| !word.is_empty());
        words
            .map(|word| {
                if word == "M" {
                    Figure::Forbidden
                } else {
                    Figure::parse(word).unwrap()
                }
            })
            .collect()
    };
    let amounts = Sides {
        rows: figures(supply),
        cols: figures(demand),
    };
    let draft = Draft::new(
        Sides::from_fn(|side| amounts[side].len()),
        DraftCosts::Figures(figures(costs)),
    );
    tableau_of(Draft {
        amounts: Some(amounts),
        ..draft
    })
}

fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())]
}

/// Costs of one of several kinds, with or without M.
fn random_costs(random: &mut Random, size: Sides<usize>) -> Vec<Figure> {
    let places = size.per_line(|_| (random.within(0..=700), random.within(0..=700)));
    let unit = pick(random, &[1, 1, 1, -1, 2_000, 1 << 28, LARGEST / 1_000_000]);
    let (kind, percent_m) = (random.below(6), pick(random, &[0, 0, 0, 10, 45, 80, 97]));
    let cost = |Cell { row, col }| {
        let (dx, dy) = (
            places.rows[row].0 - places.cols[col].0,
            places.rows[row].1 - places.cols[col].1,
        );
        let cost = match kind {
            0 => random.within(-1_000_000..=1_000_000),
            1 => random.within(0..=2),
            2 => dx * dx + dy * dy,
            3 => (dx.abs() + dy.abs()) / 100,
            4 => places.rows[row].0 * places.cols[col].0,
            _ => 1_000_000 * random.within(-1..=1),
        };
        if random.below(100) < percent_m {
            Figure::Forbidden
        } else {
            Figure::whole(cost * unit)
        }
    };
    size.cells().map(cost).collect()
}

/// An assignment, or amounts that may be 0, huge, balanced or not.
fn random_amounts(random: &mut Random, size: Sides<usize>) -> Option<Sides<Vec<Figure>>> {
    let most = pick(
        random,
        &[None, Some(2), Some(1000), Some(1000), Some(LARGEST)],
    )?;
    let mut amounts = size.per_line(|_| random.within(0..=most));
    if most < LARGEST && random.below(2) == 0 {
        amounts.rows.fill(0);
        amounts
            .cols
            .iter()
            .for_each(|amount| amounts.rows[random.below(size.rows)] += amount);
    }
    Some(size.per_line(|line| Figure::whole(amounts[line])))
}

fn random_slack_cost(random: &mut Random) -> Figure {
    match random.below(100) {
        0..20 => Figure::Forbidden,
        // Far wider than the matrix may be.
        20 => Figure::whole(pick(random, &[-LARGEST, LARGEST])),
        _ => Figure::whole(random.within(-50..=5000)),
    }
}

fn random_table(random: &mut Random, size: Sides<usize>) -> Tableau {
    let mut draft = Draft::new(size, DraftCosts::Figures(random_costs(random, size)));
    draft.amounts = random_amounts(random, size);
    draft.objective = pick(random, &[Objective::Min, Objective::Min, Objective::Max]);
    if random.below(3) == 0 {
        let Sides { rows, cols } = size.per_line(|_| random_slack_cost(random));
        draft.slack_costs = Sides {
            rows: Some(rows),
            cols: Some(cols),
        };
    }
    tableau_of(draft)
}

fn random_network(random: &mut Random, places: usize) -> Tableau {
    let place = |number| Place {
        name: format!("P{number}"),
        amounts: Sides::from_fn(|_| {
            (random.below(2) == 0).then(|| Figure::whole(random.within(0..=30)))
        }),
        slack_costs: Sides::from_fn(|_| (random.below(3) == 0).then(|| random_slack_cost(random))),
        ..Place::default()
    };
    let mut draft = NetworkDraft {
        places: (0..places).map(place).collect(),
        ..NetworkDraft::default()
    };
    let roads_per_place = pick(random, &[1, 4, places]);
    for Cell { row: from, col: to } in (Sides {
        rows: places,
        cols: places,
    })
    .cells()
    {
        if from != to && (to == from + 1 || random.below(places) < roads_per_place) {
            draft.routes.push(DraftRoute::unlimited(
                from,
                to,
                Figure::whole(random.within(0..=40)),
            ));
        }
    }
    crate::engine::tableau_of(draft.build().unwrap().0)
}

/// Square, lopsided, several tiles long and narrower than a vector, each both ways round.
fn large_tables(seeds: std::ops::Range<u64>) -> impl Iterator<Item = Tableau> {
    seeds.map(|seed| {
        let mut random = Random::new(seed, 1);
        let (short, long) = pick(
            &mut random,
            &[
                (40, 40),
                (64, 64),
                (90, 110),
                (160, 165),
                (20, 300),
                (5, 900),
                (1, 300),
            ],
        );
        let (rows, cols) = pick(&mut random, &[(short, long), (long, short)]);
        random_table(&mut random, Sides { rows, cols })
    })
}

/// Proves every problem, and makes sure that both those with a plan and those without were met.
fn prove_all(tableaux: impl Iterator<Item = Tableau>) {
    let mut met = [0; 2];
    for tableau in tableaux {
        met[usize::from(prove(&tableau, &solve(&tableau)))] += 1;
    }
    assert!(met[0] >= 5 && met[1] > met[0] / 2, "{met:?}");
}

fn matrix_of(tableau: &Tableau) -> &CostMatrix {
    let Routes::Matrix(matrix) = &tableau.problem().routes else {
        panic!("not a matrix")
    };
    matrix
}

#[test]
fn tahas_example_has_the_textbook_prices() {
    let tableau = written(
        "10 2 20 11 / 12 7 9 20 / 4 14 16 18",
        "15 25 10",
        "5 15 15 15",
    );
    let Optimum { plan, prices } = solve(&tableau);
    let numbers = |side: Side| {
        prices[side]
            .iter()
            .map(|price| price.rest())
            .collect::<Vec<_>>()
    };
    assert_eq!(tableau.total(&plan).rest, 435);
    assert_eq!(
        (numbers(Side::Row), numbers(Side::Col)),
        (vec![0, 5, 7], vec![-3, 2, 4, 11])
    );
}

#[test]
fn problems_that_broke_other_solvers_are_solved() {
    // Each is named by the GitHub project and issue that reports it.
    let cases = [
        (
            "PythonOT/POT 345",
            "2 1 / 1 1",
            "0.5 0.5",
            "0.5 0.5",
            Some("1"),
        ),
        (
            "wmayner/pyemd 57",
            "0 0 0 / 0 0 0 / 0 0 0",
            "1 1 1",
            "2 0 0",
            Some("0"),
        ),
        (
            "scipy/scipy 7005",
            "M M 4 / M M M / M 4 M",
            "1 1 1",
            "1 1 1",
            None,
        ),
        (
            "scipy/scipy 14540",
            "1073741824",
            "2",
            "2",
            Some("2147483648"),
        ),
        (
            "bmc/munkres 28",
            "M 161 M / M 1 M / M 157 M / 37 M 5",
            "1 1 1 1",
            "1 1 1",
            None,
        ),
        (
            "vivet/HungarianAlgorithm 19",
            "0 0 / 0 0 / 0 0",
            "1 1 1",
            "1 1",
            Some("0"),
        ),
        ("networkx/networkx 1858", "1.8 0.9", "2", "1 1", Some("2.7")),
        (
            "networkx/networkx 1283",
            "0 0 M / M M 0 / M M 0",
            "4 2 2",
            "2 2 4",
            Some("0"),
        ),
        (
            "saebyn/munkres-cpp 30",
            "-0.851823 -0.0848411 0.997337 / 0.519324 0.752464 0.05258 / 0.971547 0.304817 -0.311632",
            "1 1 1",
            "1 1 1",
            Some("-0.494426"),
        ),
    ];
    for (source, costs, supply, demand, total) in cases {
        let tableau = written(costs, supply, demand);
        let optimum = solve(&tableau);
        let shown = tableau.show_total(tableau.total(&optimum.plan)).to_string();
        assert_eq!(
            prove(&tableau, &optimum).then_some(shown.as_str()),
            total,
            "{source}"
        );
    }
}

#[test]
fn a_sink_that_wants_nothing_and_has_no_route_is_priced_at_zero() {
    let wide = solve(&written("7 M 3 / 2 M 9", "4 4", "4 0 4"));
    let tall = solve(&written("7 2 / M M / 3 9", "4 0 4", "4 4"));
    assert_eq!(
        (wide.prices.cols[1], tall.prices.rows[1]),
        (Value::ZERO, Value::ZERO)
    );
}

#[test]
fn prices_may_outgrow_64_bits_beside_narrow_cells() {
    let (size, mut random) = (Sides { rows: 40, cols: 41 }, Random::new(0, 3));
    let cost = |cell: Cell| {
        if cell.col < 2 {
            Figure::Forbidden
        } else {
            Figure::whole(random.within(0..=99))
        }
    };
    let mut draft = Draft::new(size, DraftCosts::Figures(size.cells().map(cost).collect()));
    draft.slack_costs.cols = Some(vec![Figure::whole(LARGEST); size.cols]);
    let tableau = tableau_of(draft);
    assert!(!prove(&tableau, &solve(&tableau)));
}

#[test]
fn small_problems_are_proved() {
    prove_all((0..6000).map(|seed| {
        let mut random = Random::new(seed, 0);
        let size = Sides::from_fn(|_| 1 + random.below(9));
        random_table(&mut random, size)
    }));
}

#[test]
fn the_tableau_method_finds_the_same_total() {
    for seed in 0..800 {
        let mut random = Random::new(seed, 4);
        let size = Sides::from_fn(|_| 1 + random.below(8));
        let tableau = Arc::new(match seed % 4 {
            0 => random_network(&mut random, 1 + size.rows),
            _ => random_table(&mut random, size),
        });
        let solver = Solver::new(tableau.clone(), Method::default()).unwrap();
        let stepped = solver.run(&Progress::default(), |_| {}).unwrap();
        assert_eq!(
            tableau.total(&solve(&tableau).plan),
            tableau.total(&stepped.plan),
            "seed {seed}"
        );
    }
}

#[test]
fn plans_that_lie_nearly_on_the_cheapest_cells_are_proved() {
    for seed in 0..90 {
        let mut random = Random::new(seed, 5);
        let lines = pick(&mut random, &[3, 17, 60, 110]);
        let (size, shift) = (
            Sides {
                rows: lines,
                cols: lines,
            },
            random.below(3),
        );
        let (unit, percent_m) = (
            pick(&mut random, &[1, 1 << 40]),
            pick(&mut random, &[0, 0, 50, 95]),
        );
        let (objective, sign) = pick(&mut random, &[(Objective::Min, 1), (Objective::Max, -1)]);
        let cost = |Cell { row, col }| match (row + shift).abs_diff(col) as i64 {
            _ if row != col && random.below(100) < percent_m => Figure::Forbidden,
            gap => Figure::whole(
                sign * unit
                    * (7 + if seed % 3 == 0 {
                        random.within(0..=1)
                    } else {
                        gap
                    }),
            ),
        };
        let mut draft = Draft::new(size, DraftCosts::Figures(size.cells().map(cost).collect()));
        let amounts: Vec<Figure> = (0..lines)
            .map(|_| Figure::whole(random.within(1..=9)))
            .collect();
        draft.amounts = (seed % 2 == 0).then(|| Sides::from_fn(|_| amounts.clone()));
        let tableau = tableau_of(Draft { objective, ..draft });
        assert!(prove(&tableau, &solve(&tableau)), "seed {seed}");
    }
}

#[test]
fn long_lists_of_allowed_cells_are_proved() {
    for seed in 0..4 {
        let (size, mut random) = (
            Sides {
                rows: 440,
                cols: 450,
            },
            Random::new(seed, 6),
        );
        let cost = |Cell { row, col }| match row.abs_diff(col) as i64 {
            gap @ ..=13 => {
                Figure::whole(gap * gap * [1, 0, -1, 1 << 50][seed as usize] + random.within(0..=1))
            }
            _ => Figure::Forbidden,
        };
        let mut draft = Draft::new(size, DraftCosts::Figures(size.cells().map(cost).collect()));
        draft.amounts = Some(size.per_line(|_| Figure::whole(random.within(0..=99))));
        let tableau = tableau_of(draft);
        let (table, progress) = (
            DenseProblem::new(&tableau, matrix_of(&tableau)),
            &Progress::default(),
        );
        let summary = CostSummary::new(
            &table,
            Runtime {
                vectors: Vectors::widest(),
                progress,
            },
        )
        .unwrap();
        assert!(summary.sparse.is_some() && !summary.has_few_edges(&table));
        prove(&tableau, &solve(&tableau));
    }
}

#[test]
fn large_problems_are_proved() {
    prove_all(large_tables(0..120));
}

#[test]
fn networks_are_proved() {
    let network = |seed| {
        random_network(
            &mut Random::new(seed, 2),
            if seed < 15 { 70 } else { 2 + seed as usize % 7 },
        )
    };
    prove_all((0..1000).map(network));
}

#[test]
fn every_vector_path_and_thread_count_gives_the_plain_answer() {
    let pools = [1, 3].map(|threads| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
    });
    let progress = &Progress::default();
    for tableau in large_tables(1000..1020) {
        let mut answers = Vectors::available().flat_map(|vectors| {
            pools.each_ref().map(|pool| {
                pool.install(|| {
                    solve_in(&tableau, matrix_of(&tableau), Runtime { vectors, progress })
                })
            })
        });
        let plain = answers.next().unwrap();
        assert!(answers.all(|answer| answer == plain));
    }
}

#[test]
fn the_work_is_reported_and_stops_when_asked() {
    let tableau = large_tables(0..1).next().unwrap();
    let progress = Progress::default();
    assert_eq!(solve_watched(&tableau, &progress), Ok(solve(&tableau)));
    assert!(progress.state().0 > 0);
    progress.cancel();
    assert_eq!(solve_watched(&tableau, &progress), Err(Cancelled));
}
