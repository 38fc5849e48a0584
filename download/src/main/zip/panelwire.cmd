@echo off
rem Runs the panelwire command from the folder that this file was unpacked to.
rem Every path stands in quotes and outside any block, so that spaces, brackets and ampersands in it do no harm.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="

set "PW_JAR=%~dp0lib\panelwire.jar"
if not exist "%PW_JAR%" goto noJar

rem A dry run fails on a Java that is too old for the jar.
if not defined JAVA_HOME goto tryPath
set "PW_JAVA=%JAVA_HOME:"=%"
set "PW_JAVA=%PW_JAVA%\bin\java.exe"
if not exist "%PW_JAVA%" goto tryPath
"%PW_JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData --dry-run -jar "%PW_JAR%" <nul >nul 2>&1
if %ERRORLEVEL% equ 0 goto run

:tryPath
set "PW_JAVA="
for %%J in (java.exe) do set "PW_JAVA=%%~$PATH:J"
if not defined PW_JAVA goto noJava
"%PW_JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData --dry-run -jar "%PW_JAR%" <nul >nul 2>&1
if %ERRORLEVEL% neq 0 goto noJava

:run
rem jSerialComm unpacks its library into the temp folder, and loads what it finds there. This one is the user's alone.
if not defined LOCALAPPDATA goto noFolder
set "PW_TEMP=%LOCALAPPDATA%\panelwire\tmp"
if not exist "%PW_TEMP%\" mkdir "%PW_TEMP%" 2>nul
if not exist "%PW_TEMP%\" goto noFolder
"%PW_JAVA%" "-Djava.io.tmpdir=%PW_TEMP%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -jar "%PW_JAR%" %*
exit /b %ERRORLEVEL%

:noJar
>&2 echo panelwire: lib\panelwire.jar is missing. Unpack the whole zip, and leave this file in its folder.
exit /b 2

:noJava
>&2 echo panelwire: Java 17 or later was not found. Install it, and put it on the PATH or in JAVA_HOME.
exit /b 2

:noFolder
>&2 echo panelwire: There is no private folder for temporary files. Set LOCALAPPDATA to a folder of your own.
exit /b 2
