//! What a channel's own past does not predict, by an adaptive lattice (Griffiths 1977), and whether that is
//! too much to be signal.

/// Enough for a rhythm and a few lines of hum.
pub(super) const STAGES: usize = 8;
/// How many frames the lattice remembers.
const MEMORY: f64 = 512.0;
/// The typical error is the mean size of about so many, and is trusted after the first few.
const TYPICAL_OF: f64 = 128.0;
const WARM_UP: f64 = 32.0;
/// In typical errors. For normal errors these are 6.4 and 32 standard deviations.
const SPIKE: f64 = 8.0;
const JUMP: f64 = 40.0;
/// The gain has changed after so many errors in a row that are jumps, or are as far below the typical one.
const LOUD_RUN: usize = 3;
const QUIET_RUN: usize = 32;

#[derive(Clone, Copy, Default)]
pub(super) enum Verdict {
    /// It is too soon after a break to tell.
    #[default]
    Unsettled,
    Sound(f64),
    Spike(f64),
    /// So large that even the slow means must not see it.
    Jump,
}

impl Verdict {
    pub(super) fn error(self) -> Option<f64> {
        match self {
            Self::Sound(error) | Self::Spike(error) => Some(error),
            Self::Unsettled | Self::Jump => None,
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Stage {
    backward: f64,
    cross: f64,
    power: f64,
    reflection: f64,
}

#[derive(Clone, Default)]
pub(super) struct Whitener {
    stages: [Stage; STAGES],
    /// Steps since the last break or jump.
    unbroken: usize,
    typical: f64,
    /// How many errors `typical` has seen.
    seen: f64,
    loud_run: usize,
    quiet_run: usize,
}

impl Whitener {
    pub(super) fn typical(&self) -> f64 {
        self.typical
    }

    pub(super) fn interrupt(&mut self) {
        self.unbroken = 0;
    }

    pub(super) fn follow(&mut self, step: f64) -> Verdict {
        if self.unbroken < STAGES {
            self.unbroken += 1;
            self.advance(step, false);
            return Verdict::Unsettled;
        }
        let error = self.stages.iter().fold(step, |error, stage| error - stage.reflection * stage.backward);
        let is_warm = self.seen >= WARM_UP && self.typical > 0.0;
        let size = if is_warm { error.abs() / self.typical } else { 1.0 };
        self.advance(step, size <= SPIKE);
        self.seen = TYPICAL_OF.min(self.seen + 1.0);
        self.typical +=
            (if size > SPIKE { SPIKE * self.typical } else { error.abs() } - self.typical) / self.seen;
        self.loud_run = if size > JUMP { self.loud_run + 1 } else { 0 };
        self.quiet_run = if size < 1.0 / JUMP { self.quiet_run + 1 } else { 0 };
        if self.loud_run >= LOUD_RUN || self.quiet_run >= QUIET_RUN {
            *self = Self::default();
        }
        if size > JUMP {
            self.interrupt();
            Verdict::Jump
        } else if !is_warm {
            Verdict::Unsettled
        } else if size > SPIKE {
            Verdict::Spike(error)
        } else {
            Verdict::Sound(error)
        }
    }

    fn advance(&mut self, step: f64, learns: bool) {
        let (mut forward, mut backward) = (step, step);
        for stage in &mut self.stages {
            let (earlier, reflection) = (std::mem::replace(&mut stage.backward, backward), stage.reflection);
            if learns {
                stage.cross += 2.0 * forward * earlier - stage.cross / MEMORY;
                stage.power += forward * forward + earlier * earlier - stage.power / MEMORY;
                stage.reflection = stage.cross / stage.power.max(f64::MIN_POSITIVE);
            }
            (forward, backward) = (forward - reflection * earlier, earlier - reflection * forward);
        }
    }
}
