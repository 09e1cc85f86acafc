//! Pieces of a file, for messages and for quick looks.

const SAMPLED: usize = 200;

/// Escapes the characters that would steer a terminal or reorder a line.
pub(crate) fn printable(text: &str) -> String {
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().map(|c| if steers(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// A piece of the file for a message.
pub(super) fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("\"{}{}\"", printable(&start), if start.len() < text.len() { "..." } else { "" })
}

/// A few items from all over the list.
pub(super) fn sampled<T>(items: &[T]) -> impl Iterator<Item = &T> {
    items.iter().step_by(items.len().div_ceil(SAMPLED).max(1))
}

/// A printable name for each column, which no other has.
pub(super) fn distinct_names(given: &[String]) -> Vec<String> {
    let (mut names, mut taken) = (Vec::new(), std::collections::HashSet::new());
    for (column, name) in given.iter().enumerate() {
        let mut name = if name.is_empty() { format!("col{}", column + 1) } else { printable(name) };
        while !taken.insert(name.clone()) {
            name += &format!("#{}", column + 1);
        }
        names.push(name);
    }
    names
}
