//! A problem from values in memory.

use super::error::Error;
use super::problem::Problem;
use crate::base::lang::Lang;
use crate::model::{Draft, DraftCosts, Figure, Number, Objective, Remark, Side, Sides, Spot};

/// Collects the parts of a [`Problem`]. [`Problem::builder`] makes one.
///
/// ```
/// use cartage::{Number, Objective, Problem};
///
/// let profits = [["2.5".parse()?, Number::M], [3.into(), 1.into()]];
/// let problem = Problem::builder(profits)
///     .objective(Objective::Max)
///     .sources(["Turin", "Geneva"])
///     .supply([10, 8])
///     .demand([12, 4])
///     .build()?;
/// assert_eq!(problem.solve()?.total, 36.into());
///
/// let error = Problem::builder([[1, 2]]).supply([3]).demand([4, -1]).build().unwrap_err();
/// assert_eq!(error.to_string(), "demand[1]: a demand cannot be negative");
/// # Ok::<(), cartage::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ProblemBuilder {
    /// Row by row. `None` is a number of which M is only a part.
    costs: Vec<Option<Figure>>,
    row_lengths: Vec<usize>,
    objective: Objective,
    names: Sides<Option<Vec<String>>>,
    amounts: Sides<Option<Vec<Option<Figure>>>>,
}

fn figures(
    numbers: impl IntoIterator<Item = impl Into<Number>>,
) -> impl Iterator<Item = Option<Figure>> {
    numbers.into_iter().map(|number| Figure::of(number.into()))
}

fn whole_m_only(figures: Vec<Option<Figure>>) -> Result<Vec<Figure>, Error> {
    let figures: Option<_> = figures.into_iter().collect();
    figures.ok_or_else(|| {
        Error::bad_input("a figure may be a number or M, but no sum or multiple of M")
    })
}

fn placed(Remark { spot, text }: Remark) -> String {
    let text = text.get(Lang::En);
    match spot {
        Spot::Cost(cell) => format!("costs[{}][{}]: {text}", cell.row, cell.col),
        Spot::Amount(line) => format!(
            "{}[{}]: {text}",
            line.side.pick("supply", "demand"),
            line.index
        ),
        _ => text.to_owned(),
    }
}

impl Problem {
    /// Begins a problem with these costs: a row for each source, and [`Number::M`] where there is no route.
    pub fn builder(
        costs: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<Number>>>,
    ) -> ProblemBuilder {
        ProblemBuilder::new(costs)
    }
}

impl ProblemBuilder {
    fn new(rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<Number>>>) -> Self {
        let mut costs = Vec::new();
        let mut row_lengths = Vec::new();
        for row in rows {
            let before = costs.len();
            costs.extend(figures(row));
            row_lengths.push(costs.len() - before);
        }
        ProblemBuilder {
            costs,
            row_lengths,
            objective: Objective::Min,
            names: Sides::default(),
            amounts: Sides::default(),
        }
    }

    /// What each source holds. With no supply and no demand, every figure is 1: an assignment problem.
    pub fn supply(mut self, amounts: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        self.amounts.rows = Some(figures(amounts).collect());
        self
    }

    /// What each destination needs. The total may differ from the supply's; as much as possible is shipped.
    pub fn demand(mut self, amounts: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        self.amounts.cols = Some(figures(amounts).collect());
        self
    }

    /// The names of the sources, in place of S1, S2, …
    pub fn sources(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.names.rows = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// The names of the destinations, in place of D1, D2, …
    pub fn destinations(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.names.cols = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// Under [`Objective::Max`], the figures in the cells are profits.
    pub fn objective(mut self, objective: Objective) -> Self {
        self.objective = objective;
        self
    }

    /// Checks the parts against each other.
    ///
    /// # Errors
    /// A list of the wrong length, a negative amount, a supply without a demand, or a table past the limits.
    pub fn build(self) -> Result<Problem, Error> {
        let size = Sides {
            rows: self.row_lengths.len(),
            cols: self.row_lengths.first().copied().unwrap_or(0),
        };
        self.check_lengths(size)?;
        let amounts = match self.amounts {
            Sides {
                rows: Some(rows),
                cols: Some(cols),
            } => Some(Sides {
                rows: whole_m_only(rows)?,
                cols: whole_m_only(cols)?,
            }),
            Sides {
                rows: None,
                cols: None,
            } => None,
            _ => {
                return Err(Error::bad_input(
                    "give both a supply and a demand, or neither",
                ));
            }
        };
        let draft = Draft::new(size, DraftCosts::Figures(whole_m_only(self.costs)?));
        let draft = Draft {
            objective: self.objective,
            names: self.names,
            amounts,
            ..draft
        };
        let (problem, notices) = draft
            .build()
            .map_err(|fault| Error::bad_input(placed(fault)))?;
        Ok(Problem::new(
            problem,
            notices.into_iter().map(placed).collect(),
        ))
    }

    fn check_lengths(&self, size: Sides<usize>) -> Result<(), Error> {
        for (row, &length) in self.row_lengths.iter().enumerate() {
            if length != size.cols {
                return Err(wrong_length(&format!("costs[{row}]"), length, size));
            }
        }
        for side in Side::BOTH {
            if let Some(amounts) = &self.amounts[side]
                && amounts.len() != size[side]
            {
                return Err(wrong_length(
                    side.pick("supply", "demand"),
                    amounts.len(),
                    size,
                ));
            }
            if let Some(names) = &self.names[side]
                && names.len() != size[side]
            {
                return Err(wrong_length(
                    side.pick("sources", "destinations"),
                    names.len(),
                    size,
                ));
            }
        }
        Ok(())
    }
}

fn wrong_length(list: &str, length: usize, size: Sides<usize>) -> Error {
    let Sides { rows, cols } = size;
    Error::bad_input(format!(
        "{list} has length {length}, but the table is {rows} by {cols}"
    ))
}
