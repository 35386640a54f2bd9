@echo off
rem Starts mortl. JAVA_HOME chooses the Java, and JAVA_OPTS overrides the flags in jvm.options.
setlocal
set "MORTL_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Java refuses two collectors, so ours steps aside for the user's.
set "COLLECTOR="
for %%C in (Serial G1 Z Shenandoah Epsilon) do (
    set JAVA_OPTS 2>nul | find "+Use%%CGC" >nul && set "COLLECTOR=-XX:-UseParallelGC"
)

"%JAVA%" "@%MORTL_HOME%\bin\jvm.options" %COLLECTOR% "-Dmortl.home=%MORTL_HOME%" %JAVA_OPTS% ^
    -cp "%MORTL_HOME%\lib\*" org.mortl.internal.cli.Main %*
exit /b %ERRORLEVEL%
