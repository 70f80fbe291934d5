//! The words that are looked for in labels: in lower case, without accents, with a space between them.
//!
//! They are not in the catalogs, since a file in any language must be read whichever one the program speaks.

/// The first two of each are the usual ones, which no place is called.
pub(super) const SUPPLY: &str = "supply oferta supplies capacity capacities availability available avail stock inventory \
    production output ofertas disponibilidad disponibilidades disponible disponibles suministro suministros \
    capacidad capacidades existencias produccion abastecimiento capacidade disponibilidade disponivel \
    fornecimento suprimento estoque producao offre capacite angebot kapazitat offerta disponibilita";
pub(super) const DEMAND: &str = "demand demanda demands requirement requirements required need needs needed orders demandas \
    pedido pedidos requerimiento requerimientos requerido requisito requisitos necesidad necesidades procura \
    necessidade necessidades encomendas demande besoin besoins nachfrage bedarf domanda";
pub(super) const FROM: &str = "from source sources origin origins orig src plant plants factory factories supplier suppliers \
    origen origenes desde de fuente fuentes planta plantas fabrica fabricas proveedor origem origens fonte \
    fornecedor worker agent tail";
pub(super) const TO: &str = "to destination destinations dest dst target sink market markets customer customers client store \
    destino destinos hasta hacia a para mercado mercados cliente clientes tienda loja task job head";
pub(super) const PLACE: &str = "place places node nodes name names id point points center centre centers location site city \
    warehouse zone region lugar nodo nodos nombre punto puntos centro centros ciudad almacen zona local no nome \
    ponto cidade armazem etiqueta etiquetas";
pub(super) const COST: &str = "cost costs coste costes costo costos custo custos freight flete frete rate tarifa cout couts kosten costi";
pub(super) const LEAST: &str = "min minimize minimise minimizar minimiser minimieren minimizzare";
pub(super) const PRICE: &str = "price prices precio precios preco precos prix prezzo prezzi";
pub(super) const DISTANCE: &str =
    "distance distances distancia distancias km miles time tiempo tempo weight";
pub(super) const PER_UNIT: &str = "unit per unitario unitarios unitaria unidad unidade por";
/// These turn a cost into something worked out from the costs, or paid once.
pub(super) const DERIVED: &str =
    "fixed fijo fijos fixo reduced reducido reducidos reduzido opportunity oportunidad marginal";
pub(super) const QUANTITY: &str = "quantity quantities qty amount amounts units volume tons tonnes cantidad cantidades \
    unidades toneladas quantidade quantidades";
pub(super) const SHIPMENTS: &str = "shipment shipments shipped solution allocation allocations flow flows variables \
    result results envios enviado solucion asignacion asignaciones flujo resultado solucao alocacao";
pub(super) const PROFIT: &str = "profit profits revenue revenues margin earnings gain gains beneficio beneficios ganancia \
    ganancias utilidad utilidades ingreso ingresos margen lucro lucros receita ganho maximize maximise \
    maximization maximisation maximizar maximizacion maximizacao gewinn gewinne erlos erlose ertrag \
    deckungsbeitrag benefice benefices marge marges recette recettes profitto profitti guadagno guadagni ricavo \
    ricavi utile utili margine margins margem lucratividade receitas ganhos rentabilidad winst zysk vinst \
    keuntungan laba прибыль 利润 利益";
pub(super) const LIMIT: &str =
    "capacity cap limit max maximum upper ub capacidad limite maximo capacidade";
pub(super) const SURPLUS: &str = "surplus excedente sobrante";
pub(super) const SHORTAGE: &str =
    "shortage shortfall stockout unmet escasez faltante deficit falta";
pub(super) const PENALTY: &str = "penalty penalties penalizacion penalidad penalidade multa";
pub(super) const TOTAL: &str =
    "total totals totales totais subtotal sum suma soma totale totaux gesamt summe";
pub(super) const STATISTIC: &str = "average avg promedio minimum minimo";
/// These turn a supply or a demand into a result, or into a subject.
pub(super) const OUTCOME: &str =
    "unused unmet used met left remaining restante satisfecha sin chain cadena cadeia";
pub(super) const MAXIMISE: &str = "maximize maximise maximizing maximising maximized maximised maximization maximisation \
    maximizar maximiza maximice maximizacion maximizacao maximiser maximieren maximiere maximierung \
    massimizzare massimizza massimizzazione";
pub(super) const MINIMISE: &str = "minimize minimise minimizing minimising minimized minimised minimization minimisation \
    minimizar minimiza minimice minimizacion minimizacao minimiser minimieren minimiere minimierung \
    minimizzare minimizza minimizzazione";
pub(super) const HIGH: &str = "higher high highest larger largest bigger biggest greater greatest more mayor mayores alto \
    alta mas maior mais hoher mehr plus eleve piu";
pub(super) const LOW: &str = "lower low lowest smaller smallest less least fewer menor menores bajo baja menos baixo \
    niedriger weniger moins bas meno basso";
pub(super) const GOOD: &str = "better mejor melhor besser mieux meilleur meglio migliore";
/// Figures of which more is usually wanted, though they are no money.
pub(super) const MERIT: &str = "score scores rating ratings suitability satisfaction utility benefit benefits payoff \
    payoffs efficiency effectiveness productivity yield preference preferences sales income puntuacion \
    puntuaciones puntaje puntajes aptitud rendimiento eficiencia ventas pontuacao bewertung nutzen punteggio";
pub(super) const GOAL: &str = "objective goal direction sense z objetivo objectif ziel obiettivo";
/// What is paid, or saved, on top of the freight.
pub(super) const CHARGE: &str = "handling storage holding loading unloading toll tolls tax taxes duty duties fee fees \
    surcharge surcharges discount discounts rebate subsidy peaje peajes impuesto impuestos \
    arancel aranceles recargo descuento almacenamiento almacenaje manipulacion pedagio imposto \
    maut zoll peage pedaggio";
/// These make a cost something other than the freight.
pub(super) const ACTIVITY: &str = "production manufacturing processing purchase purchasing operating opening setup fixed \
    extra additional penalty produccion fabricacion compra fijo fijos adicional producao fixo produktions herstell fix \
    fixe fixes fabrication produzione fisso fissi";
pub(super) const RATE: &str =
    "rate rates freight tariff tarifa flete frete tarif tariffa multiplier factor";
pub(super) const PER: &str = "per por pro par je";
pub(super) const CAPACITY: &str =
    "capacity capacities capacidad capacidades capacidade capacite capacites kapazitat capacita";
pub(super) const CEILING: &str = "cap caps limit limits max maximum upper ub bound bounds budget limite limites maximo \
    maxima tope presupuesto obergrenze massimo";
pub(super) const FLOOR: &str = "min minimum minimo minima lower lb committed contracted mindest";
pub(super) const ROUTE: &str = "route routes lane lanes arc arcs link links road truck vehicle ruta rutas arco arcos \
    camion rota rotas strecken";
pub(super) const RESULT: &str = "plan optimal optimum optimo optima otimo objective objetivo reduced reducido reducidos \
    reduzido opportunity oportunidad shadow sombra dual slack holgura sent received delivered recibido losung";
pub(super) const REPORT: &str = "answer sensitivity limits respuestas sensibilidad confidencialidad limites resposta \
    respostas sensibilidade";
/// German joins these to the word before them.
pub(super) const COMPOUND_ENDS: [&str; 4] = ["kosten", "gewinn", "kapazitat", "menge"];
