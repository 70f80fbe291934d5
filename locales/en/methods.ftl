### What the methods are called, and how each works.
### $objective is "min" for costs, "max" for profits and "time" for times. $sign is that of an index that improves the plan.

## Starting rules: a title, and a summary that fits a line of the menu

rule_lopez = López
rule_lopez_summary = the column with the highest cost first
rule_northwest = North-west corner
rule_northwest_summary = the first open cell, whatever it costs
rule_least_cost = Least cost
rule_least_cost_summary = the cheapest open cell
rule_vogel = Vogel
rule_vogel_summary = the line with the largest penalty
rule_russell = Russell
rule_russell_summary = cost less its row's and column's highest
rule_houthakker = Houthakker
rule_houthakker_summary = cheapest in both row and column, in rounds
rule_double_preference = Double preference
rule_double_preference_summary = marks for cheapest in row and in column
rule_reduced_cost = Reduced cost
rule_reduced_cost_summary = least cost, on the reduced matrix
rule_row_minimum = Row minimum
rule_row_minimum_summary = the cheapest cell, row by row
rule_column_minimum = Column minimum
rule_column_minimum_summary = the cheapest cell, column by column
rule_tocm_vogel = TOCM-Vogel
rule_tocm_vogel_summary = Vogel, on total opportunity costs
rule_tdm1 = TDM1
rule_tdm1_summary = the row with the largest total difference
rule_given = Given plan
rule_given_summary = the plan written in the file

## Methods that reach the optimum: a title and a summary

method_uv = u-v
method_uv_summary = pivots, with indices from u and v (MODI)
method_stepping_stone = stepping stone
method_stepping_stone_summary = pivots, with indices summed round loops
method_ford_fulkerson = Ford-Fulkerson
method_ford_fulkerson_summary = primal-dual, or Hungarian; needs no start
method_market_areas = Market areas
method_market_areas_summary = surcharges at the sources; needs no start
method_hungarian = Hungarian method
# "López, then u-v"
method_rule_then_improver = { $rule }, then { $improver }

## What a method prepares, said before its first step

method_prepares_reduced_cost = { $objective ->
   *[min] Beside its figure, each cell has its distance from its row's cheapest, less the least of those in its column.
    [time] Beside its figure, each cell has its distance from its row's fastest, less the least of those in its column.
    [max] Beside its figure, each cell has its distance from its row's best, less the least of those in its column.
}
method_prepares_tocm = { $objective ->
   *[min] Beside its figure, each cell has its distance from its row's cheapest, plus that from its column's.
    [time] Beside its figure, each cell has its distance from its row's fastest, plus that from its column's.
    [max] Beside its figure, each cell has its distance from its row's best, plus that from its column's.
}
method_prepares_marks = { $objective ->
   *[min] The cheapest cell of each row, and of each column, gets a mark.
    [time] The fastest cell of each row, and of each column, gets a mark.
    [max] The best cell of each row, and of each column, gets a mark.
}
method_prepares_surcharges = Surcharges start at 0. Each destination buys only where it gets the best price, surcharge included.
method_prepares_zeros = { $objective ->
   *[min] Each row is reduced by its cheapest cell, u, and then each column by its least, v. Only the zeros that remain can be assigned.
    [max] Each row is reduced by its best cell, u, and then each column by its least, v. Only the zeros that remain can be assigned.
}
method_prepares_prices = { $objective ->
   *[min] u is each row's cheapest cell, and v what is left of each column's. Cells with index 0 are admissible.
    [max] u is each row's best cell, and v what is left of each column's. Cells with index 0 are admissible.
}

## How a phase works, said under its heading in a worked solution

method_primer_start = Each step ships all that it can on one cell, and crosses out one line. The rule: { $summary }.
method_primer_start_epsilon = Each step ships all that it can on one cell, and crosses out what runs out. If too few cells are basic in the end, ε completes them. The rule: { $summary }.
method_primer_d = { $objective ->
   *[min] A line's d is the gap between its cheapest open cell and the next.
    [time] A line's d is the gap between its fastest open cell and the next.
    [max] A line's d is the gap between its best open cell and the next.
}
method_primer_penalty = { $objective ->
   *[min] A line's penalty is the gap between its cheapest open cell and the next.
    [time] A line's penalty is the gap between its fastest open cell and the next.
    [max] A line's penalty is the gap between its best open cell and the next.
}
# $price is "u1", and $prices "u + v".
method_primer_uv = With { $price } = 0, the other u and v follow from { $prices } = c on the basic cells. The index of an empty cell is { $formula }.
method_primer_uv_busiest = The line with most basic cells gets the price 0, and the other u and v follow from { $prices } = c on the basic cells. The index of an empty cell is { $formula }.
method_primer_stepping_stone = The index of an empty cell is the signed sum round its loop of basic cells.
method_primer_pivots = { $sign ->
   *[negative] The most negative index enters, and the least amount on a − corner, θ, moves round its loop.
    [positive] The most positive index enters, and the least amount on a − corner, θ, moves round its loop.
}
method_primer_primal_dual = This method needs no starting plan. It ships only on admissible cells, marked ○ while empty. • is a line that the labels reach. A step ships more along a path, or changes the prices.

## How a whole run went

method_run_steps = { $count ->
    [one] { $method }: { $count } step.
   *[other] { $method }: { $count } steps.
}
# The two messages after this one fill in $values and $pivots.
method_run = { $objective ->
   *[min] { $method }: the start costs { $total } ({ $values }), then { $pivots }.
    [time] { $method }: the start has the sum { $total } ({ $values }), then { $pivots }.
    [max] { $method }: the start earns { $total } ({ $values }), then { $pivots }.
}
method_run_values = { $count ->
    [one] { $count } value computed
   *[other] { $count } values computed
}
method_run_pivots = { $count ->
    [one] { $count } pivot
   *[other] { $count } pivots
}
