### `cartage match`: which rule, conventions and ties give a book's start, or else where the slip is.
### $reading is a rule with its conventions, as match_rule_with_conventions puts it. $objective is "min" or "max".

match_rule_with_conventions = { $rule } with { $conventions }
match_needs_total_or_plan = { $file }: give the total to look for with --total, or write your start in the file as `plan`
match_total_is_no_number = a total must be a number of up to { $digits } digits

## A total

match_total_found = { $reading } starts at { $total }.
match_total_not_by_rule = No reading of { $rule } starts at { $total }, whatever its conventions and ties.
match_total_not_by_any = No rule starts at { $total }, whatever its conventions and ties.
match_total_stopped = The search stopped before it had tried every tie. No start that it saw comes to { $total }.
match_is_the_optimum = But { $total } is the optimum, so it may be the total after the pivots.
match_beats_the_optimum = No plan at all does better than { $optimum }, so check the sum, and the figures that you typed.
match_reachable = The starting totals that were found:
match_many_totals = { $count } from { $lowest } to { $highest }; nearest to yours, { $nearest }

## Ties

match_other_ties = { $count ->
    [one] One tie goes the other way.
   *[other] { $count } ties go the other way.
}
match_other_cell = Step { $step } takes { $route } in place of { $usual }.
match_other_line = Step { $step } crosses out { $crossed } in place of { $usual }.

## A plan

# $fault is "Lyon sends 7 but has 5", without a full stop.
match_does_not_add_up = The plan does not add up: { $fault }.
match_plan_found = { $reading } gives the plan in the file.
match_plan_is_that_start = That start is the plan in the file.
match_plan_not_found = The plan in the file is no correct start.
match_plan_stopped = The search stopped before it had tried every tie. No start that it saw is the plan in the file.
match_departs = It leaves { $reading } at step { $step }, which ships { $amount } on { $route }, where the plan has { $planned }.
match_departs_ties = The rule also allows { $others }, but that does not fit either.

## The likely slip. $taken is the route that the plan seems to fill in that step.

match_slip_amount = Check what is left there: a supply of { $supply } and a demand of { $demand }, so the cell ships { $can_ship }.
match_slip_penalty = It seems to fill { $taken } instead, for the penalty { $penalty } of { $line }, and to miss the penalty { $largest } of { $missed }. Penalties are worked out afresh after each step.
match_slip_in_line = { $objective ->
   *[min] It seems to fill { $taken } instead: { $line } is the right line, but that is not its cheapest open cell.
    [max] It seems to fill { $taken } instead: { $line } is the right line, but that is not its best open cell.
}
match_slip_dearer = { $objective ->
   *[min] It seems to fill { $taken } instead, at { $cost }, and to miss the cheaper cell at { $best }.
    [max] It seems to fill { $taken } instead, at { $cost }, and to miss the better cell at { $best }.
}
match_slip_other_cell = It seems to fill { $taken } instead.

## The sum. $sum is "15×2 + 5×7 = 65".

match_slip_in_sum = So the slip is in the sum, which is not { $claimed } but { $sum }.
match_other_sum = Its sum is not { $claimed } but { $sum }.
match_misprice = You would get { $claimed } by pricing { $route } at { $wrong }, the figure of { $other }, in place of { $cost }.

## The steps of the simplest match, and the other matches

match_step = Step
match_route = Route
match_other_tie_mark = other tie
match_how_to_follow = { $ties ->
    [0] To step through it, open the file with { $flags }
   *[other] To step through it, open the file, press = and type the total.
}
match_meanings = What those conventions mean:
# $setting is "ties = most", and $meaning a whole sentence.
match_meaning = { $setting }: { $meaning }
match_further = These give it too:
match_further_item = { $ties ->
    [0] { $reading }
    [one] { $reading }, with one tie the other way
   *[other] { $reading }, with { $ties } ties the other way
}

## On the screen

match_prompt = My book gets
match_guide = Type the total of your book's starting plan, and the screen finds the rule, conventions and ties that give it.
match_guide_with_plan = Type the total of your book's starting plan. Enter alone checks the plan in the file, cell for cell.
match_busy = Trying every rule, convention and tie…
match_departs_here = Your plan agrees up to here, but not with the next step.
match_following = Space now steps along { $reading }.
match_overrules = That sets aside { $conventions }.
match_menu_found = These give your total
match_menu_found_footer = Choose your course's rule. The simplest explanations come first.
match_menu_other_ties = Ties the other way
match_menu_not_found = Nothing gives your total
match_menu_totals = Starting totals
