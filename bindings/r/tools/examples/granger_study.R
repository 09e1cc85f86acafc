recordings <- simulate(var_example("cardio"), 300, trials = 8, seed = 1)
study <- granger_study(recordings, c("gc", "igc"), c("LF", "HF"), "SAP", "RR", order = 2, fs = 1)
study
head(study$table)
