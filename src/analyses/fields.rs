//! The inputs and outputs that several analyses share. Those that are one number or one name, and that the typed C
//! functions take too, are in the table of options.

use super::row::{Field, field};

#[rustfmt::skip]
pub(super) const INPUTS: &[Field] = &[
    field("x", "samples", "The samples: one array, a list of trials, or a fit that holds its data, whose order and \
        options are then used."),
    field("model", "model", "A model, as var_fit gives it."),
    field("recordings", "recordings", "A list with the samples of each recording. Its names label them."),
    field("names", "texts", "The names of the channels.").within("labels"),
    field("time_unit", "text", "The unit of time in labels, such as \"year\"; frequencies are in its inverse.")
        .or("s").within("labels"),
    field("start_time", "real", "The time of the first sample of each trial, such as -0.2 for epochs that begin \
        before the stimulus.").or("0"),
    field("covariates", "samples", "Regressors that are no channels, such as a stimulus, laid out as the samples \
        are. Those of one trial serve all trials.").within("series"),
    field("mean", "reals", "A value for each channel, about which the model simulates.").within("model"),
    field("measure", "measure", "What is measured.").or("gc"),
    field("from", "channels", "The sources, by name or number. Several act as one group. Leave out both from and to \
        for all pairs.").within("links"),
    field("to", "channels", "The targets, by name or number.").within("links"),
    field("given", "channels", "The channels to condition on. By default all the rest; an empty list gives the \
        pairwise measure.").within("links"),
    field("conditioning", "conditioning", "\"selected\" conditions each link on the few channels that matter to its \
        source or its target, which is the cure for many channels. It needs the samples.").or("all").within("links"),
    field("pairs", "pairs", "A table with a source and a target in each row, in place of all pairs.").within("links"),
    field("groups", "groups", "Groups of channels that each count as one: a named list of their channels, or the \
        group of each channel.").within("links"),
    field("group_names", "texts", "The names of the groups.").within("links"),
    field("components", "real or rank", "Reduces each group to its leading principal components: a number, a share \
        of the variance below 1, or \"rank\". It needs the samples.").within("links"),
    field("direction", "direction", "\"reversed\" runs the process backward in time, \"net\" subtracts the opposite \
        link, and \"net_difference\" subtracts the reversed net value from that (Winkler et al. 2016).")
        .or("forward").within("links"),
    field("zero_lag_order", "channels", "All channels, listed so that each may depend at lag 0 on those before it. \
        By default the model's own order, or that of the channels.").within("solver"),
    field("scale", "scale", "\"nats\" gives half the log ratio, which is the transfer entropy.")
        .or("log_ratio").within("solver"),
    field("solver", "solver", "How a Granger measure is computed.").or("closed_form").within("solver"),
    field("lags", "count", "The lags of the masked and GLS solvers; by default enough for the model.").within("solver"),
    field("cut", "array", "Marks the couplings to cut, as [target, source, lag] from lag 0. The last slice also \
        stands for all later lags.").within("solver"),
    field("freqs", "reals", "Frequencies from 0 to half the sampling rate, in any order.").within("domain"),
    field("bands", "bands", "Bands by name, such as \"LF\" or \"alpha\", or by their lower and upper edges.")
        .within("domain"),
    field("summary", "summary", "The mean over each band, or the integral, scaled so that bands that tile the \
        spectrum add up to the whole.").or("mean").within("domain"),
    field("draws", "arrays", "Replicates to use in place of drawing: those of earlier calls with the same data and \
        options, or a list of them.").within("draws"),
    field("keep_draws", "switch", "Whether to return the replicates too.").or("0").within("draws"),
    field("draws_only", "switch", "Whether to return the replicates alone.").or("0").within("draws"),
    field("share", "reals", "For spreading the work: the number of one share and the number of shares. The result \
        is then that share alone.").within("spread"),
    field("shares", "list", "The results of all shares, in order, which this call joins.").within("spread"),
    field("what", "function", "\"cdf\", \"survival\" for the p-value, \"quantile\", or \"critical\" for the value \
        with this probability above it.").or("cdf"),
];

#[rustfmt::skip]
pub(super) const OUTPUTS: &[Field] = &[
    field("values", "array", "The values, as [target, source], and then frequency or band if there are any."),
    field("flags", "array", "Marks the pairs whose spectrum averages to less than their value in time."),
    field("freqs", "array", "The frequencies."),
    field("edges", "array", "The lower and upper edge of each band."),
    field("about", "list", "What was measured: its name, heading and unit, and the channels that it concerns."),
    field("order", "count", "The number of lags. If links have their own, it is the highest."),
    field("orders", "array", "The order of each fit."),
    field("statistic", "array", "The test statistic."),
    field("p_value", "array", "Its p-value, not adjusted for the number of tests."),
    field("df1", "array", "The degrees of freedom of the numerator."),
    field("df2", "array", "Those of the denominator, which are infinite for chi-squared."),
    field("value", "array", "The GC that was tested."),
    field("debiased", "array", "That less its mean when there is no link."),
    field("p_anywhere", "array", "One p-value for all the frequencies or bands of each link."),
    field("memory", "real", "The memory of the guarded test, in samples."),
    field("blind_below", "real", "The frequency below which the guarded test cannot see a link."),
    field("selected", "table", "If they were selected, the channels that each link is conditioned on."),
    field("p_adjusted", "array", "Each entry's p-value against the largest statistic of its link."),
    field("observed", "array", "The measure of the data."),
    field("threshold", "array", "The value above which the p-value is at most alpha."),
    field("lower", "array", "The lower bound."),
    field("upper", "array", "The upper bound."),
    field("replicates", "count", "The number of replicates."),
    field("alpha", "real", "The level that was asked for."),
    field("seed", "real", "The seed that repeats the result."),
    field("draws", "array", "The replicates, along the last dimension."),
    field("statuses", "texts", "\"ok\", or the kind of error, for each fit."),
    field("samples", "samples", "Samples, laid out as those given."),
    field("fs", "real", "The sampling rate, if there is one."),
    field("names", "texts", "The names of the channels, if they have any."),
    field("coefficients", "array", "The coefficients, as [target, source, lag]."),
    field("covariance", "array", "The covariance of the innovations."),
    field("stream", "stream", "The stream."),
    field("r_squared", "array", "For each channel, the share of its variance that the model predicts."),
    field("adjusted_r_squared", "array", "The same, adjusted for the number of coefficients."),
    field("durbin_watson", "array", "For each channel, the Durbin-Watson statistic of its residuals."),
    field("durbin_watson_p", "array", "Its two-sided p-value."),
    field("consistency", "real", "How closely the model's correlations match those of the data, up to 1."),
];
