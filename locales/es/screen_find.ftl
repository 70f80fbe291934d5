## Finding a place

find_title = Buscar un origen o un destino
find_bar_open = buscar
find_nothing = Ningún nombre contiene eso.
find_role =
    { $side ->
        [row] origen { $number }
       *[column] destino { $number }
    }
find_amount_to = { $amount } a { $name }
find_amount_from = { $amount } de { $name }
find_partners =
    { $side ->
        [row] { $name } envía { $partners }.
       *[column] { $name } recibe { $partners }.
    }
find_idle =
    { $side ->
        [row] { $name } no envía nada.
       *[column] { $name } no recibe nada.
    }
find_not_optimal = { $summary } Eso es en este paso; G lleva al óptimo.
find_no_plan_yet = El cursor está en { $name }. Aún no se envía nada: S muestra su parte del plan óptimo.
find_no_plan = El cursor está en { $name }.

## Going to a step

find_prompt_step = Ir al paso
find_guide_step = Escribe el número de un paso. 0 es el principio, y un número mayor que el último lleva al final.
find_step_expected = escribe un número entero, como 12

## The list of the plan

list_optimal = El plan óptimo.
list_not_optimal = Aún no es óptimo: G lleva al óptimo.
list_no_plan = No hay plan: una línea con M es imposible.
list_filtered = Solo líneas con «{ $filter }»; Esc muestra todas.
list_nothing_matches = Ninguna línea tiene «{ $filter }»; Esc muestra todas.
list_unit_cost =
    { $objective ->
       *[min] Coste/ud.
        [max] Por ud.
        [time] Tiempo
    }
list_change = Cambio
list_subtotal = (subtotal)
list_only_shipped = (enviado)
list_in_view = líneas { $first }-{ $last } de { $total }
list_prompt_filter = Filtro
list_guide_filter = Escribe parte del nombre de un origen, de un destino o de ambos.
list_only_here = R invierte la lista del plan, que se abre con S.
list_bar_open = plan
list_bar_cell = ir
list_bar_filter = filtrar
list_bar_sort = ordenar
list_bar_reverse = invertir
list_bar_all = ver todas

## A network too large to draw

map_only_cursor = No caben todos los lugares: solo los del cursor. Las flechas o / lo mueven.
map_slack =
    { $side ->
        [row] ({ $amount } sin usar)
       *[column] ({ $amount } sin servir)
    }
map_idle =
    { $side ->
        [row] (no envía nada)
       *[column] (no recibe nada)
    }
map_more = ({ $count } más; véase S)

## What an edit does to the plan

shipments_change_item = { $route } { $change }
shipments_changed =
    { $count ->
        [one] Cambia { $count } envío: { $changes }.
       *[other] Cambian { $count } envíos: { $changes }.
    }
shipments_changed_many = Cambian { $count } envíos: { $changes }. S los muestra todos.
shipments_changed_among_ties = Cambian { $count } envíos: { $changes }. S los muestra; un plan que empate puede cambiar menos.
shipments_tie = No hace falta cambiar ningún envío: el plan de antes sigue siendo óptimo. Otro que empata con él difiere en { $count }.
shipments_same = No cambia ningún envío.
shipments_numbered_route = { $route } (ruta { $number })
shipments_full = { $amount } (llena)

## Typing a figure or a name

edit_guide_change = +10% o *1.1 cambia el { $figure } actual.
edit_multiplied = { $before } pasa a { $after }.
edit_change_expected = escribe un cambio como +10%, -5% o *1.1
edit_change_of_m = M no es un número que se pueda multiplicar; escribe una cifra
edit_no_figure_here = Aquí no hay ninguna cifra. Enter edita un nombre o el título.
edit_change_of_no_limit = aún no hay un límite que multiplicar; escribe una cifra
edit_no_upper_limit_here = U es para la casilla de una ruta, o para el nombre de un lugar de una red.
edit_no_minimum_here = M es para la casilla de una ruta.
edit_fill_left = N lo retoma, desde el cursor.
edit_name_taken =
    { $side ->
        [row] El origen { $number } también se llama { $name }, y costará distinguirlos.
       *[column] El destino { $number } también se llama { $name }, y costará distinguirlos.
    }
edit_bar_move_on = aceptar y mover
