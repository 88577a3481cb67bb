/* Runs a TrialProgram on several trials at once, one in each lane of a vector. */
#pragma once

#include "variation/trial_program.h"

typedef enum {
    KERNEL_FASTEST,
    KERNEL_SCALAR,
    KERNEL_PORTABLE,
    KERNEL_AVX2,
    KERNEL_AVX512
} TimingKernel;

enum { KERNEL_LANE_LIMIT = 16, KERNEL_ALIGNMENT = 64 };

/* `counts` holds a vector for each strip and `scratch` two for each place, both aligned to
 * KERNEL_ALIGNMENT. Gives each lane's longest path. All kernels give the same bits. */
typedef void KernelPass(const TrialProgram *program, const float *counts, float *scratch,
                        float *delays);

typedef struct {
    const char *name;
    size_t lanes;
    KernelPass *passes[2]; /* by TimingModel */
} Kernel;

/* NULL when this processor cannot run it. */
const Kernel *kernel_find(TimingKernel kind);
