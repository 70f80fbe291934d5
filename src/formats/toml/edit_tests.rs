//! Random edits to oddly formatted files, against the same edits made to a plain list of values.

use super::{Document, Edit, Target, read};
use crate::base::random::Random;
use crate::formats::encoding::decode;
use crate::model::{Cell, Figure, Line, Objective, Problem, Side, Sides};
use crate::testing::pick;

const MATRICES: [&str; 5] = [
    "# Año 2010\ntitle = 'Taha'   # kept\nsources = ['A', \"B\",\n  'C' , ]\nsupply=[1_5,0x19,+10]\n\
     demand = [ 5,15.0,\n1.5e1 # why\n, 15 ]\ncosts = [ # by row\n  # first\n  [10,  2, 20, 11],\n\n  \
     # second\n  [12,  7,  9, inf],\n  [ 4, 14, '-', 18]   # last\n]\n",
    "costs=[[1,2],[3,4]]",
    "\"costs\" = [[1, 2, 3]\n        ,[4, 5, 6]\n        ]\ndemand = [1,\n2,\n3]\nobjective = \"max\"\n\
     supply = [3,3,]\nplan = [[1,2,0],\n[0,0,3]]\n\n[map] # where\ndestinations = [[0,0],[1,1.5],[2,2]]\n\
     sources = [\n\t[5, 5], # one\n\t[6, 6],\n]",
    "map.sources = [[1, 2]]\nmap.destinations = [[3, 4], [5, 6]]\ncosts = [\n[\n1, # a\n2 # b\n],\n]\n\
     supply = [7]\ndemand = [3, 5]\nshortage_cost = ['M', 2]\ndestinations = ['''x, ]''', \"\"\"é # \\\"\"\"\"]\n",
    "title = \"\"\"two\nlines\"\"\"\ncosts = [[1], [2], [3]] # column\nmap = { sources = [[0,0],[0,1],[0,2]], \
     destinations = [[1,1]] }\n",
];

const NETWORKS: [&str; 3] = [
    "supply = { A = 5, 'B b' = 0x5 } # mine\ndemand = {X=4,Y=6,}\nroutes = [\n  ['A', 'T', 1], # to the depot\n  \
     [\"B b\", 'T', 2], ['T', 'X', 3],\n  # far\n  ['T', 'Y', 4]\n]\n",
    "routes = [['A','X',1],['A','Y',2],['B','X',3],['X','Y',1]]\n[supply]\nA = 5 # five\nB = 5\n\n[demand]\nX = 4\nY = 6",
    "supply.A = 3\nsupply.B = 3\ndemand.X = 2\ndemand.Y = 2\nroutes = [['A', 'X', 1], ['B', 'Y', 1]]\n\
     plan = [['A', 'X', 2], ['B', 'Y', 2]]\n[map]\nA = [0, 0]\nB = [0, 1]\nX = [1, 0]\nY = [1, 1]\n",
];

