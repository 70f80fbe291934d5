### The steps of a solution, in the order in which they come. Why a starting rule picks its cell is in choices.ftl.
### The notes for translators are in the English file.

## What something does to the total. Other messages show this as $effect, after a singular subject.

effect_none = no cambia el total
effect_better = { $objective ->
   *[min] ahorra { $size }
    [time] reduce la suma en { $size }
    [max] gana { $size }
}
effect_worse = { $objective ->
   *[min] cuesta { $size } más
    [time] aumenta la suma en { $size }
    [max] pierde { $size }
}
effect_no_plan = deja el problema sin plan

## Phase A: balance

step_balanced = Oferta y demanda suman { $supply }: el problema está equilibrado.
step_dummy_destination = La oferta es { $supply } y la demanda { $demand }: un destino ficticio recibe el sobrante, { $gap }.
step_dummy_source = La oferta es { $supply } y la demanda { $demand }: un origen ficticio aporta lo que falta, { $gap }.
step_buffers = La mercancía puede pasar por { $names }: cada uno es fila y columna, con un colchón de { $buffer } en ambas; su propia casilla guarda el colchón sin usar, a coste 0.
step_own_lines = { $side ->
   *[row] La oferta propia de { $names } va en línea aparte, para que el ficticio no toque la mercancía en tránsito.
    [column] La demanda propia de { $names } va en línea aparte, para que el ficticio no toque la mercancía en tránsito.
}
step_dummy_last = La regla deja la línea ficticia para el final.
step_regrets = Cada beneficio se resta del mayor, { $highest }. Estos costes de oportunidad se minimizan, y los totales siguen siendo beneficios.
step_regrets_of_dummy = Las casillas de la línea ficticia se convierten igual.
step_regrets_before_dummy = La línea ficticia se añade después, con sus propios costes.
step_profits = Las cifras son beneficios.
step_profits_and_index = { $sign ->
   *[negative] Las cifras son beneficios: un índice negativo mejora el plan.
    [positive] Las cifras son beneficios: un índice positivo mejora el plan.
}

## Phase B: a starting plan

step_ship = { $reason }: se asigna mín({ $supply }, { $demand }) = { $amount }.
step_place_epsilon = { $reason }: recibe ε.
step_holds_epsilon = { $route } lleva ε: es básica, pero no envía nada.
step_both_run_out_together = { $row } y { $column } se agotan a la vez, y se tachan ambas.
step_line_runs_out = { $side ->
   *[row] { $crossed } se agota y se tacha.
    [column] { $crossed } cubre su demanda y se tacha.
}
step_both_run_out = Se agotan ambas: se tacha { $crossed }, y { $other } sigue libre con 0.
step_shipped = { $route } envía { $amount }.
step_shipped_zero = { $route } es básica con 0.
step_shipped_last = { $route } lleva el resto, { $amount }.
step_crossed_out = Se tacha { $crossed }.
step_both_crossed_out = Se tachan { $row } y { $column }.
step_start_total = { $objective ->
   *[min] La solución inicial cuesta { $total }.
    [time] La solución inicial tiene una suma de tiempo × cantidad de { $total }.
    [max] La solución inicial da un beneficio de { $total }.
}

## Phase B, from the plan written in the file

step_given_total = { $objective ->
   *[min] El plan dado cuadra y cuesta { $total }.
    [time] El plan dado cuadra, con una suma de tiempo × cantidad de { $total }.
    [max] El plan dado cuadra y da un beneficio de { $total }.
}
step_given_forbidden = Envía donde no hay ruta: { $routes }.
step_given_forbidden_slack = Deja sobrante, o demanda sin servir, en un lugar marcado con M.
step_given_loops = { $count ->
    [one] Deshacer { $count } ciclo { $effect }.
   *[other] Deshacer { $count } ciclos { $effect }.
}

## Phase C, by pivots: the cell that enters

