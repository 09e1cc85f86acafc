function [X, iterations] = dlyap_aitr(A, Q, varargin)
    % DLYAP_AITR  Solve X = A X A' + Q, for a stable A and a covariance Q.
    %   Two more arguments, which tune MVGC's solver, are ignored, and iterations is NaN.
    %
    %   Example:
    %     X = dlyap_aitr(0.5, 1);
    [~, ~] = with_defaults(varargin, [], []);
    % The error of a filter that sees nothing is the state's own covariance.
    form = library('innovations_form', A, zeros(1, size(A, 1)), blkdiag(1, Q));
    [X, iterations] = deal(form.state_error, NaN);
end
