package pagewalk.ssh.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.interfaces.DSAPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;

/** Finds public keys in text, in OpenSSH or RFC 4716 format, even if line-wrapped. */
public final class PublicKeys {
  private static final int LEAST_RSA_BITS = 2048;
  private static final String MAKE_ANOTHER = " Make another with 'ssh-keygen -t ed25519'.";
  private static final String DSA = "is a DSA key, which is too weak to accept." + MAKE_ANOTHER;

  /** Replaces a line break inside a key, so that error messages keep their line numbers. */
  static final char JOINED_LINE = '\uE000';

  /** Matches a key, but not a form's placeholder, which is a few characters and then dots. */
  private static final Pattern KEY =
      Pattern.compile(
          "((?:ssh|ecdsa|sk)-[\\w@.-]{1,60})[\\s,;\"]+(AAAA(?![\\w+/=]{0,60}(?:\\.\\.|…))[\\w+/=]+)");

  private static final Pattern NEXT_PIECE = Pattern.compile(" +([A-Za-z0-9+/=]+)");
  private static final Pattern BLOCK =
      Pattern.compile(
          "[-–—]{1,5} ?BEGIN SSH2 PUBLIC KEY ?[-–—]+(.{0,6000}?)"
              + "[-–—]{1,5} ?(END|(?=BEGIN))(?: SSH2 PUBLIC KEY ?[-–—]+)?",
          Pattern.DOTALL);
  private static final Pattern BLOCK_BODY = Pattern.compile("\\s(AAAA[A-Za-z0-9+/=\\s]{60,})$");

  private PublicKeys() {}

  /** Returns why a key is too weak, if it is, as a phrase such as "is a DSA key...". */
  public static Optional<String> weakness(PublicKey key) {
    if (key instanceof RSAPublicKey rsa && rsa.getModulus().bitLength() < LEAST_RSA_BITS) {
      return Optional.of(
          "is an RSA key of %s bits, which is too weak to accept.%s"
              .formatted(rsa.getModulus().bitLength(), MAKE_ANOTHER));
    }
    return key instanceof DSAPublicKey ? Optional.of(DSA) : Optional.empty();
  }

  /** The text with each RFC 4716 block rewritten in OpenSSH's form, on one line. */
  static String withoutBlocks(String text) {
    Function<MatchResult, String> rewritten =
        block -> block.group(2).isEmpty() ? block.group() : oneLine(block.group(1));
    return BLOCK.matcher(text).replaceAll(rewritten.andThen(Matcher::quoteReplacement));
  }

  private static String oneLine(String block) {
    String breaks = block.replaceAll("[^\n]", "").replace('\n', JOINED_LINE);
    Matcher body = BLOCK_BODY.matcher(block);
    String data = body.find() ? body.group(1).replaceAll("\\s", "") : "AAAAA";
    return type(data) + " " + data + breaks;
  }

  /** Reads the key's type. The data starts with the length of the type name, then the name. */
  private static String type(String data) {
    String start = data.substring(0, Math.min(60, data.length() / 4 * 4)).replace('=', 'A');
    String bytes = new String(Base64.getDecoder().decode(start), ISO_8859_1);
    int end = bytes.length() < 4 ? Integer.MAX_VALUE : 4 + bytes.charAt(3);
    String name = end <= bytes.length() ? bytes.substring(4, end) : "";
    return name.matches("(ssh|ecdsa|sk)-[\\w@.-]+") ? name : "ssh-unknown";
  }

  /** Where the first thing that looks like a key starts, or -1. */
  static int indexIn(String text) {
    Matcher key = KEY.matcher(text);
    return key.find() ? key.start() : -1;
  }

  /**
   * Returns the fingerprint of each usable key in the text. For a damaged or weak key, passes the
   * reason to {@code refused}.
   */
  static List<String> in(String text, Consumer<String> refused) {
    List<String> keys = new ArrayList<>();
    Matcher found = KEY.matcher(text);
    while (found.find()) {
      Optional<PublicKey> key = read(text, found.group(1) + " " + found.group(2), found.end());
      if (key.isEmpty()) {
        refused.accept(
            found.group(1).equals("ssh-dss")
                ? DSA
                : "is cut short, mistyped or of an unknown type.");
      } else {
        weakness(key.get())
            .ifPresentOrElse(refused, () -> keys.add(KeyUtils.getFingerPrint(key.get())));
      }
    }
    return keys;
  }

  /** Parses a key. If it was line-wrapped, appends the next words until it is complete. */
  private static Optional<PublicKey> read(String text, String firstPiece, int from) {
    String entry = firstPiece;
    int end = from;
    Optional<PublicKey> key = parse(entry);
    Matcher piece = NEXT_PIECE.matcher(text);
    while (key.isEmpty() && piece.region(end, text.length()).lookingAt()) {
      entry += piece.group(1);
      end = piece.end();
      String joined = entry;
      key = parse(joined).filter(whole -> PublicKeyEntry.toString(whole).equals(joined));
    }
    return key;
  }

  private static Optional<PublicKey> parse(String entry) {
    try {
      return Optional.ofNullable(
          PublicKeyEntry.parsePublicKeyEntry(entry)
              .resolvePublicKey(null, Map.of(), PublicKeyEntryResolver.FAILING));
    } catch (IOException | GeneralSecurityException | RuntimeException damaged) {
      return Optional.empty();
    }
  }
}
