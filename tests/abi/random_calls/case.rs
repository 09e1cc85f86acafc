//! The dice of one case, and the checks that follow each of its calls.

use std::cell::{Cell, RefCell};
use std::ffi::c_void;
use std::ptr::null_mut;

use rand::RngExt;
use vargc::ffi::{OptionKey, vargc_needed_length};
use vargc::{Status, WarningKind};

use crate::api::{self, Handle, outcome, warnings};
use crate::common::{self, Random};

const FILLER: u64 = 0xDEAD_BEEF_0BAD_F00D;
const MOST_REPEATS: usize = 4;
const LONGEST_BUFFER: usize = 100_000;

/// What a buffer of numbers may hold besides finite ones, by place and value.
pub(super) type Allowed = Box<dyn Fn(usize, f64) -> bool>;

struct Buffer {
    /// Longer than what was lent, so that an overrun shows.
    words: Vec<u64>,
    bytes: usize,
    allowed: Option<Allowed>,
}

#[derive(Default)]
pub(super) struct Log {
    pub(super) calls: Vec<(&'static str, bool)>,
    pub(super) faults: Vec<String>,
    pub(super) stalls: Vec<String>,
}

pub(super) struct Case {
    random: RefCell<Random>,
    /// The chance that an argument is bad. It differs by case, so that some reach deep.
    mischief: f64,
    /// Whether the data are mostly sound and the options few, so that long chains of calls succeed.
    pub(super) is_calm: bool,
    buffers: RefCell<Vec<Buffer>>,
    log: RefCell<Log>,
    pub(super) hurried: bool,
    /// Every number that an option has taken in this case, in turn.
    pub(super) settings: RefCell<Vec<(OptionKey, f64)>>,
    /// The measure or the array that the next call is about, to name them in a fault.
    pub(super) subject: RefCell<String>,
    /// The last fraction that the running call reported, and how often it has repeated it.
    progress: Cell<(f64, usize)>,
}

/// A call repeats its fraction only after a pause.
pub(super) unsafe extern "C" fn cancel_if_stalled(fraction: f64, case: *mut c_void) -> i32 {
    let progress = unsafe { &(*case.cast::<Case>()).progress };
    progress.update(|(last, repeats)| (fraction, if fraction == last { repeats + 1 } else { 0 }));
    i32::from(progress.get().1 >= MOST_REPEATS)
}

/// Whether the last call warned that part of its result is missing.
pub(super) fn explains_nan() -> bool {
    warnings().iter().any(|(kind, message)| match kind {
        WarningKind::PartFailed | WarningKind::MissingPairs => true,
        _ => message.contains("state_error is NaN"),
    })
}

impl Case {
    pub(super) fn new(seed: u64, hurried: bool) -> Self {
        let (random, mischief) =
            (RefCell::new(common::random(seed)), [0.0, 0.01, 0.04, 0.15][seed as usize % 4]);
        Self {
            random,
            mischief,
            is_calm: (seed / 4).is_multiple_of(3),
            buffers: RefCell::default(),
            log: RefCell::default(),
            hurried,
            settings: RefCell::default(),
            subject: RefCell::default(),
            progress: Cell::default(),
        }
    }

    pub(super) fn finish(self) -> Log {
        self.log.take()
    }

    pub(super) fn last_call(&self) -> &'static str {
        self.log.borrow().calls.last().map_or("", |call| call.0)
    }

    pub(super) fn chance(&self, probability: f64) -> bool {
        self.random.borrow_mut().random_bool(probability)
    }

    pub(super) fn misbehaves(&self) -> bool {
        self.chance(self.mischief)
    }

    pub(super) fn below(&self, end: usize) -> usize {
        self.random.borrow_mut().random_range(0..end.max(1))
    }

