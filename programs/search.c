/* Looks up 2,000 random keys by binary search, in a sorted array of 15 pages. */
#include "bare.h"

enum { N = 15 * 4 };

static volatile struct { unsigned key; char rest[PAGE / 4 - sizeof(unsigned)]; } sorted[N] PAGED;

INLINE long run(void) {
  unsigned seed = 1;
  long found = 0;
  for (int i = 0; i < N; i++) sorted[i].key = 2 * i;
  for (int lookups = 0; lookups < 2000; lookups++) {
    unsigned wanted = next(&seed) % (2 * N);
    for (int low = 0, high = N; low < high;) {
      int middle = (low + high) / 2;
      unsigned key = sorted[middle].key;
      if (key == wanted) {
        found++;
        break;
      }
      if (key < wanted) low = middle + 1;
      else high = middle;
    }
  }
  return found == 0;
}
