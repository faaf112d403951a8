package pagewalk.input.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds records to JSON. A null component is omitted unless it uses {@link KeepNulls}. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(
              Instant.class,
              new TypeAdapter<Instant>() {
                @Override
                public void write(JsonWriter out, Instant time) throws IOException {
                  out.value(time.toString());
                }

                @Override
                public Instant read(JsonReader in) throws IOException {
                  return Instant.parse(in.nextString());
                }
              }.nullSafe())
          .create();
  private static final ClassValue<List<String>> REQUIRED =
      new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
          return Stream.of(type.getRecordComponents())
              .filter(each -> !each.getAnnotatedType().isAnnotationPresent(Nullable.class))
              .map(RecordComponent::getName)
              .toList();
        }
      };

  /**
   * Writes a component's null, or the nulls inside it, instead of omitting them. Use it as
   * {@code @JsonAdapter(value = KeepNulls.class, nullSafe = false)}.
   */
  public static final class KeepNulls implements TypeAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      TypeAdapter<T> plain = gson.getAdapter(type);
      return new TypeAdapter<>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          out.setSerializeNulls(true);
          plain.write(out, value);
          out.setSerializeNulls(false);
        }

        @Override
        public T read(JsonReader in) throws IOException {
          return plain.read(in);
        }
      };
    }
  }

  private Json() {}

  /** Any value as a Gson tree. */
  public static JsonElement tree(Object value) {
    return value instanceof JsonElement known ? known : GSON.toJsonTree(value);
  }

  /** The fields of these records or objects, in order, as one object. A later field wins. */
  public static JsonObject object(Object... parts) {
    JsonObject all = new JsonObject();
    for (Object part : parts) {
      tree(part).getAsJsonObject().asMap().forEach(all::add);
    }
    return all;
  }

  /** An object of one field, for when a record is not worth declaring. */
  public static JsonObject field(String name, Object value) {
    JsonObject object = new JsonObject();
    object.add(name, tree(value));
    return object;
  }

  /**
   * The record that some JSON describes.
   *
   * @throws JsonParseException if a field has the wrong type, or is missing and not {@code
   *     Nullable}
   */
  public static <T extends Record> T bind(JsonObject json, Class<T> type) {
    for (String field : REQUIRED.get(type)) {
      if (!json.has(field) || json.get(field).isJsonNull()) {
        throw new JsonParseException("the field '" + field + "' is missing");
      }
    }
    try {
      return GSON.fromJson(json, type);
    } catch (RuntimeException wrong) {
      // A record's own constructor may refuse a value too.
      throw new JsonParseException("a field has a value of the wrong sort", wrong);
    }
  }

  /** Returns indented JSON, for a file that people will read. */
  public static String pretty(Object value) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(value);
  }
}
