def log = new File(basedir, 'build.log').text
assert log.count('Certification is skipped') == 1
assert log.count('leak.tp: rejected') == 1
assert log.count('maybe.tp: refuted') == 2
assert log.contains('leak.tp:1:31: error:')
assert log.contains('maybe.tp:11: A-I1 failed for ~maybe#Some')
assert log =~ /expected: +Some 0/
assert new File(basedir, 'target/opsis/policies/maybe.xml').text.contains('<failure')
assert !new File(basedir, 'target/opsis/policies/maybe.certified').exists()
