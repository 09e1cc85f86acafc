//! The recording that is analysed when no file is named.

use std::f64::consts::TAU;

use vargc::{Context, Model, ModelInfo, SimulateOptions};

const BEATS: usize = 5000;
const NAMES: [&str; 3] = ["RESP", "SAP", "RR"];

/// Breathing, blood pressure and heart period, with correlated innovations (Nuzzi et al. 2021).
fn cardio() -> vargc::Result<Model> {
    let mut lags =
        [0.0, 0.3, 0.3, 0.0, 0.0, 0.25, 0.0, 0.0, 0.0, 0.0, -0.6, -0.4, 0.0, 0.0, -0.5, 0.0, 0.0, 0.0];
    let rhythms = [(0.9, 0.3), (0.8, 0.1), (0.55, 0.02)];
    for (diagonal, (radius, frequency)) in (0..).step_by(4).zip(rhythms) {
        lags[diagonal] = 2.0 * radius * (TAU * frequency).cos();
        lags[diagonal + 9] = -radius * radius;
    }
    Model::new(3, 2, &lags, &[1.0, 0.8, 0.5, 0.8, 1.0, 0.3, 0.5, 0.3, 1.0], ModelInfo::default())
}

/// The text of a table, so that every flag works as on a file.
pub(crate) fn table() -> vargc::Result<String> {
    let frames = cardio()?.simulate(BEATS, &SimulateOptions::seed(1), &Context::new())?;
    let rows = frames.chunks(NAMES.len()).map(|row| format!("{},{},{}\n", row[0], row[1], row[2]));
    Ok(NAMES.join(",") + "\n" + &rows.collect::<String>())
}
