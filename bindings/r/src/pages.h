// Hints to the kernel about memory that is about to be filled.

#ifndef VARGC_R_PAGES_H
#define VARGC_R_PAGES_H

#include "glue.h"

void prepare_pages(void *start, size_t bytes);

#endif
