function failed = var_acinfo(info, varargin)
    % VAR_ACINFO  Print what var_to_autocov found, and stop if it failed.
    %   failed = var_acinfo(info, false) does not stop, but says whether info holds an error.
    %
    %   Example:
    %     [~, info] = var_to_autocov([0.5 0; 0.4 0.3], eye(2));
    %     var_acinfo(info, true);
    abort = with_defaults(varargin, true);
    require(isstruct(info) && all(isfield(info, {'error', 'errmsg', 'warnmsg', 'aclags'})), ...
            'give the second output of var_to_autocov in MVGC1''s form');
    fprintf('\nspectral radius %.6f\n', info.rho);
    if info.error
        fprintf('  ERROR: %s\n', info.errmsg);
    else
        fprintf('  autocovariances to lag %d, of the %d that they take to decay, with relative error %.1e\n', ...
                info.aclags, info.acminlags, info.acrelerr);
    end
    cellfun(@(text) fprintf('  WARNING: %s\n', text), info.warnmsg);
    fprintf('\n');
    failed = info.error ~= 0;
    if failed && abort
        error('vargc:mvgc:failed', 'var_to_autocov failed: %s', info.errmsg);
    end
end
