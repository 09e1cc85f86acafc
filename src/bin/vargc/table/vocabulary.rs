//! What the name of a column says about it.

const TIMES: &str = "time times timestamp timestamps datetime date sec secs seconds ms msec when onset elapsed \
                     latency zeit temps tempo tiempo datum fecha";
const TIME_UNITS: &str = "s us µs ns min";
const YEARS: &str = "year years yr jahr année annee año ano anno";
const SEASONS: &str = "half semester trimester quarter qtr q month mon mo mth week wk weekday dow day doy hour \
                       minute second period season quartal monat woche tag trimestre mois semaine jour mes";
const COUNTS: &str = "index idx sample samples beat frame row n obs counter packet sequence seq";
const LABELS: &str = "trial trials epoch block run session segment sweep subject participant patient id firm \
                      company country state region ticker symbol permno gvkey entity panel";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Meaning {
    Time,
    Year,
    /// A field of the calendar that goes round, such as the month.
    Season,
    /// The number of a row.
    Count,
    /// Of a trial, or of a member of a panel.
    Label,
    /// The column has no name.
    Nameless,
    Other,
}

/// In lower case. `SampleIndex` and `sample_index` have the same two.
pub(super) fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for c in name.chars() {
        if c.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(c);
    }
    spaced
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

impl Meaning {
    pub(super) fn of(name: &str) -> Self {
        let words = words(name);
        let (Some(first), Some(last)) = (words.first(), words.last()) else { return Self::Nameless };
        let has = |list| words.iter().any(|word| is_among(word, list));
        let has_unit =
            words.len() > 1 && is_among(last, TIME_UNITS) && !name.ends_with('.') && !name.contains('/');
        match first.as_str() {
            "unnamed" => Self::Nameless,
            _ if first == "t" || has(TIMES) || has_unit => Self::Time,
            _ if words.len() <= 2 && has(YEARS) => Self::Year,
            _ if is_among(first, SEASONS) => Self::Season,
            _ if is_among(first, COUNTS) => Self::Count,
            _ if is_among(first, LABELS) || last == "id" => Self::Label,
            _ => Self::Other,
        }
    }
}
