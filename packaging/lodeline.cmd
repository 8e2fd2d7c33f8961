@echo off
rem Runs Lodeline on Windows. It needs Java 17 or later, on the PATH or in JAVA_HOME.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=60 -XX:+UseParallelGC --enable-native-access=ALL-UNNAMED %LODELINE_JAVA_OPTIONS% ^
  "-Dlodeline.home=%LIB%" ^
  -cp "%LIB%\lodeline\modules\*;%LIB%\platform\lib\org-openide-util-lookup.jar;%LIB%\platform\lib\org-openide-util.jar" ^
  org.lodeline.cli.Main %*
exit /b %ERRORLEVEL%
