// vargc: Granger causality with instantaneous effects. MIT licence.
//
// - A call returns a vargc_status; vargc_error_message and the warnings say more, per thread.
// - Arrays are column-major, as [target, source, frequency], and indices count from 0.
// - A buffer comes with its length in elements, and inputs and outputs do not overlap. A wrong length
//   is an error, after which vargc_needed_length gives the right one.
// - Options may be NULL. Threads and progress apply to every call that takes them.
// - A handle is freed by its own _free. Threads may share one that none of them changes.
// - Enumerations are passed as int32_t, and checked.


#ifndef VARGC_H
#define VARGC_H

// Generated from the Rust source by `cargo build`. Do not edit.

#include <stddef.h>
#include <stdint.h>

// The version of the header. `vargc_version` gives the library's.
#define VARGC_VERSION_MAJOR 0

// The second part of the version.
#define VARGC_VERSION_MINOR 2

// The third part of the version.
#define VARGC_VERSION_PATCH 0

// The version of the ABI, and the number in the soname. Additions do not change it.
#define VARGC_ABI_VERSION 1

// The quantiles that end each draw of `vargc_series_local_draws`.
#define VARGC_LOCAL_QUANTILES 500

// The most dimensions that an array of a `vargc_result` has.
#define VARGC_RESULT_RANK 4

// How a call ended. The numbers are fixed for good.
enum vargc_status
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The call succeeded.
  VARGC_STATUS_OK = 0,
  // A pointer that is needed is NULL or misaligned.
  VARGC_STATUS_NULL_POINTER = 1,
  // An argument or option is out of range, unknown or inconsistent.
  VARGC_STATUS_INVALID_ARGUMENT = 2,
  // A buffer has the wrong length.
  VARGC_STATUS_BUFFER_LENGTH = 3,
  // The input holds NaN or Inf.
  VARGC_STATUS_NOT_FINITE = 4,
  // There are more channels than samples.
  VARGC_STATUS_TRANSPOSED = 5,
  // The record is too short for the order.
  VARGC_STATUS_TOO_FEW_SAMPLES = 6,
  // A channel does not vary.
  VARGC_STATUS_CONSTANT_CHANNEL = 7,
  // A channel is a combination of others.
  VARGC_STATUS_COLLINEAR = 8,
  // A channel is predicted without error.
  VARGC_STATUS_DETERMINISTIC = 9,
  // A covariance is not symmetric and positive definite.
  VARGC_STATUS_NOT_POSITIVE_DEFINITE = 10,
  // The model has a root on or outside the unit circle.
  VARGC_STATUS_UNSTABLE = 11,
  // An iteration reached its limit, or rounding left no accurate answer.
  VARGC_STATUS_NO_CONVERGENCE = 12,
  // A size is past the limits, or memory is short.
  VARGC_STATUS_TOO_LARGE = 13,
  // The request is well formed, but has no valid answer with these options.
  VARGC_STATUS_UNSUPPORTED = 14,
  // The progress callback asked to stop.
  VARGC_STATUS_CANCELLED = 15,
  // A defect in the library.
  VARGC_STATUS_INTERNAL = 16,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_status vargc_status;
#else
typedef int32_t vargc_status;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The usual bands of heart-rate variability and of the EEG.
enum vargc_band
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // 0.003 to 0.04 Hz.
  VARGC_BAND_VLF = 0,
  // 0.04 to 0.15 Hz.
  VARGC_BAND_LF = 1,
  // 0.15 to 0.4 Hz.
  VARGC_BAND_HF = 2,
  // 0.5 to 4 Hz.
  VARGC_BAND_DELTA = 3,
  // 4 to 8 Hz.
  VARGC_BAND_THETA = 4,
  // 8 to 13 Hz.
  VARGC_BAND_ALPHA = 5,
  // 13 to 30 Hz.
  VARGC_BAND_BETA = 6,
  // 30 to 45 Hz.
  VARGC_BAND_GAMMA = 7,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_band vargc_band;
#else
typedef int32_t vargc_band;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How a spectrum becomes one number per band.
enum vargc_summary
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Its mean over the band.
  VARGC_SUMMARY_MEAN = 0,
  // Its integral, scaled so that bands that tile 0 to Nyquist add up to the whole.
  VARGC_SUMMARY_INTEGRAL = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_summary vargc_summary;
#else
typedef int32_t vargc_summary;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A correction for multiple tests.
enum vargc_correction
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // None.
  VARGC_CORRECTION_NONE = 0,
  // Bonferroni's bound on the family-wise error.
  VARGC_CORRECTION_BONFERRONI = 1,
  // Sidak's, for independent tests.
  VARGC_CORRECTION_SIDAK = 2,
  // Holm's step-down bound on the family-wise error.
  VARGC_CORRECTION_HOLM = 3,
  // The false discovery rate of Benjamini and Hochberg (1995).
  VARGC_CORRECTION_FDR = 4,
  // The false discovery rate under any dependence (Benjamini and Yekutieli 2001).
  VARGC_CORRECTION_FDR_DEPENDENT = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_correction vargc_correction;
#else
typedef int32_t vargc_correction;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// An information criterion.
enum vargc_criterion
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Akaike's.
  VARGC_CRITERION_AIC = 0,
  // Schwarz's Bayesian.
  VARGC_CRITERION_BIC = 1,
  // Hannan and Quinn's.
  VARGC_CRITERION_HQC = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_criterion vargc_criterion;
#else
typedef int32_t vargc_criterion;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Which mean is removed from each channel.
enum vargc_demean
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The mean over all samples of all trials.
  VARGC_DEMEAN_OVERALL = 0,
  // Each trial's own mean.
  VARGC_DEMEAN_TRIAL = 1,
  // The mean across trials at each sample, which is the evoked response.
  VARGC_DEMEAN_ENSEMBLE = 2,
  // None: the model has no constant, so the data must have a mean of zero.
  VARGC_DEMEAN_NONE = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_demean vargc_demean;
#else
typedef int32_t vargc_demean;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What is asked of a distribution.
enum vargc_function
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The probability below a value.
  VARGC_FUNCTION_CDF = 0,
  // The probability above a value, which is its p-value.
  VARGC_FUNCTION_SURVIVAL = 1,
  // The value that has this probability below it.
  VARGC_FUNCTION_QUANTILE = 2,
  // The value that has this probability above it, which is the critical value at that level.
  VARGC_FUNCTION_CRITICAL = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_function vargc_function;
#else
typedef int32_t vargc_function;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What NaN and Inf in a record mean.
enum vargc_gaps
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // They are an error.
  VARGC_GAPS_ERROR = 0,
  // They are gaps: the frames are left out, and no lag reaches across them.
  VARGC_GAPS_SPLIT = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_gaps vargc_gaps;
#else
typedef int32_t vargc_gaps;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How much of the past predicts the targets when the sources are left out.
enum vargc_history
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // All of it, so that the mean is the GC reported everywhere else.
  VARGC_HISTORY_FULL = 0,
  // As many lags as the model has, as in the paper. The mean is then a truncated GC.
  VARGC_HISTORY_ORDER = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_history vargc_history;
#else
typedef int32_t vargc_history;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What is measured.
enum vargc_measure
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Granger causality: the lagged influence (Geweke 1982, 1984).
  VARGC_MEASURE_GC = 0,
  // Instantaneous causality: symmetric, and flat in frequency.
  VARGC_MEASURE_INSTANTANEOUS = 1,
  // GC with instantaneous effects (Nuzzi et al. 2021); in time, the sum of the two.
  VARGC_MEASURE_IGC = 2,
  // The influence at all lags, 0 included, in a zero-lag order (Nuzzi et al. 2020).
  VARGC_MEASURE_EXTENDED = 3,
  // The influence of the couplings in the query's cut.
  VARGC_MEASURE_CUT = 4,
  // Squared partial directed coherence.
  VARGC_MEASURE_PDC = 5,
  // Squared generalised PDC.
  VARGC_MEASURE_GPDC = 6,
  // Squared PDC of the extended model's lagged effects (Erla et al. 2009); not information PDC.
  VARGC_MEASURE_IPDC = 7,
  // Squared extended PDC, of lagged and zero-lag effects.
  VARGC_MEASURE_EPDC = 8,
  // Squared directed transfer function.
  VARGC_MEASURE_DTF = 9,
  // Squared directed coherence.
  VARGC_MEASURE_DIRECTED_COHERENCE = 10,
  // Squared coherence.
  VARGC_MEASURE_COHERENCE = 11,
  // Squared partial coherence.
  VARGC_MEASURE_PARTIAL_COHERENCE = 12,
  // Each channel's power spectrum, which averages to its variance. The result has a single column.
  VARGC_MEASURE_POWER = 13,
  // The gain of each direct link of the extended model, in units of the target per unit of the source.
  // From SAP to RR it is the baroreflex sensitivity.
  VARGC_MEASURE_GAIN = 14,
  // The phase of that link in radians, negative where the target lags. A band gives its circular mean.
  VARGC_MEASURE_PHASE = 15,
  // Squared PDC, normalised over the target's sources and weighted by the source's power (Plomp et al. 2014).
  VARGC_MEASURE_WEIGHTED_PDC = 16,
  // Squared full-frequency DTF (Korzeniewska et al. 2003), normalised by the mean inflow from 0 to Nyquist.
  VARGC_MEASURE_FFDTF = 17,
  // Squared direct DTF: the full-frequency DTF times the partial coherence.
  VARGC_MEASURE_DDTF = 18,
  // The mutual information rate: all that two signals share, at any lag. Pairwise, it is Geweke's total interdependence.
  VARGC_MEASURE_MUTUAL_INFORMATION = 19,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_measure vargc_measure;
#else
typedef int32_t vargc_measure;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How coefficients are estimated.
enum vargc_method
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Ordinary least squares.
  VARGC_METHOD_OLS = 0,
  // The lattice of Morf et al. (1978), whose models are always stable.
  VARGC_METHOD_LWR = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_method vargc_method;
