cli_note = nota
cli_error = error

cli_reading = Leyendo
cli_solving = Resolviendo
cli_stepping = Avanzando
cli_analyzing = Analizando
cli_comparing = Comparando
cli_searching = Buscando
cli_studying = Estudiando

cli_command_comes_first = escribe primero la orden, y luego su archivo y sus opciones
cli_needs_no_start = `{ $method }` no necesita solución inicial; quita --start
cli_practice_needs_pivots = la práctica es para las reglas de inicio, los pivotes y el método húngaro; quita --improve
cli_flag_needs_worked_format = { $flag } es para md, tex y html
cli_several_need_worked_format = solo md, tex y html admiten varios problemas; exporta los archivos de uno en uno

cli_meant_a_command = { $file }: no existe ese archivo; ¿querías decir `cartage { $command }`?
cli_needs_terminal = el programa a pantalla completa necesita un terminal; `cartage solve { $file }` imprime la respuesta, y --steps cada paso
cli_dumb_terminal = este terminal no puede dibujar una pantalla completa (TERM=dumb); `cartage solve { $file } --steps` imprime cada paso

cli_cannot_write = { $file }: no se puede escribir: { $cause }
cli_output_is_input = { $file }: es el propio problema; da a -o otro nombre
cli_output_is_problem_file = { $file }: este archivo de problema se perdería; da otro nombre a -o
cli_standard_output_is_input = la salida estándar es el propio archivo del problema; envía la respuesta a otro
cli_output_is_foreign_workbook = { $file }: se perderían las hojas de este libro; da a -o otro nombre, o bórralo antes
cli_ending_tells_no_format = el final del nombre no indica un formato; añade --to
cli_workbook_not_for_terminal = un libro no es para el terminal; añade -o NOMBRE.xlsx
cli_plan_formats = el plan se escribe como .csv o .xlsx, que toda hoja de cálculo abre
cli_plan_not_written = { $file }: no se escribió, pues no existe ningún plan
cli_older_plan_stays = { $file }: no se escribió, pues no existe ningún plan; el archivo que hay es anterior, y no responde a este problema

cli_too_large_to_analyze = { $file }: { $rows }×{ $columns } supera el límite de { $millions } millones de casillas de `analyze`; `cartage solve --json` da u y v
cli_study_too_large = { $rows }×{ $columns } supera las { $most } casillas que se pueden recorrer paso a paso
cli_exercise_too_large = { $rows }×{ $columns } supera el límite de { $most }×{ $most } para un ejercicio

cli_exercise_title = Ejercicio { $seed }
cli_exercise_has_no_plan = un ejercicio no tiene `plan`; elige otro --start
cli_exercise_not_found = no se halló ningún problema para `{ $flags }`, y puede que no exista; pide menos, u otro tamaño

## Exams: a folder of exercises, and one document from several files

cli_exam_needs_folder = { $file }: no es una carpeta; con --count, -o indica la carpeta de los ejercicios
cli_exam_file_exists = { $file }: este archivo ya existe, así que no se escribió nada; da otra carpeta a -o, o borra los ejercicios anteriores
cli_exam_too_few = solo se hallaron { $found } de { $count } problemas distintos para `{ $flags }`, así que no se escribió nada; pide menos, u otro tamaño
cli_exam_other_problems = { $count ->
    [one] { $folder }: *.toml también incluye { $count } archivo que ya estaba
   *[other] { $folder }: *.toml también incluye { $count } archivos que ya estaban
}
cli_one_has_no_plan = { $file }: no existe ningún plan
