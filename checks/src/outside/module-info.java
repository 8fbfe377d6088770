module example {
  requires dev.opsis.certifier;
  requires dev.opsis.data;
  requires dev.opsis.runtime;

  opens example to
      dev.opsis.runtime;
}
