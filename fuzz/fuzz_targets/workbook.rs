//! The workbook readers. A mutated zip fails its checksum, so XML is packed here: as the content of an ods
//! file, or as the sheet of an xlsx file.
#![no_main]

use std::io::{Cursor, Write};

use zip::result::ZipResult;
use zip::write::{SimpleFileOptions, ZipWriter};

const XLSX_PARTS: [(&str, &str); 3] = [
    (
        "_rels/.rels",
        r#"<Relationships><Relationship Id="r" Target="xl/workbook.xml"
        Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>"#,
    ),
    (
        "xl/workbook.xml",
        r#"<workbook><sheets><sheet name="A" r:id="s"/></sheets></workbook>"#,
    ),
    (
        "xl/_rels/workbook.xml.rels",
        r#"<Relationships><Relationship Id="s" Target="worksheets/sheet1.xml"
        Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/></Relationships>"#,
    ),
];

fn zipped(fixed: &[(&str, &str)], name: &str, xml: &[u8]) -> ZipResult<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in fixed
        .iter()
        .map(|(name, text)| (*name, text.as_bytes()))
        .chain([(name, xml)])
    {
        archive.start_file(
            name,
            SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored),
        )?;
        archive.write_all(bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = if bytes.starts_with(b"<worksheet") {
        zipped(&XLSX_PARTS, "xl/worksheets/sheet1.xml", bytes).unwrap()
    } else if bytes.starts_with(b"<") {
        zipped(&[], "content.xml", bytes).unwrap()
    } else {
        bytes.to_vec()
    };
    cartage::fuzzing::read(&file, "a.xlsx");
});
