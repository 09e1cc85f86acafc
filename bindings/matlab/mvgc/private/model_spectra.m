function [S, H] = model_spectra(make_model, n, fres, wants_transfer, varargin)
    % The cross-spectrum and the transfer function; or only the power spectra, if the flag that follows is
    % set.
    only_power = with_defaults(varargin, false);
    require(~only_power || ~wants_transfer, 'power spectra come without a transfer function; ask for one output');
    S = or_nan(@() response('var_cross_spectrum', make_model(), fres), [n, n, frequency_count(fres)]);
    H = S;
    if only_power
        S = cpsd2apsd(S);
    elseif wants_transfer && ~isbad(S)
        H = transfer_function(make_model, n, fres);
    end
end