#else
typedef int32_t vargc_method;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What `vargc_model_get` can read. A field that a kind of model lacks is `unsupported`. A stored model holds
// its names and all that it has but the radii and the likelihood; a spectral one leaves out the covariance too.
enum vargc_model_field
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Of a VAR: [target, source, lag].
  VARGC_MODEL_FIELD_COEFFICIENTS = 0,
  // The covariance of the innovations, [channel, channel]. A spectral model factorises all its channels for it,
  // which can fail.
  VARGC_MODEL_FIELD_COVARIANCE = 1,
  // One per channel; of length 0 if the model has none.
  VARGC_MODEL_FIELD_MEAN = 2,
  // The sampling rate.
  VARGC_MODEL_FIELD_FS = 3,
  // The number of frames that the fit predicted; 0 if the model was not fitted.
  VARGC_MODEL_FIELD_OBSERVATIONS = 4,
  // The ridge penalty of the fit.
  VARGC_MODEL_FIELD_RIDGE = 5,
  // The model's own zero-lag order, counted from 0; of length 0 if it has none.
  VARGC_MODEL_FIELD_ZERO_LAG_ORDER = 6,
  // The largest modulus of the roots. The model is stable if it is below 1.
  VARGC_MODEL_FIELD_SPECTRAL_RADIUS = 7,
  // The Gaussian log likelihood of the fit.
  VARGC_MODEL_FIELD_LOG_LIKELIHOOD = 8,
  // A `vargc_model_kind`.
  VARGC_MODEL_FIELD_KIND = 9,
  // A whole number that tells the data of the fit from any other; 0 if it is not known.
  VARGC_MODEL_FIELD_FINGERPRINT = 10,
  // The effects of the fit's covariates, [channel, term]: the covariates, the season's dummies and then the
  // constant. Of length 0 if it had none.
  VARGC_MODEL_FIELD_COVARIATE_EFFECTS = 11,
  // 1 if the sampling rate was given, and 0 if it is only the default.
  VARGC_MODEL_FIELD_HAS_RATE = 12,
  // Of a state-space model: A, [state, state].
  VARGC_MODEL_FIELD_TRANSITION = 13,
  // Of a state-space model: C, [channel, state].
  VARGC_MODEL_FIELD_OBSERVATION = 14,
  // Of a state-space model: K, [state, channel].
  VARGC_MODEL_FIELD_GAIN = 15,
  // Of a state-space model: the spectral radius of A - K C. It is minimum phase if that is below 1.
  VARGC_MODEL_FIELD_ZERO_RADIUS = 16,
  // Of a spectral model: the frequencies of its grid.
  VARGC_MODEL_FIELD_FREQS = 17,
  // Of a spectral model: [2, channel, channel, frequency] on its grid.
  VARGC_MODEL_FIELD_CROSS_SPECTRUM = 18,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_model_field vargc_model_field;
#else
typedef int32_t vargc_model_field;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A setting of `vargc_options`.
enum vargc_option
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The most threads to use; 0 means one per core. Results do not depend on it.
  // Type: count; default: 0; group: run.
  VARGC_OPTION_THREADS = 0,
  // The number that messages give the first channel, sample or trial: 0 or 1. A series or a model keeps
  // the one that it was made with. Arguments count from 0 always.
  // Type: switch; default: 0; group: labels.
  VARGC_OPTION_INDEX_BASE = 1,
  // The sampling rate, in whose unit all frequencies are.
  // Type: real; default: 1; group: labels.
  VARGC_OPTION_FS = 2,
  // Which mean is removed: the overall one, each trial's own, the ensemble's across trials, or none.
  // Type: demean; default: overall; group: series.
  VARGC_OPTION_DEMEAN = 3,
  // The degree of a polynomial removed from each trial; 0 is none.
  // Type: count; default: 0; group: series.
  VARGC_OPTION_DETREND = 4,
  // Whether NaN and Inf are an error, or split the record so that no lag reaches across them.
  // Type: gaps; default: error; group: series.
  VARGC_OPTION_GAPS = 5,
  // Least squares, or the lattice of Morf et al. (1978), whose models are always stable.
  // Type: method; default: ols; group: fit.
  VARGC_OPTION_METHOD = 6,
  // The number of lags, or the name of a criterion that chooses it.
  // Type: count or criterion; default: aic; group: order.
  VARGC_OPTION_ORDER = 7,
  // The criterion that chooses the order, in place of a fixed one.
  // Type: criterion; default: aic; group: order.
  VARGC_OPTION_CRITERION = 8,
  // The lowest order to choose from.
  // Type: count; default: 0; group: order.
  VARGC_OPTION_MIN_ORDER = 9,
  // The highest order to choose from.
  // Type: count; default: 20; group: order.
  VARGC_OPTION_MAX_ORDER = 10,
  // The ridge penalty: the weight of the squared standardised coefficients against the mean squared
  // error. With "cv", cross-validation chooses it.
  // Type: real or cv; default: 0; group: fit.
  VARGC_OPTION_RIDGE = 11,
  // For a model made from stored values, the number of frames that its fit predicted.
  // Type: count; default: 0; group: model.
  VARGC_OPTION_OBSERVATIONS = 12,
  // The seed of random work.
  // Type: integer; default: 0; group: random.
  VARGC_OPTION_SEED = 13,
  // The number of surrogates, permutations or bootstrap replicates.
  // Type: count; default: 1000; group: replicates.
  VARGC_OPTION_REPLICATES = 14,
  // How many replicates, or simulated trials, of this seed to skip.
  // Type: count; default: 0; group: random.
  VARGC_OPTION_FIRST_REPLICATE = 15,
  // The level of a test, or one minus the coverage of an interval.
  // Type: real; default: 0.05; group: replicates.
  VARGC_OPTION_ALPHA = 16,
  // How surrogates are made. "model" draws from the fit with only the tested link cut, and so keeps the
  // other links and the correlation at lag 0.
  // Type: scheme; default: iaaft; group: surrogate.
  VARGC_OPTION_SCHEME = 17,
  // Which channels surrogates replace; by default the source for blocks, and otherwise all.
  // Type: randomise; group: surrogate.
  VARGC_OPTION_RANDOMISE = 18,
  // The length of permuted blocks; by default it follows from the order and the record.
  // Type: count; group: surrogate.
  VARGC_OPTION_BLOCK_LENGTH = 19,
  // The test. "guarded" holds on real recordings, with drift, steps, spikes and changing variance. "robust"
  // allows for changing variance alone, and "none" gives the values of pair fits without tests.
  // Type: test; default: f; group: test.
  VARGC_OPTION_TEST = 20,
  // Whether each regression has a constant, as in lmtest and vars.
  // Type: switch; default: 0; group: test.
  VARGC_OPTION_INTERCEPT = 21,
  // Whether local GC predicts from the full past, or from as many lags as the order, as in the paper.
  // Type: history; default: full; group: local.
  VARGC_OPTION_HISTORY = 22,
  // Whether a local test takes the average of a map, with a fit for each target.
  // Type: switch; default: 0; group: local.
  VARGC_OPTION_MAP = 23,
  // The frames discarded before each simulated trial; by default enough to forget the start.
  // Type: count; group: simulate.
  VARGC_OPTION_BURN_IN = 24,
  // The highest lag of the portmanteau test; by default twice the order, and at least ten more.
  // Type: count; group: diagnose.
  VARGC_OPTION_WHITENESS_LAGS = 25,
  // How many times each channel is differenced, which removes a drift or a unit root.
  // Type: count; default: 0; group: series.
  VARGC_OPTION_DIFFERENCE = 26,
  // The period in samples of a pattern that the channels share, such as 12 for months; 0 is none. Each
  // phase gets a mean of its own.
  // Type: count; default: 0; group: series.
  VARGC_OPTION_SEASON = 27,
  // Whether outlying residuals raise a warning, are left out as gaps, or are ignored.
  // Type: outliers; default: warn; group: regression.
  VARGC_OPTION_OUTLIERS = 28,
  // The robust standard deviations past which a residual is outlying; by default about 6.
  // Type: real; group: regression.
  VARGC_OPTION_OUTLIER_LIMIT = 29,
  // Whether to correct the bias from removing each trial's own mean or trend, or to keep it.
  // Type: trial_bias; default: correct; group: regression.
  VARGC_OPTION_TRIAL_BIAS = 30,
  // Whose conventions a fit follows. Those of MVGC reproduce its numbers, and skip the checks of the
  // data.
  // Type: convention; default: vargc; group: regression.
  VARGC_OPTION_CONVENTION = 31,
  // Lags that are fitted but not tested, for series with unit roots (Toda and Yamamoto 1995): one for
  // each time that they would need differencing.
  // Type: count; default: 0; group: test.
  VARGC_OPTION_EXTRA_LAGS = 32,
  // The kind of model: a VAR, a state-space model, or a multitaper or Welch cross-spectrum.
  // Type: estimator; default: var; group: estimator.
  VARGC_OPTION_ESTIMATOR = 33,
  // Whether each link gets a fit of just its own channels, and any that are named as given.
  // Type: switch; default: 0; group: estimator.
  VARGC_OPTION_PAIR_FITS = 34,
  // The size of a state-space model's state; by default it is chosen from the data.
  // Type: count; group: estimator.
  VARGC_OPTION_STATES = 35,
  // The samples of past and of future that a state-space fit correlates; by default from the order of a
  // VAR.
  // Type: count; group: estimator.
  VARGC_OPTION_HORIZON = 36,
  // The product of a segment's duration and half the bandwidth of its tapers.
  // Type: real; group: estimator.
  VARGC_OPTION_BANDWIDTH = 37,
  // The number of tapers; by default it follows from the bandwidth.
  // Type: count; group: estimator.
  VARGC_OPTION_TAPERS = 38,
  // The samples in each segment of a cross-spectrum.
  // Type: count; group: estimator.
  VARGC_OPTION_SEGMENT = 39,
  // The share of a segment that the next one repeats.
  // Type: real; group: estimator.
  VARGC_OPTION_OVERLAP = 40,
  // The length to which segments are padded; by default the first power of two from 2.5 times theirs.
  // Type: count; group: estimator.
  VARGC_OPTION_FFT_LENGTH = 41,
  // Whether to add one p-value for all the frequencies or bands together, by the maximum statistic.
  // Type: switch; default: 0; group: maximum.
  VARGC_OPTION_ANYWHERE = 42,
  // The two-sided level of the t test that an entry must pass to join a cluster.
  // Type: real; default: 0.05; group: cluster.
  VARGC_OPTION_CLUSTER_ALPHA = 43,
  // Whether the same subjects are in both arrays, in the same order.
  // Type: switch; default: 1; group: cluster.
  VARGC_OPTION_PAIRED = 44,
  // The frequency of the power line in hertz, 50 or 60, whose hum is removed with its harmonics and
  // aliases; 0 is none.
  // Type: real; default: 0; group: series.
  VARGC_OPTION_MAINS = 45,
  // For the guarded test, the samples over which it follows drift. It is blind to slower links. By default
  // it grows with the length of a trial.
  // Type: real; group: test.
  VARGC_OPTION_MEMORY = 46,
  // The channel of heartbeat intervals. The rate follows from it, and ectopic beats, missed beats and
  // missing values are left out.
  // Type: channel; group: series.
  VARGC_OPTION_BEATS = 47,
  // The unit of those intervals; by default it is told from their size.
  // Type: beat_unit; default: auto; group: series.
  VARGC_OPTION_BEAT_UNIT = 48,
  // The samples over which the past is forgotten: weights fall by 1 - 1 / forgetting_time a sample. A
  // monitor takes it in place of a window, and with it a local stream follows a moving baseline.
  // Type: real; group: live.
  VARGC_OPTION_FORGETTING_TIME = 49,
  // For a monitor, the size at which samples clip. A channel that reaches it is railed.
  // Type: real; group: monitor.
  VARGC_OPTION_RAIL = 50,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_option vargc_option;
#else
typedef int32_t vargc_option;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A two-sided test of paired values.
enum vargc_paired_test
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Wilcoxon's signed ranks, zeros dropped: exact below 50 pairs with no ties or zeros, and otherwise
  // normal with corrections for ties and continuity.
  VARGC_PAIRED_TEST_WILCOXON = 0,
  // The same, but exact given the ties, for up to 500 pairs.
  VARGC_PAIRED_TEST_WILCOXON_EXACT = 1,
  // Student's paired t.
  VARGC_PAIRED_TEST_T = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_paired_test vargc_paired_test;
