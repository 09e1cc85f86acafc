// The progress callback, whose user data is the `Call`.

#ifndef VARGC_R_PROGRESS_H
#define VARGC_R_PROGRESS_H

#include "call.h"

int32_t report_progress(double fraction, void *user_data);

#endif
