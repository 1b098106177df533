def log = new File(basedir, 'build.log').text
assert log.contains('satisfiable: 11 solutions')
assert log.contains('satisfiable: 22 solutions')
assert log.contains("there is no file and no model named 'Pik'; did you mean 'Pick'?")
assert log.contains('asks for a JDK with {vendor=third}, and no toolchain matches')
