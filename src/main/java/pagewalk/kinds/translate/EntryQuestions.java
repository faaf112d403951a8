package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import pagewalk.kinds.common.UseBits;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.sim.mmu.Access;
import pagewalk.sim.mmu.Entry;
import pagewalk.sim.mmu.Geometry;
import pagewalk.sim.mmu.Mmu;
import pagewalk.sim.mmu.Operation;
import pagewalk.sim.mmu.Outcome;
import pagewalk.sim.mmu.Translation;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The questions about an entry: its checks, the address that it gives, and its R and M bits. */
record EntryQuestions(Translation translation, Base base, Mmu mmu) {
  private static final String ORDER =
      "Check in this order: valid (or segfault), prot (or protection fault), present (or page"
          + " fault).";
  private static final List<Prompt.Choice> FAULTS =
      Stream.of("segfault", "protection fault", "page fault").map(Prompt.Choice::of).toList();

  /** The outcome that a move names, if it names one. */
  static Optional<Outcome> outcome(String move) {
    return Optional.ofNullable(
        switch (move.replaceAll("[ _-]", "")) {
          case "ok", "okay", "yes", "o" -> Outcome.OK;
          case "segfault", "seg", "segv", "segmentationfault", "invalid", "s" -> Outcome.SEGFAULT;
          case "protectionfault", "protection", "prot" -> Outcome.PROTECTION_FAULT;
          case "pagefault", "page" -> Outcome.PAGE_FAULT;
          default -> null;
        });
  }

  static String words(Outcome outcome) {
    return Text.id(outcome).replace('-', ' ');
  }

  Question check() {
    List<Prompt.Choice> choices = new ArrayList<>(List.of(Prompt.Choice.of("ok")));
    choices.addAll(FAULTS);
    return new Question(
        "Check the entry's bits. Is it ok to " + operation() + " here, or which fault is it?",
        choices,
        0,
        move ->
            outcome(move)
                .map(this::judgeOutcome)
                .orElseGet(
                    () ->
                        Reply.unreadable(
                            "Type 'ok', 'segfault', 'protection fault' or 'page fault'.")),
        new Hints(look(), ORDER, words(translation.outcome()), verdict()));
  }

  /** {@code checked} says whether the access is already known to be ok. */
  Question address(boolean checked) {
    OptionalLong physical = translation.physical();
    return new Question(
        "Which physical address does it reach" + (checked ? "?" : ", or which fault stops it?"),
        checked ? List.of() : FAULTS,
        base.radix(),
        this::judgeAddress,
        new Hints(
            look(),
            physical.isPresent() ? joinRule() : ORDER,
            physical.isPresent() ? base.show(physical.getAsLong()) : words(translation.outcome()),
            working()));
  }

  private Reply judgeAddress(String move) {
    Optional<Outcome> fault = outcome(move);
    if (fault.equals(Optional.of(Outcome.OK)) || move.matches("fault|pf")) {
      return Reply.unreadable("Give the physical address, or say which fault it is.");
    }
    if (fault.isPresent()) {
      return judgeOutcome(fault.get());
    }
    if (translation.physical().isPresent()) {
      return physical().judge(move, working(), joinRule());
    }
    // Any number claims that the access is ok. What is no number gets the usual reply.
    return Numbers.parse(NumberAnswer.digits(move)).isPresent()
        ? judgeOutcome(Outcome.OK)
        : NumberAnswer.unreadable(move);
  }

  private NumberAnswer physical() {
    Geometry geometry = translation.geometry();
    long address = translation.access().address();
    long offset = translation.offset();
    NumberAnswer answer = new NumberAnswer(translation.physical().orElseThrow());
    answer.trap(
        geometry.join(frame(), 0),
        "offset-dropped",
        "That is where frame " + base.show(frame()) + " starts: the offset is missing.");
    answer.trap(
        frame() + offset,
        "frame-not-shifted",
        "That adds the offset to the frame's number, not to the frame's first address.");
    answer.trap(
        address,
        "page-not-replaced",
        "That is the virtual address: the page number has to give way to the frame's.");
    int wholeDigits = (geometry.offsetBits() + 3) / 4 * 4;
    if (base == Base.HEX && wholeDigits > geometry.offsetBits() + 1) {
      answer.trap(
          (frame() << wholeDigits) | offset,
          "hex-digits-joined",
          "That joins hex digits, but the offset is not a whole number of them.");
    }
    for (Geometry wrong : SplitQuestions.neighbours(geometry)) {
      String why = SplitQuestions.offByOne(wrong, geometry);
      answer.trap(wrong.join(frame(), 0) + offset, "split-off-by-one", why);
      reached(wrong, address).ifPresent(value -> answer.trap(value, "split-off-by-one", why));
    }
    base.misread(frame())
        .ifPresent(
            wrong ->
                answer.trap(geometry.join(wrong, offset), "wrong-base", base.misreading(frame())));
    base.misread(address)
        .ifPresent(
            wrong ->
                reached(geometry, wrong)
                    .ifPresent(
                        value -> answer.trap(value, "wrong-base", base.misreading(address))));
    return answer;
  }

