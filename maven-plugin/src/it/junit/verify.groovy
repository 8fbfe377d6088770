// A-O2, A-I1 and disclosure pass, as does obliviousness of #Some; A-O1 holds by definition.
assert new File(basedir, 'build.log').text.contains('Tests run: 5, Failures: 0, Errors: 0, Skipped: 1')
