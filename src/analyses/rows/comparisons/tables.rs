//! The rows of a study's table as the arrays that comparisons take, matched by their names.

use std::collections::HashMap;

use super::super::prelude::*;
use super::subjects::Subjects;
use crate::inference::FitSize;
use crate::limits;

/// The columns that say what a value is.
const KEYS: [&str; 4] = ["source", "target", "measure", "band"];

/// A column of texts or numbers, as texts.
pub(in crate::analyses::rows) fn labels(column: Argument) -> Result<Vec<String>> {
    match column.numbers() {
        Ok(numbers) => Ok(numbers.iter().map(f64::to_string).collect()),
        Err(_) => Ok(column.texts()?.into_iter().map(str::to_owned).collect()),
    }
}

/// The table of a study, given whole, alone, or as some of its rows.
pub(super) fn table_in(given: Argument) -> Option<Argument> {
    let table = Argument { value: given.value.item("table").unwrap_or(given.value), ..given };
    ["recording", "measure", "band"].iter().all(|name| table.value.item(name).is_some()).then_some(table)
}

struct Row {
    subject: String,
    key: [String; 4],
    /// If its band has no width.
    frequency: Option<f64>,
    value: f64,
    size: Option<FitSize>,
}

/// A column that the table must have, of this length.
fn column_of<'a>(table: Argument<'a>, name: &'a str) -> Result<Argument<'a>> {
    let rows = table.value.item("recording").map(Value::length);
    table.field(name).filter(|column| Some(column.value.length()) == rows).ok_or_else(|| {
        let known: Vec<&str> = table.items().map(|(name, _)| name).collect();
        error!(InvalidArgument, "{} has no column {name:?}; choose from {}", table.name, known.join(", "))
    })
}

fn read_rows(table: Argument, column: &str) -> Result<Vec<Row>> {
    let who = if table.field("subject").is_some() { "subject" } else { "recording" };
    let (subjects, values) = (labels(column_of(table, who)?)?, column_of(table, column)?.numbers()?);
    limits::ensure_memory("the table", &[64, subjects.len()])?;
    let keys = KEYS.iter().map(|name| labels(column_of(table, name)?)).collect::<Result<Vec<_>>>()?;
    let both = |one, other| {
        column_of(table, one)
            .and_then(Argument::numbers)
            .ok()
            .zip(column_of(table, other).and_then(Argument::numbers).ok())
    };
    let (edges, sizes) = (both("low", "high"), both("samples", "order"));
    let row = |(row, subject): (usize, String)| Row {
        subject,
        key: [0, 1, 2, 3].map(|key| keys[key][row].clone()),
        frequency: edges.as_ref().and_then(|(low, high)| (low[row] == high[row]).then_some(low[row])),
        value: values[row],
        size: sizes
            .as_ref()
            .map(|(samples, order)| FitSize { samples: samples[row] as usize, order: order[row] as usize }),
    };
    Ok(subjects.into_iter().enumerate().map(row).collect())
}

/// Each distinct item with its number, in order of first appearance.
fn numbered<T: std::hash::Hash + Eq + Clone>(items: impl Iterator<Item = T>) -> (Vec<T>, HashMap<T, usize>) {
    let (mut distinct, mut numbers) = (Vec::new(), HashMap::new());
    for item in items {
        numbers.entry(item).or_insert_with_key(|item| {
            distinct.push(item.clone());
            distinct.len() - 1
        });
    }
    (distinct, numbers)
}

/// The rows of the two conditions or groups, or of one group.
pub(super) struct Sides {
    rows: Vec<Vec<Row>>,
    /// The two values of the column "by".
    pub(super) levels: Option<Vec<String>>,
}

/// The sides' values, and for each entry the columns that say what it is.
pub(super) struct Arranged {
    pub(super) sides: Vec<Subjects>,
    pub(super) keys: Value,
}

impl Sides {
    pub(super) fn read(call: &Call, first: Argument, column: &str) -> Result<Self> {
        let rows = read_rows(first, column)?;
        match (call.get("second"), call.read("by", Argument::text)?) {
            (None, None) => Ok(Self { rows: vec![rows], levels: None }),
            (Some(second), None) => {
                let second =
                    table_in(second).ok_or_else(|| second.must_be("rows of a study's table, as first is"))?;
                Ok(Self { rows: vec![rows, read_rows(second, column)?], levels: None })
            }
            (None, Some(by)) => {
                let of_rows = labels(column_of(first, by)?)?;
                let (levels, numbers) = numbered(of_rows.iter().cloned());
                ensure!(
                    levels.len() == 2,
                    InvalidArgument,
                    "the column {by:?} takes {} values, and a comparison needs two; keep the rows of two",
                    levels.len()
                );
                let mut sides = vec![Vec::new(), Vec::new()];
                rows.into_iter().zip(&of_rows).for_each(|(row, level)| sides[numbers[level]].push(row));
                Ok(Self { rows: sides, levels: Some(levels) })
            }
            _ => Err(error!(InvalidArgument, "second and by both say what is compared; keep one")),
        }
    }

