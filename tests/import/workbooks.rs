//! xlsx, xls and ods files.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook};
use zip::write::{SimpleFileOptions, ZipWriter};

use super::*;

const XLS: &[u8] = include_bytes!("../fixtures/taha.xls");
const ODS: &[u8] = include_bytes!("../fixtures/taha.ods");

/// A workbook of named sheets, each written as CSV.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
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
