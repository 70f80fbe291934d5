//! The quick ways with a matrix, against the parser's reading of the whole text.

use toml::de::DeTable;

use super::plain_row::{self, Written};
use super::syntax::{Reader, items, parseable};
use super::{check_size, read, write};
use crate::base::random::Random;
use crate::model::{Cell, PackedFigures};
use crate::testing::pick;

/// Each row of `costs` as the parser alone reads it. `None` if it refuses the text, or a row holds no figures.
fn parsed_whole(text: &str) -> Option<Vec<Vec<Written>>> {
    let root = DeTable::parse(text).ok()?.into_inner();
    let reader = Reader { text, root };
    let mut rows = Vec::new();
    for row in reader.get("costs")?.get_ref().as_array()? {
        let mut figures = Vec::new();
        for item in row.get_ref().as_array()? {
            let span = item.span();
            let figure = reader.figure(item).ok()?;
            figures.push(Written { span, figure });
        }
        rows.push(figures);
    }
    Some(rows)
}

fn read_by_outline(text: &str) -> Option<Vec<Vec<Written>>> {
    let source = parseable(text);
    let reader = Reader::parse(&source).ok()?;
    let rows = reader.get("costs")?.get_ref().as_array()?;
    let mut read = Vec::new();
    let mut packed = PackedFigures::default();
    for row in rows {
        row.get_ref().as_array()?;
        let figures = reader.row(row).ok()?;
        assert_eq!(
            reader.pack_row(row, &mut packed),
            Ok(figures.len()),
            "{text}"
        );
        read.push(figures);
    }
    assert!(
        packed.iter().eq(read.iter().flatten().map(|it| it.figure)),
        "{text}"
    );
    Some(read)
}

#[test]
fn rows_read_as_the_parser_reads_them_whatever_is_written_there() {
    #[rustfmt::skip]
    let pieces = [
        "0", "7", "120", "-", ".", ".50", "e", "E-", "+", "123456789012345678", ",", ",", ", ", ", 3, ", " ", "\t",
        "\n", "\r\n", "\"M\"", "'-'", "inf", "_", "0x", "# ] [\n", "], [", "]", "[", "\"]\"", "é",
    ];
    let mut plain = 0;
    for seed in 0..20_000 {
        let random = &mut Random::new(seed, 0);
        let row: String = (0..random.below(6))
            .map(|_| pick(random, &pieces))
            .collect();
        let text = format!("costs = [[{row}], [1]]\ntitle = 'end'\n");
        assert_eq!(read_by_outline(&text), parsed_whole(&text), "{text}");
        plain += usize::from(plain_row::scan(&text, 9..row.len() + 11, drop).is_some());
    }
    assert!((4000..16_000).contains(&plain), "{plain}");
}

#[test]
fn what_only_looks_like_a_matrix_is_left_whole() {
    for title in [
        "\ncosts = [[9, 9]]\n",
        "\ncosts = [[\n",
        "\nplan = [[9], #\n",
    ] {
        let (problem, _) = read(&format!("title = '''a{title}'''\ncosts = [[1, 2]]")).unwrap();
        assert_eq!(problem.title, Some(format!("a{title}")));
        assert_eq!(problem.routes.cost(Cell::new(0, 1)), Some(2));
    }
}

#[test]
fn the_parser_never_gets_the_figures_of_a_matrix() {
    let text = "plan = [[1, 0], [0, 1]]\n 'costs' = [ # [a]\n[1, 2], # ]\n[3, # ]\n4]]\n[map]\nsources = [[0, 1]]";
    let source = parseable(text);
    let reader = Reader::parse(&source).unwrap();
    for key in ["costs", "plan"] {
        let rows = items(reader.get(key).unwrap());
        assert_eq!(
            Vec::from_iter(rows.iter().map(|row| items(row).len())),
            [0, 0]
        );
    }
    let point = &items(reader.named("map", "sources").unwrap())[0];
    assert_eq!(&text[items(point)[1].span()], "1");
}

#[test]
fn a_fault_in_a_large_file_is_named_at_its_place() {
    let rows = format!("[1, 2{}],\n", " ".repeat(100_000)).repeat(11);
    for (ending, place, cause) in [
        ("[1, M]]", "line 13, column 5", "\"M\""),
        ("[1, 02]]", "line 13, column 5", "zero"),
        ("[1, 'x']]", "line 13, column 5", "not a number"),
        ("[1, -1e30]]", "line 13, column 5", "18"),
        ("[1]]", "line 13, column 1", "row 12"),
        ("[1, 2] [1, 2]]", "line 13, column 8", "comma"),
        ("[1, 2]]\ntitel = 'x'", "line 14, column 1", "title"),
    ] {
        let error = read(&format!("costs = [\n{rows}{ending}"))
            .unwrap_err()
            .to_string();
        assert!(error.starts_with(place) && error.contains(cause), "{error}");
    }
}

#[test]
fn only_the_rows_of_a_matrix_may_pass_the_parsers_limit() {
    let blanks = " ".repeat(33 << 20);
    assert_eq!(check_size(&format!("costs = [[1{blanks}]]")), Ok(()));
    let text = format!("costs = [[1]]\nsupply = [1{blanks}]");
    assert!(
        check_size(&text)
            .unwrap_err()
            .to_string()
            .contains("32 MiB")
    );
    assert_eq!(read(&text).err(), check_size(&text).err());
}

#[test]
fn a_matrix_is_written_in_columns_with_each_figure_at_its_shortest() {
    let (problem, _) = read("costs = [[-0.005, 10, 0], [120.5, inf, -7.25]]").unwrap();
    assert_eq!(
        write(&problem),
        "costs = [\n  [-0.005,  10,     0],\n  [ 120.5, \"M\", -7.25],\n]\n"
    );
}
