package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.sim.mmu.Operation;
import pagewalk.sim.mmu.Outcome;
import pagewalk.sim.mmu.Tlb;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The questions about a TLB: where to look, whether it hits, and what leaves. */
record TlbQuestions(Context context, Tlb tlb) {
  private static final Pattern VICTIM =
      Pattern.compile(
          "(?:evict |e |replace )?(?:(page|tag) ?)?(\\S+?)(?: (?:of )?(?:pid|process)"
              + " ?(\\d{1,9}))?");

  /** The move that replaces a line. */
  static String move(Context context, Tlb.Line line) {
    Tlb.Shape shape = context.tlb().orElseThrow().shape();
    return "evict "
        + (shape.sets() > 1 ? "tag " : "")
        + context.show(shape.tag(line.slot().page()))
        + (shape.asids() ? " pid " + line.slot().pid() : "");
  }

  private long page() {
    return context.translation().page();
  }

  Question set() {
    Tlb.Shape shape = tlb.shape();
    String rule =
        "The set is the page number modulo the number of sets, which is " + shape.sets() + ".";
    String working =
        "Page "
            + context.page()
            + " mod "
            + shape.sets()
            + " is "
            + shape.set(page())
            + ", so only that set is searched.";
    NumberAnswer answer = new NumberAnswer(shape.set(page()));
    answer.trap(
        page() % shape.entries(),
        "entries-for-sets",
        "That divides by the " + shape.entries() + " entries.");
    answer.trap(
        Long.remainderUnsigned(context.translation().access().address(), shape.sets()),
        "set-from-offset",
        "That takes the low bits of the address, which belong to the offset.");
    return new Question(
        "Which set of the TLB can hold this page?",
        shape.sets() > 8
            ? List.of()
            : IntStream.range(0, shape.sets())
                .mapToObj(set -> Prompt.Choice.of("set " + set))
                .toList(),
        shape.sets() > 8 ? 10 : 0,
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the low end of the page number.", rule, "set " + shape.set(page()), working));
  }

  Question tag() {
    long tag = tlb.shape().tag(page());
    String rule =
        "The tag is what the set leaves unsaid: the page number divided by "
            + tlb.shape().sets()
            + ", rounded down.";
    String working = "The tag of page " + context.page() + " is " + context.show(tag) + ".";
    NumberAnswer answer = new NumberAnswer(tag);
    answer.trap(page(), "page-as-tag", "That is the whole page number.");
    return new Question(
        "Which tag is looked for?",
        List.of(),
        context.base().radix(),
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the high end of the page number.", rule, "tag " + context.show(tag), working));
  }

  Question lookup() {
    String rule =
        "It hits only if the TLB holds an entry for this very page"
            + (tlb.shape().asids() ? " and process." : ".")
            + (context.mmu().tlbs().size() > 1
                ? " Fetches use the instruction TLB, and all else the data TLB."
                : "");
    return new Question(
        "Does it hit in the TLB, or miss?",
        Question.buttons("hit", "miss", "page fault"),
        0,
        this::judgeLookup,
        new Hints(
            "Look for " + entryName() + " in the " + name() + ".",
            rule,
            context.translation().hit() ? "hit" : "miss",
            verdict()));
  }

  private Reply judgeLookup(String move) {
    boolean hit = context.translation().hit();
    if (move.matches("(tlb )?(h|hit|m|miss)")) {
      if (move.matches(".*(h|hit)") == hit) {
        return Reply.right(verdict());
      }
      List<Misrule> matching = new ArrayList<>(hit ? List.of() : stale(context).stream().toList());
      if (!hit
          && context.mmu().tlbs().stream()
              .anyMatch(other -> other.find(context.translation().slot()).isPresent())) {
        matching = List.of(new Misrule("wrong-tlb", "That entry is in the other TLB."));
      }
      return Misrule.diagnose(
          matching,
          evidence()
              + "."
              + (hit || !matching.isEmpty()
                  ? ""
                  : " Only an access that goes ahead leaves an entry."));
    }
    boolean fault = move.matches("page.?fault|fault|pf");
    if (!fault || context.translation().outcome() != Outcome.OK) {
      return Reply.unreadable("First the TLB alone: 'hit' or 'miss'?");
    }
    return hit ? Reply.mistake(evidence() + ".") : Misrule.diagnose(List.of(missAsFault()), "");
  }

  static Misrule missAsFault() {
    return new Misrule(
        "miss-as-fault",
        "A TLB miss is no fault. The TLB holds only a few entries, and the table has the rest.");
  }

  /** The wrong rule that would use an entry which has left, or is another process's. */
  static Optional<Misrule> stale(Context context) {
    return context
        .stale()
        .map(
            line ->
                new Misrule(
                    "stale-tlb",
                    line.slot().pid() == context.pid()
                        ? "That entry was in the TLB, but it has left."
                        : "That entry was made for process "
                            + line.slot().pid()
                            + ", whose pages are its own."));
  }

  String verdict() {
    return evidence()
        + (context.translation().hit()
            ? ": a hit, and no table is read."
            : ": a miss, so the table is read.");
  }

  private String evidence() {
    return "The "
        + name()
        + (context.translation().hit() ? " holds " : " does not hold ")
        + entryName();
  }

  private String entryName() {
    Tlb.Shape shape = tlb.shape();
    return (shape.sets() > 1
            ? "tag " + context.show(shape.tag(page())) + " in set " + shape.set(page())
            : "page " + context.page())
        + (shape.asids() ? " for process " + context.pid() : "");
  }

  private String name() {
    return context.mmu().tlbs().size() == 1
        ? "TLB"
        : context.translation().access().operation() == Operation.EXECUTE
            ? "instruction TLB"
            : "data TLB";
  }

  /** What the fill does, for a puzzle that does not ask. */
  String fill() {
    return context
        .mmu()
        .displaced(context.translation())
        .map(
            line ->
                "Its entry replaces page "
                    + context.show(line.slot().page())
                    + "'s in the "
                    + name()
                    + ".")
        .orElse("Its entry goes into the " + name() + ".");
  }

  Question victim(Tlb.Line victim) {
    List<Tlb.Line> set = tlb.set(tlb.shape().set(page()));
    String rule =
        tlb.shape().lru()
            ? "LRU replaces the entry that was used longest ago. A hit renews an entry."
            : "FIFO replaces the entry that was loaded first. A hit changes nothing.";
    String working =
        "The entry for page "
            + context.show(victim.slot().page())
            + (tlb.shape().lru() ? " was used longest ago." : " was loaded first.");
    List<String> moves =
        set.stream()
            .sorted(Comparator.comparingInt(Tlb.Line::way))
            .map(line -> move(context, line))
            .toList();
    return new Question(
        "The entry goes into the "
            + name()
            + (tlb.shape().sets() > 1 ? ", and its set is full." : ", which is full.")
            + " Which entry leaves?",
        moves.stream().map(Prompt.Choice::of).toList(),
        0,
        move -> {
          List<Tlb.Line> named = set.stream().filter(line -> names(move, line)).toList();
          if (named.size() != 1) {
            return Reply.unreadable(
                "Type " + Text.list(moves.stream().map(Text::quote).toList(), "or") + ".");
          }
          return named.get(0).equals(victim) ? Reply.right(working) : Reply.mistake(rule);
        },
        new Hints("Look at the ages in the TLB.", rule, move(context, victim), working));
  }

  private boolean names(String move, Tlb.Line line) {
    Matcher parts = VICTIM.matcher(move);
    if (!parts.matches()) {
      return false;
    }
    long page = line.slot().page();
    return Numbers.parse(parts.group(2))
            .equals(OptionalLong.of("page".equals(parts.group(1)) ? page : tlb.shape().tag(page)))
        && (parts.group(3) == null || Integer.parseInt(parts.group(3)) == line.slot().pid());
  }

  Question copy(Tlb.Line leaving) {
    boolean dirty = leaving.entry().modified();
    boolean known = context.mmu().entry(leaving.slot()).modified();
    String page = "age " + context.show(leaving.slot().page());
    String working =
        dirty
            ? "P" + page + " has M = 1 in the TLB, so the table's M becomes 1."
            : "P" + page + " has M = 0 in the TLB, so the table has nothing to learn.";
    return new Question(
        "P" + page + "'s entry leaves the TLB. Copy its M to the table, or just drop it?",
        Question.buttons("copy", "drop"),
        0,
        move -> {
          if (!move.matches("c|copy( m| back| m back)?|d|drop")) {
            return Reply.unreadable("Type 'copy' or 'drop'.");
          }
          boolean copies = move.startsWith("c");
          // Copying is always safe, and so is dropping what the table already knows.
          if (copies || !dirty || known) {
            return Reply.right(
                copies == dirty
                    ? working
                    : copies
                        ? "That is harmless, though its M is 0, so nothing changes."
                        : "The table has M = 1 already, so nothing is lost.");
          }
          return Reply.mistake(
              "dirty-dropped",
              "Only the TLB knows that p"
                  + page
                  + " was written. The table would call it clean, and evicting it would lose the"
                  + " write.");
        },
        new Hints(
            "Compare the M of p" + page + " in the TLB and in the table.",
            "A write sets M in the TLB alone, so an entry with M = 1 must tell the table as it"
                + " leaves.",
            dirty ? "copy" : "drop",
            working));
  }

  Question contextSwitch() {
    boolean keeps = context.mmu().tlbs().stream().allMatch(each -> each.shape().asids());
    String working =
        keeps
            ? "Each entry carries its pid, so no other process can hit on it, and all can stay."
            : "These entries do not say whose they are, so process "
                + context.pid()
                + " would hit on them. All must go.";
    return new Question(
        "The system switches to process "
            + context.pid()
            + ". Must the TLB be flushed, or can it keep its entries?",
        Question.buttons("flush", "keep"),
        0,
        move -> {
          if (!move.matches("f|flush|k|keep")) {
            return Reply.unreadable("Type 'flush' or 'keep'.");
          }
          return move.startsWith("k") == keeps
              ? Reply.right(working)
              : Reply.mistake(keeps ? "" : "stale-tlb", working);
        },
        new Hints(
            "Look at the TLB's columns.",
            "An entry can outlive a switch only if it carries its process's id.",
            keeps ? "keep" : "flush",
            working));
  }

  /**
   * As {@link #lookup}, but "page fault" is always marked: right if the access does miss and then
   * fault.
   */
  Question onPaper() {
    Question lookup = lookup();
    Outcome outcome = context.translation().outcome();
    return new Question(
        lookup.text(),
        lookup.choices(),
        0,
        move ->
            !move.matches("page.?fault|fault|pf") || outcome == Outcome.OK
                ? judgeLookup(move)
                : outcome == Outcome.PAGE_FAULT
                    ? judgeLookup("miss")
                    : Reply.mistake(evidence() + "."),
        lookup.hints());
  }
}
