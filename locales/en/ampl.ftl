### AMPL and MathProg files. "This" is the word that is underlined below the message.

## Where the figures were found. These go inside the note on how a file was read.

ampl_how_data = supply from `param { $supply }`, demand from `param { $demand }`, costs from `param { $costs }`
ampl_how_assignment = costs alone from `param { $costs }`, so every supply and demand is 1 (an assignment problem)
ampl_how_model = supply from the constraint `{ $supply }`, demand from `{ $demand }`, costs from the objective `{ $costs }`

## The data

ampl_no_costs =
    the file has no data for a table of costs; open the .dat file, which may read like this:

        param supply := A 15  B 25;
        param demand := X 20  Y 20;
        param cost: X Y := A 10 2  B 12 7;
ampl_no_amounts = the supplies and demands that go with this table were not found; call them `supply` and `demand`
ampl_read_as_capacity = `{ $name }` is read as the most that each route carries
ampl_capacity_without_route = this capacity is not used, since its route has no cost; is a name misspelt?
ampl_not_a_number = `{ $text }` is not a number; is one missing?
ampl_given_twice = this value is given twice; keep one
ampl_uneven = these names and numbers do not come out even, as a list or a table of one or two subscripts; is one missing?
ampl_unused_param = `param { $name }` is not used
ampl_route_not_in_set = { $from } → { $to } has a cost but is not in this set; routes go by their costs, so write . for a missing one
ampl_set_of_other_places = these are not the places that have costs, which are the ones read

## The model

ampl_unsupported = this is more than a transportation model, which has a cost for each route, a supply for each source and a demand for each destination; remove it, or solve the model with glpsol
ampl_free_variable = this variable may be negative, which no shipment is; add `>= 0`
ampl_unworkable = this cannot be worked out for { $subscripts }; is a number missing from the data?
ampl_set_unworkable = the members of this set cannot be worked out; list them in the data
# The member is a place, or a route such as "A → B".
ampl_set_lacks = { $member } is in the data but not in this set, and a transportation model runs over every place and route; make them agree, or solve the model with glpsol
ampl_set_has_extra = { $member } is in this set, but the data gives no figure for it; make them agree
ampl_different_routes = this constraint and the objective sum over different routes; use one set in both
ampl_missing_costs = the data lacks the cost of some routes, which are read as M (no route)
ampl_integer_impossible = the variable is integer, so no plan adds up to exactly this amount
ampl_integer_rounded = the variable is integer, so supplies are rounded down and demands up
ampl_too_little_supply = this asks for { $wanted } in all, but `{ $supply }` allows only { $offered }, so the model has no solution
ampl_ships_all = this ships all { $offered } units, but the demands add up to { $wanted }; write `<=` to let the rest stay, or solve the model with glpsol
ampl_pays_to_exceed = with `>=` it pays to send more than the demand by { $from } → { $to }; write `=` to meet each demand exactly, or solve the model with glpsol
