"""The two pipes to Trialbook, and the messages of docs/protocol.md."""

from __future__ import annotations

import os
import struct

PROTOCOL = 1
START, EVALUATE, RECORD, NUMBER, TEXT, VERSION, FAILED, END = range(1, 9)
WHOLE, REAL, FLAG = 1, 2, 3


def numbers(*values: float) -> bytes:
    return struct.pack(f"<{len(values)}d", *values)


def text(value: str) -> bytes:
    encoded = value.encode("utf-8", "replace")
    return numbers(len(encoded)) + encoded


class Pipes:
    """Unbuffered, so that a forked process can take over in the middle of a conversation."""

    def __init__(self) -> None:
        self._requests = os.open(os.environ["TRIALBOOK_REQUESTS"], os.O_WRONLY)
        self._replies = os.open(os.environ["TRIALBOOK_REPLIES"], os.O_RDONLY)

    def send(self, message: bytes) -> None:
        sent = os.write(self._requests, message)
        while sent < len(message):
            sent += os.write(self._requests, message[sent:])

    def receive(self, size: int) -> bytes:
        received = b""
        while len(received) < size:
            part = os.read(self._replies, size - len(received))
            if not part:
                os._exit(1)  # Trialbook has gone.
            received += part
        return received

    def receive_numbers(self, count: int) -> tuple[float, ...]:
        return struct.unpack(f"<{count}d", self.receive(8 * count))

    def receive_text(self) -> str:
        (size,) = self.receive_numbers(1)
        return self.receive(int(size)).decode("utf-8")
