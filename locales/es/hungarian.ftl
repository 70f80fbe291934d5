### The Hungarian method as books teach it, on the screen and in worked solutions.
### The notes for translators are in the English file.

## Before the first step

hungarian_opening = { $objective ->
   *[min] Un problema de asignación: ninguna fila ni columna se usa dos veces. Estos son los costes originales.
    [max] Un problema de asignación: ninguna fila ni columna se usa dos veces. Estos son los beneficios originales.
}
hungarian_primer = Restar la misma cifra a toda una fila o columna no cambia la mejor asignación. El método lo hace hasta que cada fila y cada columna puede tener su propio cero.

## Making it square

hungarian_pad = { $side ->
   *[row] { $count ->
        [one] La tabla es de { $rows }×{ $cols } y debe ser cuadrada: se añade una fila ficticia.
       *[other] La tabla es de { $rows }×{ $cols } y debe ser cuadrada: se añaden { $count } filas ficticias.
    }
    [column] { $count ->
        [one] La tabla es de { $rows }×{ $cols } y debe ser cuadrada: se añade una columna ficticia.
       *[other] La tabla es de { $rows }×{ $cols } y debe ser cuadrada: se añaden { $count } columnas ficticias.
    }
}
hungarian_pad_zeros = Las casillas nuevas valen 0.
hungarian_pad_own_costs = { $side ->
   *[row] Las casillas nuevas llevan los costes de escasez.
    [column] Las casillas nuevas llevan los costes del sobrante.
}
hungarian_padded = La tabla es ahora de { $order }×{ $order }. Lo que reciba una línea ficticia queda sin asignar.

## Profits

hungarian_regrets = El método minimiza, así que cada beneficio se resta del mayor, { $highest }. El menor coste de oportunidad da el mayor beneficio.
hungarian_regrets_taken = Cada cifra es ahora un coste de oportunidad: { $highest } menos el beneficio.

## The reductions

hungarian_reduce = { $side ->
   *[row] Reducción por filas: a cada fila se le resta su mínimo.
    [column] Reducción por columnas: a cada columna se le resta su mínimo.
}
hungarian_reduce_nothing = { $side ->
   *[row] Reducción por filas: el mínimo de cada fila ya es 0, y nada cambia.
    [column] Reducción por columnas: el mínimo de cada columna ya es 0, y nada cambia.
}
hungarian_reduced = { $side ->
   *[row] A las filas se les restó { $least }. Todas tienen un cero.
    [column] A las columnas se les restó { $least }. Todas tienen un cero.
}
hungarian_least = Mínimo

## Choosing zeros

hungarian_choose = Se eligen cuantos ceros se pueda, uno por fila y columna, empezando por la línea que menos tiene: { $routes }.
hungarian_chosen_all = Cada fila y cada columna tiene un cero elegido.
hungarian_chosen_too_few = { $count ->
    [one] Solo se puede elegir { $count } cero, y hacen falta { $order }.
   *[other] Solo se pueden elegir { $count } ceros, y hacen falta { $order }.
}

## The fewest lines

hungarian_cover = Se cubren los ceros con el mínimo de líneas. Se marcan (•) las filas sin [0], las columnas con 0 en fila marcada y las filas con [0] en columna marcada. Se tachan filas sin marca y columnas marcadas.
hungarian_covered = { $count ->
    [one] { $count } línea cubre todos los ceros, menos de { $order }: { $lines }.
   *[other] { $count } líneas cubren todos los ceros, menos de { $order }: { $lines }.
}

## The adjustment

hungarian_adjust = La menor cifra sin cubrir es { $by }, en { $route }. Se resta a las casillas sin cubrir y se suma donde se cruzan dos líneas.
hungarian_adjusted = Se restó { $by } a lo no cubierto y se sumó en los cruces. { $route } es un cero nuevo.

## The end

hungarian_result = Se asigna { $routes }. En la tabla original, { $sum } = { $total }.

## After the name of the cell under the cursor

hungarian_cell_typed = original { $typed }
hungarian_cell_uncovered = sin cubrir: { $sum }
hungarian_cell_covered_once = en una línea: sigue en { $figure }
hungarian_cell_covered_twice = en dos líneas: { $sum }

## In the list of steps, which has little room

hungarian_headline_pad = hacerla cuadrada
hungarian_headline_regrets = pasar a costes
hungarian_headline_reduce = { $side ->
   *[row] reducir filas
    [column] reducir columnas
}
hungarian_headline_choose = { $count ->
    [one] elegir { $count } cero
   *[other] elegir { $count } ceros
}
hungarian_headline_cover = trazar líneas
hungarian_headline_adjust = ajustar en { $by }
