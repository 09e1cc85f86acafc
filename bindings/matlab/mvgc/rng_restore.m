function rng_restore(state)
    % RNG_RESTORE  Put the random generator back in a state. 0 stands for none.
    %
    %   Example:
    %     rng_restore(rng_save());
    if ~isequal(state, 0)
        rng(state);
    end
end
