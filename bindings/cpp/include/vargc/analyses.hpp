// Every analysis of R and MATLAB, under the same name and with the same inputs and outputs:
//
//     const auto tests = vargc::analyses::granger_test(trial).fs(250).order(8).run();
//     const double p = tests.p_value(target, source);
//
// An input that an analysis does not take does not compile. Channels and samples count from 0.
#pragma once

#include "generated/analyses.hpp"
