### Notices and errors on writing a problem for another program.

## Any format

# The parts are a list of the three that follow.
export_left_out = this format has no place for { $parts }; TOML has
export_part_title = the title
export_part_map = the map
export_part_method = the method
export_part_plan = the given plan

## CSV and xlsx

export_no_objective = a table has no objective; the heading `Profit` tells cartage to maximise, but not other programs
export_names_changed = some names lost control characters, outer spaces or letters past a cell's limit
export_names_numbered = a list tells places apart by name, so those that share one are numbered
export_xlsx_too_large = this is past the limit for xlsx of { $rows } rows, { $columns } columns and { $millions } million cells; write CSV
export_long_figures_as_text = a spreadsheet's numbers keep { $digits } digits, so longer figures are written as text

## LP, MPS and DIMACS

export_figure_too_small = this format would hold a figure under 1e{ $exponent }, which other solvers read as 0; use smaller units
export_long_figures = some figures have over { $digits } digits; all are written, but most solvers round them
export_small_figures = some figures are under 1e{ $exponent }; they are written exactly, but most solvers take them for 0
export_amount_settled = this format cannot say "as much as possible", so the amount is fixed at { $amount }; export again if the problem changes
export_time_settled = this format cannot ask for the shortest time, which is { $time }, so slower routes are left out; a solver's optimum is the least sum of time × amount
export_mps_negated = MPS cannot say maximise, so the profits are negated: a solver's optimum is minus the profit
export_mps_free = some figures are too long for fixed MPS; read the file as free MPS
export_dimacs_negated = DIMACS cannot say maximise, so the profits are negated: a solver's optimum is minus the profit
export_dimacs_scaled = DIMACS amounts are whole, so they are multiplied by 10^{ $scale } and the costs divided by it; the total is the same
export_dimacs_decimals = some costs have decimals, which not every DIMACS solver reads; pass -double to dimacs-solver
export_dimacs_long = the figures may outgrow 32 bits; pass -long to dimacs-solver
