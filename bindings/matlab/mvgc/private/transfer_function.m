function H = transfer_function(make_model, n, fres)
    % As [channel, channel, frequency].
    H = or_nan(@() library('var_transfer', make_model(), frequency_grid(fres)), [n, n, frequency_count(fres)]);
end
