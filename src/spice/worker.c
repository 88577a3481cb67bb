#include "spice/worker.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/progress.h"
#include "base/quantity.h"
#include "spice/engine.h"
#include "spice/packed.h"

/* Each is followed by `length` bytes: the deck; packed waves, or the reason for a failure. */
typedef struct {
    SpiceJob job;
    double timeout;
    size_t length;
} Order;

typedef struct {
    size_t succeeded;
    size_t length;
} Reply;

static bool send_all(int socket, const void *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        const ssize_t sent = send(socket, (const char *)bytes + done, length - done, MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR) {
            return false;
        }
        done += sent > 0 ? (size_t)sent : 0;
    }
    return true;
}

static bool receive_all(int socket, void *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        const ssize_t got = read(socket, (char *)bytes + done, length - done);
        if (got == 0 || (got < 0 && errno != EINTR)) {
            return false;
        }
        done += got > 0 ? (size_t)got : 0;
    }
    return true;
}

static bool receive_text(int socket, size_t length, Text *text) {
    text_free(text);
    *text = (Text){memory_resize(NULL, length + 1, 1), length, length + 1};
    text->data[length] = '\0';
    return receive_all(socket, text->data, length);
}

/* The parent may have died before the request took effect. */
static void die_with(pid_t parent) {
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent) {
        _exit(EXIT_RUN_FAILED);
    }
}

static int reap(pid_t process) {
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

static _Noreturn void simulate_and_exit(const SpiceJob *job, const EngineLog *log, int output) {
    WaveSet waves;
    Error error;
    Text bytes = {0};
    const bool ok = engine_simulate(job, log, &waves, &error);
    if (ok) {
        packed_add(&bytes, &waves);
    } else {
        text_add(&bytes, error.message);
    }
    _exit(descriptor_write(output, bytes.data, bytes.length) && ok ? EXIT_DONE : EXIT_RUN_FAILED);
}

/* False when the time runs out first. */
static bool read_until_closed(int input, double timeout, Text *bytes) {
    const double deadline = clock_seconds() + timeout;
    while (clock_seconds() < deadline) {
        struct pollfd ready = {.fd = input, .events = POLLIN};
        if (poll(&ready, 1, 1 + (int)(1e3 * fmin(1, fmax(0, deadline - clock_seconds())))) > 0) {
            char chunk[65536];
            const ssize_t got = read(input, chunk, sizeof chunk);
            if (got <= 0) {
                return true;
            }
            text_add_bytes(bytes, chunk, (size_t)got);
        }
    }
    return false;
}

static bool supervise(const Order *order, EngineLog *log, Text *packed, Error *error) {
    int channel[2];
    if (pipe(channel) != 0) {
        return error_set(error, ERROR_SIMULATION, "cannot open a pipe: %s", strerror(errno));
    }
    *log = (EngineLog){0};
    const pid_t self = getpid();
    const pid_t child = fork();
    const int cause = errno;
    if (child == 0) {
        die_with(self);
        simulate_and_exit(&order->job, log, channel[1]);
    }
    close(channel[1]);
    const bool in_time = read_until_closed(channel[0], order->timeout, packed);
    close(channel[0]);
    if (child < 0) {
        return error_set(error, ERROR_SIMULATION, "cannot start a simulation: %s", strerror(cause));
    }
    if (!in_time) {
        kill(child, SIGKILL);
    }
    const int status = reap(child);
    char reason[160] = "ngspice exited";
    if (!in_time) {
        snprintf(reason, sizeof reason, "the simulation timed out after %s (--timeout)",
                 quantity_format(order->timeout, "s", 3).text);
    } else if (WIFSIGNALED(status)) {
        snprintf(reason, sizeof reason, "the simulation died of signal %d (%s)", WTERMSIG(status),
                 strsignal(WTERMSIG(status)));
    } else if (packed->length > 0) {
        return WEXITSTATUS(status) == EXIT_DONE ||
               error_set(error, ERROR_SIMULATION, "%s", packed->data);
    }
    return engine_fail(log, reason, error);
}

/* Leaves the socket as descriptor 3, and nothing else of the parent's. Ctrl-C is the parent's to
 * handle. */
static int detach(int socket) {
    enum { SOCKET = 3 };
    dup2(socket, SOCKET);
    const int sink = open("/dev/null", O_RDWR);
    for (int standard = 0; standard < SOCKET && sink >= 0; standard++) {
        dup2(sink, standard);
    }
    closefrom(SOCKET + 1);
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_DFL);
    signal(SIGCHLD, SIG_DFL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    return SOCKET;
}

static _Noreturn void serve(int socket) {
    Error error;
    EngineLog *log =
        mmap(NULL, sizeof *log, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (log == MAP_FAILED) {
        memory_exhausted();
    }
    const bool started = engine_start(log, &error);
    Order order;
    Text deck = {0};
    Text bytes = {0};
    while (receive_all(socket, &order, sizeof order) && receive_text(socket, order.length, &deck)) {
        order.job.deck = deck.data;
        text_clear(&bytes);
        const bool ok = started && supervise(&order, log, &bytes, &error);
        if (!ok) {
            text_clear(&bytes);
            text_add(&bytes, error.message);
        }
        const Reply reply = {ok, bytes.length};
        if (!send_all(socket, &reply, sizeof reply) ||
            !send_all(socket, bytes.data, bytes.length)) {
            break;
        }
    }
    _exit(EXIT_DONE);
}

static bool start(Worker *worker, Error *error) {
    int sockets[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0) {
        return error_set(error, ERROR_SIMULATION, "cannot start a worker: %s", strerror(errno));
    }
    const pid_t self = getpid();
    const pid_t process = fork();
    const int cause = errno;
    if (process == 0) {
        die_with(self);
        serve(detach(sockets[1]));
    }
    close(sockets[1]);
    if (process < 0) {
        close(sockets[0]);
        return error_set(error, ERROR_SIMULATION, "cannot start a worker: %s", strerror(cause));
    }
    *worker = (Worker){process, sockets[0]};
    return true;
}

bool worker_submit(Worker *worker, const SpiceJob *job, double timeout, Error *error) {
    const Order order = {*job, timeout, strlen(job->deck)};
    /* A second try, for a worker that died while it was idle. */
    for (int attempt = 0; attempt < 2; attempt++) {
        if (worker->process == 0 && !start(worker, error)) {
            return false;
        }
        if (send_all(worker->socket, &order, sizeof order) &&
            send_all(worker->socket, job->deck, order.length)) {
            return true;
        }
        worker_stop(worker);
    }
    return error_set(error, ERROR_SIMULATION, "the worker died before it took the simulation");
}

bool worker_collect(Worker *worker, Text *packed, Error *error) {
    Reply reply;
    if (!receive_all(worker->socket, &reply, sizeof reply) ||
        !receive_text(worker->socket, reply.length, packed)) {
        worker_stop(worker);
        return error_set(error, ERROR_SIMULATION, "the worker was killed during the simulation");
    }
    return reply.succeeded || error_set(error, ERROR_SIMULATION, "%s", packed->data);
}

void worker_stop(Worker *worker) {
    if (worker->process > 0) {
        kill(worker->process, SIGKILL);
        close(worker->socket);
        reap(worker->process);
    }
    *worker = (Worker){0};
}
