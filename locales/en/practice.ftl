### The tutor's words in practice, question by question.
### A fault says what is wrong without giving the answer away. A hint follows "Hint:", so it starts in lower case.
### $objective is "min" for costs and "max" for profits. $side is "row" or "column". $route is "Lyon → Nice".
### $sign is that of an index that improves the plan. $typed is the student's figure. $at is choice_at of choices.ftl.

## Replies to any answer

practice_right = Right.
practice_right_by_tie = Right. That was a tie, and your side of it is as good as the other.
practice_right_by_other_line = Right, if the last step crosses out { $crossed } instead. Both lines ran out, so either may go.
practice_wrong = Not quite.
practice_wrong_sign = Check the sign.
practice_unreadable = That is not a figure. Type one such as 7, -2.5 or M-3.
practice_hint = Hint: { $hint }
practice_told = Here is the answer. { $solution }

## The length of a round

practice_round_short = A short round asks for the decisions. F makes it full, with every figure.
practice_round_full = A full round asks for every figure that an exam wants. F makes it short.

## The dummy. The Hungarian method counts rows and columns, where the other methods add up goods.

practice_dummy_question = Is a dummy needed? Type 1 for a dummy row, 2 for a dummy column, or 0 for none.
practice_dummy_amount_question = How much does the dummy hold?
practice_dummy_count_question = How many dummies are needed?
practice_dummy_fault = A dummy makes up what one side lacks, so that total supply equals total demand.
practice_dummy_count_fault = The table must have as many rows as columns.
practice_dummy_hint = the rows supply { $supply } in all, and the columns demand { $demand }.
practice_dummy_count_hint = the table is { $rows }×{ $cols }.
practice_dummy_none = The table is balanced, so it needs no dummy.
practice_dummy_side = { $side ->
   *[row] The rows fall short, so the dummy is a row.
    [column] The columns fall short, so the dummy is a column.
}

## A starting rule's figures. $figure is Vogel's penalty, López's d, TDM1's total difference, or Russell's worst.

practice_margin_question = { $figure ->
   *[penalty] What is the penalty of { $name }?
    [d] Several columns tie. What is d for { $name }?
    [difference] What is the total difference of { $name }?
    [worst] { $objective ->
       *[min] What is the highest cost still in play in { $name }?
        [max] What is the lowest profit still in play in { $name }?
    }
}
practice_margin_fault = { $figure ->
   *[penalty] { $objective ->
       *[min] It is the gap between the line's two cheapest cells still in play.
        [max] It is the gap between the line's two best cells still in play.
    }
    [difference] { $objective ->
       *[min] It is the sum of each cell's distance from the cheapest of its row.
        [max] It is the sum of each cell's distance from the best of its row.
    }
    [worst] Compare all the cells of the line, but for those that are crossed out or passed over.
}
# $figures is "10, 2, 20".
practice_margin_hint = the figures in play are { $figures }.
practice_russell_question = What is Russell's value for { $route }?
practice_russell_fault = { $objective ->
   *[min] Take the highest cost of its row, and that of its column, from the cell's cost.
    [max] Take the lowest profit of its row, and that of its column, from the cell's profit.
}
# Also the hint for a total, and for an index. $sum is "2 - 20 - 14".
practice_sum_hint = work out { $sum }.

## The next cell of the start

