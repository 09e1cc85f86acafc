function [A, F, steps] = var_adjust_mvgc(A, V, x, y, wanted, varargin)
    % VAR_ADJUST_MVGC  Scale the couplings from channels y to x until their Granger causality is as wanted.
    %   [A, F, steps] = var_adjust_mvgc(A, V, x, y, wanted) keeps the spectral radius, and gives the
    %   GC that it reached. Two more arguments, which tune MVGC's search, are ignored.
    %
    %   Example:
    %     A = var_adjust_mvgc([0.5 0; 0.4 0.3], eye(2), 2, 1, 0.1);
    [~, ~] = with_defaults(varargin, [], []);
    require(isscalar(wanted) && wanted >= 0, 'the Granger causality wanted must be one number, at least 0');
    as_link(size(A, 1), x, y);
    radius = var_specrad(A);
    scaled = @(factor) var_specrad(with_link_scaled(A, x, y, factor), radius);
    falls_short = @(factor) var_to_mvgc(scaled(factor), V, x, y) < wanted;
    [factor, steps] = deal(0);
    if wanted > 0
        while falls_short(factor + 1)
            factor = factor + 1;
            require(factor < 1000, 'no scaling of these couplings gives a Granger causality of %g; lower it', wanted);
        end
        [factor, steps] = boundary(falls_short, factor, factor + 1);
    end
    A = scaled(factor);
    F = var_to_mvgc(A, V, x, y);
end

function A = with_link_scaled(A, x, y, factor)
    A(x, y, :) = factor * A(x, y, :);
end
