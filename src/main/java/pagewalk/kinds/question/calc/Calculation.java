package pagewalk.kinds.question.calc;

import java.util.function.Consumer;

/** The calculations that a pack can name in {@code sum}, in the order of the manual. */
enum Calculation {
  ACCESS_TIME(TimeCalculations::accessTime),
  HIT_RATE(TimeCalculations::hitRate),
  FAULT_TIME(TimeCalculations::faultTime),
  FAULT_RATE(TimeCalculations::faultRate),
  PREPAGING(TimeCalculations::prepaging),
  ADDRESS_SPLIT(SizeCalculations::addressSplit),
  TABLE_SIZE(SizeCalculations::tableSize),
  TREE_SIZE(SizeCalculations::treeSize),
  LEVELS(SizeCalculations::levels),
  INVERTED_SIZE(SizeCalculations::invertedSize),
  TLB_REACH(SizeCalculations::tlbReach),
  FRAGMENTATION(SizeCalculations::fragmentation),
  FAULTS(FaultCalculations::faults),
  STACK_DISTANCES(FaultCalculations::stackDistances),
  FAULT_BOUNDS(FaultCalculations::bounds),
  WORKING_SET(FaultCalculations::workingSet),
  ARRAY_ORDER(ArrayCalculation::work),
  MINIMUM_FRAMES(FrameCalculations::minimumFrames),
  SHARES(FrameCalculations::shares),
  LOAD(FrameCalculations::load);

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  final Consumer<Worksheet> work;

  Calculation(Consumer<Worksheet> work) {
    this.work = work;
  }
}
