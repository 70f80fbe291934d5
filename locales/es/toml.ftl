### Problem files in TOML. Keys such as `costs` are the same in every language.

## Either form

toml_too_large = el archivo supera el límite de { $mib } MiB para TOML; un problema tan grande va en una tabla CSV
toml_too_much_to_parse = sin contar las filas de sus matrices, el texto supera el límite de { $mib } MiB para TOML; un problema tan grande va en CSV
toml_markdown = esta línea es Markdown, no TOML; quítala
toml_odd_space = esto es un espacio de no separación o parecido; escribe un espacio normal
toml_curly_quote = TOML solo admite comillas rectas; escribe "
toml_odd_minus = escribe un - normal en lugar de este signo
toml_bare_m = escribe "M" entre comillas para una ruta que no existe
toml_invalid = esto no es TOML válido: { $cause }
toml_misspelt_key = clave desconocida `{ $typed }`; ¿querías decir `{ $meant }`?
toml_unknown_key = clave desconocida `{ $typed }`; aquí las claves son { $keys }
toml_wrong_shape = `{ $key }` debe escribirse como { $example }
toml_not_text = se esperaba un texto entre comillas
toml_quoted_number = escribe el número { $written } sin comillas
toml_not_a_number = { $written } no es un número; escribe una cifra, o "M" para una ruta que no existe
toml_not_a_point = un lugar del mapa son dos números: [x, y]
toml_not_an_objective = `objective` debe ser "min", "max" o "time"
toml_not_a_ship = `ship` debe ser "all", "most" o "paying"

## The form with `costs`

toml_no_costs = falta `costs`; escribe una fila por origen, como costs = [[10, 2], [12, 7]]
toml_one_side_only = hay `{ $has }` pero falta `{ $lacks }`; escribe ambas, o ninguna para un problema de asignación
toml_map_lacks_side = a `[map]` le falta `{ $key }`; escribe { $key } = [[x, y], [x, y]]
toml_list_against_rows = `{ $key }` tiene { $found } { $found ->
        [one] valor
       *[other] valores
    }, pero la tabla tiene { $wanted } { $wanted ->
        [one] fila
       *[other] filas
    }; escribe uno por origen
toml_list_against_columns = `{ $key }` tiene { $found } { $found ->
        [one] valor
       *[other] valores
    }, pero la tabla tiene { $wanted } { $wanted ->
        [one] columna
       *[other] columnas
    }; escribe uno por destino
toml_row_against_columns = la fila { $number } de `{ $key }` tiene { $found } { $found ->
        [one] valor
       *[other] valores
    }, pero la tabla tiene { $wanted } { $wanted ->
        [one] columna
       *[other] columnas
    }; escribe uno por destino

## The form with `routes`

toml_mixed_forms = `{ $key }` no va con `routes`; escribe el problema de una forma o de la otra
toml_misspelt_place = no hay ningún lugar `{ $typed }`; ¿querías decir `{ $meant }`?
toml_unknown_place = no hay ningún lugar `{ $typed }` en `supply`, `demand` ni `routes`
toml_no_amounts = falta `{ $key }`; con `routes` se escribe por nombre, como { $key } = { "{" } A = 100, B = 80 { "}" }
toml_not_a_route = cada elemento de `routes` es ["desde", "hasta", coste], y luego una capacidad y un mínimo si los tiene
toml_not_a_leg = cada elemento de `{ $key }` tiene tres partes: ["desde", "hasta", cifra]
toml_loose_place = por `{ $place }` no puede pasar mercancía; ¿hay un nombre mal escrito o falta una ruta?
toml_slack_without_amount = `{ $place }` no está en `{ $amounts }`, así que no puede tener `{ $key }`
toml_not_on_map = `{ $place }` no está en el mapa; dale un [x, y]

## Edits that are refused

toml_last_line = un problema necesita al menos un origen y un destino
toml_outside_table = eso queda fuera de la tabla
toml_own_cell = la casilla propia de un lugar siempre cuesta 0
toml_own_cell_is_no_route = la casilla propia de un lugar no es una ruta
toml_no_route_here = aquí no hay ruta; da antes un coste a la casilla
toml_only_a_bypass = { $name } no es un lugar, solo una ruta más; sus cifras están en la casilla { $from } → { $name }
toml_throughput_needs_routes = solo un problema escrito con `routes` tiene capacidades de paso; en una tabla, a un lugar solo llega su demanda
toml_beside_needs_routes = solo un problema escrito con `routes` tiene rutas paralelas
toml_nothing_arrives = ninguna ruta lleva a { $place }, así que una capacidad de paso no limitaría nada
toml_name_taken = ya hay un lugar `{ $place }`
