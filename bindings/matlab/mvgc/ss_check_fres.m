function ierr = ss_check_fres(A, C, K, V, fres)
    % SS_CHECK_FRES  The error of integrating a state-space model's log spectrum at the resolution fres.
    %
    %   Example:
    %     ierr = ss_check_fres(0.9, 1, 0.2, 1, 16);
    ierr = or_nan(@() integration_error(as_state_space(A, C, K, V), fres), 1);
end
