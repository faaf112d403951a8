/** The generators of the second edition: new topics, and better questions on the old ones. */
@NullMarked
package pagewalk.generate.second;

import org.jspecify.annotations.NullMarked;