#else
typedef int32_t vargc_paired_test;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The type of the samples.
enum vargc_precision
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // `double`
  VARGC_PRECISION_DOUBLE = 0,
  // `float`
  VARGC_PRECISION_FLOAT = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_precision vargc_precision;
#else
typedef int32_t vargc_precision;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Which channels surrogates replace.
enum vargc_randomise
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // All, as in Stramaglia et al. (2021). One fit then serves every pair.
  VARGC_RANDOMISE_ALL = 0,
  // The sources alone, which keeps the ties among the rest. All pairs take a fit per source.
  VARGC_RANDOMISE_SOURCE = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_randomise vargc_randomise;
#else
typedef int32_t vargc_randomise;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What `vargc_report_get` can read. Under a ridge penalty, which invalidates them, p-values are NaN.
enum vargc_report_field
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The model is stable if this is below 1.
  VARGC_REPORT_FIELD_SPECTRAL_RADIUS = 0,
  // An estimate of the condition number of the standardised samples and their lags.
  VARGC_REPORT_FIELD_CONDITION = 1,
  // For each channel, the share of its variance that the model predicts.
  VARGC_REPORT_FIELD_R_SQUARED = 2,
  // The same, adjusted for the number of coefficients.
  VARGC_REPORT_FIELD_ADJUSTED_R_SQUARED = 3,
  // For each channel, the Durbin-Watson statistic of its residuals.
  VARGC_REPORT_FIELD_DURBIN_WATSON = 4,
  // For each channel, its two-sided normal p-value.
  VARGC_REPORT_FIELD_DURBIN_WATSON_P = 5,
  // The test that the residuals are white: statistic, degrees of freedom and p-value.
  VARGC_REPORT_FIELD_PORTMANTEAU = 6,
  // The highest lag in that test and in the consistency.
  VARGC_REPORT_FIELD_LAGS = 7,
  // How closely the model's correlations match the data's, up to 1; NaN if it is unstable.
  VARGC_REPORT_FIELD_CONSISTENCY = 8,
  // The residuals' correlations at lag 0, [channel, channel].
  VARGC_REPORT_FIELD_ZERO_LAG_CORRELATION = 9,
  // Their p-values, [channel, channel], with NaN on the diagonal.
  VARGC_REPORT_FIELD_ZERO_LAG_P = 10,
  // The test that all of them are zero: statistic, degrees of freedom and p-value.
  VARGC_REPORT_FIELD_ZERO_LAG = 11,
  // For each sample that lies far from its prediction, its channel, from 0. The length may be 0.
  VARGC_REPORT_FIELD_OUTLIER_CHANNEL = 12,
  // For each of those, its sample within the trial, from 0.
  VARGC_REPORT_FIELD_OUTLIER_SAMPLE = 13,
  // For each of those, its trial, from 0.
  VARGC_REPORT_FIELD_OUTLIER_TRIAL = 14,
  // For each of those, the error in robust standard deviations, with its sign.
  VARGC_REPORT_FIELD_OUTLIER_SIZE = 15,
  // For each channel, the p-value of a test that the variance of its residuals stays the same. It
  // holds under a ridge penalty too.
  VARGC_REPORT_FIELD_VARIANCE_P = 16,
  // The number of channels less the combinations that hold only rounding errors; NaN if the data are
  // degenerate or too few.
  VARGC_REPORT_FIELD_RANK = 17,
  // For each channel, 0 if it returns to its mean, 1 for a trend, and 2 for a unit root or a steep trend.
  VARGC_REPORT_FIELD_DRIFT = 18,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_report_field vargc_report_field;
#else
typedef int32_t vargc_report_field;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The scale of the Granger measures.
enum vargc_scale
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The log variance ratio, as in Geweke and MVGC.
  VARGC_SCALE_LOG_RATIO = 0,
  // Half of it: transfer entropy in nats, as in the papers of Nuzzi et al.
  VARGC_SCALE_NATS = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_scale vargc_scale;
#else
typedef int32_t vargc_scale;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How surrogates are made. All but blocks treat each trial, or stretch between gaps, on its own.
enum vargc_scheme
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The same values and nearly the same spectrum (Schreiber and Schmitz 1996).
  VARGC_SCHEME_IAAFT = 0,
  // The same spectrum, with random phases.
  VARGC_SCHEME_PHASE = 1,
  // The same samples, shifted round in time.
  VARGC_SCHEME_SHIFT = 2,
  // Blocks of samples in random order, across trials too.
  VARGC_SCHEME_BLOCK = 3,
  // Draws from the fitted model with only the tested link cut, driven by its own residuals with random signs.
  // The other links, the correlation at lag 0 and changes of variance stay. Each link takes its own draws.
  VARGC_SCHEME_MODEL = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_scheme vargc_scheme;
#else
typedef int32_t vargc_scheme;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How a Granger measure is computed.
enum vargc_solver
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Exactly, with no truncation. A cut has no closed form, and goes to the masked solver.
  VARGC_SOLVER_CLOSED_FORM = 0,
  // By the papers' masked Yule-Walker equations, row by row, over a finite number of lags.
  VARGC_SOLVER_MASKED = 1,
  // By iterated generalised least squares, for cuts of lagged links alone.
  VARGC_SOLVER_GLS = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_solver vargc_solver;
#else
typedef int32_t vargc_solver;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A parametric test.
enum vargc_test
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The F test; for several targets, Rao's F for the ratio of determinants.
  VARGC_TEST_F = 0,
  // The likelihood ratio, against chi-squared.
  VARGC_TEST_LR = 1,
  // The F test on the summed residual variances of several targets, as in MVGC2. It depends on
  // their units and assumes that they are uncorrelated. For one target it is the F test.
  VARGC_TEST_F_TRACE = 2,
  // Wald's test of GC, as an F with the degrees of freedom of R's vars and of statsmodels.
  VARGC_TEST_WALD = 3,
  // A test that holds when the residuals' variance changes: Wald's with the covariance HC3 for the
  // lags, and a score test for the zero-lag link.
  VARGC_TEST_ROBUST = 4,
  // A test that also holds under drift, steps, spikes, trial offsets and too low an order, and under
  // hum if the series names its mains. It cannot see a link that is slower than its memory.
  VARGC_TEST_GUARDED = 5,
  // No test, for analyses that give values beside their tests.
  VARGC_TEST_NONE = 6,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_test vargc_test;
#else
typedef int32_t vargc_test;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a warning is about. The numbers are fixed for good.
enum vargc_warning
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Trials or stretches no longer than the order gave nothing to the fit.
  VARGC_WARNING_SHORT_TRIAL = 1,
  // The record was split at NaN or Inf.
  VARGC_WARNING_GAPS = 2,
  // Order selection could not try the whole range.
  VARGC_WARNING_ORDER_CAPPED = 3,
  // The best order lies on the edge of the range.
  VARGC_WARNING_ORDER_AT_EDGE = 4,
  // The lagged samples are nearly collinear.
  VARGC_WARNING_ILL_CONDITIONED = 5,
  // The model is stable, but only just.
  VARGC_WARNING_NEAR_UNIT_ROOT = 6,
  // Some spectra average to less than their time value.
  VARGC_WARNING_SPECTRUM_MEAN = 7,
  // The data do not match the mean or the rate of the model.
  VARGC_WARNING_DATA_MISMATCH = 8,
  // There are too few replicates for the significance level.
  VARGC_WARNING_FEW_REPLICATES = 9,
  // Some replicates could not be fitted and were drawn again.
  VARGC_WARNING_REDRAWN = 10,
  // A recording of a cohort, or a window, gave no result.
  VARGC_WARNING_PART_FAILED = 11,
  // An integral over a band stopped short of full accuracy.
  VARGC_WARNING_ACCURACY = 12,
  // A paired comparison left out pairs, or had too few.
  VARGC_WARNING_MISSING_PAIRS = 13,
  // Some residuals are far larger than the rest, as after an ectopic beat or a blink.
  VARGC_WARNING_OUTLIERS = 14,
  // Means or trends removed from short trials bias the fit.
  VARGC_WARNING_TRIAL_BIAS = 15,
  // The channels are linearly dependent but for rounding.
  VARGC_WARNING_RANK_LOSS = 16,
  // A channel drifts, or has a unit root.
  VARGC_WARNING_NON_STATIONARY = 17,
  // The variance of the residuals changes in time.
  VARGC_WARNING_CHANGING_VARIANCE = 18,
  // The surrogates lack something that the data have, link or no link.
  VARGC_WARNING_FALSE_NULL = 19,
  // A solver stopped at too few lags.
  VARGC_WARNING_TRUNCATED = 20,
  // A band in hertz met data whose sampling rate was never given.
  VARGC_WARNING_NO_RATE = 21,
  // A spectrum is known at too few frequencies to resolve it.
  VARGC_WARNING_COARSE_GRID = 22,
  // Channels share a narrow line, such as mains hum or a daily cycle.
  VARGC_WARNING_SHARED_LINE = 23,
  // The trials share an evoked response.
  VARGC_WARNING_EVOKED = 24,
  // The residuals are far from white.
  VARGC_WARNING_NOT_WHITE = 25,
  // A filter has cut the spectrum.
  VARGC_WARNING_FILTERED = 26,
  // There are too many regressors for the samples.
  VARGC_WARNING_MANY_REGRESSORS = 27,
  // A result depends on a zero-lag order that was never given.
  VARGC_WARNING_ZERO_LAG_ORDER = 28,
  // A record has too few good heartbeats.
  VARGC_WARNING_FEW_BEATS = 29,
  // Compared groups differ in length or order enough to bias the comparison.
  VARGC_WARNING_UNEQUAL_GROUPS = 30,
  // Some recordings of a study have findings, which its table of quality lists.
  VARGC_WARNING_FINDINGS = 31,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_warning vargc_warning;
#else
typedef int32_t vargc_warning;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A part of an option's description.
enum vargc_aspect
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // "count", "integer", "real", "switch" (0 or 1), or the kind of an enumeration; or two joined by " or ".
  // After " or ", a word that names no enumeration, such as "cv", is itself the text to give.
  VARGC_ASPECT_TYPE = 0,
  // The default as text; empty if it depends on the data.
  VARGC_ASPECT_DEFAULT = 1,
  // The name of the group of options that calls take together, such as "series" or "fit".
  VARGC_ASPECT_GROUP = 2,
  // A sentence or two of help.
  VARGC_ASPECT_HELP = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_aspect vargc_aspect;
#else
typedef int32_t vargc_aspect;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Whether a monitor uses a channel, or why not. A fault is named until it has left the window.
enum vargc_channel_state
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // It is in use.
  VARGC_CHANNEL_STATE_GOOD = 0,
  // The caller masked it.
  VARGC_CHANNEL_STATE_MASKED = 1,
  // It gave NaN or Inf.
  VARGC_CHANNEL_STATE_NOT_FINITE = 2,
  // It stood still.
  VARGC_CHANNEL_STATE_FLAT = 3,
  // It stood still at its highest or lowest value, or reached the rail.
  VARGC_CHANNEL_STATE_RAILED = 4,
  // It moved as one with another channel.
  VARGC_CHANNEL_STATE_BRIDGED = 5,
  // It jumped or spiked too often.
  VARGC_CHANNEL_STATE_JUMPING = 6,
  // It is a combination of earlier channels, as the last one is under an average reference.
  VARGC_CHANNEL_STATE_COLLINEAR = 7,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_channel_state vargc_channel_state;
