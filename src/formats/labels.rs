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
const COST: &str =
    "cost costs coste costes costo costos custo custos freight flete frete rate tarifa cout kosten";
const LEAST: &str = "min minimize minimise minimizar";
const PRICE: &str = "price prices precio precios preco precos";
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
    maximization maximisation maximizar maximizacion maximizacao";
const LIMIT: &str = "capacity cap limit max maximum upper ub capacidad limite maximo capacidade";
const SURPLUS: &str = "surplus excedente sobrante";
const SHORTAGE: &str = "shortage shortfall stockout unmet escasez faltante deficit falta";
const PENALTY: &str = "penalty penalties penalizacion penalidad penalidade multa";
const TOTAL: &str = "total totals totales totais subtotal sum suma soma";
const STATISTIC: &str = "average avg promedio minimum minimo";
/// These turn a supply or a demand into a result, or into a subject.
const OUTCOME: &str =
    "unused unmet used met left remaining restante satisfecha sin chain cadena cadeia";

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
    folded.split_whitespace().map(str::to_owned).collect()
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

/// Whether `text` heads something worked out from a problem, and so no part of it.
pub(super) fn is_outcome(text: &str) -> bool {
    is_total(text)
        || is_statistic(text)
        || holds(&words(text), SHIPMENTS)
        || holds(&words(text), OUTCOME)
}

/// Whether `text` heads what is shipped.
pub(super) fn speaks_of_shipments(text: &str) -> bool {
    holds(&words(text), SHIPMENTS) || is_quantity(text)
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
