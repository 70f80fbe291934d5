//! A problem as a reader found it, and the checks that make it a [`Problem`].
//!
//! Every format goes through here, so the rules for numbers hold for all of them. Faults and notices name a
//! [`Spot`], which the reader turns into a place in its file.

use super::figure::{DIGITS, common_scale, rescale};
use super::{
    Amount, Cell, CostCells, CostMatrix, Figure, Line, Lines, Objective, Point, Problem, Side,
    Sides,
};
use crate::base::lang::{Phrase, phrase};

pub(crate) const MAX_CELLS: usize = 100_000_000;
/// Sources, or destinations. It bounds the sums in a [`super::Value`].
pub(crate) const MAX_LINES: usize = 10_000_000;

/// A figure of a draft.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spot {
    Whole,
    Cost(Cell),
    /// A supply or a demand.
    Amount(Line),
    /// A surplus or shortage cost.
    SlackCost(Line),
    /// An entry of the draft's `plan`, by position.
    Plan(usize),
    /// In a network: an entry of `routes`, by position.
    Route(usize),
    /// In a network: a place's supply (`Side::Row`) or demand, by its position in `places`.
    PlaceAmount(Side, usize),
    /// In a network: a place's surplus (`Side::Row`) or shortage cost.
    PlaceSlackCost(Side, usize),
}

/// A fault or a notice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Remark {
    pub spot: Spot,
    pub text: Phrase,
}

#[derive(Clone, Debug)]
pub(crate) enum DraftCosts {
    /// Row by row.
    Figures(Vec<Figure>),
    /// Already counted in `10^-scale`, for readers of large tables. Such a draft has no slack costs.
    Scaled { cells: CostCells, scale: u32 },
}

/// The reader vouches for the shape: every list is as long as `size` says.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    pub title: Option<String>,
    pub objective: Objective,
    pub size: Sides<usize>,
    /// S1, S2, … and D1, D2, … where `None`.
    pub names: Sides<Option<Vec<String>>>,
    /// `None` in an assignment problem.
    pub amounts: Option<Sides<Vec<Figure>>>,
    pub costs: DraftCosts,
    pub slack_costs: Sides<Option<Vec<Figure>>>,
    pub plan: Option<Vec<(Cell, Figure)>>,
    pub map: Option<Sides<Vec<Point>>>,
}

/// Refuses a table that is empty or past the limits. Readers ask before they reserve memory for it.
pub(crate) fn check_size(rows: u64, cols: u64) -> Result<(), Phrase> {
    if rows == 0 || cols == 0 {
        Err(phrase!(
            "a problem needs at least one source and one destination",
            "un problema necesita al menos un origen y un destino"
        ))
    } else if rows.saturating_mul(cols) > MAX_CELLS as u64 {
        Err(phrase!(
            "a table of {rows} by {cols} is past the limit of 100 million cells",
            "una tabla de {rows} por {cols} supera el límite de 100 millones de casillas"
        ))
    } else if rows.max(cols) > MAX_LINES as u64 {
        Err(phrase!(
            "a table of {rows} by {cols} is past the limit of 10 million sources or destinations",
            "una tabla de {rows} por {cols} supera el límite de 10 millones de orígenes o destinos"
        ))
    } else {
        Ok(())
    }
}

impl Draft {
    /// An assignment problem with these costs; the other fields can be set from there.
    pub(crate) fn new(size: Sides<usize>, costs: DraftCosts) -> Self {
        Draft {
            title: None,
            objective: Objective::Min,
            size,
            names: Sides::default(),
            amounts: None,
            costs,
            slack_costs: Sides::default(),
            plan: None,
            map: None,
        }
    }

    /// The name that a line has unless it is given one.
    pub(crate) fn default_name(line: Line) -> String {
        format!("{}{}", line.side.pick('S', 'D'), line.index + 1)
    }

    /// The problem and the notices about its figures, or the first fault.
    pub(crate) fn build(self) -> Result<(Problem, Vec<Remark>), Remark> {
        let Draft {
            title,
            objective,
            size,
            mut names,
            amounts,
            costs,
            slack_costs,
            plan,
            map,
        } = self;
        check_size(size.rows as u64, size.cols as u64).map_err(|text| Remark {
            spot: Spot::Whole,
            text,
        })?;
        let amounts = amounts.unwrap_or_else(|| size.per_line(|_| Figure::whole(1)));
        let planned = plan.iter().flatten().map(|(_, figure)| figure);
        let amount_scale = common_scale(
            amounts
                .rows
                .iter()
                .chain(&amounts.cols)
                .chain(planned)
                .copied(),
        );
        let mut reading = Reading::default();

        let slack_figures = slack_costs.rows.iter().chain(&slack_costs.cols).flatten();
        let (cells, cost_scale) = match costs {
            DraftCosts::Scaled { cells, scale } => (cells, scale),
            DraftCosts::Figures(figures) => {
                let scale = common_scale(figures.iter().chain(slack_figures).copied());
                let mut cells = CostCells::with_capacity(figures.len());
                for (cell, figure) in size.cells().zip(figures) {
                    cells.push(reading.cost(figure, scale, objective, Spot::Cost(cell))?);
                }
                (cells, scale)
            }
        };

        let mut lines_of = |side: Side| -> Result<Lines, Remark> {
            let amount = |line| reading.amount(amounts[line], amount_scale, Spot::Amount(line));
            let amounts = size.lines_of(side).map(amount).collect::<Result<_, _>>()?;
            let slack_costs = slack_costs[side].as_ref().map(|figures| {
                let cost = |(line, &figure)| {
                    reading.cost(figure, cost_scale, Objective::Min, Spot::SlackCost(line))
                };
                size.lines_of(side).zip(figures).map(cost).collect()
            });
            let names = names[side]
                .take()
                .unwrap_or_else(|| size.lines_of(side).map(Self::default_name).collect());
            Ok(Lines {
                names,
                amounts,
                slack_costs: slack_costs.transpose()?,
            })
        };
        let lines = Sides {
            rows: lines_of(Side::Row)?,
            cols: lines_of(Side::Col)?,
        };

        let plan = plan.map(|entries| {
            let mut plan = super::Plan::default();
            for (position, (cell, figure)) in entries.into_iter().enumerate() {
                plan.add(
                    cell,
                    reading.amount(figure, amount_scale, Spot::Plan(position))?,
                );
            }
            Ok(plan)
        });
        let plan = plan.transpose()?;
        let problem = Problem {
            title,
            objective,
            lines,
            routes: super::Routes::Matrix(CostMatrix::new(size, cells)),
            cost_scale,
            amount_scale,
            plan,
            map,
            network: None,
        };
        Ok((problem, reading.notices()))
    }
}

