package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.input.quantity.Notation;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.machine.mmu.DemandPager;
import pagewalk.machine.mmu.Slot;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.SystemMistake;
import pagewalk.puzzle.mistake.VictimRule;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The questions of a page fault that is served: which frame the page gets, and what that costs. */
record ServedFaultQuestions(PagedAccess context, ServedFault fault) {
  private static final int MOST_BUTTONS = 8;
  private static final Pattern CHOICE =
      Pattern.compile(
          "(?:(frame|free frame|take frame|take)|evict page|evict|page|e)? ?(\\w+)(?: (?:of"
              + " )?(?:pid|process) ?(\\d{1,9}))?");

  private DemandPager.Service service() {
    return fault.service();
  }

  static String name(PagedAccess context, Slot slot) {
    return context.show(slot.page())
        + (context.problem().hasSeveralProcesses() ? " pid " + slot.pid() : "");
  }

  private long frameOf(Slot slot) {
    return context.mmu().entry(slot).frame().orElseThrow();
  }

  private String frameWorking() {
    return service()
        .victim()
        .map(
            victim ->
                "Page "
                    + name(context, victim)
                    + switch (fault.policy().name()) {
                      case "lru" -> " was used longest ago";
                      case "fifo" -> " was loaded first";
                      case "clock" -> " is the first that the hand finds with R = 0";
                      default -> " is the first that the hand finds in the lowest class of R and M";
                    }
                    + ", so it leaves frame "
                    + context.show(service().frame())
                    + ".")
        .orElse("Frame " + context.show(service().frame()) + " is free, so no page has to leave.");
  }

  private String writeBackWorking() {
    return service().victim().isEmpty()
        ? ""
        : service().wroteBack()
            ? "It is dirty, so it is written back."
            : "It is clean, so the disk has it already.";
  }

  /** The whole service, in sentences. */
  String working() {
    return Text.sentences(
        "Page " + context.page() + " is not in memory.", frameWorking(), writeBackWorking());
  }

  /** What the handler does once it has its frame. */
  String mending() {
    boolean dropped =
        service()
            .victim()
            .filter(
                victim ->
                    context.mmu().tlbs().stream().anyMatch(tlb -> tlb.find(victim).isPresent()))
            .isPresent();
    return (dropped ? "Its TLB entry is dropped, and page " : "Page ")
        + context.page()
        + " is read in.";
  }

  Question frame() {
    String rule = "A free frame is taken first. With none: " + fault.policy().rule();
    List<String> moves =
        new ArrayList<>(
            fault.byLoad().stream()
                .sorted(Comparator.comparingLong(Slot::page))
                .map(slot -> "evict " + name(context, slot))
                .toList());
    String right =
        service().victim().map(victim -> "evict " + name(context, victim)).orElse("free frame");
    moves.add(0, "free frame");
    return new Question(
        "Page " + context.page() + " needs a frame. Take a free one, or evict which page?",
        moves.size() > MOST_BUTTONS
            ? Question.buttons("free frame")
            : moves.stream().map(Prompt.Choice::of).toList(),
        moves.size() > MOST_BUTTONS ? context.base().radix() : 0,
        move -> judgeFrame(move, rule),
        new Hints("Look under 'On a fault'.", rule, right, frameWorking()));
  }

  private Reply judgeFrame(String move, String rule) {
    if (move.matches("f|(take )?(a |the )?free( frame| one)?")) {
      return service().victim().isEmpty()
          ? Reply.right(frameWorking())
          : Reply.mistake("No frame is free. " + fault.policy().rule());
    }
    Matcher parts = CHOICE.matcher(move);
    OptionalLong number =
        parts.matches() ? WholeAnswer.find(parts.group(2), Notation.ADDRESS) : OptionalLong.empty();
    if (number.isPresent() && parts.group(1) != null && number.getAsLong() == service().frame()) {
      return Reply.right(frameWorking());
    }
    List<Slot> named =
        fault.byLoad().stream()
            .filter(
                slot ->
                    number.equals(
                        OptionalLong.of(
                            number.isPresent() && parts.group(1) != null
                                ? frameOf(slot)
                                : slot.page())))
            .filter(
                slot -> parts.group(3) == null || Integer.parseInt(parts.group(3)) == slot.pid())
            .toList();
    if (named.size() != 1) {
      return Reply.unreadable("Type 'free frame', or 'evict' and one page that is in memory.");
    }
    return service().victim().equals(Optional.of(named.get(0)))
        ? Reply.right(frameWorking())
        : Diagnosis.diagnose(explaining(named.get(0)), rule);
  }

  /** The wrong rules that would evict this page. */
  private List<Diagnosis> explaining(Slot slot) {
    if (service().victim().isEmpty()) {
      return List.of(SystemMistake.NEEDLESS_EVICTION.because("A frame is still free."));
    }
    Map<VictimRule, Slot> choices =
        new EnumMap<>(
            Map.of(
                VictimRule.FIFO,
                fault.byLoad().get(0),
                VictimRule.LRU,
                fault.byUse().get(0),
                VictimRule.MRU,
                fault.byUse().get(fault.byUse().size() - 1)));
    return choices.keySet().stream()
        .filter(rule -> slot.equals(choices.get(rule)))
        .map(
            rule ->
                rule.under(fault.policy().name())
                    .because("That is the page " + rule.description() + "."))
        .toList();
  }

  /**
   * The address of the access that is made again, with the addresses that wrong victims lead to.
   */
  Question withWrongFrames(Question address) {
    Map<Long, Slot> addresses = new LinkedHashMap<>();
    fault.byLoad().stream()
        .filter(slot -> frameOf(slot) != service().frame())
        .forEach(
            slot ->
                addresses.put(
                    context.geometry().join(frameOf(slot), context.translation().offset()), slot));
    Hints hints = address.hints();
    return new Question(
        address.text(),
        address.choices(),
        address.radix(),
        move -> {
          Reply reply = address.judge().apply(move);
          OptionalLong said = WholeAnswer.find(move, Notation.ADDRESS);
          Slot slot = said.isPresent() ? addresses.get(said.getAsLong()) : null;
          return slot == null || reply.moved()
              ? reply
              : Diagnosis.diagnose(
                  explaining(slot),
                  "That is page " + name(context, slot) + "'s frame, and that page stays.");
        },
        new Hints(
            hints.look(), hints.rule(), hints.move(), Text.sentences(working(), hints.because())),
        Stream.concat(address.distractors().stream(), addresses.keySet().stream().map(Numbers::hex))
            .toList());
  }

  Question writeBack() {
    String page = "page " + name(context, service().victim().orElseThrow());
    String rule =
        "A page is written back only if its M is 1"
            + (context.tlb().isPresent() ? ", in the table or in the TLB." : ".");
    return new Question(
        "Must " + page + " be written back, or can it be dropped?",
        Question.buttons("write back", "drop"),
        0,
        move -> {
          if (!move.matches("w|write( ?back)?|write-back|d|drop")) {
            return Reply.unreadable("Type 'write back' or 'drop'.");
          }
          return move.startsWith("w") == service().wroteBack()
              ? Reply.right(writeBackWorking())
              : (service().wroteBack()
                      ? ReplacementMistake.DIRTY_DROPPED
                      : ReplacementMistake.CLEAN_WRITTEN_BACK)
                  .reply(rule);
        },
        new Hints(
            "Look at the M of " + page + ".",
            rule,
            service().wroteBack() ? "write back" : "drop",
            writeBackWorking()));
  }
}
