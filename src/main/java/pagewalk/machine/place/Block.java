package pagewalk.machine.place;

/**
 * A contiguous range of memory. A hole has no name.
 *
 * @param wanted the size that was requested; the rest is internal fragmentation
 */
public record Block(String name, long start, long size, long wanted) {
  public static Block hole(long start, long size) {
    return new Block("", start, size, 0);
  }

  public boolean isHole() {
    return name.isEmpty();
  }

  public long end() {
    return start + size;
  }
}
