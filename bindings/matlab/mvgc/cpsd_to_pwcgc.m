function F = cpsd_to_pwcgc(S, varargin)
    % CPSD_TO_PWCGC  Granger causality between all pairs, from a cross-spectrum.
    %   F = cpsd_to_pwcgc(S) is [target, source], each pair given the other channels. Three more
    %   arguments, which tune MVGC's solver, are ignored.
    %
    %   Example:
    %     F = cpsd_to_pwcgc(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64));
    [~, ~, ~] = with_defaults(varargin, [], [], []);
    F = pairs_gc(@() as_factorised(S), size(S, 1));
end
