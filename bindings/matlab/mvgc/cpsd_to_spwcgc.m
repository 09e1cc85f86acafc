function f = cpsd_to_spwcgc(S, varargin)
    % CPSD_TO_SPWCGC  Spectral Granger causality between all pairs, from a cross-spectrum.
    %   f = cpsd_to_spwcgc(S) is [target, source, frequency], each pair given the other channels.
    %   The frequencies are those of S. Three more arguments, which tune MVGC's solver, are ignored.
    %   As in MVGC2, the diagonal is 0.
    %
    %   Example:
    %     f = cpsd_to_spwcgc(var_to_cpsd(var_rand(4, 2, 0.6), eye(4), 64));
    [~, ~, ~] = with_defaults(varargin, [], [], []);
    f = pairs_gc(@() as_factorised(S), size(S, 1), size(S, 3) - 1);
    if ~isbad(f, false)
        f(repmat(logical(eye(size(S, 1))), 1, 1, size(f, 3))) = 0;
    end
end
