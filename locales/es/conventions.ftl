convention_no_such_value = `{ $value }` no es un valor de { $key }; elige entre { $values }
convention_no_such_price = `{ $value }` no es un valor de zero_price; nombra un precio, como u1 o v3, o escribe busiest
convention_price_outside = zero_price nombra { $price }, pero esta tabla tiene { $rows } filas y { $cols } columnas.
