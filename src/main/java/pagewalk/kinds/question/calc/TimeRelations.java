package pagewalk.kinds.question.calc;

import static pagewalk.kinds.question.calc.Formulas.ONE;
import static pagewalk.kinds.question.calc.Formulas.weighted;
import static pagewalk.kinds.question.calc.Variable.CACHE;
import static pagewalk.kinds.question.calc.Variable.CACHE_HIT;
import static pagewalk.kinds.question.calc.Variable.CLEAN;
import static pagewalk.kinds.question.calc.Variable.DATA_TIME;
import static pagewalk.kinds.question.calc.Variable.DIRTY;
import static pagewalk.kinds.question.calc.Variable.DIRTY_SHARE;
import static pagewalk.kinds.question.calc.Variable.EFFECTIVE;
import static pagewalk.kinds.question.calc.Variable.GUEST_LEVELS;
import static pagewalk.kinds.question.calc.Variable.HIT;
import static pagewalk.kinds.question.calc.Variable.HIT_TIME;
import static pagewalk.kinds.question.calc.Variable.HOST_LEVELS;
import static pagewalk.kinds.question.calc.Variable.HOST_READS;
import static pagewalk.kinds.question.calc.Variable.LEVELS;
import static pagewalk.kinds.question.calc.Variable.LEVEL_BITS;
import static pagewalk.kinds.question.calc.Variable.MEAN_READS;
import static pagewalk.kinds.question.calc.Variable.MEAN_TIME;
import static pagewalk.kinds.question.calc.Variable.MEMORY_TIME;
import static pagewalk.kinds.question.calc.Variable.MISS_TIME;
import static pagewalk.kinds.question.calc.Variable.NESTED_READS;
import static pagewalk.kinds.question.calc.Variable.RATE;
import static pagewalk.kinds.question.calc.Variable.SERVICE;
import static pagewalk.kinds.question.calc.Variable.SLOWDOWN;
import static pagewalk.kinds.question.calc.Variable.TLB;
import static pagewalk.kinds.question.calc.Variable.WALK;

import java.util.List;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.text.Text;

/** The relations of access times. Each is linear in any one of its variables. */
final class TimeRelations {
  private static final String WEIGH = "Weigh the time of each case by how often it happens.";
  private static final String OTHER_BOOK =
      "Some textbooks get that, by another convention than the one given.";

  private static final String NO_ACCESS = "On a miss, that leaves out the access itself.";

  private static final String UNCACHED_TABLE = "The page table is never in the cache.";

  private TimeRelations() {}

  static void add(Model model, Givens givens) {
    boolean perMiss = givens.option(Convention.RATE_PER).orElse("").equals("miss");
    boolean faults = givens.hasAny(RATE, SERVICE, CLEAN, DIRTY, DIRTY_SHARE, MEAN_TIME);
    boolean tlb =
        perMiss
            || givens.hasAny(TLB, HIT, HIT_TIME, MISS_TIME, MEAN_READS)
            || givens.option(Convention.TLB).isPresent();
    boolean nested = givens.hasAny(GUEST_LEVELS, HOST_LEVELS, HOST_READS, NESTED_READS);
    boolean walks = tlb || nested || givens.hasAny(WALK, LEVELS, LEVEL_BITS);
    Formula data = data(model, givens);
    Variable reads = nested ? NESTED_READS : LEVELS;
    Variable mean = faults ? MEAN_TIME : EFFECTIVE;
    // A walk whose time is given may be made by software, and so be no multiple of a memory access.
    if (walks && (nested || !givens.hasAny(WALK) || givens.hasAny(LEVELS, LEVEL_BITS))) {
      Relation walk =
          Relation.of(
              WALK,
              reads.times(MEMORY_TIME),
              "A walk reads memory once for each entry on its way.");
      model.add(data == MEMORY_TIME ? walk : walk.stating(UNCACHED_TABLE));
    }
    if (tlb) {
      tlb(model, givens, data, mean, reads);
    } else if (walks) {
      model.add(
          Relation.of(
                  mean, WALK.plus(data), "Each access walks the table, and then fetches its data.")
              .stating("There is no TLB.")
              .slip(
                  WALK,
                  SumMistake.ACCESS_UNCOUNTED,
                  "That walks the table, but leaves out the access itself."));
    } else if (!faults || givens.hasAny(MEAN_TIME)) {
      model.add(
          Relation.of(mean, data, "Only the data is fetched.")
              .stating("Translation takes no time."));
    }
    if (faults) {
      faults(model, givens, walks || givens.hasAny(MEAN_TIME) ? MEAN_TIME : data, perMiss);
    }
    model.add(
        EFFECTIVE,
        SLOWDOWN.times(MEMORY_TIME),
        "Compare the effective time with one memory access.");
  }

  private static Formula data(Model model, Givens givens) {
    if (!givens.hasAny(CACHE, CACHE_HIT, DATA_TIME)) {
      return MEMORY_TIME;
    }
    boolean serial = givens.option(Convention.CACHE).orElse("serial").equals("serial");
    Formula always = CACHE.plus(ONE.minus(CACHE_HIT).times(MEMORY_TIME));
    Formula onHit = weighted(CACHE_HIT, CACHE, MEMORY_TIME);
    model.add(
        Relation.of(DATA_TIME, serial ? always : onHit, "Memory is read only if the cache misses.")
            .stating(
                serial
                    ? "A cache miss pays the cache's time too."
                    : "A cache miss does not pay the cache's time.")
            .slip(serial ? onHit : always, SumMistake.OTHER_CONVENTION, OTHER_BOOK));
    return DATA_TIME;
  }

