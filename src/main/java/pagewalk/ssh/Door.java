package pagewalk.ssh;

import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import pagewalk.classroom.Account;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Credentials;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Decides who comes in. The ways of asking are {@link KeyAuth} and {@link TypedAuth}. */
final class Door {
  private final Accounts accounts;
  private final Admission admission;
  private final Lobby lobby;
  private final Log log;
  private final Throttle throttle = new Throttle();

  /** One thread, so that hashing takes one core and 19 MB at most, and guesses cannot race. */
  private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor();

  Door(Accounts accounts, Admission admission, Lobby lobby, Log log) {
    this.accounts = accounts;
    this.admission = admission;
    this.lobby = lobby;
    this.log = log;
  }

  Admission admission() {
    return admission;
  }

  Optional<Account> account(String name) {
    return accounts.find(name);
  }

  /** Whether a key should be asked to sign. Anyone can offer any key, so nothing is remembered. */
  boolean wants(Caller caller, String name, String key) {
    Optional<Account> account = accounts.find(name);
    boolean mayAdd = account.map(own -> own.credentials().hasCode()).orElse(!admission.hasRoster());
    return admission.knows(name, account, key) || (mayAdd && caller.provenKey().isEmpty());
  }

  /** Lets in a key that has signed, or else keeps it until a code shows whose it is. */
  boolean signed(Caller caller, String name, String key) {
    Optional<Account> account = accounts.find(name);
    if (admission.knows(name, account, key)) {
      return admit(caller, name, () -> account.or(() -> Optional.of(accounts.enrol(name))));
    }
    caller.prove(key);
    return account.isEmpty() && admission.isOpen() && join(caller, name, withKey(key));
  }

  UnaryOperator<Credentials> withKey(String key) {
    return ways -> ways.withKey(key, admission.hasRoster());
  }

  /** Binds a new name, unless someone else has just taken it. */
  boolean join(Caller caller, String name, UnaryOperator<Credentials> way) {
    Account fresh = Account.fresh(name);
    Optional<Account> made = Optional.of(fresh.with(way.apply(fresh.credentials())));
    return admit(
        caller, name, () -> accounts.change(name, now -> now.isEmpty() ? made : Optional.empty()));
  }

  /** Spends a one-time code on a new way in. */
  boolean redeem(Caller caller, String name, String code, UnaryOperator<Credentials> way) {
    UnaryOperator<Optional<Account>> spend =
        now ->
            now.filter(own -> own.credentials().acceptsCode(code))
                .map(own -> own.with(way.apply(own.credentials().withoutCode())));
    return admit(caller, name, () -> accounts.change(name, spend));
  }

  /** Room is found first, so that a refusal binds no name and spends no code. */
  boolean admit(Caller caller, String name, Supplier<Optional<Account>> account) {
    Optional<String> refusal = lobby.reserve(caller, name);
    if (refusal.isPresent()) {
      return refuse(caller, name, refusal.get());
    }
    Optional<Account> found = account.get();
    if (found.isEmpty()) {
      return refuse(
          caller, name, "Someone else has just used that name or code. Please try again.");
    }
    caller.signIn(found.get());
    log.say(name + " connected from " + caller.address());
    return true;
  }

  /** Hangs up with a reason, and returns false. */
  boolean refuse(Caller caller, String typedName, String reason) {
    log.say("refused " + Text.quote(typedName) + " from " + caller.address() + ": " + reason);
    caller.dismiss(reason);
    return false;
  }

  /** Hangs up because of the server's own trouble, whose details are for the log alone. */
  boolean fail(Caller caller, String typedName, Exception cause) {
    log.say(
        cause instanceof InputException
            ? String.valueOf(cause.getMessage())
            : Text.clean(cause.toString()));
    return refuse(
        caller, typedName, "The server cannot check this name. Please tell your teacher.");
  }

  /** Runs a check on the checker's thread, once earlier failures allow it. */
  void inTurn(Caller caller, String name, Runnable check) {
    checker.execute(() -> takeTurn(caller, name, check));
  }

  /** No place is held in a queue, so callers who hang up cannot make others wait. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void takeTurn(Caller caller, String name, Runnable check) {
    if (!caller.isOpen()) {
      return;
    }
    long delay = throttle.delay(caller.address(), name, now());
    if (delay == 0) {
      check.run();
    } else {
      long jitter = ThreadLocalRandom.current().nextLong(100);
      checker.schedule(() -> takeTurn(caller, name, check), delay + jitter, TimeUnit.MILLISECONDS);
    }
  }

  /** Notes how a guess went, and returns {@code right}. Only for checks run {@link #inTurn}. */
  boolean guessed(Caller caller, String name, boolean right) {
    if (right) {
      throttle.succeeded(caller.address(), name);
    } else {
      throttle.failed(caller.address(), name, now());
      log.say("wrong password or code for " + name + " from " + caller.address());
    }
    return right;
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
