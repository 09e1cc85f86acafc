function F = ss_to_iogc(A, C, K, V, inout)
    % SS_TO_IOGC  Granger causality between each channel and the rest, from a state-space model.
    %   F = ss_to_iogc(A, C, K, V, inout) has a row for each channel, with the causality to it
    %   ('in') or from it ('out').
    %
    %   Example:
    %     [A, C, K] = iss_rand(4, 6, 0.8);
    %     F = ss_to_iogc(A, C, K, eye(4), 'in');
    n = size(C, 1);
    F = links_gc(@() as_state_space(A, C, K, V), n, @(n) links_with_rest(n, num2cell(1:n), inout), n);
end
