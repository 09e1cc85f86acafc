function values = response(name, model, fres)
    % vargc.var_transfer or vargc.var_cross_spectrum on MVGC's frequencies. An unstable model describes
    % no process, and the library refuses it. MVGC evaluates the formula all the same, and loops over
    % windows rely on that.
    try
        values = library(name, model, frequency_grid(fres));
    catch failure
        if ~strcmp(failure.identifier, 'vargc:unstable')
            rethrow(failure);
        end
        warn_once('vargc:mvgc:unstable', ['as in MVGC, the spectrum is only a formula here: ', failure.message]);
        values = formal_transfer(model, fres);
        if strcmp(name, 'var_cross_spectrum')
            values = trfun2cpsd(values, model.covariance);
        end
    end
end

function H = formal_transfer(model, fres)
    if strcmp(model.kind, 'var')
        H = var2trfun(model.coefficients, fres);
        return
    end
    shifts = exp(2i * pi * frequency_grid(fres));
    H = repmat(eye(size(model.covariance)), 1, 1, numel(shifts));
    for k = 1:numel(shifts)
        resolvent = shifts(k) * eye(size(model.transition)) - model.transition;
        H(:, :, k) = H(:, :, k) + model.observation * (resolvent \ model.gain);
    end
end
