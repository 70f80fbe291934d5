### What the methods are called, and how each works.
### The notes for translators are in the English file.

## Starting rules: a title, and a summary that fits a line of the menu

rule_lopez = López
rule_lopez_summary = primero la columna del coste más alto
rule_northwest = Esquina noroeste
rule_northwest_summary = la primera casilla libre, sin mirar costes
rule_least_cost = Coste mínimo
rule_least_cost_summary = la casilla libre más barata
rule_vogel = Vogel
rule_vogel_summary = la línea de mayor penalización
rule_russell = Russell
rule_russell_summary = coste menos los máximos de fila y columna
rule_houthakker = Houthakker
rule_houthakker_summary = mínimos de fila y columna, por rondas
rule_double_preference = Doble preferencia
rule_double_preference_summary = marcas por mínimo de fila y de columna
rule_reduced_cost = Coste reducido
rule_reduced_cost_summary = coste mínimo, en la matriz reducida
rule_row_minimum = Mínimo por filas
rule_row_minimum_summary = la casilla más barata, fila a fila
rule_column_minimum = Mínimo por columnas
rule_column_minimum_summary = la casilla más barata, columna a columna
rule_tocm_vogel = TOCM-Vogel
rule_tocm_vogel_summary = Vogel, con costes de oportunidad
rule_tdm1 = TDM1
rule_tdm1_summary = la fila de mayor diferencia total
rule_given = Plan dado
rule_given_summary = el plan escrito en el archivo

## Methods that reach the optimum: a title and a summary

method_uv = u-v
method_uv_summary = pivotes, con los multiplicadores u-v
method_stepping_stone = cruce del arroyo
method_stepping_stone_summary = pivotes, sumando los costes de cada ciclo
method_ford_fulkerson = Ford-Fulkerson
method_ford_fulkerson_summary = primal-dual, o húngaro; sin solución inicial
method_market_areas = Áreas de mercado
method_market_areas_summary = recargos en origen; sin solución inicial
method_hungarian = Método húngaro
method_rule_then_improver = { $rule } y luego { $improver }

## What a method prepares, said before its first step

method_prepares_reduced_cost = { $objective ->
   *[min] Junto a su cifra, cada casilla lleva su distancia a la más barata de su fila, menos la menor de su columna.
    [time] Junto a su cifra, cada casilla lleva su distancia a la más rápida de su fila, menos la menor de su columna.
    [max] Junto a su cifra, cada casilla lleva su distancia a la más rentable de su fila, menos la menor de su columna.
}
method_prepares_tocm = { $objective ->
   *[min] Junto a su cifra, cada casilla lleva su distancia a la más barata de su fila, más la distancia a la de su columna.
    [time] Junto a su cifra, cada casilla lleva su distancia a la más rápida de su fila, más la distancia a la de su columna.
    [max] Junto a su cifra, cada casilla lleva su distancia a la más rentable de su fila, más la distancia a la de su columna.
}
method_prepares_marks = { $objective ->
   *[min] La casilla más barata de cada fila, y la de cada columna, recibe una marca.
    [time] La casilla más rápida de cada fila, y la de cada columna, recibe una marca.
    [max] La casilla más rentable de cada fila, y la de cada columna, recibe una marca.
}
method_prepares_surcharges = Los recargos empiezan en 0. Cada destino compra solo donde tiene el mejor precio, recargo incluido.
method_prepares_zeros = { $objective ->
   *[min] Se resta a cada fila su casilla más barata, u, y luego a cada columna su mínimo, v. Solo se asignan los ceros que quedan.
    [max] Se resta a cada fila su casilla más rentable, u, y luego a cada columna su mínimo, v. Solo se asignan los ceros que quedan.
}
method_prepares_prices = { $objective ->
   *[min] u es la casilla más barata de cada fila, y v lo que queda en cada columna. Las de índice 0 son admisibles.
    [max] u es la casilla más rentable de cada fila, y v lo que queda en cada columna. Las de índice 0 son admisibles.
}

## How a phase works, said under its heading in a worked solution

method_primer_start = Cada paso asigna cuanto puede a una casilla y tacha una línea. La regla: { $summary }.
method_primer_start_epsilon = Cada paso asigna cuanto puede a una casilla y tacha lo que se agota. Si al final faltan casillas básicas, ε las completa. La regla: { $summary }.
method_primer_d = { $objective ->
   *[min] La d de una línea es la diferencia entre su casilla libre más barata y la siguiente.
    [time] La d de una línea es la diferencia entre su casilla libre más rápida y la siguiente.
    [max] La d de una línea es la diferencia entre su casilla libre más rentable y la siguiente.
}
method_primer_penalty = { $objective ->
   *[min] La penalización de una línea es la diferencia entre su casilla libre más barata y la siguiente.
    [time] La penalización de una línea es la diferencia entre su casilla libre más rápida y la siguiente.
    [max] La penalización de una línea es la diferencia entre su casilla libre más rentable y la siguiente.
}
method_primer_uv = Con { $price } = 0, los demás u y v salen de { $prices } = c en las casillas básicas. El índice de mejora de una casilla vacía es { $formula }.
method_primer_uv_busiest = La línea con más casillas básicas recibe el precio 0, y los demás u y v salen de { $prices } = c en las casillas básicas. El índice de mejora de una casilla vacía es { $formula }.
method_primer_stepping_stone = El índice de mejora de una casilla vacía es la suma, con signos, de su ciclo.
method_primer_pivots = { $sign ->
   *[negative] Entra el índice más negativo, y por su ciclo se mueve θ, la menor cantidad de las esquinas −.
    [positive] Entra el índice más positivo, y por su ciclo se mueve θ, la menor cantidad de las esquinas −.
}
method_primer_primal_dual = Este método no necesita solución inicial. Solo envía por casillas admisibles, con ○ si están vacías. • es una línea etiquetada. Cada paso envía más por un camino, o ajusta los precios.

## How a whole run went

method_run_steps = { $count ->
    [one] { $method }: { $count } paso.
   *[other] { $method }: { $count } pasos.
}
method_run = { $objective ->
   *[min] { $method }: la solución inicial cuesta { $total } ({ $values }), y luego { $pivots }.
    [time] { $method }: la solución inicial suma { $total } ({ $values }), y luego { $pivots }.
    [max] { $method }: la solución inicial da un beneficio de { $total } ({ $values }), y luego { $pivots }.
}
method_run_values = { $count ->
    [one] { $count } valor calculado
   *[other] { $count } valores calculados
}
method_run_pivots = { $count ->
    [one] { $count } pivote
   *[other] { $count } pivotes
}
