convention_no_such_value = `{ $value }` no es un valor de { $key }; elige entre { $values }
convention_no_such_price = `{ $value }` no es un valor de zero_price; nombra un precio, como u1 o v3, o escribe busiest
convention_price_outside = zero_price nombra { $price }, pero esta tabla tiene { $rows } filas y { $cols } columnas
convention_below_method = `{ $key }` está debajo de `[method]`, así que pertenece a esa tabla; muévelo más arriba
convention_outside_method = `{ $key }` pertenece a la tabla `[method]`; escribe esa línea encima
convention_no_equals = escribe una clave y su valor, como ties=most
convention_every_rule_runs = se prueban todas las reglas iniciales, con pivotes u-v, así que `{ $key }` no se usa
convention_cannot_save = no se puede escribir: { $cause }
