"""vfd/device.h, through ctypes. LIBVFD names the library, if it is not installed."""

import os
import weakref
from ctypes import CDLL, c_char_p, c_int, c_int64, c_void_p

_lib = CDLL(os.environ.get("LIBVFD", "libvfd.so.2"))
for _name, _result, *_arguments in [
    ("open", c_void_p, c_char_p, c_int),
    ("close", None, c_void_p),
    ("set", c_int, c_void_p, c_char_p, c_int),
    ("step", c_int64, c_void_p, c_int64),
    ("get", c_int64, c_void_p, c_char_p),
    ("passed", c_int, c_void_p),
    ("report", c_char_p, c_void_p),
]:
    _function = getattr(_lib, f"vfd_device_{_name}")
    _function.restype, _function.argtypes = _result, _arguments


class Device:
    """One chip, and its timing checks."""

    def __init__(self, chip: str, vcc_mv: int = 0) -> None:
        self._handle = _lib.vfd_device_open(chip.encode(), vcc_mv)
        weakref.finalize(self, _lib.vfd_device_close, self._handle)

    def step(self, time_ps: int, **levels: int) -> None:
        for pin, level in levels.items():
            _lib.vfd_device_set(self._handle, pin.encode(), level)
        if _lib.vfd_device_step(self._handle, time_ps) < 0:
            raise ValueError(self.report())

    def get(self, pin: str) -> int:
        return _lib.vfd_device_get(self._handle, pin.encode())

    def passed(self) -> bool:
        return bool(_lib.vfd_device_passed(self._handle))

    def report(self) -> str:
        return _lib.vfd_device_report(self._handle).decode()
