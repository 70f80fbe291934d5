### The notices and errors of the commands. They follow "note:" or "error:", so they begin with a small letter.

## What begins a line on standard error

cli_note = note
cli_error = error

## Beside the progress bar

cli_reading = Reading
cli_solving = Solving
cli_stepping = Stepping
cli_analyzing = Analyzing
cli_comparing = Comparing
cli_searching = Searching
cli_studying = Studying

## Flags that do not go together

cli_command_comes_first = write the command first, then its file and flags
cli_needs_no_start = `{ $method }` needs no start; leave out --start
cli_practice_needs_pivots = practice is for the starting rules, the pivots and the Hungarian method; leave out --improve
cli_flag_needs_worked_format = { $flag } is for md, tex and html
cli_several_need_worked_format = only md, tex and html hold several problems; export one file at a time

## Opening the full screen

cli_meant_a_command = { $file }: there is no such file; did you mean `cartage { $command }`?
cli_needs_terminal = the full-screen program needs a terminal; `cartage solve { $file }` prints the answer, and --steps every step
cli_dumb_terminal = this terminal cannot draw a full screen (TERM=dumb); `cartage solve { $file } --steps` prints every step

## Writing a file

# The cause is what the system reports, in English.
cli_cannot_write = { $file }: cannot be written: { $cause }
cli_output_is_input = { $file }: this is the problem itself; give -o another name
cli_output_is_problem_file = { $file }: this problem file would be lost; give -o another name
cli_standard_output_is_input = standard output is the problem's own file; send the answer to another
cli_output_is_foreign_workbook = { $file }: the sheets of this workbook would be lost; give -o another name, or remove it first
cli_ending_tells_no_format = the name's ending tells no format; add --to
cli_workbook_not_for_terminal = a workbook is not for the terminal; add -o NAME.xlsx
cli_plan_formats = a plan is written as .csv or .xlsx, which every spreadsheet opens
cli_plan_not_written = { $file }: not written, since no plan exists
cli_older_plan_stays = { $file }: not written, since no plan exists; the file that is there is older, and does not answer this problem

## Limits

cli_too_large_to_analyze = { $file }: { $rows }×{ $columns } is past the limit of { $millions } million cells for `analyze`; `cartage solve --json` gives u and v
cli_study_too_large = { $rows }×{ $columns } is past the { $most } cells that can be stepped through
cli_exercise_too_large = { $rows }×{ $columns } is past the limit of { $most }×{ $most } for an exercise

## Exercises

cli_exercise_title = Exercise { $seed }
cli_exercise_has_no_plan = an exercise has no `plan`; choose another --start
cli_exercise_not_found = found no problem for `{ $flags }`, and there may be none; ask for less, or for another size

## Exams: a folder of exercises, and one document from several files

cli_exam_needs_folder = { $file }: this is no folder; with --count, -o names the folder for the exercises
cli_exam_file_exists = { $file }: this file exists, so nothing was written; give -o another folder, or remove the old exercises
cli_exam_too_few = found only { $found } of { $count } different problems for `{ $flags }`, so nothing was written; ask for less, or for another size
cli_exam_other_problems = { $count ->
    [one] { $folder }: *.toml also takes in { $count } file that was there before
   *[other] { $folder }: *.toml also takes in { $count } files that were there before
}
cli_one_has_no_plan = { $file }: no plan exists
