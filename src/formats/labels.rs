//! The words that people put over their supplies, demands and costs.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::model::{Objective, Side};

/// The first two of each are the usual ones, which no place is called.
const SUPPLY: &str = "supply oferta supplies capacity capacities availability available avail stock inventory \
    production output ofertas disponibilidad disponibilidades disponible disponibles suministro suministros \
    capacidad capacidades existencias produccion abastecimiento capacidade disponibilidade disponivel \
    fornecimento suprimento estoque producao offre capacite angebot kapazitat offerta disponibilita";
const DEMAND: &str = "demand demanda demands requirement requirements required need needs needed orders demandas \
    pedido pedidos requerimiento requerimientos requerido requisito requisitos necesidad necesidades procura \
    necessidade necessidades encomendas demande besoin besoins nachfrage bedarf domanda";
const FROM: &str = "from source sources origin origins orig src plant plants factory factories supplier suppliers \
    origen origenes desde de fuente fuentes planta plantas fabrica fabricas proveedor origem origens fonte \
    fornecedor worker agent tail";
const TO: &str = "to destination destinations dest dst target sink market markets customer customers client store \
    destino destinos hasta hacia a para mercado mercados cliente clientes tienda loja task job head";
const PLACE: &str = "place places node nodes name names id point points center centre centers location site city \
    warehouse zone region lugar nodo nodos nombre punto puntos centro centros ciudad almacen zona local no nome \
    ponto cidade armazem etiqueta etiquetas";
const COST: &str = "cost costs coste costes costo costos custo custos freight flete frete rate tarifa cout couts kosten costi";
const LEAST: &str = "min minimize minimise minimizar minimiser minimieren minimizzare";
const PRICE: &str = "price prices precio precios preco precos prix prezzo prezzi";
const DISTANCE: &str = "distance distances distancia distancias km miles time tiempo tempo weight";
const PER_UNIT: &str = "unit per unitario unitarios unitaria unidad unidade por";
/// These turn a cost into something worked out from the costs, or paid once.
const DERIVED: &str =
    "fixed fijo fijos fixo reduced reducido reducidos reduzido opportunity oportunidad marginal";
const QUANTITY: &str = "quantity quantities qty amount amounts units volume tons tonnes cantidad cantidades \
    unidades toneladas quantidade quantidades";
const SHIPMENTS: &str = "shipment shipments shipped solution allocation allocations flow flows variables \
    result results envios enviado solucion asignacion asignaciones flujo resultado solucao alocacao";
const PROFIT: &str = "profit profits revenue revenues margin earnings gain gains beneficio beneficios ganancia \
    ganancias utilidad utilidades ingreso ingresos margen lucro lucros receita ganho maximize maximise \
    maximization maximisation maximizar maximizacion maximizacao gewinn gewinne erlos erlose ertrag \
    deckungsbeitrag benefice benefices marge marges recette recettes profitto profitti guadagno guadagni ricavo \
    ricavi utile utili margine margins margem lucratividade receitas ganhos rentabilidad winst zysk vinst \
    keuntungan laba прибыль 利润 利益";
const LIMIT: &str = "capacity cap limit max maximum upper ub capacidad limite maximo capacidade";
const SURPLUS: &str = "surplus excedente sobrante";
const SHORTAGE: &str = "shortage shortfall stockout unmet escasez faltante deficit falta";
const PENALTY: &str = "penalty penalties penalizacion penalidad penalidade multa";
const TOTAL: &str = "total totals totales totais subtotal sum suma soma totale totaux gesamt summe";
const STATISTIC: &str = "average avg promedio minimum minimo";
/// These turn a supply or a demand into a result, or into a subject.
const OUTCOME: &str =
    "unused unmet used met left remaining restante satisfecha sin chain cadena cadeia";
const MAXIMISE: &str = "maximize maximise maximizing maximising maximized maximised maximization maximisation \
    maximizar maximiza maximice maximizacion maximizacao maximiser maximieren maximiere maximierung \
    massimizzare massimizza massimizzazione";
