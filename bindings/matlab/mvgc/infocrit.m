function [aic, bic, hqc] = infocrit(L, k, m, varargin)
    % INFOCRIT  Information criteria from a log likelihood L, with k parameters and m samples.
    %   MVGC1: [aic, bic] = infocrit(L, k, m) takes the total L, and corrects AIC for small samples.
    %   MVGC2: [aic, bic, hqc] = infocrit(L, k, m, corrected) takes L per sample, and corrects AIC
    %   only if asked. vargc_mvgc_release says which form a call with two outputs and three inputs
    %   is.
    %
    %   Example:
    %     [aic, bic] = infocrit(-1400, 18, 998);
    is_total = nargin < 4 && nargout < 3 && follows('1.0', '1.3');
    spare = m + zeros(size(k));
    if with_defaults(varargin, is_total)
        spare = m - k - 1;
        spare(spare < 0) = NaN;
    end
    scale = m.^is_total;
    aic = -2 * L + 2 * k .* scale ./ spare;
    bic = -2 * L + k .* log(m) .* scale ./ m;
    hqc = -2 * L + 2 * k .* log(log(m)) .* scale ./ m;
end
