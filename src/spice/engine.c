#include "spice/engine.h"

#include <dlfcn.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include <ngspice/sharedspice.h>

#include "base/file.h"
#include "deck/deck.h"
#include "spice/version.h"

enum { SAMPLE_LIMIT = 50000000 };

/* ngspice's vector types, which its header does not name. */
enum { TYPE_TIME = 1, TYPE_VOLTAGE = 3, TYPE_CURRENT = 4 };

static int on_output(char *line, int instance, void *context) {
    (void)instance;
    EngineLog *log = context;
    if (!string_starts_with(line, "stderr ")) {
        return 0;
    }
    const char *words = string_trim(line + strlen("stderr "));
    const bool chatter = string_starts_with(words, "Trying gmin") ||
                         string_starts_with(words, "Supplies reduced") ||
                         string_starts_with(words, "Note:");
    if (words[0] == '\0' || chatter || strstr(log->words, words)) {
        return 0;
    }
    /* Harmless warnings come first and the cause last, so the oldest words give way. */
    char joined[2 * sizeof log->words];
    snprintf(joined, sizeof joined, "%s%s%.300s", log->words, log->words[0] ? " | " : "", words);
    const char *kept = joined;
    while (strlen(kept) >= sizeof log->words) {
        const char *next = strstr(kept, " | ");
        kept = next ? next + strlen(" | ") : kept + 1;
    }
    memcpy(log->words, kept, strlen(kept) + 1);
    return 0;
}

static int on_exit_request(int status, NG_BOOL unload, NG_BOOL quit, int instance, void *context) {
    (void)status;
    (void)unload;
    (void)quit;
    (void)instance;
    ((EngineLog *)context)->gave_up = true;
    return 0;
}

static void command(const char *text) {
    char *copy = string_copy(text);
    ngSpice_Command(copy);
    free(copy);
}

static char *make_private_folder(void) {
    const char *parents[] = {getenv("TMPDIR"), P_tmpdir, "/dev/shm"};
    for (size_t i = 0; i < COUNT_OF(parents); i++) {
        char *folder = parents[i] ? path_join(parents[i], "cntspice-XXXXXX") : NULL;
        if (folder && folder[0] == '/' && mkdtemp(folder)) {
            return folder;
        }
        free(folder);
    }
    return NULL;
}

/* Empty start-up files shadow the user's. The folder goes at once, so that no crash can leave it.
 */
bool engine_start(EngineLog *log, Error *error) {
    char *folder = make_private_folder();
    if (!folder || chdir(folder) != 0) {
        free(folder);
        return error_set(error, ERROR_SIMULATION, "cannot make a temporary folder for ngspice: %s",
                         strerror(errno));
    }
    const bool ok = file_write(".spiceinit", "", 0, error) && file_write("spinit", "", 0, error);
    if (ok) {
        clearenv();
        setenv("LC_ALL", "C", 1);
        setenv("HOME", folder, 1);
        setenv("SPICE_SCRIPTS", folder, 1);
        ngSpice_Init(on_output, NULL, on_exit_request, NULL, NULL, NULL, log);
        command("set num_threads=1"); /* OpenMP is slower here, and hangs after a fork */
        command("set no_mem_check");
    }
    unlink(".spiceinit");
    unlink("spinit");
    rmdir(folder);
    free(folder);
    return ok;
}

bool engine_fail(const EngineLog *log, const char *cause, Error *error) {
    return error_set(error, ERROR_SIMULATION, "%s%s%s", cause,
                     log->words[0] ? "; ngspice said: " : "", log->words);
}

static bool is_for_batch_mode(const char *line) {
    return strncasecmp(line, ".meas", strlen(".meas")) == 0 ||
           strncasecmp(line, ".print", strlen(".print")) == 0;
}

static void load(const char *deck) {
    char *copy = string_copy(deck);
    VEC(char *) lines = {0};
    bool skipping = false;
    for (char *rest = copy, *line = strsep(&rest, "\n"); line; line = strsep(&rest, "\n")) {
        skipping = line[0] == '+' ? skipping : is_for_batch_mode(line);
        if (!skipping && (line[0] != '\0' || lines.count == 0)) {
            vec_push(&lines, line);
        }
    }
    vec_push(&lines, NULL);
    ngSpice_Circ(lines.items);
    vec_free(&lines);
    free(copy);
}

static bool is_axis(const char *name) {
    return strcmp(name, "time") == 0 || string_ends_with(name, "-sweep");
}

