// The enumerations of vargc.h, where each member is described.
#pragma once

#include <vargc.h>

#include <cstdint>

namespace vargc {

/// How a call ended. The numbers are fixed for good.
enum class Status : std::int32_t {
    ok = VARGC_STATUS_OK,
    null_pointer = VARGC_STATUS_NULL_POINTER,
    invalid_argument = VARGC_STATUS_INVALID_ARGUMENT,
    buffer_length = VARGC_STATUS_BUFFER_LENGTH,
    not_finite = VARGC_STATUS_NOT_FINITE,
    transposed = VARGC_STATUS_TRANSPOSED,
    too_few_samples = VARGC_STATUS_TOO_FEW_SAMPLES,
    constant_channel = VARGC_STATUS_CONSTANT_CHANNEL,
    collinear = VARGC_STATUS_COLLINEAR,
    deterministic = VARGC_STATUS_DETERMINISTIC,
    not_positive_definite = VARGC_STATUS_NOT_POSITIVE_DEFINITE,
    unstable = VARGC_STATUS_UNSTABLE,
    no_convergence = VARGC_STATUS_NO_CONVERGENCE,
    too_large = VARGC_STATUS_TOO_LARGE,
    unsupported = VARGC_STATUS_UNSUPPORTED,
    cancelled = VARGC_STATUS_CANCELLED,
    internal = VARGC_STATUS_INTERNAL,
};

/// The usual bands of heart-rate variability and of the EEG.
enum class Band : std::int32_t {
    vlf = VARGC_BAND_VLF,
    lf = VARGC_BAND_LF,
    hf = VARGC_BAND_HF,
    delta = VARGC_BAND_DELTA,
    theta = VARGC_BAND_THETA,
    alpha = VARGC_BAND_ALPHA,
    beta = VARGC_BAND_BETA,
    gamma = VARGC_BAND_GAMMA,
};

/// How a spectrum becomes one number per band.
enum class Summary : std::int32_t {
    mean = VARGC_SUMMARY_MEAN,
    integral = VARGC_SUMMARY_INTEGRAL,
};

/// A correction for multiple tests.
enum class Correction : std::int32_t {
    none = VARGC_CORRECTION_NONE,
    bonferroni = VARGC_CORRECTION_BONFERRONI,
    sidak = VARGC_CORRECTION_SIDAK,
    holm = VARGC_CORRECTION_HOLM,
    fdr = VARGC_CORRECTION_FDR,
    fdr_dependent = VARGC_CORRECTION_FDR_DEPENDENT,
};

/// An information criterion.
enum class Criterion : std::int32_t {
    aic = VARGC_CRITERION_AIC,
    bic = VARGC_CRITERION_BIC,
    hqc = VARGC_CRITERION_HQC,
};

/// Which mean is removed from each channel.
enum class Demean : std::int32_t {
    overall = VARGC_DEMEAN_OVERALL,
    trial = VARGC_DEMEAN_TRIAL,
    ensemble = VARGC_DEMEAN_ENSEMBLE,
    none = VARGC_DEMEAN_NONE,
};

/// What is asked of a distribution.
enum class Function : std::int32_t {
    cdf = VARGC_FUNCTION_CDF,
    survival = VARGC_FUNCTION_SURVIVAL,
    quantile = VARGC_FUNCTION_QUANTILE,
    critical = VARGC_FUNCTION_CRITICAL,
};

/// What NaN and Inf in a record mean.
enum class Gaps : std::int32_t {
    error = VARGC_GAPS_ERROR,
    split = VARGC_GAPS_SPLIT,
};

/// How much of the past predicts the targets when the sources are left out.
enum class History : std::int32_t {
    full = VARGC_HISTORY_FULL,
    order = VARGC_HISTORY_ORDER,
};

/// What is measured. `has_property` tells which are log variance ratios, and which have a value in time.
enum class Measure : std::int32_t {
    gc = VARGC_MEASURE_GC,
    instantaneous = VARGC_MEASURE_INSTANTANEOUS,
    igc = VARGC_MEASURE_IGC,
    extended = VARGC_MEASURE_EXTENDED,
    cut = VARGC_MEASURE_CUT,
    pdc = VARGC_MEASURE_PDC,
    gpdc = VARGC_MEASURE_GPDC,
    ipdc = VARGC_MEASURE_IPDC,
    epdc = VARGC_MEASURE_EPDC,
    dtf = VARGC_MEASURE_DTF,
    directed_coherence = VARGC_MEASURE_DIRECTED_COHERENCE,
    coherence = VARGC_MEASURE_COHERENCE,
    partial_coherence = VARGC_MEASURE_PARTIAL_COHERENCE,
    power = VARGC_MEASURE_POWER,
    gain = VARGC_MEASURE_GAIN,
    phase = VARGC_MEASURE_PHASE,
};

/// How coefficients are estimated.
enum class Method : std::int32_t {
    ols = VARGC_METHOD_OLS,
    lwr = VARGC_METHOD_LWR,
};

/// A setting of `Options`. The members are listed with their setters, in options.hpp.
enum class Option : std::int32_t;

/// A two-sided test of paired values.
enum class PairedTest : std::int32_t {
    wilcoxon = VARGC_PAIRED_TEST_WILCOXON,
    wilcoxon_exact = VARGC_PAIRED_TEST_WILCOXON_EXACT,
    t = VARGC_PAIRED_TEST_T,
};

/// Which channels surrogates replace.
enum class Randomise : std::int32_t {
    all = VARGC_RANDOMISE_ALL,
    source = VARGC_RANDOMISE_SOURCE,
};

/// The scale of the Granger measures.
enum class Scale : std::int32_t {
    log_ratio = VARGC_SCALE_LOG_RATIO,
    nats = VARGC_SCALE_NATS,
};

/// How surrogates are made. All but blocks treat each trial, or stretch between gaps, on its own.
enum class Scheme : std::int32_t {
    iaaft = VARGC_SCHEME_IAAFT,
    phase = VARGC_SCHEME_PHASE,
    shift = VARGC_SCHEME_SHIFT,
    block = VARGC_SCHEME_BLOCK,
    model = VARGC_SCHEME_MODEL,
};

/// How a Granger measure is computed.
enum class Solver : std::int32_t {
    closed_form = VARGC_SOLVER_CLOSED_FORM,
    masked = VARGC_SOLVER_MASKED,
    gls = VARGC_SOLVER_GLS,
};

/// A parametric test.
enum class Test : std::int32_t {
    f = VARGC_TEST_F,
    lr = VARGC_TEST_LR,
    f_trace = VARGC_TEST_F_TRACE,
    wald = VARGC_TEST_WALD,
    robust = VARGC_TEST_ROBUST,
};

/// What a warning is about. The numbers are fixed for good.
enum class WarningKind : std::int32_t {
    short_trial = VARGC_WARNING_SHORT_TRIAL,
    gaps = VARGC_WARNING_GAPS,
    order_capped = VARGC_WARNING_ORDER_CAPPED,
    order_at_edge = VARGC_WARNING_ORDER_AT_EDGE,
    ill_conditioned = VARGC_WARNING_ILL_CONDITIONED,
    near_unit_root = VARGC_WARNING_NEAR_UNIT_ROOT,
    spectrum_mean = VARGC_WARNING_SPECTRUM_MEAN,
    data_mismatch = VARGC_WARNING_DATA_MISMATCH,
    few_replicates = VARGC_WARNING_FEW_REPLICATES,
    redrawn = VARGC_WARNING_REDRAWN,
    part_failed = VARGC_WARNING_PART_FAILED,
    accuracy = VARGC_WARNING_ACCURACY,
    missing_pairs = VARGC_WARNING_MISSING_PAIRS,
    outliers = VARGC_WARNING_OUTLIERS,
    trial_bias = VARGC_WARNING_TRIAL_BIAS,
    rank_loss = VARGC_WARNING_RANK_LOSS,
    non_stationary = VARGC_WARNING_NON_STATIONARY,
    changing_variance = VARGC_WARNING_CHANGING_VARIANCE,
    false_null = VARGC_WARNING_FALSE_NULL,
    truncated = VARGC_WARNING_TRUNCATED,
    no_rate = VARGC_WARNING_NO_RATE,
    coarse_grid = VARGC_WARNING_COARSE_GRID,
};

/// A part of an option's description.
enum class Aspect : std::int32_t {
    type = VARGC_ASPECT_TYPE,
    default_value = VARGC_ASPECT_DEFAULT,
    group = VARGC_ASPECT_GROUP,
    help = VARGC_ASPECT_HELP,
};

/// Whose conventions a fit follows.
enum class Convention : std::int32_t {
    vargc = VARGC_CONVENTION_VARGC,
    mvgc = VARGC_CONVENTION_MVGC,
    mvgc_first = VARGC_CONVENTION_MVGC_FIRST,
};

/// A number that a warning may carry. All but the count are indices, from 0.
enum class Detail : std::int32_t {
    channel = VARGC_DETAIL_CHANNEL,
    sample = VARGC_DETAIL_SAMPLE,
    trial = VARGC_DETAIL_TRIAL,
    recording = VARGC_DETAIL_RECORDING,
    window = VARGC_DETAIL_WINDOW,
    count = VARGC_DETAIL_COUNT,
};

/// Which way time runs, and what is subtracted (Haufe et al. 2013; Winkler et al. 2016).
enum class Direction : std::int32_t {
    forward = VARGC_DIRECTION_FORWARD,
    reversed = VARGC_DIRECTION_REVERSED,
    net = VARGC_DIRECTION_NET,
    net_difference = VARGC_DIRECTION_NET_DIFFERENCE,
};

/// The kind of model that is estimated.
enum class Estimator : std::int32_t {
    var = VARGC_ESTIMATOR_VAR,
    state_space = VARGC_ESTIMATOR_STATE_SPACE,
    multitaper = VARGC_ESTIMATOR_MULTITAPER,
    welch = VARGC_ESTIMATOR_WELCH,
};

/// The kind of a model.
enum class ModelKind : std::int32_t {
    var = VARGC_MODEL_KIND_VAR,
    state_space = VARGC_MODEL_KIND_STATE_SPACE,
    spectral = VARGC_MODEL_KIND_SPECTRAL,
};

/// What outlying residuals lead to.
enum class Outliers : std::int32_t {
    warn = VARGC_OUTLIERS_WARN,
    gaps = VARGC_OUTLIERS_GAPS,
    ignore = VARGC_OUTLIERS_IGNORE,
};

/// Something that is true of some measures.
enum class Property : std::int32_t {
    granger = VARGC_PROPERTY_GRANGER,
    time = VARGC_PROPERTY_TIME,
    conditional = VARGC_PROPERTY_CONDITIONAL,
    symmetric = VARGC_PROPERTY_SYMMETRIC,
    zero_lag_order = VARGC_PROPERTY_ZERO_LAG_ORDER,
    links = VARGC_PROPERTY_LINKS,
    diagonal = VARGC_PROPERTY_DIAGONAL,
};

/// How many principal components stand for a group.
enum class Reduction : std::int32_t {
    count = VARGC_REDUCTION_COUNT,
    variance = VARGC_REDUCTION_VARIANCE,
    rank = VARGC_REDUCTION_RANK,
};

/// What is done about the bias from removing each trial's mean or trend (Nickell 1981).
enum class TrialBias : std::int32_t {
    correct = VARGC_TRIAL_BIAS_CORRECT,
    keep = VARGC_TRIAL_BIAS_KEEP,
};

/// A two-sided test of two groups.
enum class UnpairedTest : std::int32_t {
    mann_whitney = VARGC_UNPAIRED_TEST_MANN_WHITNEY,
    welch = VARGC_UNPAIRED_TEST_WELCH,
};

namespace detail {

// The names by which the library knows the enumerations.
constexpr const char* kind_of(Status /*member*/) { return "status"; }
constexpr const char* kind_of(Band /*member*/) { return "band"; }
constexpr const char* kind_of(Summary /*member*/) { return "summary"; }
constexpr const char* kind_of(Correction /*member*/) { return "correction"; }
constexpr const char* kind_of(Criterion /*member*/) { return "criterion"; }
constexpr const char* kind_of(Demean /*member*/) { return "demean"; }
constexpr const char* kind_of(Function /*member*/) { return "function"; }
constexpr const char* kind_of(Gaps /*member*/) { return "gaps"; }
constexpr const char* kind_of(History /*member*/) { return "history"; }
constexpr const char* kind_of(Measure /*member*/) { return "measure"; }
constexpr const char* kind_of(Method /*member*/) { return "method"; }
constexpr const char* kind_of(Option /*member*/) { return "option"; }
constexpr const char* kind_of(PairedTest /*member*/) { return "paired_test"; }
constexpr const char* kind_of(Randomise /*member*/) { return "randomise"; }
constexpr const char* kind_of(Scale /*member*/) { return "scale"; }
constexpr const char* kind_of(Scheme /*member*/) { return "scheme"; }
constexpr const char* kind_of(Solver /*member*/) { return "solver"; }
constexpr const char* kind_of(Test /*member*/) { return "test"; }
constexpr const char* kind_of(WarningKind /*member*/) { return "warning"; }
constexpr const char* kind_of(Aspect /*member*/) { return "aspect"; }
constexpr const char* kind_of(Convention /*member*/) { return "convention"; }
constexpr const char* kind_of(Detail /*member*/) { return "detail"; }
constexpr const char* kind_of(Direction /*member*/) { return "direction"; }
constexpr const char* kind_of(Estimator /*member*/) { return "estimator"; }
constexpr const char* kind_of(ModelKind /*member*/) { return "model_kind"; }
constexpr const char* kind_of(Outliers /*member*/) { return "outliers"; }
constexpr const char* kind_of(Property /*member*/) { return "property"; }
constexpr const char* kind_of(Reduction /*member*/) { return "reduction"; }
constexpr const char* kind_of(TrialBias /*member*/) { return "trial_bias"; }
constexpr const char* kind_of(UnpairedTest /*member*/) { return "unpaired_test"; }

template <class Enum>
constexpr std::int32_t number(Enum member) {
    return static_cast<std::int32_t>(member);
}

}  // namespace detail
}  // namespace vargc