#else
typedef int32_t vargc_channel_state;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Whose conventions a fit follows.
enum vargc_convention
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The library's own, with its corrections and its checks of the data.
  VARGC_CONVENTION_VARGC = 0,
  // Those of MVGC since its LWR was corrected in 2018, biases included.
  VARGC_CONVENTION_MVGC = 1,
  // Those of MVGC 1.0 as published in 2014, whose LWR fit differs.
  VARGC_CONVENTION_MVGC_FIRST = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_convention vargc_convention;
#else
typedef int32_t vargc_convention;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A number that a warning may carry. All but the count are indices, from 0.
enum vargc_detail
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The first channel, or the worst, that it concerns.
  VARGC_DETAIL_CHANNEL = 0,
  // The sample, within its trial.
  VARGC_DETAIL_SAMPLE = 1,
  // The trial.
  VARGC_DETAIL_TRIAL = 2,
  // The recording of a cohort.
  VARGC_DETAIL_RECORDING = 3,
  // The sliding window.
  VARGC_DETAIL_WINDOW = 4,
  // How many there were: frames, trials, outliers, pairs or draws.
  VARGC_DETAIL_COUNT = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_detail vargc_detail;
#else
typedef int32_t vargc_detail;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Which way time runs, and what is subtracted (Haufe et al. 2013; Winkler et al. 2016).
enum vargc_direction
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The measure itself.
  VARGC_DIRECTION_FORWARD = 0,
  // The measure of the process run backward in time.
  VARGC_DIRECTION_REVERSED = 1,
  // The measure less that of the opposite link.
  VARGC_DIRECTION_NET = 2,
  // The net measure less the reversed net measure. Mixing alone leaves it at 0.
  VARGC_DIRECTION_NET_DIFFERENCE = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_direction vargc_direction;
#else
typedef int32_t vargc_direction;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The kind of model that is estimated.
enum vargc_estimator
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // A vector autoregression.
  VARGC_ESTIMATOR_VAR = 0,
  // A state-space model, by canonical-correlation subspace identification.
  VARGC_ESTIMATOR_STATE_SPACE = 1,
  // The multitaper cross-spectrum, factorised by Wilson's method.
  VARGC_ESTIMATOR_MULTITAPER = 2,
  // Welch's cross-spectrum, factorised likewise.
  VARGC_ESTIMATOR_WELCH = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_estimator vargc_estimator;
#else
typedef int32_t vargc_estimator;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The kind of a model.
enum vargc_model_kind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // A vector autoregression.
  VARGC_MODEL_KIND_VAR = 0,
  // A state-space model in innovations form.
  VARGC_MODEL_KIND_STATE_SPACE = 1,
  // A factorised cross-spectrum.
  VARGC_MODEL_KIND_SPECTRAL = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_model_kind vargc_model_kind;
#else
typedef int32_t vargc_model_kind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What outlying residuals lead to.
enum vargc_outliers
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // A warning that names the channel and the sample.
  VARGC_OUTLIERS_WARN = 0,
  // They are left out, as gaps.
  VARGC_OUTLIERS_GAPS = 1,
  // Nothing: they are not looked for.
  VARGC_OUTLIERS_IGNORE = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_outliers vargc_outliers;
#else
typedef int32_t vargc_outliers;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Something that is true of some measures. The numbers are bits.
enum vargc_property
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // It is a log variance ratio, and takes a scale and a solver.
  VARGC_PROPERTY_GRANGER = 1,
  // It has a value in time.
  VARGC_PROPERTY_TIME = 2,
  // It takes a conditioning set, and groups of channels.
  VARGC_PROPERTY_CONDITIONAL = 4,
  // It is the same in both directions.
  VARGC_PROPERTY_SYMMETRIC = 8,
  // It depends on a zero-lag order.
  VARGC_PROPERTY_ZERO_LAG_ORDER = 16,
  // It takes sources and targets.
  VARGC_PROPERTY_LINKS = 32,
  // It has a value for a channel with itself.
  VARGC_PROPERTY_DIAGONAL = 64,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_property vargc_property;
#else
typedef int32_t vargc_property;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The unit of heartbeat intervals.
enum vargc_beat_unit
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Told from the size of the intervals.
  VARGC_BEAT_UNIT_AUTO = 0,
  // Milliseconds.
  VARGC_BEAT_UNIT_MILLISECONDS = 1,
  // Seconds.
  VARGC_BEAT_UNIT_SECONDS = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_beat_unit vargc_beat_unit;
#else
typedef int32_t vargc_beat_unit;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a `vargc_value` holds.
enum vargc_kind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Real numbers.
  VARGC_KIND_REAL = 0,
  // Whole numbers that count something, or NaN.
  VARGC_KIND_COUNT = 1,
  // Positions, counted from the option index_base, or NaN.
  VARGC_KIND_INDEX = 2,
  // 0 and 1.
  VARGC_KIND_LOGICAL = 3,
  // Complex numbers, each as its real and its imaginary part.
  VARGC_KIND_COMPLEX = 4,
  // Texts in UTF-8.
  VARGC_KIND_TEXT = 5,
  // Items, of which any may have a name.
  VARGC_KIND_LIST = 6,
  // Named columns of one length.
  VARGC_KIND_TABLE = 7,
  // The named fields of a model, as it is stored.
  VARGC_KIND_MODEL = 8,
  // A stream. Its copies are the same stream.
  VARGC_KIND_STREAM = 9,
  // Real numbers that lie in the buffer given to `vargc_run_into`.
  VARGC_KIND_LENT = 10,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_kind vargc_kind;
#else
typedef int32_t vargc_kind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How many principal components stand for a group.
enum vargc_reduction
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // A given number, or the group's rank if that is less.
  VARGC_REDUCTION_COUNT = 0,
  // The fewest that hold a given share of its variance.
  VARGC_REDUCTION_VARIANCE = 1,
  // Its rank: all that are more than rounding.
  VARGC_REDUCTION_RANK = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_reduction vargc_reduction;
#else
typedef int32_t vargc_reduction;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What is done about the bias from removing each trial's mean or trend (Nickell 1981).
enum vargc_trial_bias
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // It is corrected.
  VARGC_TRIAL_BIAS_CORRECT = 0,
  // It is left in, as plain least squares leaves it.
  VARGC_TRIAL_BIAS_KEEP = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_trial_bias vargc_trial_bias;
#else
typedef int32_t vargc_trial_bias;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A two-sided test of two groups.
enum vargc_unpaired_test
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Mann and Whitney's rank test: exact below 50 in each group with no ties, and otherwise normal with
  // corrections for ties and continuity.
  VARGC_UNPAIRED_TEST_MANN_WHITNEY = 0,
  // Welch's t, which allows the variances to differ.
  VARGC_UNPAIRED_TEST_WELCH = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum vargc_unpaired_test vargc_unpaired_test;
#else
typedef int32_t vargc_unpaired_test;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Recordings of the same channels, each with its own length, sampling rate and order.
typedef struct vargc_cohort vargc_cohort;

// Local GC of a live signal under a fixed model. It gives what [`local_gc`] gives on the whole record.
typedef struct vargc_local_stream vargc_local_stream;

// A VAR, a state-space model or a factorised spectrum. It never changes, so threads may share it.
typedef struct vargc_model vargc_model;

// Conditional GC between all channels of a live signal, in time or in bands, with p-values.
//
// Once it is made, a call that succeeds allocates nothing, takes no lock and starts no thread.
typedef struct vargc_monitor vargc_monitor;

// Settings for any call. NULL stands for the defaults.
typedef struct vargc_options vargc_options;

// A measure, the channels it concerns and the domain. By default: all pairs, given the rest, in time.
typedef struct vargc_query vargc_query;

// The checks of a model against a series.
typedef struct vargc_report vargc_report;

// Named arrays of doubles. Later releases may add arrays, so look them up by name.
typedef struct vargc_result vargc_result;

// A recording that has been checked, copied and prepared. It never changes, so threads may share it.
typedef struct vargc_series vargc_series;

// Holds the latest frames of a live signal.
//
// Pushing only copies, and the model is fitted afresh when it is asked for. So it is exactly the
// batch fit of the window, however long the stream has run and whatever passed through it.
typedef struct vargc_stream vargc_stream;

// An argument or a result of an analysis: an array with labelled axes, texts, or a list of values.
typedef struct vargc_value vargc_value;

// One unbroken recording in the caller's memory. Sample `t` of channel `c` is
// `data[c * channel_stride + t * sample_stride]`. This layout is fixed for good.
typedef struct vargc_trial {
  // Doubles or floats.
  const void *data;
  // The number of samples of each channel.
  size_t samples;
  // In elements: 1 for interleaved frames, `samples` for whole channels one after another.
  size_t channel_stride;
  // In elements: the number of channels for interleaved frames, 1 for whole channels.
  size_t sample_stride;
} vargc_trial;

// Receives the fraction done, on the calling thread only. Returning anything but 0 cancels the call.
// It must return: it may not throw, or jump out.
typedef int32_t (*vargc_progress)(double fraction, void *user_data);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The library's version, such as "0.1.0".
const char *vargc_version(void);

// The library's ABI version.
uint32_t vargc_abi_version(void);

// Runs the analysis of this name, such as "granger_test", on a list of named arguments. The result is a list of
// named values, or a model, and `vargc_value_free` frees it. `vargc_describe` gives the inputs and outputs of each.
//
// Channels and samples count from the option index_base, in arguments and in results. Arrays of samples are
// [sample, channel, trial], unless the argument "layout" is "channels_first" or an axis is named "channel".
// Options: index_base, threads and progress. Give all others as arguments, so that they are checked.
vargc_status vargc_run(const char *name,
                       const struct vargc_value *arguments,
                       const struct vargc_options *options,
                       struct vargc_value **out);

// The same, but a large spectrum goes straight into the caller's buffer. Call it first with a length of 0. If that
// gives VARGC_STATUS_BUFFER_LENGTH, which it does before any work, call again with `vargc_needed_length` numbers. The
// result's "values" are then of the kind VARGC_KIND_LENT.
vargc_status vargc_run_into(const char *name,
                            const struct vargc_value *arguments,
                            const struct vargc_options *options,
                            double *values,
                            size_t length,
                            struct vargc_value **out);

// Describes the library: its "version"; its "analyses", each with its tier, help, inputs and outputs; the "options"
// that they share; the "measures"; and the "choices" of each enumeration.
vargc_status vargc_describe(struct vargc_value **out);

// Scores [channel, observation] residuals, which leave out the first `order` frames of each trial, in
// the conventions under which MVGC reports whiteness, R-squared and consistency. The arrays have an
// entry per channel, and any output may be NULL. Otherwise prefer `vargc_model_diagnose`.
vargc_status vargc_series_score_residuals(const struct vargc_series *series,
                                          const double *residuals,
                                          size_t residuals_length,
                                          size_t order,
                                          double *durbin_watson,
                                          double *durbin_watson_p,
                                          double *r_squared,
                                          double *adjusted_r_squared,
                                          size_t channels,
                                          double *consistency);

