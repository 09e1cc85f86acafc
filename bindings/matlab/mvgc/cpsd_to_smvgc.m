function f = cpsd_to_smvgc(S, x, y, varargin)
    % CPSD_TO_SMVGC  Spectral Granger causality from channels y to x, from a cross-spectrum.
    %   f = cpsd_to_smvgc(S, x, y) is conditioned on the other channels. The frequencies are those
    %   of S. Three more arguments, which tune MVGC's solver, are ignored.
    %
    %   Example:
    %     f = cpsd_to_smvgc(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64), 1, 2);
    [~, ~, ~] = with_defaults(varargin, [], [], []);
    f = link_gc(@() as_factorised(S), size(S, 1), x, y, size(S, 3) - 1);
end
