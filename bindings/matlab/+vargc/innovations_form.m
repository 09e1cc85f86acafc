function form = innovations_form(transition, observation, noise, varargin)
    % INNOVATIONS_FORM The steady Kalman filter of a state-space model with two noises.
    %   FORM = vargc.innovations_form(A, C, NOISE) is for z(t+1) = A z(t) + w(t), x(t) = C z(t) +
    %   v(t), where NOISE is the covariance of [v; w]. FORM has the gain and the covariance that
    %   vargc.ss_model takes, and state_error, which solves the Riccati equation.
    %
    %   Example:
    %     form = vargc.innovations_form(0.9, 1, diag([0.5, 1]))
    form = vargc_mex('innovations_form', 'transition observation noise', '', ...
                     transition, observation, noise, varargin{:});
end
