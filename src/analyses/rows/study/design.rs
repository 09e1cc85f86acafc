//! The table of subjects, groups and conditions, matched to the recordings.

use std::collections::HashMap;

use super::super::prelude::*;

enum Column {
    Texts(Vec<String>),
    Numbers(Kind, Vec<f64>),
}

/// Named columns, each with a value for each recording.
pub(super) struct Design(Vec<(String, Column)>);

/// The row of the table for each recording.
fn rows_of(table: Argument, rows: usize, recordings: &[String]) -> Result<Vec<usize>> {
    let Some(listed) = table.field("recording") else {
        ensure!(
            rows == recordings.len(),
            InvalidArgument,
            "subjects has {rows} rows for {} recordings; give a row for each, or a column named recording",
            recordings.len()
        );
        return Ok((0..rows).collect());
    };
    let (listed, mut places) = (super::super::comparisons::labels(listed)?, HashMap::new());
    for (row, name) in listed.iter().enumerate() {
        ensure!(
            places.insert(name, row).is_none(),
            InvalidArgument,
            "subjects lists recording {name:?} twice; keep one row"
        );
    }
    let row = |name: &String| {
        places.get(name).copied().ok_or_else(|| {
            error!(
                InvalidArgument,
                "subjects has no row for recording {name:?}; add one, or name the recordings as it does"
            )
        })
    };
    recordings.iter().map(row).collect()
}

impl Design {
    pub(super) fn read(table: Option<Argument>, recordings: &[String]) -> Result<Self> {
        let Some(table) = table else { return Ok(Self(Vec::new())) };
        let length = table.items().next().map_or(0, |(_, column)| column.value.length());
        if length == 0
            || table.items().any(|(name, column)| name.is_empty() || column.value.length() != length)
        {
            return Err(table.must_be("a table with named columns of one length"));
        }
        let rows = rows_of(table, length, recordings)?;
        let read = |(name, column): (&str, Argument)| {
            let column = match column.numbers() {
                Ok(numbers) => {
                    Column::Numbers(column.value.kind, rows.iter().map(|&row| numbers[row]).collect())
                }
                Err(_) => {
                    let texts = column.texts().map_err(|_| table.must_be("a table of numbers and texts"))?;
                    Column::Texts(rows.iter().map(|&row| texts[row].to_owned()).collect())
                }
            };
            Ok((name.to_owned(), column))
        };
        Ok(Self(table.items().filter(|(name, _)| *name != "recording").map(read).collect::<Result<_>>()?))
    }

    /// A table of these columns, led by those that describe the recording of each row.
    pub(super) fn table(
        &self,
        names: &[String],
        recordings: &[usize],
        columns: Vec<(&str, Value)>,
    ) -> Result<Value> {
        let mut table =
            Value::table().with("recording", Value::texts(recordings.iter().map(|&own| &names[own])));
        for (name, column) in &self.0 {
            ensure!(
                columns.iter().all(|(taken, _)| taken != name),
                InvalidArgument,
                "subjects has a column named {name:?}, and so has the result; rename it"
            );
            let column = match column {
                Column::Texts(texts) => Value::texts(recordings.iter().map(|&own| &texts[own])),
                Column::Numbers(kind, all) => {
                    Value::reals(recordings.iter().map(|&own| all[own]).collect()).of(*kind)
                }
            };
            table = table.with(name, column);
        }
        Ok(columns.into_iter().fold(table, |table, (name, column)| table.with(name, column)))
    }
}
