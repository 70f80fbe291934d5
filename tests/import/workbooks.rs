//! xlsx, xls and ods files.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook};
use zip::write::{SimpleFileOptions, ZipWriter};

use super::*;

const XLS: &[u8] = include_bytes!("../fixtures/taha.xls");
const ODS: &[u8] = include_bytes!("../fixtures/taha.ods");

/// A workbook of named sheets, each written as CSV.
pub(super) fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, text) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(text.lines()) {
            for (col, cell) in (0..).zip(line.split(',')) {
                match (cell, cell.parse::<f64>()) {
                    (_, Ok(number)) => sheet.write(row, col, number),
                    ("DATE", _) => {
                        let date = ExcelDateTime::from_ymd(2024, 1, 2).unwrap();
                        sheet.write_with_format(
                            row,
                            col,
                            date,
                            &Format::new().set_num_format("d-mmm"),
                        )
                    }
                    ("#DIV/0!", _) => sheet.write(row, col, Formula::new("1/0").set_result(cell)),
                    _ => sheet.write(row, col, cell),
                }
                .unwrap();
            }
        }
    }
    book.save_to_buffer().unwrap()
}

fn zipped(name: &str, contents: &str) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive
        .start_file(
            name,
            SimpleFileOptions::default().compression_level(Some(1)),
        )
        .unwrap();
    archive.write_all(contents.as_bytes()).unwrap();
    archive.finish().unwrap().into_inner()
}

#[test]
fn xls_and_ods_are_read() {
    for (name, bytes) in [("a.xls", XLS), ("a.ods", ODS)] {
        assert_eq!(
            solve(name, bytes, &[]).says("Taha!C3:F5").json()["total"],
            435
        );
        assert_eq!(
            read(name, bytes, &[]).0["sources"],
            json!(["Silo & 1", "Silo 2", "Silo 3"])
        );
        solve(name, bytes, &["--sheet", "dated"]).refuses("cell Dated!D4: `2024-01-02` is a date");
    }
}

#[test]
fn dates_and_errors_are_reported_by_address() {
    let with = |cell| {
        solve(
            "a.xlsx",
            workbook(&[("Costs", &SMALL.replace("12", cell))]),
            &[],
        )
    };
    with("DATE").refuses("cell Costs!C3: `2024-01-02` is a date");
    with("#DIV/0!").refuses("cell Costs!C3: `#DIV/0!` is an error");
}

#[test]
fn a_stored_number_has_one_reading() {
    assert_eq!(
        read(
            "a.xlsx",
            workbook(&[("A", &SMALL.replace("12", "3.125"))]),
            &[]
        )
        .0["costs"][1][1],
        3.125
    );
}

#[test]
fn costs_and_amounts_may_be_on_different_sheets() {
    let costs = ("Custos", ",Pau,Metz,Caen\nLyon,8,6,10\nNice,9,12,13");
    let plan = ("Plan", ",Pau,Metz,Caen\nLyon,,22,13\nNice,45,,5");
    let both = (
        "Amounts",
        "Name,Supply,Demand\nLyon,35\nNice,50\nPau,,45\nMetz,,22\nCaen,,18",
    );
    read_named("a.xlsx", workbook(&[plan, both, costs])).says("supply from Amounts!B2:B3");
    let (supply, demand) = (
        ("Oferta", "Plant,Tonnes\nNice,50\nLyon,35"),
        ("Demanda", "Pau,Metz,Caen\n45,22,18"),
    );
    read_named("a.xlsx", workbook(&[supply, demand, costs]));
    read_named(
        "a.xlsx",
        workbook(&[("Km", ",Lyon,Nice\nPau,8,9\nMetz,6,12\nCaen,10,13"), both]),
    );
    let routes = (
        "Routes",
        "From,To,Cost\nLyon,Pau,8\nLyon,Metz,6\nLyon,Caen,10\nNice,Pau,9\nNice,Metz,12\nNice,Caen,13",
    );
    read_named("a.xlsx", workbook(&[routes, both]));
    for result in [
        "From,To,Amount\nLyon,Metz,22\nNice,Pau,45",
        "From,To,Amount,Cost\nLyon,Metz,22,132\nNice,Pau,45,405",
    ] {
        read_named("a.xlsx", workbook(&[("Result", result), costs, both]));
        read_named("a.xlsx", workbook(&[("Result", result), routes, both]));
    }
    let next_year = ("Oferta 2025", "Plant,Supply\nNice,1\nLyon,2");
    for costs in [costs, routes] {
        read_named("a.xlsx", workbook(&[costs, both, next_year]))
            .says("2025!B2: other amounts for the same places");
    }
    solve("a.xlsx", workbook(&[costs, supply]), &[]).refuses("were not found");
}

