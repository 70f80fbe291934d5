//! The problem as an exercise prints it, and the Hungarian method's two reductions.

use crate::base::lang::say;
use crate::explain::Narrator;
use crate::model::{Cell, Line, Number, Side, Sides, Value};
use crate::report::{Align, Table};
use crate::stepper::Solver;

/// What is asked.
pub(super) fn task(narrator: &Narrator<'_>) -> String {
    let (lang, problem) = (narrator.lang, narrator.tableau.problem());
    let goal = narrator.by_objective(
        [
            "the least cost, given these unit costs",
            "coste mínimo, con estos costes unitarios",
        ],
        [
            "the greatest profit, given these unit profits",
            "beneficio máximo, con estos beneficios unitarios",
        ],
    );
    let forbidden = problem
        .size()
        .cells()
        .any(|cell| problem.routes.cost(cell).is_none());
    let m = if forbidden {
        lang.pick(
            " M is a route that does not exist.",
            " M es una ruta que no existe.",
        )
    } else {
        ""
    };
    say!(
        lang,
        "Find the plan with {goal}.{m}",
        "Halla el plan de {goal}.{m}"
    )
}

/// A titled figure for each line of one side.
type Margin<'a> = (Side, &'a str, &'a dyn Fn(Line) -> Number);

/// A figure for each cell, with margins beside the rows and under the columns.
fn grid(
    narrator: &Narrator<'_>,
    size: Sides<usize>,
    figure: impl Fn(Cell) -> Number,
    margins: &[Margin<'_>],
) -> Table {
    let on = |side| margins.iter().filter(move |margin| margin.0 == side);
    let names = size.lines_of(Side::Col).map(|col| narrator.name(col));
    let heading = [String::new()]
        .into_iter()
        .chain(names)
        .chain(on(Side::Row).map(|margin| margin.1.into()));
    let mut table = Table::new(&[Align::Left, Align::Right], heading);
    for row in size.lines_of(Side::Row) {
        let figures = size
            .cells_of(row)
            .map(&figure)
            .chain(on(Side::Row).map(|margin| margin.2(row)));
        table.push(
            [narrator.name(row)]
                .into_iter()
                .chain(figures.map(|figure| figure.to_string())),
        );
    }
    for &(_, title, figure) in on(Side::Col) {
        let figures = size.lines_of(Side::Col).map(|col| figure(col).to_string());
        table.push(
            [title.to_owned()]
                .into_iter()
                .chain(figures)
                .chain(on(Side::Row).map(|_| String::new())),
        );
    }
    table
}

/// The figures as written, with no dummy and no buffer.
pub(super) fn table(narrator: &Narrator<'_>) -> Table {
    let (lang, problem) = (narrator.lang, narrator.tableau.problem());
    let amount = |line| problem.show_amount(problem.amount(line));
    let slack_cost = |line| problem.show_written(problem.slack_cost(line));
    let mut margins: Vec<Margin<'_>> = Vec::new();
    for side in Side::BOTH {
        margins.push((
            side,
            side.pick(
                lang.pick("Supply", "Oferta"),
                lang.pick("Demand", "Demanda"),
            ),
            &amount,
        ));
        if problem.lines[side].slack_costs.is_some() {
            let [surplus, shortage] = [
                lang.pick("Surplus cost", "Coste del sobrante"),
                lang.pick("Shortage cost", "Coste de escasez"),
            ];
            margins.push((side, side.pick(surplus, shortage), &slack_cost));
        }
    }
    grid(
        narrator,
        problem.size(),
        |cell| problem.show_written(problem.routes.cost(cell)),
        &margins,
    )
}

/// The matrix after the rows are reduced, and after the columns are, each with its caption.
pub(super) fn reductions(narrator: &Narrator<'_>, solver: &Solver) -> [(String, Table); 2] {
    let (lang, costs) = (narrator.lang, solver.costs());
    let taken = costs.reductions(Side::Row);
    let margin = |line: Line| {
        line.side.pick(
            narrator.value(taken[line]),
            narrator.difference(taken[line]),
        )
    };
    Side::BOTH.map(|side| {
        let of_column = |cell: Cell| side.pick(Value::ZERO, taken.cols[cell.col]);
        let reduced =
            |cell: Cell| narrator.difference(costs[cell] - taken.rows[cell.row] - of_column(cell));
        let caption = side.pick(
            say!(lang, "With the rows reduced:", "Con las filas reducidas:"),
            say!(
                lang,
                "With the columns reduced too:",
                "Con las columnas también reducidas:"
            ),
        );
        (
            caption,
            grid(
                narrator,
                costs.size(),
                reduced,
                &[(side, lang.pick("Taken", "Restado"), &margin)],
            ),
        )
    })
}
