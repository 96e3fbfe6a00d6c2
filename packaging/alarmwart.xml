<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-alarmwart">
    <comment>Alarmwart district</comment>
    <comment xml:lang="de">Alarmwart-Kreisdatei</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="alarmwart"/>
    <glob pattern="*.alarmwart"/>
  </mime-type>
</mime-info>
