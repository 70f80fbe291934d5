### The steps of a solution, in the order in which they come. Why a starting rule picks its cell is in choices.ftl.
### $objective is "min" for costs, "max" for profits and "time" for times. $side is "row" or "column". $route is "Lyon → Nice".
### $sign is that of an index that improves the plan.

## What something does to the total. Other messages show this as $effect, after a singular subject.

effect_none = changes nothing in the total
effect_better = { $objective ->
   *[min] saves { $size }
    [time] lowers the sum by { $size }
    [max] gains { $size }
}
effect_worse = { $objective ->
   *[min] costs { $size } more
    [time] raises the sum by { $size }
    [max] loses { $size }
}
effect_no_plan = leaves no plan

## Phase A: balance

step_balanced = Supply and demand are both { $supply }, so no dummy is needed.
step_dummy_destination = Supply is { $supply } and demand { $demand }, so a dummy destination takes the { $gap } left over.
step_dummy_source = Supply is { $supply } and demand { $demand }, so a dummy source stands for the { $gap } missing.
step_buffers = Goods can pass through { $names }: each is a row and a column, with a buffer of { $buffer } added to both, and its own cell holds the buffer unused, at cost 0.
step_own_lines = { $side ->
   *[row] The own supply of { $names } has a separate line, which keeps the dummy away from goods in transit.
    [column] The own demand of { $names } has a separate line, which keeps the dummy away from goods in transit.
}
step_dummy_last = The rule leaves the dummy for last.
step_regrets = Each profit is taken from the highest, { $highest }. These regrets are minimised like costs, while totals stay profits.
step_regrets_of_dummy = The dummy's cells are regrets too.
step_regrets_before_dummy = The dummy is added afterwards, with its own costs.
step_profits = The figures are profits.
step_profits_and_index = { $sign ->
   *[negative] The figures are profits, so a negative index improves the plan.
    [positive] The figures are profits, so a positive index improves the plan.
}

## Phase B: a starting plan

# The reason is from choices.ftl.
step_ship = { $reason }: ship min({ $supply }, { $demand }) = { $amount }.
# ε (epsilon) is a basic cell that ships nothing.
step_place_epsilon = { $reason }: it gets ε.
step_holds_epsilon = { $route } holds ε: it is basic, but ships nothing.
step_both_run_out_together = { $row } and { $column } run out together, and both are crossed out.
step_line_runs_out = { $side ->
   *[row] { $crossed } is used up and crossed out.
    [column] { $crossed } is served and crossed out.
}
step_both_run_out = Both run out: { $crossed } is crossed out, and { $other } stays open with 0.
step_shipped = { $route } ships { $amount }.
step_shipped_zero = { $route } is basic but ships 0.
step_shipped_last = { $route } takes the last { $amount }.
step_crossed_out = { $crossed } is crossed out.
step_both_crossed_out = { $row } and { $column } are both crossed out.
step_start_total = { $objective ->
   *[min] The start costs { $total }.
    [time] The start has a sum of time × amount of { $total }.
    [max] The start earns { $total }.
}

## Phase B, from the plan written in the file

step_given_total = { $objective ->
   *[min] The given plan adds up, and costs { $total }.
    [time] The given plan adds up, with a sum of time × amount of { $total }.
    [max] The given plan adds up, and earns { $total }.
}
step_given_forbidden = It ships where no route exists: { $routes }.
step_given_forbidden_slack = It leaves goods over, or demand unmet, at a place marked M.
step_given_loops = { $count ->
    [one] Shifting away its { $count } loop { $effect }.
   *[other] Shifting away its { $count } loops { $effect }.
}

## Phase C, by pivots: the cell that enters

step_enters = { $sign ->
   *[negative] { $route } has the most negative index, { $index }.
    [positive] { $route } has the most positive index, { $index }.
}
step_enters_tie_first = { $sign ->
   *[negative] { $route } ties with { $rivals } for the most negative index, { $index }, and comes first.
    [positive] { $route } ties with { $rivals } for the most positive index, { $index }, and comes first.
}
# The next message follows this one.
step_enters_tie = { $sign ->
   *[negative] { $route } ties with { $rivals } for the most negative index, { $index }.
    [positive] { $route } ties with { $rivals } for the most positive index, { $index }.
}
# $count of the tied cells have that figure.
step_enters_as_cheapest = { $objective ->
   *[min] { $count ->
        [one] It enters as the cheapest.
       *[other] It enters as the first of the cheapest.
    }
    [time] { $count ->
        [one] It enters as the fastest.
       *[other] It enters as the first of the fastest.
    }
    [max] { $count ->
        [one] It enters as the most profitable.
       *[other] It enters as the first of the most profitable.
    }
}
step_enters_tie_chosen = { $sign ->
   *[negative] { $route } ties with { $rivals } for the most negative index, { $index }, and is your choice.
    [positive] { $route } ties with { $rivals } for the most positive index, { $index }, and is your choice.
}
step_enters_by_bland = { $sign ->
   *[negative] A basis has come back, so by Bland's rule the first negative index enters: { $route }, { $index }.
    [positive] A basis has come back, so by Bland's rule the first positive index enters: { $route }, { $index }.
}
step_enters_own = You let { $route } enter, with index { $index }.

## Phase C, by pivots: what moves, and the cell that leaves

