package pagewalk.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountsTest {
  @TempDir Path data;

  @Test
  void theLockCanBeTakenAgainByItsHolder() {
    Accounts accounts = Accounts.create(data);
    accounts.exclusively(() -> accounts.exclusively(() -> Accounts.existing(data).enrol("ada")));
    assertThat(accounts.names()).containsExactly("ada");
  }

  @Test
  void withNoLockServiceAccountsStillChangeAndItIsSaidOnce() {
    Accounts other = Accounts.create(data);
    List<String> warnings = new ArrayList<>();
    Accounts.Locker refusing =
        channel -> {
          throw new IOException("No locks available");
        };
    Accounts accounts = new Accounts(data, refusing).warningTo(warnings::add);
    accounts.enrol("ada");
    accounts.enrol("bob");
    String code = accounts.reset("ada");
    assertThat(accounts.remove("bob").resolve("bob.json")).exists();
    assertThat(other.names()).containsExactly("ada");
    assertThat(other.find("ada").orElseThrow().credentials().acceptsCode(code)).isTrue();
    assertThat(warnings).singleElement().asString().contains("cannot lock files");
  }
}
