### The frame of a worked solution in Markdown, HTML or LaTeX. Its steps are told as on the screen.
### $objective is "min" for costs, "max" for profits and "time" for times.

## The question

worked_untitled = A transportation problem
worked_task = { $objective ->
   *[min] Find the plan with the least cost, given these unit costs.
    [time] Find the plan whose slowest route is fastest, given these times. Of such plans, find the one with the least sum of time × amount.
    [max] Find the plan with the greatest profit, given these unit profits.
}
worked_untitled_assignment = An assignment problem
worked_task_assignment = { $objective ->
   *[min] Assign rows to columns, one to one, at the least total of these costs.
    [max] Assign rows to columns, one to one, for the greatest total of these profits.
}
worked_task_m = M is a route that does not exist.
worked_surplus_cost = Surplus cost
worked_shortage_cost = Shortage cost
# $rule is "Vogel", $summary "the line with the largest penalty", and $improver "u-v" or "stepping stone".
worked_use_rule = Find a starting plan by this rule: { $rule } ({ $summary }). Then improve it by the { $improver } method until it is optimal.
worked_use_given_plan = Start from the amounts below, and improve that plan by the { $improver } method until it is optimal.
worked_use_method = Solve it by this method: { $method }.
worked_use_hungarian = Use the Hungarian method.
# A list follows. $names is "ties=most, dummy=last".
worked_conventions = Follow these conventions, in which cells are counted row by row:
worked_conventions_named = Follow these conventions ({ $names }), in which cells are counted row by row:
# How a starting rule settles a tie: most rules, those with penalties, Russell's and double preference, and López's.
worked_ties_first = Of cells that tie, take the first.
worked_ties_penalty = { $objective ->
   *[min] Of lines that tie, take the one with the cheapest cell, then rows before columns, then the first. In a line, take the first of equal cells.
    [max] Of lines that tie, take the one with the best cell, then rows before columns, then the first. In a line, take the first of equal cells.
}
worked_ties_cheapest = { $objective ->
   *[min] Of cells that tie, take the cheapest, then the first.
    [max] Of cells that tie, take the best, then the first.
}
worked_ties_d = { $objective ->
   *[min] Of columns that tie, take the one with the largest gap between its two cheapest cells, then the leftmost. In a column, take the first of equal cells.
    [max] Of columns that tie, take the one with the largest gap between its two best cells, then the leftmost. In a column, take the first of equal cells.
}
worked_epsilon_cell = { $objective ->
   *[min] Where the start has too few basic cells, ε goes in the cheapest cell that closes no loop.
    [time] Where the start has too few basic cells, ε goes in the fastest cell that closes no loop.
    [max] Where the start has too few basic cells, ε goes in the best cell that closes no loop.
}

## Several problems in one document

worked_name_questions = Questions
worked_name_key = Key
worked_file = File: { $file }

## The key

worked_key_method = Key. Method: { $method }.
worked_key_start_caption = The starting plan
# $shipments is "Silo 3 → Mill 1 (5); Silo 1 → Mill 2 (15)".
worked_key_start = { $objective ->
   *[min] The start costs { $total }. In order, it ships { $shipments }.
    [time] The start has a sum of time × amount of { $total }. In order, it ships { $shipments }.
    [max] The start earns { $total }. In order, it ships { $shipments }.
}
# The headings of a table.
worked_key_pivot = Pivot
worked_key_enters = Enters
worked_key_leaves = Leaves
worked_key_index = Index
worked_key_step = Step

## Headings and captions

worked_phase_a = Phase A: balance
worked_phase_b = Phase B: a starting plan
worked_phase_c = Phase C: improve
worked_step = Step { $number }
worked_step_with_tie = Step { $number } (a tie)
worked_last_tableau = The last tableau
worked_plan = The plan

## How to read a tableau. $markup is "drawn" in HTML and LaTeX.

worked_legend_cell = { $markup ->
   *[drawn] { $figure ->
       *[min] A cell has its unit cost in the corner box, and its amount in bold.
        [time] A cell has its time in the corner box, and its amount in bold.
        [max] A cell has its unit profit in the corner box, and its amount in bold.
        [regret] A cell has its regret in the corner box, and its amount in bold.
    }
    [markdown] { $figure ->
       *[min] A cell has its unit cost first, and then its amount, in bold and in parentheses.
        [time] A cell has its time first, and then its amount, in bold and in parentheses.
        [max] A cell has its unit profit first, and then its amount, in bold and in parentheses.
        [regret] A cell has its regret first, and then its amount, in bold and in parentheses.
    }
}
worked_legend_start = { $markup ->
   *[drawn] The step fills the framed cell. The margins show what is left before it, and grey cells are crossed out. Any working of the rule is bottom right.
    [markdown] The margins show what is left before the step. Any working of the rule is in square brackets.
}
worked_legend_pivots = { $markup ->
   *[drawn] An empty cell has its index bottom right. A pivot's loop starts at the framed cell.
    [markdown] An empty cell has its index in square brackets. ⊕ and ⊖ are the corners of the loop.
}
worked_legend_primal_dual = { $markup ->
   *[drawn] Its index, or its price with the surcharge, is bottom right.
    [markdown] Its index, or its price with the surcharge, is in square brackets. ⊕ and ⊖ are the corners of a path.
}
worked_legend_matrix = { $markup ->
   *[drawn] Each matrix is shown before its step, which is about the tinted cells. A chosen zero, [0], is boxed, and • marks a row or column.
    [markdown] Each matrix is shown before its step. [0] is a chosen zero, • marks a row or column, and ═ covers it.
}

## In a cell, which has room for 7 letters

worked_mark_chosen = chosen
worked_mark_tied = tie
worked_mark_enters = enters
worked_mark_leaves = leaves

## Under a tableau

worked_loop = Loop: { $corners }
worked_path = Path: { $corners }
worked_total = Total: { $sum } = { $total }.
# The headings of the lists of sums.
worked_basic_cell = Basic cell
worked_empty_cell = Empty cell
worked_round_loop = Round its loop

## An error and a note, which start in lower case

worked_too_large = { $rows }×{ $cols } is past the limit of { $limit }×{ $limit } for a worked solution; `cartage solve --steps` lists the steps
worked_transliterated = pdflatex lacks some letters of the names, so they are written in Latin letters; HTML keeps them
