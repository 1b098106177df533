def log = new File(basedir, 'build.log').text
assert log.contains("typos.csp:4:13: error: unknown name 'baord'; did you mean 'board'?")
assert log.contains('typos.csp:5:5: error: index 4 is outside board[1..3]')
assert !log.contains('\tat ')
