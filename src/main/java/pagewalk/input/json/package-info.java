/** JSON that remembers where each value was written, so that errors can point at it. */
@NullMarked
package pagewalk.input.json;

import org.jspecify.annotations.NullMarked;
