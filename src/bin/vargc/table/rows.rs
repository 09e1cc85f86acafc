//! Text to lines, and lines to cells.

use std::borrow::Cow;

use super::cell::{is_missing, is_number};
use super::text::sampled;

/// A space stands for any run of blanks. On a tie, the earlier wins.
const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];
/// A spreadsheet may wrap a name over this many lines.
const LONGEST_WRAP: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// Counted from 1.
    pub(super) number: usize,
    pub(super) text: &'a str,
}

pub(super) struct Row<'a> {
    pub(super) line: Line<'a>,
    pub(super) cells: Vec<Cow<'a, str>>,
}

impl<'a> Line<'a> {
    /// What follows the comment mark. Errors of a spreadsheet, such as `#N/A`, are no comments.
    pub(super) fn comment(&self) -> Option<Self> {
        let line = self.text.trim_start();
        let first = line.split(SEPARATORS).next().unwrap_or("");
        let errors = ["#N/A", "#NV", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"];
        let overflowed =
            first.starts_with("###") && line.split(SEPARATORS).any(is_number) && !line.contains(' ');
        let is_comment = line.starts_with(['#', '%']) || line.starts_with("//");
        let text = line.trim_start_matches(['#', '%', '/']);
        (is_comment && !errors.contains(&first) && !overflowed).then_some(Self { text, ..*self })
    }

    pub(super) fn split(self, separator: char) -> Row<'a> {
        let is_separator = |c: char| c == separator || (separator == ' ' && c == '\t');
        let mut cells = Vec::new();
        let mut rest = Some(if separator == ' ' { self.text.trim() } else { self.text });
        while let Some(text) = rest {
            let text =
                text.trim_start_matches(|c: char| c.is_whitespace() && (separator == ' ' || c != separator));
            let start = closing_quote(text).unwrap_or(0);
            let end = text[start..].find(is_separator).map(|length| start + length);
            cells.push(unquoted(text[..end.unwrap_or(text.len())].trim()));
            rest = end.map(|end| &text[end + 1..]);
        }
        Row { line: self, cells }
    }
}

impl Row<'_> {
    /// Empty past the end of the row.
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The number of cells up to the last that is not empty.
    pub(super) fn length(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub(super) fn count(&self, holds: impl Fn(&str) -> bool) -> usize {
        self.cells.iter().filter(|cell| holds(cell)).count()
    }
}

/// Where the quote that opens the text closes. Within it, a doubled quote stands for one.
fn closing_quote(text: &str) -> Option<usize> {
    let quote = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let mut at = 1;
    loop {
        at += text[at..].find(quote)? + 1;
        if !text[at..].starts_with(quote) {
            return Some(at);
        }
        at += 1;
    }
}

fn unquoted(cell: &str) -> Cow<'_, str> {
    if closing_quote(cell) != Some(cell.len()) {
        return cell.into();
    }
    let (quote, inner) = (&cell[..1], cell[1..cell.len() - 1].trim());
    if inner.contains(quote) { inner.replace(&quote.repeat(2), quote).into() } else { inner.into() }
}

/// The length of the first line, or of several if a quoted cell runs over them.
fn record_length(text: &str) -> usize {
    let mut ends = text.match_indices('\n').map(|(end, _)| end).chain([text.len()]);
    let first = ends.next().unwrap_or(0);
    let is_closed = |end: &usize| text[..*end].matches('"').count().is_multiple_of(2);
    let opens_cell = |quote: usize| quote == 0 || text[..quote].ends_with(&SEPARATORS[..4]);
    if is_closed(&first) || !text[..first].rfind('"').is_some_and(opens_cell) {
        return first;
    }
    ends.take(LONGEST_WRAP - 1).find(is_closed).unwrap_or(first)
}

pub(super) fn lines(mut text: &str) -> Vec<Line<'_>> {
    let (mut lines, mut number) = (Vec::new(), 1);
    while !text.is_empty() {
        let (line, rest) = text.split_at(record_length(text));
        lines.push(Line { number, text: line });
        number += 1 + line.matches('\n').count();
        text = rest.strip_prefix('\n').unwrap_or(rest);
    }
    lines
}

/// The separator under which the most cells are numbers; none if no line has two cells and a number.
pub(super) fn separator(lines: &[Line]) -> Option<char> {
    let score = |separator: char| -> f64 {
        let rows = sampled(lines).map(|line| line.split(separator));
        let numeric = rows.filter(|row| row.length() > 1 && row.count(is_number) > 0);
        numeric
            .map(|row| row.count(|cell| is_number(cell) || is_missing(cell)) as f64 / row.cells.len() as f64)
            .sum()
    };
    // Blanks match tabs too, and would then split a label such as "stage 1" and close up empty cells.
    let tabbed = sampled(lines).filter(|line| line.split('\t').count(is_number) > 1).count();
    if 2 * tabbed > sampled(lines).count() {
        return Some('\t');
    }
    let scores = SEPARATORS.map(|separator| (separator, score(separator)));
    let (best, score) = scores.into_iter().rev().max_by(|a, b| a.1.total_cmp(&b.1))?;
    (score > 0.0).then_some(best)
}
