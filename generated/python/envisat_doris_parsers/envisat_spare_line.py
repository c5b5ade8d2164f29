# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatSpareLine(KaitaiStruct):
    """A line kept free for later use.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
    """
    def __init__(self, len_blanks, _io, _parent=None, _root=None):
        super(EnvisatSpareLine, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.len_blanks = len_blanks
        self._read()

    def _read(self):
        self.blanks = self._io.read_bytes(self.len_blanks)
        self.newline = self._io.read_bytes(1)
        if not self.newline == b"\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline, self._io, u"/seq/1")


    def _fetch_instances(self):
        pass


