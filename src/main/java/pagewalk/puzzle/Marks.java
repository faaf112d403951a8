package pagewalk.puzzle;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** A number of marks, exact to a hundredth. In JSON it is a plain number. */
@JsonAdapter(Marks.AsNumber.class)
public record Marks(long hundredths) implements Comparable<Marks> {
  public static final Marks ZERO = new Marks(0);

  /** Rounds to the nearest hundredth. */
  public static Marks of(double marks) {
    return new Marks(Math.round(marks * 100));
  }

  public static Marks sum(Stream<Marks> marks) {
    return marks.reduce(ZERO, Marks::plus);
  }

  public Marks plus(Marks other) {
    return new Marks(hundredths + other.hundredths);
  }

  public Marks minus(Marks other) {
    return new Marks(hundredths - other.hundredths);
  }

  public Marks times(double factor) {
    return new Marks(Math.round(hundredths * factor));
  }

  /** These marks as a fraction of {@code whole}, from 0 to 1. */
  public double shareOf(Marks whole) {
    return Math.max(0, Math.min(1, (double) hundredths / Math.max(1, whole.hundredths)));
  }

  public boolean isLessThan(Marks other) {
    return hundredths < other.hundredths;
  }

  public Marks atMost(Marks most) {
    return isLessThan(most) ? this : most;
  }

  public Marks atLeast(Marks least) {
    return isLessThan(least) ? least : this;
  }

  @Override
  public int compareTo(Marks other) {
    return Long.compare(hundredths, other.hundredths);
  }

  /** "1 mark", "2.5 marks". */
  public String counted() {
    return this + (hundredths == 100 ? " mark" : " marks");
  }

  /** Without trailing zeros: "3", "2.5" or "0.33". */
  @Override
  public String toString() {
    return BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString();
  }

  static final class AsNumber extends TypeAdapter<Marks> {
    @Override
    public void write(JsonWriter out, Marks marks) throws IOException {
      out.value(new BigDecimal(marks.toString()));
    }

    @Override
    public Marks read(JsonReader in) throws IOException {
      return of(in.nextDouble());
    }
  }
}
