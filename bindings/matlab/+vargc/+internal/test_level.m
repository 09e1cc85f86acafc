function alpha = test_level(alpha)
    % TEST_LEVEL The option alpha of a plot, checked.
    if ~(isnumeric(alpha) && isscalar(alpha) && alpha > 0 && alpha < 1)
        error('vargc:invalid_argument', 'alpha must be one number between 0 and 1');
    end
end
