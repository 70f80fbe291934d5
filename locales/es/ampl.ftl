### AMPL and MathProg files. "This" is the word that is underlined below the message.

## Where the figures were found. These go inside the note on how a file was read.

ampl_how_data = oferta de `param { $supply }`, demanda de `param { $demand }`, costes de `param { $costs }`
ampl_how_assignment = solo costes, de `param { $costs }`: cada oferta y demanda es 1 (un problema de asignación)
ampl_how_model = oferta de la restricción `{ $supply }`, demanda de `{ $demand }`, costes del objetivo `{ $costs }`

## The data

ampl_no_costs =
    el archivo no tiene datos de una tabla de costes; abre el archivo .dat, que puede ser así:

        param oferta := A 15  B 25;
        param demanda := X 20  Y 20;
        param coste: X Y := A 10 2  B 12 7;
ampl_no_amounts = no se encuentran las ofertas y demandas que van con esta tabla; llámalas `oferta` y `demanda`
ampl_read_as_capacity = `{ $name }` se lee como lo máximo que lleva cada ruta
ampl_capacity_without_route = esta capacidad no se usa, porque su ruta no tiene coste; ¿hay algún nombre mal escrito?
ampl_not_a_number = `{ $text }` no es un número; ¿falta alguno?
ampl_given_twice = este valor se da dos veces; deja uno
ampl_uneven = estos nombres y números no cuadran como lista o tabla de uno o dos subíndices; ¿falta alguno?
ampl_unused_param = `param { $name }` no se usa
ampl_route_not_in_set = { $from } → { $to } tiene coste pero no está en este conjunto; mandan los costes: escribe . si no hay ruta
ampl_set_of_other_places = estos no son los lugares que tienen costes, que son los que se leen

## The model

ampl_unsupported = esto es más que un modelo de transporte, que tiene un coste por ruta, una oferta por origen y una demanda por destino; quítalo o resuelve el modelo con glpsol
ampl_free_variable = esta variable puede ser negativa, y un envío no; añade `>= 0`
ampl_unworkable = esto no se puede calcular para { $subscripts }; ¿falta un número en los datos?
ampl_set_unworkable = no se pueden calcular los miembros de este conjunto; enuméralos en los datos
ampl_set_lacks = { $member } está en los datos pero no en este conjunto, y un modelo de transporte recorre todos los lugares y rutas; haz que coincidan o resuelve el modelo con glpsol
ampl_set_has_extra = { $member } está en este conjunto, pero los datos no le dan ninguna cifra; haz que coincidan
ampl_different_routes = esta restricción y el objetivo suman sobre rutas distintas; usa el mismo conjunto en ambos
ampl_missing_costs = en los datos falta el coste de algunas rutas, que se leen como M (sin ruta)
ampl_integer_impossible = la variable es entera, así que ningún plan suma exactamente esta cantidad
ampl_integer_rounded = la variable es entera, así que las ofertas se redondean hacia abajo y las demandas hacia arriba
ampl_too_little_supply = esto pide { $wanted } en total, pero `{ $supply }` solo permite { $offered }, así que el modelo no tiene solución
ampl_ships_all = esto envía las { $offered } unidades, pero las demandas suman { $wanted }; escribe `<=` para que el resto se quede, o resuelve el modelo con glpsol
ampl_pays_to_exceed = con `>=` compensa enviar más que la demanda por { $from } → { $to }; escribe `=` para cubrir cada demanda exactamente, o resuelve el modelo con glpsol
