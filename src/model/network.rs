//! A problem written as places and routes, and its matrix.

use std::collections::HashSet;

use super::{
    Cell, Draft, DraftCosts, Figure, Line, Network, Objective, Point, Problem, Remark, Side, Sides,
    Spot, check_size,
};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;

/// A network's matrix is mostly M, and is built whole from a short file: so its limit is lower than a table's.
pub(crate) const MAX_NETWORK_CELLS: usize = 25_000_000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Place {
    pub name: String,
    /// Its supply (rows) and its demand (columns), where written.
    pub amounts: Sides<Option<Figure>>,
    /// Its surplus cost (rows) and its shortage cost (columns), where written.
    pub slack_costs: Sides<Option<Figure>>,
    pub point: Option<Point>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct NetworkDraft {
    pub title: Option<String>,
    pub objective: Objective,
    /// In the order of first mention.
    pub places: Vec<Place>,
    /// From, to (positions in `places`) and unit cost.
    pub routes: Vec<(usize, usize, Figure)>,
    /// From, to and amount.
    pub plan: Option<Vec<(usize, usize, Figure)>>,
}

/// Which places are rows and which are columns.
struct Layout {
    /// Per line, its place.
    places: Sides<Vec<usize>>,
    /// Per place, its row and its column.
    lines: Vec<Sides<Option<usize>>>,
}

impl Layout {
    fn new(draft: &NetworkDraft) -> Self {
        let mut active: Vec<_> = draft
            .places
            .iter()
            .map(|place| Sides::from_fn(|side| place.amounts[side].is_some()))
            .collect();
        for &(from, to, _) in &draft.routes {
            (active[from].rows, active[to].cols) = (true, true);
        }
        let places: Sides<Vec<usize>> =
            Sides::from_fn(|side| (0..active.len()).filter(|&p| active[p][side]).collect());
        let lines = (0..active.len())
            .map(|p| Sides::from_fn(|side| places[side].binary_search(&p).ok()))
            .collect();
        Layout { places, lines }
    }

    fn cell(&self, from: usize, to: usize) -> Option<Cell> {
        Some(Cell::new(self.lines[from].rows?, self.lines[to].cols?))
    }
}

impl NetworkDraft {
    /// The problem and the notices about its figures, or the first fault.
    pub(crate) fn build(self) -> Result<(Problem, Vec<Remark>), Remark> {
        let layout = Layout::new(&self);
        let size = Sides::from_fn(|side| layout.places[side].len());
        check_network_size(size).map_err(|text| Remark {
            spot: Spot::Whole,
            text,
        })?;
        let routes = self.route_cells(&layout)?;
        let depots: Vec<Cell> = (0..self.places.len())
            .filter_map(|place| layout.cell(place, place))
            .collect();

        let mut figures = vec![Figure::Forbidden; size.area()];
        let written = routes.iter().zip(self.routes.iter().map(|route| route.2));
        for (cell, figure) in written.chain(depots.iter().map(|cell| (cell, Figure::ZERO))) {
            figures[cell.row * size.cols + cell.col] = figure;
        }
        let place = |line: Line| &self.places[layout.places[line]];
        let mut draft = Draft::new(size, DraftCosts::Figures(figures));
        draft.title.clone_from(&self.title);
        draft.objective = self.objective;
        draft.names = Sides::from_fn(|side| {
            Some(
                size.lines_of(side)
                    .map(|line| place(line).name.clone())
                    .collect(),
            )
        });
        draft.amounts =
            Some(size.per_line(|line| place(line).amounts[line.side].unwrap_or(Figure::ZERO)));
        draft.slack_costs = Sides::from_fn(|side| {
            let costs = size
                .lines_of(side)
                .map(|line| place(line).slack_costs[side]);
            let any_written = costs.clone().any(|cost| cost.is_some());
            any_written.then(|| costs.map(|cost| cost.unwrap_or(Figure::ZERO)).collect())
        });
        if size.lines().all(|line| place(line).point.is_some()) {
            draft.map = Some(size.per_line(|line| place(line).point.unwrap_or_default()));
        }
        draft.plan = self.plan_cells(&layout, &routes)?;

        let relocate = |remark: Remark| {
            let spot = match remark.spot {
                Spot::Cost(cell) => routes
                    .iter()
                    .position(|&route| route == cell)
                    .map_or(Spot::Whole, Spot::Route),
                Spot::Amount(line) => Spot::PlaceAmount(line.side, layout.places[line]),
                Spot::SlackCost(line) => Spot::PlaceSlackCost(line.side, layout.places[line]),
                other => other,
            };
            Remark { spot, ..remark }
        };
        let (mut problem, notices) = draft.build().map_err(relocate)?;
        let notices = notices.into_iter().map(relocate).collect();
        self.refuse_gainful_cycle(&problem, &routes)?;
        problem.network = Some(Network { routes, depots });
        Ok((problem, notices))
    }

    fn leg(&self, from: usize, to: usize) -> String {
        format!(
            "{} → {}",
            excerpt(&self.places[from].name),
            excerpt(&self.places[to].name)
        )
    }

    fn route_cells(&self, layout: &Layout) -> Result<Vec<Cell>, Remark> {
        let mut seen = HashSet::new();
        let cell_of = |(position, &(from, to, _)): (usize, &(usize, usize, Figure))| {
            let text = match layout.cell(from, to) {
                Some(cell) if from != to && seen.insert(cell) => return Ok(cell),
                _ if from == to => phrase!(
                    "the route {} leads nowhere; remove it",
                    "la ruta {} no lleva a ningún sitio; quítala",
                    self.leg(from, to)
                ),
                _ => phrase!(
                    "the route {} is listed twice; keep one",
                    "la ruta {} aparece dos veces; deja una",
                    self.leg(from, to)
                ),
            };
            Err(Remark {
                spot: Spot::Route(position),
                text,
            })
        };
        self.routes.iter().enumerate().map(cell_of).collect()
    }

    fn plan_cells(
        &self,
        layout: &Layout,
        routes: &[Cell],
    ) -> Result<Option<Vec<(Cell, Figure)>>, Remark> {
        let Some(plan) = &self.plan else {
            return Ok(None);
        };
        let routes: HashSet<&Cell> = routes.iter().collect();
        let entry = |(position, &(from, to, amount)): (usize, &(usize, usize, Figure))| {
            let cell = layout.cell(from, to).filter(|cell| routes.contains(cell));
            cell.map(|cell| (cell, amount)).ok_or_else(|| Remark {
                spot: Spot::Plan(position),
                text: phrase!(
                    "{} is not among the routes",
                    "{} no está entre las rutas",
                    self.leg(from, to)
                ),
            })
        };
        plan.iter()
            .enumerate()
            .map(entry)
            .collect::<Result<_, _>>()
            .map(Some)
    }

    /// Bellman-Ford. Goods sent round a cycle that gains money would gain without end.
    fn refuse_gainful_cycle(&self, problem: &Problem, cells: &[Cell]) -> Result<(), Remark> {
        let sign = if problem.objective == Objective::Max {
            -1
        } else {
            1
        };
        let mut distance = vec![0_i128; self.places.len()];
        let mut reached_by = vec![None; self.places.len()];
        loop {
            let mut improved = false;
            for (position, (&(from, to, _), &cell)) in self.routes.iter().zip(cells).enumerate() {
                let Some(cost) = problem.routes.cost(cell) else {
                    continue;
                };
                if distance[from] + i128::from(sign * cost) < distance[to] {
                    distance[to] = distance[from] + i128::from(sign * cost);
                    reached_by[to] = Some(position);
                    improved = true;
                }
            }
            if !improved {
                return Ok(());
            }
            if let Some(cycle) = self.cycle_among(&reached_by) {
                let total: i128 = cycle
                    .iter()
                    .filter_map(|&r| problem.routes.cost(cells[r]))
                    .map(i128::from)
                    .sum();
                return Err(
                    self.cycle_fault(&cycle, super::Number::decimal(total, problem.cost_scale))
                );
            }
        }
    }

    /// A cycle of the routes by which places were last reached, in travelling order. Any such cycle gains.
    fn cycle_among(&self, reached_by: &[Option<usize>]) -> Option<Vec<usize>> {
        let mut walk_of = vec![usize::MAX; reached_by.len()];
        for start in 0..reached_by.len() {
            let (mut place, mut trail) = (start, Vec::new());
            while walk_of[place] == usize::MAX
                && let Some(route) = reached_by[place]
            {
                walk_of[place] = start;
                trail.push(route);
                place = self.routes[route].0;
            }
            if walk_of[place] == start {
                let entry = trail
                    .iter()
                    .position(|&route| self.routes[route].1 == place)?;
                let mut cycle: Vec<usize> = trail[entry..].iter().rev().copied().collect();
                let first = (0..cycle.len()).min_by_key(|&at| cycle[at])?;
                cycle.rotate_left(first);
                return Some(cycle);
            }
        }
        None
    }

    fn cycle_fault(&self, cycle: &[usize], total: super::Number) -> Remark {
        let name = |&route: &usize| excerpt(&self.places[self.routes[route].0].name);
        let mut names: Vec<String> = cycle.iter().take(12).map(name).collect();
        if cycle.len() > names.len() {
            names.push("…".into());
        }
        let round = format!("{} → {}", names.join(" → "), names[0]);
        let text = match self.objective {
            Objective::Min => phrase!(
                "the cycle {round} costs {total}, so goods would circle for ever; raise one of its costs",
                "el ciclo {round} cuesta {total}: la mercancía giraría sin fin; sube uno de sus costes"
            ),
            Objective::Max => phrase!(
                "the cycle {round} earns {total}, so goods would circle for ever; lower one of its profits",
                "el ciclo {round} gana {total}: la mercancía giraría sin fin; baja uno de sus beneficios"
            ),
        };
        Remark {
            spot: Spot::Route(cycle[0]),
            text,
        }
    }
}

fn check_network_size(size: Sides<usize>) -> Result<(), Phrase> {
    let Sides { rows, cols } = size;
    if rows.saturating_mul(cols) > MAX_NETWORK_CELLS {
        return Err(phrase!(
            "{rows} places that send by {cols} that receive is past the limit of 25 million cells for routes",
            "{rows} lugares que envían por {cols} que reciben supera el límite de 25 millones de casillas para rutas"
        ));
    }
    check_size(rows as u64, cols as u64)
}

impl Problem {
    /// A transshipment point's line on the other side: its column if `line` is its row.
    pub(crate) fn twin(&self, line: Line) -> Option<Line> {
        // Rows and columns are both in the order of first mention, so the own cells ascend on either side.
        let at = self
            .depots()
            .binary_search_by_key(&line, |cell| cell.line(line.side))
            .ok()?;
        Some(self.depots()[at].line(Side::other(line.side)))
    }
}