/// Brings figures to their common scale, and counts what deserves a notice.
#[derive(Default)]
struct Reading {
    noisy: Tally,
    too_fine: Tally,
    big_m: Tally,
}

#[derive(Default)]
struct Tally(Option<(Spot, usize)>);

impl Tally {
    fn count(&mut self, spot: Spot) {
        self.0.get_or_insert((spot, 0)).1 += 1;
    }
}

impl Reading {
    fn decimal(&mut self, units: i64, scale: u32, rounded: bool, common: u32, spot: Spot) -> i64 {
        let (units, exact) = rescale(units, scale, common);
        if !exact {
            self.too_fine.count(spot);
        } else if rounded {
            self.noisy.count(spot);
        }
        units
    }

    fn cost(
        &mut self,
        figure: Figure,
        common: u32,
        goal: Objective,
        spot: Spot,
    ) -> Result<Option<i64>, Remark> {
        match figure {
            Figure::Decimal {
                units,
                scale,
                rounded,
            } => Ok(Some(self.decimal(units, scale, rounded, common, spot))),
            Figure::Forbidden => Ok(None),
            Figure::Huge { negative } if negative == (goal == Objective::Max) => {
                self.big_m.count(spot);
                Ok(None)
            }
            Figure::Huge { .. } => Err(Remark {
                spot,
                text: phrase!(
                    "this figure has over {DIGITS} digits; use a larger unit, or M for no route",
                    "esta cifra tiene más de {DIGITS} dígitos; usa una unidad mayor, o M si no hay ruta"
                ),
            }),
        }
    }

    fn amount(&mut self, figure: Figure, common: u32, spot: Spot) -> Result<Amount, Remark> {
        let text = match figure {
            _ if figure.is_negative() => match spot {
                Spot::Amount(Line {
                    side: Side::Row, ..
                }) => {
                    phrase!(
                        "a supply cannot be negative",
                        "una oferta no puede ser negativa"
                    )
                }
                Spot::Amount(_) => {
                    phrase!(
                        "a demand cannot be negative",
                        "una demanda no puede ser negativa"
                    )
                }
                _ => phrase!(
                    "an amount cannot be negative",
                    "una cantidad no puede ser negativa"
                ),
            },
            Figure::Decimal {
                units,
                scale,
                rounded,
            } => {
                return Ok(self.decimal(units, scale, rounded, common, spot).into());
            }
            Figure::Huge { .. } => phrase!(
                "this amount has over {DIGITS} digits; use a larger unit",
                "esta cantidad tiene más de {DIGITS} dígitos; usa una unidad mayor"
            ),
            Figure::Forbidden => phrase!(
                "an amount must be a number; only a cost can be M",
                "una cantidad debe ser un número; solo un coste puede ser M"
            ),
        };
        Err(Remark { spot, text })
    }

    fn notices(self) -> Vec<Remark> {
        let kinds = [
            (
                self.noisy,
                phrase!(
                    "rounded to 15 significant digits",
                    "redondeado a 15 cifras significativas"
                ),
            ),
            (
                self.too_fine,
                phrase!(
                    "rounded, to keep {DIGITS} digits from the largest figure to the finest",
                    "redondeado, para conservar {DIGITS} dígitos de la cifra mayor a la más fina"
                ),
            ),
            (
                self.big_m,
                phrase!(
                    "10^{DIGITS} or more, so read as M (no route)",
                    "10^{DIGITS} o más: se lee como M (sin ruta)"
                ),
            ),
        ];
        let notice = |(tally, what): (Tally, Phrase)| {
            let (spot, count) = tally.0?;
            let text = Phrase::new(|lang| match count - 1 {
                0 => what.get(lang).to_owned(),
                more => crate::base::lang::say!(
                    lang,
                    "{}; {more} more like it",
                    "{}; y {more} más",
                    what.get(lang)
                ),
            });
            Some(Remark { spot, text })
        };
        kinds.into_iter().filter_map(notice).collect()
    }
}