// A `vargc_summary` over a band of an [entry, frequency] spectrum known at `count` ascending
// frequencies, joined by straight lines. Integrals over bands that tile the frequencies add up to the
// mean. Where there is a model, `vargc_query_set_bands` is exact.
vargc_status vargc_sampled_band(const double *spectrum,
                                size_t spectrum_length,
                                const double *frequencies,
                                size_t count,
                                double low,
                                double high,
                                int32_t summary,
                                double *values,
                                size_t length);

// Evaluates a `vargc_function` of each entry's draws, [entry, replicate], at that entry's argument. The
// distribution joins the midpoints of the empirical steps by straight lines, and is 0 and 1 beyond the
// draws. An entry with NaN gives NaN.
vargc_status vargc_empirical_distribution(int32_t function,
                                          const double *draws,
                                          size_t draws_length,
                                          const double *arguments,
                                          double *values,
                                          size_t length);

// An empty cohort of recordings of the same channels. Options: names, index_base.
vargc_status vargc_cohort_new(size_t channels,
                              const struct vargc_options *options,
                              struct vargc_cohort **out);

// Frees a cohort. NULL is allowed.
void vargc_cohort_free(struct vargc_cohort *cohort);

// Copies in a recording, given as for `vargc_series_new`. What is wrong with its samples is kept, and
// reported by `vargc_cohort_measure`. Options: this recording's own, for a series and for a fit.
vargc_status vargc_cohort_add(struct vargc_cohort *cohort,
                              const struct vargc_trial *trials,
                              size_t count,
                              size_t channels,
                              int32_t precision,
                              const struct vargc_options *options);

// The number of channels and of recordings. Either output may be NULL.
vargc_status vargc_cohort_size(const struct vargc_cohort *cohort, size_t *channels, size_t *recordings);

// Fits and measures every recording, as [target, source, frequency or band, recording]. `orders` and
// `statuses` have an entry per recording, and may be NULL. One that fails is NaN, with order 0, its
// `vargc_status` and a VARGC_WARNING_PART_FAILED of its own that reads "recording N: cause"; the call
// still succeeds.
vargc_status vargc_cohort_measure(const struct vargc_cohort *cohort,
                                  const struct vargc_query *query,
                                  const struct vargc_options *options,
                                  double *values,
                                  size_t length,
                                  size_t *orders,
                                  int32_t *statuses,
                                  size_t count);

// How many windows of `window` samples, `step` apart, fit into the longest trial.
vargc_status vargc_series_count_windows(const struct vargc_series *series,
                                        size_t window,
                                        size_t step,
                                        size_t *count);

// Prepares, fits and measures each window as if it were the whole record. Window k holds `window`
// samples from sample k * step of every trial that has them. The outputs are as for a cohort, but one
// warning covers all failed windows, and the call fails if all do. Options: those of a fit.
vargc_status vargc_series_measure_windows(const struct vargc_series *series,
                                          const struct vargc_query *query,
                                          size_t window,
                                          size_t step,
                                          const struct vargc_options *options,
                                          double *values,
                                          size_t length,
                                          size_t *orders,
                                          int32_t *statuses,
                                          size_t count);

// Looks up a member of the enumeration `vargc_<kind>` by name: ("measure", "igc") gives
// VARGC_MEASURE_IGC. The error lists the known names.
vargc_status vargc_choice_number(const char *kind, const char *name, int32_t *number);

// The name of a member of `vargc_<kind>`, which lasts for good; NULL if there is none.
const char *vargc_choice_name(const char *kind, int32_t number);

// The `vargc_property` bits of a `vargc_measure`; 0 if there is no such measure.
uint32_t vargc_measure_properties(int32_t measure);

// A sentence or two on a `vargc_measure`, which last for good; NULL if there is no such measure.
const char *vargc_measure_help(int32_t measure);

// The edges of a `vargc_band`, in Hz.
vargc_status vargc_band_edges(int32_t band, double *low, double *high);

// MVGC's order criteria. The result has, for orders 0 to max_order and with NaN where one cannot be
// fitted: observations, counted (the frames that MVGC counts), log_determinant, log_likelihood (per
// counted frame), aic (corrected for small samples), bic, and the p_value of the last lag. Under LWR,
// partial_correlations is [channel, channel, order from 1]. Options: max_order, method, convention.
// Otherwise prefer `vargc_series_select_order`.
vargc_status vargc_series_order_table(const struct vargc_series *series,
                                      const struct vargc_options *options,
                                      struct vargc_result **out);

// Tests a link, given all other channels, by a separate fit without its sources, as MVGC does. With no
// sources and no targets it tests all pairs. `covariance` is that of the full fit's residuals, or empty
// to make that fit too. `reduced_order` is the order without the sources, or 0 for the same. The result
// has log_ratio (of determinants), trace_ratio (less one), and their lr_p_value and f_p_value, each
// [target, source] or one number. Options: the order or criterion, method, convention. Otherwise prefer
// `vargc_series_test`.
vargc_status vargc_series_refit_test(const struct vargc_series *series,
                                     const size_t *sources,
                                     size_t source_count,
                                     const size_t *targets,
                                     size_t target_count,
                                     const double *covariance,
                                     size_t covariance_length,
                                     size_t reduced_order,
                                     const struct vargc_options *options,
                                     struct vargc_result **out);

// How far samples, such as residuals, are from white and from Gaussian. The result has portmanteau, the
// Ljung-Box statistic up to each of `lags` lags; and Mardia's skewness, excess kurtosis and jarque_bera
// per frame, each as it is and then less its bias. To judge a model, prefer `vargc_model_diagnose`.
vargc_status vargc_series_sample_moments(const struct vargc_series *series,
                                         size_t lags,
                                         const struct vargc_options *options,
                                         struct vargc_result **out);

// As `vargc_model_from_autocovariances`, less the trailing coefficients that are only rounding errors.
// So it suits a sequence of thousands of lags that a few explain.
vargc_status vargc_shortest_model(size_t channels,
                                  size_t lags,
                                  const double *autocovariances,
                                  size_t length,
                                  const struct vargc_options *options,
                                  struct vargc_model **out);

// The steady Kalman filter of z(t+1) = A z(t) + w(t), x(t) = C z(t) + v(t). `transition` is A,
// `observation` is C as [channel, state], and `noise` is the covariance of v and w together, v first.
// The result has gain, [state, channel]; the covariance of the innovations; and state_error, which
// solves the Riccati equation.
vargc_status vargc_innovations_form(size_t channels,
                                    size_t states,
                                    const double *transition,
                                    size_t transition_length,
                                    const double *observation,
                                    size_t observation_length,
                                    const double *noise,
                                    size_t noise_length,
                                    const struct vargc_options *options,
                                    struct vargc_result **out);

// As `vargc_empirical_distribution`, with generalised Pareto tails below the probability `lower_tail`
// and above `upper_tail` (0 and 1 for none), and between them a Gaussian kernel if `smooth` is not 0.
vargc_status vargc_smoothed_distribution(int32_t function,
                                         const double *draws,
                                         size_t draws_length,
                                         const double *arguments,
                                         double lower_tail,
                                         double upper_tail,
                                         int32_t smooth,
                                         const struct vargc_options *options,
                                         double *values,
                                         size_t length);

// Subspace identification from `past` frames before each moment and `future` frames from it on, with
// its workings and no checks of the model, as in MVGC2. The result has the canonical correlations, and
// the criterion from 0 states on. Unless `states` is 0, it also has transition, observation, gain and
// covariance; innovations, [channel, frame], for the frames that have a whole past; and states,
// [state, frame], with one more frame in each trial. Otherwise prefer `vargc_model_fit`.
vargc_status vargc_series_subspace_fit(const struct vargc_series *series,
                                       size_t past,
                                       size_t future,
                                       size_t states,
                                       const struct vargc_options *options,
                                       struct vargc_result **out);

// Why this thread's last call failed, as UTF-8; empty if it did not. Like the warnings, the text
// lasts until the thread's next call that returns a status.
const char *vargc_error_message(void);

// After VARGC_STATUS_BUFFER_LENGTH, the length that was needed. To ask for one, pass a length of 0.
size_t vargc_needed_length(void);

// How many warnings this thread's last call raised.
size_t vargc_warning_count(void);

// The `vargc_warning` of a warning, or 0 past the last.
int32_t vargc_warning_kind(size_t index);

// The text of a warning, or NULL past the last.
const char *vargc_warning_message(size_t index);

// The text of a warning without a leading place or count, such as "recording 3: "; NULL past the last.
const char *vargc_warning_cause(size_t index);

// A `vargc_detail` of a warning, counted from 0 whatever the index base; -1 if it has none.
int64_t vargc_warning_number(size_t index, int32_t detail);

// 1 if a call may raise this `vargc_warning` several times, as for each recording; 0 if one stands for all.
int32_t vargc_warning_repeats(int32_t kind);

// Local GC of the query's link on any series: a value per frame, trial after trial. The first `order`
// frames of each trial and after each gap are NaN. `gc`, which may be NULL, gets what the values
// average to under the model. Options: history.
vargc_status vargc_model_local(const struct vargc_model *model,
                               const struct vargc_series *series,
                               const struct vargc_query *query,
                               const struct vargc_options *options,
                               double *values,
                               size_t length,
                               double *gc);

// Local GC from the query's sources to each of its targets, each from a fit of just those channels
// and any that the query names as given. `values` is [frame, target], `average` their mean at each
// frame, and `gc` and `orders` have an entry per target. All but `average` may be NULL.
// Options: history, and those of a fit.
vargc_status vargc_series_local_map(const struct vargc_series *series,
                                    const struct vargc_query *query,
                                    const struct vargc_options *options,
                                    double *values,
                                    size_t values_length,
                                    double *average,
                                    size_t average_length,
                                    double *gc,
                                    size_t *orders,
                                    size_t target_count);

// Tests local GC against surrogates. `windows` holds, for each in turn, its first sample and the one
// past its last; each is pooled over the trials.
//
// `observed`, `p_value` and `threshold` have 1 + 2 * window_count entries: the GC, then the mean and
// the standard deviation within each window. `lower` and `upper` get the quantiles of the surrogates'
// local values at alpha / 2 and 1 - alpha / 2. Any output may be NULL. `draws` is NULL, or the joined
// results of `vargc_series_local_draws`. Options: history, map, and those of a surrogate test.
vargc_status vargc_series_local_test(const struct vargc_series *series,
                                     const struct vargc_query *query,
                                     const size_t *windows,
                                     size_t window_count,
                                     const double *draws,
                                     size_t draws_length,
                                     const struct vargc_options *options,
                                     double *observed,
                                     double *p_value,
                                     double *threshold,
                                     size_t length,
                                     double *lower,
                                     double *upper);

// The draws of a local test as [1 + 2 * window_count + VARGC_LOCAL_QUANTILES, replicate]: each
// surrogate's statistics, then evenly spaced quantiles of its local values.
vargc_status vargc_series_local_draws(const struct vargc_series *series,
                                      const struct vargc_query *query,
                                      const size_t *windows,
                                      size_t window_count,
                                      const struct vargc_options *options,
                                      double *draws,
                                      size_t length);

// Fits a model. An unstable one is returned, and can be inspected, but has no measures.
// Options: the groups order, regression, fit and estimator.
vargc_status vargc_model_fit(const struct vargc_series *series,
                             const struct vargc_options *options,
                             struct vargc_model **out);

