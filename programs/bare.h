/* Lets a program run with no C library, so that its trace holds its own references and no others.
   For Linux on x86-64. */
#define PAGE 4096
#define PAGED __attribute__((aligned(PAGE)))
#define INLINE static inline __attribute__((always_inline))

INLINE long run(void);

/* The result becomes the exit status, or the compiler would drop the work. */
void _start(void) {
  __asm__ volatile("syscall" : : "a"(60), "D"(run()) : "memory");
  __builtin_unreachable();
}

/* Marsaglia's xorshift. Its state stays in a register. */
INLINE unsigned next(unsigned *state) {
  *state ^= *state << 13;
  *state ^= *state >> 17;
  *state ^= *state << 5;
  return *state;
}