const MINIMISE: &str = "minimize minimise minimizing minimising minimized minimised minimization minimisation \
    minimizar minimiza minimice minimizacion minimizacao minimiser minimieren minimiere minimierung \
    minimizzare minimizza minimizzazione";
const HIGH: &str = "higher high highest larger largest bigger biggest greater greatest more mayor mayores alto \
    alta mas maior mais hoher mehr plus eleve piu";
const LOW: &str = "lower low lowest smaller smallest less least fewer menor menores bajo baja menos baixo \
    niedriger weniger moins bas meno basso";
const GOOD: &str = "better mejor melhor besser mieux meilleur meglio migliore";
/// Figures of which more is usually wanted, though they are no money.
const MERIT: &str = "score scores rating ratings suitability satisfaction utility benefit benefits payoff \
    payoffs efficiency effectiveness productivity yield preference preferences sales income puntuacion \
    puntuaciones puntaje puntajes aptitud rendimiento eficiencia ventas pontuacao bewertung nutzen punteggio";
const GOAL: &str = "objective goal direction sense z objetivo objectif ziel obiettivo";
/// What is paid, or saved, on top of the freight.
const CHARGE: &str = "handling storage holding loading unloading toll tolls tax taxes duty duties fee fees \
    surcharge surcharges discount discounts rebate subsidy peaje peajes impuesto impuestos \
    arancel aranceles recargo descuento almacenamiento almacenaje manipulacion pedagio imposto \
    maut zoll peage pedaggio";
/// These make a cost something other than the freight.
const ACTIVITY: &str = "production manufacturing processing purchase purchasing operating opening setup fixed \
    extra additional penalty produccion fabricacion compra fijo fijos adicional producao fixo produktions herstell fix \
    fixe fixes fabrication produzione fisso fissi";
const RATE: &str = "rate rates freight tariff tarifa flete frete tarif tariffa multiplier factor";
const PER: &str = "per por pro par je";
const CAPACITY: &str =
    "capacity capacities capacidad capacidades capacidade capacite capacites kapazitat capacita";
const CEILING: &str = "cap caps limit limits max maximum upper ub bound bounds budget limite limites maximo \
    maxima tope presupuesto obergrenze massimo";
const FLOOR: &str = "min minimum minimo minima lower lb committed contracted mindest";
const ROUTE: &str = "route routes lane lanes arc arcs link links road truck vehicle ruta rutas arco arcos \
    camion rota rotas strecken";
const RESULT: &str = "plan optimal optimum optimo optima otimo objective objetivo reduced reducido reducidos \
    reduzido opportunity oportunidad shadow sombra dual slack holgura sent received delivered recibido losung";
const REPORT: &str = "answer sensitivity limits respuestas sensibilidad confidencialidad limites resposta \
    respostas sensibilidade";
/// German joins these to the word before them.
const COMPOUND_ENDS: [&str; 4] = ["kosten", "gewinn", "kapazitat", "menge"];

/// The words of a short text in lower case and without accents, leaving out whatever is in brackets.
fn words(text: &str) -> Vec<String> {
    let (mut folded, mut depth, mut after_lower) = (String::new(), 0, false);
    for c in unaccented(&text[..text.floor_char_boundary(200)]) {
        match c {
            '(' | '[' => depth += 1,
            ')' | ']' => depth -= 1,
            _ => {}
        }
        if !c.is_alphanumeric() || depth > 0 || (after_lower && c.is_uppercase()) {
            folded.push(' ');
        }
        if c.is_alphanumeric() && depth <= 0 {
            folded.extend(c.to_lowercase());
        }
        after_lower = c.is_lowercase();
    }
    let mut words = Vec::new();
    for word in folded.split_whitespace() {
        let head = COMPOUND_ENDS.iter().find_map(|end| word.strip_suffix(end));
        let (head, end) = word.split_at(head.map_or(0, str::len));
        words.extend((!head.is_empty()).then(|| head.to_owned()));
        words.push(end.to_owned());
    }
    words
}

