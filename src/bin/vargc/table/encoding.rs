//! Bytes to text.

/// Windows-1252 differs from Latin-1 in these, from 0x80 on.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

const BINARY: [(&[u8], &str); 4] = [
    (b"\x1f\x8b", "compressed"),
    (b"MATLAB 5.0 MAT", "a MAT file"),
    (b"MATLAB 7.3 MAT", "a MAT file"),
    (b"\x93NUMPY", "a NumPy array"),
];

/// UTF-16 or UTF-32, with code units of `size` bytes.
fn wide(bytes: &[u8], size: usize, big_endian: bool) -> Option<String> {
    let append = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
    let units = bytes
        .chunks(size)
        .map(|unit| if big_endian { unit.iter().fold(0, append) } else { unit.iter().rev().fold(0, append) });
    match size {
        _ if !bytes.len().is_multiple_of(size) => None,
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
        _ => units.map(char::from_u32).collect(),
    }
}

fn narrow(bytes: &[u8], notes: &mut Vec<String>) -> String {
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    std::str::from_utf8(bytes).map(str::to_owned).unwrap_or_else(|_| {
        notes.push("the file is not UTF-8, so names are read as Latin-1 (Windows-1252)".to_owned());
        let special = |byte: u8| WINDOWS.chars().nth(usize::from(byte.checked_sub(0x80)?));
        bytes.iter().map(|&byte| special(byte).unwrap_or(char::from(byte))).collect()
    })
}

/// The text, with every line ended by a line feed alone.
pub(super) fn decode(bytes: &[u8], notes: &mut Vec<String>) -> Result<String, String> {
    let refusal = |kind: &str| format!("the file is {kind}, not a text table; save or export it as CSV");
    if let Some((_, kind)) = BINARY.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(refusal(kind));
    }
    // Digits in UTF-16 have a zero for every other byte.
    let is_zero_from = |first: usize| {
        4 * bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len()
    };
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] => wide(bytes, 4, false),
        [0, 0, 0xfe, 0xff, ..] => wide(bytes, 4, true),
        [0xff, 0xfe, ..] => wide(bytes, 2, false),
        [0xfe, 0xff, ..] => wide(bytes, 2, true),
        _ if is_zero_from(1) => wide(bytes, 2, false),
        _ if is_zero_from(0) => wide(bytes, 2, true),
        _ => Some(narrow(bytes, notes)),
    };
    let text = text.filter(|text| !text.contains('\0')).ok_or_else(|| refusal("binary or damaged"))?;
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}
