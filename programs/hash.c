/* Counts 3,000 random keys in a chained hash table: a page of buckets, then 8 pages of nodes. */
#include "bare.h"

enum { BUCKETS = 64, KEYS = 256 };

struct node { unsigned key, count; volatile struct node *next; char rest[112]; };

static volatile struct {
  volatile struct node *buckets[BUCKETS];
  struct node nodes[KEYS] PAGED;
} table PAGED;

INLINE long run(void) {
  unsigned seed = 1;
  int used = 0;
  for (int i = 0; i < 3000; i++) {
    unsigned key = next(&seed) % KEYS;
    volatile struct node *node = table.buckets[key % BUCKETS];
    while (node && node->key != key) node = node->next;
    if (!node) {
      node = &table.nodes[used++];
      node->key = key;
      node->next = table.buckets[key % BUCKETS];
      table.buckets[key % BUCKETS] = node;
    }
    node->count++;
  }
  return 0;
}
