//! The bands to report at a sampling rate.

use vargc::{Band, BandPreset, Choice, Measure, Property};

/// Heartbeat series are resampled at up to 10 Hz or so, and an EEG is far faster.
const FASTEST_HEARTBEAT_RATE: f64 = 20.0;

#[derive(Clone)]
pub(crate) struct NamedBand {
    pub(crate) name: String,
    pub(crate) edges: Band,
}

impl NamedBand {
    fn preset(preset: BandPreset) -> Self {
        let name = preset.name();
        Self {
            name: if name.len() <= 3 { name.to_uppercase() } else { name.to_owned() },
            edges: preset.into(),
        }
    }

    pub(crate) fn for_study(&self) -> (String, Band) {
        (self.name.clone(), self.edges)
    }

    /// A preset's name, or `LOW:HIGH`.
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let Some((low, high)) = text.split_once(':') else {
            let preset = BandPreset::from_name(text);
            return preset.map(Self::preset).map_err(|error| format!("{error}, or give LOW:HIGH"));
        };
        match (low.parse::<f64>(), high.parse::<f64>()) {
            (Ok(low), Ok(high)) if 0.0 <= low && low < high && high.is_finite() => {
                Ok(Self { name: format!("{low}-{high}Hz"), edges: Band { low, high } })
            }
            _ => {
                Err(format!("{text:?} is no band; give LOW:HIGH in Hz with 0 <= LOW < HIGH, as in 0.04:0.15"))
            }
        }
    }
}

/// The bands asked for, or else those that suit the rate.
pub(crate) fn for_rate(
    asked: &[NamedBand],
    fs: Option<f64>,
    measures: &[Measure],
    notes: &mut Vec<String>,
) -> Result<Vec<NamedBand>, String> {
    use BandPreset::{Alpha, Beta, Delta, Gamma, Hf, Lf, Theta};
    const CURE: &str = "give --fs HZ, --time COLUMN or --beats COLUMN";
    let usual: &[_] = match (fs, measures.iter().find(|measure| !measure.has(Property::Time))) {
        (None, _) if !asked.is_empty() => return Err(format!("--band needs the sampling rate; {CURE}")),
        (None, Some(measure)) => {
            return Err(format!(
                "{} is given in bands, which need the sampling rate; {CURE}",
                measure.name()
            ));
        }
        (None, None) => {
            notes.push(format!("bands need the sampling rate, so only overall values are shown; {CURE}"));
            &[]
        }
        _ if !asked.is_empty() => return Ok(asked.to_vec()),
        (Some(..=FASTEST_HEARTBEAT_RATE), _) => &[Lf, Hf],
        _ => &[Delta, Theta, Alpha, Beta, Gamma],
    };
    Ok(usual.iter().copied().map(NamedBand::preset).collect())
}

pub(crate) fn keep_below_nyquist(bands: &mut Vec<NamedBand>, fs: f64, notes: &mut Vec<String>) {
    let nyquist = fs / 2.0;
    for NamedBand { name, edges } in bands.extract_if(.., |band| band.edges.high > nyquist) {
        let Band { low, high } = edges;
        let cure = if low < nyquist {
            format!("; --band {low}:{nyquist} gives the part below")
        } else {
            String::new()
        };
        notes.push(format!(
            "band {name} is left out: it reaches {high} Hz, past the Nyquist frequency of {nyquist} Hz{cure}"
        ));
    }
}
