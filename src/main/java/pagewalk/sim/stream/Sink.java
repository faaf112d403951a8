package pagewalk.sim.stream;

/** Something worked out from a trace. It gets every batch in order, on one thread at a time. */
public interface Sink {
  void accept(Batch batch);
}
