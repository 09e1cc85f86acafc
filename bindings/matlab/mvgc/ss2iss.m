function [K, V, report, poles, P] = ss2iss(A, C, Q, R, S)
    % SS2ISS  The innovations form of a state-space model with two noises.
    %   [K, V, report, poles, P] = ss2iss(A, C, Q, R, S) takes the covariances Q of the state's
    %   noise, R of the observations', and S between them. It gives the Kalman gain K, the
    %   innovations' covariance V, the eigenvalues of A - K C, and the solution P of the Riccati
    %   equation. report is the relative residual of that equation, or -2 if it has no stabilising
    %   solution.
    %
    %   Example:
    %     [K, V] = ss2iss(0.5, 1, 1, 1, 0);
    form = or_nan(@() solve(A, C, [R, S'; S, Q]), 1);
    [K, V, report, poles, P] = deal([], [], -2, [], []);
    if isstruct(form)
        [K, V, P] = deal(form.gain, form.covariance, form.state_error);
        report = norm(A * P * A' + Q - K * V * K' - P, 1) / max(norm(P, 1) + norm(Q, 1), realmin);
        if nargout > 3
            poles = eig(A - K * C);
        end
    end
end

function form = solve(A, C, noise)
    require_result(A, C, noise);
    form = library('innovations_form', A, C, noise);
end
