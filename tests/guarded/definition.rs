//! The statistic from dense matrices, link by link.

use nalgebra::{DMatrix, DVector};
use vargc::{Gaps, Measure, Query, SeriesOptions};

use crate::common::{assert_close, noise, random, random_model, recording, series, simulate};
use crate::{options, prepared, run};

type Matrix = DMatrix<f64>;

const OWN_LAGS: usize = 8;
const MEMORY: f64 = 12.0;

/// Row `t` takes from sample `t` its forecast by a weighted polynomial in the times before it.
fn deviations(times: &[f64], degree: usize) -> Matrix {
    let mut filter = Matrix::zeros(times.len(), times.len());
    for now in degree + 1..times.len() {
        let root = |before: usize| (1.0 - 1.0 / MEMORY).powf(0.5 * (now - before) as f64);
        let basis = Matrix::from_fn(now, degree + 1, |before, power| {
            root(before) * (times[now] - times[before]).powi(power as i32)
        });
        let solution = basis.pseudo_inverse(0.0).unwrap();
        (0..now).for_each(|before| filter[(now, before)] = -solution[(0, before)] * root(before));
        filter[(now, now)] = 1.0;
        filter.row_mut(now).normalize_mut();
    }
    filter
}

fn stacked(parts: &[Matrix]) -> Matrix {
    Matrix::from_rows(
        &parts.iter().flat_map(|part| part.row_iter().map(|row| row.into_owned())).collect::<Vec<_>>(),
    )
}

#[derive(Clone, Default)]
struct Case {
    /// Interleaved frames. With `has_covariate`, the last column is no channel.
    trials: Vec<Vec<f64>>,
    channels: usize,
    has_covariate: bool,
    order: usize,
    extra_lags: usize,
    degree: usize,
}

impl Case {
    fn new(channels: usize, order: usize, lengths: &[usize]) -> Self {
        let model = random_model(3, channels, order, 0.7);
        let trials = lengths.iter().map(|&length| simulate(&model, length, length as u64)).collect();
        Self { trials, channels, order, ..Self::default() }
    }

    /// A trial's filter of the rows, its targets, its regressors and their instruments.
    fn tables(&self, trial: &[f64], terms: &[(usize, usize)], targets: &[usize]) -> [Matrix; 4] {
        let width = self.channels + usize::from(self.has_covariate);
        let samples = Matrix::from_row_slice(trial.len() / width, width, trial);
        let is_present = |time: &usize| samples.row(*time).iter().all(|value| value.is_finite());
        let present: Vec<usize> = (0..samples.nrows()).filter(is_present).collect();
        let times: Vec<f64> = present.iter().map(|&time| time as f64).collect();
        let filtered = deviations(&times, self.degree) * samples.select_rows(&present);
        let depth = self.order + self.extra_lags + OWN_LAGS;
        let rows: Vec<usize> =
            (depth..present.len()).filter(|&row| present[row] - present[row - depth] == depth).collect();
        let backward: Vec<f64> = rows.iter().rev().map(|&row| -times[row]).collect();
        let (reversed, last) = (deviations(&backward, self.degree), rows.len() - 1);
        let ahead =
            Matrix::from_fn(rows.len(), rows.len(), |row, column| reversed[(last - row, last - column)]);
        let table = |values: &Matrix, terms: &[(usize, usize)]| {
            Matrix::from_fn(rows.len(), terms.len(), |row, term| {
                values[(rows[row] - terms[term].1, terms[term].0)]
            })
        };
        let kept = samples.select_rows(&present);
        let (regressors, mut instruments) = (table(&kept, terms), table(&filtered, terms));
        if self.has_covariate {
            instruments.set_column(terms.len() - 1, &(&ahead * regressors.column(terms.len() - 1)));
        }
        let now: Vec<_> = targets.iter().map(|&target| (target, 0)).collect();
        let instruments = ahead.tr_mul(&instruments);
        [ahead, table(&kept, &now), regressors, instruments]
    }

