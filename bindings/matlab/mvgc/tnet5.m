function connections = tnet5()
    % TNET5  The links of var5_test, as a mask [target, source] for var_rand.
    %
    %   Example:
    %     A = var_rand(tnet5(), 3, 0.9);
    connections = double(any(var5_test(), 3) | eye(5));
end
