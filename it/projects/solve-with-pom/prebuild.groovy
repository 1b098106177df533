new java.util.zip.GZIPOutputStream(new File(basedir, 'src/main/csp/either.cnf.gz').newOutputStream())
    .withWriter { it << 'p cnf 3 1\n1 2 3 0\n' }
return true