    pub(super) fn pick<T: Copy>(&self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub(super) fn noise(&self, count: usize) -> Vec<f64> {
        common::noise(&mut self.random.borrow_mut(), count)
    }

    /// `usual`, or now and then one of the others.
    pub(super) fn or<T: Copy>(&self, usual: T, others: &[T]) -> T {
        if self.misbehaves() { self.pick(others) } else { usual }
    }

    pub(super) fn special(&self) -> f64 {
        let sizes = [
            0.0,
            1.0,
            0.5,
            2.0,
            1e-9,
            1e9,
            1e-30,
            1e29,
            1e-79,
            1e79,
            1e-160,
            1e160,
            5e-324,
            f64::MAX,
            f64::INFINITY,
            f64::NAN,
        ];
        self.pick(&sizes) * self.pick(&[1.0, 1.0, -1.0])
    }

    pub(super) fn real(&self, usual: f64) -> f64 {
        if self.misbehaves() { self.special() } else { usual }
    }

    /// A size that is not the length of an array.
    pub(super) fn size(&self, usual: usize) -> usize {
        self.or(usual, &[0, 1, usual + 1, usual.saturating_sub(1), 1 << 40, 1 << 63, usize::MAX])
    }

    /// A member of an enumeration of `count`.
    pub(super) fn member(&self, count: usize) -> i32 {
        self.or(self.below(count) as i32, &[-1, count as i32, i32::MIN, i32::MAX])
    }

    pub(super) fn pointer<T>(&self, pointer: *const T) -> *mut T {
        self.or(pointer.cast_mut(), &[null_mut()])
    }

    /// The stated length of an input, which must not be more than there is.
    pub(super) fn count<T>(&self, values: &[T]) -> usize {
        self.or(values.len(), &[0, values.len() / 2, values.len().saturating_sub(1)])
    }

    /// The length of an output.
    pub(super) fn length(&self, right: usize) -> usize {
        self.or(right, &[0, right + 1, right.saturating_sub(1), 2 * right])
    }

    fn lend<T>(&self, length: usize, allowed: Option<Allowed>) -> *mut T {
        let bytes = length * size_of::<T>();
        let mut words = vec![FILLER; bytes / 8 + 4];
        let pointer = words.as_mut_ptr().cast::<T>();
        if self.misbehaves() {
            return null_mut();
        }
        self.buffers.borrow_mut().push(Buffer { words, bytes, allowed });
        pointer
    }

    /// An output of whole numbers for the next call.
    pub(super) fn integers<T>(&self, length: usize) -> *mut T {
        self.lend(length, None)
    }

    pub(super) fn numbers(&self, length: usize, allowed: impl Fn(usize, f64) -> bool + 'static) -> *mut f64 {
        self.lend(length, Some(Box::new(allowed)))
    }

    pub(super) fn finite(&self, length: usize) -> *mut f64 {
        self.numbers(length, |_, _| false)
    }

    /// Asks for the length, and calls again with it or with a wrong one.
    pub(super) fn sized(&self, call: impl Fn(usize) -> Status) {
        if call(0) == Status::BufferLength && vargc_needed_length() <= LONGEST_BUFFER {
            call(self.length(vargc_needed_length()));
        }
    }

    pub(super) fn create<T>(
        &self,
        free: unsafe extern "C" fn(*mut T),
        call: impl FnOnce(*mut *mut T) -> Status,
    ) -> Option<Handle<T>> {
        unsafe { free(null_mut()) };
        api::create(free, |out| call(self.pointer(out))).ok()
    }

    pub(super) fn check(&self, name: &'static str, status: Status) -> Status {
        let mut log = self.log.borrow_mut();
        log.calls.push((name, status == Status::Ok));
        if self.progress.take().1 >= MOST_REPEATS {
            log.stalls.push(format!("{name} stalled"));
        }
        let subject = self.subject.take();
        let mut fault = |fault: String| log.faults.push(format!("{name}{subject} gave {status:?}: {fault}"));
        if let (Err(refusal), Status::Internal) = (outcome(status), status) {
            fault(refusal.message);
        }
        let explained = explains_nan();
        warnings()
            .into_iter()
            .filter(|warning| warning.1.contains("a defect"))
            .for_each(|warning| fault(warning.1));
        for index in 0..warnings().len() {
            if let Err(flaw) = crate::warning_numbers::check(index) {
                fault(flaw);
            }
        }
        for (index, Buffer { words, bytes, allowed }) in self.buffers.take().into_iter().enumerate() {
            let writable = if matches!(status, Status::Ok | Status::Cancelled) { bytes } else { 0 };
            let changes = words.iter().flat_map(|word| (word ^ FILLER).to_ne_bytes());
            if changes.skip(writable).any(|change| change != 0) {
                fault(format!("output {index} was written past byte {writable}"));
            }
            let Some(allowed) = allowed.filter(|_| status == Status::Ok) else { continue };
            let is_bad = |&(place, value): &(usize, f64)| {
                value.to_bits() == FILLER
                    || !(value.is_finite() || (explained && value.is_nan()) || allowed(place, value))
            };
            if let Some((place, value)) =
                words[..bytes / 8].iter().copied().map(f64::from_bits).enumerate().find(is_bad)
            {
                fault(format!("output {index} has {value:e} at {place} of {}", bytes / 8));
            }
        }
        status
    }
}
