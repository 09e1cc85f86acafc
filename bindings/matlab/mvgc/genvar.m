function [X, E] = genvar(A, E, varargin)
    % GENVAR  Drive a VAR with the innovations E, whose first p columns are the first samples.
    %   [X, E] = genvar(A, E, discarded) drops that many samples from the start of both.
    %
    %   Example:
    %     X = genvar([0.5 0; 0.4 0.3], randn(2, 100), 20);
    discarded = with_defaults(varargin, 0);
    X = from_given_start(as_model(A, []), E);
    X = X(:, discarded + 1:end);
    E = E(:, discarded + 1:end);
end
