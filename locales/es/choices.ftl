### Why a starting rule picks its cell.
### The notes for translators are in the English file.

## The figure of a cell, which other messages show as $at

choice_at = con { $cost }
choice_at_reduced = reducida a { $cost }

## Any rule

choice_forced = { $side ->
   *[row] { $name } es la única fila libre, y { $route } es obligada
    [column] { $name } es la única columna libre, y { $route } es obligada
}
choice_cheapest_of_line = { $objective ->
   *[min] Su casilla más barata es { $partner }, { $at }
    [time] Su casilla más rápida es { $partner }, { $at }
    [max] Su casilla más rentable es { $partner }, { $at }
}
choice_cheapest_that_ships = { $objective ->
   *[min] Quedan muy pocas líneas con algo para comparar. La más barata que puede enviar es { $route }, { $at }
    [time] Quedan muy pocas líneas con algo para comparar. La más rápida que puede enviar es { $route }, { $at }
    [max] Quedan muy pocas líneas con algo para comparar. La más rentable que puede enviar es { $route }, { $at }
}
choice_cheapest_zero_before_dummy = { $objective ->
   *[min] Con la línea ficticia para el final, ninguna casilla puede enviar, pero faltan básicas. La libre más barata es { $route }, { $at }
    [time] Con la línea ficticia para el final, ninguna casilla puede enviar, pero faltan básicas. La libre más rápida es { $route }, { $at }
    [max] Con la línea ficticia para el final, ninguna casilla puede enviar, pero faltan básicas. La libre más rentable es { $route }, { $at }
}
choice_empty_lines = { $count ->
    [one] A { $names } le queda 0, así que no cuenta.
   *[other] A { $names } les queda 0, así que no cuentan.
}
choice_cheapest_zero = { $objective ->
   *[min] Ya está todo enviado, pero faltan casillas básicas. La libre más barata es { $route }, { $at }
    [time] Ya está todo enviado, pero faltan casillas básicas. La libre más rápida es { $route }, { $at }
    [max] Ya está todo enviado, pero faltan casillas básicas. La libre más rentable es { $route }, { $at }
}

## Notes on ties

choice_tie_first = (empata con { $others }, y va antes)
choice_tie_most = { $count ->
    [one] (empata con { $others }, y es la que más puede enviar)
   *[other] (empata con { $others }, y la regla la prefiere entre las { $count } que más pueden enviar)
}
choice_tie_cheapest_most = { $objective ->
   *[min] { $count ->
        [one] (empata con { $others }, y gana por menor coste y luego por mayor envío)
       *[other] (empata con { $others }, y la regla la prefiere entre las { $count } más baratas que más pueden enviar)
    }
    [time] { $count ->
        [one] (empata con { $others }, y gana por menor tiempo y luego por mayor envío)
       *[other] (empata con { $others }, y la regla la prefiere entre las { $count } más rápidas que más pueden enviar)
    }
    [max] { $count ->
        [one] (empata con { $others }, y gana por mayor beneficio y luego por mayor envío)
       *[other] (empata con { $others }, y la regla la prefiere entre las { $count } más rentables que más pueden enviar)
    }
}
choice_tie_cheapest = { $objective ->
   *[min] (empata con { $others }, y es la más barata)
    [time] (empata con { $others }, y es la más rápida)
    [max] (empata con { $others }, y es la más rentable)
}
choice_tie_first_of_cheapest = (empata con { $others }; a igual coste, va antes)

## López

choice_highest_cost = { $objective ->
   *[min] El coste más alto, { $cost }, está en { $columns }.
    [time] El tiempo más largo, { $cost }, está en { $columns }.
    [max] El beneficio más bajo, { $cost }, está en { $columns }.
}
choice_largest_d = { $winner } tiene la mayor d, { $d }.
choice_both_same_d = Ambas tienen d = { $d }: gana la de la izquierda.
choice_several_same_d = { $count } de ellas comparten la mayor d, { $d }; { $winner } va antes.
choice_same_d_open = { $count } de ellas comparten la mayor d, { $d }; se toma { $winner }.
choice_same_column = Aún no se ha tachado { $name }.

## North-west corner, least cost, row and column minimum

choice_north_west = { $route } es la esquina noroeste de lo que queda libre
choice_cheapest = { $objective ->
   *[min] La casilla libre más barata es { $route }, { $at }
    [time] La casilla libre más rápida es { $route }, { $at }
    [max] La casilla libre más rentable es { $route }, { $at }
}
choice_first_line = { $side ->
   *[row] { $name } es la primera fila libre.
    [column] { $name } es la primera columna libre.
}

## Vogel, and TDM1 with its total differences

