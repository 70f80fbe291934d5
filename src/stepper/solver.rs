//! A method applied to a tableau: which step follows a position.

use std::sync::{Arc, OnceLock};

use super::method::Method;
use super::position::Position;
use super::step::{Move, Origin, Step};
use super::timed::{InTime, Slowest};
use crate::engine::{self, Flaw};
use crate::improve::{
    Basis, DualMove, EnteringRule, Hungarian, HungarianMove, Improver, Pivot, PrimalDual, Relief,
    first_prices, lower_bound,
};
use crate::model::{
    Aim, Bounds, Cell, Conventions, Line, Loop, Matrix, Optimum, Prices, Profits, Regret, Ship,
    Side, Tableau, Total, Value, ZeroPrice,
};
use crate::start::{Driver, GivenFault, GivenPlan, Memory, NoOpenCell, Remainder};

/// The tableau methods scan every cell at every step, and take too many steps beyond this.
pub(crate) const MAX_STEPPED_CELLS: usize = 250_000;

/// Why a method cannot begin on a problem.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CannotStep {
    TooLarge,
    Given(GivenFault),
    /// `zero_price` names a line that the tableau does not have.
    NoSuchPrice(Line),
    /// This method has no meaning where routes have limits.
    KnowsNoLimits(Improver),
    /// This method has no meaning for the shortest time.
    KnowsNoTimes(Improver),
}

impl CannotStep {
    /// Whether the cause lies in the problem, so that only the engine can solve it.
    pub(crate) fn stops_every_method(&self) -> bool {
        match self {
            CannotStep::TooLarge => true,
            CannotStep::Given(_)
            | CannotStep::NoSuchPrice(_)
            | CannotStep::KnowsNoLimits(_)
            | CannotStep::KnowsNoTimes(_) => false,
        }
    }
}

/// What follows a position.
#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "nearly always the large one")]
pub(crate) enum Next {
    Step(Step),
    /// No step: the plan is optimal, and its prices have passed [`engine::check`].
    Optimal(Optimum),
}

/// Something that the theory rules out has happened. The fault is in this program, never in the problem.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("internal error, so there is no answer: {0}; please report it with the problem file")]
pub(crate) struct Broken(pub Invariant);

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum Invariant {
    #[error("the starting rule picked no open cell")]
    OpenCell,
    #[error("the basic cells are no spanning tree")]
    SpanningTree,
    #[error("goods are left, but there is nothing to ship or to reprice")]
    Balance,
    #[error("the loops end at another longest time than the engine")]
    ShortestTime,
    #[error("the prices do not prove the last plan ({0})")]
    Certificate(Flaw),
}

impl From<NoOpenCell> for Broken {
    fn from(_: NoOpenCell) -> Self {
        Broken(Invariant::OpenCell)
    }
}

pub(crate) struct Solver {
    tableau: Arc<Tableau>,
    /// The figures that the method works on: the costs of the tableau, or else the regrets.
    costs: Arc<Matrix>,
    bounds: Arc<Bounds>,
    /// Only for the shortest time.
    in_time: Option<Arc<InTime>>,
    regret: Option<Regret>,
    method: Method,
    kind: Kind,
    start_length: OnceLock<usize>,
}

enum Kind {
    StartThenPivots(Driver),
    PrimalDual {
        labels_from: Side,
    },
    Hungarian(Hungarian),
    /// The minimums of this line add up to more than it has, so no step can be taken.
    Overdrawn(Line),
}

fn figures_to_minimise(tableau: &Tableau, regret: Option<Regret>) -> Arc<Matrix> {
    Arc::new(Matrix::new(tableau.size(), |cell| match regret {
        Some(regret) => regret.of(cell, tableau.cost(cell)),
        None => tableau.cost(cell),
    }))
}

