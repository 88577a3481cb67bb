#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>

#include "base/memory.h"

typedef struct {
    atomic_size_t next;
    size_t count;
    ParallelBody *body;
    void *context;
} Loop;

typedef struct {
    Loop *loop;
    size_t number;
    pthread_t id;
    bool started;
} Thread;

static void *work(void *argument) {
    const Thread *thread = argument;
    Loop *loop = thread->loop;
    for (size_t index = loop->next++; index < loop->count; index = loop->next++) {
        loop->body(loop->context, index, thread->number);
    }
    return NULL;
}

void parallel_for(size_t count, size_t jobs, ParallelBody *body, void *context) {
    Loop loop = {.count = count, .body = body, .context = context};
    const size_t thread_count = jobs < count ? jobs : count;
    Thread *threads = NEW(Thread, thread_count);
    /* A thread that cannot start only leaves more to the others. */
    for (size_t i = 1; i < thread_count; i++) {
        threads[i] = (Thread){.loop = &loop, .number = i};
        threads[i].started = pthread_create(&threads[i].id, NULL, work, &threads[i]) == 0;
    }
    work(&(Thread){.loop = &loop});
    for (size_t i = 1; i < thread_count; i++) {
        if (threads[i].started) {
            pthread_join(threads[i].id, NULL);
        }
    }
    free(threads);
}

size_t parallel_core_count(void) {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (size_t)CPU_COUNT(&cores) : 1;
}
