function pval = empirical_pval(x, draws, varargin)
    % EMPIRICAL_PVAL  p-values of x against draws from its null distribution.
    %   pval = empirical_pval(x, draws) has the shape of x. draws has the replicates first, as the
    %   permtest_tsdata_to_* routines give them. The distribution joins the midpoints of the empirical
    %   steps, so a value above every draw gets 0; the p-values of vargc.granger_surrogate never do.
    %   Two more arguments, ptails and ksmooth, are as in empirical_cdf.
    %
    %   Example:
    %     pval = empirical_pval([1 2], randn(200, 2));
    if is_failure(x) || is_failure(draws)
        pval = nan(size(x));
        return
    end
    shape = size(draws);
    require(isequal(shape(2:end), size(x)) || (isvector(x) && isequal(shape(2:end), numel(x))), ...
            'the draws must have the replicates first, then the size of the values');
    pval = reshape(draws_law('survival', x, draws, varargin{:}), size(x));
end
