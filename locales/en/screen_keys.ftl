### Keys: their names, the help and the key bar.

## The names of keys

screen_key_space = Space
screen_key_backspace = Backspace
screen_key_page_up = PgUp
screen_key_page_down = PgDn
screen_key_home = Home
screen_key_end = End
screen_key_delete = Del
# The letters that answer a question, in lower case. Those of every language work at all times.
screen_letter_yes = y
screen_letter_no = n
screen_letter_row = r
screen_letter_column = c
screen_letter_parallel = p

## The help: what each key does, in at most 28 letters

screen_group_step = Step
screen_does_step = one step
screen_does_back = one step back
screen_does_first = the first step
screen_does_last = the last step
screen_does_previous_phase = the previous phase
screen_does_next_phase = the next phase
screen_does_go_to = go to a step by number
screen_does_play = play by itself, or pause
screen_does_faster = play faster
screen_does_slower = play slower
screen_group_look = Look
screen_group_method = Method
screen_does_find = find a place by name
screen_does_list = list the plan
screen_does_reverse = reverse the list
screen_does_methods = choose the methods
screen_does_compare = compare starting rules
screen_does_match = find my book's total
screen_does_own_move = my own move, at the cursor
screen_does_next_tie = the next tied choice
screen_does_walk_loop = walk round a cell's loop
screen_does_another_optimum = another optimal plan
screen_does_ranges = ranges and marginal values
screen_does_map = the map, or the network
screen_does_zoom = zoom: another size of cell
screen_does_practice = practice, or stop
screen_does_round_length = full or short round
screen_group_edit = Edit
screen_does_edit = edit at the cursor
screen_does_type = type a figure, or *1.1
screen_does_title = edit the title
screen_does_upper_limit = a capacity or a throughput
screen_does_minimum = a route's minimum
screen_does_goal = objective; how much ships
screen_does_add = add a row or a column
screen_does_delete = delete a row or a column
screen_does_undo = undo an edit
screen_does_redo = redo an edit
screen_group_file = File
screen_does_save = save
screen_does_save_as = save under a new name
screen_does_open = open an example or a file
screen_does_new = type in a new problem
screen_does_fill = type on, figure by figure
screen_does_editor = open the file in $EDITOR
screen_does_export = export solution or plan
screen_group_program = Program
screen_does_language = English or Spanish
screen_does_index_sign = index as c-u-v or u+v-c
screen_does_mouse = mouse off or on
screen_does_suspend = suspend
screen_does_help = this help
screen_does_quit = quit
screen_group_cursor = Cursor
screen_does_left = left
screen_does_down = down
screen_does_up = up
screen_does_right = right
screen_does_page_up = a page up
screen_does_page_down = a page down

## The help: what each mark means

screen_group_marks = Marks
screen_mark_amount = a basic cell's amount
screen_mark_next = the next choice
screen_mark_tied = ties with it
screen_mark_corners = the corners of the loop
screen_mark_leaving = the cell that leaves
screen_mark_improves = would improve the plan
screen_mark_crossed = crossed out
screen_mark_slowest = a slowest route
screen_mark_labelled = admissible, labelled

## The key bar: a word or two after each key

screen_bar_step = step
screen_bar_back = back
screen_bar_last = end
# While the program steps by itself, this key pauses it.
screen_bar_play = pause
screen_bar_faster = faster
screen_bar_slower = slower
screen_bar_methods = method
screen_bar_compare = compare
screen_bar_own_move = my move
screen_bar_next_tie = tie
screen_bar_walk_loop = loop
screen_bar_another_optimum = other plan
screen_bar_ranges = what if
screen_bar_zoom = zoom
screen_bar_map = map
# While a practice round is under way, this key ends it.
screen_bar_practice = stop
screen_bar_edit = edit
screen_bar_export = export
screen_bar_undo = undo
screen_bar_save = save
screen_bar_open = open
screen_bar_help = help
screen_bar_quit = quit
screen_bar_table = tableau
screen_bar_interrupt = interrupt
screen_bar_answer = answer
screen_bar_full_round = full round
screen_bar_short_round = short round
screen_bar_hint = hint
screen_bar_yes = yes
screen_bar_no = no
screen_bar_accept = accept
screen_bar_cancel = cancel
screen_bar_close = close
screen_bar_next = next
screen_bar_previous = previous
screen_bar_stop = stop
screen_bar_discard = discard them
screen_bar_end_round = end the round
screen_bar_keep_practising = keep practising
screen_bar_overwrite = overwrite
screen_bar_leave_it = leave it
screen_bar_load = load the file
screen_bar_keep_mine = keep mine
screen_bar_recover = recover
screen_bar_later = later
screen_bar_row = row
screen_bar_column = column
screen_bar_parallel = parallel route
screen_bar_delete = delete
screen_bar_select = select
screen_bar_go = go
screen_bar_scroll = scroll