choice_penalty = { $kind ->
   *[penalty] { $name } tiene la mayor penalización, { $largest }.
    [total_difference] { $name } tiene la mayor diferencia total, { $largest }.
}
choice_penalty_tie = { $kind ->
   *[penalty] { $name } empata con { $rivals } en la mayor penalización, { $largest }.
    [total_difference] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }.
}
choice_penalty_tie_cheapest = { $kind ->
   *[penalty] { $objective ->
       *[min] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque tiene la casilla más barata.
        [time] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque tiene la casilla más rápida.
        [max] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque tiene la casilla más rentable.
    }
    [total_difference] { $objective ->
       *[min] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque tiene la casilla más barata.
        [time] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque tiene la casilla más rápida.
        [max] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque tiene la casilla más rentable.
    }
}
choice_penalty_tie_rows_first = { $kind ->
   *[penalty] { $objective ->
       *[min] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque ninguna tiene casilla más barata y las filas van antes.
        [time] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque ninguna tiene casilla más rápida y las filas van antes.
        [max] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque ninguna tiene casilla mejor y las filas van antes.
    }
    [total_difference] { $objective ->
       *[min] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque ninguna tiene casilla más barata y las filas van antes.
        [time] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque ninguna tiene casilla más rápida y las filas van antes.
        [max] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque ninguna tiene casilla mejor y las filas van antes.
    }
}
choice_penalty_tie_first = { $kind ->
   *[penalty] { $objective ->
       *[min] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque ninguna tiene casilla más barata y va antes que { $next }.
        [time] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque ninguna tiene casilla más rápida y va antes que { $next }.
        [max] { $name } empata con { $rivals } en la mayor penalización, { $largest }, y gana porque ninguna tiene casilla mejor y va antes que { $next }.
    }
    [total_difference] { $objective ->
       *[min] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque ninguna tiene casilla más barata y va antes que { $next }.
        [time] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque ninguna tiene casilla más rápida y va antes que { $next }.
        [max] { $name } empata con { $rivals } en la mayor diferencia total, { $largest }, y gana porque ninguna tiene casilla mejor y va antes que { $next }.
    }
}

## Russell

choice_russell = { $objective ->
   *[min] Restando el coste más alto de su fila y el de su columna, { $route } da el más negativo, { $sum }
    [time] Restando el tiempo más largo de su fila y el de su columna, { $route } da el más negativo, { $sum }
    [max] Restando el beneficio más bajo de su fila y el de su columna, { $route } da el mayor, { $sum }
}

## Houthakker

choice_new_round = { $objective ->
   *[min] { $count ->
        [one] Una ronda nueva marca la más barata a la vez de su fila y su columna: { $count } casilla. La primera es { $route }, { $at }
       *[other] Una ronda nueva marca la más barata a la vez de su fila y su columna: { $count } casillas. La primera es { $route }, { $at }
    }
    [time] { $count ->
        [one] Una ronda nueva marca la más rápida a la vez de su fila y su columna: { $count } casilla. La primera es { $route }, { $at }
       *[other] Una ronda nueva marca la más rápida a la vez de su fila y su columna: { $count } casillas. La primera es { $route }, { $at }
    }
    [max] { $count ->
        [one] Una ronda nueva marca la más rentable a la vez de su fila y su columna: { $count } casilla. La primera es { $route }, { $at }
       *[other] Una ronda nueva marca la más rentable a la vez de su fila y su columna: { $count } casillas. La primera es { $route }, { $at }
    }
}
choice_marked = { $objective ->
   *[min] { $route }, { $at }, está marcada como la más barata de su fila y su columna
    [time] { $route }, { $at }, está marcada como la más rápida de su fila y su columna
    [max] { $route }, { $at }, está marcada como la más rentable de su fila y su columna
}
choice_next_marked = La siguiente casilla marcada y libre es { $route }, { $at }

## Double preference

choice_most_marks = { $count ->
    [one] { $route } tiene { $count } marca, el máximo entre las libres
   *[other] { $route } tiene { $count } marcas, el máximo entre las libres
}
choice_no_marks = { $objective ->
   *[min] Ninguna casilla libre tiene marca; se toma la más barata, { $route }, { $at }
    [time] Ninguna casilla libre tiene marca; se toma la más rápida, { $route }, { $at }
    [max] Ninguna casilla libre tiene marca; se toma la más rentable, { $route }, { $at }
}

## A given plan, and the user's own choice

choice_given = { $route } es una casilla básica del plan dado
choice_epsilon = { $objective ->
   *[min] Ya está todo enviado, pero hacen falta { $rows } + { $cols } - 1 = { $needed } casillas básicas. La más barata que no cierra un ciclo es { $route }, { $at }
    [time] Ya está todo enviado, pero hacen falta { $rows } + { $cols } - 1 = { $needed } casillas básicas. La más rápida que no cierra un ciclo es { $route }, { $at }
    [max] Ya está todo enviado, pero hacen falta { $rows } + { $cols } - 1 = { $needed } casillas básicas. La más rentable que no cierra un ciclo es { $route }, { $at }
}
choice_own = Eliges { $route }, donde la regla toma { $rules_route }
choice_other_side_of_tie = { $route } vale igual que { $rules_route }, que toma la regla, y la eliges