  /** Where someone ends up who has another split or another address in mind. */
  private OptionalLong reached(Geometry geometry, long address) {
    Access access =
        new Access(translation.access().pid(), translation.access().operation(), address);
    return new Translation(access, geometry, mmu.entry(access.pid(), geometry.page(address)))
        .physical();
  }

  private Reply judgeOutcome(Outcome said) {
    Outcome right = translation.outcome();
    if (said == right) {
      return Reply.right(verdict());
    }
    boolean present = translation.entry().present();
    List<Misrule> matching = new ArrayList<>();
    if (right == Outcome.SEGFAULT && said == Outcome.PAGE_FAULT) {
      matching.add(
          new Misrule("unmapped-as-absent", "A page fault needs a valid page that is on disk."));
    } else if (right == Outcome.PAGE_FAULT && said == Outcome.SEGFAULT) {
      matching.add(new Misrule("absent-as-unmapped", "A page on disk is still the program's own."));
    } else if (right == Outcome.PROTECTION_FAULT && said == Outcome.PAGE_FAULT && !present) {
      matching.add(
          new Misrule("presence-before-protection", "Protection is checked before presence."));
    } else if (right == Outcome.PROTECTION_FAULT && said == Outcome.OK && present) {
      matching.add(new Misrule("protection-ignored", "Being in memory is not enough."));
    } else if (right == Outcome.PAGE_FAULT && said == Outcome.OK) {
      matching.add(
          new Misrule("present-ignored", "A frame number means nothing while present is 0."));
    }
    return Misrule.diagnose(matching, evidence() + ".");
  }

  Question bits() {
    UseBits before = useBits(translation.entry());
    UseBits after = useBits(translation.entry().after(translation.access().operation()));
    String why =
        translation.outcome() != Outcome.OK
            ? "The access faulted, and a fault changes no bits."
            : translation.access().operation() == Operation.WRITE
                ? "A write sets both R and M."
                : "Using a page sets R. Only a write touches M, so it stays "
                    + UseBits.digit(after.modified())
                    + ".";
    return new Question(
        "After that " + operation() + ", what are R and M in the entry of page " + page() + "?",
        UseBits.choices(true),
        0,
        move ->
            before
                .changedBy(move)
                .map(said -> said.equals(after) ? Reply.right(why) : Reply.mistake(why))
                .orElse(Reply.unreadable("Give both bits, as in 'r1 m0'.")),
        new Hints(
            "Look at the entry's R and M, and at whether the " + operation() + " went ahead.",
            "An access that goes ahead sets R, and a write sets M too. The hardware never clears"
                + " them.",
            after.move(true),
            why));
  }

  private static UseBits useBits(Entry entry) {
    return new UseBits(entry.referenced(), entry.modified());
  }

  /** The whole answer, with its reason. */
  String working() {
    OptionalLong physical = translation.physical();
    if (physical.isEmpty()) {
      return verdict();
    }
    return "Page "
        + page()
        + " is in frame "
        + base.show(frame())
        + ", which starts at "
        + base.show(translation.geometry().join(frame(), 0))
        + ". Adding the offset, "
        + base.show(translation.offset())
        + ", gives "
        + base.show(physical.getAsLong())
        + ".";
  }

  private String verdict() {
    Outcome outcome = translation.outcome();
    return evidence() + (outcome == Outcome.OK ? "." : ": a " + words(outcome) + ".");
  }

  private String evidence() {
    char needed = translation.access().operation().letter();
    return "Page "
        + page()
        + switch (translation.outcome()) {
          case OK -> " is valid, has " + needed + " and is present";
          case SEGFAULT -> " has valid 0, so it is not mapped at all";
          case PROTECTION_FAULT ->
              " is "
                  + translation.entry().protection()
                  + ", and to "
                  + operation()
                  + " it needs "
                  + needed;
          case PAGE_FAULT -> " is valid and has " + needed + ", but present is 0, so it is on disk";
        };
  }

  private String joinRule() {
    return base == Base.HEX
        ? "Write the frame's bits, then all "
            + translation.geometry().offsetBits()
            + " bits of the offset."
        : "Multiply the frame by " + translation.geometry().pageSize() + ", then add the offset.";
  }

  private String look() {
    return "Look at the entry of page " + page() + ".";
  }

  private long frame() {
    return translation.entry().frame().orElseThrow();
  }

  private String page() {
    return base.show(translation.page());
  }

  private String operation() {
    return Text.id(translation.access().operation());
  }
}
