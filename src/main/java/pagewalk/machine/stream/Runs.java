package pagewalk.machine.stream;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.policy.PolicySpec;

/** Any number of policies and sizes over one read of a trace. */
public final class Runs {
  /** From this many sizes, LRU's whole curve is cheaper than a run for each. */
  private static final int SIZES_FOR_CURVE = 4;

  /** Many short loops are compiled once and soon. One long loop is compiled twice, and later. */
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
  private final @Nullable Paging[] pagings;
  private final LruCurve curve = new LruCurve();
  private final Tape tape;
  private final List<Sink> sinks = new ArrayList<>();

  public Runs(List<Setting> settings) {
    this(settings, new Tape());
    if (needsFuture()) {
      sinks.add(tape);
    }
  }

  /** For a trace that is on tape already. */
  public Runs(List<Setting> settings, Tape tape) {
    this.settings = settings;
    this.tape = tape;
    pagings = new Paging[settings.size()];
    int lruSizes = 0;
    for (Setting setting : settings) {
      lruSizes += setting.policy().isLru() ? 1 : 0;
    }
    boolean byCurve = lruSizes >= SIZES_FOR_CURVE;
    if (byCurve) {
      sinks.add(curve);
    }
    for (int i = 0; i < pagings.length; i++) {
      PolicySpec policy = settings.get(i).policy();
      if (!policy.seesFuture() && !(byCurve && policy.isLru())) {
        sinks.add(start(i, UNKNOWN));
      }
    }
  }

  private Paging start(int index, NextUses future) {
    Setting setting = settings.get(index);
    Paging paging = new Paging(new Pager(setting.policy(), setting.frames(), future));
    pagings[index] = paging;
    return paging;
  }

  /** What the trace must be passed through. */
  public List<Sink> sinks() {
    return List.copyOf(sinks);
  }

  /** Whether OPT is among them, so that {@link #finish} has a pass of its own to make. */
  boolean needsFuture() {
    return settings.stream().anyMatch(setting -> setting.policy().seesFuture());
  }

  /** Runs OPT, now that the future is known, and gives the counts in the order of the settings. */
  public List<Counts> finish(Pass.Watcher watcher) {
    if (needsFuture()) {
      NextUses future = tape.future();
      List<Sink> late = new ArrayList<>();
      for (int i = 0; i < pagings.length; i++) {
        if (settings.get(i).policy().seesFuture()) {
          late.add(start(i, future));
        }
      }
      Pass.run(tape.replay(), late, watcher);
    }
    List<Counts> counts = new ArrayList<>();
    for (int i = 0; i < pagings.length; i++) {
      Paging paging = pagings[i];
      counts.add(paging == null ? curve.at(settings.get(i).frames()) : Counts.of(paging.pager()));
    }
    return counts;
  }
}