// A model from coefficients [target, source, order] and a covariance [channel, channel].
// Options, as for the next two: names, fs, index_base, mean, observations, ridge, zero-lag order.
vargc_status vargc_model_new(size_t channels,
                             size_t order,
                             const double *coefficients,
                             size_t coefficients_length,
                             const double *covariance,
                             size_t covariance_length,
                             const struct vargc_options *options,
                             struct vargc_model **out);

// The model of order `lags` that has the autocovariances E[x(t) x(t-k)'], given as
// [channel, channel, lags + 1].
vargc_status vargc_model_from_autocovariances(size_t channels,
                                              size_t lags,
                                              const double *autocovariances,
                                              size_t length,
                                              const struct vargc_options *options,
                                              struct vargc_model **out);

// A model from an extended one: B_0 to B_order as [target, source, order + 1], and the variances of
// its independent innovations. The model keeps a zero-lag order that B_0 follows.
vargc_status vargc_model_from_extended(size_t channels,
                                       size_t order,
                                       const double *coefficients,
                                       size_t coefficients_length,
                                       const double *variances,
                                       size_t variances_length,
                                       const struct vargc_options *options,
                                       struct vargc_model **out);

// The model of the same process with time running backward (Haufe et al. 2013), of the same kind.
vargc_status vargc_model_reversed(const struct vargc_model *model,
                                  const struct vargc_options *options,
                                  struct vargc_model **out);

// Sets a `vargc_model_field` of a model made from stored values, as `vargc_model_get` gave it: the
// fingerprint, the covariates' effects or has_rate. The others have options and setters of their own.
vargc_status vargc_options_set_model_field(struct vargc_options *options,
                                           int32_t field,
                                           const double *values,
                                           size_t length);

// Frees a model. NULL is allowed.
void vargc_model_free(struct vargc_model *model);

// The number of channels, and the lags of a VAR, the states of a state-space model or 0 for a spectral one.
// Either output may be NULL.
vargc_status vargc_model_size(const struct vargc_model *model, size_t *channels, size_t *order);

// The name of a channel, which lasts as long as the model; NULL if it has none.
const char *vargc_model_name(const struct vargc_model *model, size_t channel);

// Reads a `vargc_model_field`.
vargc_status vargc_model_get(const struct vargc_model *model,
                             int32_t field,
                             const struct vargc_options *options,
                             double *values,
                             size_t length);

// Fails if the model is unstable or not minimum phase, and warns if it is nearly unstable.
// For a VAR it is far quicker than the spectral radius.
vargc_status vargc_model_require_stable(const struct vargc_model *model, const struct vargc_options *options);

// The extended model in a zero-lag order, or in the model's own if the count is 0: B_0 to B_order as
// [target, source, order + 1], and a variance per channel.
vargc_status vargc_model_extended(const struct vargc_model *model,
                                  const size_t *zero_lag_order,
                                  size_t count,
                                  double *coefficients,
                                  size_t coefficients_length,
                                  double *variances,
                                  size_t variances_length);

// The residuals of any series as [channel, frame], aligned with its samples. The first `order` frames
// of each trial and after each gap are NaN; a state-space model starts them from a state of zero instead.
vargc_status vargc_model_residuals(const struct vargc_model *model,
                                   const struct vargc_series *series,
                                   const struct vargc_options *options,
                                   double *residuals,
                                   size_t length);

// The autocovariances E[x(t) x(t-k)'] as [channel, channel, lags + 1].
vargc_status vargc_model_autocovariances(const struct vargc_model *model,
                                         size_t lags,
                                         const struct vargc_options *options,
                                         double *values,
                                         size_t length);

// The transfer function as [2, target, source, frequency]: real and imaginary parts side by side.
vargc_status vargc_model_transfer(const struct vargc_model *model,
                                  const double *frequencies,
                                  size_t count,
                                  const struct vargc_options *options,
                                  double *values,
                                  size_t length);

// The cross-spectrum H Sigma H*, laid out as the transfer function is. Its real part averages to the
// covariance of the process; times 2 / fs it is a one-sided density.
vargc_status vargc_model_cross_spectrum(const struct vargc_model *model,
                                        const double *frequencies,
                                        size_t count,
                                        const struct vargc_options *options,
                                        double *values,
                                        size_t length);

// Gaussian trials as [channel, sample, trial]. Options: seed, first_replicate, burn_in.
vargc_status vargc_model_simulate(const struct vargc_model *model,
                                  size_t samples,
                                  size_t trials,
                                  const struct vargc_options *options,
                                  double *values,
                                  size_t length);

// Drives the model from rest with the caller's innovations. Both arrays are [channel, sample], and
// may be the same one.
vargc_status vargc_model_filter(const struct vargc_model *model,
                                const double *innovations,
                                const struct vargc_options *options,
                                double *values,
                                size_t length);

// Estimates the cross-spectrum: by Welch's method if that is the estimator, and else with Slepian tapers.
// The result has `cross_spectrum`, laid out and scaled as by `vargc_model_cross_spectrum`, and `freqs`.
// Options: estimator, segment, overlap, fft_length, bandwidth, tapers, convention.
vargc_status vargc_series_cross_spectrum(const struct vargc_series *series,
                                         const struct vargc_options *options,
                                         struct vargc_result **out);

// A spectral model from a cross-spectrum [2, channel, channel, frequency], at evenly spaced frequencies from
// 0 to Nyquist. Channels are factorised when a measure needs them, and a coarse grid is reported then.
// Entry [i, j] is the mean of X_i times the conjugate of X_j; conjugate what SciPy's csd or Octave's cpsd give.
// Options: as for `vargc_model_new`.
vargc_status vargc_model_from_cross_spectrum(size_t channels,
                                             const double *frequencies,
                                             size_t count,
                                             const double *values,
                                             size_t length,
                                             const struct vargc_options *options,
                                             struct vargc_model **out);

// The state-space model z(t+1) = A z(t) + K e(t), x(t) = C z(t) + e(t), from the transition A
// [state, state], the observation C [channel, state], the gain K [state, channel] and the covariance of e.
// One that is unstable or not minimum phase can be inspected, but has no measures.
// Options: as for `vargc_model_new`.
vargc_status vargc_model_from_state_space(size_t channels,
                                          size_t states,
                                          const double *transition,
                                          size_t transition_length,
                                          const double *observation,
                                          size_t observation_length,
                                          const double *gain,
                                          size_t gain_length,
                                          const double *covariance,
                                          size_t covariance_length,
                                          const struct vargc_options *options,
                                          struct vargc_model **out);

// The same process as a state-space model, whose state is the lags of the VAR. A state-space model is copied.
vargc_status vargc_model_to_state_space(const struct vargc_model *model, struct vargc_model **out);

// Chooses the states of a state-space fit. The result has `states`; `horizon`; `correlations`, the canonical
// ones of past and future; and `svc`, the singular value criterion for 0 states, 1 state and so on.
// Options: horizon, or the group order, whose VAR order is doubled to give it.
vargc_status vargc_series_select_states(const struct vargc_series *series,
                                        const struct vargc_options *options,
                                        struct vargc_result **out);

// A monitor of GC between all channels, in time or in the query's bands, over the last `window` frames. For a
// forgetting time in its place, give a window of 0. Once it is made, no call on it that succeeds allocates, takes
// a lock or starts a thread. Options: order, which must be given; fs, forgetting_time, mains, memory, rail.
vargc_status vargc_monitor_new(size_t channels,
                               size_t window,
                               const struct vargc_query *query,
                               const struct vargc_options *options,
                               struct vargc_monitor **out);

// Frees a monitor. NULL is allowed.
void vargc_monitor_free(struct vargc_monitor *monitor);

// The number of channels, and of bands, which is 1 in time. Either output may be NULL.
vargc_status vargc_monitor_size(const struct vargc_monitor *monitor, size_t *channels, size_t *bands);

// Takes a block of frames. No sample is an error: NaN in every channel is a gap, and in some of them a fault.
vargc_status vargc_monitor_push(struct vargc_monitor *monitor,
                                const struct vargc_trial *block,
                                int32_t precision);

// Writes the values and their p-values, each as [target, source, band] of `length` numbers, and the number of
// frames that they rest on. The last two may be NULL. The diagonal is NaN, and so are the links of a channel whose
// state is not good; while there are too few frames, all are.
vargc_status vargc_monitor_read(struct vargc_monitor *monitor,
                                double *values,
                                double *p_values,
                                size_t length,
                                size_t *frames);

// Writes each channel's `vargc_channel_state` in the last reading.
vargc_status vargc_monitor_states(const struct vargc_monitor *monitor, int32_t *states, size_t length);

// Leaves a channel out, or with 0 lets it in again. It is back when its masked samples have left the window.
vargc_status vargc_monitor_mask(struct vargc_monitor *monitor, size_t channel, int32_t is_masked);

// Says that the next frame does not follow the last, and how many were lost between them: 0 if unknown.
vargc_status vargc_monitor_gap(struct vargc_monitor *monitor, uint64_t frames);

// Forgets every frame and every fault. The caller's masks stay.
vargc_status vargc_monitor_reset(struct vargc_monitor *monitor);

// The one-step predictions of any series as [channel, frame], with NaN where its residuals have it.
// With the residuals they add up to the samples. So they include the overall mean, but are those of the
// differences, or lack the trends or the trials' means, if the series was prepared so.
vargc_status vargc_model_fitted(const struct vargc_model *model,
                                const struct vargc_series *series,
                                const struct vargc_options *options,
                                double *fitted,
                                size_t length);

// Continues each trial of a series by `steps` samples, in the terms of `vargc_model_fitted`. A season goes
// on by itself. Other covariates need their future values, as [steps x trials, covariate] with the steps
// of one trial after those of another; without any, pass NULL and 0.
//
// The result has "values" [channel, step, trial] and "standard_errors" [channel, step]. Those come from
// the model's innovations alone, and take its coefficients as known.
vargc_status vargc_model_forecast(const struct vargc_model *model,
                                  const struct vargc_series *series,
                                  size_t steps,
                                  const double *future_covariates,
                                  size_t future_length,
                                  const struct vargc_options *options,
                                  struct vargc_result **out);

// Fits by least squares, and gives the coefficients' covariance as R's `lm` does for each equation.
// Options: the groups order and regression, and intercept.
//
// The result has "coefficients" and "standard_errors" [target, source, lag]; "residual_covariance"
// [channel, channel], divided by "df"; "lag_precision" [channels x order, channels x order], the inverse
// of the lags' cross-products; and "order". The covariance of the column-major coefficients is the
// Kronecker product of lag_precision and residual_covariance.
vargc_status vargc_series_coefficient_covariance(const struct vargc_series *series,
                                                 const struct vargc_options *options,
                                                 struct vargc_result **out);

// A query for a `vargc_measure`: all pairs, given the rest, in time. It is checked when it is used.
vargc_status vargc_query_new(int32_t measure, struct vargc_query **out);

// Frees a query. NULL is allowed.
void vargc_query_free(struct vargc_query *query);

// Asks for the influence of one group of sources on one group of targets, in place of all pairs.
vargc_status vargc_query_set_link(struct vargc_query *query,
                                  const size_t *sources,
                                  size_t source_count,
                                  const size_t *targets,
                                  size_t target_count);

