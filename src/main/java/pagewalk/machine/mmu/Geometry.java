package pagewalk.machine.mmu;

/** How an address divides into a page number and an offset. */
public record Geometry(int addressBits, int offsetBits) {
  public int pageBits() {
    return addressBits - offsetBits;
  }

  public long pageSize() {
    return 1L << offsetBits;
  }

  public long lastAddress() {
    return -1L >>> (Long.SIZE - addressBits);
  }

  public long lastPage() {
    return page(lastAddress());
  }

  public long page(long address) {
    return address >>> offsetBits;
  }

  public long offset(long address) {
    return address & (pageSize() - 1);
  }

  /** The address of an offset within a page or a frame. */
  public long join(long pageOrFrame, long offset) {
    return (pageOrFrame << offsetBits) | offset;
  }
}
