package pagewalk.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;
import pagewalk.text.Text;

/** Codes that people read from one screen and type at another. */
public final class Codes {
  private static final String UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789";
  private static final SecureRandom RANDOM = new SecureRandom();

  private Codes() {}

  /** A random code of three groups of four characters, which is 59 bits. */
  static String fresh() {
    return letters(4) + "-" + letters(4) + "-" + letters(4);
  }

  static String letters(int count) {
    return RANDOM
        .ints(count, 0, UNMISTAKABLE.length())
        .mapToObj(index -> UNMISTAKABLE.substring(index, index + 1))
        .collect(Collectors.joining());
  }

  /** The hash under which a code is stored. Letter case, spaces and dashes are ignored. */
  public static String digest(String code) {
    try {
      byte[] bare = Text.fold(code).replaceAll("[ -]", "").getBytes(UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bare));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Whether what was typed is the code with this digest. */
  public static boolean matches(String typed, String digest) {
    return MessageDigest.isEqual(digest(typed).getBytes(UTF_8), digest.getBytes(UTF_8));
  }
}
