### What the screen says after a key: the outcome, or why nothing happened.

## Editing

# A message in lower case is a cause. It gets its capital and full stop where it stands alone.
screen_empty_name = a name cannot be empty
screen_too_many_digits = a figure with decimals keeps { $digits } significant digits; type fewer
screen_number_or_m = type a number, or M for no route
screen_number_or_nothing = type a number, or nothing for no limit
screen_number_for_route = a new route needs a number
screen_time_is = Shortest time: { $after }.
screen_time_moved = Shortest time: { $before } → { $after }.
screen_new_route = U gives the new route a capacity.
screen_total_same = Best total: still { $after }.
screen_total_moved = Best total: { $before } → { $after }.
screen_no_recovery_copy = No recovery copy could be kept ({ $error }), so save soon.
# In place of a total.
screen_no_plan = no plan
screen_undone = Undone.
screen_redone = Redone.
screen_new_costs = The new costs are all 0 until you set them.
screen_new_place = The new place has no routes until you give its cells costs.
screen_paste_where = paste on a cost, a supply or a demand
screen_paste_too_large = a block of { $rows }×{ $cols } does not fit here; add rows or columns with +, or paste a whole table on the top left corner
screen_size_expected = type two numbers, like 3x4
screen_all_typed = That is all of it. Space takes the first step, and w saves.
screen_not_editable = Phase A works this out; it is not in the problem.
screen_nothing_to_undo = There is no edit to undo. b steps back.
screen_nothing_to_redo = There is no edit to redo.
screen_too_large = that is past the { $limit } cells that can be stepped through
screen_pasted =
    { $count ->
        [one] { $count } figure pasted.
       *[other] { $count } figures pasted.
    }
# These four are items of a list of what an undo, or a change on disk, has changed.
screen_cost_changed = { $route } is now { $figure }
screen_amount_changed =
    { $side ->
        [row] { $name } (supply) is now { $figure }
       *[column] { $name } (demand) is now { $figure }
    }
screen_limit_changed =
    { $limit ->
       *[capacity] { $name } (capacity) is now { $figure }
        [minimum] { $name } (minimum) is now { $figure }
        [throughput] { $name } (throughput) is now { $figure }
    }
screen_limit_gone =
    { $limit ->
       *[capacity] { $name } now has no capacity limit
        [throughput] { $name } now has no throughput limit
    }

## Files

screen_name_expected = type a name for the file
screen_recovered = Your edits are back, not yet saved.
screen_toml_expected = problems are saved as TOML, beside any original; end the name in .toml
screen_saved = Saved { $name }.
screen_not_saved = { $name } was not saved: { $cause }. Your edits are still here, and W saves them under another name.
# These three are causes for screen_not_saved and screen_not_exported.
screen_read_only = it is read-only
screen_disk_full = the disk is full
screen_no_folder = there is no such folder
screen_reloaded = The file changed on disk.
# Printed in the shell when the program is ended from outside.
screen_edits_kept = your unsaved edits are in { $copy }; the next start offers them back
screen_unknown_ending = no format has that ending
screen_own_file = that is the problem's own file
screen_no_plan_to_export = there is no optimal plan on screen; press Esc, then G
screen_no_plan_exists_to_export = no plan exists, so there is none to write
screen_no_steps_to_export = there are no steps to write; end the name in .csv or .xlsx for the plan
# The notice is a sentence about the file, and is usually empty.
screen_exported = Wrote { $name }. { $notice }
screen_not_exported = { $name } was not written: { $cause }.

## Stepping

screen_will_be_crossed = { $name } will be crossed out.
screen_will_leave = { $route } will leave.
screen_pace = p plays a step every { $seconds } s.
screen_no_practice = Practice is for the starting rules, the pivots, and the Hungarian method on an assignment. m chooses a rule.
screen_no_tie = There is no tie at this step.
screen_crossed_out = That cell's row or column is crossed out.
screen_closes_loop = ε cannot go there: with the basic cells, it would close a loop.
screen_already_basic = That cell is basic already. Only an empty cell can enter.
screen_no_choice = This method leaves no choice here.
screen_not_on_cell = Move the cursor to a cell first.
screen_no_loop = Only an empty cell has a loop, once the start is complete.
screen_only_optimum = This is the only optimal plan.
screen_no_plan_exists = No plan exists.
screen_optimum_first = Go to the optimum first, with G.
screen_no_ranges = No plan exists, so there are no ranges.
screen_too_large_for_ranges = Ranges are worked out for up to { $limit } cells.
screen_moves_dropped =
    { $count ->
        [1] Your move at step { $steps } no longer applies, and was dropped.
       *[other] Your moves at steps { $steps } no longer apply, and were dropped.
    }
screen_tied_choice =
    { $number ->
        [1] Tied choice { $number } of { $count }, the rule's own.
       *[other] Tied choice { $number } of { $count }.
    }

## The program

screen_interrupted = Interrupted.
screen_revision_interrupted = Interrupted, so the change was not made.
screen_needs_steps = That key needs steps, and this problem has none.
screen_gives_answer_away = That would give the answer away. P ends the practice.
screen_mouse_on = The mouse selects and scrolls.
screen_mouse_off = The mouse is the terminal's again, for selecting text.
screen_no_shell = There is no shell here to suspend to.
screen_editor_failed = The editor failed: { $cause }. Set $VISUAL or $EDITOR.
screen_index_sign =
    { $sign ->
        [negative] The index is now { $formula }: a negative one improves the plan.
       *[positive] The index is now { $formula }: a positive one improves the plan.
    }
