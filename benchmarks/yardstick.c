/* The yardstick: the wave solver's step as a plain C loop, vectorised by the compiler, on one thread.
 *
 *   cc -O3 -march=native -ffast-math -DP=DEGREE -o yardstick yardstick.c -lm
 *   ./yardstick ELEMENTS STEPS
 *
 * It has the solver's memory traffic and arithmetic on a square mesh with absorbing sides, but made-up coefficients.
 * It prints the best of five runs as JSON.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { RUNS = 5, BANDS = 2 * P + 1 };

static int side, width;
static double *across, down[BANDS];

static double *allocate(size_t count) {
    size_t bytes = (count + 7) / 8 * 64;
    return memset(aligned_alloc(64, bytes), 0, bytes);
}

static void advance_row(int count, int stride, const double *restrict band_x, const double *restrict band_z,
                        const double *restrict gain, const double *restrict u, double *restrict other) {
    for (int x = 0; x < count; x++) {
#if P == 1
        double force = 4 * u[x] - (u[x - 1] + u[x + 1] + u[x - stride] + u[x + stride]);
#else
        double force = 0;
#pragma GCC unroll 17
        for (int band = 0; band < BANDS; band++) {
            force += band_x[band * stride + x] * u[x + band - P] + band_z[band] * u[x + (band - P) * stride];
        }
#endif
        other[x] = 2 * u[x] - other[x] - gain[x] * force;
    }
}

/* The arrays point at the first node, with a margin of zeros all round. */
static double solve(int steps, const double *gain, double *u, double *other, const size_t *border, double *before) {
    for (int step = 0; step < steps; step++) {
        for (int k = 0; k < 4 * side; k++) before[k] = other[border[k]];
        for (size_t at = 0; at < (size_t)side * width; at += width) {
            advance_row(side, width, across, down, gain + at, u + at, other + at);
        }
        for (int k = 0; k < 4 * side; k++) other[border[k]] = (other[border[k]] + 0.05 * before[k]) / 1.05;
        other[(size_t)(side / 10) * width + side / 2] += sin(step / 64.0);
        double *next = other;
        other = u;
        u = next;
    }
    return u[(size_t)(side / 8) * width + side / 2];
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: yardstick ELEMENTS STEPS\n", stderr);
        return 2;
    }
    int steps = atoi(argv[2]);
    side = P * atoi(argv[1]) + 1;
    width = (side + P + 7) / 8 * 8;
    size_t margin = (size_t)(P + 1) * width, total = (size_t)side * width + 2 * margin;
    double *first = allocate(total), *second = allocate(total), *gain = allocate(total), *before = allocate(4 * side);
    across = allocate(BANDS * width);
    for (int band = 0; band < BANDS; band++) down[band] = band == P ? 2 : -1.0 / P;
    for (int k = 0; k < BANDS * width; k++) across[k] = down[k / width];
    for (size_t k = 0; k < total; k++) gain[k] = 4e-3 * (1 + k % 101 / 400.0);
    size_t *border = malloc(4 * side * sizeof(size_t));
    for (size_t k = 0; k < (size_t)side; k++) {
        border[k] = k;
        border[side + k] = (size_t)(side - 1) * width + k;
        border[2 * side + k] = k * width;
        border[3 * side + k] = k * width + side - 1;
    }

    double best = 1e300, sample = 0;
    for (int run = 0; run < RUNS; run++) {
        memset(first, 0, total * sizeof(double));
        memset(second, 0, total * sizeof(double));
        struct timespec from, to;
        clock_gettime(CLOCK_MONOTONIC, &from);
        sample = solve(steps, gain + margin, first + margin, second + margin, border, before);
        clock_gettime(CLOCK_MONOTONIC, &to);
        best = fmin(best, to.tv_sec - from.tv_sec + (to.tv_nsec - from.tv_nsec) / 1e9);
    }
    printf("{\"seconds\": %.6f, \"sample\": %.3g}\n", best, sample);
}
