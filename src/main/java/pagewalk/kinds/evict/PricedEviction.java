package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pagewalk.machine.CostSearch;
import pagewalk.machine.Frames;
import pagewalk.machine.References;

/**
 * The rules of free play with priced moves, and the least that can still be paid. Pages are bits of
 * a long.
 */
final class PricedEviction implements CostSearch.Rules<PricedEviction.State, PricedEviction.Move> {
  static final int MOST_PAGES = Long.SIZE;
  private static final int MOST_STATES = 101_000;

  /** What is being decided. */
  enum Phase {
    REFERENCE,
    READ_AHEAD,
    ROOM,
    IDLE
  }

  /** What can be done. {@code GO} makes a reference that needs no victim. */
  enum Verb {
    GO,
    EVICT,
    SKIP,
    PREPAGE,
    CLEAN,
    WILLNEED,
    DONTNEED
  }

  /** A move, and the page that it names. */
  record Move(Verb verb, int page) {}

  /**
   * A position.
   *
   * @param page the one on offer, or waiting for room
   * @param batch the pages that this fault has brought in, which cannot make room for each other
   */
  record State(int done, Phase phase, int page, long held, long dirty, long batch) {
    static final State START = new State(0, Phase.REFERENCE, Frames.NONE, 0, 0, 0);

    boolean holds(int number) {
      return (held >>> number & 1) == 1;
    }

    boolean isDirty(int number) {
      return (dirty >>> number & 1) == 1;
    }
  }

  private final References references;
  private final int frames;
  private final Prices prices;
  private final CostSearch<State, Move> search = new CostSearch<>(this);
  private final List<Integer> successors;

  PricedEviction(References references, int frames, Prices prices) {
    this.references = references;
    this.frames = frames;
    this.prices = prices;
    successors =
        IntStream.range(0, references.distinctPages())
            .mapToObj(page -> references.pageNamed(following(references.name(page))))
            .toList();
  }

  /** The name of the page that lies next on disk: D4 after D3, and C after B. */
  private static String following(String name) {
    Matcher numbered = Pattern.compile("(\\D*)(\\d{1,9})").matcher(name);
    return numbered.matches()
        ? numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1)
        : name.length() == 1 ? String.valueOf((char) (name.charAt(0) + 1)) : "";
  }

  /** Searches every choice from the start, and says whether that was few enough. */
  boolean canSearch() {
    return search.fitsWithin(State.START, MOST_STATES);
  }

  @Override
  public boolean isOver(State state) {
    return state.done() == references.size();
  }

  /** The index of a page's next use, or the string's size. */
  int nextUse(State state, int page) {
    return IntStream.range(state.done(), references.size())
        .filter(index -> references.page(index) == page)
        .findFirst()
        .orElse(references.size());
  }

  /** The legal moves, with doing nothing first. */
  @Override
  public List<Move> moves(State state) {
    return switch (state.phase()) {
      case REFERENCE ->
          state.holds(references.page(state.done())) || hasRoom(state.held())
              ? List.of(new Move(Verb.GO, Frames.NONE))
              : each(Verb.EVICT, state.held());
      case READ_AHEAD ->
          List.of(new Move(Verb.SKIP, Frames.NONE), new Move(Verb.PREPAGE, state.page()));
      case ROOM -> each(Verb.EVICT, state.held() & ~state.batch());
      case IDLE ->
          offers(state).stream()
              .filter(
                  move ->
                      move.verb() != Verb.DONTNEED
                          || nextUse(state, move.page()) == references.size())
              .toList();
    };
  }

  /** What can be asked for while the disk is idle, including advice that would lose data. */
  List<Move> offers(State state) {
    List<Move> moves = new ArrayList<>(List.of(new Move(Verb.SKIP, Frames.NONE)));
    moves.addAll(each(Verb.CLEAN, prices.clean().isPresent() ? state.dirty() : 0));
    moves.addAll(each(Verb.WILLNEED, prices.advice().isPresent() ? ~state.held() : 0));
    moves.addAll(each(Verb.DONTNEED, prices.advice().isPresent() ? state.dirty() : 0));
    return moves;
  }

  private List<Move> each(Verb verb, long pages) {
    return IntStream.range(0, references.distinctPages())
        .filter(page -> (pages >>> page & 1) == 1)
        .mapToObj(page -> new Move(verb, page))
        .toList();
  }

  private boolean hasRoom(long held) {
    return Long.bitCount(held) < frames;
  }

  int price(State state, Move move) {
    boolean faults =
        state.phase() == Phase.REFERENCE && !state.holds(references.page(state.done()));
    return (faults ? prices.fault() : 0)
        + switch (move.verb()) {
          case GO, SKIP -> 0;
          case EVICT -> state.isDirty(move.page()) ? prices.write() : 0;
          case PREPAGE -> prices.prepage().orElseThrow();
          case CLEAN -> prices.clean().orElseThrow();
          case WILLNEED, DONTNEED -> prices.advice().orElseThrow();
        };
  }

  State after(State state, Move move) {
    long named = move.page() == Frames.NONE ? 0 : 1L << move.page();
    boolean leaves = move.verb() == Verb.EVICT || move.verb() == Verb.DONTNEED;
    long held = leaves ? state.held() & ~named : state.held();
    long dirty = leaves || move.verb() == Verb.CLEAN ? state.dirty() & ~named : state.dirty();
    if (state.phase() == Phase.REFERENCE) {
      int page = references.page(state.done());
      dirty |= references.isWrite(state.done()) ? 1L << page : 0;
      return state.holds(page)
          ? settled(state.done() + 1, held, dirty)
          : arrived(state.done() + 1, page, held, dirty, 1L << page);
    }
    int wanted =
        state.phase() == Phase.ROOM
            ? state.page()
            : move.verb() == Verb.PREPAGE || move.verb() == Verb.WILLNEED
                ? move.page()
                : Frames.NONE;
    if (wanted != Frames.NONE && !hasRoom(held)) {
      return new State(state.done(), Phase.ROOM, wanted, held, dirty, state.batch());
    }
    if (state.batch() != 0) {
      return wanted == Frames.NONE
          ? settled(state.done(), held, dirty)
          : arrived(state.done(), wanted, held, dirty, state.batch() | 1L << wanted);
    }
    return new State(
        state.done(),
        Phase.REFERENCE,
        Frames.NONE,
        wanted == Frames.NONE ? held : held | 1L << wanted,
        dirty,
        0);
  }

  /** A page has come from disk, so the one after it could come too. */
  private State arrived(int done, int page, long held, long dirty, long batch) {
    int next = successors.get(page);
    boolean offered =
        prices.prepage().isPresent() && next >= 0 && (held >>> next & 1) == 0 && hasRoom(batch);
    return offered
        ? new State(done, Phase.READ_AHEAD, next, held | 1L << page, dirty, batch)
        : settled(done, held | 1L << page, dirty);
  }

  private State settled(int done, long held, long dirty) {
    return new State(
        done,
        prices.idle().contains(done) ? Phase.IDLE : Phase.REFERENCE,
        Frames.NONE,
        held,
        dirty,
        0);
  }

  /** The least that can still be paid, this move included. */
  int least(State state, Move move) {
    return search.least(state, move);
  }

  /** A move that loses nothing. Of several victims, the one that is wanted last. */
  Move best(State state) {
    return search.best(
        state,
        Comparator.comparingInt(
            move -> move.verb() == Verb.EVICT ? -nextUse(state, move.page()) : 0));
  }

  @Override
  public CostSearch.Outcome<State> play(State state, Move move) {
    return new CostSearch.Outcome<>(price(state, move), after(state, move));
  }
}
