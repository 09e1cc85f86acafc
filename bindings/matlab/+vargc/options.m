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
    %   Samples are channels x time x trials, a cell array of channels x time trials, or a structure
    %   of FieldTrip or EEGLAB. The library's descriptions speak of lists; here they have these forms:
    %     names       a cell array with a name for each channel
    %     covariates  covariates x time x trials, a cell array of trials, or covariates x time for
    %                 all trials alike
    %     from, to, given  channels by number, by name or by logical mask; 'given', [] is none
    %     pairs       a row [source target] for each link; the result is link x 1
    %     groups      a struct with the channels of each group in a field, or a cell array of them
    %     bands       names (see vargc.band_edges), or a row [low high] for each. Names are
    %                 in hertz, so they raise vargc:no_rate unless fs was given.
    %     draws       draws from earlier calls, as an array or a cell array of parts
    %   Without a seed, one is drawn with rand, so rng governs it.
    %
    %   Work that can take long:
    %     progress  by default, an interactive session shows a percentage after two seconds.
    %               true shows it at once, and false never. A function handle gets the fraction
    %               done, and cancels the call by returning false or raising an error.
    %     workers   for studies, cohorts, surrogates and the bootstrap: the number of shares for
    %               parfor. The result is exactly that of one process.
    %
    %   Example:
    %     vargc.options('var_fit')
    %     x = vargc.var_simulate(vargc.var_example(), 500, 'seed', 1);
    %     model = vargc.var_fit(x, 'fs', 1.2, 'detrend', 1, 'order', 'bic', 'method', 'lwr');
    if nargin > 0
        shared = options_of(name);
    else
        shared = as_records(vargc_mex('describe', 'options'));
    end
    % There is no monitor and no fixed seed here, and vargc.internal.spread gives out the shares.
    shared = shared(~ismember({shared.group}, {'monitor', 'spread'}));
    for index = find(strcmp({shared.name}, 'seed'))
        shared(index).default = '';
    end
    if nargout > 0
        described = shared;
        if nargout > 1
            measures = all_measures();
        end
    elseif nargin > 0
        vargc.internal.print_entries('', shared);
        own = {'names', 'covariates', 'from', 'to', 'given', 'pairs', 'groups', 'bands', 'draws', 'progress'};
        fprintf('  See help vargc.options for: %s\n', strjoin(own(ismember(own, [{shared.name}, {'progress'}])), ', '));
    else
        fprintf('%s', help('vargc.options'));
        for group = unique({shared.group}, 'stable')
            vargc.internal.print_entries(strtrim(['Options ', group{1}]), shared(strcmp({shared.group}, group{1})));
        end
        vargc.internal.print_entries('Measures', all_measures());
    end
end

function records = as_records(columns)
    values = struct2cell(columns);
    records = cell2struct([values{:}], fieldnames(columns), 2);
end

function options = options_of(name)
    row = vargc_mex('describe', 'analyses', regexprep(char(name), '^vargc\.', ''));
    if isempty(row)
        error('vargc:invalid_argument', 'give the name of a function that takes shared options, such as ''var_fit''');
    end
    options = as_records(row.inputs);
    options = options(~ismember({options.name}, row.needs));
end

function measures = all_measures()
    known = vargc_mex('describe', 'measures');
    properties_known = vargc_mex('describe', 'choices', 'property');
    measures = struct('name', fieldnames(known));
    for index = 1:numel(measures)
        measure = known.(measures(index).name);
        for field = {'help', 'heading', 'unit'}
            measures(index).(field{1}) = measure.(field{1});
        end
        for property = properties_known
            measures(index).(property{1}) = any(strcmp(measure.properties, property{1}));
        end
    end
end
