@echo off
rem Starts Railproof. JAVA_HOME chooses the Java; RAILPROOF_OPTS adds options for it, such as -Xmx8g.
rem With delayed expansion, an exclamation mark in an argument would be lost.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if not defined JAVA_HOME goto run
rem JAVA_HOME is often set with quotes around it.
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA%" goto missing

:run
rem Java ends with status 1 when it refuses an option, and that would read as "violated".
if not defined RAILPROOF_OPTS goto start
"%JAVA%" %RAILPROOF_OPTS% -version >nul 2>nul
if "%ERRORLEVEL%"=="9009" goto missing
if "%ERRORLEVEL%"=="0" goto start
echo railproof: Java does not start with the options in RAILPROOF_OPTS 1>&2
exit /b 4

:start
rem Z3 is unpacked into TMP, and Windows lets no process delete a library that it has loaded. So each run gets a folder.
set "OWN_TMP=%TEMP%\railproof-%RANDOM%-%TIME:~-2%"
mkdir "%OWN_TMP%" 2>nul
if errorlevel 1 set "OWN_TMP="
if defined OWN_TMP set "TMP=%OWN_TMP%"

set "OPTIONS=-XX:MaxRAMPercentage=75 -XX:ErgoHeapSizeLimit=2800m -Xss64m -XX:+UseParallelGC -XX:-UsePerfData -Xlog:disable"
set "OPTIONS=%OPTIONS% -XX:MaxInlineLevel=5 -XX:FreqInlineSize=60 -XX:InlineSmallCode=500"
"%JAVA%" %OPTIONS% %RAILPROOF_OPTS% -jar "%~dp0..\lib\railproof.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined OWN_TMP rmdir /s /q "%OWN_TMP%"
rem 9009 is the status of a command that is not on the PATH.
if not "%STATUS%"=="9009" exit /b %STATUS%

:missing
echo railproof: cannot find "%JAVA%"; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 4
