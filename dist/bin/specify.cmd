@echo off
rem Starts specify on Windows.
setlocal DisableDelayedExpansion
set "specify_java=%~dp0..\runtime\bin\java.exe"
if exist "%specify_java%" goto run
if not defined JAVA_HOME goto search
set "specify_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%specify_java%" goto run
>&2 echo error: JAVA_HOME has no bin\java.exe
goto hint

:search
rem A bare `java` would be looked for in the current folder first, which is the project's.
for %%j in (java.exe) do set "specify_java=%%~$PATH:j"
if defined specify_java goto run
>&2 echo error: Java was not found

:hint
>&2 echo hint: install a JDK, 17 or later, from adoptium.net, or set JAVA_HOME
exit /b 1

:run
"%specify_java%" "@%~dp0..\lib\jvm.options" %SPECIFY_JAVA_OPTIONS% "-Dspecify.bin=%~dp0." -cp "%~dp0..\lib\specify.jar" dev.specify.cli.Main %*
exit /b %ERRORLEVEL%
