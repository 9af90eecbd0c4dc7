/* Prints the seconds that libsharp takes for one field on a global node grid, one line a run.
 * Usage: libsharp_time DEGREE ROWS COLUMNS RUNS */
#include <libsharp/sharp.h>
#include <libsharp/sharp_almhelpers.h>
#include <libsharp/sharp_geomhelpers.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  int degree = atoi(argv[1]), rows = atoi(argv[2]), columns = atoi(argv[3]), runs = atoi(argv[4]);
  sharp_alm_info *triangle;
  sharp_geom_info *grid;
  sharp_make_triangular_alm_info(degree, degree, 1, &triangle);
  sharp_make_cc_geom_info(rows, columns, 0, 1, columns, &grid);
  size_t count = (size_t)(degree + 1) * (degree + 2);
  double *coefficients = malloc(count * sizeof(double));
  double *map = malloc((size_t)rows * columns * sizeof(double));
  if (!coefficients || !map) return 1;
  for (size_t i = 0; i < count; i++) coefficients[i] = 1e-9 * (drand48() - 0.5);
  /* The first run touches the memory and is not reported. */
  for (int run = -1; run < runs; run++) {
    double start = now();
    sharp_execute(SHARP_ALM2MAP, 0, &coefficients, &map, grid, triangle, SHARP_DP, NULL, NULL);
    if (run >= 0) printf("%.6f\n", now() - start);
  }
  return 0;
}
