/* The Monte Carlo timing kernels against each other on one core, and the nonlinear model against
 * the linearised one. The circuit is NETLIST, or the shipped multiplier. */
#include <stdio.h>
#include <time.h>

#include "base/file.h"
#include "cell/fits_xml.h"
#include "circuit/placement.h"
#include "circuit/readers.h"
#include "variation/kernel.h"

#define SECONDS_EACH 0.5

/* Gate-trials a second of processor time, on a die of nominal counts. */
static double rate_of(const Kernel *kernel, TimingModel model, const TrialProgram *program,
                      const Design *design) {
    const size_t floats = KERNEL_LANE_LIMIT * (program->strips.count + 2 * program->place_count);
    float *counts = aligned_alloc(KERNEL_ALIGNMENT, floats * sizeof(float));
    if (!counts) {
        memory_exhausted();
    }
    const CnfetTech *tech = &design->cells->tech;
    for (size_t i = 0; i < program->strips.count * kernel->lanes; i++) {
        const CountStrip strip = program->strips.items[i / kernel->lanes];
        counts[i] = (float)(strip.regions * tech->region_width / tech->device.tube_pitch);
    }
    float delays[KERNEL_LANE_LIMIT];
    const clock_t start = clock();
    double trials = 0;
    double seconds = 0;
    while (seconds < SECONDS_EACH) {
        for (int i = 0; i < 8; i++) {
            kernel->passes[model](program, counts,
                                  counts + KERNEL_LANE_LIMIT * program->strips.count, delays);
            trials += (double)kernel->lanes;
        }
        seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    }
    free(counts);
    return trials * (double)design->instances.count / seconds;
}

static void race(const Design *design) {
    TimingGraph *graph = timing_graph_new(design);
    SizedDesign *sized = sized_design_new(design, design->cells, 0);
    NominalTiming *nominal = nominal_timing_new(graph, sized);
    TrialProgram program = trial_program_new(nominal);
    printf("%zu gates, %zu arcs\n", design->instances.count, program.arcs.count);
    const double scalar = rate_of(kernel_find(KERNEL_SCALAR), TIMING_LINEAR, &program, design);
    for (TimingKernel kind = KERNEL_SCALAR; kind <= KERNEL_AVX512; kind++) {
        const Kernel *kernel = kernel_find(kind);
        if (kernel) {
            const double rate =
                kind == KERNEL_SCALAR ? scalar : rate_of(kernel, TIMING_LINEAR, &program, design);
            printf("%-8s %.2g gate-trials/s, %.1f times the scalar and %.1f times the nonlinear "
                   "model\n",
                   kernel->name, rate, rate / scalar,
                   rate / rate_of(kernel, TIMING_NONLINEAR, &program, design));
        }
    }
    trial_program_free(&program);
    nominal_timing_free(nominal);
    sized_design_free(sized);
    timing_graph_free(graph);
}

int main(void) {
    const char *given = getenv("NETLIST");
    const char *path = given ? given : "netlists/multiplier8.bench";
    Error error;
    CnfetTech tech;
    Text text = {0};
    Netlist netlist;
    Library *library = library_load("standard", &error);
    CellFits *fits =
        library ? cell_fits_read("models/fits/cnfet5-500mV.xml", library, &error) : NULL;
    CellSet *cells = fits && cnfet_tech_load("cnfet5", 0.5, &tech, &error)
                         ? cell_set_new(library, &tech, fits, 0, &error)
                         : NULL;
    Design *design = cells && file_read_text(path, &text, &error) &&
                             netlist_parse(path, text_string(&text), NULL, &netlist, &error)
                         ? design_map(&netlist, cells, &error)
                         : NULL;
    const bool ok = design && design_place(design, NULL, NULL, &error);
    if (ok) {
        design->input_slew = 5e-12;
        design_estimate_wires(design);
        race(design);
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    design_free(design);
    text_free(&text);
    cell_set_free(cells);
    cell_fits_free(fits);
    library_free(library);
    return ok ? EXIT_DONE : EXIT_RUN_FAILED;
}
