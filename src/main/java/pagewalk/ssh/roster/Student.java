package pagewalk.ssh.roster;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.classroom.ClassList.Invitation;
import pagewalk.classroom.ClassList.Status;
import pagewalk.classroom.PlayerNames;
import pagewalk.text.Text;

/**
 * A person described by one or more roster rows. There is always a username or an e-mail address.
 * Any detail that the rows omit is empty.
 *
 * @param keys fingerprints
 */
record Student(
    int line,
    String username,
    String fullName,
    String email,
    String id,
    List<String> keys,
    List<String> groups,
    Map<String, String> canvas) {

  /** The account name that this student gets if it is not taken. */
  String name() {
    String local = localPart(username.isEmpty() ? email : username);
    String name = PlayerNames.of(local).orElseGet(() -> nameFrom(local));
    return name.isEmpty() ? "student" : name;
  }

  static String localPart(String address) {
    return address.contains("@") ? address.substring(0, address.indexOf('@')) : address;
  }

  /** Merges in another row for this person: its keys, groups and any details missing here. */
  Student with(Student other) {
    return new Student(
        line,
        username.isEmpty() ? other.username : username,
        fullName.isEmpty() ? other.fullName : fullName,
        email.isEmpty() ? other.email : email,
        id.isEmpty() ? other.id : id,
        Stream.concat(keys.stream(), other.keys.stream()).distinct().toList(),
        Stream.concat(groups.stream(), other.groups.stream()).distinct().toList(),
        canvas.isEmpty() ? other.canvas : canvas);
  }

  Entry entry(String account, List<String> own, Status status, List<Invitation> codes) {
    return new Entry(account, fullName, email, id, own, status, username, groups, canvas, codes);
  }

  boolean contradicts(Student other) {
    return differ(username, other.username)
        || differ(email, other.email)
        || differ(fullName, other.fullName)
        || differ(id, other.id);
  }

  /** Identifies this student in a message. */
  String label() {
    String who = Text.quote(email.isEmpty() ? username : email);
    return (fullName.isEmpty() ? who : Text.quote(fullName) + ", " + who) + " (line " + line + ")";
  }

  /** A valid name made from any text: "Zoë O'Neil" gives zoe.oneil. It may be empty. */
  static String nameFrom(String text) {
    String plain =
        Text.ascii(text)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[ +]+", ".")
            .replaceAll("[^a-z0-9._-]", "")
            .replaceAll("\\.+", ".")
            .replaceAll("^[._-]+|[._-]+$", "");
    return plain.substring(0, Math.min(plain.length(), 32));
  }

  static boolean same(String one, String other) {
    return !one.isEmpty() && Text.fold(one).equals(Text.fold(other));
  }

  static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !same(one, other);
  }
}
