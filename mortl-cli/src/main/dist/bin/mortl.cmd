@echo off
rem Starts mortl. JAVA_HOME chooses the Java, and JAVA_OPTS overrides the flags in jvm.options.
setlocal
set "MORTL_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Java refuses two collectors, so ours steps aside for the user's. That may stand in any of four variables, or in a
rem file that one of them names, so Java is asked for its flags; it answers without starting a machine.
set "COLLECTOR="
set "OTHERS=+UseSerialGC +UseG1GC +UseZGC +UseShenandoahGC +UseEpsilonGC"
"%JAVA%" -XX:+PrintVMOptions %JAVA_OPTS% -Xinternalversion 2>nul <nul | findstr /l "%OTHERS%" >nul
if not errorlevel 1 set "COLLECTOR=-XX:-UseParallelGC"

"%JAVA%" "@%MORTL_HOME%\bin\jvm.options" %COLLECTOR% "-Dmortl.home=%MORTL_HOME%" %JAVA_OPTS% ^
    -cp "%MORTL_HOME%\lib\*" org.mortl.internal.cli.Main %*
exit /b %ERRORLEVEL%
