## How a file was understood

table_understood = { $shape }, { $how }{ $slack ->
        [surplus] , con costes del sobrante
        [shortage] , con costes de escasez
        [both] , con costes del sobrante, con costes de escasez
       *[none] { "" }
    }{ $limits ->
        [some] , con límites
       *[none] { "" }
    }{ $objective ->
        [time] ; tiempos, para acabar cuanto antes
        [max] ; beneficios, que se maximizan
       *[min] { "" }
    }{ $ship ->
        [most] ; se envía todo lo posible
        [paying] ; solo se envía lo que compensa
       *[all] { "" }
    }
table_shape_matrix = { $sources ->
        [one] { $sources } origen
       *[other] { $sources } orígenes
    }, { $destinations ->
        [one] { $destinations } destino
       *[other] { $destinations } destinos
    }
table_shape_network = una red de { $places } lugares ({ $depots } de transbordo) y { $routes ->
        [one] { $routes } ruta
       *[other] { $routes } rutas
    }
table_read_tableau = oferta de { $supply }, demanda de { $demand }, costes de { $range }
table_read_costs_alone = solo costes, de { $range }: cada oferta y demanda es 1 (un problema de asignación)
table_read_routes = una lista de rutas con costes desde { $first }, oferta de { $supply }, demanda de { $demand }
table_read_routes_alone = una lista de rutas con costes desde { $first }, sin cantidades: cada oferta y demanda es 1 (un problema de asignación)
table_mn_read = oferta desde la línea { $supply }, demanda desde la línea { $demand }, costes desde la línea { $costs }
table_mn_read_costs_alone = solo costes, desde la línea { $costs }: cada oferta y demanda es 1 (un problema de asignación)

## Finding the table

table_not_found = no se encuentra una tabla de costes
table_no_such_sheet = no hay ninguna hoja `{ $wanted }`; el libro tiene { $names }
table_several_sheets = las hojas { $names } tienen cada una su tabla; elige una con --sheet
table_another_table = aquí empieza otra tabla; solo se lee la primera
table_looks_like_plan = estas cifras parecen envíos, no costes
table_label_among_costs = este rótulo está entre los costes
table_stray_figures = estas cifras están aparte de las de { $range }, y nada dice qué son
table_amounts_not_found = no se encuentran las ofertas y demandas que van con los costes de { $range }
table_use_this_layout = { $cause }; usa esta disposición, o indica otra con --layout:
table_example_tableau =
             Molino 1  Molino 2  Oferta
    Silo 1         10         2      15
    Silo 2         12         7      25
    Demanda        20        20
table_suggests_profits = `{ $text }` sugiere que las cifras son beneficios; usa --objective max si es así, o --objective min
table_suggests_costs = `{ $text }` sugiere que las cifras son costes; usa --objective min si es así, o --objective max

## Tableaus

table_wrong_corner = la esquina vale { $text }, que no es la oferta total ni la demanda total; corrige las cifras, vacía la celda o usa --layout tableau
table_row_too_long = esta fila es más larga que los rótulos; quita una celda, o entrecomilla el número que lleve una coma
table_first_lines_unclear = la primera fila y la primera columna pueden ser cantidades o costes; usa --layout supply-left o --layout assignment
table_last_lines_unclear = la última fila y la última columna pueden ser cantidades o costes; titúlalas Demanda y Oferta, o usa --layout tableau o --layout assignment
table_row_unnamed = esta fila no tiene nombre: pueden ser nombres o costes; escribe Origen aquí, o usa --layout assignment
table_routes_or_costs = estas líneas pueden ser rutas (desde, hasta, coste) o filas de costes; usa --layout routes o --layout assignment
table_numbers_as_names = los números tras `{ $text }` se leen como nombres; si son sus costes, añade antes una línea de nombres
table_place_called_total = `{ $name }` se lee como un lugar; si es un total de los demás, quítalo
table_name_twice = `{ $name }` aparece dos veces, y se lee como dos lugares

## Lists of supplies and demands

table_names_differ = estos nombres no son los que acompañan a los costes: las cantidades se toman en su orden
table_amount_without_costs = `{ $name }` tiene una cantidad aquí pero no tiene costes en { $range }; añádelos o quítalo
table_other_amounts = aquí empiezan otras cantidades de los mismos lugares, que no se usan
table_lacks_amount = { $amount ->
        [supply] `{ $name }` no tiene oferta; dásela, o escribe 0
       *[demand] `{ $name }` no tiene demanda; dásela, o escribe 0
    }
table_lacks_amount_or_misspelt = { $amount ->
        [supply] `{ $name }` no tiene oferta; dásela, ¿o querías decir `{ $meant }`?
       *[demand] `{ $name }` no tiene demanda; dásela, ¿o querías decir `{ $meant }`?
    }

## Texts that start with their sizes, "m n"

