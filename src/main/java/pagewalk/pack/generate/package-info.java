/** Generators, which make any number of questions on a topic, each determined by a seed. */
@NullMarked
package pagewalk.pack.generate;

import org.jspecify.annotations.NullMarked;
