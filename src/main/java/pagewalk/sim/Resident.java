package pagewalk.sim;

/** A page in its frame at one moment. Times are steps, counted from 1. */
public record Resident(
    int frame, int page, boolean referenced, boolean dirty, long loadedAt, long usedAt) {}
