function I = cov_to_cmii(V, varargin)
    % COV_TO_CMII  The multi-information of the channels x, from a covariance.
    %   I = cov_to_cmii(V, x) is conditioned on the other channels. By default x is all of them.
    %
    %   Example:
    %     I = cov_to_cmii(corr_rand(4), [1 2 3]);
    I = cov_to_gwcmii(V, {with_defaults(varargin, 1:size(V, 1))});
end
