package pagewalk.machine.stream;

/**
 * A consumer of a trace's references, such as a policy's run. It gets every batch in order, on one
 * thread at a time.
 */
public interface Sink {
  void accept(Batch batch);
}
