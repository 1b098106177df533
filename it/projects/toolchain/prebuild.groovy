// Each toolchain is this JDK, behind scripts that give it a number.
def entries = [first: 11, second: 22].collect { vendor, number ->
  def bin = new File(basedir, "$vendor/bin")
  bin.mkdirs()
  ['java': "-Djdk.number=$number", 'javac': ''].each { tool, option ->
    def script = new File(bin, tool)
    script.text = "#!/bin/sh\nexec '${System.getProperty('java.home')}/bin/$tool' $option \"\$@\"\n"
    script.executable = true
  }
  """<toolchain><type>jdk</type><provides><vendor>$vendor</vendor></provides>
     <configuration><jdkHome>$bin.parent</jdkHome></configuration></toolchain>"""
}
new File(basedir, 'toolchains.xml').text = "<toolchains>${entries.join()}</toolchains>"
return true
