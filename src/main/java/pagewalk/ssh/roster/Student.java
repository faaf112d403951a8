package pagewalk.ssh.roster;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.text.Text;

/**
 * A person as one or more rows of a roster give them. What the rows do not give is empty.
 *
 * @param name the name that their account takes if it is free
 * @param typed what {@code name} was made from
 * @param keys fingerprints
 */
record Student(
    int line,
    String name,
    String typed,
    Source source,
    String fullName,
    String email,
    String id,
    List<String> keys,
    Positional positional) {

  /** What systems and key generators call everyone, so two keys with it say nothing of whose. */
  private static final Pattern STOCK_NAME =
      Pattern.compile(
          "(user|student|guest)\\d?|root|admin|administrator|owner|ubuntu|debian|kali|pi|vagrant"
              + "|ec2-user|vboxuser|osboxes|codespace|me|pc|hp|dell|lenovo|asus|acer|mac|apple"
              + "|your_email|email|generated-by-azure|imported-openssh-key|\\w+-key-\\d{8}");

  /** Where the name came from. */
  enum Source {
    USERNAME,
    ADDRESS_OR_ID,
    FULL_NAME,
    KEY_COMMENT
  }

  /**
   * The name in the field before the key. Existing accounts may be named so.
   *
   * @param personal whether that field is about the student, and not a section or a grade
   */
  record Positional(String name, boolean personal) {}

  /** With the keys of another row about the same person, and any details that only it gives. */
  Student with(Student other) {
    return new Student(
        line,
        name,
        typed,
        source,
        fullName.isEmpty() ? other.fullName : fullName,
        email.isEmpty() ? other.email : email,
        id.isEmpty() ? other.id : id,
        Stream.concat(keys.stream(), other.keys.stream()).distinct().toList(),
        positional.name().isEmpty() ? other.positional : positional);
  }

  /** Whether only the key can tell who this is. */
  boolean hasStockName() {
    return source == Source.KEY_COMMENT && STOCK_NAME.matcher(name).matches();
  }

  /** Who this is, for a message. */
  String label() {
    String who = !email.isEmpty() ? email : !fullName.isEmpty() ? fullName : typed;
    return Text.quote(who) + " (line " + line + ")";
  }

  /**
   * The nearest thing to the text that can be a name: "Zoë O'Neil" is zoe.oneil. It may be empty.
   */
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
