"""A radio on a pty that answers the identifying AT commands of EN 300 392-5, sharing no code with Alarmwart.

Usage: radio.py ISSI GSSI [QUERY=FIELDS]...

It prints the pty's name. `CREG=0` makes it answer `AT+CREG?` with `+CREG: 0`.
"""

import os
import sys
import tty

issi, gssi, *changes = sys.argv[1:]
ANSWERS = {
    "AT+GMI": "+GMI: Musterfunk",
    "AT+GMM": "+GMM: MF 100",
    "AT+GMR": "+GMR: 1.0",
    "AT+CNUMF": f"+CNUMF: 0,{issi}",
    "AT+CREG": "+CREG: 1,101,0",
    "AT+CSQ": "+CSQ: 26,99",
    "AT+CTGS": f"+CTGS: 1,{gssi}",
    "AT+CTOM": "+CTOM: 0",
}
for change in changes:
    query, fields = change.split("=")
    ANSWERS[f"AT+{query}"] = f"+{query}: {fields}"

radio, port = os.openpty()
tty.setraw(port)
print(os.ttyname(port), flush=True)
received = b""
while True:
    received += os.read(radio, 256)
    *commands, received = received.split(b"\r")
    for command in commands:
        answer = ANSWERS.get(command.decode(errors="replace").strip().upper().rstrip("?"))
        lines = [answer, "OK"] if answer else ["OK"]
        os.write(radio, "".join(f"\r\n{line}\r\n" for line in lines).encode())
