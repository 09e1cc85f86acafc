// Counts what a whole program takes from glibc's heap, and the threads that it starts, between its first push to a
// monitor and that monitor's end. Link it with --wrap for vargc_monitor_push, vargc_monitor_free and pthread_create.

#include <pthread.h>
#include <stdio.h>
#include <vargc.h>

void* __libc_malloc(size_t size);
void* __libc_calloc(size_t count, size_t size);
void* __libc_realloc(void* memory, size_t size);
void* __libc_memalign(size_t alignment, size_t size);
vargc_status __real_vargc_monitor_push(vargc_monitor* monitor, const vargc_trial* block, int32_t precision);
void __real_vargc_monitor_free(vargc_monitor* monitor);
int __real_pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*start)(void*), void* data);

static int is_live;
static size_t allocations[2];
static size_t threads[2];

void* malloc(size_t size) {
    ++allocations[is_live];
    return __libc_malloc(size);
}

void* calloc(size_t count, size_t size) {
    ++allocations[is_live];
    return __libc_calloc(count, size);
}

void* realloc(void* memory, size_t size) {
    ++allocations[is_live];
    return __libc_realloc(memory, size);
}

int posix_memalign(void** memory, size_t alignment, size_t size) {
    ++allocations[is_live];
    *memory = __libc_memalign(alignment, size);
    return *memory == NULL;
}

int __wrap_pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*start)(void*), void* data) {
    ++threads[is_live];
    return __real_pthread_create(thread, attributes, start, data);
}

vargc_status __wrap_vargc_monitor_push(vargc_monitor* monitor, const vargc_trial* block, int32_t precision) {
    is_live = 1;
    return __real_vargc_monitor_push(monitor, block, precision);
}

void __wrap_vargc_monitor_free(vargc_monitor* monitor) {
    printf("%zu allocations before, and %zu allocations and %zu threads while live\n", allocations[0], allocations[1],
           threads[1]);
    __real_vargc_monitor_free(monitor);
}
