package pagewalk.ssh.roster;

import static pagewalk.ssh.roster.Student.differ;
import static pagewalk.ssh.roster.Student.same;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.classroom.ClassList.Status;
import pagewalk.text.Text;

/** Gives each person on a roster an account. An existing account never changes owner. */
final class Enrolment {
  private final Set<String> existing;
  private final ClassList before;
  private final RosterNotes notes;
  private final Map<String, Entry> entries = new TreeMap<>();
  private final Set<Student> placed = new HashSet<>();
  private final Map<String, Student> keyHolders = new HashMap<>();

  /** Maps each name, e-mail address, id or key to the people who have it. */
  private final Map<String, List<Student>> index = new HashMap<>();

  /** {@code existing} names the accounts in the data folder. {@code before} gives their owners. */
  Enrolment(List<Student> rows, Set<String> existing, ClassList before, RosterNotes notes) {
    this.existing = existing;
    this.before = before;
    this.notes = notes;
    List<Student> people = merge(rows);
    for (Student person : people) {
      String email = person.email();
      Stream<String> details =
          Stream.of(person.name(), person.username(), email, Student.localPart(email), person.id());
      folded(Stream.concat(details, person.keys().stream()))
          .forEach(sign -> index.computeIfAbsent(sign, any -> new ArrayList<>()).add(person));
    }
    before.entries().stream().sorted(Comparator.comparing(Entry::status)).forEach(this::keepOwner);
    existing.stream().filter(name -> !entries.containsKey(name)).forEach(this::findOwner);
    List<Student> fresh = people.stream().filter(person -> !placed.contains(person)).toList();
    Map<String, Long> wanted =
        fresh.stream().collect(Collectors.groupingBy(Student::name, Collectors.counting()));
    fresh.stream()
        .filter(person -> isFree(person.name()) && wanted.getOrDefault(person.name(), 0L) == 1)
        .forEach(person -> give(person.name(), person, Optional.empty()));
    fresh.stream().filter(person -> !placed.contains(person)).forEach(this::setApart);
  }

  List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  private static Stream<String> folded(Stream<String> details) {
    return details.filter(detail -> !detail.isEmpty()).map(Text::fold).distinct();
  }

  /**
   * Merges rows that share a username or e-mail address, and rejects a row that contradicts
   * another. Students who are already enrolled go first, so that a new row cannot displace them.
   */
  private List<Student> merge(List<Student> rows) {
    List<Student> people = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    Map<Boolean, List<Student>> enrolled =
        rows.stream().collect(Collectors.partitioningBy(this::isEnrolled));
    for (Student row : Stream.of(true, false).map(enrolled::get).flatMap(List::stream).toList()) {
      List<String> logins = folded(Stream.of(row.username(), row.email())).toList();
      List<Integer> found =
          logins.stream().map(places::get).filter(Objects::nonNull).distinct().toList();
      int place = found.isEmpty() ? people.size() : found.get(0);
      if (found.isEmpty()) {
        people.add(row);
      } else if (found.size() == 1 && !people.get(place).contradicts(row)) {
        people.set(place, people.get(place).with(row));
      } else {
        notes.add(
            row.line(),
            "line left out: %s has the username or e-mail address of %s, but other details differ."
                .formatted(row.label(), people.get(place).label()));
        continue;
      }
      logins.forEach(login -> places.put(login, place));
    }
    return people;
  }

  private boolean isEnrolled(Student row) {
    return before
        .named(row.email().isEmpty() ? row.username() : row.email())
        .filter(entry -> differences(row, entry) == 0)
        .isPresent();
  }

  private static long differences(Student person, Entry entry) {
    return count(
        differ(person.username(), entry.username()),
        differ(person.email(), entry.email()),
        differ(person.id(), entry.id()),
        differ(person.fullName(), entry.fullName()));
  }

  private static long count(Boolean... facts) {
    return Stream.of(facts).filter(fact -> fact).count();
  }

  /** Counts matching details minus differing ones. A key or a full name alone scores 0. */
  private static long agreement(Student person, Entry entry) {
    boolean named = person.name().equals(entry.account());
    long identifiers =
        count(
            named,
            same(person.username(), entry.username()),
            same(person.email(), entry.email()),
            same(person.id(), entry.id()));
    long others =
        count(
            !Collections.disjoint(person.keys(), entry.keys()),
            !named && same(person.fullName(), entry.fullName()));
    return identifiers == 0 && others < 2 ? 0 : identifiers + others - differences(person, entry);
  }

