package pagewalk.ssh;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pagewalk.classroom.Account;
import pagewalk.classroom.Credentials;
import pagewalk.text.Text;

/** The sign-in prompts for a client that did not authenticate with a key. */
final class SignInDialogue {
  private static final int TRIES = 3;
  private static final int LONGEST_CODE = 256;
  private static final String TOO_SHORT =
      "It needs at least " + Passwords.SHORTEST + " characters.";

  /** The next step of the dialogue after an answer. */
  sealed interface Step {}

  /** A question, with a note above it. {@code next} may be slow. */
  record Ask(String note, String prompt, boolean echo, Function<String, Step> next)
      implements Step {}

  /** RFC 4252's request to change a password, the one question that password sign-in allows. */
  record AskNewPassword(String note) implements Step {}

  /** A rejected password, with a note on what to send instead. */
  record Retry(String note) implements Step {}

  /** The end of the dialogue, and whether the client is signed in. */
  record Done(boolean admitted) implements Step {}

  private final Authenticator authenticator;
  private final Admission admission;
  private final Connection connection;
  private final String name;
  private int wrong;

  SignInDialogue(Authenticator authenticator, Connection connection, String name) {
    this.authenticator = authenticator;
    this.admission = authenticator.admission();
    this.connection = connection;
    this.name = name;
  }

  Step first() {
    Optional<Account> account = admission.accounts().find(name);
    if (admission.excludes(name)) {
      return refuse(name + " is not on this class's roster. Check the name, or ask your teacher.");
    }
    if (account.filter(this::hasPassword).isPresent() || admission.hasCode(name, account)) {
      return askSecret("", account);
    }
    if (!admission.isFree(name, account) && !connection.keyNote().isEmpty()) {
      return refuse(connection.keyNote() + " Ask your teacher for a one-time code.");
    }
    if (admission.isOnRoster(name)) {
      return refuse(
          ("%s has another key, or none yet. Ask your teacher for a one-time code, or get one on"
                  + " your first machine (l on the map, then a).")
              .formatted(name));
    }
    if (account.isPresent()) {
      return refuse(
          ("The name %s belongs to another key. If it is yours, get a code on your first machine (l"
                  + " on the map, then a) or from your teacher. If not, choose another name.")
              .formatted(name));
    }
    String welcome = "Welcome to pagewalk. The name " + name + " is new here.";
    return admission.joining().open() ? bind(welcome + " ", this::join) : askJoinCode(welcome);
  }

  /**
   * Signs in a client that can only send a password. The client sends a code as the password. The
   * new password comes in a password-change request ({@code chosen}), or after the code and a
   * colon.
   */
  Step passwordOnly(String typed, Optional<String> chosen) {
    if (first() instanceof Done ended) {
      return ended;
    }
    Optional<Account> account = admission.accounts().find(name);
    boolean free = admission.isFree(name, account);
    if (free && admission.joining().open()) {
      return typed.length() >= Passwords.SHORTEST
          ? new Done(join(withPassword(typed)))
          : new Retry("The name " + name + " is new here, so choose a password. " + TOO_SHORT);
    }
    Predicate<String> isCode =
        text ->
            free
                ? admission.joining().accepts(text)
                : admission.acceptsOneTimeCode(name, account, text);
    Optional<String> code =
        IntStream.rangeClosed(0, Math.min(typed.length(), LONGEST_CODE))
            .filter(end -> end == typed.length() || typed.charAt(end) == ':')
            .mapToObj(end -> typed.substring(0, end))
            .filter(isCode)
            .findFirst();
    boolean right =
        code.isPresent()
            || (chosen.isEmpty() && account.filter(own -> isPassword(typed, own)).isPresent());
    if (!authenticator.guessed(connection, name, right)) {
      return !free && !admission.hasCode(name, account)
          ? new Done(false)
          : new Retry(
              ("As the password, type the %s code. If you are then not asked for a new one, type"
                      + " CODE:NEW-PASSWORD.")
                  .formatted(free ? "join" : "one-time"));
    }
    if (code.isEmpty()) {
      return new Done(authenticator.admit(connection, name, () -> account));
    }
    Predicate<UnaryOperator<Credentials>> save =
        free ? this::join : way -> authenticator.redeem(connection, name, code.get(), way);
    String rest = typed.substring(code.get().length());
    Optional<String> password =
        rest.isEmpty() ? chosen : chosen.or(() -> Optional.of(rest.substring(1)));
    if (password.isEmpty() && connection.provenKey().isPresent()) {
      return bind("", save);
    }
    return setPassword(password, isCode, save);
  }

