/** The {@code opsis} command. */
module dev.opsis.cli {
  requires transitive org.jspecify;
  requires static org.objectweb.asm.commons;
  requires com.google.common;
  requires dev.opsis.certifier;
  requires dev.opsis.data;
  requires dev.opsis.mpc;
  requires dev.opsis.runtime;
  requires info.picocli;
  requires org.jline.reader;
  requires org.jline.terminal;

  exports dev.opsis.cli;

  opens dev.opsis.cli to
      info.picocli;
  opens dev.opsis.cli.internal.check to
      info.picocli;
  opens dev.opsis.cli.internal.command to
      info.picocli;
  opens dev.opsis.cli.internal.eval to
      info.picocli;
  opens dev.opsis.cli.internal.party to
      info.picocli;
  opens dev.opsis.cli.internal.run to
      info.picocli;
}
