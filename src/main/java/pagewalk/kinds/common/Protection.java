package pagewalk.kinds.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import pagewalk.input.json.Node;
import pagewalk.machine.mmu.Operation;
import pagewalk.text.Text;

/** Reads the field {@code prot}, which gives a page's or a segment's permissions. */
public final class Protection {
  private Protection() {}

  /** Reads {@code prot}, with its letters in any order, as three characters such as "r-x". */
  public static String read(Node owner, String otherwise) {
    return owner.optional("prot").map(Protection::letters).orElse(otherwise);
  }

  /** Converts a {@code prot} value to three characters, such as "r-x". */
  static String letters(Node prot) {
    String letters =
        prot.text().toLowerCase(Locale.ROOT).replaceAll("\\p{Pd}", "-").replaceAll("[ /,]", "");
    if (!letters.matches("[rwx-]{1,3}")) {
      throw prot.error(
          "expected the letters r, w and x, as in \"r-x\", not " + Text.quote(prot.text()));
    }
    return Arrays.stream(Operation.values())
        .map(operation -> operation.isAllowedBy(letters) ? String.valueOf(operation.letter()) : "-")
        .collect(Collectors.joining());
  }
}
