package pagewalk.machine;

import java.util.List;

/** One of a policy's lists of pages, oldest first. It may name pages that have been evicted. */
public record Queue(String name, String oldEnd, String newEnd, List<Integer> pages) {}
