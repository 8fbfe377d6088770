/** Reads and writes users' values and tables. */
module dev.opsis.data {
  requires transitive dev.opsis.semantics;
  requires transitive org.jspecify;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires dev.opsis.syntax;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.dhatim.fastexcel.reader;

  exports dev.opsis.data;
}
