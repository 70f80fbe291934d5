//! What `solve` prints.

use std::io::{self, Write};

use serde::Serialize;

use super::Table;
use super::json::{self, Exact, Streamed};
use super::table::paragraph;
use crate::analysis::{Solved, Verdict};
use crate::base::lang::say;
use crate::explain::{Narrator, Voice};
use crate::model::{Amount, Cell, Plan, Side, Sides, Tableau, Value};
use crate::stepper::{Move, Run, Solver, Step};

pub(crate) struct Report<'a> {
    pub solved: &'a Solved,
    /// `None` where the engine found the plan.
    pub walk: Option<Walk<'a>>,
    pub notices: Vec<String>,
    pub seconds: Option<Seconds>,
}

/// How a tableau method got there.
pub(crate) struct Walk<'a> {
    pub solver: &'a Solver,
    pub run: Run,
    pub length: usize,
    /// The steps are worked out again as they are written: with all their ties they may not fit in memory.
    pub lists_steps: bool,
}

#[derive(Clone, Copy, Serialize)]
pub(crate) struct Seconds {
    pub read: f64,
    pub solve: f64,
}

pub(super) fn plan_table(narrator: &Narrator<'_>, plan: &Plan) -> Table {
    let lang = narrator.lang;
    let unit = narrator.by_objective(
        ["Unit cost", "Coste unitario"],
        ["Unit profit", "Beneficio unitario"],
    );
    let sum = narrator.by_objective(["Cost", "Coste"], ["Profit", "Beneficio"]);
    let mut table = Table::new(
        "llr",
        [
            lang.pick("From", "Desde"),
            lang.pick("To", "Hasta"),
            lang.pick("Amount", "Cantidad"),
            unit,
            sum,
        ],
    );
    let tableau = narrator.tableau;
    let priced_slack = tableau
        .slack_cells(plan)
        .filter(|&(cell, _)| tableau.cost(cell) != Value::ZERO);
    for (cell, amount) in tableau.legs(plan).chain(priced_slack) {
        let names = cell
            .lines()
            .map(|line| match (tableau.place_of(line), line.side) {
                (Some(place), _) => narrator.full_name(place),
                (None, Side::Row) => say!(lang, "(unmet)", "(sin servir)"),
                (None, Side::Col) => say!(lang, "(unused)", "(sin usar)"),
            });
        let figures = [
            narrator.amount(amount),
            narrator.cost(cell),
            narrator.total(tableau.cost(cell).times(amount)),
        ];
        table.push(
            names
                .into_iter()
                .chain(figures.map(|figure| figure.to_string())),
        );
    }
    table.push(
        [
            "Total",
            "",
            "",
            "",
            &narrator.total(tableau.total(plan)).to_string(),
        ]
        .map(String::from),
    );
    table.align_points()
}

/// The title, if any, and the verdict.
pub(crate) fn write_verdict(out: &mut dyn Write, solved: &Solved, voice: Voice) -> io::Result<()> {
    let narrator = Narrator::new(&solved.tableau, voice);
    narrator
        .title()
        .into_iter()
        .chain([narrator.verdict(solved)])
        .try_for_each(|text| paragraph(out, voice, "", &text))
}

