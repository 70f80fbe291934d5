//! Edits to problems with limits, against the same edits made to a plain list of their routes.

use std::collections::BTreeMap;

use super::edit_tests::{edit_at_random, random_edit};
use super::{Document, Edit, Target};
use crate::base::lang::Lang;
use crate::base::random::Random;
use crate::model::{Aim, Cell, Figure, Line, Number, Problem, Ship, Side};
use crate::testing::limited::limited_cases;
use crate::testing::{example_text, pick};

const ODD_FILES: [&str; 3] = [
    "costs=[[1,2],[3,4]]\ncapacity = [ # most\n  # first\n  [1, 'M'],\n  [inf, 0x1] ] # end\n[method]",
    "routes = [['A','X',1 # cheap\n,4,],['A','X',2],\n['A','T',1,inf,1], ['T','X',0],['T','T',-1,2], ['A', 'X', 3]]\n\
     [supply]\nA = 5\n[demand]\nX = 5\n[throughput]\nT = 3 # three\n",
    "supply.A = 3\ndemand.X = 2\nthroughput.X = 2\nroutes = [['A', 'X', 1], ['A', 'X', 2]]\nplan = [['A', 'X', 2]]",
];

fn random_limit_edit(random: &mut Random, problem: &Problem, serial: usize) -> Edit {
    let routes: Vec<Cell> = problem.routes.iter().map(|route| route.cell).collect();
    if routes.is_empty() {
        return random_edit(random, problem, serial);
    }
    let cell = pick(random, &routes);
    let line = cell.line(pick(random, &Side::BOTH));
    let number = Figure::parse(pick(random, &["0", "1", "2.5", "40"])).unwrap();
    let limit = pick(random, &[number, number, Figure::Forbidden]);
    match random.below(14) {
        0 | 1 => Edit::Figures(vec![(Target::Capacity(cell), limit)]),
        2 | 3 => Edit::Figures(vec![(Target::Minimum(cell), number)]),
        4 => Edit::Figures(vec![(Target::Throughput(line), limit)]),
        5 => Edit::Figures(vec![(Target::Cost(cell), number)]),
        6 => Edit::RouteBeside(cell, number),
        7 if random.below(3) == 0 => Edit::ShortestTime,
        7 => Edit::Ship(pick(random, &Ship::ALL)),
        _ => random_edit(random, problem, serial),
    }
}

#[derive(Clone, Debug, PartialEq)]
struct PlainRoute {
    /// Names in a network, and positions in a table.
    ends: [End; 2],
    cost: Number,
    capacity: Number,
    minimum: Number,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum End {
    Named(String),
    At(usize),
}

#[derive(Debug, PartialEq)]
struct Facts {
    routes: Vec<PlainRoute>,
    throughputs: BTreeMap<End, Number>,
}

fn end(problem: &Problem, line: Line) -> End {
    match problem.network {
        Some(_) => End::Named(problem.name(line).to_owned()),
        None => End::At(line.index),
    }
}

fn cells(problem: &Problem) -> Vec<Cell> {
    match &problem.network {
        Some(network) => network.routes.clone(),
        None => problem.size().cells().collect(),
    }
}

fn shown(figure: Figure) -> Number {
    figure.number().unwrap_or(Number::M)
}

fn unlimited(ends: [End; 2], cost: Figure) -> PlainRoute {
    PlainRoute {
        ends,
        cost: shown(cost),
        capacity: Number::M,
        minimum: shown(Figure::ZERO),
    }
}

impl Facts {
    fn of(problem: &Problem) -> Facts {
        let mut routes = Vec::new();
        for cell in cells(problem) {
            let limits = problem.routes.limits(cell);
            routes.push(PlainRoute {
                ends: problem.ends(cell).lines().map(|line| end(problem, line)),
                cost: problem.show_written(problem.routes.cost(cell)),
                capacity: limits
                    .capacity
                    .map_or(Number::M, |it| problem.show_amount(it)),
                minimum: problem.show_amount(limits.minimum),
            });
        }
        let mut throughputs = BTreeMap::new();
        for &(col, most) in &problem.throughputs {
            throughputs.insert(end(problem, Line::col(col)), problem.show_amount(most));
        }
        Facts {
            routes,
            throughputs,
        }
    }

