### The frame of a worked solution in Markdown, HTML or LaTeX. Its steps are told as on the screen.
### The notes for translators are in the English file.

## The question

worked_untitled = Un problema de transporte
worked_task = { $objective ->
   *[min] Halla el plan de coste mínimo, con estos costes unitarios.
    [time] Halla el plan cuya ruta más lenta tarde menos, con estos tiempos. De esos planes, halla el de menor suma de tiempo × cantidad.
    [max] Halla el plan de beneficio máximo, con estos beneficios unitarios.
}
worked_untitled_assignment = Un problema de asignación
worked_task_assignment = { $objective ->
   *[min] Asigna filas a columnas, una a una, con la menor suma de estos costes.
    [max] Asigna filas a columnas, una a una, con la mayor suma de estos beneficios.
}
worked_task_m = M es una ruta que no existe.
worked_surplus_cost = Coste del sobrante
worked_shortage_cost = Coste de escasez
worked_use_rule = Halla una solución inicial con esta regla: { $rule } ({ $summary }). Después mejórala con el método { $improver } hasta que sea óptima.
worked_use_given_plan = Parte de las cantidades siguientes, y mejora ese plan con el método { $improver } hasta que sea óptimo.
worked_use_method = Resuélvelo con este método: { $method }.
worked_use_hungarian = Usa el método húngaro.
worked_conventions = Sigue estos convenios, en los que las casillas se cuentan fila por fila:
worked_conventions_named = Sigue estos convenios ({ $names }), en los que las casillas se cuentan fila por fila:
worked_ties_first = Entre casillas empatadas, toma la primera.
worked_ties_penalty = { $objective ->
   *[min] Entre líneas empatadas, toma la de la casilla más barata, luego filas antes que columnas, y luego la primera. En una línea, toma la primera de las casillas iguales.
    [max] Entre líneas empatadas, toma la de la casilla más rentable, luego filas antes que columnas, y luego la primera. En una línea, toma la primera de las casillas iguales.
}
worked_ties_cheapest = { $objective ->
   *[min] Entre casillas empatadas, toma la más barata, y luego la primera.
    [max] Entre casillas empatadas, toma la más rentable, y luego la primera.
}
worked_ties_d = { $objective ->
   *[min] Entre columnas empatadas, toma la de mayor diferencia entre sus dos casillas más baratas, y luego la de más a la izquierda. En una columna, toma la primera de las casillas iguales.
    [max] Entre columnas empatadas, toma la de mayor diferencia entre sus dos casillas más rentables, y luego la de más a la izquierda. En una columna, toma la primera de las casillas iguales.
}
worked_epsilon_cell = { $objective ->
   *[min] Si a la solución inicial le faltan casillas básicas, ε va en la más barata que no cierre un ciclo.
    [time] Si a la solución inicial le faltan casillas básicas, ε va en la más rápida que no cierre un ciclo.
    [max] Si a la solución inicial le faltan casillas básicas, ε va en la más rentable que no cierre un ciclo.
}

## Several problems in one document

worked_name_questions = Enunciados
worked_name_key = Soluciones
worked_file = Archivo: { $file }

## The key

worked_key_method = Solución. Método: { $method }.
worked_key_start_caption = La solución inicial
worked_key_start = { $objective ->
   *[min] La solución inicial cuesta { $total }. Envía, en este orden: { $shipments }.
    [time] La solución inicial tiene una suma de tiempo × cantidad de { $total }. Envía, en este orden: { $shipments }.
    [max] La solución inicial gana { $total }. Envía, en este orden: { $shipments }.
}
worked_key_pivot = Pivote
worked_key_enters = Entra
worked_key_leaves = Sale
worked_key_index = Índice
worked_key_step = Paso

## Headings and captions

worked_phase_a = Fase A: equilibrar
worked_phase_b = Fase B: solución inicial básica factible
worked_phase_c = Fase C: mejorar
worked_step = Paso { $number }
worked_step_with_tie = Paso { $number } (empate)
worked_last_tableau = La tabla final
worked_plan = El plan

## How to read a tableau

worked_legend_cell = { $markup ->
   *[drawn] { $figure ->
       *[min] Cada casilla lleva el coste unitario en el recuadro, y la cantidad en negrita.
        [time] Cada casilla lleva el tiempo en el recuadro, y la cantidad en negrita.
        [max] Cada casilla lleva el beneficio unitario en el recuadro, y la cantidad en negrita.
        [regret] Cada casilla lleva el coste de oportunidad en el recuadro, y la cantidad en negrita.
    }
    [markdown] { $figure ->
       *[min] Cada casilla lleva primero el coste unitario, y después la cantidad, en negrita y entre paréntesis.
        [time] Cada casilla lleva primero el tiempo, y después la cantidad, en negrita y entre paréntesis.
        [max] Cada casilla lleva primero el beneficio unitario, y después la cantidad, en negrita y entre paréntesis.
        [regret] Cada casilla lleva primero el coste de oportunidad, y después la cantidad, en negrita y entre paréntesis.
    }
}
worked_legend_start = { $markup ->
   *[drawn] El paso llena la casilla enmarcada. Los márgenes muestran lo que queda antes de él, y las casillas grises están tachadas. Los cálculos de la regla, si los hay, van abajo a la derecha.
    [markdown] Los márgenes muestran lo que queda antes del paso. Los cálculos de la regla, si los hay, van entre corchetes.
}
worked_legend_pivots = { $markup ->
   *[drawn] Cada casilla vacía lleva su índice abajo a la derecha. El ciclo de un pivote parte de la casilla enmarcada.
    [markdown] Cada casilla vacía lleva su índice entre corchetes. ⊕ y ⊖ son las esquinas del ciclo.
}
worked_legend_primal_dual = { $markup ->
   *[drawn] Su índice, o su precio con el recargo, va abajo a la derecha.
    [markdown] Su índice, o su precio con el recargo, va entre corchetes. ⊕ y ⊖ son las esquinas de un camino.
}
worked_legend_matrix = { $markup ->
   *[drawn] Cada matriz se muestra antes de su paso, que trata de las casillas coloreadas. Un cero elegido, [0], va recuadrado, y • marca una fila o columna.
    [markdown] Cada matriz se muestra antes de su paso. [0] es un cero elegido, • marca una fila o columna, y ═ la cubre.
}

## In a cell

worked_mark_chosen = elegida
worked_mark_tied = empate
worked_mark_enters = entra
worked_mark_leaves = sale

## Under a tableau

worked_loop = Ciclo: { $corners }
worked_path = Camino: { $corners }
worked_total = Total: { $sum } = { $total }.
worked_basic_cell = Casilla básica
worked_empty_cell = Casilla vacía
worked_round_loop = Por su ciclo

## An error and a note, which start in lower case

worked_too_large = { $rows }×{ $cols } supera el límite de { $limit }×{ $limit } para una solución desarrollada; `cartage solve --steps` enumera los pasos
worked_transliterated = pdflatex no tiene algunas letras de los nombres, que van en letras latinas; HTML las conserva
