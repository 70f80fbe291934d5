### The shortest time by hand.

## Before the steps

timed_opening = Las cifras son tiempos, y cuenta la ruta más lenta en uso.
timed_no_meaning = `{ $method }` no tiene sentido para el tiempo mínimo, pues sus precios reducen una suma; `uv` y `stepping-stone` admiten tiempos
timed_no_practice = La práctica corrige sumas y precios, así que no tiene preguntas sobre el tiempo mínimo. x prueba un ciclo propio.
timed_no_match = `match` busca un total inicial, no un tiempo; con `--objective min` las reglas dan las mismas soluciones iniciales

## Relieving the slowest routes

timed_slowest = { $count ->
    [one] La ruta más lenta en uso es { $routes }, con { $longest }.
   *[other] Las rutas más lentas en uso son { $routes }, con { $longest }.
    }
timed_enters = Entra { $route }, con { $time }: su ciclo tiene un - en { $relieved }.
timed_enters_less = { $route } está llena y entra enviando menos: su ciclo tiene un - en { $relieved }.
timed_enters_own = Entra { $route }, con { $time }, por elección propia.
timed_enters_by_bland = Se ha repetido una base, así que es la primera casilla que sirve (regla de Bland).
timed_enters_tie = Empata con { $rivals }, y ninguna es más rápida.
timed_enters_tie_chosen = Se ha elegido en vez de { $rivals }.
timed_shift = { $theta_sum } recorre el ciclo.
timed_barred_leaves = { $route } tiene un +, pero es demasiado lenta para recibir carga: nada se mueve, y sale.
timed_barred = { $barred } tiene un +, pero es demasiado lenta para recibir carga: nada se mueve, y sale { $route }.
timed_longest = El tiempo más largo es { $longest }.
timed_longest_stays = El tiempo más largo sigue en { $after }.
timed_longest_changes = Tiempo más largo { $before } → { $after }.

## When they cannot be relieved

timed_settles = { $count ->
    [one] Ningún ciclo le quita carga sin cargar una ruta más lenta, u otro tanto una igual de lenta, así que { $longest } es el tiempo mínimo.
   *[other] Ningún ciclo les quita carga sin cargar una ruta más lenta, u otro tanto una igual de lenta, así que { $longest } es el tiempo mínimo.
    }
timed_settles_at_minimum = { $route } tiene un mínimo, así que ningún ciclo la vacía, y { $longest } es el tiempo mínimo.
timed_settles_at_zero = El plan no tarda nada, así que no hay otro más rápido.
timed_settled = Las rutas que tardan más de { $longest } cuentan ahora como M, y los pivotes reducen la suma de tiempo × cantidad.
timed_headline_settle = tiempo mínimo

## In the header, and in a worked solution

timed_status = máximo { $longest }   suma { $total }
timed_mark_slowest = lenta
timed_primer_start = La regla lee los tiempos como si fueran costes.
timed_primer = Primero se acorta el tiempo más largo. Se tachan las casillas vacías que no son más rápidas que la ruta más lenta en uso, y un ciclo desde una de las demás quita carga a las rutas más lentas. Cuando ningún ciclo puede, el tiempo es mínimo. Las rutas más lentas que él cuentan entonces como M, y los pivotes reducen la suma de tiempo × cantidad.
timed_key_longest = Tiempo más largo

## In `solve` and `compare`

timed_run = { $method }: la solución inicial tarda { $longest } ({ $values }), y luego { $pivots }.
timed_compare_headline = El tiempo mínimo es { $longest }. De cada inicio se da su tiempo más largo.