/// `text` with some line end, in some encoding.
fn saved_oddly(random: &mut Random, text: &str) -> Vec<u8> {
    let text = text.replace('\n', pick(random, &["\n", "\r\n", "\r"]));
    match random.below(4) {
        0 => text.into_bytes(),
        1 => format!("\u{feff}{text}").into_bytes(),
        2 => format!("\u{feff}{text}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        _ => encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
    }
}

fn open(bytes: &[u8]) -> Document {
    let decoded = decode(bytes, None).unwrap();
    Document::new(read(&decoded.text).unwrap().0, Some(decoded))
}

pub(super) fn random_edit(random: &mut Random, problem: &Problem, serial: usize) -> Edit {
    let size = problem.size();
    let cell = Cell::new(random.below(size.rows), random.below(size.cols));
    let line = cell.line(pick(random, &Side::BOTH));
    let number = Figure::parse(pick(random, &["0", "7", "0.25", "123456"])).unwrap();
    let cost = pick(random, &[number, number, Figure::Forbidden]);
    let name = format!(
        "{}{serial}!",
        pick(
            random,
            &["a b", "\"'\\", "東京 # ]", "x\ny\u{1b}", "Cádiz", "k.e=y"]
        )
    );
    match random.below(9) {
        0 => Edit::Figures(vec![(Target::Cost(cell), cost)]),
        1 => Edit::Figures(
            size.cells_of(line)
                .map(|cell| (Target::Cost(cell), number))
                .collect(),
        ),
        2 => Edit::Figures(vec![(Target::Amount(line), number)]),
        3 => Edit::Figures(vec![(Target::SlackCost(line), cost)]),
        4 => Edit::Name(line, name),
        5 => pick(random, &[Some(Objective::Min), Some(Objective::Max), None])
            .map_or(Edit::Title(name), Edit::Objective),
        6 | 7 => Edit::InsertAfter(line),
        _ => Edit::Delete(line),
    }
}

/// A problem's values as they print. A line's name is `None` where any will do.
#[derive(Clone, Debug, PartialEq)]
struct Values {
    title: Option<String>,
    objective: Objective,
    lines: Sides<Vec<(Option<String>, [String; 2])>>,
    costs: Vec<Vec<String>>,
}

impl Values {
    fn of(problem: &Problem) -> Self {
        let size = problem.size();
        let cost = |cell| problem.show_written(problem.routes.cost(cell)).to_string();
        let lines = size.per_line(|line| {
            let figures = [
                problem.show_amount(problem.amount(line)),
                problem.show_written(problem.slack_cost(line)),
            ];
            let name = Some(problem.name(line).to_owned()).filter(|name| name.ends_with('!'));
            (name, figures.map(|figure| figure.to_string()))
        });
        let costs = size
            .lines_of(Side::Row)
            .map(|row| size.cells_of(row).map(cost).collect())
            .collect();
        Values {
            title: problem.title.clone(),
            objective: problem.objective,
            lines,
            costs,
        }
    }

    /// `new_amount` is that of a new line.
    fn apply(&mut self, edit: &Edit, new_amount: &str) {
        match edit.clone() {
            Edit::Figures(figures) => {
                for (target, figure) in figures {
                    *match target {
                        Target::Cost(cell) => &mut self.costs[cell.row][cell.col],
                        Target::Amount(line) => &mut self.lines[line].1[0],
                        Target::SlackCost(line) => &mut self.lines[line].1[1],
                        _ => unreachable!("{target:?} is never chosen"),
                    } = figure
                        .number()
                        .map_or("M".into(), |number| number.to_string());
                }
            }
            Edit::Name(line, name) => self.lines[line].0 = Some(name),
            Edit::ShortestTime | Edit::Ship(_) | Edit::RouteBeside(..) => {}
            Edit::Title(title) => self.title = Some(title),
            Edit::Objective(objective) => self.objective = objective,
            Edit::InsertAfter(Line { side, index }) => {
                self.lines[side].insert(index + 1, (None, [new_amount.into(), "0".into()]));
                match side {
                    Side::Row => self
                        .costs
                        .insert(index + 1, vec!["0".into(); self.lines.cols.len()]),
                    Side::Col => self
                        .costs
                        .iter_mut()
                        .for_each(|row| row.insert(index + 1, "0".into())),
                }
            }
            Edit::Delete(Line { side, index }) => {
                self.lines[side].remove(index);
                match side {
                    Side::Row => drop(self.costs.remove(index)),
                    Side::Col => self
                        .costs
                        .iter_mut()
                        .for_each(|row| drop(row.remove(index))),
                }
            }
        }
    }
}

/// Edits each file at random. `check` sees the document before an edit, the edit, and the problem once saved.
pub(super) fn edit_at_random(
    files: &[&str],
    choose: fn(&mut Random, &Problem, usize) -> Edit,
    mut check: impl FnMut(&Document, &Edit, Option<&Problem>),
) {
    for seed in 0..300 {
        let random = &mut Random::new(seed, 0);
        let first = saved_oddly(random, files[seed as usize % files.len()]);
        let mut document = open(&first);
        for serial in 0..12 {
            let before = document.clone();
            let edit = choose(random, document.problem(), serial);
            let done = document.apply(&edit).is_ok();
            let saved = open(&document.bytes());
            assert_eq!(saved.problem(), document.problem(), "{}", document.text());
            assert!(done || document.text() == before.text());
            check(&before, &edit, done.then(|| &**saved.problem()));
        }
        let last = document.bytes().into_owned();
        while document.can_undo() {
            assert_eq!(document.undo(), Ok(()));
        }
        assert_eq!(
            (document.bytes().into_owned(), document.problem()),
            (first.clone(), open(&first).problem())
        );
        while document.can_redo() {
            assert_eq!(document.redo(), Ok(()));
        }
        assert_eq!(document.bytes(), last);
    }
}

#[test]
fn an_edited_table_reads_back_as_edited_and_undoes_to_its_first_bytes() {
    edit_at_random(&MATRICES, random_edit, |before, edit, after| {
        let Some(after) = after else {
            let last_of_its_side =
                matches!(edit, Edit::Delete(line) if before.problem().size()[line.side] == 1);
            return assert!(last_of_its_side, "{edit:?}\n{}", before.text());
        };
        let mut expected = Values::of(before.problem());
        expected.apply(
            edit,
            if before.text().contains("supply") {
                "0"
            } else {
                "1"
            },
        );
        assert_eq!(Values::of(after), expected, "{edit:?}\n{}", before.text());
    });
}

/// Each figure of a network under the names of its places, leaving out those that go without saying.
fn facts(problem: &Problem) -> std::collections::BTreeMap<(&'static str, [String; 2]), String> {
    let values = Values::of(problem);
    let routes = problem
        .size()
        .cells()
        .filter(|&cell| !problem.is_depot(cell))
        .map(|cell| {
            (
                (
                    "route",
                    cell.lines().map(|line| problem.name(line).to_owned()),
                ),
                values.costs[cell.row][cell.col].clone(),
            )
        });
    let figures = problem.size().lines().flat_map(|line| {
        let keys = line
            .side
            .pick(["supply", "surplus"], ["demand", "shortage"]);
        let keys = keys.map(|key| (key, [problem.name(line).to_owned(), String::new()]));
        keys.into_iter().zip(values.lines[line].1.clone())
    });
    routes
        .filter(|(_, cost)| cost != "M")
        .chain(figures.filter(|(_, figure)| figure != "0"))
        .collect()
}

#[test]
fn an_edited_network_changes_only_what_was_edited() {
    let mut done = 0;
    edit_at_random(&NETWORKS, random_edit, |before, edit, after| {
        let (Some(after), problem) = (after, before.problem()) else {
            return;
        };
        let mut expected = facts(problem);
        match edit {
            Edit::Figures(figures) => {
                for (target, figure) in figures {
                    let named = |line: Line| [problem.name(line).to_owned(), String::new()];
                    let (key, unsaid) = match *target {
                        Target::Cost(cell) if problem.is_depot(cell) => continue,
                        Target::Cost(cell) => (
                            ("route", cell.lines().map(|line| problem.name(line).into())),
                            "M",
                        ),
                        Target::Amount(line) => {
                            ((line.side.pick("supply", "demand"), named(line)), "0")
                        }
                        Target::SlackCost(line) => {
                            ((line.side.pick("surplus", "shortage"), named(line)), "0")
                        }
                        _ => unreachable!("{target:?} is never chosen"),
                    };
                    match figure
                        .number()
                        .map_or("M".into(), |number| number.to_string())
                    {
                        shown if shown == unsaid => expected.remove(&key),
                        shown => expected.insert(key, shown),
                    };
                }
            }
            Edit::Name(line, new) => {
                let renamed = |name: String| {
                    if name == problem.name(*line) {
                        new.clone()
                    } else {
                        name
                    }
                };
                expected = expected
                    .into_iter()
                    .map(|((key, names), it)| ((key, names.map(renamed)), it))
                    .collect();
            }
            Edit::Delete(line) => {
                expected.retain(|(_, names), _| !names.contains(&problem.name(*line).to_owned()))
            }
            Edit::InsertAfter(line) => {
                assert_eq!(after.size()[line.side], problem.size()[line.side] + 1)
            }
            _ => {}
        }
        assert_eq!(facts(after), expected, "{edit:?}\n{}", before.text());
        done += 1;
    });
    assert!(done > 3000, "{done}");
}

#[test]
fn an_edit_changes_only_its_own_bytes() {
    let text =
        "costs = [ # by row\r\n  [10,  2], # near\r\n  [1_2, 7],\r\n  # far\r\n  [ 4, 14],\r\n]";
    let cost = |row, col, units| {
        Edit::Figures(vec![(
            Target::Cost(Cell::new(row, col)),
            Figure::whole(units),
        )])
    };
    let cases = [
        (cost(0, 1, 25), text.replace("[10,  2]", "[10, 25]")),
        (cost(1, 0, 12), text.to_owned()),
        (
            Edit::Delete(Line::row(0)),
            text.replace("  [10,  2], # near\r\n", ""),
        ),
        (
            Edit::Delete(Line::row(2)),
            text.replace("  # far\r\n  [ 4, 14],\r\n", ""),
        ),
        (
            Edit::InsertAfter(Line::row(0)),
            text.replace("near\r\n", "near\r\n  [ 0,  0],\r\n"),
        ),
        (Edit::Title("A".into()), format!("title = \"A\"\r\n{text}")),
    ];
    for (edit, expected) in cases {
        let mut document = Document::parse(text).unwrap();
        document.apply(&edit).unwrap();
        assert_eq!(document.text(), expected, "{edit:?}");
    }
}
