### The tutor's words in practice, question by question.
### The notes for translators are in the English file.

## Replies to any answer

practice_right = Correcto.
practice_right_by_tie = Correcto. Había un empate, y tu opción vale tanto como la otra.
practice_right_by_other_line = Correcto, si en el paso anterior se tacha { $crossed }. Se agotaron ambas líneas y vale cualquiera.
practice_wrong = No es así.
practice_wrong_sign = Revisa el signo.
practice_unreadable = Eso no es una cifra. Escribe algo como 7, -2,5 o M-3.
practice_hint = Pista: { $hint }
practice_told = Esta es la respuesta. { $solution }

## The length of a round

practice_round_short = La ronda corta pide las decisiones. F la hace completa, con todas las cifras.
practice_round_full = La ronda completa pide todas las cifras de un examen. F la hace corta.

## The dummy

practice_dummy_question = ¿Hace falta una línea ficticia? Escribe 1 si es una fila, 2 si es una columna, o 0 si no.
practice_dummy_amount_question = ¿Qué cantidad tiene la línea ficticia?
practice_dummy_count_question = ¿Cuántas líneas ficticias hacen falta?
practice_dummy_fault = La línea ficticia pone lo que le falta a un lado, para igualar oferta y demanda totales.
practice_dummy_count_fault = La tabla debe tener tantas filas como columnas.
practice_dummy_hint = las filas ofrecen { $supply } en total, y las columnas demandan { $demand }.
practice_dummy_count_hint = la tabla es de { $rows }×{ $cols }.
practice_dummy_none = La tabla está equilibrada y no necesita línea ficticia.
practice_dummy_side = { $side ->
   *[row] Las filas no llegan, así que se añade una fila ficticia.
    [column] Las columnas no llegan, así que se añade una columna ficticia.
}

## A starting rule's figures

practice_margin_question = { $figure ->
   *[penalty] ¿Cuál es la penalización de { $name }?
    [d] Varias columnas empatan. ¿Cuánto vale d en { $name }?
    [difference] ¿Cuál es la diferencia total de { $name }?
    [worst] { $objective ->
       *[min] ¿Cuál es el coste más alto aún en juego en { $name }?
        [max] ¿Cuál es el beneficio más bajo aún en juego en { $name }?
    }
}
practice_margin_fault = { $figure ->
   *[penalty] { $objective ->
       *[min] Es la diferencia entre las dos casillas más baratas aún en juego de la línea.
        [max] Es la diferencia entre las dos casillas más rentables aún en juego de la línea.
    }
    [difference] { $objective ->
       *[min] Es la suma de lo que dista cada casilla de la más barata de su fila.
        [max] Es la suma de lo que dista cada casilla de la más rentable de su fila.
    }
    [worst] Compara todas las casillas de la línea, salvo las tachadas y las que la regla ignora.
}
practice_margin_hint = las cifras en juego son { $figures }.
practice_russell_question = ¿Cuál es el valor de Russell de { $route }?
practice_russell_fault = { $objective ->
   *[min] Resta al coste de la casilla el más alto de su fila y el de su columna.
    [max] Resta al beneficio de la casilla el más bajo de su fila y el de su columna.
}
practice_sum_hint = calcula { $sum }.

## The next cell of the start

practice_cell_question = ¿Qué casilla toca según la regla ({ $rule })? Lleva el cursor a ella y pulsa Enter.
practice_cell_crossed_out = { $name } ya está tachada.
practice_cell_dummy_for_last = La línea ficticia se deja para el final.
practice_cell_passed_over = A { $name } le queda 0, así que la regla la ignora.
practice_cell_open_with_zero = { $name } sigue libre con 0, y la regla le da ahora una casilla básica con 0.
practice_cell_not_cheapest = { $objective ->
   *[min] { $route }, { $at }, no es la casilla libre más barata.
    [max] { $route }, { $at }, no es la casilla libre más rentable.
}
practice_cell_not_cheapest_of_line = { $objective ->
   *[min] La línea { $name } vale, pero { $route }, { $at }, no es su casilla más barata.
    [max] La línea { $name } vale, pero { $route }, { $at }, no es su casilla más rentable.
}
practice_cell_not_cheapest_that_ships = { $objective ->
   *[min] { $route }, { $at }, no es la más barata de las que aún pueden enviar.
    [max] { $route }, { $at }, no es la más rentable de las que aún pueden enviar.
}
practice_cell_not_highest_cost = { $objective ->
   *[min] { $column } no tiene el coste más alto.
    [max] { $column } no tiene el beneficio más bajo.
}
practice_cell_not_largest_d = { $column } está entre las columnas empatadas, pero su d no es la mayor.
practice_cell_not_same_column = La columna anterior aún no está tachada.
practice_cell_not_north_west = { $route } no es la casilla libre de arriba a la izquierda.
practice_cell_not_first_line = { $side ->
   *[row] { $route } no está en la primera fila libre.
    [column] { $route } no está en la primera columna libre.
}
practice_cell_not_largest_penalty = Ninguna línea de { $route } tiene la mayor penalización.
practice_cell_not_russell = { $objective ->
   *[min] Otra casilla queda más lejos del coste más alto de su fila y su columna.
    [max] Otra casilla queda más lejos del beneficio más bajo de su fila y su columna.
}
practice_cell_not_marked = { $route } no está marcada en esta ronda.
practice_cell_not_most_marks = Otra casilla libre tiene más marcas que { $route }.
practice_cell_hint = { $side ->
   *[row] mira en la fila de { $name }.
    [column] mira en la columna de { $name }.
}
practice_cell_solution = { $reason }.

