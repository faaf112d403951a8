package pagewalk.machine.stream;

/** A source of a trace's references, in batches. */
public interface Feed {
  /** Adds the next references, perhaps none, to an empty batch. False means that no more follow. */
  boolean fill(Batch batch);
}
