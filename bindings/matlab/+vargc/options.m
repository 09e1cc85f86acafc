function options()
    % OPTIONS The name-value options that vargc's functions share.
    %   The first value listed is the default, and [] also leaves the default. An unknown
    %   option raises vargc:unknown_option, which lists those that the function takes.
    %
    %   Samples are channels x time x trials, or a cell array of channels x time trials.
    %     fs        the sampling rate, in whose unit all frequencies are; 1. For data that
    %               are given to a model, the model's.
    %     names     a cell array with a name for each channel
    %     demean    'overall', 'trial', 'ensemble' (the mean across trials) or 'none'
    %     detrend   the degree of a polynomial removed from each trial; 0, none
    %     gaps      'error', or 'split' to leave out samples with NaN or Inf
    %
    %   A fit:
    %     order                 'aic', 'bic', 'hqc', or a number
    %     criterion             the same as giving order a name
    %     min_order, max_order  the range to choose from; 0 and 20
    %     method                'ols', or 'lwr' (Morf et al. 1978), which is always stable
    %     ridge                 a penalty on the standardised coefficients; 0
    %
    %   A measure. Channels go by number, by name or by logical mask.
    %     measure         'gc', 'instantaneous', 'igc', 'extended' or 'cut'; and in frequency only,
    %                     squared, 'pdc', 'gpdc', 'ipdc' (of Erla et al. 2009, not information PDC),
    %                     'epdc', 'dtf', 'directed_coherence', 'coherence', 'partial_coherence';
    %                     and 'power'
    %     from, to        the sources and the targets; by default, all pairs
    %     given           the channels to condition on; by default the rest, and [] for none
    %     freqs           frequencies from 0 to fs / 2
    %     bands           names (see vargc.band_edges), or a row [low high] for each
    %     summary         'mean' over a band, or 'integral', which adds up over bands
    %     zero_lag_order  all channels, each of which may depend at lag 0 on those before it
    %     scale           'log_ratio', or 'nats', which is half of it
    %     solver          'closed_form', 'masked' (the papers' Yule-Walker solver) or 'gls'
    %     lags            for those last two; 100, or four times the order if that is more
    %     cut             the couplings to cut, as logical target x source x lag from lag 0;
    %                     the last slice stands for all later lags
    %     history         for local GC: 'full', or 'order' to predict from p lags, as in the paper
    %
    %   Resampling:
    %     replicates       1000
    %     alpha            0.05
    %     seed             by default drawn with rand, so rng governs it
    %     scheme           of surrogates: 'iaaft', 'phase', 'shift' or 'block'
    %     randomise        'all' channels or the 'source'; for blocks the default is 'source'
    %     block_length     by default it follows from the order and the record
    %     first_replicate  how many replicates of this seed to skip; 0
    %     keep_draws       true puts the draws in the result, as the field draws
    %     draws_only       true returns the draws in place of the result
    %     draws            draws from earlier calls, as an array or a cell array of parts.
    %                      Ranges of one seed join into exactly the result of a single call.
    %
    %   Work that can take long:
    %     threads   the most to use; 0, one for each core. Results do not depend on it.
    %     progress  by default, an interactive session shows a percentage after two seconds.
    %               true shows it at once, and false never. A function handle gets the fraction
    %               done, and cancels the call by returning false or raising an error.
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     model = vargc.var_fit(x, 'fs', 1.2, 'detrend', 1, 'order', 'bic', 'method', 'lwr');
    help('vargc.options');
end
