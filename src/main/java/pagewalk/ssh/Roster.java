package pagewalk.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import pagewalk.classroom.Names;
import pagewalk.classroom.PrivateFiles;
import pagewalk.text.Decoding;
import pagewalk.text.FileStamp;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * Names and public keys, a pair a line, as typed, exported from a form or joined from key files.
 */
final class Roster {
  private static final Pattern KEY =
      Pattern.compile("((?:ssh|ecdsa|sk)-[\\w@.-]+) +(AAAA[\\w+/=]+) *([^ ,;\t\"]*)");

  private final Path file;
  private final Log log;
  private FileStamp stamp;
  private volatile Map<String, Set<String>> keys;

  Roster(Path file, Log log) {
    this.file = file;
    this.log = log;
    stamp = FileStamp.of(file);
    keys = read();
  }

  /** The fingerprints of a name's keys. */
  Set<String> keys(String name) {
    return keys.getOrDefault(name, Set.of());
  }

  int size() {
    return keys.size();
  }

  synchronized void refresh() {
    FileStamp now = FileStamp.of(file);
    if (!now.equals(stamp)) {
      stamp = now;
      try {
        keys = read();
        log.say("the roster now has " + Text.count(size(), "name"));
      } catch (InputException e) {
        log.say(e.getMessage() + ". The last good roster stays.");
      }
    }
  }

  private Map<String, Set<String>> read() {
    List<String> lines;
    try {
      lines = Decoding.text(Files.readAllBytes(file)).replace('\u00a0', ' ').lines().toList();
    } catch (IOException e) {
      throw PrivateFiles.failure(file, "read the roster", e);
    }
    Map<String, Set<String>> found = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      boolean heading = i == 0 && !line.contains("AAAA") && Text.fold(line).contains("key");
      try {
        if (!line.matches("[\",; \t]*(#.*)?") && !heading) {
          add(line, found);
        }
      } catch (InputException e) {
        log.say(Text.clean(file.toString()) + ":" + (i + 1) + ": line left out: " + e.getMessage());
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          Text.clean(file.toString())
              + ": the roster has no line such as 'ada ssh-ed25519 AAAA...'");
    }
    return found;
  }

  private static void add(String line, Map<String, Set<String>> found) {
    Matcher key = KEY.matcher(line.replaceAll("[\t,;\"]+(?=AAAA)", " "));
    if (!key.find()) {
      throw new InputException("it has no public key, such as 'ssh-ed25519 AAAA...'.");
    }
    // The name is in the column before the key, or else is the key's own comment.
    String before = line.substring(0, key.start()).replaceAll("[\",;:\t ]+$", "");
    String typed = before.isEmpty() ? key.group(3) : before.replaceAll(".*[\",;\t]", "").strip();
    String name = Names.require(typed.replaceAll("@.*", ""));
    do {
      String fingerprint = fingerprint(key.group(1) + " " + key.group(2));
      found.computeIfAbsent(name, any -> new HashSet<>()).add(fingerprint);
    } while (key.find(key.end(2)));
  }

  private static String fingerprint(String key) {
    try {
      return KeyUtils.getFingerPrint(
          PublicKeyEntry.parsePublicKeyEntry(key)
              .resolvePublicKey(null, Map.of(), PublicKeyEntryResolver.FAILING));
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new InputException("its key is cut short, mistyped or of an unknown type.");
    }
  }
}