## Its amount

practice_amount_question = ¿Cuánto se asigna a { $route }?
practice_amount_too_much = { $typed } es más de lo que le queda a { $name }.
practice_amount_not_smaller = { $typed } no es el menor de lo que les queda a la fila y a la columna.
practice_amount_hint = asigna cuanto permitan ambas líneas; les quedan { $supply } y { $demand }.

## ε

practice_epsilon_question = Al plan le falta una casilla básica. ¿Dónde puede ir ε? Lleva el cursor allí y pulsa Enter.
practice_epsilon_closes_loop = { $route } cerraría un ciclo con las casillas básicas.
practice_epsilon_hint = toda casilla que cerraría un ciclo lleva ahora un punto. Vale cualquier otra vacía.
practice_epsilon_solution = ε va en { $route }, que no cierra ningún ciclo.

## The total

practice_total_question = { $objective ->
   *[min] ¿Cuál es el coste total?
    [max] ¿Cuál es el beneficio total?
}
practice_total_fault = { $objective ->
   *[min] Multiplica cada cantidad por su coste, y suma.
    [max] Multiplica cada cantidad por su beneficio original, y suma.
}
practice_total_as_typed_fault = La tabla muestra de nuevo las cifras originales. Suma las de las casillas elegidas.

## u and v

practice_first_price_question = Un valor es libre. Pulsa Enter para { $symbol } = 0 en { $name }, o ve a cualquier nombre y escribe su valor.
practice_first_price_taken = Los demás valores se deducen de ese.
practice_first_price_unreadable = Elige una cifra como los costes, sin más decimales que ellos.
practice_price_question = Con { $formula } = c en las casillas básicas, ¿cuánto vale { $symbol } en { $name }?
practice_price_misses = { $objective ->
   *[min] Con { $typed }, { $formula } no da el coste de una casilla básica.
    [max] Con { $typed }, { $formula } no da el beneficio de una casilla básica.
}
practice_price_hint = { $route } es básica, así que su { $formula } es { $cost }.

## The indices

practice_index_question = ¿Cuál es el índice de { $route }, { $formula }?
practice_index_by_loop_question = ¿Cuál es el índice de { $route }, sumado por su ciclo?
practice_index_fault = Usa la u de su fila y la v de su columna, y cuida sus signos.
practice_index_by_loop_fault = El ciclo solo gira en casillas básicas, y sus signos se alternan.

## Whether the plan is optimal

practice_optimal_question = Según los índices de mejora, ¿es óptimo este plan?
practice_optimal_wrong_yes = { $sign ->
   *[negative] Hay un índice negativo.
    [positive] Hay un índice positivo.
}
practice_optimal_wrong_no = Revisa los signos: un índice 0 no mejora nada.
practice_optimal_hint = { $sign ->
   *[negative] los índices están arriba en las casillas vacías. El plan es óptimo si ninguno es negativo.
    [positive] los índices están arriba en las casillas vacías. El plan es óptimo si ninguno es positivo.
}
practice_optimal_solution_yes = { $sign ->
   *[negative] Ningún índice es negativo: el plan es óptimo.
    [positive] Ningún índice es positivo: el plan es óptimo.
}
practice_optimal_solution_no = { $sign ->
   *[negative] Hay un índice negativo: el plan puede mejorar.
    [positive] Hay un índice positivo: el plan puede mejorar.
}

## The cell that enters

practice_entering_question = ¿Qué variable entra? Lleva el cursor a su casilla y pulsa Enter.
practice_entering_basic = { $route } ya es básica.
practice_entering_not_best = { $sign ->
   *[negative] { $route } tiene índice { $index }, pero hay otro más negativo.
    [positive] { $route } tiene índice { $index }, pero hay otro más positivo.
}
practice_entering_no_gain = { $sign ->
   *[negative] { $route } tiene índice { $index }, que no es negativo.
    [positive] { $route } tiene índice { $index }, que no es positivo.
}
practice_entering_hint = { $sign ->
   *[negative] los índices están arriba en las casillas vacías. Busca el más negativo.
    [positive] los índices están arriba en las casillas vacías. Busca el más positivo.
}
practice_entering_by_bland_question = Se ha repetido una base. ¿Qué variable entra por la regla de Bland? Lleva el cursor a su casilla y pulsa Enter.
practice_entering_not_first = { $route } tiene índice { $index }, pero una casilla anterior también mejora el plan.
practice_entering_by_bland_hint = { $sign ->
   *[negative] lee los índices fila a fila, y para en el primero negativo.
    [positive] lee los índices fila a fila, y para en el primero positivo.
}
practice_entering_solution = Entra { $route }, con índice { $index }.

