## The header

screen_tag_practice = práctica
screen_tag_tie = ≈ empate
screen_conventions = { $count ->
    [one] { $count } convenio
   *[other] { $count } convenios
}
screen_step = paso { $taken }
screen_step_of = paso { $taken } de { $length }
screen_status_bound = cota { $bound }
screen_status_total = total { $total }
screen_engine = Método rápido, sin pasos
screen_unsaved = ● sin guardar
screen_untitled = Sin título
screen_phase_balance = A Equilibrar
screen_phase_start = B Inicio
screen_phase_improve = C Mejorar
screen_too_small = Necesita { $columns }×{ $rows } o más. q sale.

## The explanation

screen_broken_file = El archivo del disco tiene un error; esta es su última versión buena: { $fault }
screen_lead_done = Hecho
screen_lead_next = Ahora
screen_lead_end = Fin
screen_lead_if = Y si
screen_lead_you = Tú
screen_lead_score = Nota
screen_other_plan = Pulsa a para ver el otro plan.
screen_ranges_legend =
    { $objective ->
        [min] Arriba, el rango del coste de cada ruta en que este plan sigue siendo óptimo. Los márgenes dan el cambio del total con una unidad más.
       *[max] Arriba, el rango del beneficio de cada ruta en que este plan sigue siendo óptimo. Los márgenes dan el cambio del total con una unidad más.
    }
screen_busy_stepping = Avanzando: { $taken } pasos por ahora.
screen_busy_comparing = Comparando las reglas.
screen_busy_ranges = Calculando los rangos.
screen_busy_solving = Haciendo el cambio y resolviendo de nuevo.
screen_your_answer = Tu respuesta
screen_title_hint = Enter lo edita
screen_objective_min = coste mínimo; Enter convierte las cifras en beneficios
screen_objective_max = beneficio máximo; Enter convierte las cifras en costes
screen_objective_time = tiempo mínimo; Enter elige otro
screen_objective = Objetivo
screen_line_bypass = una ruta más { $route }
screen_line_throughput = capacidad de paso { $throughput }

## The sidebar

screen_steps = Pasos
screen_bound_column = cota
screen_bound_chart = Cota
screen_total_column = total
screen_total_chart = Total

## The table

screen_one_more = 1 más
screen_zoom_projector = Cifras grandes, para un proyector.
screen_zoom_normal = Tamaño normal, con los cálculos en cada casilla.
screen_zoom_compact = Compacto: una línea por fila. Un ! marca una casilla que mejoraría el plan.
screen_zoom_overview = Toda la tabla, solo con sus envíos.
screen_in_view =
    { $side ->
        [row] filas { $first }-{ $last } de { $total }
       *[column] columnas { $first }-{ $last } de { $total }
    }
