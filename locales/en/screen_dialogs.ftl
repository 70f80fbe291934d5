### The screen's menus, prompts and questions.

## Menus

screen_menu_starts = Starting rule
screen_menu_improvers = To the optimum
screen_menu_hungarian = Hungarian
screen_menu_methods = Methods
screen_menu_course = Your course
screen_menu_open_conventions = Conventions
screen_menu_conventions_summary = ties, ε, the dummy, prices; keep the method
screen_menu_conventions = Conventions
# Heads the column of starting totals.
screen_menu_start_total = Start
screen_menu_keep = Keep this method and its conventions
screen_menu_keep_in_file = in this problem's file
screen_menu_keep_for_all = for all my problems
screen_method_in_file = The method is now in the problem's [method], to be saved with it.
screen_method_kept_already = The problem opens with this method as it is, so there is nothing to write.
screen_method_for_all = Kept for all problems, in { $file }.
screen_no_configuration = There is no place for a configuration; name a file in CARTAGE_CONFIG.
screen_menu_comparison = The starting rules
screen_menu_examples = Examples
screen_menu_folder = In this folder
screen_menu_open = Open
screen_help_title = Keys
screen_menu_goal = The goal
screen_menu_objective =
    { $objective ->
       *[min] the least cost
        [max] the greatest profit
        [time] the shortest time: the slowest route counts
    }
screen_menu_how_much = How much ships
screen_menu_ship =
    { $ship ->
       *[all] all that is offered and wanted, or no plan
        [most] as much as the routes allow
        [paying] only what pays
    }

## Prompts and questions

screen_prompt_surplus_cost = { $name }, cost of a unit left over
screen_prompt_shortage_cost = { $name }, cost of a unit not delivered
screen_prompt_cost =
    { $objective ->
        [min] { $route }, cost
        [time] { $route }, time
       *[max] { $route }, profit
    }
screen_prompt_capacity = { $route }, capacity
screen_prompt_minimum = { $route }, minimum
screen_prompt_throughput = { $name }, throughput
screen_prompt_amount =
    { $side ->
        [row] { $name }, supply
       *[column] { $name }, demand
    }
# A prompt stands before the text being typed, and a guide is shown above it.
screen_prompt_size = Sources x destinations
screen_prompt_name = Name
screen_title = Title
screen_prompt_save_as = Save as
screen_prompt_export = Export to
screen_new_file = { $file } does not exist yet, so this is a new problem.
screen_new_problem = This is a new problem.
# It begins with one of the two messages above.
screen_guide_size = { $new } Type its size, like 3x4, and press Enter. Or paste a whole table from a spreadsheet.
screen_guide_fill = Type the figures as the book prints them, with Space or Enter after each: a row's costs, then its supply, and last the demands. M is a route that does not exist.
screen_guide_cost = Type a number, or M if there is no such route.
screen_guide_slack_cost = Type a number, or M if that must not happen here.
screen_guide_amount = Type a number, 0 or more.
screen_guide_capacity = Type the most that this route may carry, or nothing for no limit.
screen_guide_minimum = Type the least that this route must carry, or nothing for no limit.
screen_guide_throughput = Type the most that may arrive here, over all routes, or nothing for no limit.
screen_guide_parallel = Type the figure of one more route between these two places.
screen_guide_text = Typing replaces the text. The arrows move within it.
screen_guide_save_as = The problem is saved as a TOML file of this name.
screen_guide_export = End the name in .html, .md, .tex or .cast for the worked solution, with your own moves. End it in .csv or .xlsx for the optimal plan.
screen_guide_export_plan = End the name in .csv or .xlsx for the optimal plan.
screen_ask_reload_in_round = The file changed on disk. New figures end this practice round, and its score is lost. Load the file?
screen_ask_end_round = That ends this practice round, and its score is lost. Go on?
screen_ask_overwrite_workbook = { $path } is not an export of this program's, and all of its sheets would be lost. Overwrite it?
screen_ask_save_for_editor = The editor works on the saved file. Save it first?
screen_ask_save_and_quit = There are unsaved edits. Save them before you quit?
screen_ask_save_first = There are unsaved edits. Save them first?
screen_ask_overwrite_changes = { $path } has changed on disk since it was loaded. Overwrite those changes?
screen_ask_overwrite = { $path } exists. Overwrite it?
screen_ask_reload = The file changed on disk, and you have unsaved edits. Load the file? Your version stays one undo away.
screen_ask_recover = An earlier run ended with unsaved edits, the last of which may be half typed. Recover them?
screen_ask_add = Add a row after { $row }, or a column after { $column }?
screen_ask_add_in_network = Add a source (a row), a destination (a column), or a route parallel to { $route }?
screen_ask_delete_route = { $name } is a further route { $route }. Delete that route?
screen_ask_delete_place = A place goes whole, with its supply, its demand and every route. Delete { $row } (the row), or { $column } (the column)?
screen_ask_delete = Delete the row of { $row }, or the column of { $column }?
