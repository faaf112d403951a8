package pagewalk.machine;

/** A page in its frame at one moment. Times are as {@link Frames#now} gives them. */
public record Resident(
    int frame, int page, boolean referenced, boolean dirty, long loadedAt, long usedAt) {}