    /// Only routes between the same places have an order, and a forbidden one counts for nothing.
    fn settled(mut self) -> Facts {
        self.routes.retain(|route| route.cost != Number::M);
        self.routes.sort_by_key(|route| route.ends.clone());
        self
    }

    fn set(&mut self, target: Target, figure: Figure, problem: &Problem) {
        let position = |cell| cells(problem).iter().position(|&it| it == cell);
        match target {
            Target::Cost(cell) => match position(cell) {
                Some(at) => self.routes[at].cost = shown(figure),
                None if problem.places().holds(cell) && !problem.is_depot(cell) => {
                    let ends = cell.lines().map(|line| end(problem, line));
                    self.routes.push(unlimited(ends, figure));
                }
                None => {}
            },
            Target::Capacity(cell) => self.routes[position(cell).unwrap()].capacity = shown(figure),
            Target::Minimum(cell) => self.routes[position(cell).unwrap()].minimum = shown(figure),
            Target::Throughput(line) => {
                self.throughputs.insert(end(problem, line), shown(figure));
                self.throughputs.retain(|_, most| *most != Number::M);
            }
            Target::Amount(_) | Target::SlackCost(_) => {}
        }
    }

    /// In a table, moves the lines after `line` by `by`.
    fn shift(&mut self, line: Line, by: isize) {
        for route in &mut self.routes {
            if let End::At(index) = &mut route.ends[line.side.pick(0, 1)]
                && *index > line.index
            {
                *index = index.strict_add_signed(by);
            }
        }
    }

