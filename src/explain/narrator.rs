//! The names, numbers and keys that every sentence is given.

use std::cmp::Ordering;
use std::fmt;

use crate::base::ascii::folded;
use crate::base::lang::{Lang, label, listed, say};
use crate::base::short_names::numbered_if_cut;
use crate::base::text::printable;
use crate::model::{
    Amount, BothRunOut, Cell, Conventions, IndexSign, Line, Notation, Number, Plan, PriceForm,
    Regret, Role, Side, Sides, Tableau, Total, Value,
};
use crate::stepper::Solver;

/// How the user wants to be spoken to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Voice {
    pub lang: Lang,
    pub ascii: bool,
}

impl Voice {
    /// Any text, made safe and drawable for this user's terminal.
    pub(crate) fn shown(self, text: &str) -> String {
        let text = printable(text);
        if self.ascii {
            folded(&text).into_owned()
        } else {
            text.into_owned()
        }
    }
}

/// Speaks of one tableau. The other files of this folder add a topic each.
#[derive(Clone, Copy)]
pub(crate) struct Narrator<'a> {
    pub tableau: &'a Tableau,
    pub lang: Lang,
    pub voice: Voice,
    pub conventions: Conventions,
    /// Present where the cells, prices and indices are shown as regrets.
    pub regret: Option<Regret>,
    medium: Medium,
    /// The plan that is spoken of. Its cells that overflow cost M.
    plan: Option<&'a Plan>,
    /// What sentences call the lines, if not by their own names.
    short_names: Option<&'a Sides<Vec<String>>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Medium {
    /// Figures are bare, since a program may read them.
    File,
    /// Figures line up, and large totals have their thousands marked.
    Screen,
}

/// What a basic cell holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BasicAmount {
    Units(Number),
    /// A basic 0, where the course calls it so.
    Epsilon,
}

impl BasicAmount {
    pub(crate) fn ships(self) -> bool {
        matches!(self, BasicAmount::Units(units) if !units.is_zero())
    }
}

impl fmt::Display for BasicAmount {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            BasicAmount::Units(units) => units.fmt(out),
            BasicAmount::Epsilon => out.pad("ε"),
        }
    }
}

/// In a sentence, a name longer than this is cut, and numbered so that no two look alike.
const LONGEST_NAME: usize = 80;
/// If the figures have more decimals than this, zeros to line them up would only take room.
const MOST_ALIGNED_DECIMALS: u32 = 4;

impl<'a> Narrator<'a> {
    /// For what holds whichever method found it: a plan, a verdict, a range.
    pub(crate) fn new(tableau: &'a Tableau, voice: Voice) -> Self {
        Narrator {
            tableau,
            lang: voice.lang,
            voice,
            conventions: Conventions::default(),
            regret: None,
            medium: Medium::File,
            plan: None,
            short_names: None,
        }
    }

    /// For the steps of `solver`, in the terms of its conventions.
    pub(crate) fn of(solver: &'a Solver, voice: Voice) -> Self {
        let mut conventions = solver.conventions();
        if !solver.method().improve.needs_start() {
            // The primal-dual methods tell their prices in their own way.
            conventions.prices = PriceForm::UPlusV;
        }
        Narrator {
            conventions,
            regret: solver.regret().copied(),
            ..Narrator::new(solver.tableau(), voice)
        }
    }

    /// The same narrator, with profits in place of any regrets.
    pub(crate) fn as_typed(&self) -> Self {
        Narrator {
            regret: None,
            ..*self
        }
    }

    pub(super) fn about(self, plan: &'a Plan) -> Self {
        Narrator {
            plan: Some(plan),
            ..self
        }
    }

    pub(crate) fn on_screen(self) -> Self {
        Narrator {
            medium: Medium::Screen,
            ..self
        }
    }

    pub(crate) fn with_short_names(self, names: &'a Sides<Vec<String>>) -> Self {
        Narrator {
            short_names: Some(names),
            ..self
        }
    }

