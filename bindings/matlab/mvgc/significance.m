function [sig, pcrit] = significance(pval, alpha, varargin)
    % SIGNIFICANCE  Which p-values are significant after a correction for multiple tests.
    %   [sig, pcrit] = significance(pval, alpha, correction) gives 1 or 0 for each p-value and NaN
    %   for each NaN, which is not counted, and the level that the p-values were held to.
    %   correction is 'None', 'Bonferroni' ('BON'), 'Sidak' ('SID'), 'Holm', 'FDR' or, for the
    %   false discovery rate under any dependence, 'FDRD' ('FDD').
    %
    %   significance(pval, alpha, correction, 'symm') counts each pair of a symmetric matrix once.
    %   pcrit = significance(count, alpha, correction, 'nopv') needs only the number of tests.
    %
    %   Example:
    %     sig = significance([NaN 0.001; 0.04 NaN], 0.05, 'Bonferroni');
    [correction, flag] = with_defaults(varargin, 'none', '');
    require(isscalar(alpha) && alpha >= 0 && alpha <= 1, 'alpha must be one number from 0 to 1');
    require(isempty(flag) || any(strcmpi(flag, {'symm', 'nopv'})), 'the flag must be ''symm'' or ''nopv''');
    correction = core_name(correction);
    if strcmpi(flag, 'nopv')
        require_count(pval, 1, 'the number of tests');
        sig = fixed_level(correction, alpha, pval);
        require(~isempty(sig), 'this correction needs the p-values themselves; leave out ''nopv''');
        pcrit = sig;
        return
    end
    below = false(size(pval));
    if strcmpi(flag, 'symm')
        require(isequal(size(pval), [1 1] * size(pval, 1)), 'with ''symm'' the p-values must be a square matrix');
        below = tril(true(size(pval)), -1);
    end
    tested = isfinite(pval) & ~below;
    pval(~tested) = NaN;
    adjusted = library('adjust_p', pval, 'correction', correction);

    % Permutation p-values can fall exactly on the level. MVGC1 then accepts them only under FDR.
    sig = double(adjusted < alpha * (1 - 4 * eps));
    tied = ~sig & adjusted < alpha * (1 + 4 * eps);
    if any(tied(:))
        sig(tied) = strncmp(correction, 'fdr', 3) || nargin > 3 || nargout > 1 || follows('2', '2021');
    end
    pcrit = fixed_level(correction, alpha, nnz(tested));
    if isempty(pcrit)
        pcrit = max([0; reshape(pval(sig == 1), [], 1)]);
    end
    sig(~tested) = NaN;
    if any(below(:))
        mirrored = sig';
        sig(below) = mirrored(below);
    end
end

function name = core_name(correction)
    names = struct('none', 'none', 'bonferroni', 'bonferroni', 'bon', 'bonferroni', 'sidak', 'sidak', ...
                   'sid', 'sidak', 'holm', 'holm', 'fdr', 'fdr', 'fdrd', 'fdr_dependent', 'fdd', 'fdr_dependent');
    known = fieldnames(names);
    match = strcmpi(correction, known);
    require(any(match), 'the correction must be one of %s', strjoin(known', ', '));
    name = names.(known{match});
end

function level = fixed_level(correction, alpha, count)
    % Empty for the corrections whose level depends on the p-values.
    levels = [alpha, alpha / count, -expm1(log1p(-alpha) / count)];
    level = levels(strcmp(correction, {'none', 'bonferroni', 'sidak'}));
end
