### The frame of a worked solution in Markdown, HTML or LaTeX. Its steps are told as on the screen.
### $objective is "min" for costs and "max" for profits.

## The question

worked_untitled = A transportation problem
worked_task = { $objective ->
   *[min] Find the plan with the least cost, given these unit costs.
    [max] Find the plan with the greatest profit, given these unit profits.
}
worked_task_m = M is a route that does not exist.
worked_surplus_cost = Surplus cost
worked_shortage_cost = Shortage cost

## Headings and captions

worked_phase_a = Phase A: balance
worked_phase_b = Phase B: a starting plan
worked_phase_c = Phase C: improve
worked_step = Step { $number }
worked_step_with_tie = Step { $number } (a tie)
worked_last_tableau = The last tableau
worked_plan = The plan

## How to read a tableau, after the name of the method

worked_legend_drawn = { $method }. A cell has its cost bottom right, its index or working top right, and its amount in brackets. * is the next choice, ≈ ties with it, and × leaves. Grey cells are crossed out.
worked_legend_markdown = { $method }. A cell reads [amount] cost (index or working). * is the next choice, ≈ ties with it, ⊕ and ⊖ are the corners of a loop or a path, and ✗ leaves.

## Under a tableau

worked_loop = Loop: { $corners }
worked_path = Path: { $corners }
worked_total = Total: { $sum } = { $total }.
worked_indices = Indices: { $sums }.

## An error and a note, which start in lower case

worked_too_large = { $rows }×{ $cols } is past the limit of { $limit }×{ $limit } for a worked solution; `cartage solve --steps` lists the steps
worked_transliterated = pdflatex lacks some letters of the names, so they are written in Latin letters; HTML keeps them
