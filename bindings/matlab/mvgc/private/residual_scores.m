function scores = residual_scores(X, E)
    % The order is what the residuals lack of the samples. After a failed fit, every score is NaN.
    scores = or_nan(@() compute(X, E), [size(X, 1), 1]);
    if ~isstruct(scores)
        scores = struct('durbin_watson', scores, 'durbin_watson_p', scores, 'r_squared', scores, ...
                        'adjusted_r_squared', scores, 'consistency', NaN);
    end
end

function scores = compute(X, E)
    require_result(X, E);
    p = size(X, 2) - size(E, 2);
    require(size(E, 1) == size(X, 1) && size(E, 3) == size(X, 3) && p >= 0, ...
            'the residuals must have the channels and trials of the data, as tsdata_to_var gives them');
    scores = library('score_residuals', as_samples(X), E, p);
end
