function [described, measures] = options(name)
    % OPTIONS The name-value options that vargc's functions share.
    %   vargc.options() prints this text, then the options of samples, fits, tests and resampling
    %   and all measures, as the library describes them.
    %   vargc.options(NAME) prints those that the function vargc.NAME takes.
    %   [OPTIONS, MEASURES] = vargc.options(...) gives the library's as struct arrays instead.
    %
    %   [] leaves an option's default. An unknown option raises vargc:unknown_option, which
    %   lists those that the function takes.
    %
    %   Samples are channels x time x trials, or a cell array of channels x time trials.
    %     names       a cell array with a name for each channel
    %     covariates  regressors that are no channels, such as a stimulus: covariates x time x trials,
    %                 a cell array of trials, or covariates x time for all trials alike
    %   Data that are given to a model have its fs by default.
    %
    %   A measure. Channels go by number, by name or by logical mask.
    %     measure         'gc' by default; vargc.options() lists them
    %     from, to        the sources and the targets; by default, all pairs
    %     pairs           a row [source target] for each link; the result is link x 1
    %     groups          a struct with the channels of each group in a field, or a cell array
    %                     of them; the result is target group x source group
    %     group_names     a name for each group; by default its field, or its channels, as in SAP+RR
    %     components      reduces each group to its leading principal components: a number,
    %                     a share of variance below 1, or 'rank'. It needs samples, not a model.
    %     given           the channels to condition on; by default the rest, and [] for none
    %     direction       'forward'; 'reversed' in time; 'net', less the opposite link; or
    %                     'net_difference', the net value less the reversed net value
    %     freqs           frequencies from 0 to fs / 2
    %     bands           names (see vargc.band_edges), or a row [low high] for each. Names are
    %                     in hertz, so they raise vargc:no_rate unless fs was given.
    %     summary         'mean' over a band, or 'integral', which adds up over bands
    %     zero_lag_order  all channels, each of which may depend at lag 0 on those before it
    %     scale           'log_ratio', or 'nats', which is half of it
    %     solver          'closed_form', 'masked' (the papers' Yule-Walker solver) or 'gls'
    %     lags            for those last two; 100, or four times the order if that is more
    %     cut             the couplings to cut, as logical target x source x lag from lag 0;
    %                     the last slice stands for all later lags
    %
    %   Resampling. Without a seed, one is drawn with rand, so rng governs it.
    %     keep_draws  true puts the draws in the result, as the field draws
    %     draws_only  true returns the draws in place of the result
    %     draws       draws from earlier calls, as an array or a cell array of parts.
    %                 Ranges of one seed join into exactly the result of a single call.
    %
    %   Work that can take long:
    %     progress  by default, an interactive session shows a percentage after two seconds.
    %               true shows it at once, and false never. A function handle gets the fraction
    %               done, and cancels the call by returning false or raising an error.
    %
    %   Example:
    %     vargc.options('var_fit')
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     model = vargc.var_fit(x, 'fs', 1.2, 'detrend', 1, 'order', 'bic', 'method', 'lwr');
    [shared, all_measures] = vargc_mex('describe');
    % Here everything counts from 1, and there is no fixed seed.
    shared(strcmp({shared.name}, 'index_base')) = [];
    shared(strcmp({shared.name}, 'seed')).default = '';
    if nargin > 0
        taken = options_of(name);
        shared = shared(ismember({shared.name}, taken));
    end
    if nargout > 0
        described = shared;
        measures = all_measures;
    elseif nargin > 0
        vargc.internal.print_entries('', shared);
        own = setdiff(taken, {shared.name}, 'stable');
        if ~isempty(own)
            fprintf('  In its help, or in help vargc.options: %s\n', strjoin(own, ', '));
        end
    else
        fprintf('%s', help('vargc.options'));
        for group = unique({shared.group}, 'stable')
            vargc.internal.print_entries(['Options: ', group{1}], shared(strcmp({shared.group}, group{1})));
        end
        vargc.internal.print_entries('Measures', all_measures);
    end
end

function names = options_of(name)
    try
        names = regexp(vargc_mex('options_of', regexprep(char(name), '^vargc\.', '')), '\S+', 'match');
    catch
        error('vargc:invalid_argument', 'give the name of a function that takes shared options, such as ''var_fit''');
    end
end
