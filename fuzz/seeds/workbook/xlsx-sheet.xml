<worksheet><sheetData><row r="1"><c r="A1"><v>4</v></c><c r="B1" t="inlineStr"><is><t>M</t></is></c></row><row><c><f>A1</f><v>2.5</v></c><c><v>7</v></c></row></sheetData></worksheet>
