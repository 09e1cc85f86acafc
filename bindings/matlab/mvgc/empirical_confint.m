function [upper, lower] = empirical_confint(alpha, draws, varargin)
    % EMPIRICAL_CONFINT  Percentile bounds from draws that have the replicates first.
    %   [upper, lower] = empirical_confint(alpha, draws) leaves alpha of the draws beyond each
    %   bound in MVGC1, and alpha / 2 in MVGC2; vargc_mvgc_release says which holds. An entry
    %   with NaN among its draws is NaN. Two more arguments, ptails and ksmooth, are as in
    %   empirical_cdf.
    %
    %   Example:
    %     vargc_mvgc_release(2);
    %     [upper, lower] = empirical_confint(0.05, randn(200, 3));
    require(isscalar(alpha), 'alpha must be one number');
    names = possible_releases({}, true);
    release = str2double(names{1}(1));
    if ~all(strncmp(names, names{1}, 1))
        warn_once('vargc:mvgc:release_assumed', ...
                  ['these bounds span 1 - 2 alpha as in MVGC1, where MVGC2''s span 1 - alpha; ', ...
                   'call vargc_mvgc_release(1) or vargc_mvgc_release(2) to say which you mean']);
    end
    tails = [alpha, alpha / 2];
    % Of each entry's draws, only their place in the array is left.
    [upper, lower] = deal(squeeze(zeros(size(sum(draws, 1)))));
    levels = repmat(tails(release), size(upper));
    upper(:) = draws_law('critical', levels, draws, varargin{:});
    lower(:) = draws_law('quantile', levels, draws, varargin{:});
end
