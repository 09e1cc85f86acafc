function state = rng_save()
    % RNG_SAVE  The state of the random generator, for rng_restore.
    %
    %   Example:
    %     state = rng_save();
    state = rng();
end
