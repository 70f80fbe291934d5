### The fixed words of the header, the table, the explanation and the sidebar.

## The header

screen_tag_practice = practice
screen_tag_tie = ≈ tie
# Where there is no room for their names.
screen_conventions = { $count ->
    [one] { $count } convention
   *[other] { $count } conventions
}
screen_step = step { $taken }
screen_step_of = step { $taken } of { $length }
screen_status_bound = bound { $bound }
screen_status_total = total { $total }
# In place of the method's name, for a problem that has no steps.
screen_engine = Fast solver, no steps
screen_unsaved = ● unsaved
screen_untitled = Untitled
# A narrow screen shows only the first word of a phase.
screen_phase_balance = A Balance
screen_phase_start = B Start
screen_phase_improve = C Improve
screen_too_small = Needs { $columns }×{ $rows } or more. q quits.

## The explanation

screen_broken_file = The file on disk has an error, so this is its last good version: { $fault }
# The six words that lead a paragraph have at most five letters.
screen_lead_done = Done
screen_lead_next = Next
screen_lead_end = End
screen_lead_if = If
screen_lead_you = You
screen_lead_score = Score
screen_other_plan = Press a for the other plan.
screen_ranges_legend =
    { $objective ->
        [min] Top right is the range of each route's cost in which this plan stays optimal. The margins show what one more unit does to the total.
       *[max] Top right is the range of each route's profit in which this plan stays optimal. The margins show what one more unit does to the total.
    }
screen_busy_stepping = Stepping: { $taken } steps so far.
screen_busy_comparing = Comparing the rules.
screen_busy_ranges = Working out the ranges.
screen_busy_solving = Making the change, and solving again.
screen_your_answer = Your answer
# These four are shown while the cursor is on the title, or in the top left corner.
screen_title_hint = Enter edits it
screen_objective_min = least cost; Enter makes the figures profits
screen_objective_max = greatest profit; Enter makes the figures costs
screen_objective_time = shortest time; Enter chooses another
screen_objective = Objective
# These two follow the name of the line under the cursor.
screen_line_bypass = a further route { $route }
screen_line_throughput = throughput { $throughput }

## The sidebar

screen_steps = Steps
screen_bound_column = bound
screen_bound_chart = Bound
screen_total_column = total
screen_total_chart = Total

## The table

# Heads the margin that shows what one more unit does to the total.
screen_one_more = 1 more
screen_zoom_projector = Large figures, for a projector.
screen_zoom_normal = Normal size, with the working in each cell.
screen_zoom_compact = Compact: a line for each row. A ! marks a cell that would improve the plan.
screen_zoom_overview = The whole table, with only its shipments.
screen_in_view =
    { $side ->
        [row] rows { $first }-{ $last } of { $total }
       *[column] columns { $first }-{ $last } of { $total }
    }
