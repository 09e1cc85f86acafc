function critical = empirical_cval(alpha, draws, varargin)
    % EMPIRICAL_CVAL  Critical values from draws that have the replicates first.
    %   critical = empirical_cval(alpha, draws, ptails, ksmooth) has the other dimensions of the
    %   draws, and then one for the levels alpha. empirical_cdf describes the other arguments.
    %
    %   Example:
    %     critical = empirical_cval([0.05 0.01], randn(500, 3, 3));
    shape = size(draws);
    critical = zeros(prod(shape(2:end)), numel(alpha));
    for k = 1:numel(alpha)
        critical(:, k) = draws_law('critical', repmat(alpha(k), size(critical, 1), 1), draws, varargin{:});
    end
    critical = reshape(critical, [shape(2:end), numel(alpha)]);
end
