package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.quantity.Bound;
import pagewalk.input.quantity.Notation;
import pagewalk.input.quantity.Quantity;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.course.Conventions;
import pagewalk.text.InputException;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/** The figures and options of a question, read and checked one by one. */
public final class Givens {
  /** A name and its value as they were written. {@code error} points a message at them. */
  public record Entry(String name, String text, Function<String, InputException> error) {}

  private static final Pattern NAME = Pattern.compile("(?<![^\\s,;])([A-Za-z][\\w-]{0,40})\\s*=");
  private static final int MOST_LEVELS = 8;
  private static final String TLB_SETTING = "tlbTime";

  private final Map<Variable, BigDecimal> values = new LinkedHashMap<>();
  private final Map<Variable, Entry> entries = new EnumMap<>(Variable.class);
  private final Map<Convention, String> options = new EnumMap<>(Convention.class);
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private List<Integer> levelBits = List.of();
  private String courseTlb = Conventions.STANDARD.get(TLB_SETTING);

  /** With {@code aboutTime}, a plain number for {@code memory} is a time. */
  public Givens(List<Entry> written, boolean aboutTime) {
    for (Entry entry : written) {
      Optional<Convention> option =
          Stream.of(Convention.values())
              .filter(each -> each.id().equalsIgnoreCase(entry.name()))
              .findFirst();
      if (option.isPresent()) {
        read(option.get(), entry);
        continue;
      }
      Variable variable =
          variable(entry.name(), false)
              .orElseThrow(
                  () ->
                      entry
                          .error()
                          .apply(
                              "no quantity has this name"
                                  + Spelling.didYouMean(entry.name(), names()).orElse("")));
      read(
          variable == Variable.MEMORY && isTime(entry.text(), aboutTime)
              ? Variable.MEMORY_TIME
              : variable,
          entry);
    }
  }

