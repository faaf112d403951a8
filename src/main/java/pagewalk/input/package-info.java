/** Reads what people write: JSON, quantities, reference strings and traces. */
@NullMarked
package pagewalk.input;

import org.jspecify.annotations.NullMarked;
