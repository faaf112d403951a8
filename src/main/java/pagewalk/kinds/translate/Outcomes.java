package pagewalk.kinds.translate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** The ends of an access, as moves and as words. */
public final class Outcomes {
  public static final List<Prompt.Choice> FAULTS =
      Question.buttons("segfault", "protection fault", "page fault");

  /** Most slips where an access faults are some address, so just giving one shows little. */
  private static final double ANY_ADDRESS = 0.7;

  private static final Pattern SENTENCE =
      Pattern.compile(
          "^(?:(?:answer:|it's|its|it|this|that|there|is|causes|raises|gives|results in|an?) ){1,5}"
              + "|(?: occurs| happens| \\(core dumped\\))?[.!?]{0,3}$");

  private Outcomes() {}

  /** The outcome that a move names, if it names one. */
  public static Optional<Outcome> named(String move) {
    return Optional.ofNullable(
        switch (bare(move)) {
          case "ok", "okay", "yes", "o", "nofault", "valid", "legal", "allowed" -> Outcome.OK;
          case "segfault",
              "seg",
              "segv",
              "sigsegv",
              "segmentationfault",
              "segmentfault",
              "invalid",
              "s",
              "outofbounds" ->
              Outcome.SEGFAULT;
          case "protectionfault",
              "protection",
              "prot",
              "protfault",
              "permissionfault",
              "permissiondenied" ->
              Outcome.PROTECTION_FAULT;
          case "pagefault", "page", "#pf" -> Outcome.PAGE_FAULT;
          default -> null;
        });
  }

  /** A move without the words that only make it a sentence. A negation is never among them. */
  public static String bare(String move) {
    return SENTENCE
        .matcher(move.replace('’', '\''))
        .replaceAll("")
        .replaceAll("[ _-]", "")
        .replaceFirst("(?<=...)(?:violation|error|exception)$", "fault");
  }

  /** For a question at which a page fault is the only fault on offer. */
  public static boolean isPageFault(String move) {
    return bare(move).matches("fault|pf|p") || named(move).equals(Optional.of(Outcome.PAGE_FAULT));
  }

  public static String words(Outcome outcome) {
    return Text.id(outcome).replace('-', ' ');
  }

  public static String withArticle(String fault) {
    return (fault.startsWith("a") ? "an " : "a ") + fault;
  }

  /** Asks whether an access is ok. {@code faults} are those that the machine has. */
  public static Question check(
      String text, List<Prompt.Choice> faults, Function<Outcome, Reply> judge, Hints hints) {
    List<Prompt.Choice> choices =
        Stream.concat(Stream.of(Prompt.Choice.of("ok")), faults.stream()).toList();
    String moves =
        Text.list(choices.stream().map(choice -> "'" + choice.move() + "'").toList(), "or");
    return new Question(
        text,
        choices,
        0,
        move -> named(move).map(judge).orElseGet(() -> Reply.unreadable("Type " + moves + ".")),
        hints);
  }

  /** Judges a move that is a physical address or a fault. A number claims that the access is ok. */
  public static Reply judgeAddress(
      String move,
      NumberAnswer physical,
      Function<Outcome, Reply> judge,
      String working,
      String nudge) {
    Optional<Outcome> fault = named(move);
    if (fault.equals(Optional.of(Outcome.OK)) || bare(move).matches("fault|pf")) {
      return Reply.unreadable("Give the physical address, or say which fault it is.");
    }
    if (fault.isPresent()) {
      return judge.apply(fault.get());
    }
    Reply reply = physical.judge(move, working, nudge);
    if (physical.exists() || reply.verdict() != Reply.Verdict.MISTAKE) {
      return reply;
    }
    Reply claim = judge.apply(Outcome.OK);
    return reply.diagnosis().isEmpty()
        ? claim
            .withReading(reply.reading())
            .weighing(
                claim.grounds().facts().isEmpty() ? claim.message() : claim.grounds().facts(),
                () ->
                    Stream.concat(
                            reply.grounds().predictions().get().stream(),
                            claim.grounds().predictions().get().stream()
                                .map(any -> any.slipping(ANY_ADDRESS)))
                        .toList())
        : physical.judge(move, working, claim.message());
  }

  /** The physical address, or the fault. */
  public static Cell cell(AccessSteps access, Base base, String fault) {
    return access.physical().isPresent()
        ? Cell.of(base.show(access.physical().getAsLong()), Role.GOOD)
        : Cell.of(fault, Role.BAD);
  }

  public static Panel stopped(String fault) {
    return new Panel.Prose(
        "No physical address",
        List.of(
            Cell.EMPTY,
            Cell.of("The access ends in " + withArticle(fault) + ".", Role.BAD),
            Cell.EMPTY));
  }

  /** The buttons for the faults that an access can end in. */
  public static List<Prompt.Choice> faults(ValidBit validBit, boolean served) {
    return FAULTS.subList(validBit == ValidBit.MAPPED ? 0 : 1, served ? 2 : 3);
  }
}
