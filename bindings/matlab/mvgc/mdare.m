function varargout = mdare(A, C, Q, R, S)
    % MDARE  The innovations form of a state-space model with two noises: MVGC2's name for ss2iss.
    %
    %   Example:
    %     [K, V] = mdare(0.5, 1, 1, 1, 0);
    [varargout{1:max(nargout, 1)}] = ss2iss(A, C, Q, R, S);
end
