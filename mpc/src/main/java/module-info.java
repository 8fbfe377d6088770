/** Back ends, oblivious transfers, channels, TLS and sessions. It has no public API. */
module dev.opsis.mpc {
  requires transitive org.jspecify;
  requires com.google.common;
  requires dev.opsis.circuit;
  requires org.bouncycastle.pkix;
  requires org.bouncycastle.provider;

  exports dev.opsis.mpc to
      dev.opsis.runtime;
  exports dev.opsis.mpc.backend to
      dev.opsis.benchmarks,
      dev.opsis.proofs,
      dev.opsis.runtime;
  exports dev.opsis.mpc.net to
      dev.opsis.benchmarks,
      dev.opsis.cli,
      dev.opsis.proofs,
      dev.opsis.runtime;
  exports dev.opsis.mpc.ot to
      dev.opsis.benchmarks;
  exports dev.opsis.mpc.party to
      dev.opsis.benchmarks,
      dev.opsis.cli;
  exports dev.opsis.mpc.protocol to
      dev.opsis.benchmarks;
  exports dev.opsis.mpc.sharing to
      dev.opsis.benchmarks;
  exports dev.opsis.mpc.tls to
      dev.opsis.cli;
}
