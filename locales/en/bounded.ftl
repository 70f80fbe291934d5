### The hand methods on a tableau with limits or with two dummies. These stand in for messages of steps.ftl,
### choices.ftl, tableau.ftl and practice.ftl. A cell is "full" when it ships its capacity.
### $objective is "min" for costs, "max" for profits and "time" for times. $side is "row" or "column". $route is "Lyon → Nice".
### $sign is that of an index that improves the plan on a cell with room.

## Phase A

bounded_dummies_most = Supply is { $supply } and demand { $demand }, and { $shipped } at most can be shipped. So a dummy destination takes the { $unused } left over, and a dummy source stands for the { $unmet } missing. The two may not trade.
bounded_dummies_free = Goods may stay behind or go unmet, so a dummy destination can take all { $supply } of the supply, and a dummy source can stand for all { $demand } of the demand. The cell where they meet holds what is really shipped.
bounded_dummies_last = The rule leaves both dummies for last.
bounded_regrets_of_dummies = The dummies' cells are regrets too.
bounded_regrets_before_dummies = The dummies are added afterwards, with their own costs. Where they meet, { $highest } is taken off, so that shipping less does not seem to pay.
bounded_bypasses = { $count ->
    [one] A cell holds one route, so a further route runs through a row and a column of its own, with a buffer of { $buffer }: { $names }.
   *[other] A cell holds one route, so each further route runs through a row and a column of its own, with a buffer of { $buffer }: { $names }.
}
bounded_throughputs = A throughput is the buffer in the row and the column of its place, so no more can arrive at { $names }.
bounded_own_demand = The own demand of { $names } has a separate column, so that the buffer counts only arrivals.
bounded_minimums = { $objective ->
   *[min] The minimums are shipped first, on { $routes }. They cost { $total }, and the margins show what is left.
    [time] The minimums are shipped first, on { $routes }. Their sum of time × amount is { $total }, and the margins show what is left.
    [max] The minimums are shipped first, on { $routes }. They earn { $total }, and the margins show what is left.
}
bounded_capacities = A cell that reaches its capacity (≤) is full, and closed.
bounded_overdrawn = { $side ->
   *[row] The minimums on the routes from { $name } add up to { $minimums }, but it has only { $amount }. So no plan can begin.
    [column] The minimums on the routes into { $name } add up to { $minimums }, but it takes only { $amount }. So no plan can begin.
}

## Phase B. The first four are reasons, and end without a full stop as those of choices.ftl do.

bounded_choice_given = The given plan fills { $route }
bounded_choice_dummy = Only a dummy has open cells left, and the first is { $route }
bounded_choice_overflow = Every cell of the open lines is full, so the first, { $route }, has to become basic
bounded_choice_zero = { $objective ->
   *[min] No open cell can ship, but the plan needs more basic cells. The cheapest is { $route }, { $at }
    [time] No open cell can ship, but the plan needs more basic cells. The fastest is { $route }, { $at }
    [max] No open cell can ship, but the plan needs more basic cells. The best is { $route }, { $at }
}
bounded_ship = { $reason }: with room for { $room }, ship min({ $supply }, { $demand }, { $room }) = { $amount }.
bounded_overflow = { $reason }: min({ $supply }, { $demand }) = { $amount } overflows there at cost M.
bounded_closed = The cell is full: it is closed, crosses out no line and is not basic.
bounded_filled = { $route } ships { $amount } more, and is full. It is not basic.
bounded_overflowed = { $route } ships { $amount } past its capacity, at cost M.
bounded_shipped_more = { $route } ships { $amount } on top of its minimum.
bounded_basic_at_limit = { $route } becomes basic, and ships no more.

## Phase C: the cell that enters

bounded_enters_more = { $route } has room, and its index, { $index }, promises the most.
bounded_enters_less = { $route } is full, and its index, { $index }, promises the most: shipping less there pays, so its loop begins with a − corner.
bounded_enters_by_bland = A basis has come back, so by Bland's rule the first cell that can improve the plan enters: { $route }, with index { $index }.
bounded_begins_with_minus = It is full, so its loop begins with a − corner.
bounded_enters_tie = It ties with { $rivals }.
bounded_enters_tie_first = It ties with { $rivals }, and comes first.
bounded_enters_tie_chosen = It ties with { $rivals }, and is your choice.

## Phase C: the cell that leaves

bounded_leaves_full = { $route } is then full, and leaves.
bounded_leaves_at_minimum = { $route } is then at its minimum, and leaves.
bounded_leaves_overflow = { $route } then overflows no more: it leaves, and stays full.
bounded_flips = { $route } itself stops the loop, at its other limit, so the basis stays.
# $pick is the corner that is taken. The "dearest" of profits is the least profitable.
bounded_stop_tie = { $pick ->
   *[first] { $count } corners reach a limit together, and the first is taken.
    [chosen] { $count } corners reach a limit together, and your choice is taken.
    [dearest] { $objective ->
       *[min] { $count } corners reach a limit together, and the first of the dearest is taken.
        [time] { $count } corners reach a limit together, and the first of the slowest is taken.
        [max] { $count } corners reach a limit together, and the first of the least profitable is taken.
    }
}
bounded_flipped = { $route } now ships { $amount }, and is still not basic.
bounded_detour_taken = This is another plan at { $total }, with another amount on { $route }.

## The end

bounded_no_cell_improves = No cell gains by shipping more, and no full cell by shipping less.
bounded_no_cell_improves_but_m = No cell gains by shipping more or less, yet goods still move at cost M.

