// A-O2 and A-I1 pass, as does obliviousness of #Some; A-O1 holds by definition.
assert new File(basedir, 'build.log').text.contains('Tests run: 4, Failures: 0, Errors: 0, Skipped: 1')
