function model = as_factorised(S)
    % The factors of a cross-spectrum on MVGC's frequencies.
    require_result(S);
    model = library('spectral_model', double(S), frequency_grid(size(S, 3) - 1));
end
