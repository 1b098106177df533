assert new File(basedir, 'build.log').text.contains('Tests run: 4, Failures: 0, Errors: 0')
assert !new File(basedir, 'target/classes/com/acme_labs').exists()