impl Solver {
    pub(crate) fn new(mut tableau: Arc<Tableau>, method: Method) -> Result<Self, CannotStep> {
        if tableau.problem().size().area() > MAX_STEPPED_CELLS {
            return Err(CannotStep::TooLarge);
        }
        if let Some(line) = method.conventions.zero_price.outside(tableau.size()) {
            return Err(CannotStep::NoSuchPrice(line));
        }
        let mut in_time = None;
        if tableau.problem().aim == Aim::Time {
            if !method.improve.needs_start() {
                return Err(CannotStep::KnowsNoTimes(method.improve));
            }
            in_time = Some(Arc::new(InTime::new(tableau.clone())));
            tableau = Arc::new(tableau.within(None));
        }
        let regret = Regret::new(&tableau, method.conventions.profits);
        let costs = figures_to_minimise(&tableau, regret);
        let bounds = Arc::new(Bounds::new(&tableau, regret));
        let kind = match (
            method.improve.labels_from(),
            Remainder::new(&tableau).overdrawn_line(),
        ) {
            (Some(_), _) if !bounds.is_empty() => {
                return Err(CannotStep::KnowsNoLimits(method.improve));
            }
            (Some(labels_from), _) => Kind::PrimalDual { labels_from },
            (None, Some(line)) => Kind::Overdrawn(line),
            (None, None) => {
                let driver = method
                    .start
                    .driver(&tableau, &costs, &bounds, method.conventions);
                Kind::StartThenPivots(driver.map_err(CannotStep::Given)?)
            }
        };
        Ok(Solver {
            tableau,
            costs,
            bounds,
            in_time,
            regret,
            method,
            kind,
            start_length: OnceLock::new(),
        })
    }

    /// The solver for a reader who sees the tableau: on an assignment problem, Ford and Fulkerson's steps become
    /// those of the Hungarian method, unless the square would be too large. Every other method stays as it is.
    pub(crate) fn into_book_steps(mut self) -> Self {
        let problem = self.tableau.problem();
        let order = problem.size().rows.max(problem.size().cols);
        if self.method.improve != Improver::FordFulkerson
            || !problem.is_assignment()
            || problem.ship != Ship::All
            || order.saturating_mul(order) > MAX_STEPPED_CELLS
        {
            return self;
        }
        let profits = match self.conventions().profits {
            Profits::AsTyped => Profits::Regret,
            regrets => regrets,
        };
        self.regret = Regret::new(&self.tableau, profits);
        self.costs = figures_to_minimise(&self.tableau, self.regret);
        self.kind = Kind::Hungarian(Hungarian::new(&self.tableau, &self.costs, profits));
        self
    }

    /// `Some` only after [`Solver::into_book_steps`].
    pub(crate) fn hungarian(&self) -> Option<&Hungarian> {
        match &self.kind {
            Kind::Hungarian(hungarian) => Some(hungarian),
            _ => None,
        }
    }

    /// The tableau on which the method begins: for the shortest time, with every time as typed.
    pub(crate) fn tableau(&self) -> &Arc<Tableau> {
        &self.tableau
    }

    /// The tableau that the solver was given, and whose optimum it ends on.
    pub(crate) fn last_tableau(&self) -> &Arc<Tableau> {
        self.in_time
            .as_ref()
            .map_or(&self.tableau, |it| &it.tableau)
    }

    pub(crate) fn is_timed(&self) -> bool {
        self.in_time.is_some()
    }

    pub(crate) fn costs(&self) -> &Matrix {
        &self.costs
    }

    pub(crate) fn bounds(&self) -> &Bounds {
        &self.bounds
    }

    /// A line whose minimums add up to more than it has. There are no steps then, and no plan.
    pub(crate) fn overdrawn_line(&self) -> Option<Line> {
        match self.kind {
            Kind::Overdrawn(line) => Some(line),
            _ => None,
        }
    }

    /// What Phase A's minimums cost.
    pub(crate) fn first_total(&self) -> Total {
        self.tableau.total(&self.bounds.minimums())
    }

    pub(crate) fn method(&self) -> Method {
        self.method
    }

    pub(crate) fn conventions(&self) -> Conventions {
        self.method.conventions
    }

    /// Present where [`Solver::costs`], and so every price, index and penalty, is in regrets. Totals never are.
    pub(crate) fn regret(&self) -> Option<&Regret> {
        self.regret.as_ref()
    }