// Asks for `count` links, each from one channel to one, in place of all pairs. The result is
// [link, 1, frequency or band].
vargc_status vargc_query_set_pairs(struct vargc_query *query,
                                   const size_t *sources,
                                   const size_t *targets,
                                   size_t count);

// Asks for all pairs of `count` groups, in place of all pairs of channels. `channels` lists the groups one
// after another, and `sizes` how many each has. `names`, for messages, may be NULL. The result is
// [target group, source group, frequency or band], and the rest of the channels include those in no group.
vargc_status vargc_query_set_groups(struct vargc_query *query,
                                    const size_t *channels,
                                    size_t channel_count,
                                    const size_t *sizes,
                                    const char *const *names,
                                    size_t count);

// Reduces each group to its leading principal components by a `vargc_reduction`, whose number or share
// is `amount`. It needs the samples, so a model refuses it.
vargc_status vargc_query_set_components(struct vargc_query *query, int32_t reduction, double amount);

// Sets the `vargc_direction`: the measure of the time-reversed process, or a net value.
vargc_status vargc_query_set_direction(struct vargc_query *query, int32_t direction);

// Says whether the bands are in hertz (1), as named ones are, or in whatever unit the rate has (0). Bands
// in hertz raise a warning if no rate was given. By default they are if one has the edges of a `vargc_band`.
vargc_status vargc_query_set_hertz(struct vargc_query *query, int32_t hertz);

// Conditions on these channels alone; a count of 0 gives the pairwise measure. For all pairs, each
// pair leaves itself out.
vargc_status vargc_query_set_given(struct vargc_query *query, const size_t *given, size_t count);

// Asks for the spectrum at these frequencies, from 0 to half the sampling rate and in any order.
vargc_status vargc_query_set_frequencies(struct vargc_query *query, const double *frequencies, size_t count);

// Asks for a value per band. `edges` holds the lower and the upper edge of each of `count` bands in
// turn, and `summary` is a `vargc_summary`.
vargc_status vargc_query_set_bands(struct vargc_query *query,
                                   const double *edges,
                                   size_t count,
                                   int32_t summary);

// Lists all channels so that each may depend at lag 0 on those before it. It is for the extended
// measure, iPDC, extended PDC, gain, phase and the masked solver, and an error elsewhere.
vargc_status vargc_query_set_zero_lag_order(struct vargc_query *query, const size_t *order, size_t count);

// Sets the `vargc_scale` of a Granger measure.
vargc_status vargc_query_set_scale(struct vargc_query *query, int32_t scale);

// Sets the `vargc_solver` of a Granger measure.
vargc_status vargc_query_set_solver(struct vargc_query *query, int32_t solver);

// Sets the lags of the masked and GLS solvers; by default 100, or four times the order if that is more.
vargc_status vargc_query_set_lags(struct vargc_query *query, size_t lags);

// For VARGC_MEASURE_CUT, marks the couplings to cut with anything but 0, as [target, source, lag] from
// lag 0. The last slice also stands for all later lags.
vargc_status vargc_query_set_cut(struct vargc_query *query, const uint8_t *cut, size_t length);

// The three dimensions [target, source, frequency or band] of the result for this many channels.
vargc_status vargc_query_shape(const struct vargc_query *query,
                               size_t channels,
                               size_t *shape,
                               size_t length);

// Computes a measure, in the query's shape. A Granger measure of a channel with itself is NaN.
//
// `flags`, [target, source], may be NULL. Otherwise it gets 1 for each pair whose spectrum averages to
// less than its time value, and such a spectrum raises a warning.
vargc_status vargc_model_measure(const struct vargc_model *model,
                                 const struct vargc_query *query,
                                 const struct vargc_options *options,
                                 double *values,
                                 size_t length,
                                 uint8_t *flags,
                                 size_t flags_length);

// Fits a series, as a whole or link by link, and measures it. The result holds `values`, in the query's shape,
// and `orders` [target, source]: the lags or the states of each link's model. With pair fits, a pair whose
// model is unstable is NaN and raises a warning. Options: the groups order, regression, fit and estimator.
vargc_status vargc_series_measure(const struct vargc_series *series,
                                  const struct vargc_query *query,
                                  const struct vargc_options *options,
                                  struct vargc_result **out);

// The model refitted under the cut of a VARGC_MEASURE_CUT query: B_0 to B_lags as
// [target, source, lags + 1], and its residual covariance, which is diagonal unless the solver is GLS.
vargc_status vargc_model_masked_fit(const struct vargc_model *model,
                                    const struct vargc_query *query,
                                    const struct vargc_options *options,
                                    double *coefficients,
                                    size_t coefficients_length,
                                    double *covariance,
                                    size_t covariance_length);

// Checks a model against the series that it was fitted to, or against new data. Options: whiteness_lags,
// outlier_limit, and outliers, whose "gaps" leaves them out of the other checks.
vargc_status vargc_model_diagnose(const struct vargc_model *model,
                                  const struct vargc_series *series,
                                  const struct vargc_options *options,
                                  struct vargc_report **out);

// Frees a report. NULL is allowed.
void vargc_report_free(struct vargc_report *report);

// Reads a `vargc_report_field`.
vargc_status vargc_report_get(const struct vargc_report *report,
                              int32_t field,
                              double *values,
                              size_t length);

// The findings in words, each with what to do. The text lasts as long as the report; NULL for NULL.
const char *vargc_report_text(const struct vargc_report *report);

// One surrogate of every channel, about a mean of 0. Options: scheme, block_length, seed, first_replicate.
vargc_status vargc_series_surrogate(const struct vargc_series *series,
                                    const struct vargc_options *options,
                                    struct vargc_series **out);

// Tests a measure against surrogates, each entry on its own and one-sided. The three arrays have the
// query's shape, and any output may be NULL. A value above its threshold has a p-value of at most
// alpha. `order` gets the order, which is chosen on the data and kept for the surrogates.
//
// `draws` is NULL, or the joined results of `vargc_series_surrogate_draws`, which then stand in for
// drawing here. Options: scheme, randomise, block_length, replicates, first_replicate, seed, alpha,
// and those of a fit.
vargc_status vargc_series_surrogate_test(const struct vargc_series *series,
                                         const struct vargc_query *query,
                                         const double *draws,
                                         size_t draws_length,
                                         const struct vargc_options *options,
                                         double *observed,
                                         double *p_value,
                                         double *threshold,
                                         size_t length,
                                         size_t *order);

// The same test as a result: `observed`, `p_value` and `threshold` in the query's shape, and `order`. With the
// option anywhere it also has `p_anywhere` [target, source], one p-value for all the frequencies or bands of each
// link by the maximum statistic, and `p_adjusted`, each one's p-value against that maximum.
vargc_status vargc_series_surrogate_result(const struct vargc_series *series,
                                           const struct vargc_query *query,
                                           const double *draws,
                                           size_t draws_length,
                                           const struct vargc_options *options,
                                           struct vargc_result **out);

// The measure on each surrogate, as [target, source, frequency, replicate].
vargc_status vargc_series_surrogate_draws(const struct vargc_series *series,
                                          const struct vargc_query *query,
                                          const struct vargc_options *options,
                                          double *draws,
                                          size_t length);

// Percentile intervals of coverage 1 - alpha by the residual bootstrap. The arguments are as for
// `vargc_series_surrogate_test`, with `draws` from `vargc_series_bootstrap_draws`.
// Options: replicates, first_replicate, seed, alpha, and those of a fit.
vargc_status vargc_series_bootstrap(const struct vargc_series *series,
                                    const struct vargc_query *query,
                                    const double *draws,
                                    size_t draws_length,
                                    const struct vargc_options *options,
                                    double *observed,
                                    double *lower,
                                    double *upper,
                                    size_t length,
                                    size_t *order);

// The measure on each bootstrap replicate, as [target, source, frequency, replicate].
vargc_status vargc_series_bootstrap_draws(const struct vargc_series *series,
                                          const struct vargc_query *query,
                                          const struct vargc_options *options,
                                          double *draws,
                                          size_t length);

// Frees a result. NULL is allowed.
void vargc_result_free(struct vargc_result *result);

// The number of arrays in a result; 0 for NULL.
size_t vargc_result_count(const struct vargc_result *result);

// Describes an array: its name, which lasts as long as the result; VARGC_RESULT_RANK dimensions, of which
// those past its rank are 1; its rank, 0 for one number; and whether it holds positions counted from 0.
// Any output may be NULL.
vargc_status vargc_result_describe(const struct vargc_result *result,
                                   size_t index,
                                   const char **name,
                                   size_t *shape,
                                   size_t *rank,
                                   int32_t *is_index);

// Copies out the array of this name, column-major. The error lists the known names.
vargc_status vargc_result_get(const struct vargc_result *result,
                              const char *name,
                              double *values,
                              size_t length);

// Checks, copies and prepares `count` trials, which may differ in length. `precision` is a
// `vargc_precision`. Options: names, fs, index_base, demean, detrend, gaps, difference, season, covariates.
vargc_status vargc_series_new(const struct vargc_trial *trials,
                              size_t count,
                              size_t channels,
                              int32_t precision,
                              const struct vargc_options *options,
                              struct vargc_series **out);

// Frees a series. NULL is allowed.
void vargc_series_free(struct vargc_series *series);

// The number of channels, and of frames in all trials together. Either output may be NULL.
vargc_status vargc_series_size(const struct vargc_series *series, size_t *channels, size_t *frames);

// The prepared samples as [channel, frame], trial after trial. Gaps are NaN.
vargc_status vargc_series_samples(const struct vargc_series *series, double *samples, size_t length);

// The sample autocovariances E[x(t) x(t-k)'] as [channel, channel, lags + 1]. Each lag is divided by
// its own number of products less one.
vargc_status vargc_series_autocovariances(const struct vargc_series *series,
                                          size_t lags,
                                          const struct vargc_options *options,
                                          double *values,
                                          size_t length);

// Evaluates the order criteria. `curves` is [max_order + 1, 4]: from order 0, AIC, BIC, HQC and the log
// determinant of the residual covariance, with NaN past the highest order that the data support.
// `best` receives the three best orders, and may be NULL. Options: method, min_order, max_order.
vargc_status vargc_series_select_order(const struct vargc_series *series,
                                       const struct vargc_options *options,
                                       double *curves,
                                       size_t length,
                                       size_t *best,
                                       size_t best_length);

// A `vargc_aspect` of a `vargc_option`, which lasts for good; NULL if there is none. Options are numbered
// from 0 with no gap.
const char *vargc_option_describe(int32_t option, int32_t aspect);

// New options, all at their defaults.
vargc_status vargc_options_new(struct vargc_options **out);

// Frees options. NULL is allowed.
void vargc_options_free(struct vargc_options *options);

// Sets a `vargc_option` to a whole number, or to a member of an enumeration.
vargc_status vargc_options_set_int(struct vargc_options *options, int32_t key, int64_t value);

// Sets a `vargc_option` to a number, which must be whole if the option counts something.
vargc_status vargc_options_set_real(struct vargc_options *options, int32_t key, double value);

// Sets a `vargc_option` to a member of an enumeration by its name, such as "lwr".
vargc_status vargc_options_set_text(struct vargc_options *options, int32_t key, const char *value);

