### How a solution ends, and what would change it.
### The notes for translators are in the English file.

## Why the method stops

verdict_no_index_improves = { $sign ->
   *[negative] Ningún índice es negativo.
    [positive] Ningún índice es positivo.
}
verdict_no_index_improves_but_m = { $sign ->
   *[negative] Ningún índice es negativo, pero una casilla M envía.
    [positive] Ningún índice es positivo, pero una casilla M envía.
}
verdict_all_shipped = Todo está enviado y el total alcanza la cota.
verdict_all_shipped_but_m = Todo está enviado, pero usando una casilla M.

## The result

verdict_unique = { $objective ->
   *[min] El coste mínimo es { $total }: solución óptima y única.
    [max] El beneficio máximo es { $total }: solución óptima y única.
}
verdict_not_unique = { $objective ->
   *[min] El coste mínimo es { $total }: solución óptima, y hay otra igual de buena.
    [max] El beneficio máximo es { $total }: solución óptima, y hay otra igual de buena.
}
verdict_time_unique = El tiempo mínimo es { $longest }, con una suma mínima de tiempo × cantidad de { $total }: solución óptima y única.
verdict_time_not_unique = El tiempo mínimo es { $longest }, con una suma mínima de tiempo × cantidad de { $total }: solución óptima, y hay otra igual de buena.
verdict_no_plan = No existe ningún plan: { $proof }.

## The proof that no plan exists. $stuck lists $count places that cannot all be served, or emptied.

verdict_proof_no_supply = { $count ->
    [one] { $stuck } necesita { $need }, pero no le llega ninguna oferta
   *[other] { $stuck } necesitan { $need }, pero no les llega ninguna oferta
}
verdict_proof_little_supply = { $count ->
    [one] { $stuck } necesita { $need }, pero los orígenes que le llegan tienen { $have } ({ $partners }): faltan { $gap }
   *[other] { $stuck } necesitan { $need }, pero los orígenes que les llegan tienen { $have } ({ $partners }): faltan { $gap }
}
verdict_proof_no_demand = { $count ->
    [one] { $stuck } debe enviar { $need }, pero no alcanza ninguna demanda
   *[other] { $stuck } deben enviar { $need }, pero no alcanzan ninguna demanda
}
verdict_proof_little_demand = { $count ->
    [one] { $stuck } debe enviar { $need }, pero los destinos que alcanza admiten { $have } ({ $partners }): sobran { $gap }
   *[other] { $stuck } deben enviar { $need }, pero los destinos que alcanzan admiten { $have } ({ $partners }): sobran { $gap }
}
verdict_proof_narrow_routes = { $side ->
   *[column] { $count ->
        [one] { $stuck } necesita { $need }, pero las rutas que le llegan llevan { $have } como mucho ({ $ways }): faltan { $gap }
       *[other] { $stuck } necesitan { $need }, pero las rutas que les llegan llevan { $have } como mucho ({ $ways }): faltan { $gap }
    }
    [row] { $count ->
        [one] { $stuck } debe enviar { $need }, pero sus rutas llevan { $have } como mucho ({ $ways }): sobran { $gap }
       *[other] { $stuck } deben enviar { $need }, pero sus rutas llevan { $have } como mucho ({ $ways }): sobran { $gap }
    }
}
verdict_proof_narrow_ways = { $side ->
   *[column] { $count ->
        [one] { $stuck } necesita { $need }, pero le pueden llegar { $have } como mucho ({ $ways }): faltan { $gap }
       *[other] { $stuck } necesitan { $need }, pero les pueden llegar { $have } como mucho ({ $ways }): faltan { $gap }
    }
    [row] { $count ->
        [one] { $stuck } debe enviar { $need }, pero caben { $have } como mucho ({ $ways }): sobran { $gap }
       *[other] { $stuck } deben enviar { $need }, pero caben { $have } como mucho ({ $ways }): sobran { $gap }
    }
}
verdict_proof_minimum = el mínimo de { $route }
verdict_proof_way_place = { $side ->
   *[row] { $amount } desde { $name }
    [column] { $amount } en { $name }
}
verdict_proof_way_route = { $amount } por { $route }
verdict_proof_way_depot = { $amount } a través de { $name }
verdict_proof_to_deliver = para entregar { $amount } en total, { $proof }
verdict_deliverable = Se pueden entregar como mucho { $most } de { $all }: --ship most halla el mejor plan que lo hace.

## Why no plan is faster than $longest

verdict_no_faster = Las rutas que tardan menos de { $longest } no bastan: solo con ellas, { $proof }.
verdict_no_faster_minimum = Ningún plan es más rápido: { $route } tarda { $longest } y tiene un mínimo.

## Remarks on the optimum

verdict_idle_zero = { $route } tiene índice 0, pero por su ciclo no se puede mover nada.
verdict_against_given = Frente al plan dado, el óptimo { $effect }.
verdict_full_depots = Capacidad de paso agotada: { $places }.
verdict_slack = { $side ->
   *[row] Oferta sin usar: { $places }.
    [column] Demanda sin servir: { $places }.
}
verdict_slack_place = { $amount } en { $name }
verdict_slack_cost = Eso cuesta { $cost }, ya contado en el total.
verdict_ship_less = Enviar menos sería aún mejor, en { $saving } por unidad, si { $source } guardara mercancía y a { $destination } le faltara.

## How far the figure of a route that ships may move

verdict_range_any = { $objective ->
   *[min] { $route }: el plan sigue siendo óptimo con cualquier coste.
    [max] { $route }: el plan sigue siendo óptimo con cualquier beneficio.
}
verdict_range_from = { $objective ->
   *[min] { $route }: el plan sigue siendo óptimo con un coste de { $low } o más.
    [max] { $route }: el plan sigue siendo óptimo con un beneficio de { $low } o más.
}
verdict_range_up_to = { $objective ->
   *[min] { $route }: el plan sigue siendo óptimo con un coste de { $high } o menos.
    [max] { $route }: el plan sigue siendo óptimo con un beneficio de { $high } o menos.
}
verdict_range_between = { $objective ->
   *[min] { $route }: el plan sigue siendo óptimo con un coste de { $low } a { $high }.
    [max] { $route }: el plan sigue siendo óptimo con un beneficio de { $low } a { $high }.
}

## When an empty route would be used

verdict_never_pays = { $objective ->
   *[min] { $route } sigue vacía con cualquier coste.
    [max] { $route } sigue vacía con cualquier beneficio.
}
verdict_pays_below = { $route } solo compensa por debajo de { $low }.
verdict_pays_above = { $route } solo compensa por encima de { $high }.

## One more unit

verdict_one_more = { $side ->
   *[row] Una unidad más de oferta en { $name } { $effect }.
    [column] Una unidad más de demanda en { $name } { $effect }.
}
verdict_more_demand_pays = Una unidad más de demanda en { $name } { $effect }: queda sin servir alguien caro de servir.
verdict_more_capacity = Está llena: una unidad más de capacidad { $effect }.
verdict_more_throughput = Una unidad más de capacidad de paso en { $name } { $effect }.
verdict_no_ranges_for_time = Los rangos y los valores marginales se refieren a un total, así que el tiempo mínimo no los tiene.
verdict_one_more_at_both_ends = Una unidad más en ambos extremos { $effect }.

## In place of a figure, in a narrow cell

verdict_figure_any = todo
verdict_figure_no_plan = sin plan
