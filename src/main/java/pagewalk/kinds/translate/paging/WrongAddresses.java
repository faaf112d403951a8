package pagewalk.kinds.translate.paging;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Translation;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Numbers;

/** The ways to get the physical address wrong, for an access that has one. */
final class WrongAddresses {
  private static final int MOST_ROWS = 64;

  private final PagedAccess context;
  private final Translation translation;
  private final Base base;

  WrongAddresses(PagedAccess context) {
    this.context = context;
    this.translation = context.translation();
    this.base = context.base();
  }

  void addTo(NumberAnswer answer) {
    addWrongJoins(answer);
    addThousands(answer);
    addOtherProcesses(answer);
    addDerived(answer);
    answer.whenPartlyRight(this::rightHalf);
  }

  /** The right rule with one field, step or row changed. */
  private void addDerived(NumberAnswer answer) {
    Geometry geometry = translation.geometry();
    long address = translation.access().address();
    long offset = translation.offset();
    answer.derived(frame(), TranslationMistake.FRAME_FOR_ADDRESS, "That is the frame's number.");
    answer.derived(
        geometry.join(frame(), 0) + address,
        TranslationMistake.ADDRESS_AS_OFFSET,
        "That adds the whole virtual address to the start of the frame.");
    answer.derived(
        offset << geometry.pageBits() | frame(),
        TranslationMistake.FRAME_AFTER_OFFSET,
        "That has the offset's bits before the frame's.");
    Numbers.inRadix(frame() + Long.toString(offset), 10)
        .ifPresent(
            joined ->
                answer.derived(
                    joined,
                    TranslationMistake.DECIMAL_DIGITS_JOINED,
                    "That is the frame's decimal digits, followed by the offset's."));
    long low = address & geometry.lastPage();
    for (long wrongOffset : List.of(offset, address >>> geometry.pageBits())) {
      frameOf(low)
          .ifPresent(
              frame ->
                  answer.derived(
                      geometry.join(frame, wrongOffset),
                      TranslationMistake.PAGE_FROM_LOW_BITS,
                      "That is in the frame of page "
                          + base.show(low)
                          + ", which the low bits would name."));
    }
    for (long row : List.of(translation.page() - 1, translation.page() + 1)) {
      frameOf(row)
          .ifPresent(
              frame ->
                  answer.derived(
                      geometry.join(frame, offset),
                      TranslationMistake.PAGES_FROM_ONE,
                      "That is in the frame of page " + base.show(row) + "."));
    }
    LongStream.rangeClosed(0, Math.min(geometry.lastPage(), MOST_ROWS))
        .filter(page -> frameOf(page).equals(OptionalLong.of(translation.page())))
        .forEach(
            page ->
                answer.derived(
                    geometry.join(page, offset),
                    TranslationMistake.TABLE_READ_BACKWARDS,
                    "Page "
                        + base.show(page)
                        + " is in frame "
                        + context.page()
                        + ", but this access is to page "
                        + context.page()
                        + "."));
  }

  private OptionalLong frameOf(long page) {
    return page < 0 || page > translation.geometry().lastPage()
        ? OptionalLong.empty()
        : context.mmu().entry(new Slot(context.pid(), page)).frame();
  }

  private Optional<String> rightHalf(long said) {
    Geometry geometry = translation.geometry();
    if (geometry.offset(said) == translation.offset()) {
      return Optional.of(
          "The offset is right, but page "
              + context.page()
              + " is not in frame "
              + base.show(geometry.page(said))
              + ".");
    }
    return geometry.page(said) == frame()
        ? Optional.of(
            "That is in the right frame, but the offset must be the same as in the virtual"
                + " address.")
        : Optional.empty();
  }

  private void addThousands(NumberAnswer answer) {
    SplitQuestions.inThousands(translation.geometry(), base)
        .ifPresent(
            size -> {
              String why = SplitQuestions.thousands(size, translation.geometry());
              long offset = Long.remainderUnsigned(translation.access().address(), size);
              answer.fallback(
                  frame() * size + translation.offset(), TranslationMistake.THOUSAND_FOR_K, why);
              answer.fallback(frame() * size + offset, TranslationMistake.THOUSAND_FOR_K, why);
            });
  }

  private void addOtherProcesses(NumberAnswer answer) {
    for (int pid :
        context.problem().requests().stream()
            .map(request -> request.access().pid())
            .distinct()
            .toList()) {
      Entry entry = context.mmu().entry(new Slot(pid, translation.page()));
      if (pid != context.pid() && entry.present()) {
        answer.fallback(
            translation.geometry().join(entry.frame().orElseThrow(), translation.offset()),
            TranslationMistake.PID_IGNORED,
            "That is where process "
                + pid
                + " has its page "
                + context.page()
                + ". Process "
                + context.pid()
                + " has a table of its own.");
      }
    }
  }

  private void addWrongJoins(NumberAnswer answer) {
    Geometry geometry = translation.geometry();
    long address = translation.access().address();
    long offset = translation.offset();

    answer.wrongAnswer(
        geometry.join(frame(), 0),
        TranslationMistake.OFFSET_DROPPED,
        "That is where frame " + base.show(frame()) + " starts: the offset is missing.");
    answer.wrongAnswer(
        frame() + offset,
        TranslationMistake.FRAME_NOT_SHIFTED,
        "That adds the offset to the frame's number, not to the frame's first address.");
    answer.wrongAnswer(
        address,
        TranslationMistake.PAGE_NOT_REPLACED,
        "That is the virtual address: the page number has to give way to the frame's.");
    int wholeDigits = (geometry.offsetBits() + 3) / 4 * 4;
    if (base == Base.HEX && wholeDigits > geometry.offsetBits() + 1) {
      answer.wrongAnswer(
          (frame() << wholeDigits) | offset,
          TranslationMistake.HEX_DIGITS_JOINED,
          "That joins hex digits, but the offset is not a whole number of them.");
    }
    for (Geometry wrong : SplitQuestions.neighbours(geometry)) {
      String why = SplitQuestions.offByOne(wrong, geometry);
      answer.wrongAnswer(wrong.join(frame(), 0) + offset, TranslationMistake.SPLIT_OFF_BY_ONE, why);
      reached(wrong, address)
          .ifPresent(value -> answer.wrongAnswer(value, TranslationMistake.SPLIT_OFF_BY_ONE, why));
    }
    base.misread(frame())
        .ifPresent(
            wrong ->
                answer.wrongAnswer(
                    geometry.join(wrong, offset),
                    TranslationMistake.WRONG_BASE,
                    base.misreading(frame())));
    base.misread(address)
        .ifPresent(
            wrong ->
                reached(geometry, wrong)
                    .ifPresent(
                        value ->
                            answer.wrongAnswer(
                                value, TranslationMistake.WRONG_BASE, base.misreading(address))));
  }

  /** Where someone ends up who has another split or another address in mind. */
  private OptionalLong reached(Geometry geometry, long address) {
    if (Long.compareUnsigned(geometry.page(address), translation.geometry().lastPage()) > 0) {
      return OptionalLong.empty();
    }
    Entry entry = context.mmu().entry(new Slot(context.pid(), geometry.page(address)));
    return new Translation(
            translation.access().at(address), geometry, false, List.of(), entry, ValidBit.MAPPED)
        .physical();
  }

  private long frame() {
    return translation.entry().frame().orElseThrow();
  }
}
