// A large R vector is fresh memory, and faulting it in page by page can take as long as computing a spectrum.
// These are only hints, so a kernel may refuse them.

#include "glue.h"

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

void prepare_pages(void *start, size_t bytes) {
#if defined(MADV_HUGEPAGE) && defined(MADV_POPULATE_WRITE)
  const size_t smallest = (size_t)1 << 20;
  // Beyond this, waiting for all the pages would hold up an error or an interrupt.
  const size_t most_at_once = (size_t)1 << 26;
  if (bytes < smallest) {
    return;
  }
  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  size_t skipped = page - (uintptr_t)start % page;
  size_t whole = (bytes - skipped) / page * page;
  madvise((char *)start + skipped, whole, MADV_HUGEPAGE);
  if (bytes <= most_at_once) {
    madvise((char *)start + skipped, whole, MADV_POPULATE_WRITE);
  }
#else
  (void)start;
  (void)bytes;
#endif
}
