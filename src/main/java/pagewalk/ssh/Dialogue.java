package pagewalk.ssh;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import pagewalk.classroom.Account;
import pagewalk.classroom.Credentials;

/** The questions for a caller whom no key has let in. */
final class Dialogue {
  private static final int TRIES = 3;

  /** What follows an answer. */
  sealed interface Step {}

  /** A question, with a note above it. {@code next} may be slow. */
  record Ask(String note, String prompt, boolean echo, Function<String, Step> next)
      implements Step {}

  /** The end. */
  record Done(boolean admitted) implements Step {}

  private final Door door;
  private final Caller caller;
  private final String name;
  private int wrong;

  Dialogue(Door door, Caller caller, String name) {
    this.door = door;
    this.caller = caller;
    this.name = name;
  }

  Step first() {
    Optional<Account> account = door.account(name);
    if (door.admission().excludes(name)) {
      return refuse(name + " is not on this class's roster. Check the name, or ask your teacher.");
    }
    if (account.isPresent()
        && (hasPassword(account.get()) || account.get().credentials().hasCode())) {
      return askSecret("", account.get());
    }
    if (door.admission().hasRoster()) {
      return refuse(
          "The roster has another key for "
              + name
              + ". Send your teacher this machine's public key.");
    }
    if (account.isPresent()) {
      return refuse(
          "The name "
              + name
              + " belongs to another key. If it is yours, get a code on your first machine"
              + " (l on the map, then a) or from your teacher. If not, choose another name.");
    }
    String welcome = "Welcome to pagewalk. The name " + name + " is new here.";
    return door.admission().isOpen() ? bind(welcome + " ", this::join) : askJoinCode(welcome);
  }

  /** For clients that can only send a password, and so cannot be asked anything. */
  Step passwordOnly(String typed) {
    Optional<Account> account = door.account(name);
    if (account.isEmpty() && door.admission().isOpen() && typed.length() >= Passwords.SHORTEST) {
      return new Done(join(withPassword(typed)));
    }
    boolean right = account.filter(own -> isPassword(typed, own)).isPresent();
    return new Done(door.guessed(caller, name, right) && door.admit(caller, name, () -> account));
  }

  private boolean join(UnaryOperator<Credentials> way) {
    return door.join(caller, name, way);
  }

  private Step askJoinCode(String note) {
    return new Ask(
        note,
        "Join code: ",
        true,
        typed ->
            door.guessed(caller, name, door.admission().acceptsCode(typed))
                ? bind("", this::join)
                : again(() -> askJoinCode("That is not the join code.")));
  }

  private Step askSecret(String note, Account account) {
    boolean password = hasPassword(account);
    String prompt =
        !password
            ? "One-time code: "
            : account.credentials().hasCode() ? "Password or one-time code: " : "Password: ";
    return new Ask(note, prompt, !password, this::checkSecret);
  }

  private Step checkSecret(String typed) {
    // Read again, since the teacher may have reset it while the question was open.
    Optional<Account> account = door.account(name);
    if (account.isEmpty()) {
      return first();
    }
    boolean code = account.get().credentials().acceptsCode(typed);
    if (!door.guessed(caller, name, code || isPassword(typed, account.get()))) {
      return again(
          () ->
              askSecret(
                  "That is not right. If " + name + " is not you, choose another name.",
                  account.get()));
    }
    return code
        ? bind("", way -> door.redeem(caller, name, typed, way))
        : new Done(door.admit(caller, name, () -> account));
  }

  private boolean hasPassword(Account account) {
    return !door.admission().hasRoster() && !account.credentials().password().isEmpty();
  }

  private boolean isPassword(String typed, Account account) {
    return hasPassword(account) && Passwords.matches(typed, account.credentials().password());
  }

  /** Gives the name a way in: the key that has signed, or else a new password. */
  private Step bind(String note, Predicate<UnaryOperator<Credentials>> save) {
    Optional<String> key = caller.provenKey();
    if (key.isPresent()) {
      return new Done(save.test(door.withKey(key.get())));
    }
    if (door.admission().hasRoster()) {
      return refuse("This class signs in with keys. Make one with ssh-keygen, and connect again.");
    }
    return choose(
        note + "You have no SSH key, so choose a password. Use one that you use nowhere else.",
        save);
  }

  private Step choose(String note, Predicate<UnaryOperator<Credentials>> save) {
    return new Ask(
        note,
        "New password: ",
        false,
        typed ->
            typed.length() < Passwords.SHORTEST
                ? again(
                    () -> choose("It needs at least " + Passwords.SHORTEST + " characters.", save))
                : confirm(typed, save));
  }

  private Step confirm(String chosen, Predicate<UnaryOperator<Credentials>> save) {
    return new Ask(
        "",
        "New password again: ",
        false,
        typed ->
            typed.equals(chosen)
                ? new Done(save.test(withPassword(chosen)))
                : again(() -> choose("The two were not the same.", save)));
  }

  private static UnaryOperator<Credentials> withPassword(String password) {
    String hash = Passwords.hash(password);
    return ways -> ways.withPassword(hash);
  }

  private Step again(Supplier<Step> question) {
    return ++wrong < TRIES
        ? question.get()
        : refuse("That was the third try. Connect again, or ask your teacher for help.");
  }

  private Step refuse(String reason) {
    return new Done(door.refuse(caller, name, reason));
  }
}
