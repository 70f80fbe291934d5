### Notices and errors on writing a problem for another program.

## Any format

export_left_out = este formato no tiene sitio para { $parts }; TOML sí
export_part_title = el título
export_part_map = el mapa
export_part_method = el método
export_part_plan = el plan dado

## CSV and xlsx

export_no_objective = una tabla no lleva objetivo; el rótulo `Profit` hace que cartage maximice, pero no otros programas
export_names_changed = algunos nombres pierden caracteres de control, espacios en los extremos o lo que no cabe en una celda
export_names_numbered = una lista distingue los lugares por su nombre, así que se numeran los que lo comparten
export_xlsx_too_large = esto supera el límite para xlsx de { $rows } filas, { $columns } columnas y { $millions } millones de celdas; escribe CSV
export_long_figures_as_text = los números de una hoja de cálculo conservan { $digits } dígitos: las cifras más largas se escriben como texto

## LP, MPS and DIMACS

export_figure_too_small = este formato llevaría una cifra menor que 1e{ $exponent }, que otros programas leen como 0; usa unidades menores
export_long_figures = algunas cifras tienen más de { $digits } dígitos; se escriben todos, pero casi todos los programas los redondean
export_small_figures = algunas cifras son menores que 1e{ $exponent }; se escriben exactas, pero casi todos los programas las toman por 0
export_amount_settled = este formato no puede decir «todo lo posible», así que la cantidad se fija en { $amount }; vuelve a exportar si cambia el problema
export_time_settled = este formato no puede pedir el tiempo mínimo, que es { $time }, así que se omiten las rutas más lentas; el óptimo de otro programa es la menor suma de tiempo × cantidad
export_mps_negated = MPS no puede pedir maximizar: los beneficios cambian de signo, y el óptimo de otro programa también
export_mps_free = algunas cifras no caben en MPS fijo; lee el archivo como MPS libre
export_dimacs_negated = DIMACS no puede pedir maximizar: los beneficios cambian de signo, y el óptimo de otro programa también
export_dimacs_scaled = en DIMACS las cantidades son enteras: se multiplican por 10^{ $scale } y los costes se dividen; el total no cambia
export_dimacs_decimals = algunos costes tienen decimales, que no todo programa de DIMACS lee; usa -double en dimacs-solver
export_dimacs_long = las cifras pueden superar los 32 bits; usa -long en dimacs-solver
