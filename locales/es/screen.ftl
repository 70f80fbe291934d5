## Editing

screen_empty_name = un nombre no puede estar vacío
screen_too_many_digits = una cifra con decimales admite { $digits } dígitos significativos; escribe menos
screen_number_or_m = escribe un número, o M si no hay ruta
screen_number_or_nothing = escribe un número, o nada si no hay límite
screen_number_for_route = una ruta nueva necesita un número
screen_time_is = Tiempo mínimo: { $after }.
screen_time_moved = Tiempo mínimo: { $before } → { $after }.
screen_new_route = U da una capacidad a la ruta nueva.
screen_total_same = Mejor total: sigue en { $after }.
screen_total_moved = Mejor total: { $before } → { $after }.
screen_no_recovery_copy = No se pudo guardar una copia de rescate ({ $error }): guarda pronto.
screen_no_plan = sin plan
screen_undone = Deshecho.
screen_redone = Rehecho.
screen_new_costs = Los costes nuevos son 0 hasta que los cambies.
screen_new_place = El lugar nuevo no tiene rutas hasta que des coste a sus casillas.
screen_paste_where = pega sobre un coste, una oferta o una demanda
screen_paste_too_large = un bloque de { $rows }×{ $cols } no cabe aquí; añade filas o columnas con +, o pega una tabla entera en la esquina superior izquierda
screen_size_expected = escribe dos números, como 3x4
screen_all_typed = Eso es todo. Espacio da el primer paso, y w guarda.
screen_not_editable = Esto lo calcula la fase A; no está en el problema.
screen_nothing_to_undo = No hay cambios que deshacer. b da un paso atrás.
screen_nothing_to_redo = No hay cambios que rehacer.
screen_too_large = eso supera las { $limit } casillas que se pueden recorrer
screen_pasted =
    { $count ->
        [one] { $count } cifra pegada.
       *[other] { $count } cifras pegadas.
    }
screen_cost_changed = { $route } es ahora { $figure }
screen_amount_changed =
    { $side ->
        [row] { $name } (oferta) es ahora { $figure }
       *[column] { $name } (demanda) es ahora { $figure }
    }
screen_limit_changed =
    { $limit ->
       *[capacity] { $name } (capacidad) es ahora { $figure }
        [minimum] { $name } (mínimo) es ahora { $figure }
        [throughput] { $name } (capacidad de paso) es ahora { $figure }
    }
screen_limit_gone =
    { $limit ->
       *[capacity] { $name } ya no tiene límite de capacidad
        [throughput] { $name } ya no tiene límite de paso
    }

## Files

screen_name_expected = escribe un nombre para el archivo
screen_recovered = Tus cambios han vuelto, aún sin guardar.
screen_toml_expected = los problemas se guardan en TOML, junto al original si lo hay; termina el nombre en .toml
screen_saved = Guardado { $name }.
screen_not_saved = No se guardó { $name }: { $cause }. Tus cambios siguen aquí, y W los guarda con otro nombre.
screen_read_only = es de solo lectura
screen_disk_full = el disco está lleno
screen_no_folder = no existe esa carpeta
screen_reloaded = El archivo ha cambiado en el disco.
screen_edits_kept = tus cambios sin guardar están en { $copy }; el próximo arranque los ofrecerá
screen_unknown_ending = ningún formato termina así
screen_own_file = ese es el archivo del problema
screen_no_plan_to_export = no hay un plan óptimo en pantalla; pulsa Esc, y luego G
screen_no_plan_exists_to_export = no existe ningún plan que escribir
screen_no_steps_to_export = no hay pasos que escribir; termina el nombre en .csv o .xlsx para el plan
screen_exported = Escrito { $name }. { $notice }
screen_not_exported = No se escribió { $name }: { $cause }.

## Stepping

screen_will_be_crossed = Se tachará { $name }.
screen_will_leave = Saldrá { $route }.
screen_pace = p avanza un paso cada { $seconds } s.
screen_no_practice = La práctica es para las reglas de inicio, los pivotes y el método húngaro en una asignación. m elige una regla.
screen_no_tie = En este paso no hay empate.
screen_crossed_out = La fila o la columna de esa casilla está tachada.
screen_closes_loop = ε no puede ir ahí: cerraría un ciclo con las casillas básicas.
screen_already_basic = Esa casilla ya es básica. Solo puede entrar una vacía.
screen_no_choice = Este método no deja elegir aquí.
screen_not_on_cell = Lleva antes el cursor a una casilla.
screen_no_loop = Solo tiene ciclo una casilla vacía, cuando la solución inicial está completa.
screen_only_optimum = Este es el único plan óptimo.
screen_no_plan_exists = No existe ningún plan.
screen_optimum_first = Ve antes al óptimo, con G.
screen_no_ranges = No existe ningún plan, así que no hay rangos.
screen_too_large_for_ranges = Los rangos se calculan hasta { $limit } casillas.
screen_moves_dropped =
    { $count ->
        [1] Tu elección del paso { $steps } ya no es aplicable, y se ha descartado.
       *[other] Tus elecciones de los pasos { $steps } ya no son aplicables, y se han descartado.
    }
screen_tied_choice =
    { $number ->
        [1] Opción { $number } de { $count } del empate, la de la regla.
       *[other] Opción { $number } de { $count } del empate.
    }

## The program

screen_interrupted = Interrumpido.
screen_revision_interrupted = Interrumpido, así que el cambio no se ha hecho.
screen_needs_steps = Esa tecla necesita pasos, y este problema no los tiene.
screen_gives_answer_away = Eso desvelaría la respuesta. P termina la práctica.
screen_mouse_on = El ratón selecciona y desplaza.
screen_mouse_off = El ratón vuelve al terminal, para seleccionar texto.
screen_no_shell = Aquí no hay un shell al que volver.
screen_editor_failed = El editor falló: { $cause }. Define $VISUAL o $EDITOR.
screen_index_sign =
    { $sign ->
        [negative] El índice es ahora { $formula }: uno negativo mejora el plan.
       *[positive] El índice es ahora { $formula }: uno positivo mejora el plan.
    }
