# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DorisModels(KaitaiStruct):
    """The 31 bytes of DOR_CON_AX that name the models used in processing.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.1-1
    """
    def __init__(self, _io, _parent=None, _root=None):
        super(DorisModels, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.potential_model = (KaitaiStream.bytes_strip_right(self._io.read_bytes(10), 32)).decode(u"ISO-8859-1")
        self.ocean_tide_model = (KaitaiStream.bytes_strip_right(self._io.read_bytes(10), 32)).decode(u"ISO-8859-1")
        self.atmosphere_model = (KaitaiStream.bytes_strip_right(self._io.read_bytes(10), 32)).decode(u"ISO-8859-1")
        self.newline = self._io.read_bytes(1)
        if not self.newline == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline, self._io, u"/seq/3")


    def _fetch_instances(self):
        pass


