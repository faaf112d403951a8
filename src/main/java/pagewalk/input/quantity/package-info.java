/** The grammar of typed quantities: arithmetic, units, bases, bounds and the words around them. */
@NullMarked
package pagewalk.input.quantity;

import org.jspecify.annotations.NullMarked;
