@echo off
rem Runs the csp command line from the jars in ..\lib.
setlocal
set "CSP_JAVA=java"
if defined JAVA_HOME set "CSP_JAVA=%JAVA_HOME%\bin\java"
"%CSP_JAVA%" -XX:+UseSerialGC "-Dcsp.launcher=%~f0" %CSP_JAVA_OPTS% -cp "%~dp0..\lib\*" dev.csp.tools.Main %*
if %ERRORLEVEL% equ 9009 (
  echo csp: error: csp needs a JDK 17 or later; install one or point JAVA_HOME to it 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