static bool add_vector(const char *plot, const char *name, WaveSet *waves) {
    char *qualified = string_format("%s.%s", plot, name);
    const vector_info *vector = ngGet_Vec_Info(qualified);
    free(qualified);
    if (!vector || !vector->v_realdata || vector->v_length <= 0) {
        return false;
    }
    waves->length = waves->signals.count == 0 ? (size_t)vector->v_length : waves->length;
    if ((size_t)vector->v_length != waves->length) {
        return false;
    }
    const char *branch = strstr(name, "#branch");
    const bool is_node = vector->v_type == TYPE_VOLTAGE && !is_axis(name) && !strpbrk(name, "(@");
    char *label = branch    ? string_format("i(%.*s)", (int)(branch - name), name)
                  : is_node ? string_format("v(%s)", name)
                            : string_copy(name);
    label[0] = (char)(label[0] == 'V' ? 'v' : label[0]);
    const char *unit = vector->v_type == TYPE_TIME      ? "s"
                       : vector->v_type == TYPE_VOLTAGE ? "V"
                       : vector->v_type == TYPE_CURRENT ? "A"
                                                        : "";
    memcpy(waveset_add(waves, label, unit), vector->v_realdata, waves->length * sizeof(double));
    free(label);
    return true;
}

/* ngspice lists the newest vector first. */
static bool collect(WaveSet *waves) {
    char *plot = ngSpice_CurPlot();
    char **names = plot && strcmp(plot, "const") != 0 ? ngSpice_AllVecs(plot) : NULL;
    size_t count = 0;
    bool ok = names != NULL;
    for (; ok && names[count]; count++) {
        ok = !is_axis(names[count]) || add_vector(plot, names[count], waves);
    }
    ok = ok && waves->signals.count == 1 && waves->length * count <= SAMPLE_LIMIT;
    while (ok && count-- > 0) {
        ok = is_axis(names[count]) || add_vector(plot, names[count], waves);
    }
    return ok;
}

/* Why the waves cannot be trusted, or NULL. The caller frees it. */
static char *find_fault(const SpiceJob *job, const WaveSet *waves) {
    const Signal *axis = &waves->signals.items[0];
    const Trace steps = {axis->values, axis->values, waves->length};
    const double reached = axis->values[waves->length - 1];
    const double span = fmax(trace_max(steps) - trace_min(steps), fabs(job->axis_end));
    if (!(fabs(reached - job->axis_end) <= 1e-6 * span)) {
        return string_format("the simulation stopped at %s of %s",
                             quantity_format(reached, axis->unit, 4).text,
                             quantity_format(job->axis_end, axis->unit, 4).text);
    }
    for (size_t i = 1; i < waves->signals.count; i++) {
        const Signal *signal = &waves->signals.items[i];
        const bool is_node = string_starts_with(signal->name, "v(");
        for (size_t sample = 0; sample < waves->length; sample++) {
            const double value = signal->values[sample];
            if (!isfinite(value) ||
                (is_node && (value < job->voltage_min || value > job->voltage_max))) {
                return string_format("%s reached %g %s, which the circuit cannot", signal->name,
                                     value, signal->unit);
            }
        }
    }
    return NULL;
}

bool engine_simulate(const SpiceJob *job, const EngineLog *log, WaveSet *waves, Error *error) {
    *waves = (WaveSet){0};
    const size_t command_line = deck_find_command(job->deck);
    if (command_line > 0) {
        return error_set(error, ERROR_SIMULATION,
                         "line %zu of the deck holds commands, which are never run", command_line);
    }
    load(job->deck);
    if (!log->gave_up) {
        command("run");
    }
    char *fault = log->gave_up || !collect(waves)
                      ? string_copy("the simulation gave no usable result")
                      : find_fault(job, waves);
    if (!fault) {
        return true;
    }
    engine_fail(log, fault, error);
    free(fault);
    waveset_free(waves);
    return false;
}

const char *engine_identity(char buffer[static 64]) {
    Dl_info library;
    struct stat status;
    const void *symbol = dlsym(RTLD_DEFAULT, "ngSpice_Init");
    const bool found = symbol && dladdr(symbol, &library) && stat(library.dli_fname, &status) == 0;
    snprintf(buffer, 64, "ngspice %s, %lld bytes", spice_version(),
             found ? (long long)status.st_size : 0);
    return buffer;
}
