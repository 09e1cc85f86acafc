function F = var_to_iogc(A, V, inout)
    % VAR_TO_IOGC  Granger causality between each channel and the rest, from a VAR.
    %   F = var_to_iogc(A, V, inout) has a row for each channel, with the causality to it ('in') or
    %   from it ('out').
    %
    %   Example:
    %     F = var_to_iogc(var_rand(4, 2, 0.8), eye(4), 'in');
    n = size(A, 1);
    F = links_gc(@() as_model(A, V), n, @(n) links_with_rest(n, num2cell(1:n), inout), n);
end
