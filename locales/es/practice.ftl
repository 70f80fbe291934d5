### The tutor's words in practice, question by question.
### The notes for translators are in the English file.

## Replies to any answer

practice_right = Correcto.
practice_right_by_tie = Correcto. Había un empate, y tu opción vale tanto como la otra.
practice_right_by_other_line = Correcto, si en el paso anterior se tacha { $crossed }. Se agotaron ambas líneas y vale cualquiera.
practice_wrong = No es así.
practice_hint = Pista: { $hint }
practice_told = Esta es la respuesta. { $solution }

## The next cell of the start

practice_cell_question = ¿Qué casilla toca según la regla ({ $rule })? Lleva el cursor a ella y pulsa Enter.
practice_cell_crossed_out = { $name } ya está tachada.
practice_cell_open_with_zero = { $name } sigue libre con 0, y la regla le da ahora una casilla básica con 0.
practice_cell_not_cheapest = { $objective ->
   *[min] { $route }, { $at }, no es la casilla libre más barata.
    [max] { $route }, { $at }, no es la casilla libre más rentable.
}
practice_cell_not_cheapest_of_line = { $objective ->
   *[min] La línea es esa, pero { $route }, { $at }, no es su casilla más barata.
    [max] La línea es esa, pero { $route }, { $at }, no es su casilla más rentable.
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

## u and v

practice_price_question = Con u = 0 en { $first }, ¿cuánto vale { $symbol } en { $name }?
practice_price_misses = { $objective ->
   *[min] Con { $typed }, u + v no da el coste de una casilla básica.
    [max] Con { $typed }, u + v no da el beneficio de una casilla básica.
}
practice_price_hint = { $route } es básica, así que su u + v es { $cost }.

## Whether the plan is optimal

practice_optimal_question = Calcula los índices de mejora. ¿Es óptimo este plan?
practice_optimal_wrong_yes = { $sign ->
   *[negative] Hay un índice negativo.
    [positive] Hay un índice positivo.
}
practice_optimal_wrong_no = Revisa los signos: un índice 0 no mejora nada.
practice_indices_hint = { $sign ->
   *[negative] los índices, { $formula }, están ahora arriba. Busca el más negativo.
    [positive] los índices, { $formula }, están ahora arriba. Busca el más positivo.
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
practice_theta_too_much = Mover { $typed } dejaría una esquina − bajo 0.
practice_theta_plus_corner = { $typed } está en una esquina +, que no limita.
practice_theta_no_corner = { $typed } no es la cantidad de ninguna esquina −.
practice_theta_hint = θ es la menor cantidad de las esquinas −.
practice_theta_solution = { $theta_sum }, que { $effect }. Sale { $route }.

## The score: "12 of 15 right at the first try: cells 5/6, amounts 6/6, ..."

practice_score = { $right } de { $asked } a la primera: { $by_skill }.
practice_skill_cells = casillas
practice_skill_amounts = cantidades
practice_skill_prices = u y v
practice_skill_optimality = optimalidad
practice_skill_entering = entrada
practice_skill_loops = ciclos
practice_skill_theta = θ
