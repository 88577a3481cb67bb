#include "variation/kernel.h"

#include <math.h>
#include <string.h>

/* In mA. An affine current can reach zero in a transistor that has almost no tubes. */
#define LEAST_CURRENT 1e-9F

#define NAME "scalar"
#define LANES 1
#define TARGET
#define OWN(name) scalar_##name
#include "variation/kernel_passes.h"

#define NAME "portable"
#define LANES 4
#define TARGET
#define OWN(name) portable_##name
#include "variation/kernel_passes.h"

#ifdef __x86_64__
#define NAME "avx2"
#define LANES 8
#define TARGET __attribute__((target("avx2")))
#define OWN(name) avx2_##name
#include "variation/kernel_passes.h"

#define NAME "avx512"
#define LANES 16
#define TARGET __attribute__((target("avx512f,avx512dq")))
#define OWN(name) avx512_##name
#include "variation/kernel_passes.h"
#endif

const Kernel *kernel_find(TimingKernel kind) {
#ifdef __x86_64__
    if ((kind == KERNEL_FASTEST || kind == KERNEL_AVX512) && __builtin_cpu_supports("avx512dq")) {
        return &avx512_kernel;
    }
    if ((kind == KERNEL_FASTEST || kind == KERNEL_AVX2) && __builtin_cpu_supports("avx2")) {
        return &avx2_kernel;
    }
#endif
    return kind == KERNEL_SCALAR                               ? &scalar_kernel
           : kind == KERNEL_FASTEST || kind == KERNEL_PORTABLE ? &portable_kernel
                                                               : NULL;
}