/// The [`words`] of a text, with those in brackets.
fn all_words(text: &str) -> Vec<String> {
    words(&text[..text.floor_char_boundary(200)].replace(['(', ')', '[', ']'], " "))
}

/// The letters of `text`, each without its accents.
pub(super) fn unaccented(text: &str) -> impl Iterator<Item = char> {
    text.nfkd().filter(|&c| !is_combining_mark(c))
}

fn holds(words: &[String], vocabulary: &str) -> bool {
    // The search turns most words away far sooner than the comparison would.
    words.iter().any(|word| {
        vocabulary.contains(word.as_str()) && vocabulary.split(' ').any(|known| known == word)
    })
}

/// The side whose word is among `words`, if that of only one is.
fn side_among(words: &[String], rows: &str, cols: &str) -> Option<Side> {
    match (holds(words, rows), holds(words, cols)) {
        (true, false) => Some(Side::Row),
        (false, true) => Some(Side::Col),
        _ => None,
    }
}

/// A name as it is compared: letter case, spacing, a full stop and how its letters are encoded do not count.
pub(super) fn name_key(name: &str) -> String {
    let name = name.strip_suffix('.').unwrap_or(name);
    if name.is_ascii() {
        return name.to_ascii_lowercase().split_whitespace().collect();
    }
    name.nfkc()
        .filter(|c| !c.is_whitespace())
        .flat_map(char::to_lowercase)
        .collect()
}

/// Whether two names differ only in their number or their last letter, like W3 and W4.
pub(super) fn are_in_series(one: &str, other: &str) -> bool {
    let stem = |name: &str| match name.trim_end_matches(|c: char| c.is_ascii_digit()) {
        stem if stem.len() < name.len() => stem.to_owned(),
        _ => name[..name.floor_char_boundary(name.len().saturating_sub(1))].to_owned(),
    };
    !one.is_empty() && stem(one) == stem(other)
}

/// `Side::Row` for a label such as "Plant capacity (t)", and `Side::Col` for "Demanda". "Supply 2" is a name.
pub(super) fn amount_side(text: &str) -> Option<Side> {
    if text.len() < 4 || text.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let words = words(text);
    let side = side_among(&words, SUPPLY, DEMAND)?;
    let is_lettered = words
        .last()
        .is_some_and(|word| word.len() == 1 && !"ijt".contains(word.as_str()));
    let is_other = holds(&words[1..], PLACE)
        || [COST, PENALTY, LEAST, OUTCOME]
            .iter()
            .any(|vocabulary| holds(&words, vocabulary));
    (words.len() <= 6 && !is_lettered && !is_other).then_some(side)
}

/// Whether a label is nothing but the usual word.
pub(super) fn is_usual_label(text: &str) -> bool {
    let usual = |word: &str| {
        [SUPPLY, DEMAND]
            .iter()
            .any(|list| list.split(' ').take(2).any(|known| known == word))
    };
    matches!(words(text).as_slice(), [word] if usual(word))
}

/// `Side::Row` for "Surplus cost", and `Side::Col` for "Shortage cost".
pub(super) fn slack_side(text: &str) -> Option<Side> {
    let words = words(text);
    side_among(&words, SURPLUS, SHORTAGE).filter(|_| holds(&words, COST) || holds(&words, PENALTY))
}

/// `Side::Row` for the heading of a route's start, and `Side::Col` for that of its end.
pub(super) fn route_end(text: &str) -> Option<Side> {
    if text.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let mut words = words(text);
    if words.len() > 3 || amount_side(text).is_some() {
        return None;
    }
    if words.len() > 1 {
        words.retain(|word| word != "de" && word != "a");
    }
    let end = side_among(&words, FROM, TO).or_else(|| side_among(&words, SUPPLY, DEMAND));
    end.filter(|_| !holds(&words, COST) && text != "A")
}

