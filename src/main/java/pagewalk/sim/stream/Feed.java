package pagewalk.sim.stream;

/** Where batches come from. */
public interface Feed {
  /** Adds the next references, perhaps none, to an empty batch. False means that no more follow. */
  boolean fill(Batch batch);
}
