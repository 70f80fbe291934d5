//! What a worked solution spells out beyond the screen: how each phase works, and the sums that a marker looks for.

use super::narrator::{joined, term};
use super::{IndexSign, Narrator, Scene, rule_summary};
use crate::base::lang::say;
use crate::improve::Improver;
use crate::model::{Cell, Line};
use crate::start::StartRule;
use crate::stepper::{Method, Phase};

/// Beyond this many cells nobody reads every sum.
const MOST_CELLS: usize = 100;

impl Narrator<'_> {
    pub(crate) fn index_formula(&self) -> &'static str {
        match self.voice.index {
            IndexSign::CostMinusPrices => "c - u - v",
            IndexSign::PricesMinusCost => "u + v - c",
        }
    }

    /// How `method` goes about `phase`.
    pub(crate) fn primer(&self, method: Method, phase: Phase) -> String {
        let (lang, sign, formula) = (self.lang, self.improving_sign(), self.index_formula());
        let pivots = say!(
            lang,
            "The most {sign} index enters, and the least amount on a − corner, θ, moves round its loop.",
            "Entra el índice más {sign}, y por su ciclo se mueve θ, la menor cantidad de las esquinas −."
        );
        match (phase, method.improve) {
            (Phase::Start, _) => self.start_primer(method.start),
            (_, Improver::Uv) => say!(
                lang,
                "With u1 = 0, the other u and v follow from u + v = c on the basic cells. The index of an empty \
                 cell is {formula}. {pivots}",
                "Con u1 = 0, los demás u y v salen de u + v = c en las casillas básicas. El índice de mejora de \
                 una casilla vacía es {formula}. {pivots}"
            ),
            (_, Improver::SteppingStone) => say!(
                lang,
                "The index of an empty cell is the signed sum round its loop of basic cells. {pivots}",
                "El índice de mejora de una casilla vacía es la suma, con signos, de su ciclo. {pivots}"
            ),
            _ if self.is_hungarian(method) => say!(
                lang,
                "This method needs no starting plan. The large figures are the reduced matrix, and ○ is a free \
                 zero. Where no more zeros can be assigned, the fewest lines that cover them all are drawn.",
                "Este método no necesita solución inicial. Las cifras grandes son la matriz reducida, y ○ es un \
                 cero libre. Cuando no se pueden asignar más ceros, se trazan las menos líneas que los cubren."
            ),
            _ => say!(
                lang,
                "This method needs no starting plan. It ships only on admissible cells, marked ○ while empty. • is \
                 a line that the labels reach. A step ships more along a path, or changes the prices.",
                "Este método no necesita solución inicial. Solo envía por casillas admisibles, con ○ si están \
                 vacías. • es una línea etiquetada. Cada paso envía más por un camino, o ajusta los precios."
            ),
        }
    }

    fn start_primer(&self, rule: StartRule) -> String {
        let (lang, cheapest, summary) = (self.lang, self.cheapest(), rule_summary(rule, self.lang));
        let gap = |name: &str| {
            say!(
                lang,
                "A line's {name} is the gap between its {cheapest} open cell and the next.",
                "La {name} de una línea es la diferencia entre su casilla libre {cheapest} y la siguiente."
            )
        };
        let working = match rule {
            StartRule::Lopez => gap("d"),
            StartRule::Vogel | StartRule::TocmVogel => gap(lang.pick("penalty", "penalización")),
            _ => String::new(),
        };
        let step = say!(
            lang,
            "Each step ships all that it can on one cell, and crosses out one line. The rule: {summary}.",
            "Cada paso asigna cuanto puede a una casilla y tacha una línea. La regla: {summary}."
        );
        joined([step, working])
    }
}

fn address(cell: Cell) -> String {
    format!("({}, {})", cell.row + 1, cell.col + 1)
}

impl Scene<'_> {
    /// For a basic plan: its total, its u and v, and its indices, each as a sentence of sums.
    pub(crate) fn working(&self) -> Vec<String> {
        let (narrator, lang, size) = (
            &self.narrator,
            self.narrator.lang,
            self.narrator.tableau.size(),
        );
        let Some(basis) = self.position.basis().filter(|_| size.area() <= MOST_CELLS) else {
            return Vec::new();
        };
        let product = |(cell, amount)| {
            format!(
                "{} × {}",
                narrator.amount(amount),
                term(narrator.cost(cell))
            )
        };
        let products: Vec<_> = self.position.plan.iter().map(product).collect();
        let mut sums = vec![format!(
            "Total: {} = {}.",
            products.join(" + "),
            narrator.total(self.position.total)
        )];

        let price = |(line, by): (Line, Option<Cell>)| {
            let sum = by.map_or_else(String::new, |cell| {
                let known = narrator.value(basis.prices[cell.line(line.side.other())]);
                format!("{} - {} = ", narrator.cost(cell), term(known))
            });
            format!(
                "{}{} = {sum}{}",
                line.side.pick('u', 'v'),
                line.index + 1,
                narrator.value(basis.prices[line])
            )
        };
        if self.improver() == Improver::Uv {
            sums.push(
                basis
                    .tree
                    .descent()
                    .map(price)
                    .collect::<Vec<_>>()
                    .join("; ")
                    + ".",
            );
        }
        let index = |cell: Cell| {
            let corners = self.loop_of(cell)?;
            let sum = match self.improver() {
                Improver::Uv => narrator.index_sum(cell, &basis.prices),
                _ => narrator.loop_sum(&corners),
            };
            let index = narrator.index(basis.prices.index_of(cell, self.solver.costs()[cell]));
            Some(format!("{}: {sum} = {index}", address(cell)))
        };
        let indices = size
            .cells()
            .filter_map(index)
            .collect::<Vec<_>>()
            .join("; ");
        sums.extend(
            (!indices.is_empty()).then(|| say!(lang, "Indices: {indices}.", "Índices: {indices}.")),
        );
        sums
    }
}
