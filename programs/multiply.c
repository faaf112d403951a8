/* Multiplies two matrices with the textbook's three loops. Each row has a page to itself. */
#include "bare.h"

enum { N = 3 };

struct row { int at[N]; } PAGED;

static volatile struct { struct row left[N], right[N], product[N]; } all;

INLINE long run(void) {
  for (int i = 0; i < N; i++)
    for (int j = 0; j < N; j++) {
      int sum = 0;
      for (int k = 0; k < N; k++) {
        int factor = all.left[i].at[k];
        sum += factor * all.right[k].at[j];
      }
      all.product[i].at[j] = sum;
    }
  return 0;
}