    /// The method's prices as the problem's own, for which u + v is the cost in the tableau.
    pub(crate) fn own_prices(&self, prices: &Prices) -> Prices {
        match &self.regret {
            Some(regret) => regret.prices(prices),
            None => prices.clone(),
        }
    }

    /// `None` for a method that needs no start, and where no start exists.
    pub(crate) fn driver(&self) -> Option<&Driver> {
        match &self.kind {
            Kind::StartThenPivots(driver) => Some(driver),
            _ => None,
        }
    }

    /// The problem's own plan, where the method starts from it.
    pub(crate) fn given_plan(&self) -> Option<&GivenPlan> {
        match self.driver()? {
            Driver::Given(plan) => Some(plan),
            Driver::Heuristic(_) => None,
        }
    }

    /// The matrix in which the starting rule looks for cheap cells.
    pub(crate) fn working_costs(&self) -> &Matrix {
        match self.driver().and_then(Driver::reduction) {
            Some(reduction) => &reduction.matrix,
            None => &self.costs,
        }
    }

    /// The number of basic cells that a start needs, each of which is a step. 0 where there is no start.
    pub(crate) fn least_start_length(&self) -> usize {
        let size = self.costs.size();
        self.driver().map_or(0, |_| size.rows + size.cols - 1)
    }

    /// The number of steps in the rule's own Phase B. Where cells can fill up, the first call has to take them all.
    pub(crate) fn start_length(&self) -> usize {
        if self.bounds.is_empty() {
            return self.least_start_length();
        }
        *self.start_length.get_or_init(|| self.start_steps().count())
    }

    pub(crate) fn first_position(&self) -> Position {
        let dual_prices = match self.kind {
            Kind::StartThenPivots(_) | Kind::Overdrawn(_) => None,
            Kind::PrimalDual { labels_from } => Some(first_prices(&self.costs, labels_from)),
            Kind::Hungarian(_) => Some(self.costs.size().per_line(|_| Value::ZERO)),
        };
        let remainder = Remainder::new(&self.tableau);
        Position::new(
            self.costs.clone(),
            self.bounds.clone(),
            self.in_time.clone(),
            self.first_total(),
            self.conventions().zero_price,
            remainder,
            dual_prices,
        )
    }

    /// The method's own step from `position`, or the news that it is optimal.
    ///
    /// `history` holds the steps that led there, or at least the last one and every pivot since something moved.
    pub(crate) fn next(&self, position: &Position, history: &[Step]) -> Result<Next, Broken> {
        match (&self.kind, position.basis()) {
            (Kind::StartThenPivots(driver), None) => self.assign(driver, position, history),
            (Kind::StartThenPivots(_), Some(basis)) => self.pivot(basis, position, history),
            (Kind::PrimalDual { labels_from }, _) => self.label(*labels_from, position),
            (Kind::Hungarian(hungarian), _) => self.hungarian_step(hungarian, position, history),
            (Kind::Overdrawn(_), _) => self.proved(engine::solve(&self.tableau)),
        }
    }

    fn assign(
        &self,
        driver: &Driver,
        position: &Position,
        history: &[Step],
    ) -> Result<Next, Broken> {
        let memory = match history.last().and_then(Step::assignment) {
            Some(previous) => &previous.memory,
            None => &Memory::Nothing,
        };
        let assignment = if position.remainder.has_open_lines() {
            driver.next(&self.costs, &position.remainder, memory)?
        } else {
            Driver::next_epsilon(&self.costs, &position.remainder, &position.plan)?
        };
        Ok(self.rules_step(position, Move::Assign(assignment)))
    }

