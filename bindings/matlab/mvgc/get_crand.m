function seed = get_crand()
    % GET_CRAND  A 32-bit number from the clock, to seed with.
    %
    %   Example:
    %     seed = get_crand();
    seed = mod(double(tic()), 2^32);
end
