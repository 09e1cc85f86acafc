function failed = sserror(report, varargin)
    % SSERROR  Print what went wrong in ss2iss, and say whether it failed.
    %   failed = sserror(report, source, tol) names a source, and warns of a residual above tol.
    %
    %   Example:
    %     failed = sserror(1e-16);
    [source, tolerance] = with_defaults(varargin, [], sqrt(eps));
    place = sprintf('Riccati equation %s', num2str(source));
    failed = warn_if(report < 0, 'there is no stabilising solution', strtrim(place));
    warn_if(report > tolerance, sprintf('the relative residual is %g', report), strtrim(place));
end