    fn pivot(&self, basis: &Basis, position: &Position, history: &[Step]) -> Result<Next, Broken> {
        let rule = EnteringRule::after(history.iter().rev().map_while(Step::pivot));
        let ties = self.conventions().entering_ties;
        let relief = position.relief();
        let candidates = match relief {
            Some(relief) => self.relieving_cells(relief, rule),
            None => basis.entering_cells(
                position.costs(),
                position.bounds(),
                &position.plan,
                rule,
                ties,
            ),
        };
        let Some(&enter) = candidates.first() else {
            return match relief {
                Some(_) => self.settle(position),
                None => self.optimal(position, &basis.prices),
            };
        };
        let mut pivot = self
            .pivot_on(position, enter, rule)
            .ok_or(Broken(Invariant::SpanningTree))?;
        pivot.candidates = candidates;
        Ok(self.rules_step(position, Move::Pivot(pivot)))
    }

    fn relieving_cells(&self, relief: Relief<'_>, rule: EnteringRule) -> Vec<Cell> {
        let slowest = Slowest::of(&self.tableau, relief.plan);
        if slowest.time == Value::ZERO || slowest.with_minimum(&self.tableau).is_some() {
            return Vec::new();
        }
        relief.entering_cells(rule)
    }

    fn settle(&self, position: &Position) -> Result<Next, Broken> {
        if self.last_tableau().horizon() != Some(self.tableau.longest_time(&position.plan)) {
            return Err(Broken(Invariant::ShortestTime));
        }
        Ok(self.rules_step(position, Move::Settle))
    }

    /// The pivot in which `enter` enters, whatever its index. `None` if it has no loop.
    pub(super) fn pivot_on(
        &self,
        position: &Position,
        enter: Cell,
        rule: EnteringRule,
    ) -> Option<Pivot> {
        let ties = rule.leaving_ties(self.conventions().leaving_ties);
        let basis = position.basis()?;
        let mut pivot = basis.pivot_on(
            position.costs(),
            position.bounds(),
            &position.plan,
            enter,
            ties,
        )?;
        if let Some(relief) = position.relief() {
            pivot = relief.restrain(pivot, ties)?;
        }
        Some(pivot.under(rule))
    }

    fn label(&self, from: Side, position: &Position) -> Result<Next, Broken> {
        let prices = position.dual_prices().ok_or(Broken(Invariant::Balance))?;
        if position.remainder.supply_left() == 0 {
            return self.optimal(position, prices);
        }
        let method = PrimalDual {
            costs: &self.costs,
            plan: &position.plan,
            left: &position.remainder.left,
            prices,
            from,
        };
        let action = match method.next_move().ok_or(Broken(Invariant::Balance))? {
            DualMove::Augment(augment) => Move::Augment(augment),
            DualMove::Reprice(reprice) => Move::Reprice(reprice),
        };
        Ok(self.rules_step(position, action))
    }

    fn hungarian_step(
        &self,
        hungarian: &Hungarian,
        position: &Position,
        history: &[Step],
    ) -> Result<Next, Broken> {
        let matrix = position
            .reduced_matrix()
            .ok_or(Broken(Invariant::Balance))?;
        if position.remainder.supply_left() == 0 {
            return self.optimal(position, matrix.taken);
        }
        let last = history.last().and_then(Step::hungarian);
        let action = hungarian
            .next_move(matrix, &position.plan, last)
            .ok_or(Broken(Invariant::Balance))?;
        Ok(self.rules_step(position, Move::Hungarian(action)))
    }

    /// Every method ends here, so no answer is shown before its prices have proved it.
    fn optimal(&self, position: &Position, prices: &Prices) -> Result<Next, Broken> {
        let mut optimum = Optimum {
            plan: position.plan.clone(),
            prices: self.own_prices(prices),
        };
        // A primal-dual method's prices stay as it left them, unless the course names one.
        let zero_price = self.conventions().zero_price;
        if self.method.improve.needs_start() || zero_price != ZeroPrice::default() {
            optimum
                .prices
                .set_zero(zero_price.line(&position.plan, self.costs.size()));
        }
        self.proved(optimum)
    }

    fn proved(&self, optimum: Optimum) -> Result<Next, Broken> {
        match engine::check(self.last_tableau(), &optimum) {
            Ok(()) => Ok(Next::Optimal(optimum)),
            Err(flaw) => Err(Broken(Invariant::Certificate(flaw))),
        }
    }

