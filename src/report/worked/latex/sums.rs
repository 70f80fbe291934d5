//! Lists of sums, a sum to a line. They are no `tabular`, so a long sum wraps and a long list runs over pages.

use super::escape::Escaper;
use super::tabular::text_width;
use crate::explain::SumList;
use crate::report::worked::figures::typeset;

/// The width of the preamble's page, in points.
const LINE_WIDTH: usize = 470;
const COLUMN_GAP: usize = 8;
const LIST_GAP: usize = 20;
/// Lists that stand side by side cannot be broken between pages.
const MOST_ROWS_SIDE_BY_SIDE: usize = 25;

pub(super) fn sum_lists(lists: &[SumList], escaper: &mut Escaper) -> String {
    let widths: Vec<[usize; 3]> = lists.iter().map(|it| column_widths(it, escaper)).collect();
    let together = widths.iter().flatten().sum::<usize>() + LIST_GAP;
    let short = lists
        .iter()
        .all(|it| it.sums.len() <= MOST_ROWS_SIDE_BY_SIDE);
    let side_by_side = short && together <= LINE_WIDTH;

    let mut out = "\n\\smallskip\n".to_owned();
    for (number, (list, widths)) in lists.iter().zip(widths).enumerate() {
        let source = sum_list(list, widths, escaper);
        if !side_by_side {
            out += &format!("{source}\n");
            continue;
        }
        if number > 0 {
            out += &format!("\\hspace{{{LIST_GAP}pt}}%\n");
        }
        let width: usize = widths.iter().sum();
        out += &format!("\\parbox[t]{{{width}pt}}{{{source}}}%\n");
    }
    out + "\\par\\smallskip\n"
}

/// Of the routes, the sums and the results.
fn column_widths(list: &SumList, escaper: &mut Escaper) -> [usize; 3] {
    let mut route = text_width(&list.cell_title);
    let mut terms = text_width(&list.sum_title);
    let mut result = 0;
    for sum in &list.sums {
        route = route.max(text_width(&escaper.in_known_letters(&sum.route)));
        terms = terms.max(text_width(&typeset(&sum.terms)));
        result = result.max(text_width(&format!("= {}", typeset(&sum.result))));
    }
    [route + COLUMN_GAP, terms + COLUMN_GAP / 2, result]
}

fn sum_list(list: &SumList, [route, terms, result]: [usize; 3], escaper: &mut Escaper) -> String {
    let (environment, widths) = if route + terms + result <= LINE_WIDTH {
        ("sums", format!("{{{route}}}{{{terms}}}{{{result}}}"))
    } else {
        ("longsums", String::new())
    };
    let cell_title = escaper.escaped(&list.cell_title);
    let sum_title = escaper.escaped(&list.sum_title);
    let mut out = format!("\\begin{{{environment}}}{widths}{{{cell_title}}}{{{sum_title}}}\n");
    for sum in &list.sums {
        let command = if sum.improves { "Improving" } else { "Sum" };
        let route = escaper.escaped(&sum.route);
        let terms = escaper.escaped(&typeset(&sum.terms));
        let result = escaper.escaped(&typeset(&sum.result));
        out += &format!("\\{command}{{{route}}}{{{terms}}}{{{result}}}\n");
    }
    out + &format!("\\end{{{environment}}}")
}
