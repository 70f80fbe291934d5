### The tutor's words in practice, question by question.
### A fault says what is wrong without giving the answer away. A hint follows "Hint:", so it starts in lower case.
### $objective is "min" for costs and "max" for profits. $side is "row" or "column". $route is "Lyon → Nice".
### $sign is that of an index that improves the plan. $typed is the student's figure. $at is choice_at of choices.ftl.

## Replies to any answer

practice_right = Right.
practice_right_by_tie = Right. That was a tie, and your side of it is as good as the other.
practice_right_by_other_line = Right, if the last step crosses out { $crossed } instead. Both lines ran out, so either may go.
practice_wrong = Not quite.
practice_hint = Hint: { $hint }
practice_told = Here is the answer. { $solution }

## The next cell of the start

practice_cell_question = Which cell comes next by the rule ({ $rule })? Move the cursor there and press Enter.
practice_cell_crossed_out = { $name } is crossed out.
practice_cell_open_with_zero = { $name } is still open with 0, and the rule now gives it a basic cell that ships 0.
practice_cell_not_cheapest = { $objective ->
   *[min] { $route }, { $at }, is not the cheapest open cell.
    [max] { $route }, { $at }, is not the best open cell.
}
practice_cell_not_cheapest_of_line = { $objective ->
   *[min] The line is right, but { $route }, { $at }, is not its cheapest cell.
    [max] The line is right, but { $route }, { $at }, is not its best cell.
}
practice_cell_not_cheapest_that_ships = { $objective ->
   *[min] { $route }, { $at }, is not the cheapest cell that can still ship.
    [max] { $route }, { $at }, is not the best cell that can still ship.
}
practice_cell_not_highest_cost = { $objective ->
   *[min] { $column } does not hold the highest cost.
    [max] { $column } does not hold the lowest profit.
}
practice_cell_not_largest_d = { $column } is among the tied columns, but its d is not the largest.
practice_cell_not_same_column = The last column is not crossed out yet.
practice_cell_not_north_west = { $route } is not the top left of the open cells.
practice_cell_not_first_line = { $side ->
   *[row] { $route } is not in the first open row.
    [column] { $route } is not in the first open column.
}
practice_cell_not_largest_penalty = Neither line of { $route } has the largest penalty.
practice_cell_not_russell = { $objective ->
   *[min] Another cell lies further from its row's and column's highest cost.
    [max] Another cell lies further from its row's and column's lowest profit.
}
practice_cell_not_marked = { $route } is not marked in this round.
practice_cell_not_most_marks = Another open cell has more marks than { $route }.
practice_cell_hint = { $side ->
   *[row] look in the row of { $name }.
    [column] look in the column of { $name }.
}
# The reason is from choices.ftl.
practice_cell_solution = { $reason }.

## Its amount

practice_amount_question = How much does { $route } ship?
practice_amount_too_much = { $typed } is more than { $name } has left.
practice_amount_not_smaller = { $typed } is not the smaller of what the row and the column have left.
practice_amount_hint = ship as much as both lines allow; they have { $supply } and { $demand } left.

## u and v

practice_price_question = With u = 0 for { $first }, what is { $symbol } for { $name }?
practice_price_misses = { $objective ->
   *[min] With { $typed }, u + v misses the cost of a basic cell.
    [max] With { $typed }, u + v misses the profit of a basic cell.
}
practice_price_hint = { $route } is basic, so its u + v is { $cost }.

## Whether the plan is optimal

practice_optimal_question = Work out the indices. Is this plan optimal?
practice_optimal_wrong_yes = { $sign ->
   *[negative] There is a negative index.
    [positive] There is a positive index.
}
practice_optimal_wrong_no = Check the signs: an index of 0 improves nothing.
# Also the hint for the cell that enters.
practice_indices_hint = { $sign ->
   *[negative] the indices, { $formula }, are now top right. Look for the most negative.
    [positive] the indices, { $formula }, are now top right. Look for the most positive.
}
practice_optimal_solution_yes = { $sign ->
   *[negative] No index is negative, so the plan is optimal.
    [positive] No index is positive, so the plan is optimal.
}
practice_optimal_solution_no = { $sign ->
   *[negative] An index is negative, so the plan can improve.
    [positive] An index is positive, so the plan can improve.
}

## The cell that enters

practice_entering_question = Which cell enters? Move the cursor there and press Enter.
practice_entering_basic = { $route } is basic already.
practice_entering_not_best = { $sign ->
   *[negative] { $route } has index { $index }, but another is more negative.
    [positive] { $route } has index { $index }, but another is more positive.
}
practice_entering_no_gain = { $sign ->
   *[negative] { $route } has index { $index }, which is not negative.
    [positive] { $route } has index { $index }, which is not positive.
}
practice_entering_solution = { $route } enters, with index { $index }.

## Its loop

practice_corner_question = Trace the loop of { $route }: press Enter on each of its other corners ({ $count } found).
practice_corner_repeated = You have { $route } already.
practice_corner_empty = { $route } is empty, and the loop turns only at basic cells.
practice_corner_dead_end = { $route } is basic, but no turn there leads back.
practice_corner_hint = { $count ->
    [one] the last corner is in the row of { $row }.
   *[other] { $count } corners to go, and one is in the row of { $row }.
}
practice_corner_solution = { $route } is the next corner.

## θ

practice_theta_question = How much moves round the loop? That is θ.
practice_theta_too_much = Moving { $typed } would take a − corner below 0.
practice_theta_plus_corner = { $typed } is on a + corner, which sets no limit.
practice_theta_no_corner = { $typed } is not the amount on any − corner.
practice_theta_hint = θ is the least amount on a − corner.
# See step_theta_sum and the effect_ messages of steps.ftl.
practice_theta_solution = { $theta_sum }, which { $effect }. { $route } leaves.

## The score: "12 of 15 right at the first try: cells 5/6, amounts 6/6, ..."

practice_score = { $right } of { $asked } right at the first try: { $by_skill }.
practice_skill_cells = cells
practice_skill_amounts = amounts
practice_skill_prices = u and v
practice_skill_optimality = optimality
practice_skill_entering = entering
practice_skill_loops = loops
practice_skill_theta = θ
