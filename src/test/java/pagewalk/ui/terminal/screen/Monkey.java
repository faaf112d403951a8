package pagewalk.ui.terminal.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.TerminalSize;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import pagewalk.game.Session;
import pagewalk.ui.terminal.Keys;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.io.Display;
import pagewalk.ui.terminal.io.Input;

/** A keyboard and a window that send one stage its share of random events. */
final class Monkey implements Keys {
  private static final List<Look> LOOKS =
      List.of(new Look(true, 256), new Look(true, 8), new Look(false, 0));
  private static final int EVENTS_AN_OUTING = 400;
  private static final int OUTINGS_A_SAVE = 25;
  private static final int MOST_TRIES = 200;
  private static final int REMEMBERED = 12;

  private final Stage stage;
  private final int wanted;
  private final AtomicLong turns = new AtomicLong();
  private final Deque<String> recent = new ArrayDeque<>();

  /** How much more often a key has left the screen than not. Such keys are pressed less. */
  private final Map<String, Integer> exits = new HashMap<>(Map.of("", Integer.MIN_VALUE / 2));

  private boolean judging;
  private Random random;
  private Outing outing;
  private Look look;
  private TerminalSize size;
  private String pending = "";
  private int taken;
  private int outings;
  private int left;
  private int leash;
  private int tries;
  private int events;
  private int elsewhere;
  private int rightMoves;

  Monkey(Stage stage, int wanted) {
    this.stage = stage;
    this.wanted = wanted;
  }

  void run(Path folder, long seed) throws IOException {
    SplittableRandom seeds = new SplittableRandom(seed * 31 + stage.toString().hashCode());
    for (; events < wanted; outings++) {
      random = new Random(seeds.nextLong());
      look = Gestures.any(LOOKS, random);
      size = new TerminalSize(80, 24);
      pending = "";
      taken = 0;
      leash = 0;
      judging = false;
      left = EVENTS_AN_OUTING;
      Path saves = folder.resolve("saves-" + outings / OUTINGS_A_SAVE);
      try (Outing next = new Outing(saves, stage.place(), random)) {
        outing = next;
        assertThat(next.app().top())
            .as("a notice about the saves")
            .isNotInstanceOf(ReadingScreen.class);
        next.app().run(this, new Display(new Glass(), () -> size, look));
      }
    }
  }

  @Override
  public int read(Optional<Duration> timeout) {
    turns.incrementAndGet();
    if (taken < pending.length()) {
      return pending.charAt(taken++);
    }
    // Time passes: a scene plays, or half an escape sequence is given up.
    if (timeout.isPresent() && random.nextInt(4) > 0) {
      return NOTHING;
    }
    if (events == wanted || left-- == 0) {
      return END;
    }
    boolean there = stage.isOnTop(outing.app());
    if (judging) {
      exits.merge(lastKey(), there ? -1 : 1, Integer::sum);
      judging = false;
    }
    if (there) {
      tries = 0;
      leash = random.nextInt(30) == 0 ? 30 : random.nextInt(2);
    } else if (leash-- <= 0) {
      assertThat(++tries).as("tries to reach %s", stage).isLessThan(MOST_TRIES);
      note("open " + stage);
      stage.open().accept(outing);
      leash = stage.place() == Outing.Place.WATCH ? 2 : 0;
      return WAKE;
    }
    return act(there);
  }

  private int act(boolean there) {
    // Keys do not reach a screen in a window that is too small, so they do not count.
    boolean fits = size.getColumns() >= 64 && size.getRows() >= 20;
    Optional<Session> playing =
        outing.app().playing().filter(session -> !session.attempt().isOver());
    if (fits && outing.app().top() instanceof PlayScreen && playing.isPresent()) {
      int roll = random.nextInt(30);
      if (roll < 3) {
        return answer(playing.get().position().hints().move(), roll == 0);
      }
    }
    events += there && fits ? 1 : 0;
    elsewhere += there && fits ? 0 : 1;
    // A huge window is slow to draw, so it does not last either.
    boolean lasts = fits && (long) size.getColumns() * size.getRows() < 5000;
    if (random.nextInt(lasts ? 16 : 2) == 0) {
      size = Gestures.size(random);
      note("resize " + size);
      return WAKE;
    }
    do {
      pending = Gestures.next(random, size);
    } while (there && exits.getOrDefault(lastKey(), 0) > 0 && random.nextInt(10) > 0);
    judging = there && fits;
    taken = 1;
    note(pending);
    return pending.charAt(0);
  }

  private String lastKey() {
    return pending.endsWith("\r") ? "\r" : pending.length() == 1 ? pending : "";
  }

  /** A right move, or one with a word changed, which gets further into a kind than noise does. */
  private int answer(String right, boolean spoilt) {
    String[] words = right.split(" ", -1);
    if (spoilt) {
      words[random.nextInt(words.length)] = Gestures.text(random);
    } else {
      rightMoves++;
    }
    String move = String.join(" ", words);
    note("answer " + move);
    outing.app().handle(Input.of(Input.Type.ERASE_TO_START));
    move.chars().forEach(c -> outing.app().handle(Input.of((char) c)));
    pending = "\r";
    taken = 0;
    return WAKE;
  }

  private synchronized void note(String event) {
    recent.add(event);
    if (recent.size() > REMEMBERED) {
      recent.remove();
    }
  }

  /** Goes up for as long as the game keeps asking for input. */
  long turns() {
    return turns.get();
  }

  String tally() {
    return "%s: %d events, %d elsewhere, %d right moves, %d launches"
        .formatted(stage, events, elsewhere, rightMoves, outings);
  }

  /** Enough to make a failure again by hand. */
  synchronized String whereabouts() {
    String puzzle =
        Optional.ofNullable(outing)
            .flatMap(last -> last.app().playing())
            .map(Session::attempt)
            .map(
                last ->
                    last.puzzle().json()
                        + " seed "
                        + last.puzzle().seed()
                        + " after "
                        + last.moves())
            .orElse("no puzzle");
    return String.join("\n", tally() + ", " + size + ", " + look, escaped("" + recent), puzzle);
  }

  private static String escaped(String text) {
    return text.chars()
        .mapToObj(c -> c < ' ' || c > '~' ? "<%x>".formatted(c) : Character.toString(c))
        .collect(Collectors.joining());
  }

  /** The terminal, which must get no control character but Esc, and nothing that it cannot show. */
  private final class Glass extends OutputStream {
    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      String text = new String(bytes, offset, length, UTF_8);
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (Character.isISOControl(c)
            ? !text.startsWith("\u001b[", i)
            : c > '~' && !look.unicode()) {
          throw new AssertionError("sent to the terminal: " + escaped(text));
        }
      }
    }
  }
}
