//! What the methods are called, and what each does in a line.

use super::Narrator;
use crate::base::lang::{Lang, counted, say};
use crate::improve::Improver;
use crate::start::StartRule;
use crate::stepper::{Method, Run};

pub(crate) fn rule_title(rule: StartRule, lang: Lang) -> &'static str {
    match rule {
        StartRule::Lopez => "López",
        StartRule::Northwest => lang.pick("North-west corner", "Esquina noroeste"),
        StartRule::LeastCost => lang.pick("Least cost", "Coste mínimo"),
        StartRule::Vogel => "Vogel",
        StartRule::Russell => "Russell",
        StartRule::Houthakker => "Houthakker",
        StartRule::DoublePreference => lang.pick("Double preference", "Doble preferencia"),
        StartRule::ReducedCost => lang.pick("Reduced cost", "Coste reducido"),
        StartRule::RowMinimum => lang.pick("Row minimum", "Mínimo por filas"),
        StartRule::ColumnMinimum => lang.pick("Column minimum", "Mínimo por columnas"),
        StartRule::TocmVogel => "TOCM-Vogel",
        StartRule::Tdm1 => "TDM1",
        StartRule::Given => lang.pick("Given plan", "Plan dado"),
    }
}

pub(crate) fn rule_summary(rule: StartRule, lang: Lang) -> &'static str {
    let [english, spanish] = match rule {
        StartRule::Lopez => [
            "the column with the highest cost first",
            "primero la columna del coste más alto",
        ],
        StartRule::Northwest => [
            "the first open cell, whatever it costs",
            "la primera casilla libre, sin mirar costes",
        ],
        StartRule::LeastCost => ["the cheapest open cell", "la casilla libre más barata"],
        StartRule::Vogel => [
            "the line with the largest penalty",
            "la línea de mayor penalización",
        ],
        StartRule::Russell => [
            "cost less its row's and column's highest",
            "coste menos los máximos de fila y columna",
        ],
        StartRule::Houthakker => [
            "cheapest in both row and column, in rounds",
            "mínimos de fila y columna, por rondas",
        ],
        StartRule::DoublePreference => [
            "marks for cheapest in row and in column",
            "marcas por mínimo de fila y de columna",
        ],
        StartRule::ReducedCost => [
            "least cost, on the reduced matrix",
            "coste mínimo, en la matriz reducida",
        ],
        StartRule::RowMinimum => [
            "the cheapest cell, row by row",
            "la casilla más barata, fila a fila",
        ],
        StartRule::ColumnMinimum => [
            "the cheapest cell, column by column",
            "la casilla más barata, columna a columna",
        ],
        StartRule::TocmVogel => [
            "Vogel, on total opportunity costs",
            "Vogel, con costes de oportunidad",
        ],
        StartRule::Tdm1 => [
            "the row with the largest total difference",
            "la fila de mayor diferencia total",
        ],
        StartRule::Given => [
            "the plan written in the file",
            "el plan escrito en el archivo",
        ],
    };
    lang.pick(english, spanish)
}

pub(crate) fn improver_title(improver: Improver, lang: Lang) -> &'static str {
    match improver {
        Improver::Uv => "u-v",
        Improver::SteppingStone => lang.pick("stepping stone", "cruce del arroyo"),
        Improver::FordFulkerson => "Ford-Fulkerson",
        Improver::MarketAreas => lang.pick("Market areas", "Áreas de mercado"),
    }
}

pub(crate) fn improver_summary(improver: Improver, lang: Lang) -> &'static str {
    let [english, spanish] = match improver {
        Improver::Uv => [
            "pivots, with indices from u and v (MODI)",
            "pivotes, con los multiplicadores u-v",
        ],
        Improver::SteppingStone => [
            "pivots, with indices summed round loops",
            "pivotes, sumando los costes de cada ciclo",
        ],
        Improver::FordFulkerson => [
            "primal-dual, or Hungarian; needs no start",
            "primal-dual, o húngaro; sin solución inicial",
        ],
        Improver::MarketAreas => [
            "surcharges at the sources; needs no start",
            "recargos en origen; sin solución inicial",
        ],
    };
    lang.pick(english, spanish)
}

impl Narrator<'_> {
    /// Whether the primal-dual method goes by its Hungarian name here.
    pub(crate) fn is_hungarian(&self, method: Method) -> bool {
        method.improve == Improver::FordFulkerson && self.tableau.problem().is_assignment()
    }

    /// "López, then u-v".
    pub(crate) fn method(&self, method: Method) -> String {
        let improver = improver_title(method.improve, self.lang);
        match method.start() {
            Some(rule) => {
                say!(
                    self.lang,
                    "{}, then {improver}",
                    "{} y luego {improver}",
                    rule_title(rule, self.lang)
                )
            }
            None if self.is_hungarian(method) => {
                say!(self.lang, "Hungarian method", "Método húngaro")
            }
            None => improver.to_owned(),
        }
    }

    /// How a whole run went, in one sentence.
    pub(crate) fn run(&self, method: Method, run: Run, steps: usize) -> String {
        let (lang, title) = (self.lang, self.method(method));
        if method.start().is_none() {
            return format!(
                "{title}: {}.",
                counted(lang, steps, ["step", "steps"], ["paso", "pasos"])
            );
        }
        let (verb, start) = (self.costs_verb(), self.total(run.start_total));
        let computed = counted(
            lang,
            run.computed,
            ["value computed", "values computed"],
            ["valor calculado", "valores calculados"],
        );
        let pivots = counted(lang, run.pivots, ["pivot", "pivots"], ["pivote", "pivotes"]);
        say!(
            lang,
            "{title}: the start {verb} {start} ({computed}), then {pivots}.",
            "{title}: la solución inicial {verb} {start} ({computed}), y luego {pivots}."
        )
    }
}
