convention_no_such_value = `{ $value }` no es un valor de { $key }; elige entre { $values }
convention_no_such_price = `{ $value }` no es un valor de zero_price; nombra un precio, como u1 o v3, o escribe busiest
convention_price_passed_over = zero_price nombra { $price }, pero esta tabla tiene { $rows } filas y { $cols } columnas, así que se pasa por alto
convention_price_outside = zero_price nombra { $price }, pero esta tabla tiene { $rows } filas y { $cols } columnas
convention_below_method = `{ $key }` está debajo de `[method]`, así que pertenece a esa tabla; muévelo más arriba
convention_outside_method = `{ $key }` pertenece a la tabla `[method]`; escribe esa línea encima
convention_no_equals = escribe una clave y su valor, como ties=most
convention_every_rule_runs = se prueban todas las reglas iniciales, con pivotes u-v, así que `{ $key }` no se usa
convention_cannot_save = no se puede escribir: { $cause }

## Naming those in force

convention_names = Convenios: { $names }.
convention_in_words = Convenios ({ $names }): { $sentences }

## What each value means

convention_ties = { $variant ->
   *[first] Un empate lo decide la regla, y luego el orden.
    [most] En un empate gana la casilla que más puede enviar.
    [cheapest_most] { $objective ->
       *[min] En un empate gana la más barata, y luego la que más envía.
        [time] En un empate gana la más rápida, y luego la que más envía.
        [max] En un empate gana la más rentable, y luego la que más envía.
    }
}
convention_both_run_out = { $variant ->
   *[column] Si fila y columna se agotan a la vez, se tacha la columna.
    [row] Si fila y columna se agotan a la vez, se tacha la fila.
    [epsilon] Si fila y columna se agotan a la vez, se tachan y se añade ε.
}
convention_dummy = { $variant ->
   *[ordinary] La línea ficticia es como cualquier otra.
    [last] La regla no mira la línea ficticia, que se llena al final.
}
convention_zero_price = Los precios se calculan a partir de { $price } = 0.
convention_busiest = La línea con más casillas básicas recibe el precio 0.
convention_prices = En una casilla básica, { $formula } = c.
convention_index = El índice de una casilla vacía es { $formula }.
convention_entering_ties = { $variant ->
   *[first] A igual índice, entra la primera casilla.
    [cheapest] { $objective ->
       *[min] A igual índice, entra la casilla más barata.
        [time] A igual índice, entra la casilla más rápida.
        [max] A igual índice, entra la casilla más rentable.
    }
}
convention_leaving_ties = { $variant ->
   *[first] De las esquinas que llegan a 0, sale la primera.
    [dearest] { $objective ->
       *[min] De las esquinas que llegan a 0, sale la más cara.
        [time] De las esquinas que llegan a 0, sale la más lenta.
        [max] De las esquinas que llegan a 0, sale la menos rentable.
    }
}
convention_profits = { $variant ->
   *[as_typed] Los beneficios se muestran tal cual, y se maximizan.
    [regret] Cada beneficio, también el ficticio, se resta del mayor.
    [regret_before_dummy] Cada beneficio se resta del mayor; el ficticio va después.
}
