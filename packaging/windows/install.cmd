@echo off
rem Puts Bearing Workbench in this user's Start menu and has it open .bwb files. The program stays in this folder.
rem "install.cmd --remove" undoes it.
setlocal
set "PROGRAM=%~dp0Bearing Workbench.exe"
set "SHORTCUT=%APPDATA%\Microsoft\Windows\Start Menu\Programs\Bearing Workbench.lnk"
set "CLASSES=HKCU\Software\Classes"
if "%~1"=="--remove" goto remove

reg add "%CLASSES%\.bwb" /ve /d BearingWorkbench.Project /f >nul || exit /b 1
reg add "%CLASSES%\BearingWorkbench.Project" /ve /d "Bearing Workbench project" /f >nul || exit /b 1
powershell -NoProfile -Command "$ErrorActionPreference = 'Stop'; $q = [string][char]34; $type = 'HKCU:\Software\Classes\BearingWorkbench.Project'; $null = New-Item -Force -Path ($type + '\DefaultIcon') -Value ($env:PROGRAM + ',0'); $null = New-Item -Force -Path ($type + '\shell\open\command') -Value ($q + $env:PROGRAM + $q + ' ' + $q + '%%1' + $q); $link = (New-Object -ComObject WScript.Shell).CreateShortcut($env:SHORTCUT); $link.TargetPath = $env:PROGRAM; $link.Save()" || exit /b 1
echo Bearing Workbench is in your Start menu and opens .bwb files. Run this again if you move the folder.
exit /b 0

:remove
reg delete "%CLASSES%\.bwb" /f >nul 2>&1
reg delete "%CLASSES%\BearingWorkbench.Project" /f >nul 2>&1
del "%SHORTCUT%" 2>nul
echo The Start menu entry and the .bwb association are removed. Your projects and own parts are untouched.
