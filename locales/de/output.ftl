file-is-input = { $path } ist zugleich eine Eingabe dieses Befehls und wird nicht überschrieben.
console-output-lost = Das Ergebnis konnte nicht auf die Standardausgabe geschrieben werden: { $detail }
console-crashed = Alarmwart wurde wegen eines eigenen Fehlers beendet. Eine Änderung ist entweder ganz gespeichert oder gar nicht. Bitte melden Sie das mit dem heutigen Protokoll aus { $folder }.