practice_cell_question = Which cell comes next by the rule ({ $rule })? Move the cursor there and press Enter.
practice_cell_crossed_out = { $name } is crossed out.
practice_cell_dummy_for_last = The dummy is left for last.
practice_cell_passed_over = { $name } has 0 left, so the rule passes over it.
practice_cell_open_with_zero = { $name } is still open with 0, and the rule now gives it a basic cell that ships 0.
practice_cell_not_cheapest = { $objective ->
   *[min] { $route }, { $at }, is not the cheapest open cell.
    [max] { $route }, { $at }, is not the best open cell.
}
practice_cell_not_cheapest_of_line = { $objective ->
   *[min] { $name } is a right line, but { $route }, { $at }, is not its cheapest cell.
    [max] { $name } is a right line, but { $route }, { $at }, is not its best cell.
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

## ε

practice_epsilon_question = The plan lacks a basic cell. Where may ε go? Move the cursor there and press Enter.
practice_epsilon_closes_loop = { $route } would close a loop with the basic cells.
practice_epsilon_hint = any cell that would close a loop is now dotted. Every other empty cell will do.
practice_epsilon_solution = ε goes in { $route }, which closes no loop.

## The total

practice_total_question = { $objective ->
   *[min] What is the total cost?
    [max] What is the total profit?
}
practice_total_fault = { $objective ->
   *[min] Multiply each amount by its cost, and add up.
    [max] Multiply each amount by its profit as typed, and add up.
}
practice_total_as_typed_fault = The table shows the figures as typed again. Add up those of the chosen cells.

## u and v. $symbol is u or v, and $formula is "u + v" or a difference.

practice_first_price_question = One price is free. Press Enter for { $symbol } = 0 in { $name }, or move to any name and type its price.
practice_first_price_taken = The other prices follow from that one.
practice_first_price_unreadable = Choose a figure like the costs, with no more decimals than they have.
practice_price_question = With { $formula } = c on the basic cells, what is { $symbol } for { $name }?
practice_price_misses = { $objective ->
   *[min] With { $typed }, { $formula } misses the cost of a basic cell.
    [max] With { $typed }, { $formula } misses the profit of a basic cell.
}
practice_price_hint = { $route } is basic, so its { $formula } is { $cost }.

## The indices

practice_index_question = What is the index of { $route }, { $formula }?
practice_index_by_loop_question = What is the index of { $route }, summed round its loop?
practice_index_fault = Use the u of its row and the v of its column, and mind their signs.
practice_index_by_loop_fault = The loop turns only at basic cells, and its signs alternate.

## Whether the plan is optimal

practice_optimal_question = Going by the indices, is this plan optimal?
practice_optimal_wrong_yes = { $sign ->
   *[negative] There is a negative index.
    [positive] There is a positive index.
}
practice_optimal_wrong_no = Check the signs: an index of 0 improves nothing.
practice_optimal_hint = { $sign ->
   *[negative] the indices are top right in the empty cells. The plan is optimal unless one is negative.
    [positive] the indices are top right in the empty cells. The plan is optimal unless one is positive.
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
practice_entering_hint = { $sign ->
   *[negative] the indices are top right in the empty cells. Look for the most negative.
    [positive] the indices are top right in the empty cells. Look for the most positive.
}
practice_entering_by_bland_question = A basis has come back. Which cell enters by Bland's rule? Move the cursor there and press Enter.
practice_entering_not_first = { $route } has index { $index }, but an earlier cell improves the plan too.
practice_entering_by_bland_hint = { $sign ->
   *[negative] read the indices row by row, and stop at the first negative one.
    [positive] read the indices row by row, and stop at the first positive one.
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
practice_theta_epsilon = Type 0 for ε.
practice_theta_too_much = Moving { $typed } would take a − corner below 0.
practice_theta_plus_corner = { $typed } is on a + corner, which sets no limit.
practice_theta_no_corner = { $typed } is not the amount on any − corner.
practice_theta_hint = θ is the least amount on a − corner.

## The cell that leaves

practice_leaving_question = Which cell leaves? Move the cursor there and press Enter.
practice_leaving_no_corner = { $route } is not a corner of the loop.
practice_leaving_plus_corner = { $route } is a + corner, which gains.
practice_leaving_keeps_some = { $route } holds more than θ, so it keeps some.
practice_leaving_hint = look for a − corner that holds { $theta }.

## The Hungarian method: profits, and the reductions

practice_highest_profit_question = The method minimises. From which figure is each profit taken?
practice_highest_profit_fault = It is the least figure that leaves no cell negative.
practice_highest_profit_hint = look for the highest profit in the whole table.
practice_least_question = { $side ->
   *[row] Row reduction: what is taken from { $name }?
    [column] Column reduction: what is taken from { $name }?
}
practice_least_fault = Taking { $typed } does not leave 0 as the line's least figure.
practice_least_hint = it is the least figure that the line has now, which may be 0.

## The Hungarian method: zeros and lines

practice_zero_question = Choose as many zeros as you can, no two in a line: press Enter on each ({ $count } chosen).
practice_zero_is_none = { $route } is not a zero.
practice_zero_line_taken = { $name } has its zero already.
practice_zero_blocks = With { $route }, fewer zeros can be chosen in all.
practice_zero_solution = { $route } can be chosen next.
practice_line_question = Cover all the zeros with the fewest lines: press Enter on the name of each row or column ({ $count } drawn).
practice_line_repeated = { $name } has its line already.
practice_line_one_too_many = With a line through { $name }, it takes more lines than there are chosen zeros.
practice_line_hint = each chosen zero gets one line, and { $route } has none yet.
practice_line_solution = A line goes through { $name }.

## The Hungarian method: the adjustment

practice_smallest_question = By how much is the matrix adjusted?
practice_smallest_fault = { $typed } is not the smallest figure that no line covers.
practice_smallest_hint = look at the uncovered cells of { $row }.
practice_adjusted_question = What does { $route } hold after the adjustment?
practice_adjusted_fault = Count the lines that pass through the cell.
# $lines is how many pass through the cell.
practice_adjusted_hint = { $lines ->
   *[none] it is uncovered, so it loses { $by }.
    [one] it is on one line, so it does not change.
    [two] two lines cross there, so it gains { $by }.
}

## The score: "12 of 15 right at the first try: cells 5/6, amounts 6/6, ..."

practice_score = { $right } of { $asked } right at the first try: { $by_skill }.
practice_skill_cells = cells
practice_skill_amounts = amounts
practice_skill_prices = u and v
practice_skill_optimality = optimality
practice_skill_entering = entering
practice_skill_loops = loops
practice_skill_theta = θ
practice_skill_dummy = dummy
practice_skill_rule_figures = rule's figures
practice_skill_epsilon = ε
practice_skill_indices = indices
practice_skill_leaving = leaving
practice_skill_reductions = reductions
practice_skill_zeros = zeros
practice_skill_lines = lines
practice_skill_adjustments = adjustments
practice_skill_totals = totals
