# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DorisAttitude(KaitaiStruct):
    """63 bytes of DOR_CON_AX for each period in one attitude mode.
    
    The specification gives neither the epoch nor the time scale of its Julian
    days. They are taken to be CNES days, counted from 1950-01-01.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.3-1
    """
    def __init__(self, _io, _parent=None, _root=None):
        super(DorisAttitude, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.start_day = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.start_second = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.stop_day = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.stop_second = (self._io.read_bytes(15)).decode(u"ISO-8859-1")
        self.mode = (KaitaiStream.bytes_strip_right(self._io.read_bytes(20), 32)).decode(u"ISO-8859-1")
        self.newline = self._io.read_bytes(1)
        if not self.newline == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline, self._io, u"/seq/5")


    def _fetch_instances(self):
        pass