# Other messages show this as $theta_sum.
step_theta_sum = θ = min({ $amounts }) = { $theta }
step_shift = { $theta_sum } moves round the loop and { $effect }.
step_shift_zero = { $theta_sum }, so nothing moves: only the basis changes.
step_shift_epsilon = { $theta_sum }, so ε moves round the loop, and the total stays.
step_leaves = { $route } leaves.
step_leaves_tie_first = { $count } corners reach 0, and only the first leaves: { $route }.
step_leaves_tie_chosen = { $count } corners reach 0, and only your choice leaves: { $route }.
# $equals of those corners have that figure.
step_leaves_tie_dearest = { $objective ->
   *[min] { $equals ->
        [one] { $count } corners reach 0, and only the dearest leaves: { $route }.
       *[other] { $count } corners reach 0, and only the first of the dearest leaves: { $route }.
    }
    [time] { $equals ->
        [one] { $count } corners reach 0, and only the slowest leaves: { $route }.
       *[other] { $count } corners reach 0, and only the first of the slowest leaves: { $route }.
    }
    [max] { $equals ->
        [one] { $count } corners reach 0, and only the least profitable leaves: { $route }.
       *[other] { $count } corners reach 0, and only the first of the least profitable leaves: { $route }.
    }
}
step_others_hold_epsilon = { $count ->
    [one] The other keeps ε.
   *[other] The others keep ε.
}
step_entered = { $route } entered with { $amount }.
step_total_changes = Total { $before } → { $after }.
step_total_stays = The total stays { $after }.
step_total = The total is { $total }.

## Phase C, by Ford and Fulkerson's labels. $first and $last are the ends of a path, and $chain lists its stops.

step_labels_direct = { $first } has supply left, and an admissible cell leads to { $last }, which has demand left: ship { $amount }.
step_labels_path = The labels reach { $last }, which has demand left, along { $chain }. The + cells ship { $amount } more, the − cells less.
step_labels_reprice = { $objective ->
   *[min] The labels reach no column with demand left. From a labelled row to an unlabelled column, { $route } is nearest to admissible: k = { $by }. Labelled rows get u + k, labelled columns v - k.
    [max] The labels reach no column with demand left. From a labelled row to an unlabelled column, { $route } is nearest to admissible: k = { $by }. Labelled rows get u - k, labelled columns v + k.
}
step_augmented = { $source } ships { $amount } more, and { $destination } gets { $amount } more.
step_now_admissible = { $route } is now admissible.
step_new_bound = { $objective ->
   *[min] The lower bound rises to { $bound }.
    [max] The upper bound falls to { $bound }.
}

## Phase C, by the Hungarian method

step_hungarian_direct = { $first } has a zero in { $last }, which is still free: assign it.
step_hungarian_path = The zeros of { $first } are all taken, but swapping assignments along { $chain } makes room for one more.
step_hungarian_reprice = { $count ->
    [one] All the zeros can be covered with { $count } line, which is too few. The least uncovered figure is { $by }, at { $route }: take it from the uncovered cells, and add it where lines cross.
   *[other] All the zeros can be covered with { $count } lines, which is too few. The least uncovered figure is { $by }, at { $route }: take it from the uncovered cells, and add it where lines cross.
}
step_hungarian_assigned = { $source } is assigned to { $destination }.
step_hungarian_swapped = After the swaps, { $source } and { $destination } are both assigned.
step_hungarian_new_zero = { $route } is a new zero.

## Phase C, by market areas. Here $first is a destination, and $last a source.

step_market_direct = { $first } is short, and { $last }, where its price is best, has stock: it buys { $amount }.
step_market_path = { $first } is short and its best source is sold out, but other customers can switch at no loss, along { $chain }. That frees { $amount }.
step_market_reprice = Those still short want only what is sold out: { $sold_out }. A surcharge of { $by } more there brings { $source } level at { $customer }.

## From one optimal plan to another

step_detour = Every cell of the loop through { $route } has index 0, so { $amount } can move round it for free.
step_detour_taken = This is another plan at { $total }, which uses { $route }.

## The user's own move, against the rule's

step_own_start = Your move { $effect }: the start will come to { $total }, the rule's to { $rules_total }.
step_own_pivot_worse = The rule would be at { $rules_total }, which is { $gap } better than your move.
step_own_pivot_as_good = Your move is as good or better: the rule would be at { $rules_total }.

## In the list of steps, which has little room

step_headline_augment = augment by { $amount }
step_headline_reprice = reprice by { $by }
step_headline_detour = another optimum

## Why there are no steps. These follow "error:", so they start in lower case.

step_too_large = { $rows }×{ $cols } is past the { $limit } cells that can be stepped through; `cartage solve FILE` finds the optimum without steps
step_solved_as_too_large = { $rows }×{ $cols } is past the { $limit } cells that can be stepped through, so the fast solver has gone straight to the answer.
step_no_given_plan = the start `given` needs a `plan` in the problem file
# The next two messages are the faults.
step_plan_does_not_add_up = the plan does not add up: { $faults }
step_line_is_off = { $side ->
   *[row] { $way ->
       *[over] { $name } ships { $moved } of { $due }, { $off } too much
        [under] { $name } ships { $moved } of { $due }, { $off } too little
    }
    [column] { $way ->
       *[over] { $name } receives { $moved } of { $due }, { $off } too much
        [under] { $name } receives { $moved } of { $due }, { $off } too little
    }
}
step_depot_is_off = { $way ->
   *[over] { $name } passes on { $off } too much
    [under] { $name } passes on { $off } too little
}
step_internal_error = internal error, so there is no answer: { $cause }; please report it with the problem file