## Its loop

practice_corner_question = Traza el ciclo de { $route }: pulsa Enter en cada una de sus otras esquinas (llevas { $count }).
practice_corner_repeated = Ya tienes { $route }.
practice_corner_empty = { $route } está vacía, y el ciclo solo gira en casillas básicas.
practice_corner_dead_end = { $route } es básica, pero girando ahí no se vuelve.
practice_corner_hint = { $count ->
    [one] la última esquina está en la fila de { $row }.
   *[other] quedan { $count } esquinas, y una está en la fila de { $row }.
}
practice_corner_solution = { $route } es la siguiente esquina.

## θ

practice_theta_question = ¿Cuánto recorre el ciclo? Ese es θ.
practice_theta_epsilon = Escribe 0 si es ε.
practice_theta_too_much = Mover { $typed } dejaría una esquina − bajo 0.
practice_theta_plus_corner = { $typed } está en una esquina +, que no limita.
practice_theta_no_corner = { $typed } no es la cantidad de ninguna esquina −.
practice_theta_hint = θ es la menor cantidad de las esquinas −.

## The cell that leaves

practice_leaving_question = ¿Qué variable sale? Lleva el cursor a su casilla y pulsa Enter.
practice_leaving_no_corner = { $route } no es una esquina del ciclo.
practice_leaving_plus_corner = { $route } es una esquina +, que aumenta.
practice_leaving_keeps_some = { $route } tiene más que θ, y le queda algo.
practice_leaving_hint = busca una esquina − que tenga { $theta }.

## The Hungarian method: profits, and the reductions

practice_highest_profit_question = El método minimiza. ¿De qué cifra se resta cada beneficio?
practice_highest_profit_fault = Es la menor cifra que no deja ninguna casilla negativa.
practice_highest_profit_hint = busca el mayor beneficio de toda la tabla.
practice_least_question = { $side ->
   *[row] Reducción por filas: ¿cuánto se resta a { $name }?
    [column] Reducción por columnas: ¿cuánto se resta a { $name }?
}
practice_least_fault = Al restar { $typed }, el mínimo de la línea no queda en 0.
practice_least_hint = es la menor cifra que tiene ahora la línea, y puede ser 0.

## The Hungarian method: zeros and lines

practice_zero_question = Elige cuantos ceros puedas, uno por fila y columna: pulsa Enter en cada uno (llevas { $count }).
practice_zero_is_none = { $route } no es un cero.
practice_zero_line_taken = { $name } ya tiene su cero.
practice_zero_blocks = Con { $route } se pueden elegir menos ceros en total.
practice_zero_solution = Ahora se puede elegir { $route }.
practice_line_question = Cubre los ceros con el mínimo de líneas: pulsa Enter en el nombre de cada fila o columna (llevas { $count }).
practice_line_repeated = { $name } ya tiene su línea.
practice_line_one_too_many = Con una línea por { $name } hacen falta más líneas que ceros elegidos.
practice_line_hint = cada cero elegido lleva una línea, y { $route } aún no la tiene.
practice_line_solution = Una línea pasa por { $name }.

## The Hungarian method: the adjustment

practice_smallest_question = ¿En cuánto se ajusta la matriz?
practice_smallest_fault = { $typed } no es la menor cifra sin cubrir.
practice_smallest_hint = mira las casillas sin cubrir de { $row }.
practice_adjusted_question = ¿Cuánto vale { $route } tras el ajuste?
practice_adjusted_fault = Cuenta las líneas que pasan por la casilla.
practice_adjusted_hint = { $lines ->
   *[none] está sin cubrir, así que se le resta { $by }.
    [one] está en una sola línea, así que no cambia.
    [two] ahí se cruzan dos líneas, así que se le suma { $by }.
}

## The score: "12 of 15 right at the first try: cells 5/6, amounts 6/6, ..."

practice_score = { $right } de { $asked } a la primera: { $by_skill }.
practice_skill_cells = casillas
practice_skill_amounts = cantidades
practice_skill_prices = u y v
practice_skill_optimality = optimalidad
practice_skill_entering = entrada
practice_skill_loops = ciclos
practice_skill_theta = θ
practice_skill_dummy = ficticia
practice_skill_rule_figures = cifras de la regla
practice_skill_epsilon = ε
practice_skill_indices = índices
practice_skill_leaving = salida
practice_skill_reductions = reducciones
practice_skill_zeros = ceros
practice_skill_lines = líneas
practice_skill_adjustments = ajustes
practice_skill_totals = totales
