### Reading tables: CSV, workbooks and plain text. Most messages follow the address of a cell.

## How a file was understood

# Here $shape is one of the next two messages. $how says where the figures were found, like those after them.
table_understood = { $shape }, { $how }{ $slack ->
        [surplus] , with surplus costs
        [shortage] , with shortage costs
        [both] , with surplus costs, with shortage costs
       *[none] { "" }
    }{ $limits ->
        [some] , with limits
       *[none] { "" }
    }{ $objective ->
        [time] ; times, to finish soonest
        [max] ; profits, to be maximised
       *[min] { "" }
    }{ $ship ->
        [most] ; as much as possible is shipped
        [paying] ; only what pays is shipped
       *[all] { "" }
    }
table_shape_matrix = { $sources ->
        [one] { $sources } source
       *[other] { $sources } sources
    }, { $destinations ->
        [one] { $destinations } destination
       *[other] { $destinations } destinations
    }
table_shape_network = a network of { $places } places ({ $depots } for transshipment) and { $routes ->
        [one] { $routes } route
       *[other] { $routes } routes
    }
# Here $supply and $demand are like "column F", "row 5" or "B2:B5".
table_read_tableau = supply from { $supply }, demand from { $demand }, costs from { $range }
table_read_costs_alone = costs alone from { $range }, so every supply and demand is 1 (an assignment problem)
# Here $first is the address of a cell.
table_read_routes = a list of routes with costs from { $first } down, supply from { $supply }, demand from { $demand }
table_read_routes_alone = a list of routes with costs from { $first } down, no amounts, so every supply and demand is 1 (an assignment problem)
# Each argument is the number of a line.
table_mn_read = supply from line { $supply }, demand from line { $demand }, costs from line { $costs }
table_mn_read_costs_alone = costs alone from line { $costs }, so every supply and demand is 1 (an assignment problem)

## Finding the table

table_not_found = no table of costs was found
table_no_such_sheet = there is no sheet `{ $wanted }`; the workbook has { $names }
table_several_sheets = the sheets { $names } each hold a table; choose one with --sheet
table_another_table = another table starts here; only the first is read
table_looks_like_plan = these figures look like shipments, not like costs
table_label_among_costs = this label stands among the costs
table_stray_figures = these figures stand apart from those in { $range }, and nothing says what they are
table_amounts_not_found = the supplies and demands that go with the costs in { $range } were not found
# Here $cause is a whole message. The example follows.
table_use_this_layout = { $cause }; use this layout, or name another with --layout:
# Supply and Demand must be words that the reader knows (src/formats/labels/vocabulary.rs).
table_example_tableau =
            Mill 1  Mill 2  Supply
    Silo 1      10       2      15
    Silo 2      12       7      25
    Demand      20      20
table_suggests_profits = `{ $text }` suggests that the figures are profits; pass --objective max if so, or --objective min
table_suggests_costs = `{ $text }` suggests that the figures are costs; pass --objective min if so, or --objective max

## Tableaus

table_wrong_corner = the corner holds { $text }, which is neither the total supply nor the total demand; mend the figures, clear the cell, or pass --layout tableau
table_row_too_long = this row is longer than the headings; remove a cell, or put quotes round a number that holds a comma
table_first_lines_unclear = the first row and column could be amounts or costs; pass --layout supply-left or --layout assignment
table_last_lines_unclear = the last row and column could be amounts or costs; label them Demand and Supply, or pass --layout tableau or --layout assignment
table_row_unnamed = this row has no name, so it could be names or costs; write From here, or pass --layout assignment
table_routes_or_costs = these lines could be routes (from, to, cost) or rows of costs; pass --layout routes or --layout assignment
table_numbers_as_names = the numbers after `{ $text }` are read as names; if they are its costs, add a line of names before them
table_place_called_total = `{ $name }` is read as a place; if it is a total of the others, remove it
table_name_twice = `{ $name }` stands twice, and is read as two places

## Lists of supplies and demands

table_names_differ = these names are not those beside the costs, so the amounts are taken in their order
table_amount_without_costs = `{ $name }` has an amount here but no costs in { $range }; add them, or remove it
table_other_amounts = other amounts for the same places start here, and are not used
table_lacks_amount = { $amount ->
        [supply] `{ $name }` has no supply; give it one, or 0
       *[demand] `{ $name }` has no demand; give it one, or 0
    }
table_lacks_amount_or_misspelt = { $amount ->
        [supply] `{ $name }` has no supply; give it one, or did you mean `{ $meant }`?
       *[demand] `{ $name }` has no demand; give it one, or did you mean `{ $meant }`?
    }

## Texts that start with their sizes, "m n"

