function state = rng_seed(seed)
    % RNG_SEED  Seed the random generator, and give its state before for rng_restore.
    %   A seed of 0 changes nothing, and a negative one seeds unpredictably.
    %
    %   Example:
    %     state = rng_seed(7);
    previous = 0;
    if seed ~= 0
        previous = rng_save();
        if seed < 0
            seed = get_urand();
        end
        if strcmp(previous.Type, 'Legacy')
            % EEGLAB's runica leaves MATLAB on the old generator, which refuses a seed.
            rng('default');
        end
        rng(seed);
    end
    if nargout > 0
        state = previous;
    end
end
