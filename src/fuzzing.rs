//! What the targets in `fuzz/` run. Each function panics where the program would be wrong.

use crate::base::lang::Lang;
use crate::base::progress::Progress;
use crate::base::text::is_unprintable;
use crate::engine;
use crate::formats::export::{ProblemFormat, write_problem};
use crate::formats::toml::{Document, Edit, Target};
use crate::formats::{
    Arrangement, DecimalMark, Diagnostic, Loaded, ReadOptions, parse_pasted, parse_typed,
    read_bytes,
};
use crate::model::{Aim, Cell, Figure, Line, Number, Objective, Problem, Ship, Side};

/// Larger problems make each run slow, and reach no other code.
const MOST_CELLS: usize = 400;
const MOST_EDITS: usize = 12;

/// Reads `bytes` as a file, under flags that its length picks. What opens must also export and read back.
pub fn read(bytes: &[u8], file_name: &str) {
    let pick = bytes.len();
    let options = ReadOptions {
        layout: Arrangement::ALL.get(pick % 29).copied(),
        decimal: DecimalMark::ALL.get(pick % 13).copied(),
        objective: [Objective::Min, Objective::Max].get(pick % 11).copied(),
        ..ReadOptions::default()
    };
    match read_bytes(bytes, file_name, &options, &Progress::default()) {
        Ok(loaded) if loaded.problem.size().area() <= MOST_CELLS => check_exports(&loaded.problem),
        Ok(_) => {}
        Err(error) => check_printable(&error),
    }
    if let Ok(text) = str::from_utf8(bytes) {
        let _ = parse_pasted(text);
        let _ = parse_typed(text);
    }
}

fn check_printable(error: &Diagnostic) {
    for lang in Lang::ALL {
        let shown = error.full("file", lang);
        assert!(
            !shown.contains(|c| is_unprintable(c) && c != '\n'),
            "{shown:?}"
        );
    }
}

fn check_exports(problem: &Problem) {
    for format in [
        ProblemFormat::Toml,
        ProblemFormat::Csv,
        ProblemFormat::Lp,
        ProblemFormat::Mps,
        ProblemFormat::Dimacs,
    ] {
        let mut written = Vec::new();
        assert!(
            write_problem(problem, format, engine::tableau_of, &mut written).is_ok(),
            "{format:?}"
        );
        let text = String::from_utf8_lossy(&written);
        assert!(
            !text.contains(|c| is_unprintable(c) && c != '\n' && c != '\t'),
            "{text:?}"
        );
        assert!(reads_back(problem, format, &written), "{text}");
    }
}

/// Whether an export opens as the same problem, as far as its format promises that.
fn reads_back(problem: &Problem, format: ProblemFormat, written: &[u8]) -> bool {
    let open = |name| read_bytes(written, name, &ReadOptions::default(), &Progress::default());
    let is_same = |back: Loaded| {
        figures(&back.problem) == figures(problem) && goal(&back.problem) == goal(problem)
    };
    match (format, &problem.network) {
        (ProblemFormat::Toml, None) => open("a.toml").is_ok_and(is_same),
        // The places may come back in another order.
        (ProblemFormat::Toml, Some(_)) => {
            open("a.toml").is_ok_and(|back| outline(&back.problem) == outline(problem))
        }
        // Names can make a table doubtful, but never another problem.
        (ProblemFormat::Csv, None) if !problem.has_limits() => {
            open("a.csv").ok().is_none_or(is_same)
        }
        (ProblemFormat::Csv | ProblemFormat::Dimacs, _) => {
            let name = if format == ProblemFormat::Csv {
                "a.csv"
            } else {
                "a.min"
            };
            open(name)
                .ok()
                .is_none_or(|back| goal(&back.problem) == goal(problem))
        }
        _ => true,
    }
}

fn goal(problem: &Problem) -> (Aim, Ship) {
    (problem.aim, problem.ship)
}

/// What does not depend on the order of a network's places.
fn outline(problem: &Problem) -> impl PartialEq + use<> {
    let written = problem.network.iter().flat_map(|network| &network.routes);
    let limits: Vec<_> = written.map(|&cell| limit_figures(problem, cell)).collect();
    (
        problem.size(),
        goal(problem),
        problem.throughputs.len(),
        limits,
    )
}

fn limit_figures(problem: &Problem, cell: Cell) -> [Number; 2] {
    let limits = problem.limits_to_write(cell);
    let capacity = limits
        .capacity
        .map_or(Number::M, |most| problem.show_amount(most));
    [problem.show_amount(limits.minimum), capacity]
}

