def log = new File(basedir, 'build.log').text

assert log =~ /ERROR.*trial\.yaml:11: differs: Table 1.*printed 3\.60, computed 3\.5/
assert new File(basedir, 'target/site/oddsmith/trial/index.html').text.contains('3.60')
