package pagewalk.machine;

import java.util.List;

/**
 * One of a policy's lists of pages, oldest first. A page that is not in memory is only remembered.
 */
public record Queue(String name, String oldEnd, String newEnd, List<Integer> pages) {}