impl Report<'_> {
    pub(crate) fn write_text(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let narrator = Narrator::new(&self.solved.tableau, voice);
        if let Some(Walk {
            solver,
            length,
            lists_steps: true,
            ..
        }) = &self.walk
        {
            paragraph(out, voice, "", &narrator.opening(solver))?;
            writeln!(out)?;
            let digits = length.to_string().len();
            for (number, step) in (1..).zip(solver.steps()) {
                let step = step.map_err(io::Error::other)?;
                paragraph(
                    out,
                    voice,
                    &format!("{number:>digits$}. "),
                    &narrator.whole_step(solver, &step, number),
                )?;
            }
            writeln!(out)?;
        }
        write_verdict(out, self.solved, voice)?;
        if let Some(walk) = &self.walk {
            let given = narrator
                .given_plan(walk.solver)
                .into_iter()
                .chain(narrator.given_gap(walk.solver, self.solved));
            let run = narrator.run(walk.solver.method(), walk.run, walk.length);
            given
                .chain([run])
                .try_for_each(|text| paragraph(out, voice, "", &text))?;
        }
        if self.solved.best().is_some() {
            plan_table(&narrator, &self.solved.optimum.plan).write(out, voice)?;
        }
        let mut remarks = narrator.remarks(self.solved, usize::MAX);
        let started_from_it = self
            .walk
            .as_ref()
            .is_some_and(|walk| walk.solver.given_plan().is_some());
        if self.solved.tableau.problem().plan.is_some() && !started_from_it {
            remarks.push(say!(
                voice.lang,
                "The file has a plan of its own: --start given checks it, and says what the optimum saves.",
                "El archivo tiene su propio plan: --start given lo comprueba, y dice cuánto ahorra el óptimo."
            ));
        }
        if let Some(Seconds { read, solve }) = self.seconds {
            remarks.push(say!(
                voice.lang,
                "Read in {read:.4} s, solved in {solve:.4} s.",
                "Leído en {read:.4} s, resuelto en {solve:.4} s."
            ));
        }
        if !remarks.is_empty() {
            writeln!(out)?;
        }
        remarks
            .iter()
            .try_for_each(|remark| paragraph(out, voice, "", remark))
    }

    pub(crate) fn write_json(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let Solved {
            tableau,
            optimum,
            total,
            verdict,
        } = self.solved;
        // Sentences keep their letters: the JSON writer escapes them where it has to.
        let narrator = Narrator::new(
            tableau,
            Voice {
                ascii: false,
                ..voice
            },
        );
        let (narrator, slack) = (&narrator, &Sides::from_fn(|side| self.solved.slack(side)));
        let exact_amounts = |side: Side| {
            Streamed(move || {
                slack[side]
                    .iter()
                    .map(|&amount| Exact(narrator.amount(amount)))
            })
        };
        let prices = |side: Side| {
            Streamed(move || {
                optimum.prices[side]
                    .iter()
                    .map(|&price| Exact(narrator.value(price)))
            })
        };
        let outcome = match verdict {
            Verdict::NoPlan(_) => Outcome::Infeasible(Infeasible::new(self.solved, voice)),
            Verdict::Optimal {
                free_loop,
                ship_less,
            } => Outcome::Optimal(Optimal {
                status: "optimal",
                objective: tableau.problem().objective.key(),
                total: Exact(narrator.total(*total)),
                unique: free_loop.is_none(),
                shipments: shipments(tableau, &optimum.plan),
                unused_supply: exact_amounts(Side::Row),
                unmet_demand: exact_amounts(Side::Col),
                u: prices(Side::Row),
                v: prices(Side::Col),
                ship_less: ship_less.as_ref().map(|less| ShipLess {
                    row: less.places.rows.index + 1,
                    column: less.places.cols.index + 1,
                    saving_per_unit: Exact(narrator.difference(less.saving)),
                    text: narrator.ship_less(less),
                }),
            }),
        };
        let started = self
            .walk
            .as_ref()
            .and_then(|walk| Some((walk, walk.solver.method().start()?)));
        let start = started.map(|(walk, rule)| Start {
            method: rule.name(),
            total: Exact(narrator.total(walk.run.start_total)),
            computed: walk.run.computed,
            given_total: walk
                .solver
                .given_plan()
                .map(|given| Exact(narrator.total(given.written_total))),
        });
        let steps = match &self.walk {
            Some(walk) if walk.lists_steps => Some(step_entries(narrator, walk.solver)?),
            _ => None,
        };
        let pivots = started.map(|(walk, _)| walk.run.pivots);
        json::write(
            out,
            voice,
            &Answer {
                outcome,
                start,
                pivots,
                steps,
                seconds: self.seconds,
                notices: &self.notices,
            },
        )
    }
}

#[derive(Serialize)]
struct Answer<'a, O> {
    #[serde(flatten)]
    outcome: Outcome<O>,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<Start>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pivots: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<StepEntry>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    seconds: Option<Seconds>,
    notices: &'a [String],
}

#[derive(Serialize)]
#[serde(untagged)]
enum Outcome<O> {
    Optimal(O),
    Infeasible(Infeasible),
}

/// The lists are streamed, as a lopsided table has millions of entries.
#[derive(Serialize)]
struct Optimal<Shipments, Amounts, Prices> {
    status: &'static str,
    objective: &'static str,
    total: Exact,
    unique: bool,
    shipments: Shipments,
    unused_supply: Amounts,
    unmet_demand: Amounts,
    u: Prices,
    v: Prices,
    #[serde(skip_serializing_if = "Option::is_none")]
    ship_less: Option<ShipLess>,
}

#[derive(Serialize)]
pub(super) struct Infeasible {
    status: &'static str,
    reason: String,
    #[serde(flatten)]
    proof: Option<ProofEntry>,
}

#[derive(Serialize)]
struct ProofEntry {
    rows: Vec<usize>,
    columns: Vec<usize>,
    shortfall: Exact,
}

