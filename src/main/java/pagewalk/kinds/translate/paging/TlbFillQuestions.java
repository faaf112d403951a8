package pagewalk.kinds.translate.paging;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.input.quantity.Notation;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.machine.mmu.Tlb;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/** The questions about what leaves a TLB, at a fill or a switch. */
record TlbFillQuestions(PagedAccess context, Tlb tlb) {
  private static final Pattern VICTIM =
      Pattern.compile(
          "(?:evict |e |replace )?(?:(page|tag) ?)?(\\S+?)(?: (?:of )?(?:pid|process)"
              + " ?(\\d{1,9}))?");

  static String move(PagedAccess context, Tlb.Line line) {
    Tlb.Shape shape = context.tlb().orElseThrow().shape();
    return "evict "
        + (shape.sets() > 1 ? "tag " : "")
        + context.show(shape.tag(line.slot().page()))
        + (shape.asids() ? " pid " + line.slot().pid() : "");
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
                    + context.tlbName()
                    + ".")
        .orElse("Its entry goes into the " + context.tlbName() + ".");
  }

  Question victim(Tlb.Line victim) {
    List<Tlb.Line> set = tlb.set(tlb.shape().set(context.translation().page()));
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
            + context.tlbName()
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
    return WholeAnswer.find(
                parts.group(2), parts.group(2).matches("[01]+b") ? Notation.HEX : Notation.ADDRESS)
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
          return ReplacementMistake.DIRTY_DROPPED.reply(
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

  /** As {@link #copy}, but it asks whether the copy is needed, so a needless one is wrong. */
  Question needsCopy(Tlb.Line leaving) {
    Question lenient = copy(leaving);
    String page = "Page " + context.show(leaving.slot().page());
    boolean dirty = leaving.entry().modified();
    boolean needed = dirty && !context.mmu().entry(leaving.slot()).modified();
    String working =
        dirty && !needed
            ? page + " has M = 1 in the table already, so the table has nothing to learn."
            : lenient.hints().because();
    return new Question(
        page
            + "'s entry leaves the TLB. Does the table need its M? Copy it only if so; otherwise"
            + " drop it.",
        lenient.choices(),
        0,
        move -> {
          Reply reply = lenient.judge().apply(move);
          return reply.moved() && move.startsWith("c") && !needed
              ? TranslationMistake.NEEDLESS_COPY.reply(
                  "A copy would do no harm, but it is not needed. " + working)
              : reply;
        },
        new Hints(
            lenient.hints().look(),
            "The table needs the copy only if M is 1 in the TLB and still 0 in the table.",
            needed ? "copy" : "drop",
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
              : keeps ? Reply.mistake(working) : TranslationMistake.STALE_TLB.reply(working);
        },
        new Hints(
            "Look at the TLB's columns.",
            "An entry can outlive a switch only if it carries its process's id.",
            keeps ? "keep" : "flush",
            working));
  }
}