  private Step setPassword(
      Optional<String> password,
      Predicate<String> isCode,
      Predicate<UnaryOperator<Credentials>> save) {
    String problem;
    if (password.isEmpty()) {
      problem = "The code is right. Now choose a password that you use nowhere else.";
    } else if (isCode.test(password.get())) {
      problem = "Others know the code, so choose another password.";
    } else if (password.get().length() < Passwords.SHORTEST) {
      problem = "Choose another password. " + TOO_SHORT;
    } else {
      return new Done(save.test(withPassword(password.get())));
    }
    return new AskNewPassword(
        ("%s The old password is the code. If you are not asked, connect again with the password"
                + " CODE:NEW-PASSWORD.")
            .formatted(problem));
  }

  private boolean join(UnaryOperator<Credentials> way) {
    return authenticator.join(connection, name, way);
  }

  private Step askJoinCode(String note) {
    Function<String, Step> check =
        typed ->
            authenticator.guessed(connection, name, admission.joining().accepts(typed))
                ? bind("", this::join)
                : again(() -> askJoinCode("That is not the join code."));
    return new Ask(note, "Join code: ", true, check);
  }

  private Step askSecret(String note, Optional<Account> account) {
    boolean password = account.filter(this::hasPassword).isPresent();
    String prompt =
        !password
            ? "One-time code: "
            : admission.hasCode(name, account) ? "Password or one-time code: " : "Password: ";
    return new Ask(note, prompt, !password, this::checkSecret);
  }

  private Step checkSecret(String typed) {
    // Reload the account, since the teacher may have reset it while the prompt was open.
    Optional<Account> account = admission.accounts().find(name);
    if (admission.isFree(name, account) || admission.excludes(name)) {
      return first();
    }
    boolean code = admission.acceptsOneTimeCode(name, account, typed);
    boolean right = code || account.filter(own -> isPassword(typed, own)).isPresent();
    if (!authenticator.guessed(connection, name, right)) {
      String advice =
          admission.isOnRoster(name) ? "" : " If " + name + " is not you, choose another name.";
      return again(() -> askSecret("That is not right." + advice, account));
    }
    return code
        ? bind("", way -> authenticator.redeem(connection, name, typed, way))
        : new Done(authenticator.admit(connection, name, () -> account));
  }

  private boolean hasPassword(Account account) {
    return account.credentials().hasPassword(admission.isOnRoster(name));
  }

  private boolean isPassword(String typed, Account account) {
    return hasPassword(account) && Passwords.matches(typed, account.credentials().password());
  }

  /** Gives the account a credential: the verified key, or else a new password. */
  private Step bind(String note, Predicate<UnaryOperator<Credentials>> save) {
    Optional<String> key = connection.provenKey();
    if (key.isPresent()) {
      return new Done(save.test(authenticator.withKey(name, key.get())));
    }
    String why = connection.keyNote().isEmpty() ? "You have no SSH key." : connection.keyNote();
    return choose(
        Text.sentences(note.strip(), why, "Choose a password that you use nowhere else."), save);
  }

  private Step choose(String note, Predicate<UnaryOperator<Credentials>> save) {
    return new Ask(note, "New password: ", false, typed -> confirm(typed, save));
  }

  private Step confirm(String chosen, Predicate<UnaryOperator<Credentials>> save) {
    if (chosen.length() < Passwords.SHORTEST) {
      return again(() -> choose(TOO_SHORT, save));
    }
    Function<String, Step> check =
        typed ->
            typed.equals(chosen)
                ? new Done(save.test(withPassword(chosen)))
                : again(() -> choose("The two were not the same.", save));
    return new Ask("", "New password again: ", false, check);
  }

  private UnaryOperator<Credentials> withPassword(String password) {
    String hash = Passwords.hash(password);
    return ways -> ways.withPassword(hash, admission.isOnRoster(name));
  }

  private Step again(Supplier<Step> question) {
    return ++wrong < TRIES
        ? question.get()
        : refuse("That was the third try. Connect again, or ask your teacher for help.");
  }

  private Step refuse(String reason) {
    return new Done(authenticator.refuse(connection, name, reason));
  }
}
