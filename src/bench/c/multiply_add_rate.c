/* Prints the multiply-adds a second that one core reaches on doubles with nothing else to do, one line a run.
 * Build with -O2 -march=native -ffp-contract=fast. */
#include <stdio.h>
#include <time.h>

#if defined(__AVX512F__)
#define LANES 8
#elif defined(__AVX__)
#define LANES 4
#else
#define LANES 2
#endif
/* Enough independent chains to hide the latency on two units, and few enough for sixteen registers. */
#define CHAINS 12
#define STEPS 20000000L

typedef double vector __attribute__((vector_size(8 * LANES)));
volatile double factor = 0.5, sink;

int main(void) {
  for (int run = 0; run < 7; run++) {
    vector sums[CHAINS], a = (vector){0} + factor;
    for (int c = 0; c < CHAINS; c++) sums[c] = a + c;
    clock_t start = clock();
    for (long step = 0; step < STEPS; step++) {
#pragma GCC unroll 12
      for (int c = 0; c < CHAINS; c++) sums[c] = sums[c] * a + a;
    }
    for (int c = 0; c < CHAINS; c++) sink += sums[c][0] + sums[c][LANES - 1];
    printf("%.6g\n", (double)STEPS * CHAINS * LANES * CLOCKS_PER_SEC / (clock() - start));
  }
  return 0;
}