  /** Reads a line such as {@code addressBits=32 pageSize = 4 KB}, which may use {@link Aliases}. */
  public static Givens parse(String typed) {
    if (typed.length() > Limits.LINE_BYTES) {
      throw new InputException("that is longer than 8 KB, the limit.");
    }
    String line = typed.replaceAll("\\s+", " ").strip();
    List<MatchResult> names = NAME.matcher(line).results().toList();
    if (names.isEmpty() || names.get(0).start() > 0) {
      throw new InputException(
          "expected NAME=VALUE, such as pageSize=4K, not "
              + Text.quote(names.isEmpty() ? line : line.substring(0, names.get(0).start()).strip())
              + ". "
              + Aliases.SEE_LIST);
    }
    List<Entry> entries = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index).group(1);
      String text =
          line.substring(
              names.get(index).end(),
              index + 1 < names.size() ? names.get(index + 1).start() : line.length());
      entries.add(
          new Entry(
              name,
              text.strip().replaceFirst("[,;]$", "").strip(),
              message -> new InputException(Text.quote(name) + ": " + message)));
    }
    return resolved(entries);
  }

  private static Givens resolved(List<Entry> typed) {
    List<Entry> entries = new ArrayList<>();
    Map<String, String> aliases = new LinkedHashMap<>();
    for (Entry entry : typed) {
      String name = Aliases.resolve(entry, typed);
      if (name.equalsIgnoreCase(entry.name())) {
        entries.add(entry);
      } else {
        aliases.put(name, entry.name());
        entries.add(
            new Entry(
                name,
                entry.text(),
                message -> entry.error().apply("read as " + name + ", " + message)));
      }
    }
    Givens givens =
        new Givens(
            entries,
            entries.stream()
                .anyMatch(
                    entry ->
                        variable(entry.name(), false).filter(Variable::isAboutTime).isPresent()));
    givens.aliases.putAll(aliases);
    return givens;
  }

  /**
   * Uses a student's settings for a convention that was not typed. They are read only if needed.
   */
  public Givens following(Supplier<Conventions> settings) {
    if (values.keySet().stream().anyMatch(Variable::isAboutTime)) {
      courseTlb = settings.get().get(TLB_SETTING);
    }
    return this;
  }

  /** The relations of the kind of machine that these givens describe. */
  Model model() {
    Set<String> facts = new HashSet<>();
    values.keySet().forEach(each -> facts.add(each.id()));
    options.forEach((option, word) -> facts.addAll(List.of(option.id(), option.id() + "=" + word)));
    facts.add(Convention.TLB.id() + "=" + options.getOrDefault(Convention.TLB, courseTlb));
    if (values.getOrDefault(Variable.LEVELS, BigDecimal.ONE).compareTo(BigDecimal.ONE) > 0) {
      facts.add("levels>1");
    }
    return new Model(facts, levelBits, settingsNote());
  }

  /** Names the TLB convention if the student's settings changed it, and is otherwise empty. */
  String settingsNote() {
    return options.containsKey(Convention.TLB)
            || courseTlb.equals(Conventions.STANDARD.get(TLB_SETTING))
        ? ""
        : "Your course settings give convention=" + courseTlb + ".";
  }

  /** These givens and one more. */
  Givens with(Variable variable, BigDecimal value) {
    Givens more = new Givens(List.of(), false);
    more.values.putAll(values);
    more.entries.putAll(entries);
    more.options.putAll(options);
    more.levelBits = levelBits;
    more.courseTlb = courseTlb;
    more.values.put(variable, value);
    more.entries.put(
        variable, new Entry(variable.id(), value.toPlainString(), InputException::new));
    return more;
  }

  /** The other name under which a variable was typed, if it was. */
  Optional<String> alias(Variable given) {
    return Optional.ofNullable(aliases.get(name(given)));
  }

  /** The name that a line starts by giving a value to. */
  public static Optional<String> firstName(String typed) {
    Matcher name = NAME.matcher(typed.strip());
    return name.lookingAt() ? Optional.of(name.group(1)) : Optional.empty();
  }

  /** Whether every word of a line gives a value to a known name, even one of unclear meaning. */
  public static boolean isOnlyFigures(String typed) {
    return Stream.of(typed.strip().split("\\s+", -1))
        .allMatch(
            word ->
                firstName(word)
                    .filter(name -> Aliases.has(name) || variable(name, false).isPresent())
                    .isPresent());
  }

  public static List<String> names() {
    return Stream.concat(
            Stream.of(Variable.values()).map(Variable::id),
            Stream.of(Convention.values()).map(Convention::id))
        .toList();
  }

  /**
   * The variable of this name. In a calculation about time, {@code memory} is the time of an
   * access.
   */
  public static Optional<Variable> variable(String name, boolean aboutTime) {
    return Stream.of(Variable.values())
        .filter(each -> each.id().equalsIgnoreCase(name))
        .findFirst()
        .map(found -> aboutTime && found == Variable.MEMORY ? Variable.MEMORY_TIME : found);
  }

  private static boolean isTime(String text, boolean aboutTime) {
    return Quantity.find(text, Notation.TIME)
        .filter(time -> aboutTime || !time.scale().isBare())
        .isPresent();
  }

  private void read(Convention option, Entry entry) {
    String word = Text.fold(entry.text());
    if (!option.words().contains(word)) {
      throw entry
          .error()
          .apply("use " + Text.list(option.words(), "or") + ", not " + Text.quote(entry.text()));
    }
    if (!word.equals(options.computeIfAbsent(option, unset -> word))) {
      throw entry.error().apply("this is given twice, with different values");
    }
  }

  private void read(Variable variable, Entry entry) {
    BigDecimal value =
        variable == Variable.LEVEL_BITS ? readLevels(entry) : amount(variable, entry);
    Optional<String> demand = variable.measure.demand(value);
    if (demand.isPresent()) {
      throw entry.error().apply("must be " + demand.get() + ", not " + Text.quote(entry.text()));
    }
    if (value.compareTo(values.computeIfAbsent(variable, unset -> value)) != 0) {
      throw entry.error().apply("this is given twice, with different values");
    }
    entries.put(variable, entry);
  }

  private BigDecimal readLevels(Entry entry) {
    List<String> items = List.of(entry.text().replaceAll("^\\[ *| *]$", "").split("[ ,+]+", -1));
    if (items.size() > MOST_LEVELS || !items.stream().allMatch(item -> item.matches("[1-9]\\d?"))) {
      throw entry
          .error()
          .apply("give the index bits of up to 8 levels, from the top, such as 10,10");
    }
    List<Integer> bits = items.stream().map(Integer::valueOf).toList();
    if (!levelBits.isEmpty() && !levelBits.equals(bits)) {
      throw entry.error().apply("this is given twice, with different values");
    }
    levelBits = bits;
    return BigDecimal.valueOf(bits.stream().mapToInt(Integer::intValue).sum());
  }

  private static BigDecimal amount(Variable variable, Entry entry) {
    if ((variable.measure == Measure.BITS || variable.measure == Measure.ENTRY_BITS)
        && entry.text().matches("\\d+ *- *\\d+")) {
      throw entry
          .error()
          .apply(
              Text.quote(entry.text())
                  + " could be a range of bits or a subtraction. Give the number of bits");
    }
    Quantity said;
    try {
      said = variable.unit().read(entry.text());
    } catch (InputException unread) {
      throw entry
          .error()
          .apply("expected " + variable.unit().example() + ", not " + Text.quote(entry.text()));
    }
    if (!said.doubt().isEmpty() || said.bound() != Bound.EXACTLY) {
      throw entry
          .error()
          .apply(said.doubt().isEmpty() ? "give the value itself, not a bound" : said.doubt());
    }
    return Exact.settled(said.amount());
  }

  /** In the order in which they were given. */
  public Map<Variable, BigDecimal> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The name under which a variable was given. */
  public String name(Variable given) {
    return Objects.requireNonNull(entries.get(given)).name();
  }

  /** A given's value for people. One that was written in hex stays in hex. */
  public String shown(Variable given) {
    if (given == Variable.LEVEL_BITS) {
      return levelBits.stream().map(String::valueOf).collect(Collectors.joining(" + "));
    }
    String text = Objects.requireNonNull(entries.get(given)).text();
    return given.measure == Measure.NUMBER && text.matches("0x\\p{XDigit}+")
        ? text
        : given.show(given.value(values));
  }

  List<Integer> levelBits() {
    return levelBits;
  }
}
