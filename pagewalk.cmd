@echo off
rem Runs pagewalk from a release, or from a checkout that Maven has built.
setlocal DisableDelayedExpansion

set "PAGEWALK_JAR=%~dp0lib\pagewalk.jar"
if exist "%~dp0pom.xml" set "PAGEWALK_JAR=%~dp0target\pagewalk.jar"
if exist "%~dp0pom.xml" if not defined PAGEWALK_SAVES set "PAGEWALK_SAVES=%~dp0saves"
if not exist "%PAGEWALK_JAR%" goto nojar

set "PAGEWALK_JAVA="
if defined JAVA_HOME set "PAGEWALK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "PAGEWALK_JAVA=%%~$PATH:j"
if not exist "%PAGEWALK_JAVA%" goto nojava

set "PAGEWALK_GC=-XX:+UseSerialGC"
if "%~1"=="serve" set "PAGEWALK_GC=-XX:+UseG1GC -XX:MaxHeapFreeRatio=100 -XX:InitialRAMPercentage=3"
rem Java refuses two collectors, so the user's choice replaces ours.
set "PAGEWALK_OWN=x %PAGEWALK_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% "
set "PAGEWALK_OWN=%PAGEWALK_OWN:"=%"
if not "%PAGEWALK_OWN:GC =%"=="%PAGEWALK_OWN%" set "PAGEWALK_GC="
"%PAGEWALK_JAVA%" %PAGEWALK_GC% -XX:-UsePerfData %PAGEWALK_JAVA_OPTS% -jar "%PAGEWALK_JAR%" %*
exit /b %ERRORLEVEL%

:nojar
echo pagewalk: "%PAGEWALK_JAR%" is missing. Unpack the whole release, or in a checkout run: mvn -Dquick package 1>&2
exit /b 1

:nojava
echo pagewalk: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
