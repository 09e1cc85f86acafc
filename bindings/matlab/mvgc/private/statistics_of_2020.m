function stats = statistics_of_2020(A, V, channels, wanted, varargin)
    % The second output of var_to_pwcgc and var_to_mvgc in MVGC2 of 2020. 'dual' refits without the
    % sources, and 'single' takes that fit from the model. For 'single', the numbers of samples and of
    % trials may stand for the data and the regression mode.
    require(any(strcmpi(wanted, {'none', 'single', 'dual', 'both'})), ...
            'the statistics must be ''none'', ''single'', ''dual'' or ''both''');
    stats = [];
    if strcmpi(wanted, 'none')
        return
    end
    [X, regmode] = with_defaults(varargin, [], []);
    lengths = {size(X, 2), size(X, 3)};
    if isscalar(X) && strcmpi(wanted, 'single')
        require_count(regmode, 1, 'the number of trials');
        lengths = {X, regmode};
    else
        require(is_failure(A) || size(X, 1) == size(A, 1), 'the statistics need the data that the model was fitted to');
    end
    stats = struct();
    if ~strcmpi(wanted, 'dual')
        [trace_ratio, log_ratio] = from_model(A, V, channels);
        stats.single = tests_of_statistics(trace_ratio, log_ratio, A, channels, lengths{:});
    end
    if ~strcmpi(wanted, 'single')
        stats.dual = tests_of_statistics(refit_field('trace_ratio', A, V, channels, X, regmode), ...
                                         refit_field('log_ratio', A, V, channels, X, regmode), A, channels, lengths{:});
    end
end

function [trace_ratio, log_ratio] = from_model(A, V, channels)
    if isempty(channels)
        log_ratio = var_to_pwcgc(A, V);
        trace_ratio = expm1(log_ratio);
        return
    end
    [x, y] = channels{:};
    log_ratio = var_to_mvgc(A, V, x, y);
    trace_ratio = NaN;
    if ~isnan(log_ratio)
        variances = diag(V(x, x));
        trace_ratio = arrayfun(@(target) expm1(var_to_mvgc(A, V, target, y)), x(:))' * variances / sum(variances);
    end
end