    /// A line's name, whole and safe to print.
    pub(crate) fn full_name(&self, line: Line) -> String {
        let problem = self.tableau.problem();
        let name = match self.tableau.role(line) {
            Role::Place => problem.name(line).to_owned(),
            Role::Own(place) => say!(self.lang, tableau_own_line, name = problem.name(place)),
            Role::Dummy => say!(self.lang, tableau_dummy),
        };
        self.voice.shown(&name)
    }

    /// What heads a line of the tableau: its short name if there is one, or else its whole name.
    pub(super) fn heading(&self, line: Line) -> String {
        let short = self
            .short_names
            .and_then(|names| names[line.side].get(line.index));
        short.map_or_else(|| self.full_name(line), String::clone)
    }

    pub(crate) fn name(&self, line: Line) -> String {
        match self.short_names {
            Some(_) => self.heading(line),
            None => numbered_if_cut(self.full_name(line), line.index + 1, LONGEST_NAME),
        }
    }

    /// A name that tells a transshipment point's row from its column.
    pub(super) fn line_name(&self, line: Line) -> String {
        let name = self.name(line);
        if self.tableau.problem().twin(line).is_none() {
            return name;
        }
        let side = side_key(line.side);
        say!(self.lang, tableau_depot_line, side, name)
    }

    pub(crate) fn names(&self, lines: impl IntoIterator<Item = Line>, most: usize) -> String {
        self.list(lines, most, |line| self.name(line))
    }

    pub(crate) fn route(&self, cell: Cell) -> String {
        let source = self.name(cell.line(Side::Row));
        let destination = self.name(cell.line(Side::Col));
        format!("{source} → {destination}")
    }

    pub(super) fn routes(&self, cells: impl IntoIterator<Item = Cell>, most: usize) -> String {
        self.list(cells, most, |cell| self.route(cell))
    }

    /// Names the first `most` of `items`, and only counts the others: there may be a whole tableau of them.
    fn list<T>(
        &self,
        items: impl IntoIterator<Item = T>,
        most: usize,
        name: impl Fn(T) -> String,
    ) -> String {
        let mut items = items.into_iter();
        let named: Vec<String> = items.by_ref().take(most).map(name).collect();
        let others = items.map(|_| String::new());
        listed(self.lang, named.into_iter().chain(others), most)
    }

    pub(crate) fn title(&self) -> Option<String> {
        let title = self.tableau.problem().title.as_deref()?;
        Some(self.voice.shown(title))
    }

    pub(crate) fn amount(&self, amount: Amount) -> Number {
        let notation = self.notation(self.tableau.problem().amount_scale);
        self.tableau.show_amount(amount).in_notation(notation)
    }

    /// The amount in a basic cell, or θ.
    pub(crate) fn basic_amount(&self, amount: Amount) -> BasicAmount {
        if amount == 0 && self.uses_epsilon() {
            BasicAmount::Epsilon
        } else {
            BasicAmount::Units(self.amount(amount))
        }
    }

    pub(crate) fn uses_epsilon(&self) -> bool {
        self.conventions.both_run_out == BothRunOut::Epsilon
    }

    /// Whether the cells show profits, and not costs or regrets.
    pub(crate) fn shows_profits(&self) -> bool {
        self.tableau.maximises() && self.regret.is_none()
    }

    /// A value that the method works on, in the terms of the cells: for profits, its sign is turned back.
    pub(crate) fn value(&self, value: Value) -> Number {
        self.difference(if self.shows_profits() { -value } else { value })
    }

    /// What the method minimises in `cell`.
    pub(super) fn cell_value(&self, cell: Cell) -> Value {
        let amount = self.plan.map_or(0, |plan| plan.amount(cell));
        let overflows = amount > 0 && self.tableau.limits(cell).overflow(amount) > 0;
        let cost = if overflows {
            Value::M
        } else {
            self.tableau.cost(cell)
        };
        self.regret.map_or(cost, |regret| regret.of(cell, cost))
    }

