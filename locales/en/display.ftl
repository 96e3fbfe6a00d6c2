no-display = Alarmwart cannot open a window, because no display can be reached. Start it on a graphical desktop, or use the command line: alarmwart --help
