### The hand methods on a tableau with limits or with two dummies.
### The notes for translators are in the English file.

## Phase A

bounded_dummies_most = La oferta es { $supply } y la demanda { $demand }, y se puede enviar como mucho { $shipped }. Un destino ficticio recibe el sobrante, { $unused }, y un origen ficticio aporta lo que falta, { $unmet }. Entre ellos no hay ruta.
bounded_dummies_free = Puede sobrar oferta o quedar demanda sin servir: un destino ficticio admite toda la oferta, { $supply }, y un origen ficticio puede aportar toda la demanda, { $demand }. La casilla donde se cruzan guarda lo que de verdad se envía.
bounded_dummies_last = La regla deja las dos líneas ficticias para el final.
bounded_regrets_of_dummies = Las casillas de las líneas ficticias se convierten igual.
bounded_regrets_before_dummies = Las líneas ficticias se añaden después, con sus propios costes. Donde se cruzan se resta { $highest }, para que enviar menos no parezca rentable.
bounded_bypasses = { $count ->
    [one] En una casilla cabe una ruta, así que la ruta adicional pasa por una fila y una columna propias, con un colchón de { $buffer }: { $names }.
   *[other] En una casilla cabe una ruta, así que cada ruta adicional pasa por una fila y una columna propias, con un colchón de { $buffer }: { $names }.
}
bounded_throughputs = La capacidad de paso es el colchón de la fila y la columna de su lugar, así que no puede llegar más a { $names }.
bounded_own_demand = La demanda propia de { $names } va en columna aparte, para que el colchón cuente solo lo que llega.
bounded_minimums = { $objective ->
   *[min] Primero se envían los mínimos, por { $routes }. Cuestan { $total }, y los márgenes muestran lo que queda.
    [time] Primero se envían los mínimos, por { $routes }. Su suma de tiempo × cantidad es { $total }, y los márgenes muestran lo que queda.
    [max] Primero se envían los mínimos, por { $routes }. Dan un beneficio de { $total }, y los márgenes muestran lo que queda.
}
bounded_capacities = La casilla que alcanza su capacidad (≤) queda llena y se cierra.
bounded_overdrawn = { $side ->
   *[row] Los mínimos de las rutas que salen de { $name } suman { $minimums }, pero solo tiene { $amount }. No se puede empezar ningún plan.
    [column] Los mínimos de las rutas que llegan a { $name } suman { $minimums }, pero solo admite { $amount }. No se puede empezar ningún plan.
}

## Phase B

bounded_choice_given = El plan dado llena { $route }
bounded_choice_dummy = Solo quedan casillas libres en una línea ficticia, y la primera es { $route }
bounded_choice_overflow = Todas las casillas de las líneas libres están llenas, así que la primera, { $route }, tiene que ser básica
bounded_choice_zero = { $objective ->
   *[min] Ninguna casilla libre puede enviar, pero faltan casillas básicas. La más barata es { $route }, { $at }
    [time] Ninguna casilla libre puede enviar, pero faltan casillas básicas. La más rápida es { $route }, { $at }
    [max] Ninguna casilla libre puede enviar, pero faltan casillas básicas. La más rentable es { $route }, { $at }
}
bounded_ship = { $reason }: con sitio para { $room }, se asigna mín({ $supply }, { $demand }, { $room }) = { $amount }.
bounded_overflow = { $reason }: mín({ $supply }, { $demand }) = { $amount } la desborda, a coste M.
bounded_closed = La casilla queda llena: se cierra, no tacha ninguna línea y no es básica.
bounded_filled = { $route } envía { $amount } más y queda llena. No es básica.
bounded_overflowed = { $route } envía { $amount } por encima de su capacidad, a coste M.
bounded_shipped_more = { $route } envía { $amount } además de su mínimo.
bounded_basic_at_limit = { $route } pasa a ser básica, sin enviar más.

## Phase C: the cell that enters

