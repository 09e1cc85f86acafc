function [flaw, words] = covariance_flaw(V)
    % 0 for a covariance, 1 if it is not symmetric, 2 if it is not positive definite.
    flaw = 0;
    try
        as_model(zeros(size(V, 1), size(V, 1), 0), V);
    catch failure
        if ~has_no_answer(failure)
            rethrow(failure);
        end
        flaw = 2 - (norm(V - V', 1) > sqrt(eps) * norm(V, 1));
    end
    texts = {'symmetric and positive definite', 'not symmetric', 'not positive definite'};
    words = texts{flaw + 1};
end
