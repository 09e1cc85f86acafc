function [K, reduced, report] = var2riss(A, V, y, kept)
    % VAR2RISS  The innovations of some channels of a VAR, when the others, y, are not seen.
    %   [K, reduced, report] = var2riss(A, V, y, kept) gives the gain for the last p frames of y,
    %   and the covariance of those innovations, as ss2iss does.
    %
    %   Example:
    %     [K, reduced] = var2riss([0.5 0; 0.4 0.3], eye(2), 1, 2);
    [transition, ~, first] = ar2iss(A(y, y, :));
    seen = reshape(A(kept, y, :), numel(kept), []);
    [K, reduced, report] = ss2iss(transition, seen, first * V(y, y) * first', V(kept, kept), first * V(y, kept));
end
