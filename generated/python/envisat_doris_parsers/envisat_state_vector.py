# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatStateVector(KaitaiStruct):
    """One line of 129 bytes in DOR_VOR_AX, DOR_POR_AX, AUX_FRO_AX or AUX_FPO_AX: the
    satellite's position and velocity in the Earth-fixed frame. DORIS files hold
    one for each whole minute of TAI, labelled in UTC.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), orbit state vector MDSR
    """

    class OrbitQuality(IntEnum):
        operations_manoeuvre = 0
        operations_adjusted = 1
        operations_extrapolated = 2
        adjusted = 3
        manoeuvre = 4
        interpolated = 5
        extrapolated_under_1_day = 6
        extrapolated_1_to_2_days = 7
        extrapolated_over_2_days = 8
        navigator = 9
    def __init__(self, _io, _parent=None, _root=None):
        super(EnvisatStateVector, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.time = (self._io.read_bytes(27)).decode(u"ISO-8859-1")
        self.blank1 = self._io.read_bytes(1)
        if not self.blank1 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank1, self._io, u"/seq/1")
        self.ut1_minus_utc = (self._io.read_bytes(8)).decode(u"ISO-8859-1")
        self.blank2 = self._io.read_bytes(1)
        if not self.blank2 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank2, self._io, u"/seq/3")
        self.absolute_orbit = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.blank3 = self._io.read_bytes(1)
        if not self.blank3 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank3, self._io, u"/seq/5")
        self.x = (self._io.read_bytes(12)).decode(u"ISO-8859-1")
        self.blank4 = self._io.read_bytes(1)
        if not self.blank4 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank4, self._io, u"/seq/7")
        self.y = (self._io.read_bytes(12)).decode(u"ISO-8859-1")
        self.blank5 = self._io.read_bytes(1)
        if not self.blank5 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank5, self._io, u"/seq/9")
        self.z = (self._io.read_bytes(12)).decode(u"ISO-8859-1")
        self.blank6 = self._io.read_bytes(1)
        if not self.blank6 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank6, self._io, u"/seq/11")
        self.vx = (self._io.read_bytes(12)).decode(u"ISO-8859-1")
        self.blank7 = self._io.read_bytes(1)
        if not self.blank7 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank7, self._io, u"/seq/13")
        self.vy = (self._io.read_bytes(12)).decode(u"ISO-8859-1")
        self.blank8 = self._io.read_bytes(1)
        if not self.blank8 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank8, self._io, u"/seq/15")
        self.vz = (self._io.read_bytes(12)).decode(u"ISO-8859-1")
        self.blank9 = self._io.read_bytes(1)
        if not self.blank9 == b"\x20":
            raise kaitaistruct.ValidationNotEqualError(b"\x20", self.blank9, self._io, u"/seq/17")
        self.quality = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.newline = self._io.read_bytes(1)
        if not self.newline == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline, self._io, u"/seq/19")


    def _fetch_instances(self):
        pass