step_enters = { $sign ->
   *[negative] { $route } tiene el índice más negativo, { $index }.
    [positive] { $route } tiene el índice más positivo, { $index }.
}
step_enters_tie_first = { $sign ->
   *[negative] { $route } empata con { $rivals } en el índice más negativo, { $index }, y va antes.
    [positive] { $route } empata con { $rivals } en el índice más positivo, { $index }, y va antes.
}
step_enters_tie = { $sign ->
   *[negative] { $route } empata con { $rivals } en el índice más negativo, { $index }.
    [positive] { $route } empata con { $rivals } en el índice más positivo, { $index }.
}
step_enters_as_cheapest = { $objective ->
   *[min] { $count ->
        [one] Entra por ser la más barata.
       *[other] Entra por ser la primera de las más baratas.
    }
    [time] { $count ->
        [one] Entra por ser la más rápida.
       *[other] Entra por ser la primera de las más rápidas.
    }
    [max] { $count ->
        [one] Entra por ser la más rentable.
       *[other] Entra por ser la primera de las más rentables.
    }
}
step_enters_tie_chosen = { $sign ->
   *[negative] { $route } empata con { $rivals } en el índice más negativo, { $index }, y la eliges tú.
    [positive] { $route } empata con { $rivals } en el índice más positivo, { $index }, y la eliges tú.
}
step_enters_by_bland = { $sign ->
   *[negative] Se ha repetido una base; por la regla de Bland entra el primer índice negativo: { $route }, { $index }.
    [positive] Se ha repetido una base; por la regla de Bland entra el primer índice positivo: { $route }, { $index }.
}
step_enters_own = Haces entrar { $route }, con índice { $index }.

## Phase C, by pivots: what moves, and the cell that leaves

step_theta_sum = θ = mín({ $amounts }) = { $theta }
step_shift = { $theta_sum } recorre el ciclo y { $effect }.
step_shift_zero = { $theta_sum }: nada se mueve y solo cambia la base.
step_shift_epsilon = { $theta_sum }, así que ε recorre el ciclo y el total no cambia.
step_leaves = Sale { $route }.
step_leaves_tie_first = { $count } esquinas llegan a 0 y solo sale la primera: { $route }.
step_leaves_tie_chosen = { $count } esquinas llegan a 0 y solo sale tu elección: { $route }.
step_leaves_tie_dearest = { $objective ->
   *[min] { $equals ->
        [one] { $count } esquinas llegan a 0 y solo sale la más cara: { $route }.
       *[other] { $count } esquinas llegan a 0 y solo sale la primera de las más caras: { $route }.
    }
    [time] { $equals ->
        [one] { $count } esquinas llegan a 0 y solo sale la más lenta: { $route }.
       *[other] { $count } esquinas llegan a 0 y solo sale la primera de las más lentas: { $route }.
    }
    [max] { $equals ->
        [one] { $count } esquinas llegan a 0 y solo sale la menos rentable: { $route }.
       *[other] { $count } esquinas llegan a 0 y solo sale la primera de las menos rentables: { $route }.
    }
}
step_others_hold_epsilon = { $count ->
    [one] La otra se queda con ε.
   *[other] Las demás se quedan con ε.
}
step_entered = Entró { $route } con { $amount }.
step_total_changes = Total { $before } → { $after }.
step_total_stays = El total sigue en { $after }.
step_total = El total es { $total }.

## Phase C, by Ford and Fulkerson's labels. $first and $last are the ends of a path, and $chain lists its stops.

