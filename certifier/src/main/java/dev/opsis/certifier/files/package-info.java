/** What the command line, the Maven plugin and JUnit share: finding files, and reports on many. */
@NullMarked
package dev.opsis.certifier.files;

import org.jspecify.annotations.NullMarked;