/// Whether `text` heads a column or a row of names.
pub(super) fn heads_names(text: &str) -> bool {
    route_end(text).is_some() || (amount_side(text).is_none() && holds(&words(text), PLACE))
}

/// Whether `text` could name a place, and does not just head other names or their numbers.
pub(super) fn may_be_a_place(text: &str) -> bool {
    let is_numbered = text.ends_with(|c: char| c.is_ascii_digit());
    let words = words(text);
    let heads = [FROM, TO, PLACE, COST, PROFIT]
        .iter()
        .any(|vocabulary| holds(&words, vocabulary));
    (is_numbered || !heads) && !words.is_empty() && !text.contains(['\\', '/'])
}

pub(super) fn is_total(text: &str) -> bool {
    !text.ends_with(|c: char| c.is_ascii_digit())
        && matches!(words(text), words if words.len() <= 3 && holds(&words, TOTAL))
}

/// Whether `text` heads an average or a minimum of the other lines.
pub(super) fn is_statistic(text: &str) -> bool {
    let words = words(text);
    (holds(&words, STATISTIC) || words == ["row", "min"]) && amount_side(text).is_none()
}

/// Whether `text` heads the most that each route can carry.
pub(super) fn is_limit(text: &str) -> bool {
    holds(&words(text), LIMIT)
}

/// Whether `text` speaks of costs (`Min`) or of profits (`Max`).
pub(super) fn speaks_of(text: &str, objective: Objective) -> bool {
    let words = words(text);
    match objective {
        Objective::Min => holds(&words, COST) || holds(&words, LEAST),
        Objective::Max => holds(&words, PROFIT) || words == ["max"],
    }
}

/// What a heading calls its figures, from the least likely to be the costs of routes to the likeliest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum CostRank {
    /// A total, a fixed cost, a reduced cost.
    Derived,
    Distance,
    Price,
    Cost,
    UnitCost,
}

/// A profit ranks as a cost does.
pub(super) fn cost_rank(text: &str) -> Option<CostRank> {
    let words = words(text);
    let has = |vocabulary| holds(&words, vocabulary);
    if slack_side(text).is_some() {
        None
    } else if !has(COST) && !has(PROFIT) {
        has(PRICE)
            .then_some(CostRank::Price)
            .or(has(DISTANCE).then_some(CostRank::Distance))
    } else if has(TOTAL) || has(DERIVED) {
        Some(CostRank::Derived)
    } else {
        Some(if has(PER_UNIT) {
            CostRank::UnitCost
        } else {
            CostRank::Cost
        })
    }
}

/// Whether `text` heads amounts, without saying if they are supplies or demands.
pub(super) fn is_quantity(text: &str) -> bool {
    holds(&words(text), QUANTITY) && cost_rank(text).is_none()
}

/// Whether `text` heads what is shipped.
pub(super) fn speaks_of_shipments(text: &str) -> bool {
    holds(&words(text), SHIPMENTS) || is_quantity(text)
}

/// What a label says that its figures are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Topic {
    Unknown,
    /// Worked out by solving: shipments, their cost, what is left over.
    Result,
    Total,
    /// A supply or a demand.
    Amount,
    /// "Tonnes": of what, it does not say.
    Quantity,
    /// A supply, or else a limit.
    Capacity,
    /// The most that may be shipped or spent.
    Limit,
    /// The least that must be shipped.
    Floor,
    Cost,
    /// A cost for each mile, hour or tonne.
    Rate,
    /// A cost besides the freight.
    Charge,
    /// A profit, a revenue or a price.
    Gain,
    Distance,
}

