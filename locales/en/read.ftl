### Opening a file of any kind. A message follows the name of the file, so it starts in lower case.

## Where a message is about

read_at_line = line { $line }, column { $column }: { $message }
read_at_cell = cell { $address }: { $message }
read_at_file_cell = { $file }, cell { $address }: { $message }

## The file as a whole

read_no_such_file = there is no such file
read_is_folder = this is a folder, not a file
read_failed = the file cannot be read: { $error }
read_interrupted = interrupted
read_empty = the file is empty
read_unknown_kind = this is not a file of a kind that opens: TOML, CSV, TSV, text, xlsx, xls, ods, AMPL or DIMACS
# The kind is the name of a format, such as CSV.
read_too_large = the file is past the limit of { $mib } MiB for { $kind }; a CSV tableau holds up to { $million_cells } million cells
read_encoding_guessed = not UTF-8, so read as { $encoding }; if names look wrong, pass --encoding
read_encoding_damaged = this is not valid { $encoding }; save the file as UTF-8
# A number such as 3.350, whose point may group thousands.
read_two_readings = `{ $text }` could be { $grouped } or { $decimal }

## Tables

sheet_too_large = the table is past the limit of { $million_cells } million cells, or of { $million_rows } million rows
sheet_row = row { $number }
sheet_column = column { $letters }
sheet_cell_too_long = this cell is past the limit of { $kib } KiB; is a closing quote missing, or is this not a table?
sheet_too_much_text = the names and long numbers are past the limit of { $mib } MiB; round the costs to 7 digits
sheet_open_quote = the quote that opens this cell is never closed; close it or remove it
sheet_too_many_lines = a table of over { $rows } by { $cols } is past the limit of { $million_cells } million cells

## Workbooks

sheet_damaged = the workbook is damaged, has a password, or is not xlsx, xls or ods ({ $cause }); save it again as xlsx or CSV
sheet_workbook_too_large = the workbook is past the limit of { $millions } million cells; save the table as CSV
sheet_unpacked_too_large = unpacked, the workbook is past a limit of { $mib } MiB; save the table as CSV
sheet_merged = this cell is merged with { $address }; unmerge them, and write a figure in each

## DIMACS files

dimacs_cut_short = this line announces { $arcs } arcs, but the file has { $found }; is it cut short?
dimacs_no_problem_line = a DIMACS file starts with one line `p min NODES ARCS`, or `p asn NODES ARCS`
dimacs_not_a_number = `{ $text }` is not a number
dimacs_too_many_nodes = this is past the limit of { $millions } million nodes
dimacs_own_arc_changed = a `c cartage` comment says that this arc is no route, so it cannot have these figures; remove those comments
# Both are patterns, such as `n ID FLOW`.
dimacs_unknown_line = this line is neither `{ $node }` nor `{ $arc }`
dimacs_not_a_node = `{ $text }` is not a node; they are numbered from 1 to { $nodes }
# It goes inside the note on how a file was read.
dimacs_how = from a DIMACS file
