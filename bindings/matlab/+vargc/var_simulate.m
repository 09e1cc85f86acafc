function x = var_simulate(model, samples, varargin)
    % VAR_SIMULATE Draw Gaussian samples from a stable model.
    %   X = vargc.var_simulate(MODEL, SAMPLES) is channels x SAMPLES.
    %   X = vargc.var_simulate(MODEL, SAMPLES, TRIALS) is channels x SAMPLES x TRIALS.
    %
    %   Options:
    %     trials           1 by default
    %     seed             by default drawn with rand, so rng governs it
    %     first_replicate  how many trials of this seed to skip; 0 by default
    %     burn_in          samples discarded before each trial; by default enough to forget the start
    %
    %   Example:
    %     x = vargc.var_simulate(vargc.var_example(), 300, 'trials', 10, 'seed', 1);
    %
    %   See also vargc.var_filter.
    x = vargc_mex('var_simulate', 'model samples trials?', 'samples', model, samples, varargin{:});
end
