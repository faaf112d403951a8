package pagewalk.kinds.translate.paging;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.input.quantity.Notation;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberSetAnswer;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Tlb;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.text.Text;

/**
 * The questions about the TLB and the table once every access has been made.
 *
 * @param context the last access
 */
public record FinalQuestions(PagedAccess context, Mmu start, Mmu end) {
  /** How the ids of their parts in an exam begin. */
  public static final String ID = "final";

  private static final String LOOK =
      "Go through the accesses again, from the tables as they were at the start.";
  private static final Pattern PAIR = Pattern.compile("(\\w+):(\\w+|-)");

  /** By id, in the order of asking. */
  Map<String, Question> all() {
    Map<String, Question> all = new LinkedHashMap<>();
    for (int side = 0; side < end.tlbs().size(); side++) {
      String name = end.tlbs().size() == 1 ? "TLB" : side == 0 ? "data TLB" : "instruction TLB";
      all.put(
          ID + " " + name,
          pages(
              "At the end, which pages does the " + name + " hold?",
              end.tlbs().get(side).lines().stream().map(Tlb.Line::slot),
              "Each access that goes ahead leaves an entry, and an evicted page loses its own."));
    }
    if (context.problem().machine().servesFaults()) {
      all.put(ID + " table", table());
    }
    if (context.problem().requests().stream()
        .anyMatch(request -> request.access().operation() == Operation.WRITE)) {
      all.put(
          ID + " dirty",
          pages(
              "At the end, which pages in memory are dirty?",
              end.resident().stream().filter(end::isDirty),
              "A page is dirty if it has been written since it was last loaded."));
    }
    return all;
  }

  private Question pages(String text, Stream<Slot> slots, String rule) {
    NumberSetAnswer answer =
        new NumberSetAnswer(slots.map(Slot::page).collect(Collectors.toSet()), context.base());
    String working =
        answer.right().isEmpty()
            ? "There are none."
            : rule + " That leaves " + Text.list(List.of(answer.move().split(" ")), "and") + ".";
    return new Question(
        text,
        Question.buttons("none"),
        context.base().radix(),
        move -> answer.judge(move, working, said -> Reply.mistake(rule)),
        new Hints(LOOK, rule, answer.move(), working));
  }

  private static OptionalLong frame(Mmu mmu, long page, int pid) {
    Entry entry = mmu.entry(new Slot(pid, page));
    return entry.valid() && entry.present() ? entry.frame() : OptionalLong.empty();
  }

  private Question table() {
    List<Long> changed =
        Stream.concat(start.resident().stream(), end.resident().stream())
            .map(Slot::page)
            .distinct()
            .sorted()
            .filter(
                page -> !frame(start, page, context.pid()).equals(frame(end, page, context.pid())))
            .toList();
    String right =
        changed.isEmpty()
            ? "none"
            : changed.stream()
                .map(
                    page ->
                        context.show(page) + ":" + context.show(frame(end, page, context.pid())))
                .collect(Collectors.joining(" "));
    String rule = "A page that came in has a frame now, and one that left has none.";
    String working =
        changed.isEmpty() ? "Every page is where it was." : rule + " That gives " + right + ".";
    return new Question(
        "At the end, which pages are not where they began? Write each as page:frame, or as page:-"
            + " if it has left.",
        Question.buttons("none"),
        context.base().radix(),
        move -> judgeTable(move, changed, working, rule),
        new Hints(LOOK, rule, right, working));
  }

  /** An entry that has not changed may be listed too, so long as it is right. */
  private Reply judgeTable(String move, List<Long> changed, String working, String rule) {
    Set<Long> listed = new HashSet<>();
    boolean allTrue = true;
    for (String item :
        move.equals("none")
            ? List.<String>of()
            : NumberSetAnswer.items(move.replaceAll(" ?(?::|=|->|→) ?", ":"))) {
      Matcher pair = PAIR.matcher(item);
      OptionalLong page =
          pair.matches() ? WholeAnswer.find(pair.group(1), Notation.ADDRESS) : OptionalLong.empty();
      boolean left = page.isPresent() && pair.group(2).matches("-|x|disk|none");
      OptionalLong frame =
          page.isEmpty() || left
              ? OptionalLong.empty()
              : WholeAnswer.find(pair.group(2), Notation.ADDRESS);
      if (page.isEmpty() || (frame.isEmpty() && !left)) {
        return Reply.unreadable(
            "Type pairs such as 3:0x1F 5:- with spaces between them, or 'none'.");
      }
      listed.add(page.getAsLong());
      allTrue &= frame.equals(frame(end, page.getAsLong(), context.pid()));
    }
    return allTrue && listed.containsAll(changed)
        ? Reply.right(working)
        : Reply.mistake(
            allTrue && !listed.isEmpty() ? "Those are right, but they are not all. " + rule : rule);
  }

  /** The same state, for scripts. */
  JsonObject figures() {
    record Row(int pid, String page, String frame, boolean referenced, boolean modified) {}
    BiFunction<Slot, Entry, Row> row =
        (slot, entry) ->
            new Row(
                slot.pid(),
                Base.json(slot.page()),
                Base.json(entry.frame().orElseThrow()),
                entry.referenced(),
                entry.modified());
    record Figures(List<Row> finalTable, List<Row> finalTlb) {}
    return Json.object(
        new Figures(
            end.resident().stream().map(slot -> row.apply(slot, end.entry(slot))).toList(),
            end.tlbs().stream()
                .flatMap(tlb -> tlb.lines().stream())
                .map(line -> row.apply(line.slot(), line.entry()))
                .toList()));
  }
}
