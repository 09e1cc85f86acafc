// vargc for C++17: Granger causality with instantaneous effects. MIT licence.
//
// - The C function vargc_model_measure is Model::measure, and so on. vargc.h describes each in full.
// - Results are indexed (target, source, frequency), and indices count from 0.
// - A failure throws vargc::Error. Whatever a call returns holds that call's warnings().
// - vargc/analyses.hpp adds every analysis of R and MATLAB, under the same names.
// - Where the C function writes into the caller's memory, an overload does too.
#pragma once

#include "vargc/choices.hpp"
#include "vargc/cohort.hpp"
#include "vargc/conventions.hpp"
#include "vargc/model.hpp"
#include "vargc/monitor.hpp"
#include "vargc/series.hpp"
#include "vargc/statistics.hpp"
#include "vargc/stream.hpp"
#include "vargc/studies.hpp"
#include "vargc/version.hpp"