bounded_enters_more = { $route } tiene sitio, y su índice, { $index }, es el que más promete.
bounded_enters_less = { $route } está llena, y su índice, { $index }, es el que más promete: conviene enviar menos por ella, así que su ciclo empieza en una esquina −.
bounded_enters_by_bland = Se ha repetido una base; por la regla de Bland entra la primera casilla que puede mejorar el plan: { $route }, con índice { $index }.
bounded_begins_with_minus = Está llena, así que su ciclo empieza en una esquina −.
bounded_enters_tie = Empata con { $rivals }.
bounded_enters_tie_first = Empata con { $rivals }, y va antes.
bounded_enters_tie_chosen = Empata con { $rivals }, y la eliges tú.

## Phase C: the cell that leaves

bounded_leaves_full = { $route } se llena y sale.
bounded_leaves_at_minimum = { $route } baja a su mínimo y sale.
bounded_leaves_overflow = { $route } deja de desbordar: sale y sigue llena.
bounded_flips = La propia { $route } frena el ciclo, en su otro límite, y la base no cambia.
bounded_stop_tie = { $pick ->
   *[first] { $count } esquinas llegan a la vez a un límite, y se toma la primera.
    [chosen] { $count } esquinas llegan a la vez a un límite, y se toma tu elección.
    [dearest] { $objective ->
       *[min] { $count } esquinas llegan a la vez a un límite, y se toma la primera de las más caras.
        [time] { $count } esquinas llegan a la vez a un límite, y se toma la primera de las más lentas.
        [max] { $count } esquinas llegan a la vez a un límite, y se toma la primera de las menos rentables.
    }
}
bounded_flipped = { $route } envía ahora { $amount }, y sigue sin ser básica.
bounded_detour_taken = Este es otro plan de { $total }, con otra cantidad en { $route }.

## The end

bounded_no_cell_improves = Ninguna casilla gana enviando más, ni ninguna llena enviando menos.
bounded_no_cell_improves_but_m = Ninguna casilla gana enviando más o menos, pero aún hay envíos a coste M.

## In the list of steps, which has little room

bounded_headline_full = { $route }  { $amount } llena

## After the name of the route under the cursor

bounded_cell_capacity = capacidad { $capacity }
bounded_cell_minimum = mínimo { $minimum }
bounded_cell_full = llena
bounded_cell_overflows = { $amount } de más, a coste M

## In the help, after a mark

bounded_mark_limits = capacidad, mínimo
bounded_mark_held = llena, o en su mínimo

## Why a move of the user's own cannot be made

bounded_refuse_full = Esa casilla está llena.
bounded_refuse_fixed = Esa casilla no puede cambiar: su mínimo es su capacidad.

## Why there are no steps

bounded_no_meaning = `{ $method }` no tiene sentido si las rutas tienen capacidad o mínimo; `uv` y `stepping-stone` admiten límites
bounded_no_match = `match` no puede buscar una solución inicial si las rutas tienen capacidad o mínimo; `compare` da el total inicial de cada regla
bounded_plan_over = el plan envía { $amount } por { $route }, cuya capacidad es { $limit }
bounded_plan_under = el plan envía { $amount } por { $route }, cuyo mínimo es { $limit }
bounded_plan_past_buffer = el plan manda más de { $limit } a { $name }, que es todo lo que puede pasar por allí
bounded_plan_not_most = el plan envía { $amount } menos de lo que podría, y `ship` es "most"

## Practice

