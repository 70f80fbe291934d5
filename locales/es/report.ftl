report_from = Desde
report_to = Hasta
report_amount = Cantidad
report_unit_cost =
    { $objective ->
       *[min] Coste unitario
        [max] Beneficio unitario
        [time] Tiempo
    }
report_cost =
    { $objective ->
       *[min] Coste
        [max] Beneficio
        [time] Tiempo × cantidad
    }
report_total = Total
report_note = Nota
report_longest = más lenta
report_full = llena
report_at_minimum = en su mínimo
report_up_to = hasta { $capacity }
report_unmet = (sin servir)
report_unused = (sin usar)

report_file_has_plan = El archivo tiene su propio plan: --start given lo comprueba, y dice cuánto ahorra el óptimo.
report_timing = Leído en { $read } s, resuelto en { $solve } s.

report_low = Mín.
report_high = Máx.
report_both_ends = Ambos +1
report_ranges_legend =
    { $objective ->
       *[min] El plan sigue siendo óptimo mientras un solo coste se mueve entre Mín. y Máx.
        [max] El plan sigue siendo óptimo mientras un solo beneficio se mueve entre Mín. y Máx.
    }
report_both_ends_legend = Ambos +1 es el cambio del total con una unidad más en ambos extremos de la ruta.
report_marginals_legend = El cambio del mejor total cuando una cifra sube en 1:
report_source = Origen
report_supply = Oferta
report_destination = Destino
report_demand = Demanda
report_capacities_legend = El cambio en el mejor total cuando un límite alcanzado sube en 1:
report_route_or_place = Ruta o lugar
report_limit = Límite
report_most_may_change = Se envía cuanto permiten las rutas, así que al subir en 1 puede que también se entregue más.
report_another_plan = Otro plan con el mismo total:

report_optimum_is = El óptimo es { $optimum }.
report_no_plan = No existe ningún plan.
report_rule = Regla
report_start = Inicio
report_gap = Desvío
report_pivots = Pivotes
report_iterations = Iter.
report_values = Valores
report_by_ties = Empates
report_compare_legend = Iter.: pivotes + 1. Valores: penalizaciones y demás, calculadas a mano para el inicio.
report_by_ties_legend = Empates: los inicios a los que llega un libro con otros desempates; = si no hay otro.
report_means_over = Medias de los { $count } problemas que tienen plan:

report_gap_percent = Desvío %
report_optimal_percent = Óptimo %
report_study = { $count } problemas de { $rows }×{ $columns }, semilla { $seed }: { $costs }, ofertas y demandas repartidas al azar de { $total }. Medias, con intervalos del 95%.
report_uniform_costs = costes de 1 a { $most }
report_geometric_costs = distancias en un cuadrado de lado { $side }