    fn rules_step(&self, position: &Position, action: Move) -> Next {
        Next::Step(self.priced(position, action, Origin::Rule))
    }

    /// `action` as a step from `position`, with the totals that it leads to.
    pub(super) fn priced(&self, position: &Position, action: Move, origin: Origin) -> Step {
        let change = match &action {
            Move::Assign(assignment) => assignment.cost(&self.tableau),
            Move::Pivot(pivot) => pivot.change(self.regret),
            Move::Augment(augment) => self.unit_cost(&augment.path).times(augment.amount),
            Move::Hungarian(HungarianMove::Choose(zeros)) => zeros
                .iter()
                .map(|&cell| {
                    self.tableau
                        .cost(cell)
                        .times(position.remainder.can_ship(cell))
                })
                .sum(),
            Move::Hungarian(HungarianMove::Adjust(_)) => -position.total,
            Move::Reprice(_) | Move::Hungarian(_) | Move::Detour(_) | Move::Settle => Total::ZERO,
        };
        let mut bound = self.bound(position);
        if let (Some(bound), Move::Reprice(reprice)) = (&mut bound, &action) {
            // What is shipped stays among the labelled lines, so only what is left gets dearer.
            let by = self
                .regret
                .map_or(reprice.by, |regret| regret.difference(reprice.by));
            *bound += by.times(position.remainder.supply_left());
        }
        let mut step = Step {
            action,
            origin,
            total: position.total + change,
            bound,
            times: None,
        };
        step.times = position.times_of(&step).map(Box::new);
        step
    }

    /// What one unit adds to the total by moving round `corners`, in the problem's own terms.
    fn unit_cost(&self, corners: &Loop) -> Value {
        corners
            .corners()
            .map(|corner| corner.sign.times(self.tableau.cost(corner.cell)))
            .sum()
    }

    /// A primal-dual method's lower bound at `position`. Books keep none in the Hungarian method.
    pub(crate) fn bound(&self, position: &Position) -> Option<Total> {
        if self.hungarian().is_some() {
            return None;
        }
        Some(lower_bound(
            &self.tableau,
            &self.own_prices(position.dual_prices()?),
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::progress::Progress;
    use crate::stepper::{Halt, Timeline};
    use crate::testing::{example_text, tableau};

    /// A solver with a fault: it works on the negated costs, so it ends at the worst plan.
    fn misled(improve: Improver) -> Solver {
        let method = Method {
            improve,
            ..Method::default()
        };
        let mut solver = Solver::new(tableau(example_text("taha")), method).unwrap();
        let negated = Matrix::new(solver.costs.size(), |cell| -solver.costs[cell]);
        solver.costs = Arc::new(negated);
        solver
    }

    #[test]
    fn a_wrong_last_plan_is_an_error_and_never_the_optimum() {
        for improve in Improver::ALL {
            let solver = misled(improve);
            let Err(Halt::Broken(broken)) = solver.run(&Progress::default(), |_| {}) else {
                panic!("{improve:?} gave an answer");
            };
            assert!(matches!(broken, Broken(Invariant::Certificate(_))));
            assert_eq!(solver.steps().find_map(Result::err), Some(broken.clone()));

            let mut timeline = Timeline::new(solver);
            assert_eq!(timeline.ending(), None);
            timeline.seek(usize::MAX);
            assert_eq!(timeline.ending(), Some(&Err(broken)));
        }
    }

    #[test]
    fn a_basis_that_is_no_spanning_tree_is_an_error() {
        let solver = Solver::new(tableau(example_text("taha")), Method::default()).unwrap();
        let mut position = solver.first_position();
        for step in solver.steps().take(solver.start_length()) {
            position.apply(&step.unwrap());
        }
        // Without its basic 0 the plan falls into two parts, and the cell that would enter lies between them.
        position.plan.remove(crate::model::Cell::new(0, 1));
        let broken = solver.next(&position, &[]).unwrap_err();
        assert_eq!(broken, Broken(Invariant::SpanningTree));
    }
}