pub(super) fn topic(text: &str) -> Topic {
    let words = words(text);
    let has = |vocabulary| holds(&words, vocabulary);
    let is_money = has(COST) || has(PROFIT) || has(PRICE) || has(CHARGE);
    let is_per_unit = has(PER) || text.contains('/');
    let is_extreme = has(CEILING) || has(FLOOR) || has(MAXIMISE) || has(MINIMISE);
    let is_of_shipments = has(SHIPMENTS) || has(QUANTITY) || has(ROUTE);
    if has("budget presupuesto") {
        Topic::Limit
    } else if slack_side(text).is_some() {
        Topic::Charge
    } else if is_money && (has(RESULT) || (!is_per_unit && (has(TOTAL) || is_extreme))) {
        Topic::Result
    } else if has(CHARGE) || (is_money && has(ACTIVITY)) {
        Topic::Charge
    } else if has(PROFIT) || (has(PRICE) && !is_per_unit) {
        Topic::Gain
    } else if has(RATE) || (is_per_unit && (is_money || names_unit_after_per(text))) {
        Topic::Rate
    } else if is_money {
        Topic::Cost
    } else if has(GOAL) || has(RESULT) || has(OUTCOME) {
        Topic::Result
    } else if has(CAPACITY) && has(TOTAL) {
        Topic::Total
    } else if has(CAPACITY) && !is_of_shipments {
        Topic::Capacity
    } else if has(CAPACITY) || (has(CEILING) && !has("lower") && amount_side(text).is_none()) {
        Topic::Limit
    } else if (has(FLOOR) && words.len() > 1 && !has("row column"))
        || (has(ACTIVITY) && has(SHIPMENTS))
    {
        Topic::Floor
    } else if has(SHIPMENTS) {
        Topic::Result
    } else if has(TOTAL) {
        Topic::Total
    } else if amount_side(text).is_some() {
        Topic::Amount
    } else if has(DISTANCE) {
        Topic::Distance
    } else if has(QUANTITY) {
        Topic::Quantity
    } else {
        Topic::Unknown
    }
}

/// Whether `text` is like "$/km" or "dollars per mile".
pub(super) fn names_unit_after_per(text: &str) -> bool {
    let words = words(&text.replace('/', " per "));
    let mut after = words.split(|word| PER.split(' ').any(|per| per == word));
    after.nth(1).is_some_and(|unit| {
        holds(
            unit,
            "km kilometre kilometer kilometro mile miles milla hour hora",
        )
    })
}

/// Whether `text` says "cost" or "profit" without saying which of several: "Unit shipping costs 2024".
pub(super) fn is_plain_cost(text: &str) -> bool {
    const FILLER: &str = "shipping transport transportation transporte envio table tabla matrix matriz of de \
        del old new ton tonne case usd eur";
    words(text).chunks(1).all(|word| {
        word[0].starts_with(|c: char| c.is_ascii_digit())
            || [COST, PROFIT, PRICE, PER_UNIT, FILLER]
                .iter()
                .any(|list| holds(word, list))
    })
}

/// Whether `text` heads limits or further charges, and is no title that only mentions them.
pub(super) fn heads_side_table(text: &str) -> bool {
    match topic(text) {
        Topic::Capacity => words(text).len() == 1,
        Topic::Limit | Topic::Floor | Topic::Charge => words(text).len() <= 3,
        _ => false,
    }
}

/// Whether a sheet of this name is a report that a spreadsheet's solver wrote.
pub(super) fn is_report(name: &str) -> bool {
    let words = words(name);
    holds(&words, "report informe relatorio") && holds(&words, REPORT)
}

/// How a text bears on the direction of the problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wish {
    /// "Maximize", "lower is better".
    Stated(Objective),
    /// "Max" alone, which may head a limit instead.
    Abbreviated(Objective),
    /// It speaks of profits, and not of what to do with them.
    Profits,
    /// It speaks of scores or the like, which counts only in a title.
    Merits,
}

