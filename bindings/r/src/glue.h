// What every part of the glue includes. The parts are layers, and each calls only those to its left:
//
//   model_cache, pages -> call -> progress, arguments, results -> handles -> the files of jobs -> init

#ifndef VARGC_R_GLUE_H
#define VARGC_R_GLUE_H

#include <stdbool.h>

#define R_NO_REMAP
#include <R.h>
#include <R_ext/Rdynload.h>
#include <Rinternals.h>

#include <vargc.h>

#endif
