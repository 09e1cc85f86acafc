//! Dates, periods and times of day, in the usual spellings, as points on a line.

use time::{Date, Month};

use super::text::sampled;

pub(super) const DAY: f64 = 86_400.0;
pub(super) const YEAR: f64 = 365.25 * DAY;
/// The Julian day of 1 January 2000. Seconds from there keep their fractions.
const EPOCH: i32 = 2_451_545;
const YEARS: std::ops::RangeInclusive<u32> = 1000..=2999;
/// How each month's name starts in English, German, French, Spanish, Italian, Portuguese and Dutch.
const MONTHS: [&str; 12] = [
    "jan jän ene gen",
    "feb fév fev",
    "mar mär mrz mrt maa",
    "apr avr abr",
    "may mai mag mei",
    "jun juin giu",
    "jul juil lug",
    "aug aoû aou ago",
    "sep set",
    "oct okt ott out",
    "nov",
    "dec dez déc dic",
];
const QUARTERS: [&str; 4] = ["i", "ii", "iii", "iv"];
/// As in `1974Q1`, `2017-W05` and `FY1970`.
const PERIOD_WORDS: [&str; 16] =
    ["q", "qtr", "quarter", "t", "k", "m", "w", "wk", "week", "kw", "h", "s", "fy", "yr", "年", "月"];

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Year,
    Month,
    Day,
    /// Of the year: a half, a quarter, a month or a week.
    Part,
    /// The end of a span such as `1970/71`.
    NextYear,
}

/// The orders in which the fields of a date are written. On a tie, the earlier wins.
const ORDERS: [&[Role]; 10] = {
    use Role::{Day, Month, NextYear, Part, Year};
    [
        &[Year, Month, Day],
        &[Month, Day, Year],
        &[Day, Month, Year],
        &[Year, NextYear],
        &[Year, Part],
        &[Part, Year],
        &[Month, Day],
        &[Day, Month],
        &[Year],
        &[],
    ]
};

#[derive(Clone, Copy)]
struct Field {
    value: u32,
    /// 0 for a name, such as that of a month.
    digits: usize,
}

/// A cell taken apart, before the order of its fields is known.
#[derive(Default)]
struct Stamp {
    fields: Vec<Field>,
    /// The time of day.
    seconds: Option<f64>,
    has_period_word: bool,
    has_other_word: bool,
}

/// Runs of digits, runs of letters, and single marks.
fn tokens(mut text: &str) -> Vec<&str> {
    let class = |c: char| (c.is_ascii_digit(), c.is_alphabetic());
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let run = text.find(|c| class(c) != class(first)).unwrap_or(text.len());
        let (token, rest) =
            text.split_at(if first.is_alphanumeric() { run.max(first.len_utf8()) } else { first.len_utf8() });
        tokens.push(token);
        text = rest;
    }
    tokens
}

fn month(word: &str) -> Option<u32> {
    let is_named = |starts: &&str| starts.split(' ').any(|start| word.starts_with(start));
    MONTHS.iter().position(is_named).map(|month| month as u32 + 1)
}

/// A month or a quarter without its year, as in a column of `Jan` or `Q1`.
pub(super) fn is_season(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    match tokens(&cell)[..] {
        [word] => month(word).is_some() || QUARTERS.contains(&word),
        [word, _] => ["q", "m", "w", "h"].contains(&word),
        _ => false,
    }
}

