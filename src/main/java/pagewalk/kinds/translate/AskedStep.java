package pagewalk.kinds.translate;

/** The steps that {@code ask} may list. Steps that do not apply to a machine are skipped. */
public enum AskedStep {
  SWITCH,
  SEGMENT,
  SPLIT,
  PAGE,
  OFFSET,
  SET,
  TAG,
  TLB,
  INDEX,
  ENTRY,
  DECODE,
  HASH,
  PROBE,
  CHECK,
  REASON,
  EVICT,
  WRITE_BACK,
  VICTIM,
  COPY,
  NEEDS_COPY,
  BITS,
  READS,
  CACHE_FIELDS,
  CACHE,
  BYTE,
  TIME,
  FINAL
}
