def sources = new File(basedir, 'target/generated-sources/csp/com/acme')
def classes = new File(basedir, 'target/classes/com/acme').list()
assert new File(basedir, 'build.log').text.contains('Generated OldSolver')
assert sources.list().sort() == ['ForeignSolver.java', 'KeptSolver.java', 'NewSolver.java']
assert new File(sources, 'KeptSolver.java').lastModified() == 1000000000000
assert classes.contains('NewSolver.class')
assert !classes.any { it.startsWith('OldSolver') }
