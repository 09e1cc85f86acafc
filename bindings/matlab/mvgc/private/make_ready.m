function make_ready()
    % What MVGC's startup does.
    addpath(drop_in_folder());
    find_toolbox();
    set_globals();
    rng_seed(-1);
end
