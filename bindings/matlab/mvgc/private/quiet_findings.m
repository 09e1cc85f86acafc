function findings = quiet_findings(X, p)
    % The warnings that vargc's own fit has for these data. vargc.internal.warn is silent under this function.
    findings = [];
    try
        [~] = library('var_fit', X, 'order', p);
    catch failure
        if ~has_no_answer(failure)
            rethrow(failure);
        end
        return
    end
    findings = library('last_warnings');
    % The fit in MVGC's convention has already given these.
    repeats = strcmp({findings.identifier}, 'vargc:ill_conditioned') | ...
              strcmp({findings.identifier}, 'vargc:near_unit_root');
    findings = findings(~repeats);
end
