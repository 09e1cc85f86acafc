// What differs between operating systems: the clock, and a thread that takes turns with its owner.

#ifndef VARGC_GATEWAY_SYSTEM_H
#define VARGC_GATEWAY_SYSTEM_H

typedef struct Worker Worker;

double wall_seconds(void);

// A thread that runs `work` once it is given a turn. NULL if the system refuses one.
Worker *new_worker(void (*work)(void *data), void *data);
// Lets the worker run until it pauses or its work ends.
void resume_worker(Worker *worker);
// On the worker's thread: waits for the next turn.
void pause_worker(Worker *worker);
// Joins and frees a worker whose work has ended.
void free_worker(Worker *worker);

#endif