#[test]
fn several_problems_ask_for_the_sheet() {
    read_named(
        "a.xlsx",
        workbook(&[("Notes", "Ask Ann,2024"), ("May", SMALL), ("Copy", SMALL)]),
    );
    let book = workbook(&[("May", &SMALL.replace("12", "11")), ("June", SMALL)]);
    solve("a.xlsx", &book, &[])
        .refuses("`May` and `June`")
        .says("--sheet");
    read_small("a.xlsx", &book, &["--sheet", "june"]);
    read_small("a.xlsx", &book, &["--sheet", "2"]);
    solve("a.xlsx", &book, &["--sheet", "July"])
        .refuses("no sheet `July`; the workbook has `May` and `June`");
}

#[test]
fn a_damaged_workbook_is_an_error_and_no_panic() {
    solve("a.xlsx", &workbook(&[("A", SMALL)])[..900], &[]).refuses("damaged");
    solve("a.xls", &XLS[..2000], &[]).refuses("damaged");
    // The last shared string claims formatting and more text than its record has.
    let mut bytes = XLS.to_vec();
    let at = bytes
        .windows(6)
        .position(|window| window == b"Demand")
        .unwrap();
    bytes[at - 3..at + 6].copy_from_slice(b"\x02\0\0ab\x01\0\x08c");
    assert!(
        !solve("a.xls", bytes, &[])
            .refuses("damaged")
            .said
            .contains("panicked")
    );
}

#[test]
fn a_small_workbook_cannot_ask_for_much_memory() {
    let cell = "<table:table-cell office:value='1' table:number-columns-repeated='16000'/>";
    let rows = format!(
        "<table:table><table:table-row table:number-rows-repeated='4000000000'>{cell}</table:table-row></table:table>"
    );
    solve("a.ods", zipped("content.xml", &rows), &[]).refuses("limit of 10 million cells");
    solve("a.xlsx", zipped("xl/styles.xml", &" ".repeat(9 << 20)), &[]).refuses("limit of 8 MiB");

    solve("a.ods", zipped("content.xml", &"<a>".repeat(2000)), &[]).refuses("damaged");

    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    for row in 0..700 {
        sheet.write(row, 16_383, 1).unwrap();
    }
    solve("a.xlsx", book.save_to_buffer().unwrap(), &[]).refuses("limit of 10 million cells");
}

#[test]
fn a_plan_replaces_an_earlier_one_but_no_other_workbook() {
    let (folder, theirs) = (
        tempfile::tempdir().unwrap(),
        workbook(&[("Plan", "1"), ("Notes", "2")]),
    );
    std::fs::write(folder.path().join("a.csv"), SMALL).unwrap();
    std::fs::write(folder.path().join("theirs.xlsx"), &theirs).unwrap();
    let write = |name| run_in(folder.path(), "a.csv", &["solve", "a.csv", "-o", name]);
    assert_eq!(
        [write("plan.xlsx").status, write("plan.xlsx").status],
        [Some(0); 2]
    );
    write("theirs.xlsx").refuses("would be lost");
    assert_eq!(
        std::fs::read(folder.path().join("theirs.xlsx")).unwrap(),
        theirs
    );
}

/// An ods sheet written as CSV. A cell that starts with `<` is its XML.
fn ods_sheet(attributes: &str, text: &str) -> String {
    let mut xml = format!("<table:table {attributes}>");
    for line in text.lines() {
        xml += "<table:table-row>";
        for cell in line.split(',') {
            if cell.starts_with('<') {
                xml += cell;
            } else {
                xml += &format!("<table:table-cell><text:p>{cell}</text:p></table:table-cell>");
            }
        }
        xml += "</table:table-row>";
    }
    xml + "</table:table>"
}

fn ods(text: &str) -> Vec<u8> {
    zipped("content.xml", &ods_sheet("table:name='Costs'", text))
}

#[test]
fn what_is_drawn_over_a_cell_is_not_its_value() {
    for shape in [
        "draw:custom-shape",
        "draw:rect",
        "draw:g",
        "draw:line",
        "draw:frame",
        "office:annotation",
    ] {
        let drawn = format!("<{shape}><text:p>1</text:p></{shape}>");
        let cell = |own: &str| format!("<table:table-cell>{drawn}{own}</table:table-cell>");
        read_named(
            "a.ods",
            ods(&SMALL.replace("12", &cell("<text:p>12</text:p>"))),
        );
        let (problem, _) = read("a.ods", ods(&SMALL.replace("12", &cell(""))), &[]);
        assert_eq!(problem["costs"][1][1], "M", "{shape}");
    }
}

