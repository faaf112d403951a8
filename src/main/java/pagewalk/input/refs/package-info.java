/** Where references come from: strings as people paste them, and program listings. */
@NullMarked
package pagewalk.input.refs;

import org.jspecify.annotations.NullMarked;