    fn statistic(&self, sources: &[usize], targets: &[usize]) -> f64 {
        let lags = |channel: usize| {
            self.order + self.extra_lags + if targets.contains(&channel) { OWN_LAGS } else { 0 }
        };
        let mut terms: Vec<_> = (0..self.channels)
            .flat_map(|channel| (1..=lags(channel)).map(move |lag| (channel, lag)))
            .collect();
        terms.sort_by_key(|(channel, lag)| !(sources.contains(channel) && *lag <= self.order));
        terms.extend(self.has_covariate.then_some((self.channels, 0)));
        let tables: Vec<_> = self.trials.iter().map(|trial| self.tables(trial, &terms, targets)).collect();
        let [x, all, z] = [1, 2, 3]
            .map(|part| stacked(&tables.iter().map(|tables| tables[part].clone()).collect::<Vec<_>>()));
        let (tested, rows) = (sources.len() * self.order, x.nrows());
        let (w, z_w, z_y) =
            (all.columns_range(tested..), z.columns_range(tested..), z.columns_range(..tested));
        let inverse = z_w.tr_mul(&w).try_inverse().unwrap();
        let e = &x - w * (&inverse * z_w.tr_mul(&x));
        let r = z_y - z_w * inverse.tr_mul(&w.tr_mul(&z_y));
        let (mut u, mut first) = (e.clone(), 0);
        for [ahead, ..] in &tables {
            let filtered = ahead * e.rows(first, ahead.nrows());
            let last = ahead.nrows() - self.degree - 2;
            (0..ahead.nrows()).for_each(|row| u.set_row(first + row, &filtered.row(row.min(last))));
            first += ahead.nrows();
        }
        let score = DVector::from_column_slice(e.tr_mul(&r).as_slice());
        let products =
            Matrix::from_rows(&(0..rows).map(|row| r.row(row).kronecker(&u.row(row))).collect::<Vec<_>>());
        let covariances = [products.tr_mul(&products), r.tr_mul(&r).kronecker(&u.tr_mul(&u)) / rows as f64];
        let [first, second] =
            covariances.map(|covariance| score.dot(&covariance.lu().solve(&score).unwrap()));
        first.min(second) * (1.0 - w.ncols().saturating_sub(16) as f64 / rows as f64)
    }

    #[track_caller]
    fn check(&self, query: &Query, links: &[(usize, &[usize], &[usize])]) {
        let mut preparation = SeriesOptions::default();
        (preparation.gaps, preparation.detrend) = (Gaps::Split, self.degree);
        let mut trials = self.trials.clone();
        if self.has_covariate {
            let frames = || self.trials.iter().map(|trial| trial.chunks(self.channels + 1));
            preparation.covariates.values = frames().flatten().map(|frame| frame[self.channels]).collect();
            preparation.covariates.count = 1;
            trials = frames()
                .map(|frames| frames.flat_map(|frame| frame[..self.channels].to_vec()).collect())
                .collect();
        }
        let mut options = options(self.order, Some(MEMORY));
        options.extra_lags = self.extra_lags;
        let tests = run(&prepared(&trials, self.channels, &preparation), query, &options);
        for &(slot, sources, targets) in links {
            assert_close(&[tests.statistic.values[slot] / self.statistic(sources, targets)], &[1.0], 1e-7);
            assert_eq!(tests.df1.values[slot], (self.order * sources.len() * targets.len()) as f64);
        }
    }

    #[track_caller]
    fn check_pairs(&self) {
        let last = self.channels - 1;
        self.check(&Query::new(Measure::Gc), &[(1, &[0], &[1]), (last * self.channels, &[last], &[0])]);
    }
}

#[test]
fn heartbeats_give_the_p_values_of_an_independent_prototype() {
    let Some((frames, channels)) = recording("cardio/spontaneous.csv") else { return };
    let tests = run(&series(&frames, channels), &Query::new(Measure::Gc), &options(3, Some(10.0)));
    let [rr, sap, resp] = [0, 1, 2];
    for (source, target, expected) in
        [(sap, rr, 0.477658), (resp, rr, 1.03221e-6), (resp, sap, 0.000333054), (rr, sap, 1.02113e-10)]
    {
        assert_close(&[tests.p_value.values[target + 3 * source] / expected], &[1.0], 5e-6);
    }
}

#[test]
fn pairs_and_groups_match_the_definition() {
    let case = Case::new(6, 3, &[270]);
    case.check_pairs();
    case.check(&Query::new(Measure::Gc).link(&[4, 1], &[0, 5]), &[(0, &[1, 4], &[0, 5])]);
    Case { extra_lags: 1, ..case }.check_pairs();
}

#[test]
fn trials_gaps_and_trends_match_the_definition() {
    // At this length the first block would end among the rows that have no forecast.
    let mut case = Case::new(3, 2, &[171, 60, 90]);
    for degree in 0..3 {
        Case { degree, ..case.clone() }.check_pairs();
    }
    [40, 41, 42, 47].into_iter().for_each(|frame| case.trials[2][3 * frame + 1] = f64::NAN);
    case.check_pairs();
    Case { degree: 1, ..case }.check_pairs();
}

#[test]
fn a_covariate_matches_the_definition() {
    let mut case = Case { channels: 3, has_covariate: true, ..Case::new(4, 2, &[120, 100]) };
    let offsets = noise(&mut random(1), 2);
    case.trials
        .iter_mut()
        .zip(offsets)
        .for_each(|(trial, offset)| trial.iter_mut().for_each(|value| *value += offset));
    case.check_pairs();
}
