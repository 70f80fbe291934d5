### The tableau: its names and headings, and the sums behind the cell or line under the cursor.
### $objective is "min" for costs, "max" for profits and "time" for times. $side is "row" or "column".

## Names of rows and columns

tableau_dummy = Dummy
# The separate line for the own supply or demand of a place that goods can pass through.
tableau_own_line = { $name } own
# The row, and the column, of a place that goods can pass through.
tableau_depot_line = { $side ->
   *[row] { $name } (out)
    [column] { $name } (in)
}

## Headings of the margins, which have little room

tableau_supply = Supply
tableau_demand = Demand
tableau_penalty = Penalty
tableau_total_difference = Diff.
# Russell's rule: the highest cost of a line, or its lowest profit.
tableau_worst = { $objective ->
   *[min] Highest
    [max] Lowest
}
# What was taken from each line to reduce the matrix.
tableau_taken = Taken
# Market areas: a source's surcharge, and a destination's best price.
tableau_surcharge = Charge
tableau_price = Price

## After the name of the route under the cursor

tableau_cell_cost = { $objective ->
   *[min] cost { $cost }
    [time] time { $cost }
    [max] profit { $cost }
}
tableau_cell_no_route = no route (M)
tableau_cell_ships = ships { $amount } × { $cost } = { $total }
tableau_cell_crossed_out = crossed out
tableau_cell_regret = regret = { $sum } = { $regret }
tableau_cell_epsilon = holds ε, which adds nothing
tableau_cell_closes_loop = ε here would close a loop
tableau_cell_reduced = reduced = { $sum } = { $result }
tableau_cell_index = index = { $sum } = { $index }
tableau_cell_loop = loop { $sum }
tableau_cell_price = price = { $sum } = { $price }; the best is { $best }
# While the user walks round a loop.
tableau_corner = corner { $visited } of { $count }: { $sum } = { $result }

## After the name of the row or column under the cursor

tableau_line_amount = { $side ->
   *[row] supply { $own }
    [column] demand { $own }
}
# The buffer is the amount added to a place so that goods can pass through it.
tableau_line_buffer = buffer { $buffer }
tableau_line_amount_and_buffer = { $side ->
   *[row] supply { $own } + buffer { $buffer }
    [column] demand { $own } + buffer { $buffer }
}
tableau_line_amount_elsewhere = { $side ->
   *[row] its supply, { $own }, is under { $holder }
    [column] its demand, { $own }, is under { $holder }
}
tableau_line_left = { $amount } left
tableau_line_empty = 0 left, so the rule passes over it
tableau_line_for_last = left for last
# Follows "u = 0".
tableau_line_busiest = no line has more basic cells than its { $count }