table_mn_wrong_count = { $m } sources and { $n } destinations need { $needed } figures after this line, but { $found } follow; mend the sizes, or pass --layout tableau or --layout assignment if these are costs
table_mn_sizes_swapped = the lines fit the sizes only the other way round, so the destinations are counted first
table_mn_usual_order = read as supplies, demands, costs; if the demands come last, pass --layout mn-supply-first
table_mn_balanced_order = read in the one order in which supply equals demand; if they should differ, pass --layout
# Here $flags are joined by the next message.
table_mn_order_unclear = the supplies and demands could stand before or after the costs, and their totals do not tell; pass { $flags }
table_one_or_other = { $one } or { $other }

## Lists of routes

table_costs_and_profits = the routes have both costs and profits; choose with --objective min or --objective max
table_route_lacks_place = this route lacks a place; write both its ends on every line
# The example follows.
table_routes_lack_amounts = these routes lack supplies or demands; add the columns Supply and Demand, or a list like this:
# The headings must be words that the reader knows.
table_example_amounts =
    Place,Supply,Demand
    Lyon,40,
    Nice,,25
table_read_as_capacity = `{ $heading }` is read as the most that each route carries; pass --ignore-unused to solve without it
table_namesakes_apart = `{ $name }` is read as a source and as a separate destination, so no goods pass through it
table_column_changes_answer = `{ $heading }` would change the answer, and cannot be used; remove the column, or pass --ignore-unused to solve without it
# Said of a cell.
table_name_from_above = empty, so read as the place above it, like the others that are

## Places and routes by name, also in AMPL and DIMACS files

table_two_spellings = `{ $one }` and `{ $other }` are read as two places; if they are one, spell them alike
table_same_place = `{ $name }` is read as the same place as `{ $known }`
table_supply_disagrees = the supply of { $name } is { $amount } here, but { $earlier } above; make them agree
table_demand_disagrees = the demand of { $name } is { $amount } here, but { $earlier } above; make them agree
table_unserved = no route serves `{ $name }`; is a name misspelt, or a route missing?
table_renamed = two places are called `{ $old }`; this one is now `{ $new }`
table_route_twice = the route { $from } → { $to } is listed twice; keep one
table_side_by_side = { $from } → { $to } is listed again, and read as a further route beside the first
table_too_many_routes = this is past the limit of { $routes } million routes; a CSV tableau holds up to { $cells } million
table_too_many_places = the places that send times those that receive are past the limit of { $cells } million cells for routes

## Cells that should hold figures

table_no_number = { $found ->
        [empty] this cell is empty
        [formula] this formula was saved without its number
        [error] `{ $text }` is an error, not a number
        [date] `{ $text }` is a date, not a number
       *[text] `{ $text }` is not a number
    }; { $wanted ->
        [amount] write the supply or demand here, or 0
       *[cost] write one, or M for no route
    }
# Said of a cell. $more counts the other cells like it.
table_read_as_no_route = { $found ->
        [empty] empty, so read as no route
       *[mark] `{ $mark }` is read as no route
    }{ $more ->
        [0] { "" }
       *[other] ; { $more } more like it
    }
table_row_too_short = this row is shorter than the others; write a cost for each destination, or M for no route
table_against_decimal_flag = `{ $text }` is not a number with `{ $mark }` as the decimal mark; mend it, or change --decimal
# Here $readings is like "`3.350` could be 3350 or 3.35".
table_which_decimal_mark = { $readings }; say which is the decimal mark, with --decimal comma or --decimal point
# Here $comma and $point are two numbers as they are written.
table_mixed_marks = `{ $comma }` needs the comma as the decimal mark, but `{ $point }` in { $address } needs the point; use one
table_mark_assumed = `{ $text }` is read as { $reading }; if that is wrong, pass --decimal { $other }

## Figures that are not used

table_sheet_unused = the sheet { $name } is not used
table_label_unused = `{ $label }` is not used
table_label_unused_at = `{ $label }` is not used ({ $range })
# Here $range is like "B2:C4", or a list of such.
table_figures_unused = the figures in { $range } are not used
table_changes_answer = `{ $label }` ({ $range }) would change the answer, and cannot be used; work it into the costs or amounts and remove it, or pass --ignore-unused to solve without it

## Figures typed or pasted into the editor

table_paste_empty = there is nothing to paste
table_paste_ragged = pasted row { $row } is not as long as the first; copy a rectangle of cells
table_paste_mixed_marks = `{ $point }` and `{ $comma }` have different decimal marks; use one
# Here $readings is like "`3.350` could be 3350 or 3.35".
table_typed_ambiguous = { $readings }; type the one you mean
table_typed_no_number = `{ $text }` is not a number; write one like 12 or 1.5, or M for no route