#[test]
fn a_hidden_ods_sheet_is_read_only_on_request() {
    let content = [
        "<style:style style:name='ta1'><style:table-properties table:display='true'/></style:style>",
        "<style:style style:name='ta2'><style:table-properties table:display='false'/></style:style>",
        &ods_sheet(
            "table:name='Old' table:style-name='ta2'",
            &SMALL.replace("12", "1"),
        ),
        &ods_sheet("table:name='New' table:style-name='ta1'", SMALL),
    ];
    let book = zipped("content.xml", &content.concat());
    read_named("a.ods", &book);
    assert_eq!(
        read("a.ods", &book, &["--sheet", "Old"]).0["costs"][1][1],
        1
    );
}

/// An xlsx sheet written as CSV, with the rows and columns of each range merged.
fn merged_xlsx(text: &str, ranges: &[(u32, u16, u32, u16)]) -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name("Costs").unwrap();
    for &(top, left, bottom, right) in ranges {
        sheet
            .merge_range(top, left, bottom, right, "", &Format::new())
            .unwrap();
    }
    for (row, line) in (0..).zip(text.lines()) {
        for (col, cell) in (0..).zip(line.split(',')) {
            sheet.write(row, col, cell).unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn a_merged_cost_is_no_forbidden_route() {
    let merged = |text: &str, ranges| solve("a.xlsx", merged_xlsx(text, ranges), &[]);
    merged(&SMALL.replace("8,6", "8,"), &[(1, 1, 1, 2)])
        .refuses("cell Costs!C2: this cell is merged with B2");
    merged(&SMALL.replace("12", ""), &[(1, 2, 2, 2)])
        .refuses("cell Costs!C3: this cell is merged with C2");
    merged(
        &SMALL.replace("8,6", "8,").replace("12", ""),
        &[(1, 1, 1, 2), (2, 1, 2, 2)],
    )
    .refuses("cell Costs!C2");
    merged(
        &SMALL.replace("9,12,13", ",,"),
        &[(1, 1, 2, 1), (1, 2, 2, 2), (1, 3, 2, 3)],
    )
    .refuses("cell Costs!B3");
    merged(SMALL, &[(1, 1, 1, 2)]).refuses("cell Costs!C2: this cell is merged with B2");
    merged(",X,Y,Z\nA,1,2,3\nB,4,5,\nC,7,8,9", &[(2, 2, 2, 3)]).refuses("cell Costs!D3");
    merged(
        "From,To,Cost,Supply,Demand\nA,X,1,9,5\nA,Y,,9,4",
        &[(1, 2, 2, 2)],
    )
    .refuses("cell Costs!C3");
    merged(
        "From,To,Cost,Supply,Demand,Limit\nA,X,1,9,4,4\nA,Y,2,9,5,",
        &[(1, 5, 2, 5)],
    )
    .refuses("cell Costs!F3");

    let wide = "<table:table-cell office:value='8' table:number-columns-spanned='2'/>,<table:covered-table-cell/>";
    solve("a.ods", ods(&SMALL.replace("8,6", wide)), &[])
        .refuses("cell Costs!C2: this cell is merged with B2");
}

#[test]
fn a_merged_cost_in_an_xls_file_is_refused_too() {
    // The last sheet's WINDOW2 record makes way for a MERGEDCELLS record as long, which merges C3:D3 and A1:A1.
    let merges = [0xe5, 18, 2, 2, 2, 2, 3, 0, 0, 0, 0]
        .map(u16::to_le_bytes)
        .concat();
    let mut bytes = XLS.to_vec();
    let window = bytes
        .windows(4)
        .rposition(|start| start == b"\x3e\x02\x12\0")
        .unwrap();
    bytes[window..window + merges.len()].copy_from_slice(&merges);
    solve("a.xls", bytes, &["--sheet", "Dated"])
        .refuses("cell Dated!D3: this cell is merged with C3");
}

#[test]
fn merged_titles_names_and_amounts_of_routes_are_read() {
    read_named(
        "a.xlsx",
        merged_xlsx(&format!("2024\n\n{SMALL}"), &[(0, 0, 0, 4)]),
    );
    let lines = "From,To,Cost,Supply,Demand\nLyon,Pau,8,35,45\n,Metz,6,,22\n,Caen,10,,18\nNice,Pau,9,50\n,Metz,12\n,Caen,13";
    read_named(
        "a.xlsx",
        merged_xlsx(
            lines,
            &[(1, 0, 3, 0), (1, 3, 3, 3), (4, 0, 6, 0), (4, 3, 6, 3)],
        ),
    );
}
