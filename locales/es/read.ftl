### Opening a file of any kind. A message follows the name of the file, so it starts in lower case.

## Where a message is about

read_at_line = línea { $line }, columna { $column }: { $message }
read_at_cell = celda { $address }: { $message }
read_at_file_cell = { $file }, celda { $address }: { $message }

## The file as a whole

read_no_such_file = no existe ese archivo
read_is_folder = esto es una carpeta, no un archivo
read_failed = no se puede leer el archivo: { $error }
read_interrupted = interrumpido
read_empty = el archivo está vacío
read_unknown_kind = este archivo no es de un tipo que se pueda abrir: TOML, CSV, TSV, texto, xlsx, xls, ods, AMPL o DIMACS
read_too_large = el archivo supera el límite de { $mib } MiB para { $kind }; una tabla CSV admite hasta { $million_cells } millones de casillas
read_encoding_guessed = no es UTF-8: se lee como { $encoding }; si los nombres salen mal, usa --encoding
read_encoding_damaged = esto no es { $encoding } válido; guarda el archivo como UTF-8
read_two_readings = `{ $text }` puede ser { $grouped } o { $decimal }

## Tables

sheet_too_large = la tabla supera el límite de { $million_cells } millones de casillas, o el de { $million_rows } millones de filas
sheet_row = la fila { $number }
sheet_column = la columna { $letters }
sheet_cell_too_long = esta celda supera el límite de { $kib } KiB; ¿faltan unas comillas de cierre, o no es una tabla?
sheet_too_much_text = los nombres y los números largos superan el límite de { $mib } MiB; redondea los costes a 7 cifras
sheet_open_quote = las comillas que abren esta celda no se cierran; ciérralas o quítalas
sheet_too_many_lines = una tabla de más de { $rows } por { $cols } supera el límite de { $million_cells } millones de casillas

## Workbooks

sheet_damaged = el libro está dañado, tiene contraseña o no es xlsx, xls ni ods ({ $cause }); guárdalo de nuevo como xlsx o CSV
sheet_workbook_too_large = el libro supera el límite de { $millions } millones de celdas; guarda la tabla como CSV
sheet_unpacked_too_large = descomprimido, el libro supera un límite de { $mib } MiB; guarda la tabla como CSV
sheet_merged = esta celda está combinada con { $address }; sepáralas y escribe una cifra en cada una

## DIMACS files

dimacs_cut_short = esta línea anuncia { $arcs } arcos, pero el archivo tiene { $found }; ¿está cortado?
dimacs_no_problem_line = un archivo DIMACS empieza con una sola línea `p min NODOS ARCOS`, o `p asn NODOS ARCOS`
dimacs_not_a_number = `{ $text }` no es un número
dimacs_too_many_nodes = esto supera el límite de { $millions } millones de nodos
dimacs_own_arc_changed = un comentario `c cartage` dice que este arco no es una ruta, así que no puede tener estas cifras; quita esos comentarios
dimacs_unknown_line = esta línea no es `{ $node }` ni `{ $arc }`
dimacs_not_a_node = `{ $text }` no es un nodo; se numeran de 1 a { $nodes }
dimacs_how = de un archivo DIMACS
