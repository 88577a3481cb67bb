#include "analysis/repeater/network.h"

#include "analysis/wire_params.h"
#include "base/interrupt.h"
#include "base/progress.h"
#include "base/quantity.h"

const Param training_params[] = {
    {"epochs", PARAM_INTEGER, "", 1, SURROGATE_EPOCH_LIMIT, .fallback = "150",
     .help = "most Levenberg-Marquardt steps in training the network"},
    {"stride", PARAM_INTEGER, "", 1, 20, .fallback = "1",
     .help = "train on every so many widths, lengths and contacts of the paper's grid"},
    {0},
};

static void shared_surrogate_free(void *surrogate) {
    surrogate_free(surrogate);
    free(surrogate);
}

static bool load_family(Task *task, const RepeaterProblem *problem, SurrogateFamily *family,
                        double fingerprint[SURROGATE_FINGERPRINT_SIZE], Error *error) {
    const WireTech *tech = wire_params_tech(task, error);
    if (!tech) {
        return false;
    }
    *family = (SurrogateFamily){tech, wire_params_spec(task_point(task), tech), *problem};
    return surrogate_fingerprint(family, fingerprint, error);
}

static bool on_epoch(void *progress, size_t epoch, Error *error) {
    progress_update(progress, epoch);
    return interrupt_check(error);
}

static Surrogate *train(Task *task, const SurrogateFamily *family, const char *key, Error *error) {
    const Point *point = task_point(task);
    const size_t epochs = (size_t)point_integer(point, "epochs");
    Progress progress = progress_start("epochs", epochs);
    const SurrogateTraining training = {
        task_seed(task), epochs, (size_t)point_integer(point, "stride"), on_epoch, &progress};
    Surrogate trained;
    bool ok = surrogate_train(family, &training, &trained, error);
    progress_finish(&progress);
    if (!ok) {
        return NULL;
    }
    Surrogate *surrogate = memory_copy(&trained, 1, sizeof trained);
    task_share(task, key, surrogate, shared_surrogate_free);
    Text text = {0};
    surrogate_add_xml(&text, surrogate);
    return task_write_text(task, "network.xml", &text, error) ? surrogate : NULL;
}

const Surrogate *network_trained(Task *task, const RepeaterProblem *problem, Error *error) {
    const Point *point = task_point(task);
    SurrogateFamily family;
    double fingerprint[SURROGATE_FINGERPRINT_SIZE];
    if (!load_family(task, problem, &family, fingerprint, error)) {
        return NULL;
    }
    Text key = {0};
    text_printf(&key, "network %ld %ld", point_integer(point, "epochs"),
                point_integer(point, "stride"));
    for (size_t i = 0; i < SURROGATE_FINGERPRINT_SIZE; i++) {
        text_printf(&key, " %.12g", fingerprint[i]);
    }
    const Surrogate *surrogate = task_shared(task, key.data);
    surrogate = surrogate ? surrogate : train(task, &family, key.data, error);
    text_free(&key);
    return surrogate;
}

static bool read_network(const char *path, void *network, Error *error) {
    return surrogate_read(path, network, error);
}

static const FileLoader network_loader = {sizeof(Surrogate), read_network, shared_surrogate_free};

static const Surrogate *network_stored(Task *task, const double *fingerprint, Error *error) {
    const char *path = point_text(task_point(task), "network");
    const Surrogate *surrogate = task_load(task, &network_loader, path, error);
    if (surrogate && !surrogate_check_fingerprint(surrogate, fingerprint, error)) {
        error_record_prefix(error, "--network: %s", path);
        return NULL;
    }
    return surrogate;
}

static void note_extrapolation(Row *row, const Surrogate *surrogate, const double *inputs) {
    static const char *const flags[NETWORK_INPUTS] = {"width", "length", "rmc"};
    static const char *const units[NETWORK_INPUTS] = {"m", "m", "Ohm"};
    for (size_t i = 0; i < NETWORK_INPUTS; i++) {
        const SurrogateRange range = surrogate->inputs[i];
        if (inputs[i] < range.min * (1 - 1e-9) || inputs[i] > range.max * (1 + 1e-9)) {
            row_note(row, "extrapolated: --%s is outside the network's training range, %s to %s",
                     flags[i], quantity_format(range.min, units[i], 3).text,
                     quantity_format(range.max, units[i], 3).text);
        }
    }
}

bool network_design(Task *task, Row *row, const RepeaterProblem *problem, RepeaterDesign *design,
                    Error *error) {
    SurrogateFamily family;
    double fingerprint[SURROGATE_FINGERPRINT_SIZE];
    if (!load_family(task, problem, &family, fingerprint, error)) {
        return false;
    }
    const Surrogate *surrogate = point_given(task_point(task), "network")
                                     ? network_stored(task, fingerprint, error)
                                     : network_trained(task, problem, error);
    if (!surrogate) {
        return false;
    }
    double inputs[NETWORK_INPUTS];
    surrogate_inputs(&family.wire, inputs);
    note_extrapolation(row, surrogate, inputs);
    *design = surrogate_design(surrogate, problem, inputs);
    return true;
}
