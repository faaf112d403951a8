/** Generators: endless questions on a topic, each named by a seed. */
@NullMarked
package pagewalk.pack.generate;

import org.jspecify.annotations.NullMarked;
