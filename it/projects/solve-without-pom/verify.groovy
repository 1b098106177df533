def log = new File(basedir, 'build.log').text
assert !new File(basedir, 'pom.xml').exists()
assert log.contains('satisfiable: 3 solutions')
assert log.contains('{"x":2,"y":3}')
assert log.contains('job,who\nwash,Kim\ndry,Lee\n')
