#include "analysis/stage/setup.h"

#include "analysis/driver_params.h"
#include "analysis/wire_params.h"

bool stage_params_load(Task *task, Row *row, Stage *stage, Error *error) {
    const Point *point = task_point(task);
    stage->load = point_number(point, "load");
    stage->ramp = point_number(point, "ramp");
    stage->edge = (Edge)point_choice(point, "edge");
    if (!line_params_load(task, row, &stage->line, error) ||
        !driver_params_load(task, row, &stage->driver, error)) {
        return false;
    }
    if (line_params_given(point) && stage->driver.kind != DRIVER_TABLE &&
        point_number(point, "temp") != 300) {
        row_note(row, "--temp has no effect on this driver or on a line given by --r and --c");
    }
    row_set(row, "r", line_total_resistance(&stage->line));
    row_set(row, "c", stage->line.capacitance);
    return true;
}

void stage_queue(Task *task, Row *row, const char *name, const Stage *stage, StageDeck *deck,
                 size_t tag) {
    if (deck->coarse && task_simulates(task)) {
        row_note(row, "the ladder is at its limit of sections, so the simulation is less accurate");
    }
    /* A wave doubles at an open end, and again if a second one meets it there. */
    const SpiceJob job = {deck->text.data, deck->stop_time, -3 * stage->driver.vdd,
                          4 * stage->driver.vdd};
    task_queue(task, row, name, &job, tag);
    text_free(&deck->text);
}
