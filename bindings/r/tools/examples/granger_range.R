granger_range(var_example("cardio"), "gain", bands = "LF", from = "SAP", to = "RR", first = "RESP")
