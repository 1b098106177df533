@echo off
rem Runs the csp command line from the jars in ..\lib.
setlocal
set "CSP_JAVA=java"
if defined JAVA_HOME set "CSP_JAVA=%JAVA_HOME%\bin\java"
rem Options here would override those that the JVM takes from the environment, so they give way to the user's own.
set "CSP_COLLECTOR=-XX:+UseSerialGC"
set "CSP_LOGGING=-Xlog:disable -Xlog:all=warning:stderr"
set "CSP_OWN=JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS CSP_JAVA_OPTS"
for %%v in (%CSP_OWN%) do (
  set %%v 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "CSP_COLLECTOR="
  set %%v 2>nul | findstr /l /c:"-Xlog" /c:"-verbose" /c:"-XX:+PrintGC" >nul && set "CSP_LOGGING="
)
rem The optimising compiler waits for several times the usual number of calls, which only the search reaches.
set "CSP_JIT=-XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=150000"
"%CSP_JAVA%" %CSP_COLLECTOR% %CSP_LOGGING% %CSP_JIT% "-Dcsp.launcher=%~f0" %CSP_JAVA_OPTS% -cp "%~dp0..\lib\*" dev.csp.tools.Main %*
if %ERRORLEVEL% equ 9009 (
  echo csp: error: csp needs a JDK 17 or later; install one or point JAVA_HOME to it 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
