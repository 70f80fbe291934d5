### Problem files in TOML. Keys such as `costs` are the same in every language.

## Either form

toml_too_large = the file is past the limit of { $mib } MiB for TOML; a problem this large belongs in a CSV tableau
toml_too_much_to_parse = apart from the rows of its matrices, the text is past the limit of { $mib } MiB for TOML; a problem this large belongs in CSV
toml_markdown = this line is Markdown, not TOML; remove it
toml_odd_space = this is a no-break space or the like; type a plain space instead
toml_curly_quote = TOML takes only straight quotes; type " instead
toml_odd_minus = type a plain - for this sign
toml_bare_m = write "M" in quotes for a route that does not exist
# The cause comes from the parser, in English.
toml_invalid = this is not valid TOML: { $cause }
toml_misspelt_key = unknown key `{ $typed }`; did you mean `{ $meant }`?
toml_unknown_key = unknown key `{ $typed }`; the keys here are { $keys }
toml_wrong_shape = `{ $key }` must be written like { $example }
toml_not_text = expected text in quotes
toml_quoted_number = write the number { $written } without quotes
toml_not_a_number = { $written } is not a number; write a figure, or "M" for a route that does not exist
toml_not_a_point = a place on the map is two numbers: [x, y]
toml_not_an_objective = `objective` must be "min", "max" or "time"
toml_not_a_ship = `ship` must be "all", "most" or "paying"

## The form with `costs`

toml_no_costs = there is no `costs`; write a row for each source, like costs = [[10, 2], [12, 7]]
# One is `supply`, and the other `demand`.
toml_one_side_only = there is a `{ $has }` but no `{ $lacks }`; write both, or neither for an assignment problem
toml_map_lacks_side = `[map]` has no `{ $key }`; write { $key } = [[x, y], [x, y]]
toml_list_against_rows = `{ $key }` has { $found } { $found ->
        [one] entry
       *[other] entries
    }, but the table has { $wanted } { $wanted ->
        [one] row
       *[other] rows
    }; write one for each source
toml_list_against_columns = `{ $key }` has { $found } { $found ->
        [one] entry
       *[other] entries
    }, but the table has { $wanted } { $wanted ->
        [one] column
       *[other] columns
    }; write one for each destination
toml_row_against_columns = row { $number } of `{ $key }` has { $found } { $found ->
        [one] entry
       *[other] entries
    }, but the table has { $wanted } { $wanted ->
        [one] column
       *[other] columns
    }; write one for each destination

## The form with `routes`

toml_mixed_forms = `{ $key }` does not go with `routes`; write the problem in one form or the other
toml_misspelt_place = there is no place `{ $typed }`; did you mean `{ $meant }`?
toml_unknown_place = there is no place `{ $typed }` in `supply`, `demand` or `routes`
toml_no_amounts = there is no `{ $key }`; with `routes`, write it by name, like { $key } = { "{" } A = 100, B = 80 { "}" }
toml_not_a_route = each entry of `routes` is ["from", "to", cost], and then a capacity and a minimum if it has them
toml_not_a_leg = each entry of `{ $key }` has three parts: ["from", "to", figure]
toml_loose_place = no goods can move through `{ $place }`; is a name misspelt, or a route missing?
toml_slack_without_amount = `{ $place }` is not in `{ $amounts }`, so it cannot have a `{ $key }`
toml_not_on_map = `{ $place }` is not on the map; give it an [x, y]

## Edits that are refused

toml_last_line = a problem needs at least one source and one destination
toml_outside_table = that lies outside the table
toml_own_cell = a place's own cell always costs 0
toml_own_cell_is_no_route = a place's own cell is no route
toml_no_route_here = there is no route here; give the cell a cost first
# $name is that of a row and a column which only the tableau has, such as "Lyon #2".
toml_only_a_bypass = { $name } is no place, only a further route; its figures are in the cell { $from } → { $name }
toml_throughput_needs_routes = only a problem written with `routes` has throughputs; in a table, a place's demand is all that arrives
toml_beside_needs_routes = only a problem written with `routes` has routes side by side
toml_nothing_arrives = no route leads to { $place }, so a throughput would limit nothing
toml_name_taken = there is a place `{ $place }` already
