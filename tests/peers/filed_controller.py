"""An invented maker's controller and its tool, sharing no code with Alarmwart.

Usage: filed_controller.py

The controller is empty until the tool loads a file into it. It takes callouts on a pty, whose name is printed first,
as docs/pei.md describes them. Each line on the standard input gets one line in reply:

  load PATH    the tool loads that file into the controller
  save PATH    the tool reads the controller and saves it
  played       the programme that started first since the last time, or "nothing"
  door         the door is opened
"""

import os
import re
import select
import sys
import time
import tty
import xml.etree.ElementTree as ET

TRIGGERED, NOT_TRIGGERED, STORED, REFUSED, SABOTAGE = 0xE000, 0xE001, 0xE002, 0xE003, 0xE007


class Controller:
    def __init__(self, line):
        self.line = line
        self.settings, self.addresses, self.senders, self.targets = {}, {}, {}, []
        self.taken, self.stored, self.played, self.busy_until = set(), [], [], 0

    def load(self, path):
        root = ET.parse(path).getroot()
        calls = root.find("Rufe")
        assert int(calls.get("anzahl")) == len(calls)
        assert [int(call.get("nr")) for call in calls] == list(range(1, len(calls) + 1))
        self.settings = dict(root.find("Gerät").attrib)
        self.addresses = {(int(call.get("gruppe")), int(call.get("adresse"), 16)): call.get("ton") for call in calls}
        self.senders = {int(sender.text): sender.get("bund") == "ja" for sender in root.find("Absender")}
        self.targets = [int(target.text) for target in root.find("Meldungen")]

    def save(self, path):
        root = ET.Element("Nebelhorn")
        ET.SubElement(root, "Gerät", self.settings)
        calls = ET.SubElement(root, "Rufe", anzahl=str(len(self.addresses)))
        for number, ((group, sub), programme) in enumerate(self.addresses.items(), 1):
            ET.SubElement(calls, "Ruf", nr=str(number), gruppe=str(group), adresse=f"0x{sub:04X}", ton=programme)
        senders = ET.SubElement(root, "Absender")
        for issi, is_mowas in self.senders.items():
            ET.SubElement(senders, "Issi", bund="ja" if is_mowas else "nein").text = str(issi)
        targets = ET.SubElement(root, "Meldungen")
        for issi in self.targets:
            ET.SubElement(targets, "Meldung").text = str(issi)
        ET.indent(root)
        ET.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)

    def send(self, issi, status):
        os.write(self.line, f"AT+CTSDS=13,0\rAT+CMGS={issi},16\r\n{status:04X}\x1a".encode())

    def answer(self, sender, status):
        if not self.senders[sender]:
            self.send(sender, status)
        elif status == REFUSED:
            self.send(sender, NOT_TRIGGERED)

    def play(self, sender, programme):
        self.played.append(programme)
        self.busy_until = time.monotonic() + int(self.settings["sperre"])
        self.answer(sender, TRIGGERED)

    def take(self, sender, group, message):
        number = (message[4] << 4 | message[5] >> 4) & 0xFF
        subs = [int.from_bytes(message[at : at + 2], "big") for at in range(9, 9 + message[8], 2)]
        programmes = [self.addresses[group, sub] for sub in subs if (group, sub) in self.addresses]
        if sender not in self.senders or not programmes or (sender, number) in self.taken:
            return
        self.taken.add((sender, number))
        if time.monotonic() >= self.busy_until:
            self.play(sender, programmes[0])
        elif self.stored:
            self.answer(sender, REFUSED)
        else:
            self.stored.append((sender, programmes[0]))
            self.answer(sender, STORED)

    def obey(self, command, path=None):
        if command == "played":
            first, self.played = (self.played or ["nothing"])[0], []
            return first
        if command == "door":
            for target in self.targets:
                self.send(target, SABOTAGE)
        else:
            {"load": self.load, "save": self.save}[command](path)
        return "done"


line, port = os.openpty()
tty.setraw(port)
print(os.ttyname(port), flush=True)
controller, received = Controller(line), ""
while True:
    ready = select.select([line, sys.stdin], [], [], 0.1)[0]
    if sys.stdin in ready:
        print(controller.obey(*sys.stdin.readline().strip().split(" ", 1)), flush=True)
    if line in ready:
        received += os.read(line, 4096).decode()
    if "+CREG:" in received:
        received = received.replace("+CREG:", "")
        os.write(line, b"AT+CTSP=1,3,195\r")
    while found := re.search(r"\+CTSDSR: \d+,(\d+),\d,(\d+),\d,[\d,]+\s+([0-9A-F]+)\r", received):
        received = received[found.end() :]
        controller.take(int(found[1]), int(found[2]), bytes.fromhex(found[3]))
    if controller.stored and time.monotonic() >= controller.busy_until:
        controller.play(*controller.stored.pop())