/// The amounts, then each cost with its limits.
fn figures(problem: &Problem) -> Vec<Number> {
    let mut figures = Vec::new();
    for line in problem.size().lines() {
        figures.push(problem.show_amount(problem.amount(line)));
    }
    for cell in problem.size().cells() {
        figures.push(problem.show_written(problem.routes.cost(cell)));
        figures.extend(limit_figures(problem, cell));
    }
    figures
}

/// `bytes` is a TOML file, a zero, and four bytes for each edit. Each edit must do what it says or change
/// nothing, and undoing them all must give back the text.
pub fn edit(bytes: &[u8]) {
    let mut parts = bytes.splitn(2, |&byte| byte == 0);
    let Ok(text) = str::from_utf8(parts.next().unwrap_or_default()) else {
        return;
    };
    let Ok(mut document) = Document::parse(text) else {
        return;
    };
    let (steps, _) = parts.next().unwrap_or_default().as_chunks::<4>();
    for &step in steps.iter().take(MOST_EDITS) {
        let edit = edit_of(step, document.problem());
        check_edit(&mut document, &edit);
    }
    let last = document.text().to_owned();
    while document.can_undo() {
        assert_eq!(document.undo(), Ok(()));
    }
    assert_eq!(document.text(), text);
    while document.can_redo() {
        assert_eq!(document.redo(), Ok(()));
    }
    assert_eq!(document.text(), last);
}

fn check_edit(document: &mut Document, edit: &Edit) {
    let before = document.problem().clone();
    let text = document.text().to_owned();
    match document.apply(edit) {
        Ok(notices) => assert!(
            !notices.is_empty() || took_effect(edit, &before, document.problem()),
            "{edit:?}\n{text}\n{}",
            document.text()
        ),
        Err(error) => {
            assert_eq!(document.text(), text, "{edit:?}");
            // An edit may be refused for what it means, but never for breaking the syntax.
            let message = error.to_string();
            assert!(
                !message.contains("TOML") && !message.contains("expected"),
                "{edit:?}\n{text}\n{message}"
            );
        }
    }
}

fn edit_of([kind, row, col, value]: [u8; 4], problem: &Problem) -> Edit {
    const FIGURES: [&str; 8] = ["0", "1", "7", "-3", "0.25", "123456", "M", "1e18"];
    const NAMES: [&str; 8] = [
        "A",
        "S1",
        "D2",
        "a b",
        "\"'\\",
        "東京 # ]",
        "x\ny\u{1b}",
        "",
    ];
    let size = problem.size();
    let cell = Cell::new(usize::from(row) % size.rows, usize::from(col) % size.cols);
    let line: Line = cell.line(if kind & 8 == 0 { Side::Row } else { Side::Col });
    let figure = Figure::parse(FIGURES[usize::from(value % 8)]).unwrap_or(Figure::Forbidden);
    let name = NAMES[usize::from(value % 8)].to_owned();
    match kind % 8 {
        0 if kind & 8 == 0 => Edit::Figures(vec![(Target::Cost(cell), figure)]),
        0 => Edit::Figures(
            size.cells_of(cell.line(Side::Row))
                .map(|cell| (Target::Cost(cell), figure))
                .collect(),
        ),
        1 => Edit::Figures(vec![(Target::Amount(line), figure)]),
        2 => Edit::Figures(vec![(Target::SlackCost(line), figure)]),
        3 => Edit::Name(line, name),
        4 => Edit::Title(name),
        5 => Edit::Objective(if value & 1 == 0 {
            Objective::Min
        } else {
            Objective::Max
        }),
        6 => Edit::InsertAfter(line),
        _ => Edit::Delete(line),
    }
}

fn took_effect(edit: &Edit, before: &Problem, after: &Problem) -> bool {
    let is_matrix = before.network.is_none();
    match edit {
        Edit::Title(title) => after.title.as_deref().unwrap_or_default() == title,
        Edit::Objective(objective) => after.objective == *objective,
        Edit::Name(line, name) => after.lines[line.side].names.contains(name),
        // In a network, an edit may move other lines.
        _ if !is_matrix => true,
        Edit::Figures(figures) => {
            after.size() == before.size()
                && figures
                    .iter()
                    .all(|&(target, figure)| holds(after, target, figure))
        }
        Edit::ShortestTime | Edit::Ship(_) | Edit::RouteBeside(..) => true,
        Edit::InsertAfter(line) => after.size()[line.side] == before.size()[line.side] + 1,
        Edit::Delete(line) => after.size()[line.side] + 1 == before.size()[line.side],
    }
}

fn holds(problem: &Problem, target: Target, figure: Figure) -> bool {
    let shown = target.written_in(problem);
    match figure.number() {
        Some(number) => number == shown,
        None => shown.holds_m(),
    }
}
