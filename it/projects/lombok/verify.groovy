def log = new File(basedir, 'build.log').text.normalize()
assert log.contains('satisfiable: 4 solutions')
assert log.contains('  fits(): lifted, 2 constraints')
assert log.contains('the build never runs the annotation processor, so com.acme.Packing gets no solver')
def solver = { new File(basedir, "target/$it/generated-sources/annotations/com/acme/PackingSolver.java").text }
assert solver('first') == solver('last')
