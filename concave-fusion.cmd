@echo off
rem Starts the Concave Fusion command line. In a checkout it first builds what has changed.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "CF_HOME=%~dp0"

if not defined JAVA_HOME goto findJava
set "CF_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%CF_JAVA%" goto findJar
echo Error: JAVA_HOME holds no bin\java.exe. Point it at Java 17 or later. 1>&2
exit /b 1

:findJava
for %%J in (java.exe) do set "CF_JAVA=%%~$PATH:J"
if defined CF_JAVA goto findJar
echo Error: Java was not found. Install a JDK 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:findJar
set "CF_STORE=%CF_HOME%lib"
if exist "%CF_HOME%cli\pom.xml" goto checkout
if exist "%CF_STORE%\concave-fusion.jar" goto start
echo Error: lib\concave-fusion.jar is missing. Unpack the whole zip. 1>&2
exit /b 1

:checkout
set "CF_STORE=%CF_HOME%target\launcher-windows"
call :isCurrent
if not errorlevel 1 goto start
if not exist "%CF_STORE%" mkdir "%CF_STORE%"
echo Building Concave Fusion. The first time, this downloads its libraries. 1>&2
set CF_WAITS=0

:takeLock
rem Only one process at a time can hold the lock file open, and it is freed however that one ends.
set "CF_BUILT="
2>nul (9>"%CF_STORE%\lock" call :build)
if "%CF_BUILT%"=="yes" goto start
if "%CF_BUILT%"=="no" goto failed
set /a CF_WAITS+=1
if %CF_WAITS% gtr 900 goto failed
rem A pause of one second that needs no console.
waitfor /t 1 ConcaveFusionPause >nul 2>nul
goto takeLock

:failed
echo Error: The build failed. It needs a JDK 17 or later, Maven Central and a writable checkout; its output is in target\launcher-windows\build.log. 1>&2
exit /b 1

:start
rem The serial collector starts fastest, and a small nursery leaves the heap to the table's columns.
set "CF_COLLECTOR=-XX:+UseSerialGC -XX:MaxNewSize=32m"
set "CF_GIVEN=x%JAVA_OPTS%%JAVA_TOOL_OPTIONS%%JDK_JAVA_OPTIONS%%_JAVA_OPTIONS%"
set "CF_GIVEN=%CF_GIVEN:"=%"
if not "%CF_GIVEN:GC=%"=="%CF_GIVEN%" set "CF_COLLECTOR="
"%CF_JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData %CF_COLLECTOR% %JAVA_OPTS% -jar "%CF_STORE%\concave-fusion.jar" %*
exit /b %errorlevel%

:isCurrent
if not exist "%CF_STORE%\concave-fusion.jar" exit /b 1
call :mirror /L
exit /b %errorlevel%

rem Copies the sources beside the jar, or with /L only compares. Fails where they differed.
:mirror
set CF_DIFFERS=0
call :mirrorFolder plugin\core\src\main core /MIR %1
call :mirrorFolder cli\src\main cli /MIR %1
call :mirrorFolder . root-pom pom.xml %1
call :mirrorFolder plugin\core core-pom pom.xml %1
call :mirrorFolder cli cli-pom pom.xml %1
exit /b %CF_DIFFERS%

:mirrorFolder
robocopy "%CF_HOME%%1" "%CF_STORE%\sources\%2" %3 %4 /R:0 >nul
if errorlevel 1 set CF_DIFFERS=1
exit /b 0

:build
set CF_BUILT=yes
call :isCurrent
if not errorlevel 1 exit /b 0
set CF_BUILT=no
if exist "%CF_STORE%\concave-fusion.jar" del "%CF_STORE%\concave-fusion.jar"
call :mirror
pushd "%CF_HOME%"
call mvnw.cmd -B -q -Dno.knime -Dmaven.test.skip -pl cli -am package <nul >"%CF_STORE%\build.log" 2>&1
if not errorlevel 1 copy /y cli\target\concave-fusion.jar "%CF_STORE%" >nul && set "CF_BUILT=yes"
popd
exit /b 0