  private List<Student> waiting(Stream<String> signs) {
    return folded(signs)
        .flatMap(sign -> index.getOrDefault(sign, List.of()).stream())
        .filter(person -> !placed.contains(person))
        .distinct()
        .toList();
  }

  private void keepOwner(Entry entry) {
    Stream<String> details =
        Stream.of(entry.account(), entry.username(), entry.email(), entry.id());
    Function<Student, Long> claim =
        person ->
            entry.status() == Status.SHARED
                ? count(same(person.username(), entry.account()))
                : agreement(person, entry);
    List<Student> claimants = waiting(Stream.concat(details, entry.keys().stream()));
    long best = claimants.stream().map(claim).reduce(1L, Math::max);
    List<Student> owners = claimants.stream().filter(one -> claim.apply(one) == best).toList();
    if (owners.size() == 1) {
      give(entry.account(), owners.get(0), Optional.of(entry));
    } else if (existing.contains(entry.account())
        || entry.isInvited()
        || entry.status() == Status.REMOVED) {
      Status status = entry.isOnRoster() ? Status.OFF_ROSTER : entry.status();
      entries.put(entry.account(), entry.with(status, entry.invitations()));
    }
  }

  /** Finds the owner of an account made without a roster, or before class lists existed. */
  private void findOwner(String account) {
    List<Student> claimants = waiting(Stream.of(account));
    List<Student> named = claimants.stream().filter(one -> same(one.username(), account)).toList();
    Predicate<Student> mayOwn = one -> one.name().equals(account) || !existing.contains(one.name());
    List<Student> owners = named.isEmpty() ? claimants.stream().filter(mayOwn).toList() : named;
    if (owners.size() == 1) {
      give(account, owners.get(0), Optional.empty());
    } else if (!owners.isEmpty()) {
      entries.put(account, Entry.bare(account, Status.SHARED));
      notes.add(
          owners.get(0).line(),
          ("the account %s may hold the work of %s, so it is kept and given to nobody. To give it"
                  + " to one student, put %s on their row, in a column headed 'username'.")
              .formatted(
                  account,
                  Text.list(owners.stream().limit(5).map(Student::label).toList(), "or"),
                  account));
    }
  }

  private boolean isFree(String name) {
    return !existing.contains(name) && !entries.containsKey(name);
  }

  /**
   * Gives a distinct account name to a person whose usual one clashes: j.doe@cs.example may get
   * j.doe-cs.
   */
  private void setApart(Student person) {
    String start = person.name().substring(0, Math.min(20, person.name().length()));
    String domain = person.email().replaceAll(".*@|\\.[^@]*$", "");
    String stem = Student.nameFrom(start + "-" + domain.substring(0, Math.min(6, domain.length())));
    String name = stem;
    for (int number = 2; !isFree(name) || name.equals(person.name()); number++) {
      name = stem + number;
    }
    give(name, person, Optional.empty());
    notes.add(
        person.line(),
        person.label() + " shares the name " + person.name() + ". They sign in as " + name + ".");
  }

  private void give(String account, Student person, Optional<Entry> earlier) {
    boolean removed = earlier.filter(entry -> entry.status() == Status.REMOVED).isPresent();
    if (removed) {
      notes.add(
          person.line(),
          account + " was removed. 'pagewalk players --reset " + account + "' readmits them.");
    }
    placed.add(person);
    List<String> keys =
        person.keys().stream().filter(key -> claimKey(account, person, key)).toList();
    // When an e-mail address is corrected, cancel the invitation codes sent to the old one.

    List<ClassList.Invitation> codes =
        earlier
            .filter(old -> !differ(old.email(), person.email()))
            .map(Entry::invitations)
            .orElse(List.of());
    entries.put(
        account, person.entry(account, keys, removed ? Status.REMOVED : Status.ON_ROSTER, codes));
  }

  /**
   * Whether this person gets the key. A key on several rows stays with the student who had it
   * before, or else goes to the first to claim it.
   */
  private boolean claimKey(String account, Student person, String key) {
    Optional<Entry> earlier = before.withKey(key).filter(entry -> !entry.account().equals(account));
    Predicate<Student> hadIt = other -> earlier.isPresent() && agreement(other, earlier.get()) > 0;
    Student holder =
        keyHolders.computeIfAbsent(
            key, any -> waiting(Stream.of(key)).stream().filter(hadIt).findFirst().orElse(person));
    if (!holder.equals(person)) {
      notes.add(
          person.line(),
          "its key is not used, since %s has the same key, and a key opens only one account."
              .formatted(holder.label()));
    }
    return holder.equals(person);
  }
}
