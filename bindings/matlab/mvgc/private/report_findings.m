function report_findings(X, p)
    % Says what in the data can make false links. MVGC's numbers stay as they are.
    if p == 0 || ~library('internal.is_shown', 'vargc:mvgc:findings')
        return
    end
    % A host may record even a warning that it does not show.
    [text, identifier] = lastwarn();
    for finding = reshape(quiet_findings(as_samples(X), p), 1, [])
        notify(finding.identifier, ...
               sprintf(['%s. MVGC''s tests do not allow for this. The call vargc.granger_test(X, ''order'', %d, ', ...
                        '''test'', ''guarded'') guards against false links, and takes such options. To stop ', ...
                        'these checks, call warning(''off'', ''vargc:mvgc:findings'')'], finding.message, p));
    end
    lastwarn(text, identifier);
end
