/* Sums a matrix by rows and then by columns. Each row fills a page. */
#include "bare.h"

enum { ROWS = 5, COLUMNS = PAGE / sizeof(int) };

static volatile int matrix[ROWS][COLUMNS] PAGED;

INLINE long run(void) {
  long sum = 0;
  for (int row = 0; row < ROWS; row++)
    for (int column = 0; column < COLUMNS; column++) sum += matrix[row][column];
  for (int column = 0; column < COLUMNS; column++)
    for (int row = 0; row < ROWS; row++) sum += matrix[row][column];
  return sum;
}