/// Removes a time of day, with its zone, from the tokens, and gives it in seconds.
fn take_time(tokens: &mut Vec<&str>) -> Option<f64> {
    let whole = |token: &str| token.parse::<u32>().ok().map(f64::from);
    let is_start =
        |run: &[&str]| run[0].len() <= 2 && whole(run[0]).is_some() && run[1] == ":" && run[2].len() == 2;
    let start = tokens.windows(3).position(is_start)?;
    let mut hours = whole(tokens[start])?;
    let mut seconds = 60.0 * whole(tokens[start + 2])?;
    let mut rest = &tokens[start + 3..];
    if let [":", digits, after @ ..] = rest {
        seconds += whole(digits)?;
        rest = after;
    }
    if let ["." | "," | ":", digits, after @ ..] = rest {
        seconds += format!("0.{digits}").parse::<f64>().ok()?;
        rest = after;
    }
    rest = rest.strip_prefix(&[" "]).unwrap_or(rest);
    match rest {
        [half @ ("am" | "pm"), after @ ..] => {
            hours = hours % 12.0 + if *half == "pm" { 12.0 } else { 0.0 };
            rest = after;
        }
        [sign @ ("+" | "-"), zone @ ..] => {
            let zone = whole(&format!("{:0<4}", zone.concat().replace(':', "")))?;
            let offset = (zone / 100.0).floor() + zone % 100.0 / 60.0;
            hours += if *sign == "-" { offset } else { -offset };
            rest = &[];
        }
        _ => {}
    }
    let end = tokens.len() - rest.len();
    tokens.drain(start..end);
    Some(3600.0 * hours + seconds)
}

impl Stamp {
    fn parse(cell: &str) -> Option<Self> {
        let cell = cell.to_lowercase();
        let mut tokens = tokens(&cell);
        let mut stamp = Self { seconds: take_time(&mut tokens), ..Self::default() };
        if let [digits] = tokens[..] {
            return stamp.unpacked(digits);
        }
        for token in tokens.into_iter().filter(|token| token.starts_with(char::is_alphanumeric)) {
            let quarter = || QUARTERS.iter().position(|name| *name == token).map(|at| at as u32 + 1);
            if let Ok(value) = token.parse() {
                stamp.fields.push(Field { value, digits: token.len() });
            } else if let Some(value) = month(token).or_else(quarter) {
                // An earlier name was that of a weekday, such as the French "mar".
                stamp.fields.retain(|field| field.digits > 0);
                stamp.fields.push(Field { value, digits: 0 });
            } else if PERIOD_WORDS.contains(&token) {
                stamp.has_period_word = true;
            } else {
                stamp.has_other_word = true;
            }
        }
        // The Q in `Q1-74` says which field is the year.
        if let ([part, _], true) =
            (&mut stamp.fields[..], stamp.has_period_word && cell.starts_with(['q', 'm']))
        {
            part.digits = 0;
        }
        Some(stamp)
    }

    /// From `19741`, `197001`, `19700131` or `19700131235959`.
    fn unpacked(mut self, digits: &str) -> Option<Self> {
        if ![5, 6, 8, 12, 14].contains(&digits.len()) || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let starts = [0, 4, 6, 8, 10, 12, 14].map(|start| start.min(digits.len()));
        for (at, piece) in starts.windows(2).map(|ends| &digits[ends[0]..ends[1]]).enumerate() {
            let Ok(value) = piece.parse::<u32>() else { break };
            match at {
                0..3 => self.fields.push(Field { value, digits: piece.len() }),
                _ => *self.seconds.get_or_insert(0.0) += f64::from(value) * 60f64.powi(5 - at as i32),
            }
        }
        let most = if digits.len() == 5 { 4 } else { 12 };
        (self.fields[1].value <= most).then_some(self)
    }

    fn has_full_year(&self) -> bool {
        self.fields.iter().any(|field| field.digits == 4)
    }

    /// Whether more speaks for a date than that there are small numbers in the cell.
    fn is_telling(&self) -> bool {
        let has_name = self.fields.iter().any(|field| field.digits == 0);
        match self.fields.len() {
            0 => self.seconds.is_some(),
            1 => self.has_period_word && !self.has_other_word,
            2 => self.seconds.is_some() || (!self.has_other_word && (self.has_full_year() || has_name)),
            _ => true,
        }
    }

