function connections = tnet9()
    % TNET9  A network of 9 channels and 10 links, as a mask [target, source] for var_rand.
    %   The links are those of the MVGC toolbox's test network (Barnett and Seth 2014).
    %
    %   Example:
    %     A = var_rand(tnet9(), 3, 0.9);
    targets = [1 1 2 3 4 5 6 7 8 9];
    sources = [3 4 4 4 2 3 5 6 9 7];
    connections = eye(9) + accumarray([targets; sources]', 1, [9 9]);
end