  private static void tlb(Model model, Givens givens, Formula data, Variable mean, Variable reads) {
    String convention = givens.tlbConvention();
    boolean serial = convention.equals("serial");
    boolean free = convention.equals("free");
    String stated =
        Text.sentences(
            serial
                ? "A miss pays the TLB's time too."
                : free ? "The TLB's time is left out." : "A miss does not pay the TLB's time.",
            givens.settingsNote());
    Relation hit =
        Relation.of(
                HIT_TIME,
                free ? data : TLB.plus(data),
                "A hit needs the TLB, and then the access itself.")
            .slip(free ? TLB.plus(data) : data, SumMistake.OTHER_CONVENTION, OTHER_BOOK);
    model.add(free ? hit.stating(stated) : hit);
    Formula walk = serial ? TLB.plus(WALK) : WALK;
    model.add(
        Relation.of(
                MISS_TIME, walk.plus(data), "A miss walks the table, and then makes the access.")
            .stating(stated)
            .slip(walk, SumMistake.ACCESS_UNCOUNTED, NO_ACCESS)
            .slip(
                (serial ? WALK : TLB.plus(WALK)).plus(data),
                SumMistake.OTHER_CONVENTION,
                OTHER_BOOK));
    if (serial || free) {
      model.add(
          Relation.of(MISS_TIME, HIT_TIME.plus(WALK), "A miss takes a walk more than a hit.")
              .stating(stated)
              .slip(walk, SumMistake.ACCESS_UNCOUNTED, NO_ACCESS)
              .slip(
                  (serial ? WALK : TLB.plus(WALK)).plus(data),
                  SumMistake.OTHER_CONVENTION,
                  OTHER_BOOK));
    }
    model.add(
        Relation.of(mean, weighted(HIT, HIT_TIME, MISS_TIME), WEIGH)
            .slip(
                weighted(HIT, MISS_TIME, HIT_TIME),
                SumMistake.RATES_SWAPPED,
                "That gives the hit rate to the misses."));
    boolean cached = data != MEMORY_TIME;
    Formula tableReads = ONE.minus(HIT).times(reads);
    Relation meanReads =
        Relation.of(
                MEAN_READS,
                (cached ? ONE.minus(CACHE_HIT) : ONE).plus(tableReads),
                cached
                    ? "A cache miss reads the data from memory, and a TLB miss walks the table."
                    : "Each access reads its data, and a miss walks the table too.")
            .stating(cached ? UNCACHED_TABLE : "The data's own read counts.")
            .slip(tableReads, SumMistake.ACCESS_UNCOUNTED, "That leaves out the access itself.");
    model.add(
        mean == MEAN_TIME
            ? meanReads.stating("Reads made to serve a fault are not counted.")
            : meanReads);
    if (reads == LEVELS && !givens.hasAny(WALK)) {
      boolean partsUnknown = givens.hasAny(HIT_TIME, MISS_TIME);
      model.defaults.add(
          new Model.Default(
              List.of(
                  Relation.of(LEVELS, ONE, "None is given.")
                      .stating("The page table has one level.")),
              !partsUnknown,
              known -> true));
    }
  }

  private static void faults(Model model, Givens givens, Formula mean, boolean perMiss) {
    model.add(
        Relation.of(
                SERVICE,
                weighted(DIRTY_SHARE, DIRTY, CLEAN),
                "Weigh each kind of fault by its share.")
            .slip(
                weighted(DIRTY_SHARE, CLEAN, DIRTY),
                SumMistake.RATES_SWAPPED,
                "That gives the dirty share to the clean victims."));
    boolean whole =
        givens.option(Convention.SERVICE_IS).orElse(perMiss ? "extra" : "whole").equals("whole");
    Formula share = perMiss ? ONE.minus(HIT).times(RATE) : RATE;
    Formula added = mean.plus(share.times(SERVICE));
    Formula instead =
        perMiss ? mean.plus(share.times(SERVICE.minus(MISS_TIME))) : weighted(RATE, SERVICE, mean);
    Relation effective =
        Relation.of(
                EFFECTIVE,
                whole ? instead : added,
                whole ? WEIGH : "Add a fault's time, for the share of accesses that fault.")
            .stating(
                perMiss
                    ? "The fault rate is a share of TLB misses."
                    : "The fault rate is a share of all accesses.")
            .stating(
                whole
                    ? "A fault's time includes the access."
                    : "A fault's time is added to that of the access.")
            .slip(whole ? added : instead, SumMistake.OTHER_CONVENTION, OTHER_BOOK)
            .slip(
                share.times(SERVICE),
                SumMistake.MEMORY_IGNORED,
                "The accesses that do not fault take time too.");
    if (perMiss) {
      model.add(
          effective.slip(
              mean.plus(RATE.times(SERVICE)), SumMistake.RATE_OF_ALL, "That lets hits fault too."));
    } else {
      model.add(effective);
      model.limit(
          RATE,
          ONE.minus(HIT),
          "a TLB hit cannot fault. If the rate is a share of misses, give ratePer as miss");
    }
  }
}
