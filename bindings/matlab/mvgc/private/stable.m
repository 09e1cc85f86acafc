function model = stable(model)
    % The model, or an error if it describes no stationary process.
    library('var_check_stable', model);
end
