//! The names, numbers and terms that every sentence is made of.

use crate::base::ascii::folded;
use crate::base::lang::{Lang, listed, say};
use crate::base::text::{clipped, printable};
use crate::model::{Amount, Cell, Line, Number, Role, Side, Tableau, Total, Value};

/// Which way round the improvement index is written. Books differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum IndexSign {
    #[default]
    CostMinusPrices,
    PricesMinusCost,
}

/// How the user wants to be spoken to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Voice {
    pub lang: Lang,
    pub index: IndexSign,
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

#[derive(Clone, Copy)]
pub(crate) struct Narrator<'a> {
    pub tableau: &'a Tableau,
    pub lang: Lang,
    pub voice: Voice,
}

/// In a sentence, a name longer than this is cut.
const LONGEST_NAME: usize = 32;

impl<'a> Narrator<'a> {
    pub(crate) fn new(tableau: &'a Tableau, voice: Voice) -> Self {
        Narrator {
            tableau,
            lang: voice.lang,
            voice,
        }
    }

    /// A line's name, whole and safe to print.
    pub(crate) fn full_name(&self, line: Line) -> String {
        let problem = self.tableau.problem();
        self.voice.shown(&match self.tableau.role(line) {
            Role::Place => problem.name(line).to_owned(),
            Role::Own(place) => say!(self.lang, "{} own", "{} propia", problem.name(place)),
            Role::Dummy => self.lang.pick("Dummy", "Ficticio").to_owned(),
        })
    }

    pub(crate) fn name(&self, line: Line) -> String {
        clipped(&self.full_name(line), LONGEST_NAME).into_owned()
    }

    /// A name that tells a transshipment point's row from its column.
    pub(super) fn line_name(&self, line: Line) -> String {
        let name = self.name(line);
        match (self.tableau.problem().twin(line), line.side) {
            (None, _) => name,
            (Some(_), Side::Row) => say!(self.lang, "{name} (out)", "{name} (salida)"),
            (Some(_), Side::Col) => say!(self.lang, "{name} (in)", "{name} (entrada)"),
        }
    }

    pub(super) fn names(&self, lines: impl IntoIterator<Item = Line>, most: usize) -> String {
        self.list(lines, most, |line| self.name(line))
    }

    pub(crate) fn route(&self, cell: Cell) -> String {
        format!(
            "{} → {}",
            self.name(cell.line(Side::Row)),
            self.name(cell.line(Side::Col))
        )
    }

    /// One route by name, and how many more there are.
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
        self.tableau
            .problem()
            .title
            .as_deref()
            .map(|title| self.voice.shown(title))
    }

    pub(crate) fn amount(&self, amount: Amount) -> Number {
        self.tableau.show_amount(amount)
    }

    pub(crate) fn value(&self, value: Value) -> Number {
        self.tableau.show_value(value)
    }

    pub(crate) fn cost(&self, cell: Cell) -> Number {
        self.value(self.tableau.cost(cell))
    }

    pub(crate) fn difference(&self, value: Value) -> Number {
        self.tableau.show_difference(value)
    }

    pub(crate) fn total(&self, total: Total) -> Number {
        self.tableau.show_total(total)
    }

    /// An improvement index with the sign that the user reads.
    pub(crate) fn index(&self, index: Value) -> Number {
        self.value(if self.voice.index == IndexSign::PricesMinusCost {
            -index
        } else {
            index
        })
    }

    /// The word for an index that improves the plan.
    pub(crate) fn improving_sign(&self) -> &'static str {
        if self.index(Value::new(0, -1)).is_negative() {
            self.lang.pick("negative", "negativo")
        } else {
            self.lang.pick("positive", "positivo")
        }
    }

    /// The wording for costs, or that for profits; each in English and Spanish.
    pub(crate) fn by_objective(
        &self,
        costs: [&'static str; 2],
        profits: [&'static str; 2],
    ) -> &'static str {
        let [english, spanish] = if self.tableau.maximises() {
            profits
        } else {
            costs
        };
        self.lang.pick(english, spanish)
    }

    pub(crate) fn cost_word(&self) -> &'static str {
        self.by_objective(["cost", "coste"], ["profit", "beneficio"])
    }

    /// Of a cell.
    pub(super) fn cheapest(&self) -> &'static str {
        self.by_objective(["cheapest", "más barata"], ["best", "más rentable"])
    }

    /// The verb in "the plan costs 435".
    pub(super) fn costs_verb(&self) -> &'static str {
        self.by_objective(["costs", "cuesta"], ["earns", "da un beneficio de"])
    }

    /// "saves 25", or "costs 25 more" where the total rises.
    pub(super) fn effect(&self, change: Total) -> String {
        let size = self.tableau.show_saving(change.max(-change));
        match (change.cmp(&Total::ZERO), self.tableau.maximises()) {
            (std::cmp::Ordering::Equal, _) => {
                say!(
                    self.lang,
                    "changes nothing in the total",
                    "no cambia el total"
                )
            }
            (std::cmp::Ordering::Less, false) => say!(self.lang, "saves {size}", "ahorra {size}"),
            (std::cmp::Ordering::Less, true) => say!(self.lang, "gains {size}", "gana {size}"),
            (std::cmp::Ordering::Greater, false) => {
                say!(self.lang, "costs {size} more", "cuesta {size} más")
            }
            (std::cmp::Ordering::Greater, true) => say!(self.lang, "loses {size}", "pierde {size}"),
        }
    }

    pub(crate) fn amount_word(&self, side: Side) -> &'static str {
        side.pick(
            self.lang.pick("supply", "oferta"),
            self.lang.pick("demand", "demanda"),
        )
    }

    pub(super) fn line_word(&self, side: Side) -> &'static str {
        side.pick(
            self.lang.pick("row", "fila"),
            self.lang.pick("column", "columna"),
        )
    }
}

/// A number as part of a sum: in brackets if it has a sign of its own.
pub(super) fn term(number: Number) -> String {
    let text = number.to_string();
    if text.contains(['-', '+']) {
        format!("({text})")
    } else {
        text
    }
}

/// Sentences joined by spaces; empty ones are left out.
pub(super) fn joined(sentences: impl IntoIterator<Item = String>) -> String {
    sentences
        .into_iter()
        .filter(|sentence| !sentence.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}