## In the list of steps, which has little room

bounded_headline_full = { $route }  { $amount } full

## After the name of the route under the cursor

bounded_cell_capacity = capacity { $capacity }
bounded_cell_minimum = minimum { $minimum }
bounded_cell_full = full
bounded_cell_overflows = { $amount } past it, at M

## In the help, after a mark

bounded_mark_limits = capacity, minimum
bounded_mark_held = full, or at its minimum

## Why a move of the user's own cannot be made

bounded_refuse_full = That cell is full.
bounded_refuse_fixed = That cell cannot change: its minimum is its capacity.

## Why there are no steps. These follow "error:", so they start in lower case.

bounded_no_meaning = `{ $method }` has no meaning where routes have a capacity or a minimum; `uv` and `stepping-stone` take limits
bounded_no_match = `match` cannot look for a start where routes have a capacity or a minimum; `compare` gives each rule's starting total
bounded_plan_over = the plan ships { $amount } on { $route }, whose capacity is { $limit }
bounded_plan_under = the plan ships { $amount } on { $route }, whose minimum is { $limit }
bounded_plan_past_buffer = the plan sends more than { $limit } into { $name }, which is all that may pass there
bounded_plan_not_most = the plan ships { $amount } less than it could, and `ship` is "most"

## Practice. A hint follows "Hint:", so it starts in lower case.

bounded_practice_full = { $route } is full, so it is closed.
bounded_practice_not_first = { $route } is not the first of the cells that are left.
bounded_practice_amount_question = How much is added to { $route }?
bounded_practice_past_room = { $typed } is more than the capacity leaves room for.
bounded_practice_not_least = { $typed } is not the least of the supply left, the demand left and the room in the cell.
bounded_practice_amount_hint = the lines have { $supply } and { $demand } left, and the cell has room for { $room }.
bounded_practice_overflow_total = Multiply each amount by its figure as typed, and add up. Each unit past a capacity costs M.
bounded_practice_can_improve = Some cell can still improve the plan. On a full cell, it takes an index of the other sign.
bounded_practice_cannot_improve = Check the signs: an index of 0 improves nothing, and a full cell can only ship less.
bounded_practice_index_hint = { $sign ->
   *[negative] a cell with room improves the plan if its index is negative, and a full cell if it is positive. The largest in size enters.
    [positive] a cell with room improves the plan if its index is positive, and a full cell if it is negative. The largest in size enters.
}
bounded_practice_bland_hint = read the indices row by row, and stop at the first cell that can improve the plan.
bounded_practice_optimal = No cell gains by shipping more, and no full cell by shipping less, so the plan is optimal.
bounded_practice_not_optimal = Some cell gains by shipping more, or less, so the plan can improve.
bounded_practice_not_best = { $route } has index { $index }, but another promises more.
bounded_practice_full_no_gain = { $route } is full, and with index { $index } shipping less there does not pay.
bounded_practice_not_basic = { $route } stands at a limit and is not basic, and the loop turns only at basic cells.
bounded_practice_theta_fault = { $typed } is not how far the loop can go until a corner reaches a limit.
bounded_practice_theta_hint = θ is the least of what each − corner can give up, and of the room on each + corner. The entering cell counts too.
bounded_practice_leaving_question = Which corner stops the loop? Move the cursor there and press Enter.
bounded_practice_not_at_limit = { $route } is not at a limit once θ has moved.
bounded_practice_leaving_hint = look for a corner that is { $theta } from the limit that it moves towards.

## Worked solutions

bounded_worked_not_basic = Cell that is not basic
bounded_worked_task_limits = A route's limits follow in parentheses: ≤ is the most that it carries, ≥ the least, and 5–20 gives both.
bounded_worked_task_side_by_side = Semicolons part the routes that run side by side.
bounded_worked_task_throughput = A throughput is the most that may arrive at a place.
bounded_worked_task_most = Ship as much as the routes allow.
bounded_worked_task_paying = Ship only what pays: any unit may stay behind or go unmet.
bounded_worked_throughput = Throughput
# In the list of what a start ships.
bounded_worked_minimum = { $route } ({ $amount }, its minimum)
# $markup is "drawn" in HTML and LaTeX.
bounded_worked_legend = { $markup ->
   *[drawn] A cell's limits stand beside its box. An amount that is not basic is in thin type and in parentheses: its cell is full, or at its minimum.
    [markdown] A cell's limits come last. An amount that is not basic is in thin type, with ▲ if the cell is full, and ▼ if it is at its minimum.
}
bounded_worked_legend_pivots = A cell that stands at a limit has its index there too.

## How a phase works, for a reader who is new to it

bounded_primer_start = Each step ships all that it can on one cell, and crosses out what runs out. If the cell fills up first, it is closed instead, and is not basic. What the open cells cannot carry overflows at cost M. The rule: { $summary }.
bounded_primer_pivots = { $sign ->
   *[negative] A cell with room may enter if its index is negative, and a full cell, by shipping less, if its index is positive. The largest in size does. Goods move round its loop until a corner reaches a limit, and that amount is θ.
    [positive] A cell with room may enter if its index is positive, and a full cell, by shipping less, if its index is negative. The largest in size does. Goods move round its loop until a corner reaches a limit, and that amount is θ.
}

## What a student must know to write the same tableaux as the key

bounded_convention_fills = A cell that fills up just as its row or its column runs out is basic.
bounded_convention_one_cell = In a line with one open cell, the gap between the two best cells counts as 0.
