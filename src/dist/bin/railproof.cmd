@echo off
rem Starts Railproof. JAVA_HOME chooses the Java; RAILPROOF_OPTS adds options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=75 -XX:ErgoHeapSizeLimit=2800m -Xss64m -XX:+UseParallelGC %RAILPROOF_OPTS% -jar "%~dp0..\lib\railproof.jar" %*
exit /b %ERRORLEVEL%
