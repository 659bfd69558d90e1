@echo off
rem Runs the towtank command. It needs only Java 17 or newer.
setlocal

set "TOWTANK_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo towtank: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
    exit /b 1
)
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
    echo towtank: Java 17 or newer is needed. Install a newer one, or set JAVA_HOME. 1>&2
    exit /b 1
)

set "TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="gateway" set "TUNING="
if "%~1"=="up" goto server
if "%~1"=="demo" goto server
goto run

:server
set "TUNING=-Xms48m -Xmx512m"
if not exist "%TOWTANK_HOME%\server\quarkus-run.jar" (
    echo towtank: this is the gateway's package, which has no broker or database. Use the full package. 1>&2
    exit /b 1
)

:run
"%JAVA%" -XX:+UseSerialGC %TUNING% %TOWTANK_JAVA_OPTIONS% "-Dtowtank.application=%TOWTANK_HOME%\server\quarkus-run.jar" -jar "%TOWTANK_HOME%\towtank.jar" %*
exit /b %ERRORLEVEL%
