//! CSV that a spreadsheet opens safely.

/// Where Excel expects semicolons between cells, it starts a cell after each of these, whatever quotes there are.
const CELL_BREAKS: [char; 4] = [';', '\t', '\n', '\r'];

/// With an apostrophe wherever a spreadsheet could start a formula.
pub fn guarded(cell: &str) -> String {
    let piece = |piece: &str| {
        let is_formula = piece.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        if is_formula { format!("'{piece}") } else { piece.into() }
    };
    cell.split_inclusive(CELL_BREAKS).map(piece).collect()
}

/// CSV that is safe in a spreadsheet: whatever could be a formula there gets an apostrophe in front.
pub fn csv_text(rows: Vec<Vec<String>>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.iter().map(|cell| guarded(cell))).expect("memory takes any record");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// With the byte order mark, which tells a spreadsheet that a file is UTF-8.
pub fn for_spreadsheet(csv: &str) -> String {
    format!("\u{feff}{csv}")
}
