# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DorisStation(KaitaiStruct):
    """319 bytes of DOR_CON_AX for each beacon: who it is, where it stands and how it
    moves. A record is in force from its start until the next record of the same
    station.
    
    The specification gives neither the epoch nor the time scale of its Julian
    days. They are taken to be CNES days, counted from 1950-01-01.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.4-1
    """
    def __init__(self, _io, _parent=None, _root=None):
        super(DorisStation, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.station = (KaitaiStream.bytes_strip_right(self._io.read_bytes(6), 32)).decode(u"ISO-8859-1")
        self.beacon_number = (KaitaiStream.bytes_strip_right(self._io.read_bytes(3), 32)).decode(u"ISO-8859-1")
        self.domes_site = (KaitaiStream.bytes_strip_right(self._io.read_bytes(5), 32)).decode(u"ISO-8859-1")
        self.domes_equipment = (KaitaiStream.bytes_strip_right(self._io.read_bytes(4), 32)).decode(u"ISO-8859-1")
        self.spare1 = self._io.read_bytes(1)
        self.beacon_serial = (KaitaiStream.bytes_strip_right(self._io.read_bytes(7), 32)).decode(u"ISO-8859-1")
        self.oscillator_serial = (KaitaiStream.bytes_strip_right(self._io.read_bytes(6), 32)).decode(u"ISO-8859-1")
        self.spare2 = self._io.read_bytes(1)
        self.start_day = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.start_second = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.beacon_model = (KaitaiStream.bytes_strip_right(self._io.read_bytes(3), 32)).decode(u"ISO-8859-1")
        self.newline1 = self._io.read_bytes(1)
        if not self.newline1 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline1, self._io, u"/seq/11")
        self.x = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.y = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.z = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.x_sigma = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.y_sigma = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.z_sigma = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.position_source = (KaitaiStream.bytes_strip_right(self._io.read_bytes(15), 32)).decode(u"ISO-8859-1")
        self.reference_day = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.reference_second = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.newline2 = self._io.read_bytes(1)
        if not self.newline2 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline2, self._io, u"/seq/21")
        self.vx = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.vy = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.vz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.vx_sigma = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.vy_sigma = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.vz_sigma = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.velocity_source = (KaitaiStream.bytes_strip_right(self._io.read_bytes(15), 32)).decode(u"ISO-8859-1")
        self.newline3 = self._io.read_bytes(1)
        if not self.newline3 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline3, self._io, u"/seq/29")
        self.oscillator_frequency = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.ratio_2ghz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.ratio_400mhz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline4 = self._io.read_bytes(1)
        if not self.newline4 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline4, self._io, u"/seq/33")


    def _fetch_instances(self):
        pass


