function [fres, ierr, frpow2] = sufficient_resolution(make_model, wants_error, varargin)
    % What var2fres and ss2fres give.
    [from_radius, limits] = with_defaults(varargin, false, [1e-12 6 14]);
    require(numel(limits) == 3 && limits(2) <= limits(3), ...
            'siparms must hold a tolerance, then the lowest and the highest power of two');
    [fres, ierr, frpow2] = deal(NaN);
    model = or_nan(@() stable(make_model()), 1);
    if ~isstruct(model)
        return
    end
    powers = limits(2):limits(3);
    if from_radius
        needed = nextpow2(log(eps) / log(library('var_radius', model)));
        powers = min(max(needed, limits(2)), limits(3));
    end
    for frpow2 = powers
        fres = 2^frpow2;
        if from_radius && ~wants_error
            break
        end
        ierr = integration_error(model, fres);
        if ierr <= limits(1)
            break
        end
    end
    if (from_radius && needed > frpow2) || (~from_radius && ierr > limits(1))
        warn_once('vargc:mvgc:truncated', ...
                  sprintf('a resolution of 2^%d is too coarse for this model; raise siparms(3)', frpow2));
    end
end