    /// A key that is one thing throughout each side, such as GC against iGC, is what is compared.
    fn join_contrasts(&mut self) {
        for key in 0..KEYS.len() {
            let only = |rows: &Vec<Row>| {
                let first = &rows.first()?.key[key];
                rows.iter().all(|row| row.key[key] == *first).then(|| first.clone())
            };
            if let Some(mut names) = self.rows.iter().map(only).collect::<Option<Vec<_>>>() {
                names.dedup();
                let name = names.join(" vs ");
                self.rows.iter_mut().flatten().for_each(|row| row.key[key].clone_from(&name));
            }
        }
    }

    fn check_groups_apart(&self) -> Result<()> {
        let [first, second] = &self.rows[..] else { return Ok(()) };
        let (_, in_first) = numbered(first.iter().map(|row| &row.subject));
        match second.iter().find(|row| in_first.contains_key(&row.subject)) {
            Some(row) => Err(error!(
                InvalidArgument,
                "{:?} is in both groups; use a paired comparison, or give each subject its own name",
                row.subject
            )),
            None => Ok(()),
        }
    }

    /// With `as_spectra`, single frequencies make an axis of their own, if there are any, and bands are left aside.
    pub(super) fn arrange(mut self, are_paired: bool, as_spectra: bool) -> Result<Arranged> {
        let mut frequencies: Vec<f64> =
            self.rows.iter().flatten().filter_map(|row| row.frequency).filter(|_| as_spectra).collect();
        frequencies.sort_by(f64::total_cmp);
        frequencies.dedup();
        if !frequencies.is_empty() {
            self.rows.iter_mut().for_each(|rows| rows.retain(|row| row.frequency.is_some()));
            self.rows.iter_mut().flatten().for_each(|row| row.key[3].clear());
        }
        self.join_contrasts();
        if !are_paired {
            self.check_groups_apart()?;
        }
        let (keys, variables) = numbered(self.rows.iter().flatten().map(|row| &row.key));
        let label = |key: &&[String; 4]| {
            format!("{} -> {} {} {}", key[0], key[1], key[2], key[3]).trim_end().to_owned()
        };
        let mut entries = vec![Axis::named("variable", &keys.iter().map(label).collect::<Vec<_>>())];
        entries
            .extend((!frequencies.is_empty()).then(|| Axis::measured("frequency", "", frequencies.clone())));
        let width = keys.len() * frequencies.len().max(1);
        let entry = |row: &Row| {
            let frequency = row.frequency.map_or(0, |own| frequencies.partition_point(|other| *other < own));
            variables[&row.key] + keys.len() * frequency
        };
        let side = |rows: &Vec<Row>| {
            let among = if are_paired { &self.rows[..] } else { std::slice::from_ref(rows) };
            let (names, subjects) = numbered(among.iter().flatten().map(|row| &row.subject));
            let mut values = limits::zeros("the values", &[width, names.len()])?;
            values.fill(f64::NAN);
            let mut sizes = vec![FitSize { samples: 0, order: 0 }; names.len()];
            for row in rows {
                let subject = subjects[&row.subject];
                ensure!(
                    std::mem::replace(&mut values[entry(row) + width * subject], row.value).is_nan(),
                    InvalidArgument,
                    "{:?} has several rows of {} on one side; keep the rows of one condition, or average them",
                    row.subject,
                    label(&&row.key)
                );
                sizes[subject] = row.size.unwrap_or(sizes[subject]);
            }
            let subjects = Axis::named("recording", &names);
            Ok(Subjects { values, entries: entries.clone(), subjects, frequencies: None, sizes })
        };
        let sides = self.rows.iter().map(side).collect::<Result<Vec<_>>>()?;
        if let ([first, second], true) = (&sides[..], are_paired) {
            ensure!(
                first.values.iter().zip(&second.values).any(|(one, other)| !(one - other).is_nan()),
                InvalidArgument,
                "no subject has a value on both sides; give the study a table of subjects with a column named \
                 subject, or for two groups use compare_unpaired or set paired to false"
            );
        }
        let column = |key: usize| Value::texts((0..width).map(|entry| &keys[entry % keys.len()][key]));
        let table = (0..3).fold(Value::table(), |table, key| table.with(KEYS[key], column(key)));
        let keys = match frequencies.is_empty() {
            true => table.with("band", column(3)),
            false => table.with(
                "frequency",
                Value::reals((0..width).map(|entry| frequencies[entry / keys.len()]).collect()),
            ),
        };
        Ok(Arranged { sides, keys })
    }
}
