def verdicts = new File(basedir, 'build.log').readLines().grep(~/.*maybe\.tp: .*/)
assert verdicts.size() == 3
assert verdicts[0] =~ /certified \(.*seed 1\)/
assert verdicts[1].contains('unchanged')
assert verdicts[2] =~ /certified \(.*seed 7\)/

def report = { new File(basedir, "target/opsis/policies/maybe.$it").text }
assert report('json').contains('"bound":2')
assert ['txt', 'html', 'xml'].every { report(it).contains('A-I1') }
