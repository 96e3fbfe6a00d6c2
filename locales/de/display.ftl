no-display = Alarmwart kann kein Fenster öffnen, weil kein Bildschirm erreichbar ist. Starten Sie es auf einer grafischen Oberfläche, oder nutzen Sie die Kommandozeile: alarmwart --help
