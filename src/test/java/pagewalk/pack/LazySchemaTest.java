package pagewalk.pack;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pagewalk.author.Templates;
import pagewalk.json.Shape;

class LazySchemaTest {
  /** The program's classes afresh, whatever other tests have loaded. */
  private static final class Fresh extends URLClassLoader {
    Fresh() {
      super(
          Stream.of(Draft.class, Gson.class)
              .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
              .toArray(URL[]::new),
          ClassLoader.getPlatformClassLoader());
    }

    boolean loadsShapesFor(String pack) throws ReflectiveOperationException {
      loadClass(Draft.class.getName())
          .getMethod("read", String.class, String.class)
          .invoke(null, "p", pack);
      return findLoadedClass(Shape.class.getName()) != null;
    }
  }

  @Test
  void onlyAFaultyPackLoadsTheSchema() throws Exception {
    String sound = Templates.pack("all.json", Templates.kinds());
    try (Fresh fresh = new Fresh()) {
      assertThat(fresh.loadsShapesFor(sound)).isFalse();
      assertThat(fresh.loadsShapesFor(sound.replace("frames", "frmaes"))).isTrue();
    }
  }
}
