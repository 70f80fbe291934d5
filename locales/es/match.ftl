match_rule_with_conventions = { $rule } con { $conventions }
match_needs_total_or_plan = { $file }: indica con --total el total que buscas, o escribe tu solución inicial en el archivo como `plan`
match_total_is_no_number = un total debe ser un número de hasta { $digits } dígitos

match_total_found = { $reading } empieza en { $total }.
match_total_not_by_rule = Ninguna lectura de { $rule } empieza en { $total }, con ningún convenio ni desempate.
match_total_not_by_any = Ninguna regla empieza en { $total }, con ningún convenio ni desempate.
match_total_stopped = La búsqueda se detuvo antes de probar todos los empates. Ninguna solución inicial vista da { $total }.
match_is_the_optimum = Pero { $total } es el óptimo, así que puede ser el total tras los pivotes.
match_beats_the_optimum = Ningún plan mejora { $optimum }, así que revisa la suma y las cifras que has escrito.
match_reachable = Los totales iniciales encontrados:
match_many_totals = { $count } entre { $lowest } y { $highest }; lo más cercano al tuyo, { $nearest }

match_other_ties = { $count ->
    [one] Un empate se resuelve al revés.
   *[other] { $count } empates se resuelven al revés.
}
match_other_cell = El paso { $step } toma { $route } en vez de { $usual }.
match_other_line = El paso { $step } tacha { $crossed } en vez de { $usual }.

match_does_not_add_up = El plan no cuadra: { $fault }.
match_plan_found = { $reading } da el plan del archivo.
match_plan_is_that_start = Esa solución inicial es el plan del archivo.
match_plan_not_found = El plan del archivo no es una solución inicial correcta.
match_plan_stopped = La búsqueda se detuvo antes de probar todos los empates. Ninguna solución inicial vista es el plan del archivo.
match_departs = Se aparta de { $reading } en el paso { $step }, que envía { $amount } por { $route }, donde el plan tiene { $planned }.
match_departs_ties = La regla también permite { $others }, pero tampoco encaja.

match_slip_amount = Revisa lo que queda ahí: una oferta de { $supply } y una demanda de { $demand }, así que la casilla envía { $can_ship }.
match_slip_penalty = Parece llenar { $taken } en su lugar, por la penalización { $penalty } de { $line }, y pasar por alto la penalización { $largest } de { $missed }. Las penalizaciones se recalculan tras cada paso.
match_slip_in_line = { $objective ->
   *[min] Parece llenar { $taken } en su lugar: { $line } es la línea correcta, pero esa no es su casilla abierta más barata.
    [max] Parece llenar { $taken } en su lugar: { $line } es la línea correcta, pero esa no es su mejor casilla abierta.
}
match_slip_dearer = { $objective ->
   *[min] Parece llenar { $taken } en su lugar, a { $cost }, y pasar por alto la casilla más barata, a { $best }.
    [max] Parece llenar { $taken } en su lugar, a { $cost }, y pasar por alto la casilla mejor, a { $best }.
}
match_slip_other_cell = Parece llenar { $taken } en su lugar.

match_slip_in_sum = Así que el fallo está en la suma, que no es { $claimed } sino { $sum }.
match_other_sum = Su suma no es { $claimed } sino { $sum }.
match_misprice = Saldría { $claimed } al valorar { $route } a { $wrong }, la cifra de { $other }, en vez de a { $cost }.

match_step = Paso
match_route = Ruta
match_other_tie_mark = otro desempate
match_how_to_follow = { $ties ->
    [0] Para seguirla paso a paso, abre el archivo con { $flags }
   *[other] Para seguirla paso a paso, abre el archivo, pulsa = y escribe el total.
}
match_meanings = Qué significan esos convenios:
match_meaning = { $setting }: { $meaning }
match_further = También la dan:
match_further_item = { $ties ->
    [0] { $reading }
    [one] { $reading }, con un empate al revés
   *[other] { $reading }, con { $ties } empates al revés
}

match_prompt = Mi libro obtiene
match_guide = Escribe el total de la solución inicial de tu libro, y la pantalla busca la regla, los convenios y los desempates que lo dan.
match_guide_with_plan = Escribe el total de la solución inicial de tu libro. Solo Intro comprueba el plan del archivo, casilla a casilla.
match_busy = Probando cada regla, convenio y empate…
match_departs_here = Tu plan coincide hasta aquí, pero no con el paso siguiente.
match_following = Espacio avanza ahora por { $reading }.
match_overrules = Eso deja de lado { $conventions }.
match_menu_found = Estas dan tu total
match_menu_found_footer = Elige la regla de tu curso. Las explicaciones más simples van primero.
match_menu_other_ties = Empates al revés
match_menu_not_found = Nada da tu total
match_menu_totals = Totales iniciales
