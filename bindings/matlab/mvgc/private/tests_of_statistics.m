function tests = tests_of_statistics(trace_ratio, log_ratio, A, channels, m, N)
    % The F and likelihood-ratio tests of MVGC2 before October 2021: each statistic, its p-value, and
    % its mean under no causality.
    sizes = [1 1];
    if ~isempty(channels)
        sizes = cellfun(@numel, channels);
    end
    [n, ~, p] = size(A);
    count = N * (m - p);
    [df1, df2] = deal(p * prod(sizes), sizes(1) * (count - p * n) - 1);
    [f_pval, lr_pval] = deal(nan(size(log_ratio)));
    if ~is_failure(log_ratio)
        f_pval(:) = library('f_distribution', trace_ratio * df2 / df1, df1, df2, 'what', 'survival');
        lr_pval(:) = library('f_distribution', log_ratio * count, df1, 'what', 'survival');
    end
    tests.F = struct('tstat', trace_ratio, 'pval', f_pval, 'db', df1 / (df2 - 2));
    tests.LR = struct('tstat', log_ratio, 'pval', lr_pval, 'db', df1 / count);
end
