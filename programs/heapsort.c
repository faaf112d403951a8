/* Heapsorts 4,096 records by their keys. The heap's top is in the first of 64 pages. */
#include "bare.h"

enum { N = 4096 };

static volatile struct { unsigned key; char rest[60]; } heap[N] PAGED;

INLINE void sink(unsigned key, int at, int size) {
  for (int child; (child = 2 * at + 1) < size; at = child) {
    if (child + 1 < size && heap[child + 1].key > heap[child].key) child++;
    unsigned larger = heap[child].key;
    if (larger <= key) break;
    heap[at].key = larger;
  }
  heap[at].key = key;
}

INLINE long run(void) {
  unsigned seed = 1;
  for (int i = 0; i < N; i++) heap[i].key = next(&seed);
  for (int i = N / 2 - 1; i >= 0; i--) sink(heap[i].key, i, N);
  for (int size = N - 1; size > 0; size--) {
    unsigned key = heap[size].key;
    heap[size].key = heap[0].key;
    sink(key, 0, size);
  }
  return 0;
}
