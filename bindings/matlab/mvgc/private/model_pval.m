function pval = model_pval(A, V, channels, varargin)
    % The second output of var_to_pwcgc, or of var_to_mvgc over the link channels = {x, y}.
    if ~isempty(varargin) && ~isnumeric(varargin{1}) && ~islogical(varargin{1})
        possible_releases({'2021'});
        pval = statistics_of_2020(A, V, channels, varargin{:});
        return
    end
    [X, regmode, tstat] = with_defaults(varargin, [], [], 'F');
    n = size(A, 1);
    require(is_failure(A) || size(X, 1) == n, ...
            'p-values need the recording of %d channels that the model was fitted to', n);
    if numel(varargin) < 3 && wants_both_tests()
        pval = both_tests(A, V, channels, X, regmode);
    else
        fields = {'lr_p_value', 'f_p_value'};
        pval = refit_field(fields{1 + is_f_test(tstat)}, A, V, channels, X, regmode);
    end
end

function yes = wants_both_tests()
    % A script that reads the fields needs them, whichever release was chosen.
    yes = follows('2021') || ~isempty(regexp(without_comments(script_text(callers())), both_tests_mark(), 'once'));
end

function pval = both_tests(A, V, channels, X, regmode)
    stat = {refit_field('trace_ratio', A, V, channels, X, regmode), ...
            refit_field('log_ratio', A, V, channels, X, regmode)};
    if isempty(channels)
        % For all pairs, MVGC2 of 2021 gave each test the other's statistic.
        stat = fliplr(stat);
    end
    tests = tests_of_statistics(stat{:}, A, channels, size(X, 2), size(X, 3));
    pval = struct('FT', tests.F.pval, 'LR', tests.LR.pval);
end
