problem_empty = un problema necesita al menos un origen y un destino
problem_too_many_cells = una tabla de { $rows } por { $cols } supera el límite de { $millions } millones de casillas
problem_too_many_lines = una tabla de { $rows } por { $cols } supera el límite de { $millions } millones de orígenes o destinos
problem_network_too_large = { $rows } lugares que envían por { $cols } que reciben supera el límite de { $millions } millones de casillas para rutas

problem_huge_cost = esta cifra tiene más de { $digits } dígitos; usa una unidad mayor, o M si no hay ruta
problem_huge_amount = esta cantidad tiene más de { $digits } dígitos; usa una unidad mayor
problem_negative_supply = una oferta no puede ser negativa
problem_negative_demand = una demanda no puede ser negativa
problem_negative_amount = una cantidad no puede ser negativa
problem_amount_is_m = una cantidad debe ser un número; solo un coste puede ser M

problem_float_noise = redondeado a { $digits } cifras significativas
problem_too_fine = redondeado, para conservar { $digits } dígitos de la cifra mayor a la más fina
problem_big_m = 10^{ $digits } o más: se lee como M (sin ruta)
problem_more_like_it = { $notice }; y { $more } más

problem_route_to_itself = la ruta { $route } no lleva a ningún sitio; quítala
problem_no_such_route = { $route } no está entre las rutas
problem_gainful_cycle =
    { $objective ->
       *[min] el ciclo { $round } cuesta { $total }: la mercancía giraría sin fin; sube uno de sus costes
        [max] el ciclo { $round } gana { $total }: la mercancía giraría sin fin; baja uno de sus beneficios
    }

problem_negative_limit = un límite no puede ser negativo
problem_minimum_above_capacity = el mínimo { $minimum } supera la capacidad { $capacity }
problem_minimum_without_route = esta ruta está prohibida, así que no puede tener un mínimo
problem_huge_capacity = 10^{ $digits } o más: se lee como sin límite

problem_time_is_no_profit = las cifras no pueden ser a la vez tiempos y beneficios
problem_time_never_pays = el tiempo mínimo no admite ship = "paying", pues no enviar nada no lleva tiempo; usa "all" o "most"
problem_time_with_depot = el tiempo mínimo solo admite rutas directas, pero la mercancía puede pasar por { $place }
problem_negative_time = { $from } → { $to } tarda un tiempo negativo
problem_time_ignores_slack = para el tiempo mínimo se ignoran los costes de excedente y de escasez distintos de M
