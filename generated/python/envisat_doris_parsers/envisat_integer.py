# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatInteger(KaitaiStruct):
    """Blanks, a sign, digits and more blanks, filling the stream. All are optional,
    but a sign needs digits. A field of blanks is 0. Anything else is an error, as
    is a number of more than 15 digits, which JavaScript would round.
    
    A plain `.to_i` would differ by language: Java and Go reject leading blanks,
    and JavaScript reads `12x4` as 12. So the digits are found and checked first.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Annex A (Product Data Conventions)
    """
    def __init__(self, _io, _parent=None, _root=None):
        super(EnvisatInteger, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.text = (KaitaiStream.bytes_strip_right(self._io.read_bytes_full(), 32)).decode(u"ISO-8859-1")
        _ = self.text
        if not  ((_ == u"") or (self.is_valid)) :
            raise kaitaistruct.ValidationExprError(self.text, self._io, u"/seq/0")


    def _fetch_instances(self):
        pass
        _ = self.digits
        if hasattr(self, '_m_digits'):
            pass

        _ = self.leading_bytes
        if hasattr(self, '_m_leading_bytes'):
            pass
            for i in range(len(self._m_leading_bytes)):
                pass



    @property
    def digits(self):
        """The field without its blanks and sign."""
        if hasattr(self, '_m_digits'):
            return self._m_digits

        if self.text != u"":
            pass
            _pos = self._io.pos()
            self._io.seek((len(self.leading_bytes) if  ((self.leading_bytes[-1] == 43) or (self.leading_bytes[-1] == 45))  else len(self.leading_bytes) - 1))
            self._m_digits = KaitaiStream.bytes_strip_right(self._io.read_bytes_full(), 32)
            self._io.seek(_pos)

        return getattr(self, '_m_digits', None)

    @property
    def is_valid(self):
        """Whether the field is blank, or holds a number that fits."""
        if hasattr(self, '_m_is_valid'):
            return self._m_is_valid

        self._m_is_valid = (True if self.text == u"" else (False if len(self.digits) == 0 else (False if  ((KaitaiStream.byte_array_min(self.digits) < 48) or (KaitaiStream.byte_array_max(self.digits) > 57))  else (True if len(self.digits) <= 15 else int(self.text[len(self.leading_bytes) - 1:len(self.text) - 15]) == 0))))
        return getattr(self, '_m_is_valid', None)

    @property
    def leading_bytes(self):
        """The leading blanks, and the character after them."""
        if hasattr(self, '_m_leading_bytes'):
            return self._m_leading_bytes

        if self.text != u"":
            pass
            _pos = self._io.pos()
            self._io.seek(0)
            self._m_leading_bytes = []
            i = 0
            while True:
                _ = self._io.read_u1()
                self._m_leading_bytes.append(_)
                if _ != 32:
                    break
                i += 1
            self._io.seek(_pos)

        return getattr(self, '_m_leading_bytes', None)

    @property
    def number(self):
        """What the text says."""
        if hasattr(self, '_m_number'):
            return self._m_number

        if self.is_valid:
            pass
            self._m_number = int((u"0" if self.text == u"" else self.text[len(self.leading_bytes) - 1:len(self.text)]))

        return getattr(self, '_m_number', None)


