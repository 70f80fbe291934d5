## Menus

screen_menu_starts = Regla de inicio
screen_menu_improvers = Hasta el óptimo
screen_menu_hungarian = Húngaro
screen_menu_methods = Métodos
screen_menu_course = Tu curso
screen_menu_open_conventions = Convenios
screen_menu_conventions_summary = empates, ε, precios; guardar el método
screen_menu_conventions = Convenios
screen_menu_start_total = Inicio
screen_menu_keep = Guardar este método y sus convenios
screen_menu_keep_in_file = en el archivo de este problema
screen_menu_keep_for_all = para todos mis problemas
screen_method_in_file = El método ya está en el [method] del problema, y se guardará con él.
screen_method_kept_already = El problema ya se abre con este método, así que no hay nada que escribir.
screen_method_for_all = Guardado para todos los problemas, en { $file }.
screen_no_configuration = No hay sitio para una configuración; indica un archivo en CARTAGE_CONFIG.
screen_menu_comparison = Las reglas de inicio
screen_menu_examples = Ejemplos
screen_menu_folder = En esta carpeta
screen_menu_open = Abrir
screen_help_title = Teclas
screen_menu_goal = La meta
screen_menu_objective =
    { $objective ->
       *[min] el coste mínimo
        [max] el beneficio máximo
        [time] el tiempo mínimo: cuenta la ruta más lenta
    }
screen_menu_how_much = Cuánto se envía
screen_menu_ship =
    { $ship ->
       *[all] todo lo ofrecido y pedido, o no hay plan
        [most] cuanto permitan las rutas
        [paying] solo lo que compensa
    }

## Prompts and questions

screen_prompt_surplus_cost = { $name }, coste por unidad sobrante
screen_prompt_shortage_cost = { $name }, coste por unidad sin servir
screen_prompt_cost =
    { $objective ->
        [min] { $route }, coste
        [time] { $route }, tiempo
       *[max] { $route }, beneficio
    }
screen_prompt_capacity = { $route }, capacidad
screen_prompt_minimum = { $route }, mínimo
screen_prompt_throughput = { $name }, capacidad de paso
screen_prompt_amount =
    { $side ->
        [row] { $name }, oferta
       *[column] { $name }, demanda
    }
screen_prompt_size = Orígenes x destinos
screen_prompt_name = Nombre
screen_title = Título
screen_prompt_save_as = Guardar como
screen_prompt_export = Exportar a
screen_new_file = { $file } aún no existe: este es un problema nuevo.
screen_new_problem = Este es un problema nuevo.
screen_guide_size = { $new } Escribe su tamaño, como 3x4, y pulsa Enter. O pega una tabla entera de una hoja de cálculo.
screen_guide_fill = Escribe las cifras como en el libro, con Espacio o Enter tras cada una: los costes de una fila, luego su oferta, y al final las demandas. M es una ruta que no existe.
screen_guide_cost = Escribe un número, o M si no existe la ruta.
screen_guide_slack_cost = Escribe un número, o M si aquí no puede ocurrir.
screen_guide_amount = Escribe un número, 0 o mayor.
screen_guide_capacity = Escribe lo máximo que puede llevar esta ruta, o nada si no hay límite.
screen_guide_minimum = Escribe lo mínimo que debe llevar esta ruta, o nada si no hay límite.
screen_guide_throughput = Escribe lo máximo que puede llegar aquí, entre todas las rutas, o nada si no hay límite.
screen_guide_parallel = Escribe la cifra de una ruta más entre estos dos lugares.
screen_guide_text = Al escribir se sustituye el texto. Las flechas se mueven por él.
screen_guide_save_as = El problema se guarda en un archivo TOML con este nombre.
screen_guide_export = Termina el nombre en .html, .md, .tex o .cast para la solución desarrollada, con tus elecciones; en .csv o .xlsx, para el plan óptimo.
screen_guide_export_plan = Termina el nombre en .csv o .xlsx para el plan óptimo.
screen_ask_reload_in_round = El archivo ha cambiado en el disco. Con cifras nuevas termina esta práctica y se pierde su puntuación. ¿Cargarlo?
screen_ask_end_round = Eso termina esta práctica, y se pierde su puntuación. ¿Continuar?
screen_ask_overwrite_workbook = { $path } no es una exportación de este programa, y se perderían todas sus hojas. ¿Sobrescribirlo?
screen_ask_save_for_editor = El editor trabaja con el archivo guardado. ¿Guardarlo antes?
screen_ask_save_and_quit = Hay cambios sin guardar. ¿Guardarlos antes de salir?
screen_ask_save_first = Hay cambios sin guardar. ¿Guardarlos antes?
screen_ask_overwrite_changes = { $path } ha cambiado en el disco desde que se cargó. ¿Sobrescribir esos cambios?
screen_ask_overwrite = { $path } ya existe. ¿Sobrescribirlo?
screen_ask_reload = El archivo ha cambiado en el disco y tienes cambios sin guardar. ¿Cargar el archivo? Deshacer devuelve tu versión.
screen_ask_recover = Una ejecución anterior terminó con cambios sin guardar, el último quizá a medio escribir. ¿Recuperarlos?
screen_ask_add = ¿Añadir una fila tras { $row }, o una columna tras { $column }?
screen_ask_add_in_network = ¿Añadir un origen (una fila), un destino (una columna) o una ruta paralela a { $route }?
screen_ask_delete_route = { $name } es una ruta más { $route }. ¿Borrar esa ruta?
screen_ask_delete_place = Un lugar se borra entero, con su oferta, su demanda y sus rutas. ¿Borrar { $row } (la fila), o { $column } (la columna)?
screen_ask_delete = ¿Borrar la fila de { $row }, o la columna de { $column }?