// Sets the channel names of a new series, model, stream or cohort, as UTF-8. A count of 0 clears them.
vargc_status vargc_options_set_names(struct vargc_options *options, const char *const *names, size_t count);

// Sets the mean of a model made from given values. Without one, it simulates about 0, and series
// given to it are centred on their own means.
vargc_status vargc_options_set_mean(struct vargc_options *options, const double *mean, size_t count);

// Sets the zero-lag order that a model made from given values uses when a query names none.
vargc_status vargc_options_set_zero_lag_order(struct vargc_options *options,
                                              const size_t *order,
                                              size_t count);

// Sets the covariates of a new series: regressors of its fits and tests that are no channels, such as a
// stimulus. `values` is [frame, covariate], with the frames of all trials in turn. A count of 0 clears them.
vargc_status vargc_options_set_covariates(struct vargc_options *options,
                                          const double *values,
                                          size_t frames,
                                          size_t count);

// Sets the progress callback, or clears it with NULL.
vargc_status vargc_options_set_progress(struct vargc_options *options,
                                        vargc_progress callback,
                                        void *user_data);

// Tests GC, instantaneous causality or iGC against zero, by least-squares regressions; GC also at the
// query's frequencies or over its bands. The four arrays have the query's shape, and any output may be
// NULL. `df2` is infinite for chi-squared. If links have their own orders, `order` is the highest.
// Options: the groups order, regression and test, and pair_fits.
vargc_status vargc_series_test(const struct vargc_series *series,
                               const struct vargc_query *query,
                               const struct vargc_options *options,
                               double *statistic,
                               double *p_value,
                               double *df1,
                               double *df2,
                               size_t length,
                               size_t *order);

// The same as a result, to be freed by `vargc_result_free`. Options: also anywhere.
//
// With the query's shape it holds "statistic", "p_value", "df1" and "df2". "order" is one number, and
// "orders" is [target, source]. In frequency it also holds "value", the GC of the regression that was
// tested, and "debiased", that less its mean when there is no link; `df1` then counts the coefficients
// tested, which the statistic weighs unequally. With the option anywhere, "p_anywhere" is
// [target, source]: one p-value for all the frequencies or bands.
vargc_status vargc_series_test_result(const struct vargc_series *series,
                                      const struct vargc_query *query,
                                      const struct vargc_options *options,
                                      struct vargc_result **out);

// Evaluates a `vargc_function` of the F distribution, or of chi-squared with `df1` if `df2` is
// infinite. NaN stays NaN, and the two arrays may be the same one.
vargc_status vargc_distribution(int32_t function,
                                double df1,
                                double df2,
                                double noncentrality,
                                const double *arguments,
                                const struct vargc_options *options,
                                double *values,
                                size_t length);

// The same for an estimate of GC, on the scale of GC itself, when its true value is `true_gc`: with 0,
// p-values and critical values. `observations` counts the samples beyond the first `order` of each
// trial, and `targets`, `sources` and `given` count channels. Options: test.
vargc_status vargc_gc_distribution(int32_t function,
                                   size_t observations,
                                   size_t order,
                                   size_t targets,
                                   size_t sources,
                                   size_t given,
                                   double true_gc,
                                   const double *arguments,
                                   const struct vargc_options *options,
                                   double *values,
                                   size_t length);

// Adjusts p-values by a `vargc_correction`. NaN stays NaN and is not counted, and the two arrays may
// be the same one.
vargc_status vargc_adjust(int32_t correction, const double *p_values, double *adjusted, size_t length);

// Compares two [variable, subject] arrays, such as two cohorts' values, by a two-sided
// `vargc_paired_test`. Subjects with NaN are left out of a variable.
//
// Each output has an entry per variable, and may be NULL: the rank sum of the positive differences
// (first minus second) or t; the p-value; Kendall's W, or the mean difference over its standard
// deviation; and the number of pairs.
vargc_status vargc_compare(int32_t paired_test,
                           const double *first,
                           const double *second,
                           size_t length,
                           const struct vargc_options *options,
                           double *statistic,
                           double *p_value,
                           double *effect,
                           size_t *pairs,
                           size_t variables);

// A stream that remembers the last `window` frames. Options: those of a series and of a fit.
vargc_status vargc_stream_new(size_t channels,
                              size_t window,
                              const struct vargc_options *options,
                              struct vargc_stream **out);

// Frees a stream. NULL is allowed.
void vargc_stream_free(struct vargc_stream *stream);

// Takes a block of frames without allocating. After an error, none of the block was taken.
vargc_status vargc_stream_push(struct vargc_stream *stream,
                               const struct vargc_trial *block,
                               int32_t precision);

// The number of channels, and of frames pushed so far. Either output may be NULL.
vargc_status vargc_stream_size(const struct vargc_stream *stream, size_t *channels, uint64_t *frames);

// Fits the current window, or all frames so far if it is not yet full: exactly the batch fit. Of the
// options only threads and progress count here.
vargc_status vargc_stream_model(const struct vargc_stream *stream,
                                const struct vargc_options *options,
                                struct vargc_model **out);

// A stream of local GC for the query's link under a fixed model, which need not outlive it. Frames are
// centred on the model's mean, or with a forgetting time on their own running mean. Options: history, gaps,
// forgetting_time.
vargc_status vargc_local_stream_new(const struct vargc_model *model,
                                    const struct vargc_query *query,
                                    const struct vargc_options *options,
                                    struct vargc_local_stream **out);

// Frees a local stream. NULL is allowed.
void vargc_local_stream_free(struct vargc_local_stream *stream);

// Writes a value for each frame of the block, without allocating; NaN until `order` frames have been
// seen. After an error, none of the block was taken.
vargc_status vargc_local_stream_push(struct vargc_local_stream *stream,
                                     const struct vargc_trial *block,
                                     int32_t precision,
                                     double *values,
                                     size_t length);

// Forgets the past, as at the start of a trial.
vargc_status vargc_local_stream_reset(struct vargc_local_stream *stream);

// The number of channels, and the GC that the values average to. Either output may be NULL.
vargc_status vargc_local_stream_info(const struct vargc_local_stream *stream, size_t *channels, double *gc);

// Compares two [variable, subject] arrays of different subjects by a two-sided `vargc_unpaired_test`. Subjects
// with NaN are left out of a variable.
//
// The result has, for each variable: `statistic` (U of the first group, or t), `p_value`, `effect` (the
// rank-biserial correlation, or the standardised difference), `df` (of t), `first_count` and `second_count`.
vargc_status vargc_compare_unpaired(int32_t unpaired_test,
                                    const double *first,
                                    size_t first_length,
                                    const double *second,
                                    size_t second_length,
                                    size_t variables,
                                    const struct vargc_options *options,
                                    struct vargc_result **out);

// Compares two [variable, frequency, time, subject] arrays by cluster-based permutation (Maris and Oostenveld
// 2007). Clusters grow across frequency and time within a variable, such as a link, and the error is controlled
// over all variables. A subject with NaN where others have values is left out.
//
// The result has, as [variable, frequency, time]: `statistic` (t), `cluster` (each entry's, or NaN) and `p_value`
// (its cluster's, or 1). For each cluster, by falling magnitude: `cluster_p`, `cluster_mass`, `cluster_size` and
// `cluster_variable`. Then `threshold` (of t) and `permutations`, which are all there are if those are no more
// than the replicates. Options: the groups cluster, replicates and random.
vargc_status vargc_compare_clusters(const double *first,
                                    size_t first_length,
                                    const double *second,
                                    size_t second_length,
                                    size_t variables,
                                    size_t frequencies,
                                    size_t times,
                                    const struct vargc_options *options,
                                    struct vargc_result **out);

// Tests whether a measure differs between two conditions of one subject, by exchanging whole trials. It stays
// valid when their numbers of trials differ. The two series must have been made with the same options.
//
// The result has, in the query's shape: `first`, `second`, `difference` and the two-sided `p_value`; then `order`,
// and with the option anywhere `p_anywhere` and `p_adjusted` as for `vargc_series_surrogate_result`.
// Options: the groups order, regression, fit, estimator, replicates, random and maximum.
vargc_status vargc_series_compare(const struct vargc_series *first,
                                  const struct vargc_series *second,
                                  const struct vargc_query *query,
                                  const struct vargc_options *options,
                                  struct vargc_result **out);

// A new, empty list.
vargc_status vargc_value_new(struct vargc_value **out);

// Frees a value from `vargc_value_new`, `vargc_run` or `vargc_describe`, with all that it holds. NULL is allowed.
void vargc_value_free(struct vargc_value *value);

// Appends an empty list to a list. In this and the next three, `name` may be NULL for none, and `out`, which may be
// NULL, gets the new item.
vargc_status vargc_value_add_list(struct vargc_value *list,
                                  const char *name,
                                  struct vargc_value **out);

// Appends a column-major array of a `vargc_kind` of numbers, as a `vargc_precision`. A rank of 0 is one number, which
// is copied. An array is not copied, so it must stay as it is until the list is freed.
vargc_status vargc_value_add_numbers(struct vargc_value *list,
                                     const char *name,
                                     int32_t kind,
                                     const void *data,
                                     int32_t precision,
                                     const size_t *shape,
                                     size_t rank,
                                     struct vargc_value **out);

// Appends a copy of a column-major array of texts in UTF-8. A rank of 0 is one text.
vargc_status vargc_value_add_texts(struct vargc_value *list,
                                   const char *name,
                                   const char *const *data,
                                   const size_t *shape,
                                   size_t rank,
                                   struct vargc_value **out);

// Appends a copy of any value, such as a model or a stream from a result.
vargc_status vargc_value_add_copy(struct vargc_value *list,
                                  const char *name,
                                  const struct vargc_value *value,
                                  struct vargc_value **out);

// Names an axis of an array, and labels each position on it. `name` may be NULL, and a count of 0 gives no labels.
vargc_status vargc_value_set_axis(struct vargc_value *array,
                                  size_t axis,
                                  const char *name,
                                  const char *const *labels,
                                  size_t count);

// The `vargc_kind` of a value; -1 for NULL.
int32_t vargc_value_kind(const struct vargc_value *value);

// The number of its numbers, texts or items; 0 for NULL. A complex number counts as two.
size_t vargc_value_length(const struct vargc_value *value);

// The number of its axes: 0 for one number, one text or a list.
size_t vargc_value_rank(const struct vargc_value *value);

// Describes an axis, and gives its length; 1 past the last. Its name and unit may be empty. Its labels are texts
// or numbers, or NULL if it has none. Any output may be NULL.
size_t vargc_value_axis(const struct vargc_value *value,
                        size_t axis,
                        const char **name,
                        const char **unit,
                        const struct vargc_value **labels);

// An item of a list, a table or a model; NULL past the last. `name`, which may be NULL, gets its name or an empty text.
const struct vargc_value *vargc_value_item(const struct vargc_value *list,
                                           size_t index,
                                           const char **name);

// The item of this name; NULL if there is none.
const struct vargc_value *vargc_value_find(const struct vargc_value *list, const char *name);

// One of its texts; NULL past the last.
const char *vargc_value_text(const struct vargc_value *value, size_t index);

// Copies out its numbers, column-major.
vargc_status vargc_value_get(const struct vargc_value *value, double *values, size_t length);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* VARGC_H */
