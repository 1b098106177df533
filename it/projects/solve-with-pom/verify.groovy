def log = new File(basedir, 'build.log').text.normalize()
assert log.contains('== queens.csp\nsatisfiable: 92 solutions')
assert log.contains('== pair.csp\nsatisfiable: 3 solutions')
assert new File(basedir, 'target/queens.csv').readLines().toSet() == ['row[1],row[2],row[3],row[4]', '2,4,1,3', '3,1,4,2'].toSet()
assert log.contains('queens.csp: 8 variables, 29 constraints')
assert log.contains("'csp.timeLimit': expected a time")
assert log.contains('csp:generate-test')
assert log =~ /N=3 +share-tree=true +0 /
assert log.contains('  queens.csp:11, i = 1, j = 2')
