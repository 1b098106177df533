def lines = new File(basedir, 'build.log').readLines().collect { it.replaceAll('\u001B\\[\\d*m', '') }
assert lines.contains('satisfiable: 2 solutions')

// Nothing may come between the lines of a result, or before them.
def json = lines.dropWhile { !it.startsWith('{') }.join('\n')
def result = new groovy.json.JsonSlurper().parseText(json.substring(0, json.lastIndexOf('}') + 1))
assert result.solutions*.goal.toSet() == [1, 2].toSet()
