function F = cpsd_to_mvgc(S, x, y, varargin)
    % CPSD_TO_MVGC  Granger causality from channels y to x, from a cross-spectrum.
    %   F = cpsd_to_mvgc(S, x, y) is conditioned on the other channels. Three more arguments, which
    %   tune MVGC's solver, are ignored.
    %
    %   Example:
    %     F = cpsd_to_mvgc(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64), 1, 2);
    [~, ~, ~] = with_defaults(varargin, [], [], []);
    F = link_gc(@() as_factorised(S), size(S, 1), x, y);
end
