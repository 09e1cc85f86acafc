function r = rare_calls(name, X)
    % The calls of the sets of figures that need one particular copy of MVGC2.
    % Channel 4 runs backward, so that its p-values are not too small for MVGC to give.
    X(4, :, :) = X(4, end:-1:1, :);
    [A, V] = tsdata_to_var(X, 2, 'OLS');
    switch name
        case 'rare'
            r = mutual_information(A, V);
            r.lags = [decorrlags(0.9, 1000), decorrlags(0.99, 200, 0.05)];
            r.symmetric_complex = [symmetrise([1, 2i; 3, 4]), symmetrise([1, 2i; 3i, 4], false, false)];
            r.adjusted = var_adjust_mvgc(A, V, 2, 1, 0.05, [], 1e-13);
        case 'spring'
            [~, r.pairs] = var_to_pwcgc(A, V, X, 'OLS');
            [F, r.link] = var_to_mvgc(A, V, [1 2], 4, X, 'OLS');
            r.pval = mvgc_pval(F / 10, 2, 300, 3, 1, 1, 2);
            [r.autocov, report] = var_to_autocov(A, V, 20);
            r.lags = [report.aclags, getfield(var_info(A, V, 0), 'acdec')];
            [r.normal_A, r.normal_V] = var_normalise(A, V);
        case 'year_before'
            [~, r.pairs] = var_to_pwcgc(A, V, 'both', X, 'OLS');
            [~, r.link] = var_to_mvgc(A, V, [1 2], 4, 'both', X, 'OLS');
            [~, r.counted] = var_to_pwcgc(A, V, 'single', 300, 3);
            [r.states, r.most] = tsdata_to_sssvc(X, 4, [], []);
    end
end

function r = mutual_information(A, V)
    groups = {[1 3], 2, 4};
    r = struct('mv', cov_to_mvmi(V, [1 2], 4), 'pw', cov_to_pwmi(V), 'pwc', cov_to_pwcmi(V), 'io', cov_to_iomi(V), ...
               'gwc', cov_to_gwcmi(V, groups), 'gwio', cov_to_gwiomi(V, groups), 'all', cov_to_cmii(V), ...
               'multi', cov_to_cmii(V, [4 1 2]), 'gwmulti', cov_to_gwcmii(V, {[1 3], [2 4]}));
    S = var_to_cpsd(A, V, 128);
    r.spectral = struct('mv', cpsd_to_smvmi(S, [1 2], 4), 'pwc', cpsd_to_spwcmi(S), 'io', cpsd_to_scwiomi(S), ...
                        'gwc', cpsd_to_sgwcmi(S, groups), 'gwio', cpsd_to_sgwiomi(S, groups), ...
                        'gwmulti', cpsd_to_sgwgmi(S, {[1 3], [2 4]}));
end