    /// In seconds, if the fields can stand in this order.
    fn time(&self, order: &[Role], parts: u32) -> Option<f64> {
        if order.len() != self.fields.len() || !self.is_telling() {
            return None;
        }
        let (mut year, mut month, mut day, mut share) = (2000, 1, 1, 0.0);
        for (role, &Field { value, digits }) in order.iter().zip(&self.fields) {
            match (role, digits) {
                (Role::Year, 4) if YEARS.contains(&value) => year = value,
                (Role::Year, 2) if order.len() > 1 => year = 2000 + value,
                (Role::NextYear, 2 | 4) if value % 100 == (year + 1) % 100 => {}
                (Role::Month, 0..=2) if (1..=12).contains(&value) => month = value,
                (Role::Day, 1 | 2) if (1..=31).contains(&value) => day = value,
                (Role::Part, 0..=2) if (1..=53).contains(&value) => {
                    share = f64::from(value.min(parts) - 1) / f64::from(parts);
                }
                _ => return None,
            }
        }
        // Counting on from the first allows for the 30 February of calendars with equal months.
        let first = Date::from_calendar_date(year as i32, Month::try_from(month as u8).ok()?, 1).ok()?;
        let days = f64::from(first.to_julian_day() - EPOCH) + f64::from(day - 1);
        Some(days * DAY + share * YEAR + self.seconds.unwrap_or(0.0))
    }
}

/// Whether the cell can be read as a date, a period or a time of day.
pub(super) fn is_stamp(cell: &str) -> bool {
    Stamp::parse(cell).is_some_and(|stamp| ORDERS.iter().any(|order| stamp.time(order, 12).is_some()))
}

/// A column of dates or times.
pub(super) struct Timeline {
    /// From each row to the next, in seconds; NaN beside a cell that is no date.
    pub(super) steps: Vec<f64>,
    /// Times of day alone do not tell the order of the days.
    pub(super) has_dates: bool,
}

impl Timeline {
    fn in_order(stamps: &[Option<Stamp>], order: &[Role]) -> Self {
        let known = || stamps.iter().flatten().filter(|stamp| stamp.fields.len() == order.len());
        let part = order.iter().position(|role| *role == Role::Part);
        let parts = part.and_then(|at| known().map(|stamp| stamp.fields[at].value).max());
        let parts = parts.unwrap_or(1).clamp(1, 52);
        // What is left unsaid, be it the century, the year or the day, is the nearest one.
        let cycle = match order {
            _ if known().any(Stamp::has_full_year) => None,
            [] => Some(DAY),
            _ if order.contains(&Role::Year) => Some(100.0 * YEAR),
            _ => Some(366.0 * DAY),
        };
        let time = |stamp: &Option<Stamp>| stamp.as_ref()?.time(order, parts);
        let times: Vec<f64> = stamps.iter().map(|stamp| time(stamp).unwrap_or(f64::NAN)).collect();
        let nearest = |step: f64| cycle.map_or(step, |cycle| step - cycle * (step / cycle).round());
        let steps = times.windows(2).map(|pair| nearest(pair[1] - pair[0])).collect();
        Self { steps, has_dates: !order.is_empty() }
    }

    /// The steps that cannot be read, and then those against the direction of the rest.
    pub(super) fn disorder(&self) -> (usize, usize) {
        let count = |holds: fn(&f64) -> bool| self.steps.iter().filter(|step| holds(step)).count();
        (count(|step| step.is_nan()), count(|step| *step > 0.0).min(count(|step| *step < 0.0)))
    }

    /// The reading that leaves the rows best in order. That settles whether `01/02` is in January.
    pub(super) fn read(cells: &[&str]) -> Option<Self> {
        if 2 * sampled(cells).filter(|cell| is_stamp(cell)).count() <= sampled(cells).count() {
            return None;
        }
        // A spreadsheet shows October in `1871.01, ..., 1871.12` as `1871.1`.
        let is_padded = cells.iter().any(|cell| cell.len() == 7 && cell.get(4..6) == Some(".0"));
        let parse = |cell: &&str| match cell.strip_suffix(".1") {
            Some(year) if is_padded => Stamp::parse(&format!("{year}.10")),
            _ => Stamp::parse(cell),
        };
        let stamps: Vec<Option<Stamp>> = cells.iter().map(parse).collect();
        ORDERS.iter().map(|order| Self::in_order(&stamps, order)).min_by_key(Self::disorder)
    }
}