    fn apply(&mut self, edit: &Edit, problem: &Problem) {
        let is_table = problem.network.is_none();
        match *edit {
            Edit::Figures(ref figures) => {
                for &(target, figure) in figures {
                    self.set(target, figure, problem);
                }
            }
            Edit::RouteBeside(cell, cost) => {
                let ends = problem.ends(cell).lines().map(|line| end(problem, line));
                self.routes.push(unlimited(ends, cost));
            }
            Edit::Name(line, ref name) if !is_table => {
                let old = end(problem, line);
                let new = End::Named(name.clone());
                let ends = self.routes.iter_mut().flat_map(|route| &mut route.ends);
                ends.filter(|end| **end == old)
                    .for_each(|end| *end = new.clone());
                if let Some(most) = self.throughputs.remove(&old) {
                    self.throughputs.insert(new, most);
                }
            }
            Edit::InsertAfter(line) if is_table => {
                self.shift(line, 1);
                for cell in problem.size().cells_of(line) {
                    let mut ends = [End::At(cell.row), End::At(cell.col)];
                    ends[line.side.pick(0, 1)] = End::At(line.index + 1);
                    self.routes.push(unlimited(ends, Figure::ZERO));
                }
            }
            Edit::Delete(line) if is_table => {
                let side = line.side.pick(0, 1);
                self.routes
                    .retain(|route| route.ends[side] != End::At(line.index));
                self.shift(line, -1);
            }
            Edit::Delete(line) if problem.is_bypass(line) => {
                let col = line.index - problem.places()[line.side] + problem.places().cols;
                let position = cells(problem).iter().position(|cell| cell.col == col);
                self.routes.remove(position.unwrap());
            }
            Edit::Delete(line) => {
                let place = end(problem, line);
                self.routes.retain(|route| !route.ends.contains(&place));
                self.throughputs.remove(&place);
            }
            _ => {}
        }
    }
}

/// Whether the edit may bring back a limit that the text has kept for a forbidden route, or for an unreachable place.
fn may_wake_a_limit(edit: &Edit, problem: &Problem) -> bool {
    let Edit::Figures(figures) = edit else {
        return false;
    };
    figures.iter().any(|&(target, _)| {
        matches!(target, Target::Cost(cell) if problem.routes.cost(cell).is_none() && cells(problem).contains(&cell))
    })
}

#[test]
fn limits_stay_with_their_routes_and_places_through_every_edit() {
    let cases: Vec<String> = limited_cases(16, 95, 4).map(|case| case.toml()).collect();
    let mut files: Vec<&str> = cases.iter().map(String::as_str).collect();
    files.extend(ODD_FILES);
    files.extend(["capacities", "network-limits"].map(example_text));
    let mut checked = 0;
    edit_at_random(&files, random_limit_edit, |before, edit, after| {
        let problem = before.problem();
        let Some(after) = after.filter(|_| !may_wake_a_limit(edit, problem)) else {
            return;
        };
        let mut expected = Facts::of(problem);
        expected.apply(edit, problem);
        // A place that nothing reaches any more has no column for its throughput.
        let reached = after.lines.cols.names.iter().cloned().map(End::Named);
        let reached: Vec<End> = reached.collect();
        expected
            .throughputs
            .retain(|place, _| reached.contains(place));
        let text = before.text();
        assert_eq!(
            Facts::of(after).settled(),
            expected.settled(),
            "{edit:?}\n{text}"
        );
        match *edit {
            Edit::Ship(ship) => assert_eq!(after.ship, ship),
            Edit::ShortestTime => assert_eq!(after.aim, Aim::Time),
            _ => {}
        }
        checked += 1;
    });
    assert!(checked > 2400, "{checked}");
}

fn set(target: Target, figure: &str) -> Edit {
    Edit::Figures(vec![(
        target,
        Figure::parse(figure).unwrap_or(Figure::Forbidden),
    )])
}

#[test]
fn a_first_limit_writes_its_matrix_below_the_costs() {
    let text = "costs = [[1, 2],\r\n  [3, 4]] # dear\r\n[method]\r\n";
    let mut document = Document::parse(text).unwrap();
    for edit in [
        set(Target::Capacity(Cell::new(0, 0)), "M"),
        set(Target::Minimum(Cell::new(1, 0)), "1"),
        set(Target::Capacity(Cell::new(0, 1)), "7"),
    ] {
        document.apply(&edit).unwrap();
    }
    let limits = "capacity = [\n  [inf,   7],\n  [inf, inf],\n]\nminimum = [\n  [0, 0],\n  [1, 0],\n]\n[method]";
    assert_eq!(
        document.text(),
        text.replace("[method]", &limits.replace('\n', "\r\n"))
    );
}

#[test]
fn a_limit_that_is_taken_away_leaves_no_trace_in_a_network() {
    let text = "supply = { A = 5 }\ndemand = { X = 5 }\nroutes = [\n  ['A', 'X', 1], # near\n]\n";
    let route = Cell::new(0, 0);
    let place = Line::col(0);
    let mut document = Document::parse(text).unwrap();
    for (edit, expected) in [
        (
            set(Target::Minimum(route), "2"),
            text.replace("1]", "1, inf, 2]"),
        ),
        (
            set(Target::Capacity(route), "9"),
            text.replace("1]", "1, 9, 2]"),
        ),
        (
            set(Target::Capacity(route), "M"),
            text.replace("1]", "1, inf, 2]"),
        ),
        (set(Target::Minimum(route), "0"), text.to_owned()),
        (
            set(Target::Throughput(place), "6"),
            format!("{text}throughput = {{ X = 6 }}\n"),
        ),
        (set(Target::Throughput(place), "M"), text.to_owned()),
        (
            Edit::RouteBeside(route, Figure::whole(3)),
            text.replace("near\n", "near\n  [\"A\", \"X\", 3],\n"),
        ),
        (Edit::Delete(Line::col(1)), text.to_owned()),
    ] {
        document.apply(&edit).unwrap();
        assert_eq!(document.text(), expected, "{edit:?}");
    }
}

#[test]
fn a_bypass_is_never_edited_as_a_place() {
    let mut document = Document::parse(example_text("network-limits")).unwrap();
    let places = document.problem().places();
    let row = Line::row(places.rows);
    let col = Line::col(places.cols);
    for edit in [
        Edit::Name(col, "Z".into()),
        Edit::InsertAfter(row),
        set(Target::Amount(row), "5"),
        set(Target::SlackCost(col), "5"),
        set(Target::Throughput(col), "5"),
        set(Target::Cost(row.cell(0)), "5"),
        set(Target::Cost(col.cell(1)), "5"),
        set(Target::Capacity(row.cell(col.index)), "5"),
    ] {
        let fault = document.apply(&edit).unwrap_err().brief(Lang::En);
        assert!(fault.contains("NE #2 is no place"), "{edit:?}: {fault}");
    }
    assert!(!document.can_undo());
}
