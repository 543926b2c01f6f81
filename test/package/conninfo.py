# Reads a connection string in JSON from each line, and prints what libpq's PQconninfoParse makes of it: its
# options, or null. That function connects to nothing.

import ctypes
import ctypes.util
import json
import sys


class Option(ctypes.Structure):
    _fields_ = [
        (name, ctypes.c_char_p)
        for name in ("keyword", "envvar", "compiled", "val", "label", "dispchar")
    ] + [("dispsize", ctypes.c_int)]


libpq = ctypes.CDLL(ctypes.util.find_library("pq"))
libpq.PQconninfoParse.restype = ctypes.POINTER(Option)


def parse(text):
    options = libpq.PQconninfoParse(text.encode(), None)
    if not options:
        return None
    found = {}
    for option in options:
        if option.keyword is None:
            return found
        if option.val is not None:
            found[option.keyword.decode()] = option.val.decode()


for line in sys.stdin.buffer:
    print(json.dumps(parse(json.loads(line))), flush=True)
