// Rust's standard library names GetHostNameW, which the runtime of MinGW before 2021 lacks. That includes MATLAB's
// add-on with GCC 6.3. vargc never asks for the host's name, so one that always fails satisfies the linker.

#ifdef __cplusplus
extern "C" {
#endif

typedef int HostNameGetter(void *name, int length);

#ifdef __MINGW32__
int GetHostNameW(void *name, int length) {
  (void)name;
  (void)length;
  return -1;
}

HostNameGetter *__imp_GetHostNameW = GetHostNameW;
#endif

#ifdef __cplusplus
}
#endif
