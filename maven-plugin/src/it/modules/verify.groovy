def runs = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert runs.size() == 7

assert runs[0] =~ /double\.tp: certified/
assert runs[0].count('[INFO] Skipping this module') == 2
assert new File(basedir, 'policies/target/opsis/double.certified').exists()
assert runs[1] =~ /double\.tp: certified/
assert runs[2..3].every { it =~ /WARNING.*partial build/ }
assert runs[4] =~ /on project app: Cannot certify: .*taypsi does not exist/
assert runs[5] =~ /Cannot certify: .*misspelled does not exist/
assert runs[6].contains('This build certifies nothing')
