package pagewalk.machine.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * An immutable layout of all memory from address 0 up. No two holes are adjacent.
 *
 * @param numbered the holes by number, from 1, if holes keep their numbers. If absent, holes are
 *     numbered in address order
 */
public record Layout(List<Block> blocks, Optional<List<Block>> numbered) {
  /** A placeholder for a hole that is gone, so that its number is never reused. */
  private static final Block GONE = Block.hole(0, 0);

  /** Lays these blocks end to end, ignoring their starts and merging adjacent holes. */
  public static Layout of(List<Block> sequence) {
    List<Block> blocks = new ArrayList<>();
    long start = 0;
    for (Block block : sequence) {
      int last = blocks.size() - 1;
      if (block.isHole() && last >= 0 && blocks.get(last).isHole()) {
        blocks.set(
            last, Block.hole(blocks.get(last).start(), blocks.get(last).size() + block.size()));
      } else if (block.size() > 0) {
        blocks.add(new Block(block.name(), start, block.size(), block.wanted()));
      }
      start += block.size();
    }
    return new Layout(List.copyOf(blocks), Optional.empty());
  }

  /**
   * Returns a copy in which holes keep their numbers. A merged hole takes the lowest number of its
   * parts, and a new hole takes the next unused number.
   */
  public Layout keepingNumbers() {
    return new Layout(blocks, Optional.of(holes()));
  }

  public int number(Block hole) {
    return numbered.orElseGet(this::holes).indexOf(hole) + 1;
  }

  public List<Block> holes() {
    return blocks.stream().filter(Block::isHole).toList();
  }

  public List<Block> processes() {
    return blocks.stream().filter(block -> !block.isHole()).toList();
  }

  /** The holes that are large enough. */
  public List<Block> fitting(long size) {
    return holes().stream().filter(hole -> hole.size() >= size).toList();
  }

  public Optional<Block> find(String name) {
    return processes().stream().filter(block -> block.name().equals(name)).findFirst();
  }

  /** The total size of the holes. */
  public long free() {
    return holes().stream().mapToLong(Block::size).sum();
  }

  public long largestHole() {
    return holes().stream().mapToLong(Block::size).max().orElse(0);
  }

  /** Internal fragmentation: the memory that processes were given but did not request. */
  public long internalWaste() {
    return processes().stream().mapToLong(block -> block.size() - block.wanted()).sum();
  }

  /** Returns a copy with a process placed at the low end of a hole. */
  public Layout placing(Block hole, String name, long size, long wanted) {
    return replacing(
        hole, List.of(new Block(name, 0, size, wanted), Block.hole(0, hole.size() - size)));
  }

  public Layout freeing(Block block) {
    return replacing(block, List.of(Block.hole(0, block.size())));
  }

  /** Returns a copy with every process moved down towards address 0, in the same order. */
  public Layout compacted() {
    return becoming(
        Stream.concat(processes().stream(), Stream.of(Block.hole(0, free()))),
        (old, hole) -> !old.equals(GONE));
  }

  /** The processes that compaction has to copy: all those above the lowest hole. */
  public List<Block> movedByCompaction() {
    return blocks.stream()
        .dropWhile(block -> !block.isHole())
        .filter(block -> !block.isHole())
        .toList();
  }

  private Layout replacing(Block old, List<Block> parts) {
    return becoming(
        blocks.stream().flatMap(block -> block.equals(old) ? parts.stream() : Stream.of(block)),
        (before, hole) -> before.start() < hole.end() && hole.start() < before.end());
  }

  /** Builds the next layout. Each hole takes the lowest number of the holes that it came from. */
  private Layout becoming(Stream<Block> sequence, BiPredicate<Block, Block> becomes) {
    Layout next = of(sequence.toList());
    if (numbered.isEmpty()) {
      return next;
    }
    List<Block> before = numbered.get();
    List<Block> after = new ArrayList<>(Collections.nCopies(before.size(), GONE));
    for (Block hole : next.holes()) {
      before.stream()
          .filter(old -> becomes.test(old, hole))
          .findFirst()
          .ifPresentOrElse(old -> after.set(before.indexOf(old), hole), () -> after.add(hole));
    }
    return new Layout(next.blocks, Optional.of(List.copyOf(after)));
  }
}
