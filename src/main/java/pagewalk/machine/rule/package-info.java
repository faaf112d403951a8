/** A small language for replacement policies. A rule is data, bounded in size and in work. */
@NullMarked
package pagewalk.machine.rule;

import org.jspecify.annotations.NullMarked;