    /// The figure that `cell` shows: a cost, a profit or a regret.
    pub(crate) fn cost(&self, cell: Cell) -> Number {
        self.value(self.cell_value(cell))
    }

    /// The u or the v of `side`, with the sign that the course gives it.
    pub(crate) fn price(&self, side: Side, price: Value) -> Number {
        self.value(self.conventions.prices.shown(side, price))
    }

    /// A gap between two values, which keeps its sign for profits too.
    pub(crate) fn difference(&self, value: Value) -> Number {
        let notation = self.notation(self.tableau.problem().cost_scale);
        self.tableau.show_difference(value).in_notation(notation)
    }

    pub(crate) fn total(&self, total: Total) -> Number {
        self.saving(self.tableau.problem().objective.cost_of(total))
    }

    /// A gap between two totals, which keeps its sign for profits too.
    pub(crate) fn saving(&self, total: Total) -> Number {
        let mut notation = self.notation(self.tableau.problem().cost_scale);
        if self.medium == Medium::Screen {
            notation.separator = label!(total_separator).get(self.lang).chars().next();
        }
        self.tableau.show_saving(total).in_notation(notation)
    }

    /// For figures of which the finest has `decimals`.
    fn notation(&self, decimals: u32) -> Notation {
        let lines_up = self.medium == Medium::Screen && decimals <= MOST_ALIGNED_DECIMALS;
        Notation {
            decimals: if lines_up { decimals } else { 0 },
            separator: None,
        }
    }

    /// What a reduction took from a line. Rows go first and lose a cost; columns then lose only a gap.
    pub(crate) fn taken(&self, side: Side, taken: Value) -> Number {
        match side {
            Side::Row => self.value(taken),
            Side::Col => self.difference(taken),
        }
    }

    /// An improvement index with the sign that the user reads.
    pub(crate) fn index(&self, index: Value) -> Number {
        match self.conventions.index {
            IndexSign::CostMinusPrices => self.value(index),
            IndexSign::PricesMinusCost => self.value(-index),
        }
    }

    /// The `$objective` of a message about the cells, which chooses its wording for costs, profits or times.
    pub(crate) fn objective_key(&self) -> &'static str {
        if self.regret.is_some() {
            "min"
        } else {
            self.total_key()
        }
    }

    /// The `$objective` of a message about a total, which stays a profit when the cells show regrets.
    pub(crate) fn total_key(&self) -> &'static str {
        self.tableau.problem().objective_key()
    }

    /// The `$sign` of a message: that of an index that improves the plan, as the user reads it.
    pub(crate) fn sign_key(&self) -> &'static str {
        let improving = self.index(Value::new(0, -1));
        if improving.is_negative() {
            "negative"
        } else {
            "positive"
        }
    }

    /// The `$effect` of a message: "saves 25", or "costs 25 more" where the total rises.
    pub(super) fn effect(&self, change: Total) -> String {
        let objective = self.total_key();
        let size = self.saving(change.max(-change));
        match change.cmp(&Total::ZERO) {
            Ordering::Equal => say!(self.lang, effect_none),
            Ordering::Less => say!(self.lang, effect_better, objective, size),
            Ordering::Greater => say!(self.lang, effect_worse, objective, size),
        }
    }
}

/// The `$side` of a message, which chooses its wording for a row or for a column.
pub(super) fn side_key(side: Side) -> &'static str {
    side.pick("row", "column")
}

/// "Supply" or "Demand".
pub(crate) fn amount_title(side: Side, lang: Lang) -> &'static str {
    let title = side.pick(label!(tableau_supply), label!(tableau_demand));
    title.get(lang)
}

/// Sentences joined by spaces; empty ones are left out.
pub(crate) fn joined(sentences: impl IntoIterator<Item = String>) -> String {
    let mut sentences = Vec::from_iter(sentences);
    sentences.retain(|sentence| !sentence.is_empty());
    sentences.join(" ")
}
