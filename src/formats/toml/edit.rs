//! What can be changed in a problem.

use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;
use crate::model::{Cell, Figure, Line, Number, Objective, Problem, Ship};

/// A figure of the problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Cost(Cell),
    Amount(Line),
    SlackCost(Line),
    /// M takes it away.
    Capacity(Cell),
    Minimum(Cell),
    /// Of the place that has this line, on either side. M takes it away.
    Throughput(Line),
}

impl Target {
    /// The figure as `problem` has it. Where there is no limit, that is M.
    pub(crate) fn written_in(self, problem: &Problem) -> Number {
        let amount = match self {
            Target::Cost(cell) => return problem.show_written(problem.routes.cost(cell)),
            Target::SlackCost(line) => {
                return problem.show_written(problem.written_slack_cost(line));
            }
            Target::Amount(line) => Some(problem.amount(line)),
            Target::Capacity(cell) => problem.routes.limits(cell).capacity,
            Target::Minimum(cell) => Some(problem.routes.limits(cell).minimum),
            Target::Throughput(line) => problem
                .column_of(line)
                .and_then(|col| problem.throughput(col)),
        };
        amount.map_or(Number::M, |amount| problem.show_amount(amount))
    }

    /// Refuses a figure that `problem` has no place for, or that only the tableau has.
    pub(crate) fn check_against(self, problem: &Problem) -> Result<(), Phrase> {
        match self {
            Target::Cost(cell) => check_cell(cell, problem),
            Target::Capacity(cell) | Target::Minimum(cell) => check_route(cell, problem),
            Target::Amount(line) | Target::SlackCost(line) => check_place(line, problem),
            Target::Throughput(line) => {
                check_place(line, problem)?;
                if problem.network.is_none() {
                    Err(phrase!(toml_throughput_needs_routes))
                } else if problem.column_of(line).is_none() {
                    let place = excerpt(problem.name(line));
                    Err(phrase!(toml_nothing_arrives, place))
                } else {
                    Ok(())
                }
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    /// One figure, or a pasted block.
    Figures(Vec<(Target, Figure)>),
    Name(Line, String),
    Title(String),
    Objective(Objective),
    /// The figures become times.
    ShortestTime,
    Ship(Ship),
    /// One more route, at this cost, between the places that the cell's route joins.
    RouteBeside(Cell, Figure),
    /// A new source or destination, with nothing to ship and costs of 0.
    InsertAfter(Line),
    /// A place, or the route that runs through a bypass.
    Delete(Line),
}

impl Edit {
    /// Refuses an edit that `problem` has no place for.
    pub(crate) fn check_against(&self, problem: &Problem) -> Result<(), Phrase> {
        match *self {
            Edit::Figures(ref figures) => {
                for &(target, figure) in figures {
                    // A pasted block may pass over the tableau's own figures, if it leaves them as they are.
                    if !is_as_derived(target, figure, problem) {
                        target.check_against(problem)?;
                    }
                }
                Ok(())
            }
            Edit::Delete(line) if problem.is_bypass(line) => Ok(()),
            Edit::Delete(line) if problem.places()[line.side] == 1 => Err(phrase!(toml_last_line)),
            Edit::Name(line, _) | Edit::InsertAfter(line) | Edit::Delete(line) => {
                check_place(line, problem)
            }
            Edit::RouteBeside(..) if problem.network.is_none() => {
                Err(phrase!(toml_beside_needs_routes))
            }
            Edit::RouteBeside(cell, _) => check_route(cell, problem),
            Edit::Title(_) | Edit::Objective(_) | Edit::ShortestTime | Edit::Ship(_) => Ok(()),
        }
    }
}

/// Whether `target` is a figure that only a network's tableau has, and is `figure` already.
pub(super) fn is_as_derived(target: Target, figure: Figure, problem: &Problem) -> bool {
    let is_derived = match target {
        Target::Cost(cell) => problem.size().holds(cell) && is_derived_cell(cell, problem),
        Target::Amount(line) => problem.is_bypass(line),
        _ => false,
    };
    is_derived && Figure::of(target.written_in(problem)) == Some(figure)
}

/// Whether `cell` is a place's own, or lies on a bypass and is not the way into it.
fn is_derived_cell(cell: Cell, problem: &Problem) -> bool {
    if problem.places().holds(cell) {
        return problem.is_depot(cell);
    }
    problem.route_through(Line::col(cell.col)) != Some(cell)
}

fn check_place(line: Line, problem: &Problem) -> Result<(), Phrase> {
    if line.index >= problem.size()[line.side] {
        Err(phrase!(toml_outside_table))
    } else if problem.is_bypass(line) {
        Err(only_a_bypass(line, problem))
    } else {
        Ok(())
    }
}

fn check_cell(cell: Cell, problem: &Problem) -> Result<(), Phrase> {
    if !problem.size().holds(cell) {
        return Err(phrase!(toml_outside_table));
    }
    if !is_derived_cell(cell, problem) {
        return Ok(());
    }
    let mut lines = cell.lines().into_iter();
    match lines.find(|&line| problem.is_bypass(line)) {
        Some(bypass) => Err(only_a_bypass(bypass, problem)),
        None => Err(phrase!(toml_own_cell)),
    }
}

fn check_route(cell: Cell, problem: &Problem) -> Result<(), Phrase> {
    if problem.places().holds(cell) && problem.is_depot(cell) {
        return Err(phrase!(toml_own_cell_is_no_route));
    }
    check_cell(cell, problem)?;
    match problem.routes.cost(cell) {
        Some(_) => Ok(()),
        None => Err(phrase!(toml_no_route_here)),
    }
}

fn only_a_bypass(line: Line, problem: &Problem) -> Phrase {
    let name = excerpt(problem.name(line));
    let row = problem.route_through(line).map_or(0, |route| route.row);
    let from = excerpt(problem.name(Line::row(row)));
    phrase!(toml_only_a_bypass, name, from)
}
