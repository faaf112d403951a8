package pagewalk.machine.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.stream.Pass.Sink;

/** Simulates any number of policies and memory sizes in one read of a trace. */
public final class Runs {
  /** With this many sizes or more, computing LRU's whole curve is cheaper than a run for each. */
  private static final int SIZES_FOR_CURVE = 4;

  /** References are played this many at a time, since the JIT compiles short loops sooner. */
  private static final int STRETCH = 64;

  private static final NextUses UNKNOWN = new References.Builder().build();

  /** A policy with a number of frames. */
  public record Setting(PolicySpec policy, int frames) {}

  private record Paging(Pager pager) implements Sink {
    @Override
    public void accept(Batch batch) {
      for (int from = 0; from < batch.size(); from += STRETCH) {
        play(batch, from, Math.min(from + STRETCH, batch.size()));
      }
    }

    private void play(Batch batch, int from, int to) {
      for (int i = from; i < to; i++) {
        pager.access(batch.page(i), batch.isWrite(i), Frames.NONE);
      }
    }
  }

  private final List<Setting> settings;
  private final Tape tape;
  private final LruCurve curve = new LruCurve();
  private final List<Sink> sinks = new ArrayList<>();

  /** The pager for each index in the settings. LRU has none if its counts come from the curve. */
  private final Map<Integer, Pager> pagers = new HashMap<>();

  private final boolean byCurve;

  public Runs(List<Setting> settings) {
    this(settings, new Tape());
    if (needsFuture()) {
      sinks.add(tape);
    }
  }

  /** Creates runs for a trace that is already stored in a {@link Tape}. */
  public Runs(List<Setting> settings, Tape tape) {
    this.settings = settings;
    this.tape = tape;
    byCurve = settings.stream().filter(each -> each.policy.isLru()).count() >= SIZES_FOR_CURVE;
    if (byCurve) {
      sinks.add(curve);
    }
    sinks.addAll(start(false, UNKNOWN));
  }

  /** Each policy at each size, grouped by policy. */
  public static List<Setting> settings(List<PolicySpec> policies, List<Integer> sizes) {
    return policies.stream()
        .flatMap(policy -> sizes.stream().map(size -> new Setting(policy, size)))
        .toList();
  }

  /** Starts either the policies that see the future, or those that do not. */
  private List<Sink> start(boolean seesFuture, NextUses future) {
    List<Sink> started = new ArrayList<>();
    for (int i = 0; i < settings.size(); i++) {
      PolicySpec policy = settings.get(i).policy;
      if (policy.seesFuture() == seesFuture && !(byCurve && policy.isLru())) {
        Pager pager = new Pager(policy, settings.get(i).frames, future);
        pagers.put(i, pager);
        started.add(new Paging(pager));
      }
    }
    return started;
  }

  /** The sinks that the trace must be passed through. */
  public List<Sink> sinks() {
    return List.copyOf(sinks);
  }

  private boolean needsFuture() {
    return settings.stream().anyMatch(setting -> setting.policy.seesFuture());
  }

  /** Runs OPT, now that the future is known, and gives the counts in the order of the settings. */
  public List<Counts> finish(Pass.Watcher watcher) {
    if (needsFuture()) {
      Pass.run(tape.replay(), start(true, tape.future()), watcher);
    }
    List<Counts> counts = new ArrayList<>();
    for (int i = 0; i < settings.size(); i++) {
      Pager pager = pagers.get(i);
      counts.add(pager == null ? curve.at(settings.get(i).frames) : Counts.of(pager));
    }
    return counts;
  }
}
