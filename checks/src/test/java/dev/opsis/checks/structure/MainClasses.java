package dev.opsis.checks.structure;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.opsis.checks.Checkout;

/** The main classes of every module, read once for all tests. */
final class MainClasses {
  static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/jmh_generated/"))
          .importPaths(Checkout.CURRENT.modules().stream().map(Checkout.CURRENT::classes).toList());

  private MainClasses() {}
}
