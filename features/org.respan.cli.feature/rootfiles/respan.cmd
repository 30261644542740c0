@echo off
rem Starts the installed Respan: the workbench for "respan workbench", and otherwise the command line.
rem The shell script beside it gives the reasons for Java's options. No path is read inside brackets, where one
rem such as "Program Files (x86)" would end them.
setlocal disabledelayedexpansion
set "installation=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined RESPAN_PLUGINS set "RESPAN_PLUGINS=%APPDATA%\respan\plugins"
if not defined RESPAN_EXAMPLES set "RESPAN_EXAMPLES=%installation%examples"

rem The user's options for Java, without the quotes that would upset the comparisons below.
set chosen=. %RESPAN_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% .
set "chosen=%chosen:"=%"

rem Java refuses two collectors, so ours gives way to the user's, and to a file of options.
set "collector="
set "rest=%chosen:G1GC=%"
set "rest=%rest:SerialGC=%"
set "rest=%rest:ParallelGC=%"
set "rest=%rest:UseZGC=%"
set "rest=%rest:ShenandoahGC=%"
set "rest=%rest:EpsilonGC=%"
set "rest=%rest:AggressiveHeap=%"
set "rest=%rest:XX:Flags=%"
set "rest=%rest:VMOptionsFile=%"
set "rest=%rest: @=%"
if "%rest%"=="%chosen%" set "collector=-XX:+UseSerialGC"
rem No Java before 17 knows the last of these options.
set "machine=%collector% -XX:-UsePerfData -XX:+DisplayVMOutputToStderr --enable-native-access=ALL-UNNAMED"

rem A Java that can't start exits with 1, which a script would take for a missed --require.
rem So it is tried first, unless that would start a debugger or a recording twice.
set "rest=%chosen:-agent=%"
set "rest=%rest:-javaagent=%"
set "rest=%rest:StartFlightRecording=%"
if not "%rest%"=="%chosen%" goto prepare
"%java%" %machine% %RESPAN_JAVA_OPTIONS% -version <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" goto prepare
echo respan: Java 17 or later is needed. Install it, set JAVA_HOME, or mend Java's options. It does not start:>&2
"%java%" %machine% %RESPAN_JAVA_OPTIONS% -version <nul >&2
exit /b 3

:prepare
rem Nothing is written to the installation, so it may be read-only. Each build gets a cache of its own.
pushd "%installation%plugins"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "launcher=%%~nxf"
for %%f in (org.respan.cli_*.jar) do set "build=%%~nf"
popd
set "cache=%LOCALAPPDATA%\respan\%build%"
set common=%machine% -Xlog:disable -Dsun.misc.unsafe.memory.access=allow -Dosgi.configuration.cascaded=true
set common=%common% "-Drespan.examples=%RESPAN_EXAMPLES%" "-Drespan.plugins=%RESPAN_PLUGINS%"
set common=%common% "-Dosgi.sharedConfiguration.area=%installation%configuration" "-Dosgi.configuration.area=%cache%"
set equinox=-jar "%installation%plugins\%launcher%" -nosplash -application
set "application=org.respan.cli.application -data @none"
if exist "%cache%" goto choose

rem The first run makes an archive of Java's classes, which shortens later starts.
mkdir "%cache%" 2>nul
if not exist "%cache%" goto choose
set "draft=%cache%\classes-%RANDOM%%TIME:~-2%.tmp"
"%java%" %common% -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=%draft%" %equinox% %application% ^
  --arguments sweep "%RESPAN_EXAMPLES%\backbone" --algorithm=shortest-path,min-cost-flow --json <nul >nul 2>&1
move /y "%draft%" "%cache%\classes.jsa" >nul 2>&1

:choose
set "compiler=-XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000"
set "compiler=%compiler% -XX:Tier4CompileThreshold=40000 -XX:Tier4BackEdgeThreshold=400000"
if "%~1"=="info" set "compiler=-XX:TieredStopAtLevel=1"
if "%~1"=="algorithms" set "compiler=-XX:TieredStopAtLevel=1"
if "%~1"=="studies" set "compiler=-XX:TieredStopAtLevel=1"
if "%~1"=="template" set "compiler=-XX:TieredStopAtLevel=1"
if not "%~1"=="workbench" goto run
if "%~2"=="--help" goto run
if "%~2"=="-h" goto run
set "application=org.respan.workbench.application -data @noDefault"

:run
rem Respan prints UTF-8. The code page belongs to the console and outlives this script, so it is put back.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul
"%java%" %common% "-XX:SharedArchiveFile=%cache%\classes.jsa" %compiler% %RESPAN_JAVA_OPTIONS% ^
  %equinox% %application% --arguments %*
set "status=%ERRORLEVEL%"
if defined page chcp %page% <nul >nul
exit /b %status%