pub(super) fn wish(text: &str) -> Option<Wish> {
    let words = all_words(text);
    let has = |vocabulary| holds(&words, vocabulary);
    let is_gain = has(PROFIT) || has(MERIT);
    let is_max = has("max maximum maximo maxima");
    let is_min = has("min minimum minimo minima");
    // In "higher is worse, lower is better", the word nearest before "better" counts.
    let praised = (0..words.len()).find(|&at| {
        let follows_verb = at > 0 && holds(&words[at - 1..at], "is are");
        holds(&words[at..=at], GOOD)
            || (follows_verb && holds(&words[at..=at], "best good preferred"))
    });
    let direction_of = |word: &String| {
        let word = std::slice::from_ref(word);
        let high = holds(word, HIGH).then_some(Objective::Max);
        high.or(holds(word, LOW).then_some(Objective::Min))
    };
    let better = praised.and_then(|at| {
        let (before, after) = words.split_at(at);
        before.iter().rev().chain(after).find_map(direction_of)
    });
    if has(MAXIMISE) || (is_max && (has(GOAL) || is_gain)) {
        Some(Wish::Stated(Objective::Max))
    } else if has(MINIMISE) || (is_min && has(GOAL)) {
        Some(Wish::Stated(Objective::Min))
    } else if let Some(objective) = better {
        Some(Wish::Stated(objective))
    } else if words.len() == 1 && (is_max || is_min) {
        let objective = if is_max {
            Objective::Max
        } else {
            Objective::Min
        };
        Some(Wish::Abbreviated(objective))
    } else if has(PROFIT) {
        Some(Wish::Profits)
    } else {
        has(MERIT).then_some(Wish::Merits)
    }
}

/// For each number that stands as a word of `text`, the text before it and the text after.
fn around_numbers(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let text = &text[..text.floor_char_boundary(400)];
    let is_numeric = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    text.match_indices(|c: char| c.is_ascii_digit())
        .map(move |(at, _)| text.split_at(at))
        .filter(move |(before, _)| !before.ends_with(|c: char| c.is_alphabetic() || is_numeric(c)))
        .map(move |(before, rest)| (before, rest.trim_start_matches(is_numeric)))
}

/// Whether `text` is a sentence with a figure in it, and not a numbered name or title such as "Exercise 3".
pub(super) fn states_figure(text: &str) -> bool {
    around_numbers(text).any(|(before, after)| {
        let is_value = before.trim_end().ends_with([':', '=']);
        (is_value && topic(before) != Topic::Result && !before.contains('('))
            || (!is_value
                && words(before).len() > 1
                && words(before).len() + words(after).len() > 3)
    })
}

/// Whether `text` gives a rate, a charge or a limit with its figure: "Freight: 2.5 per mile", "at most 30 t".
pub(super) fn states_condition(text: &str) -> bool {
    around_numbers(text).any(|(before, after)| {
        let lead = before.trim_end_matches(|c: char| c.is_whitespace() || "$€£".contains(c));
        let words = all_words(lead);
        let last = &words[words.len().saturating_sub(1)..];
        let is_value = lead.ends_with([':', '=']) || holds(last, "is of es de");
        let is_condition = matches!(
            topic(lead),
            Topic::Rate | Topic::Charge | Topic::Limit | Topic::Floor | Topic::Capacity
        );
        let is_bound =
            holds(last, "most least than max maximum maximo") || lead.ends_with(['≤', '≥']);
        let unit: Vec<&str> = after.split_whitespace().take(5).collect();
        (is_value && is_condition)
            || (is_bound && !holds(&words, PROFIT))
            || (!holds(last, PER)
                && names_unit_after_per(&unit.join(" "))
                && !holds(&all_words(after), COST))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_are_told_from_names() {
        for label in [
            "SUPPLY",
            "Plant capacity (1000 t)",
            "Capacidad de producción",
            "Disponível:",
            "maxSupply",
        ] {
            assert_eq!(amount_side(label), Some(Side::Row), "{label}");
        }
        for label in ["Demanda total", "pedido", "Requirement", "city_demand"] {
            assert_eq!(amount_side(label), Some(Side::Col), "{label}");
        }
        for name in [
            "Supply 1",
            "Demand B",
            "Supply\\Demand",
            "Demand point",
            "Unmet demand",
            "Supplier",
            "()()",
        ] {
            assert_eq!(amount_side(name), None, "{name}");
        }
    }
}
