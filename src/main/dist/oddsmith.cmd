@echo off
rem Runs Oddsmith from an unpacked release. docs\install.md describes JAVA_HOME and JAVA_OPTS.
setlocal

if defined JAVA_HOME goto javaHome
set "JAVA=java.exe"
where /q java.exe && goto run
echo oddsmith: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 3

:javaHome
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
echo oddsmith: JAVA_HOME has no bin\java.exe. Point it at Java 17 or later, or unset it. 1>&2
exit /b 3

:run
"%JAVA%" %JAVA_OPTS% -jar "%~dp0lib\oddsmith.jar" %*
exit /b %ERRORLEVEL%
