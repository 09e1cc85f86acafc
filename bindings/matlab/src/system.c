#if defined(__linux__) && !defined(_POSIX_C_SOURCE)
#define _POSIX_C_SOURCE 200809L  // NOLINT: the name is the system's.
#endif

#include "system.h"

#include <stdbool.h>
#include <stdlib.h>

// As much as a main thread has. Other threads get far less by default on macOS and Windows.
enum { STACK_BYTES = 8 << 20 };

static void run_worker(Worker *worker);

#ifdef _WIN32

#include <process.h>
#include <windows.h>

typedef HANDLE Signal;
typedef HANDLE Thread;

double wall_seconds(void) {
  static const double TICKS_PER_SECOND = 1e7;
  static const double SECONDS_FROM_1601_TO_1970 = 11644473600.0;
  FILETIME now;
  GetSystemTimeAsFileTime(&now);
  const double ticks = 4294967296.0 * now.dwHighDateTime + now.dwLowDateTime;
  return ticks / TICKS_PER_SECOND - SECONDS_FROM_1601_TO_1970;
}

static bool open_signal(Signal *signal) {
  *signal = CreateEvent(NULL, FALSE, FALSE, NULL);
  return *signal != NULL;
}

static void close_signal(Signal *signal) { CloseHandle(*signal); }

static void send_signal(Signal *signal) { SetEvent(*signal); }

static void await_signal(Signal *signal) { WaitForSingleObject(*signal, INFINITE); }

static unsigned __stdcall thread_main(void *worker) {
  run_worker((Worker *)worker);
  return 0;
}

static bool start_thread(Thread *thread, Worker *worker) {
  *thread = (HANDLE)_beginthreadex(NULL, STACK_BYTES, thread_main, worker, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  return *thread != NULL;
}

static void join_thread(Thread thread) {
  WaitForSingleObject(thread, INFINITE);
  CloseHandle(thread);
}

#else

#include <pthread.h>
#include <time.h>

typedef struct {
  pthread_mutex_t lock;
  pthread_cond_t changed;
  bool is_sent;
} Signal;
typedef pthread_t Thread;

double wall_seconds(void) {
  static const double SECONDS_PER_NANOSECOND = 1e-9;
  struct timespec now = {0, 0};
  clock_gettime(CLOCK_REALTIME, &now);
  return (double)now.tv_sec + SECONDS_PER_NANOSECOND * (double)now.tv_nsec;
}

static bool open_signal(Signal *signal) {
  if (pthread_mutex_init(&signal->lock, NULL) != 0) {
    return false;
  }
  if (pthread_cond_init(&signal->changed, NULL) != 0) {
    pthread_mutex_destroy(&signal->lock);
    return false;
  }
  return true;
}

static void close_signal(Signal *signal) {
  pthread_cond_destroy(&signal->changed);
  pthread_mutex_destroy(&signal->lock);
}

static void send_signal(Signal *signal) {
  pthread_mutex_lock(&signal->lock);
  signal->is_sent = true;
  pthread_cond_signal(&signal->changed);
  pthread_mutex_unlock(&signal->lock);
}

static void await_signal(Signal *signal) {
  pthread_mutex_lock(&signal->lock);
  while (!signal->is_sent) {
    pthread_cond_wait(&signal->changed, &signal->lock);
  }
  signal->is_sent = false;
  pthread_mutex_unlock(&signal->lock);
}

static void *thread_main(void *worker) {
  run_worker((Worker *)worker);
  return NULL;
}

static bool start_thread(Thread *thread, Worker *worker) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) {
    return false;
  }
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  const bool has_started = pthread_create(thread, &attributes, thread_main, worker) == 0;
  pthread_attr_destroy(&attributes);
  return has_started;
}

static void join_thread(Thread thread) { pthread_join(thread, NULL); }

#endif

struct Worker {
  void (*work)(void *data);
  void *data;
  Signal workers_turn;
  Signal owners_turn;
  Thread thread;
};

static void run_worker(Worker *worker) {
  await_signal(&worker->workers_turn);
  worker->work(worker->data);
  send_signal(&worker->owners_turn);
}

Worker *new_worker(void (*work)(void *data), void *data) {
  Worker *worker = (Worker *)calloc(1, sizeof(Worker));
  if (!worker) {
    return NULL;
  }
  worker->work = work;
  worker->data = data;
  if (open_signal(&worker->workers_turn)) {
    if (open_signal(&worker->owners_turn)) {
      if (start_thread(&worker->thread, worker)) {
        return worker;
      }
      close_signal(&worker->owners_turn);
    }
    close_signal(&worker->workers_turn);
  }
  free(worker);
  return NULL;
}

void resume_worker(Worker *worker) {
  send_signal(&worker->workers_turn);
  await_signal(&worker->owners_turn);
}

void pause_worker(Worker *worker) {
  send_signal(&worker->owners_turn);
  await_signal(&worker->workers_turn);
}

void free_worker(Worker *worker) {
  join_thread(worker->thread);
  close_signal(&worker->owners_turn);
  close_signal(&worker->workers_turn);
  free(worker);
}
