trials <- simulate(var_example("toy"), 60, trials = 20, seed = 1)
plot(granger_track(trials, order = 1, from = "y", to = "x", fs = 100, start_time = -0.2))
