function I = cov_to_gwcmii(V, groups)
    % COV_TO_GWCMII  The multi-information within each group, from a covariance.
    %   I = cov_to_gwcmii(V, groups) has a row for each group, given the channels outside it.
    %
    %   Example:
    %     I = cov_to_gwcmii(corr_rand(4), {[1 2], [3 4]});
    I = information(V, @(n) chain_within(n, groups), numel(groups));
end
