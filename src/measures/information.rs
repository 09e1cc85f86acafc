//! The mutual information rate of two sets of channels, given the whole course of a third.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};

use num_complex::Complex64;

use super::{Domain, Innovations, Prepared, Process, Query, Roles, Spectrum};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::positive_root;
use crate::numerics::complex;
use crate::numerics::matrix::Matrix;
use crate::numerics::threads;
use crate::numerics::triangular::{log_determinant, precision};
use crate::numerics::vector::not_negative;

pub(super) fn prepare(process: &dyn Process, query: &Query, context: &Context) -> Result<Prepared> {
    let links = query.links(process.channels());
    limits::ensure_memory("the reduced models", &[links.width(), process.channels(), 4])?;
    let roles: Vec<(usize, Roles)> = links.all_roles().collect();
    if query.domain == Domain::Time {
        return Ok(Prepared { time: in_time(process, links.width(), &roles, context)?, spectrum: None });
    }
    let spectra = Spectra::new(process, links.width(), roles, context)?;
    Ok(Prepared { time: Vec::new(), spectrum: Some(Box::new(spectra)) })
}

/// The sets of channels whose entropy rates make a link's value: two that are added, and two subtracted.
fn sets_of(Roles { targets, sources, given }: &Roles) -> [Vec<usize>; 4] {
    [[&targets[..], &[]], [sources, &[]], [&[], &[]], [targets, sources]].map(|[first, second]| {
        let mut set = [given, first, second].concat();
        set.sort_unstable();
        set
    })
}

fn in_time(
    process: &dyn Process,
    width: usize,
    roles: &[(usize, Roles)],
    context: &Context,
) -> Result<Vec<f64>> {
    let sets: BTreeSet<Vec<usize>> = roles.iter().flat_map(|(_, roles)| sets_of(roles)).collect();
    let work = sets.iter().map(|kept| process.innovations_work(kept.len())).sum();
    let volumes = threads::map_and_warn(context, sets.iter(), work, |kept, context| {
        if kept.is_empty() {
            return Ok(0.0);
        }
        Ok(log_determinant(&positive_root(process.innovations(kept.clone(), context)?.covariance().clone())?))
    })?;
    let volumes: BTreeMap<_, _> = sets.into_iter().zip(volumes).collect();
    let mut time = vec![f64::NAN; width];
    for (slot, roles) in roles {
        let [targets, sources, neither, both] = sets_of(roles).map(|set| volumes[&set]);
        time[*slot] = not_negative((targets + sources) - (neither + both));
    }
    Ok(time)
}

/// The innovations of some channels, and the links that lie among them, counted within those channels.
struct Cover {
    innovations: Box<dyn Innovations>,
    precision: Matrix,
    links: Vec<(usize, Roles)>,
}

struct Spectra {
    width: usize,
    covers: Vec<Cover>,
}

impl Spectra {
    fn new(
        process: &dyn Process,
        width: usize,
        roles: Vec<(usize, Roles)>,
        context: &Context,
    ) -> Result<Self> {
        let mut within = BTreeMap::<_, Vec<_>>::new();
        for (slot, roles) in roles {
            // An estimated spectrum may have a factor for each link's channels, and none for all together.
            let kept = match process.grid_points() {
                Some(_) => roles.with_sources(),
                None => (0..process.channels()).collect(),
            };
            let roles = roles.among(&kept);
            within.entry(kept).or_default().push((slot, roles));
        }
        let work = within.keys().map(|kept| process.innovations_work(kept.len())).sum();
        let covers = threads::map_and_warn(context, within.into_iter(), work, |(kept, links), context| {
            let innovations = process.innovations(kept, context)?;
            let precision = precision(&positive_root(innovations.covariance().clone())?);
            Ok(Cover { innovations, precision, links })
        })?;
        Ok(Self { width, covers })
    }
}

/// The log determinant of some rows and the same columns of a Hermitian matrix.
fn log_volume(matrix: &[Complex64], size: usize, indices: &[usize]) -> f64 {
    let column = |&column: &usize| indices.iter().map(move |row| matrix[row + size * column]);
    let mut part: Vec<Complex64> = indices.iter().flat_map(column).collect();
    0.5 * complex::solve(&mut part, indices.len(), &mut [])
}

impl Cover {
    fn write(&self, delay: Complex64, out: &mut [f64]) {
        let size = self.precision.nrows();
        let (spectrum, inverse) = (OnceCell::new(), OnceCell::new());
        for (slot, roles) in &self.links {
            let Roles { targets, sources, given } = roles;
            let value = if targets.len() + sources.len() + given.len() == size {
                // Given all the rest, the link's own block of the inverse spectrum says everything.
                let inverse = inverse.get_or_init(|| {
                    complex::sandwich(
                        &complex::adjoint(&self.innovations.whitening(delay), size),
                        &self.precision,
                    )
                });
                let volume = |indices: &[usize]| log_volume(inverse, size, indices);
                volume(targets) + volume(sources) - volume(&[&targets[..], sources].concat())
            } else {
                let spectrum = spectrum.get_or_init(|| {
                    complex::sandwich(&self.innovations.transfer(delay), self.innovations.covariance())
                });
                let [targets, sources, neither, both] =
                    sets_of(roles).map(|set| log_volume(spectrum, size, &set));
                (targets + sources) - (neither + both)
            };
            out[*slot] = not_negative(value);
        }
    }
}

impl Spectrum for Spectra {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        out.fill(f64::NAN);
        for (&frequency, out) in frequencies.iter().zip(out.chunks_exact_mut(self.width)) {
            self.covers.iter().for_each(|cover| cover.write(complex::delay(frequency), out));
        }
    }

    fn work_per_frequency(&self) -> f64 {
        let work = |cover: &Cover| cover.innovations.work_per_frequency() + 1000.0 * cover.links.len() as f64;
        1.0 + self.covers.iter().map(work).sum::<f64>()
    }

    /// A log determinant of a spectrum always averages to that of its innovations.
    fn flags(&self) -> Option<Vec<bool>> {
        Some(vec![false; self.width])
    }
}
