// Every option, once: its help, number, name, type, default (empty if the data decide), group, and effect.
// build.rs reads this too, for the header. The bindings ask for the rest through the ABI.
options! {
    |options, value|
    /// The most threads to use; 0 means one per core. Results do not depend on it.
    Threads = 0, "threads", "count", "0", "run" => options.threads = value.count()?;
    /// The number that messages give the first channel, sample or trial: 0 or 1. A series or a model keeps
    /// the one that it was made with. Arguments count from 0 always.
    IndexBase = 1, "index_base", "switch", "0", "labels" =>
        options.series.labels.index_base = value.switch()?.into();
    /// The sampling rate, in whose unit all frequencies are.
    Fs = 2, "fs", "real", "1", "labels" => options.set_rate(value.real()?);
    /// Which mean is removed: the overall one, each trial's own, the ensemble's across trials, or none.
    Demean = 3, "demean", "demean", "overall", "series" => options.series.demean = value.choice()?;
    /// The degree of a polynomial removed from each trial; 0 is none.
    Detrend = 4, "detrend", "count", "0", "series" => options.series.detrend = value.count()?;
    /// Whether NaN and Inf are an error, or split the record so that no lag reaches across them.
    Gaps = 5, "gaps", "gaps", "error", "series" => options.series.gaps = value.choice()?;
    /// Least squares, or the lattice of Morf et al. (1978), whose models are always stable.
    Method = 6, "method", "method", "ols", "fit" => options.fit.method = value.choice()?;
    /// The number of lags, or the name of a criterion that chooses it.
    Order = 7, "order", "count or criterion", "aic", "order" => options.set_order(value)?;
    /// The criterion that chooses the order, in place of a fixed one.
    Criterion = 8, "criterion", "criterion", "aic", "order" => options.choose_order(value.choice()?);
    /// The lowest order to choose from.
    MinOrder = 9, "min_order", "count", "0", "order" => options.range.min = value.count()?;
    /// The highest order to choose from.
    MaxOrder = 10, "max_order", "count", "20", "order" => options.range.max = value.count()?;
    /// The ridge penalty: the weight of the squared standardised coefficients against the mean squared
    /// error. With "cv", cross-validation chooses it.
    Ridge = 11, "ridge", "real or cv", "0", "fit" => options.set_ridge(value)?;
    /// For a model made from stored values, the number of frames that its fit predicted.
    Observations = 12, "observations", "count", "0", "model" => options.info.observations = value.count()?;
    /// The seed of random work.
    Seed = 13, "seed", "integer", "0", "random" => options.resample.seed = value.integer()?.cast_unsigned();
    /// The number of surrogates, permutations or bootstrap replicates.
    Replicates = 14, "replicates", "count", "1000", "replicates" =>
        options.resample.replicates = value.count()?;
    /// How many replicates, or simulated trials, of this seed to skip.
    FirstReplicate = 15, "first_replicate", "count", "0", "random" =>
        options.resample.first_replicate = value.count()? as u64;
    /// The level of a test, or one minus the coverage of an interval.
    Alpha = 16, "alpha", "real", "0.05", "replicates" => options.resample.alpha = value.real()?;
    /// How surrogates are made. "model" draws from the fit with only the tested link cut, and so keeps the
    /// other links and the correlation at lag 0.
    Scheme = 17, "scheme", "scheme", "iaaft", "surrogate" => options.resample.scheme = value.choice()?;
    /// Which channels surrogates replace; by default the source for blocks, and otherwise all.
    Randomise = 18, "randomise", "randomise", "", "surrogate" =>
        options.resample.randomise = Some(value.choice()?);
    /// The length of permuted blocks; by default it follows from the order and the record.
    BlockLength = 19, "block_length", "count", "", "surrogate" =>
        options.resample.block_length = Some(value.count()?);
    /// The test. "guarded" holds on real recordings, with drift, steps, spikes and changing variance. "robust"
    /// allows for changing variance alone, and "none" gives the values of pair fits without tests.
    Test = 20, "test", "test", "f", "test" => options.test.test = value.choice()?;
    /// Whether each regression has a constant, as in lmtest and vars.
    Intercept = 21, "intercept", "switch", "0", "test" => options.test.intercept = value.switch()?;
    /// Whether local GC predicts from the full past, or from as many lags as the order, as in the paper.
    History = 22, "history", "history", "full", "local" => options.history = value.choice()?;
    /// Whether a local test takes the average of a map, with a fit for each target.
    Map = 23, "map", "switch", "0", "local" => options.map = value.switch()?;
    /// The frames discarded before each simulated trial; by default enough to forget the start.
    BurnIn = 24, "burn_in", "count", "", "simulate" => options.burn_in = Some(value.count()?);
    /// The highest lag of the portmanteau test; by default twice the order, and at least ten more.
    WhitenessLags = 25, "whiteness_lags", "count", "", "diagnose" =>
        options.whiteness_lags = Some(value.count()?);
    /// How many times each channel is differenced, which removes a drift or a unit root.
    Difference = 26, "difference", "count", "0", "series" => options.series.difference = value.count()?;
    /// The period in samples of a pattern that the channels share, such as 12 for months; 0 is none. Each
    /// phase gets a mean of its own.
    Season = 27, "season", "count", "0", "series" => options.series.season = value.count()?;
    /// Whether outlying residuals raise a warning, are left out as gaps, or are ignored.
    Outliers = 28, "outliers", "outliers", "warn", "regression" => options.fit.outliers = value.choice()?;
    /// The robust standard deviations past which a residual is outlying; by default about 6.
    OutlierLimit = 29, "outlier_limit", "real", "", "regression" =>
        options.fit.outlier_limit = Some(value.real()?);
    /// Whether to correct the bias from removing each trial's own mean or trend, or to keep it.
    TrialBias = 30, "trial_bias", "trial_bias", "correct", "regression" =>
        options.fit.trial_bias = value.choice()?;
    /// Whose conventions a fit follows. Those of MVGC reproduce its numbers, and skip the checks of the
    /// data.
    Convention = 31, "convention", "convention", "vargc", "regression" =>
        options.fit.convention = value.choice()?;
    /// Lags that are fitted but not tested, for series with unit roots (Toda and Yamamoto 1995): one for
    /// each time that they would need differencing.
    ExtraLags = 32, "extra_lags", "count", "0", "test" => options.test.extra_lags = value.count()?;
    /// The kind of model: a VAR, a state-space model, or a multitaper or Welch cross-spectrum.
    Estimator = 33, "estimator", "estimator", "var", "estimator" => options.fit.estimator = value.choice()?;
    /// Whether each link gets a fit of just its own channels, and any that are named as given.
    PairFits = 34, "pair_fits", "switch", "0", "estimator" => options.set_pair_fits(value.switch()?);
    /// The size of a state-space model's state; by default it is chosen from the data.
    States = 35, "states", "count", "", "estimator" => options.fit.state_space.states = Some(value.count()?);
    /// The samples of past and of future that a state-space fit correlates; by default from the order of a
    /// VAR.
    Horizon = 36, "horizon", "count", "", "estimator" =>
        options.fit.state_space.horizon = Some(value.count()?);
    /// The product of a segment's duration and half the bandwidth of its tapers.
    Bandwidth = 37, "bandwidth", "real", "", "estimator" =>
        options.fit.spectral.bandwidth = Some(value.real()?);
    /// The number of tapers; by default it follows from the bandwidth.
    Tapers = 38, "tapers", "count", "", "estimator" => options.fit.spectral.tapers = Some(value.count()?);
    /// The samples in each segment of a cross-spectrum.
    Segment = 39, "segment", "count", "", "estimator" => options.fit.spectral.segment = Some(value.count()?);
    /// The share of a segment that the next one repeats.
    Overlap = 40, "overlap", "real", "", "estimator" => options.fit.spectral.overlap = Some(value.real()?);
    /// The length to which segments are padded; by default the first power of two from 2.5 times theirs.
    FftLength = 41, "fft_length", "count", "", "estimator" =>
        options.fit.spectral.fft_length = Some(value.count()?);
    /// Whether to add one p-value for all the frequencies or bands together, by the maximum statistic.
    Anywhere = 42, "anywhere", "switch", "0", "maximum" => options.resample.anywhere = value.switch()?;
    /// The two-sided level of the t test that an entry must pass to join a cluster.
    ClusterAlpha = 43, "cluster_alpha", "real", "0.05", "cluster" =>
        options.clusters.cluster_alpha = value.real()?;
    /// Whether the same subjects are in both arrays, in the same order.
    Paired = 44, "paired", "switch", "1", "cluster" => options.clusters.paired = value.switch()?;
    /// The frequency of the power line in hertz, 50 or 60, whose hum is removed with its harmonics and
    /// aliases; 0 is none.
    Mains = 45, "mains", "real", "0", "series" => options.series.mains = value.real()?;
    /// For the guarded test, the samples over which it follows drift. It is blind to slower links. By default
    /// it grows with the length of a trial.
    Memory = 46, "memory", "real", "", "test" => options.test.memory = Some(value.real()?);
    /// The channel of heartbeat intervals. The rate follows from it, and ectopic beats, missed beats and
    /// missing values are left out.
    Beats = 47, "beats", "channel", "", "series" => options.series.beats = Some(value.count()?);
    /// The unit of those intervals; by default it is told from their size.
    BeatUnit = 48, "beat_unit", "beat_unit", "auto", "series" => options.series.beat_unit = value.choice()?;
    /// The samples over which the past is forgotten: weights fall by 1 - 1 / forgetting_time a sample. A
    /// monitor takes it in place of a window, and with it a local stream follows a moving baseline.
    ForgettingTime = 49, "forgetting_time", "real", "", "live" => options.forgetting_time = Some(value.real()?);
    /// For a monitor, the size at which samples clip. A channel that reaches it is railed.
    Rail = 50, "rail", "real", "", "monitor" => options.rail = Some(value.real()?);
}
