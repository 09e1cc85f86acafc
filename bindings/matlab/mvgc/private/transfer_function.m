function H = transfer_function(make_model, n, fres)
    % As [channel, channel, frequency].
    H = or_nan(@() response('var_transfer', make_model(), fres), [n, n, frequency_count(fres)]);
end
