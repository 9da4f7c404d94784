@echo off
rem Starts Railproof. JAVA_HOME chooses the Java; RAILPROOF_OPTS adds options for it, such as -Xmx8g.
rem With delayed expansion, an exclamation mark in an argument would be lost.
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto home
set "JAVA=java.exe"
where /q java.exe || goto missing
goto run

:home
rem JAVA_HOME is often set with quotes around it.
set JAVA_HOME=%JAVA_HOME:"=%
set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto missing

:run
set "OPTIONS=-XX:MaxRAMPercentage=75 -XX:ErgoHeapSizeLimit=2800m -Xss64m -XX:+UseParallelGC -XX:-UsePerfData -Xlog:disable"
"%JAVA%" %OPTIONS% %RAILPROOF_OPTS% -jar "%~dp0..\lib\railproof.jar" %*
exit /b %ERRORLEVEL%

:missing
echo railproof: cannot find "%JAVA%"; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 4