table_mn_wrong_count = { $m } orígenes y { $n } destinos piden { $needed } cifras tras esta línea, pero hay { $found }; corrige los tamaños, o usa --layout tableau o --layout assignment si son costes
table_mn_sizes_swapped = las líneas solo cuadran con los tamaños al revés: primero se cuentan los destinos
table_mn_usual_order = se lee como ofertas, demandas y costes; si las demandas van al final, usa --layout mn-supply-first
table_mn_balanced_order = se lee en el único orden en que la oferta iguala la demanda; si deben diferir, usa --layout
table_mn_order_unclear = las ofertas y demandas pueden ir antes o después de los costes, y sus totales no lo aclaran; usa { $flags }
table_one_or_other = { $one } o { $other }

## Lists of routes

table_costs_and_profits = las rutas tienen costes y beneficios; elige con --objective min o --objective max
table_route_lacks_place = a esta ruta le falta un lugar; escribe sus dos extremos en cada línea
table_routes_lack_amounts = a estas rutas les faltan ofertas o demandas; añade las columnas Oferta y Demanda, o una lista así:
table_example_amounts =
    Lugar,Oferta,Demanda
    León,40,
    Vigo,,25
table_read_as_capacity = `{ $heading }` se lee como lo máximo que lleva cada ruta; usa --ignore-unused para resolver sin esa columna
table_namesakes_apart = `{ $name }` se lee como un origen y como un destino distinto, así que nada pasa por él
table_column_changes_answer = `{ $heading }` cambiaría el resultado, y no se puede usar; quita la columna o usa --ignore-unused para resolver sin ella
table_name_from_above = vacía: se lee como el lugar de arriba, igual que las demás vacías

## Places and routes by name, also in AMPL and DIMACS files

table_two_spellings = `{ $one }` y `{ $other }` se leen como dos lugares; si son uno, escríbelos igual
table_same_place = `{ $name }` se lee como el mismo lugar que `{ $known }`
table_supply_disagrees = la oferta de { $name } es { $amount } aquí, pero { $earlier } más arriba; haz que coincidan
table_demand_disagrees = la demanda de { $name } es { $amount } aquí, pero { $earlier } más arriba; haz que coincidan
table_unserved = ninguna ruta sirve a `{ $name }`; ¿hay un nombre mal escrito o falta una ruta?
table_renamed = dos lugares se llaman `{ $old }`; este pasa a ser `{ $new }`
table_route_twice = la ruta { $from } → { $to } aparece dos veces; deja una
table_side_by_side = { $from } → { $to } aparece otra vez, y se lee como una ruta más junto a la primera
table_too_many_routes = esto supera el límite de { $routes } millones de rutas; una tabla CSV admite hasta { $cells } millones
table_too_many_places = los lugares que envían por los que reciben superan el límite de { $cells } millones de casillas para rutas

## Cells that should hold figures

table_no_number = { $found ->
        [empty] esta celda está vacía
        [formula] esta fórmula se guardó sin su número
        [error] `{ $text }` es un error, no un número
        [date] `{ $text }` es una fecha, no un número
       *[text] `{ $text }` no es un número
    }; { $wanted ->
        [amount] escribe aquí la oferta o la demanda, o 0
       *[cost] escribe uno, o M si no hay ruta
    }
table_read_as_no_route = { $found ->
        [empty] vacía: se lee como sin ruta
       *[mark] `{ $mark }` se lee como sin ruta
    }{ $more ->
        [0] { "" }
       *[other] ; y { $more } más
    }
table_row_too_short = esta fila es más corta que las demás; escribe un coste por destino, o M si no hay ruta
table_against_decimal_flag = `{ $text }` no es un número con `{ $mark }` como separador decimal; corrígelo o cambia --decimal
table_which_decimal_mark = { $readings }; di cuál es el separador decimal, con --decimal comma o --decimal point
table_mixed_marks = `{ $comma }` pide la coma como separador decimal, pero `{ $point }` en { $address } pide el punto; usa solo uno
table_mark_assumed = `{ $text }` se lee como { $reading }; si no es así, usa --decimal { $other }

## Figures that are not used

table_sheet_unused = la hoja { $name } no se usa
table_label_unused = `{ $label }` no se usa
table_label_unused_at = `{ $label }` no se usa ({ $range })
table_figures_unused = las cifras de { $range } no se usan
table_changes_answer = `{ $label }` ({ $range }) cambiaría el resultado, y no se puede usar; incorpóralo a los costes o las cantidades y quítalo, o usa --ignore-unused para resolver sin ello

## Figures typed or pasted into the editor

table_paste_empty = no hay nada que pegar
table_paste_ragged = la fila pegada { $row } no mide lo mismo que la primera; copia un rectángulo de celdas
table_paste_mixed_marks = `{ $point }` y `{ $comma }` tienen distinto separador decimal; usa solo uno
table_typed_ambiguous = { $readings }; escribe el que quieras
table_typed_no_number = `{ $text }` no es un número; escribe uno como 12 o 1.5, o M si no hay ruta
