//! Partial knowledge of a zero-lag order.

use crate::error::{Result, ensure};
use crate::numerics::matrix::complement;
use crate::series::Labels;

/// What is known of the zero-lag order. By default, nothing.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KnownOrder {
    /// The order starts with these channels, in this order.
    pub first: Vec<usize>,
    /// The order ends with these channels, in this order.
    pub last: Vec<usize>,
    /// In each pair, the first channel comes somewhere before the second.
    pub before: Vec<(usize, usize)>,
}

/// Which channel must come before which, with all that follows from it.
pub(crate) struct Precedence {
    /// For each channel, whether each other one must precede it.
    earlier: Vec<Vec<bool>>,
}

impl Precedence {
    pub(crate) fn new(known: &KnownOrder, channels: usize, labels: &Labels) -> Result<Self> {
        let mut taken = vec![None; channels];
        labels.check_set("channels that come first", &known.first, &mut taken)?;
        labels.check_set("channels that come last", &known.last, &mut taken)?;
        let mut earlier = vec![vec![false; channels]; channels];
        for (rank, &channel) in known.first.iter().enumerate() {
            complement(channels, &known.first[..=rank])
                .into_iter()
                .for_each(|later| earlier[later][channel] = true);
        }
        for (rank, &channel) in known.last.iter().enumerate() {
            complement(channels, &known.last[rank..])
                .into_iter()
                .for_each(|other| earlier[channel][other] = true);
        }
        for &(early, late) in &known.before {
            labels.check_set("pair of the known order", &[early, late], &mut vec![None; channels])?;
            earlier[late][early] = true;
        }
        for middle in 0..channels {
            let inherited = earlier[middle].clone();
            for own in earlier.iter_mut().filter(|own| own[middle]) {
                own.iter_mut().zip(&inherited).for_each(|(own, inherited)| *own |= inherited);
            }
        }
        let circular: Vec<usize> = (0..channels).filter(|&channel| earlier[channel][channel]).collect();
        ensure!(
            circular.is_empty(),
            InvalidArgument,
            "what is known of the zero-lag order puts {} before themselves; drop one of the constraints",
            labels.channels(&circular)
        );
        Ok(Self { earlier })
    }

    pub(crate) fn channels(&self) -> usize {
        self.earlier.len()
    }

    pub(crate) fn precedes(&self, early: usize, late: usize) -> bool {
        self.earlier[late][early]
    }

    /// Whether none of these channels must come before this one.
    pub(crate) fn may_lead(&self, channel: usize, among: &[usize]) -> bool {
        among.iter().all(|&other| !self.precedes(other, channel))
    }

    /// An allowed order, in which a channel leaves its place in `wish` only to wait for those that must precede it.
    pub(super) fn nearest(&self, mut wish: Vec<usize>) -> Vec<usize> {
        for rank in 0..wish.len() {
            let rest = &mut wish[rank..];
            let next = rest.iter().position(|&channel| self.may_lead(channel, rest)).unwrap_or(0);
            rest[..=next].rotate_right(1);
        }
        wish
    }
}
