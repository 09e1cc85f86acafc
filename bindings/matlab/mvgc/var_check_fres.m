function ierr = var_check_fres(A, V, fres)
    % VAR_CHECK_FRES  The error of integrating a VAR's log spectrum at the resolution fres.
    %
    %   Example:
    %     ierr = var_check_fres([0.5 0; 0.4 0.3], eye(2), 16);
    ierr = or_nan(@() integration_error(as_model(A, V), fres), 1);
end
