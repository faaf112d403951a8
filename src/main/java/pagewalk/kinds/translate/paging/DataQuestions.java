package pagewalk.kinds.translate.paging;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.raw.HexDump;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.PhysicalCache;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.mistake.MachineMistake;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The questions that follow a physical address on to its byte, through a cache or in memory. */
record DataQuestions(PagedAccess context) {
  /** How much of memory round an address is shown. */
  private static final int WINDOW_BYTES = 128;

  private long virtual() {
    return context.translation().access().address();
  }

  private Question field(String text, NumberAnswer answer, long right, String rule) {
    String working = rule + " So it is " + context.show(right) + ".";
    return new Question(
        text,
        List.of(),
        context.base().radix(),
        move -> answer.judge(move, working, rule),
        new Hints("Write the physical address in binary.", rule, context.show(right), working),
        answer.distractors());
  }

  Question offset(CacheLookup lookup) {
    PhysicalCache cache = lookup.cache();
    int right = cache.offset(lookup.address());
    return field(
        "What is its offset in the cache's block?",
        new NumberAnswer(right, context.base()),
        right,
        "A block has "
            + Numbers.bytes(cache.blockBytes())
            + ", so the offset is the low "
            + Text.count(cache.offsetBits(), "bit")
            + ".");
  }

  Question set(CacheLookup lookup) {
    PhysicalCache cache = lookup.cache();
    int right = cache.set(lookup.address());
    NumberAnswer answer = new NumberAnswer(right, context.base());
    answer.wrongAnswer(
        lookup.address() & (cache.sets() - 1),
        MachineMistake.BLOCK_OFFSET_KEPT,
        "That is the lowest " + Text.count(cache.setBits(), "bit") + ".");
    answer.wrongAnswer(
        cache.set(virtual()),
        MachineMistake.VIRTUAL_FOR_PHYSICAL,
        "That comes from the virtual address.");
    return field(
        "Which set of the cache is searched?",
        answer,
        right,
        "The set is the "
            + Text.count(cache.setBits(), "bit")
            + " of the physical address just above the block offset.");
  }

  Question tag(CacheLookup lookup) {
    PhysicalCache cache = lookup.cache();
    long right = cache.tag(lookup.address());
    NumberAnswer answer = new NumberAnswer(right, context.base());
    answer.wrongAnswer(
        cache.tag(virtual()),
        MachineMistake.VIRTUAL_FOR_PHYSICAL,
        "That comes from the virtual address.");
    answer.wrongAnswer(
        lookup.address() >>> cache.offsetBits(),
        MachineMistake.SET_BITS_IN_TAG,
        "That still has the set's bits in it.");
    return field(
        "Which tag is looked for in the cache?",
        answer,
        right,
        "The tag is the physical address without its low "
            + Text.count(cache.setBits() + cache.offsetBits(), "bit")
            + ".");
  }

  /**
   * Hit or miss. {@code withByte} asks for the byte in place of the word "hit", where it is known.
   */
  Question lookUp(CacheLookup lookup, boolean withByte) {
    boolean asksByte =
        withByte
            && context.translation().access().operation() != Operation.WRITE
            && (lookup.hit()
                ? lookup.shownByte().isPresent()
                : lookup.cache().lines().stream().anyMatch(line -> !line.bytes().isEmpty()));
    Optional<Integer> value = lookup.shownByte().filter(any -> asksByte);
    String rule =
        "It hits if a valid line of its set has its tag."
            + (asksByte ? " The block offset then picks the byte." : "");
    String working =
        Text.sentences(
            lookup.working(),
            value.map(known -> "The byte is 0x" + HexDump.digits(known) + ".").orElse(""));
    Reply falseHit =
        Diagnosis.diagnose(
            lookup
                .cache()
                .matching(lookup.address())
                .map(line -> MachineMistake.INVALID_LINE_HIT.because(""))
                .toList(),
            lookup.working());
    Function<String, Reply> judge =
        move -> {
          if (move.matches("(cache )?(m|miss)")) {
            return lookup.hit() ? Reply.mistake(lookup.working()) : Reply.right(working);
          }
          String rest = move.replaceFirst("^(cache )?(hit|h)\\b[ ,:]*", "");
          if (!asksByte) {
            return !rest.isEmpty()
                ? Reply.unreadable("Type 'hit' or 'miss'.")
                : lookup.hit() ? Reply.right(working) : falseHit;
          }
          if (!NumberAnswer.isNumber(rest)) {
            return Reply.unreadable("Give the byte, as in 0x3A, or type 'miss'.");
          }
          return value.map(known -> judgeByte(rest, known, working, rule)).orElse(falseHit);
        };
    return new Question(
        asksByte
            ? "Which byte does the cache return, or does it miss?"
            : "Does it hit in the cache, or miss?",
        asksByte ? Question.buttons("miss") : Question.buttons("hit", "miss"),
        asksByte ? 16 : 0,
        judge,
        new Hints(
            "Look at set " + context.show(lookup.cache().set(lookup.address())) + " of the cache.",
            rule,
            value.map(known -> "0x" + HexDump.digits(known)).orElse(lookup.hit() ? "hit" : "miss"),
            working));
  }

  /** A dump shows bytes without 0x, so two digits may be copied from it as they stand. */
  private static Reply judgeByte(String move, int right, String working, String rule) {
    return move.equalsIgnoreCase(HexDump.digits(right))
        ? Reply.right(working)
        : new NumberAnswer(right, Base.HEX).judge(move, working, rule);
  }

  Question memoryByte(long address, int right) {
    String rule =
        "Find the row that starts at or just below the physical address, and count along it.";
    String working =
        "The byte at " + context.show(address) + " is 0x" + HexDump.digits(right) + ".";
    return new Question(
        "Which byte is read?",
        List.of(),
        16,
        move -> judgeByte(move, right, working, rule),
        new Hints(
            "Look at address " + Numbers.hex(address) + ".",
            rule,
            "0x" + HexDump.digits(right),
            working));
  }

  static Panel around(PhysicalMemory memory, long address) {
    return HexDump.panel(
        "Memory",
        "",
        memory,
        memory.listed(address & -WINDOW_BYTES, WINDOW_BYTES),
        Optional.empty());
  }
}
