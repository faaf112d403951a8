package pagewalk.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.sim.References;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Steps through a listing as data, within a step limit, and collects its references. */
final class ListingWalker {
  private static final int MOST_STEPS = 100_000;
  private static final int LONGEST_LINE = 120;
  private static final Pattern REPEAT = Pattern.compile("(?i)repeat (.+?)(?: times?)? ?:");
  private static final Pattern FOR = Pattern.compile("(?i)for (\\p{L}\\w*) in (.+?)\\.\\.(.+?):");
  private static final Pattern ACCESS = Pattern.compile("(?i)(read|write) (.+)");
  private static final Pattern PAGE =
      Pattern.compile("(\\d+|\\p{L}[\\p{L}\\p{N}]*)|(\\p{L}*) ?\\[(.+)]");

  private final List<String> lines;
  private final int most;
  private final BiFunction<Integer, String, InputException> errorAt;
  private final References.Builder references = new References.Builder();
  private final List<Program.Place> places = new ArrayList<>();
  private final Map<String, Long> variables = new HashMap<>();
  private final Deque<String> loops = new ArrayDeque<>();
  private int line;
  private int steps;

  ListingWalker(List<String> lines, int most, BiFunction<Integer, String, InputException> errorAt) {
    this.lines = lines;
    this.most = most;
    this.errorAt = errorAt;
  }

  Program walk() {
    try {
      block(0, lines.size());
      if (places.isEmpty()) {
        throw new InputException("the program never reads or writes a page");
      }
    } catch (InputException e) {
      throw errorAt.apply(line, String.valueOf(e.getMessage()));
    }
    return new Program(List.copyOf(lines), references.build(), List.copyOf(places));
  }

  private void block(int start, int end) {
    int at = start;
    while (at < end) {
      line = at;
      countStep();
      if (lines.get(at).length() > LONGEST_LINE) {
        throw new InputException("this line is longer than " + LONGEST_LINE + " characters");
      }
      at = statement(at).isEmpty() ? at + 1 : follow(at, end);
    }
  }

  /** Follows one statement with the lines indented under it, and returns the line after them. */
  private int follow(int at, int end) {
    int bodyEnd = at + 1;
    int firstInBody = -1;
    while (bodyEnd < end && (statement(bodyEnd).isEmpty() || indent(bodyEnd) > indent(at))) {
      firstInBody = firstInBody < 0 && !statement(bodyEnd).isEmpty() ? bodyEnd : firstInBody;
      bodyEnd++;
    }
    Matcher access = ACCESS.matcher(statement(at));
    if (!access.matches()) {
      loop(at, bodyEnd, firstInBody >= 0);
    } else if (firstInBody >= 0) {
      line = firstInBody;
      throw new InputException("this line is indented, but the line above it is not a loop");
    } else {
      for (String page : access.group(2).split(",", -1)) {
        reference(page.strip(), access.group(1).equalsIgnoreCase("write"));
      }
    }
    return bodyEnd;
  }

  private void loop(int at, int bodyEnd, boolean hasBody) {
    Matcher repeat = REPEAT.matcher(statement(at));
    Matcher range = FOR.matcher(statement(at));
    boolean counted = range.matches();
    if (!counted && !repeat.matches()) {
      throw new InputException(
          "a line is one of: 'read A, B', 'write A', 'repeat 3 times:' or 'for i in 0..3:'");
    }
    if (!hasBody) {
      throw new InputException("this loop has no indented lines under it");
    }
    if (counted && variables.containsKey(range.group(1))) {
      throw new InputException("an outer loop already uses " + Text.quote(range.group(1)));
    }
    long first = counted ? Expression.evaluate(range.group(2), variables) : 1;
    long last = Expression.evaluate(counted ? range.group(3) : repeat.group(1), variables);
    for (long value = first; value <= last; value++) {
      if (counted) {
        variables.put(range.group(1), value);
      }
      loops.addLast(counted ? range.group(1) + " = " + value : "round " + value + " of " + last);
      block(at + 1, bodyEnd);
      loops.removeLast();
    }
    if (counted) {
      variables.remove(range.group(1));
    }
  }

  private void reference(String text, boolean write) {
    Matcher page = PAGE.matcher(text);
    if (!page.matches()) {
      throw new InputException(
          Text.quote(text)
              + " is not a page. Write pages as A, 7 or D[i + 1], with commas between");
    }
    if (references.size() == most) {
      throw new InputException("the program makes more than " + most + " references, the limit");
    }
    long index = page.group(1) == null ? Expression.evaluate(page.group(3), variables) : 0;
    String name = page.group(1) == null ? page.group(2) + index : page.group(1);
    if (index < 0 || name.length() > PageName.LONGEST) {
      throw new InputException(Text.quote(name) + " is negative or too long to be a page");
    }
    references.add(PageName.of(name), write);
    places.add(new Program.Place(line, String.join(", ", loops)));
  }

  private void countStep() {
    if (++steps > MOST_STEPS) {
      throw new InputException("the program takes more than " + MOST_STEPS + " steps, the limit");
    }
  }

  private String statement(int at) {
    return lines.get(at).replaceFirst("#.*", "").strip().replaceAll(" +", " ");
  }

  private int indent(int at) {
    return lines.get(at).length() - lines.get(at).stripLeading().length();
  }
}