step_labels_direct = A { $first } le queda oferta, y una casilla admisible lleva a { $last }, con demanda pendiente: se envía { $amount }.
step_labels_path = Las etiquetas llegan a { $last }, con demanda pendiente, por { $chain }. Las casillas + envían { $amount } más y las − menos.
step_labels_reprice = { $objective ->
   *[min] Las etiquetas no llegan a demanda pendiente. De fila etiquetada a columna sin etiqueta, { $route } es la más cercana a admisible: k = { $by }. Las filas etiquetadas pasan a u + k y las columnas a v - k.
    [max] Las etiquetas no llegan a demanda pendiente. De fila etiquetada a columna sin etiqueta, { $route } es la más cercana a admisible: k = { $by }. Las filas etiquetadas pasan a u - k y las columnas a v + k.
}
step_augmented = { $source } envía { $amount } más y { $destination } recibe { $amount } más.
step_now_admissible = { $route } ya es admisible.
step_new_bound = { $objective ->
   *[min] La cota inferior sube a { $bound }.
    [max] La cota superior baja a { $bound }.
}

## Phase C, by the Hungarian method

step_hungarian_direct = { $first } tiene un cero en { $last }, que sigue libre: se asigna.
step_hungarian_path = Los ceros de { $first } están ocupados, pero cambiar las asignaciones por { $chain } deja sitio a una más.
step_hungarian_reprice = { $count ->
    [one] Todos los ceros se cubren con { $count } línea, y no basta. La menor cifra sin cubrir es { $by }, en { $route }: se resta a las no cubiertas y se suma en los cruces.
   *[other] Todos los ceros se cubren con { $count } líneas, y no basta. La menor cifra sin cubrir es { $by }, en { $route }: se resta a las no cubiertas y se suma en los cruces.
}
step_hungarian_assigned = { $source } se asigna a { $destination }.
step_hungarian_swapped = Tras los cambios, { $source } y { $destination } tienen asignación.
step_hungarian_new_zero = { $route } es un cero nuevo.

## Phase C, by market areas. Here $first is a destination, and $last a source.

step_market_direct = A { $first } le falta, y { $last }, su mejor precio, tiene existencias: compra { $amount }.
step_market_path = A { $first } le falta y su mejor origen está agotado, pero otros clientes pueden cambiar sin perder, por { $chain }. Eso libera { $amount }.
step_market_reprice = Los destinos sin servir solo quieren lo agotado: { $sold_out }. Con { $by } más de recargo allí, { $source } iguala el precio en { $customer }.

## From one optimal plan to another

step_detour = Todo el ciclo de { $route } tiene índice 0: se puede mover { $amount } por él sin cambiar el total.
step_detour_taken = Este es otro plan de { $total }, que usa { $route }.

## The user's own move, against the rule's

step_own_start = Tu elección { $effect }: la solución inicial será { $total }, y la de la regla { $rules_total }.
step_own_pivot_worse = La regla estaría en { $rules_total }, que mejora en { $gap } tu elección.
step_own_pivot_as_good = Tu elección es igual o mejor: la regla estaría en { $rules_total }.

## In the list of steps, which has little room

step_headline_augment = aumentar en { $amount }
step_headline_reprice = ajustar en { $by }
step_headline_detour = otro óptimo

## Why there are no steps. These follow "error:", so they start in lower case.

step_too_large = { $rows }×{ $cols } supera las { $limit } casillas que se pueden recorrer paso a paso; `cartage solve ARCHIVO` halla el óptimo sin pasos
step_solved_as_too_large = { $rows }×{ $cols } supera las { $limit } casillas que se pueden recorrer paso a paso, así que el método rápido ha ido directo a la respuesta.
step_no_given_plan = el inicio `given` necesita un `plan` en el archivo del problema
step_plan_does_not_add_up = el plan no cuadra: { $faults }
step_line_is_off = { $side ->
   *[row] { $way ->
       *[over] { $name } envía { $moved } de { $due }, { $off } de más
        [under] { $name } envía { $moved } de { $due }, { $off } de menos
    }
    [column] { $way ->
       *[over] { $name } recibe { $moved } de { $due }, { $off } de más
        [under] { $name } recibe { $moved } de { $due }, { $off } de menos
    }
}
step_depot_is_off = { $way ->
   *[over] { $name } reenvía { $off } de más
    [under] { $name } reenvía { $off } de menos
}
step_internal_error = error interno, así que no hay respuesta: { $cause }; comunícalo con el archivo del problema
