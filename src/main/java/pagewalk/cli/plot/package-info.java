/** The pictures of a trace, each as text, JSON and rows for CSV. */
@NullMarked
package pagewalk.cli.plot;

import org.jspecify.annotations.NullMarked;
