# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DorisCharacterization(KaitaiStruct):
    """The data set of DOR_INS_AX: 19 values, one to a line. It has 304 bytes, as the
    specification's field table and file size agree; its text says 340.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.2.1.1-1
    """
    def __init__(self, _io, _parent=None, _root=None):
        super(DorisCharacterization, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.ratio_2ghz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline1 = self._io.read_bytes(1)
        if not self.newline1 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline1, self._io, u"/seq/1")
        self.ratio_400mhz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline2 = self._io.read_bytes(1)
        if not self.newline2 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline2, self._io, u"/seq/3")
        self.oscillator_frequency = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline3 = self._io.read_bytes(1)
        if not self.newline3 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline3, self._io, u"/seq/5")
        self.beacon_a_height_2ghz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline4 = self._io.read_bytes(1)
        if not self.newline4 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline4, self._io, u"/seq/7")
        self.beacon_a_height_400mhz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline5 = self._io.read_bytes(1)
        if not self.newline5 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline5, self._io, u"/seq/9")
        self.beacon_b_height_2ghz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline6 = self._io.read_bytes(1)
        if not self.newline6 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline6, self._io, u"/seq/11")
        self.beacon_b_height_400mhz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline7 = self._io.read_bytes(1)
        if not self.newline7 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline7, self._io, u"/seq/13")
        self.phase_center_x_2ghz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline8 = self._io.read_bytes(1)
        if not self.newline8 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline8, self._io, u"/seq/15")
        self.phase_center_x_400mhz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline9 = self._io.read_bytes(1)
        if not self.newline9 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline9, self._io, u"/seq/17")
        self.phase_center_y_2ghz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline10 = self._io.read_bytes(1)
        if not self.newline10 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline10, self._io, u"/seq/19")
        self.phase_center_y_400mhz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline11 = self._io.read_bytes(1)
        if not self.newline11 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline11, self._io, u"/seq/21")
        self.phase_center_z_2ghz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline12 = self._io.read_bytes(1)
        if not self.newline12 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline12, self._io, u"/seq/23")
        self.phase_center_z_400mhz = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline13 = self._io.read_bytes(1)
        if not self.newline13 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline13, self._io, u"/seq/25")
        self.antenna_x = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline14 = self._io.read_bytes(1)
        if not self.newline14 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline14, self._io, u"/seq/27")
        self.antenna_y = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline15 = self._io.read_bytes(1)
        if not self.newline15 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline15, self._io, u"/seq/29")
        self.antenna_z = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline16 = self._io.read_bytes(1)
        if not self.newline16 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline16, self._io, u"/seq/31")
        self.center_of_mass_shift_x = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline17 = self._io.read_bytes(1)
        if not self.newline17 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline17, self._io, u"/seq/33")
        self.center_of_mass_shift_y = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline18 = self._io.read_bytes(1)
        if not self.newline18 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline18, self._io, u"/seq/35")
        self.center_of_mass_shift_z = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.newline19 = self._io.read_bytes(1)
        if not self.newline19 == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline19, self._io, u"/seq/37")


    def _fetch_instances(self):
        pass


