function [A, C, K, info] = var_to_ss(coefficients, V, varargin)
    % VAR_TO_SS  A VAR as a state-space model, whose state is its last p frames.
    %   [A, C, K, info] = var_to_ss(coefficients, V, report) also gives ss_info(A, C, K, V, report).
    %
    %   Example:
    %     [A, C, K] = var_to_ss([0.5 0; 0.4 0.3], eye(2), 0);
    [A, C, K] = ar2iss(coefficients);
    if nargout > 3
        info = ss_info(A, C, K, V, varargin{:});
    end
end