impl Infeasible {
    pub(super) fn new(solved: &Solved, voice: Voice) -> Self {
        let narrator = Narrator::new(
            &solved.tableau,
            Voice {
                ascii: false,
                ..voice
            },
        );
        let proof = if let Verdict::NoPlan(proof) = &solved.verdict {
            Some(proof)
        } else {
            None
        };
        let entry = proof.map(|proof| {
            let places = proof
                .stuck
                .iter()
                .chain(&proof.partners)
                .filter_map(|&line| solved.tableau.place_of(line));
            let numbers = |side| {
                places
                    .clone()
                    .filter(|line| line.side == side)
                    .map(|line| line.index + 1)
                    .collect()
            };
            ProofEntry {
                rows: numbers(Side::Row),
                columns: numbers(Side::Col),
                shortfall: Exact(narrator.amount(proof.need - proof.have)),
            }
        });
        Infeasible {
            status: "infeasible",
            reason: proof.map(|proof| narrator.proof(proof)).unwrap_or_default(),
            proof: entry,
        }
    }
}

#[derive(Serialize)]
struct Shipment<'a> {
    from: &'a str,
    to: &'a str,
    row: usize,
    column: usize,
    amount: Exact,
    unit_cost: Exact,
}

pub(super) fn shipments<'a>(tableau: &'a Tableau, plan: &'a Plan) -> impl Serialize + 'a {
    let shipment = move |(cell, amount): (Cell, Amount)| {
        let [from, to] = cell.lines().map(|line| tableau.problem().name(line));
        let (amount, unit_cost) = (
            Exact(tableau.show_amount(amount)),
            Exact(tableau.show_value(tableau.cost(cell))),
        );
        Shipment {
            from,
            to,
            row: cell.row + 1,
            column: cell.col + 1,
            amount,
            unit_cost,
        }
    };
    Streamed(move || tableau.legs(plan).map(shipment))
}

#[derive(Serialize)]
struct ShipLess {
    row: usize,
    column: usize,
    saving_per_unit: Exact,
    text: String,
}

#[derive(Serialize)]
struct Start {
    method: &'static str,
    total: Exact,
    computed: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    given_total: Option<Exact>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum StepEntry {
    Assign {
        row: usize,
        column: usize,
        amount: Exact,
        tie: bool,
        text: String,
    },
    Pivot {
        enter: [usize; 2],
        leave: [usize; 2],
        theta: Exact,
        total: Exact,
        tie: bool,
        text: String,
    },
    Augment {
        amount: Exact,
        path: Vec<[usize; 2]>,
        text: String,
    },
    Reprice {
        by: Exact,
        bound: Option<Exact>,
        text: String,
    },
}

fn step_entries(narrator: &Narrator<'_>, solver: &Solver) -> io::Result<Vec<StepEntry>> {
    let mut entries = Vec::new();
    for (number, step) in (1..).zip(solver.steps()) {
        let step = step.map_err(io::Error::other)?;
        entries.extend(StepEntry::new(narrator, solver, &step, number));
    }
    Ok(entries)
}

impl StepEntry {
    /// `None` for a step that only the user takes.
    fn new(narrator: &Narrator<'_>, solver: &Solver, step: &Step, number: usize) -> Option<Self> {
        let (text, tie) = (narrator.whole_step(solver, step, number), step.broke_tie());
        let address = |cell: Cell| [cell.row + 1, cell.col + 1];
        let amount = |amount| Exact(narrator.amount(amount));
        Some(match &step.action {
            Move::Assign(assignment) => {
                let [row, column] = address(assignment.cell);
                StepEntry::Assign {
                    row,
                    column,
                    amount: amount(assignment.amount()),
                    tie,
                    text,
                }
            }
            Move::Pivot(pivot) => {
                let (enter, leave, total) = (
                    address(pivot.enter()),
                    address(pivot.leave),
                    Exact(narrator.total(step.total)),
                );
                StepEntry::Pivot {
                    enter,
                    leave,
                    theta: amount(pivot.theta),
                    total,
                    tie,
                    text,
                }
            }
            Move::Augment(augment) => StepEntry::Augment {
                amount: amount(augment.amount),
                path: augment.path.cells().iter().copied().map(address).collect(),
                text,
            },
            Move::Reprice(reprice) => {
                let bound = step.bound.map(|bound| Exact(narrator.total(bound)));
                StepEntry::Reprice {
                    by: Exact(narrator.difference(reprice.by)),
                    bound,
                    text,
                }
            }
            Move::Detour(_) => return None,
        })
    }
}
