# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatQuotedLine(KaitaiStruct):
    """A line `KEYWORD="value"`. The value is padded with blanks.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
    """
    def __init__(self, keyword, len_value, _io, _parent=None, _root=None):
        super(EnvisatQuotedLine, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.keyword = keyword
        self.len_value = len_value
        self._read()

    def _read(self):
        self.opening = (self._io.read_bytes(len(self.keyword) + 2)).decode(u"ISO-8859-1")
        if not self.opening == self.keyword + u"=\"":
            raise kaitaistruct.ValidationNotEqualError(self.keyword + u"=\"", self.opening, self._io, u"/seq/0")
        self.value = (KaitaiStream.bytes_strip_right(self._io.read_bytes(self.len_value), 32)).decode(u"ISO-8859-1")
        self.closing = self._io.read_bytes(2)
        if not self.closing == b"\x22\x0A":
            raise kaitaistruct.ValidationNotEqualError(b"\x22\x0A", self.closing, self._io, u"/seq/2")


    def _fetch_instances(self):
        pass


