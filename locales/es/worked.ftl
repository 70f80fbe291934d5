### The frame of a worked solution in Markdown, HTML or LaTeX. Its steps are told as on the screen.
### The notes for translators are in the English file.

## The question

worked_untitled = Un problema de transporte
worked_task = { $objective ->
   *[min] Halla el plan de coste mínimo, con estos costes unitarios.
    [max] Halla el plan de beneficio máximo, con estos beneficios unitarios.
}
worked_task_m = M es una ruta que no existe.
worked_surplus_cost = Coste del sobrante
worked_shortage_cost = Coste de escasez

## Headings and captions

worked_phase_a = Fase A: equilibrar
worked_phase_b = Fase B: solución inicial básica factible
worked_phase_c = Fase C: mejorar
worked_step = Paso { $number }
worked_step_with_tie = Paso { $number } (empate)
worked_last_tableau = La tabla final
worked_plan = El plan

## How to read a tableau, after the name of the method

worked_legend_drawn = { $method }. Cada casilla lleva el coste abajo a la derecha, el índice o el cálculo arriba, y la cantidad entre corchetes. * es la próxima elección, ≈ empata con ella y × sale. Las casillas grises están tachadas.
worked_legend_markdown = { $method }. Cada casilla se lee [cantidad] coste (índice o cálculo). * es la próxima elección, ≈ empata con ella, ⊕ y ⊖ son las esquinas de un ciclo o camino, y ✗ sale.

## Under a tableau

worked_loop = Ciclo: { $corners }
worked_path = Camino: { $corners }
worked_total = Total: { $sum } = { $total }.
worked_indices = Índices: { $sums }.

## An error and a note, which start in lower case

worked_too_large = { $rows }×{ $cols } supera el límite de { $limit }×{ $limit } para una solución desarrollada; `cartage solve --steps` enumera los pasos
worked_transliterated = pdflatex no tiene algunas letras de los nombres, que van en letras latinas; HTML las conserva
