function varargout = vardare(A, V, y, kept)
    % VARDARE  The innovations of some channels of a VAR: MVGC2's name for var2riss.
    %
    %   Example:
    %     [K, reduced] = vardare([0.5 0; 0.4 0.3], eye(2), 1, 2);
    [varargout{1:max(nargout, 1)}] = var2riss(A, V, y, kept);
end
