/* Transposes a matrix of tiles: it reads along rows and writes down columns. Each row fills a page. */
#include "bare.h"

enum { N = 4 };

struct tile { int corner; char rest[PAGE / N - sizeof(int)]; };

static volatile struct { struct tile from[N][N], to[N][N]; } both PAGED;

INLINE long run(void) {
  for (int row = 0; row < N; row++)
    for (int column = 0; column < N; column++)
      both.to[column][row].corner = both.from[row][column].corner;
  return 0;
}