bounded_practice_full = { $route } está llena, así que está cerrada.
bounded_practice_not_first = { $route } no es la primera de las casillas que quedan.
bounded_practice_amount_question = ¿Cuánto se añade a { $route }?
bounded_practice_past_room = { $typed } es más de lo que deja la capacidad.
bounded_practice_not_least = { $typed } no es el menor entre la oferta que queda, la demanda que queda y el sitio de la casilla.
bounded_practice_amount_hint = a las líneas les quedan { $supply } y { $demand }, y la casilla tiene sitio para { $room }.
bounded_practice_overflow_total = Multiplica cada cantidad por su cifra original y suma. Cada unidad por encima de una capacidad cuesta M.
bounded_practice_can_improve = Alguna casilla aún puede mejorar el plan. En una llena hace falta un índice del signo contrario.
bounded_practice_cannot_improve = Revisa los signos: un índice 0 no mejora nada, y una casilla llena solo puede enviar menos.
bounded_practice_index_hint = { $sign ->
   *[negative] una casilla con sitio mejora el plan si su índice es negativo, y una llena si es positivo. Entra el mayor en valor absoluto.
    [positive] una casilla con sitio mejora el plan si su índice es positivo, y una llena si es negativo. Entra el mayor en valor absoluto.
}
bounded_practice_bland_hint = lee los índices fila a fila, y para en la primera casilla que pueda mejorar el plan.
bounded_practice_optimal = Ninguna casilla gana enviando más, ni ninguna llena enviando menos: el plan es óptimo.
bounded_practice_not_optimal = Alguna casilla gana enviando más, o menos: el plan puede mejorar.
bounded_practice_not_best = { $route } tiene índice { $index }, pero otra promete más.
bounded_practice_full_no_gain = { $route } está llena, y con índice { $index } no conviene enviar menos por ella.
bounded_practice_not_basic = { $route } está en un límite y no es básica, y el ciclo solo gira en casillas básicas.
bounded_practice_theta_fault = { $typed } no es lo que puede avanzar el ciclo hasta que una esquina llega a un límite.
bounded_practice_theta_hint = θ es el menor entre lo que puede ceder cada esquina − y el sitio de cada esquina +. La casilla que entra también cuenta.
bounded_practice_leaving_question = ¿Qué esquina frena el ciclo? Lleva el cursor allí y pulsa Enter.
bounded_practice_not_at_limit = { $route } no queda en un límite tras mover θ.
bounded_practice_leaving_hint = busca una esquina que esté a { $theta } del límite hacia el que se mueve.

## Worked solutions

bounded_worked_not_basic = Casilla no básica
bounded_worked_task_limits = Los límites de una ruta van entre paréntesis: ≤ es lo máximo que lleva, ≥ lo mínimo, y 5–20 da ambos.
bounded_worked_task_side_by_side = Las rutas paralelas se separan con punto y coma.
bounded_worked_task_throughput = La capacidad de paso es lo máximo que puede llegar a un lugar.
bounded_worked_task_most = Envía todo lo que permitan las rutas.
bounded_worked_task_paying = Envía solo lo que compense: puede sobrar oferta o quedar demanda sin servir.
bounded_worked_throughput = Capacidad de paso
bounded_worked_minimum = { $route } ({ $amount }, su mínimo)
bounded_worked_legend = { $markup ->
   *[drawn] Los límites de una casilla van junto a su recuadro. Una cantidad no básica va en letra fina y entre paréntesis: su casilla está llena, o en su mínimo.
    [markdown] Los límites de una casilla van al final. Una cantidad no básica va en letra fina, con ▲ si la casilla está llena, y ▼ si está en su mínimo.
}
bounded_worked_legend_pivots = Una casilla que está en un límite también lleva ahí su índice.

## How a phase works, for a reader who is new to it

bounded_primer_start = Cada paso envía todo lo posible por una casilla, y tacha lo que se agota. Si la casilla se llena antes, se cierra y no es básica. Lo que no cabe en las casillas libres desborda a coste M. La regla: { $summary }.
bounded_primer_pivots = { $sign ->
   *[negative] Una casilla con sitio puede entrar si su índice es negativo, y una llena, enviando menos, si es positivo. Entra el mayor en valor absoluto. La mercancía recorre su ciclo hasta que una esquina llega a un límite, y esa cantidad es θ.
    [positive] Una casilla con sitio puede entrar si su índice es positivo, y una llena, enviando menos, si es negativo. Entra el mayor en valor absoluto. La mercancía recorre su ciclo hasta que una esquina llega a un límite, y esa cantidad es θ.
}

## What a student must know to write the same tableaux as the key

bounded_convention_fills = La casilla que se llena justo cuando se agota su fila o su columna es básica.
bounded_convention_one_cell = En una línea con una sola casilla libre, la diferencia entre las dos mejores cuenta como 0.
