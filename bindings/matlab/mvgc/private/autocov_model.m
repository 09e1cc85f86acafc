function model = autocov_model(G)
    % The model that autocovariances imply, less the trailing lags that are only rounding errors.
    require_result(G);
    model = source_of_autocov(G);
    if isempty(model)
        model = library('shortest_model', G);
    end
end
