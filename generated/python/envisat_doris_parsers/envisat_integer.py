# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatInteger(KaitaiStruct):
    """Blanks, a sign, digits and more blanks, filling the stream. All are optional,
    but a sign needs digits. A field of blanks is 0. Anything else is an error, as
    is a number of more than 18 digits.
    
    A plain `.to_i` would differ by language. Java, Go and Rust reject leading
    blanks, JavaScript reads `12x4` as 12, and Rust parses only 32 bits. So the
    digits are found and checked first, and converted nine at a time. JavaScript
    rounds values beyond 53 bits.
    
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
        if not  ((_ == u"") or (self.is_number)) :
            raise kaitaistruct.ValidationExprError(self.text, self._io, u"/seq/0")


    def _fetch_instances(self):
        pass
        _ = self.digits
        if hasattr(self, '_m_digits'):
            pass

        _ = self.lead
        if hasattr(self, '_m_lead'):
            pass
            for i in range(len(self._m_lead)):
                pass



    @property
    def digits(self):
        """The field without its blanks and sign."""
        if hasattr(self, '_m_digits'):
            return self._m_digits

        if self.text != u"":
            pass
            _pos = self._io.pos()
            self._io.seek(self.ofs_digits)
            self._m_digits = KaitaiStream.bytes_strip_right(self._io.read_bytes_full(), 32)
            self._io.seek(_pos)

        return getattr(self, '_m_digits', None)

    @property
    def is_number(self):
        """Whether the field holds a number that fits."""
        if hasattr(self, '_m_is_number'):
            return self._m_is_number

        self._m_is_number =  ((self.text != u"") and (len(self.digits) > 0) and (KaitaiStream.byte_array_min(self.digits) >= 48) and (KaitaiStream.byte_array_max(self.digits) <= 57) and (self.padded[len(self.padded) - 21:len(self.padded) - 18] == u"000")) 
        return getattr(self, '_m_is_number', None)

    @property
    def lead(self):
        """The leading blanks, and the character after them."""
        if hasattr(self, '_m_lead'):
            return self._m_lead

        if self.text != u"":
            pass
            _pos = self._io.pos()
            self._io.seek(0)
            self._m_lead = []
            i = 0
            while True:
                _ = self._io.read_u1()
                self._m_lead.append(_)
                if _ != 32:
                    break
                i += 1
            self._io.seek(_pos)

        return getattr(self, '_m_lead', None)

    @property
    def number(self):
        """What the text says."""
        if hasattr(self, '_m_number'):
            return self._m_number

        self._m_number = (0 if self.text == u"" else (-1 if self.lead[-1] == 45 else 1) * (int(u"" + self.padded[len(self.padded) - 18:len(self.padded) - 9]) * 1000000000 + int(u"" + self.padded[len(self.padded) - 9:len(self.padded)])))
        return getattr(self, '_m_number', None)

    @property
    def ofs_digits(self):
        """Place of the first digit."""
        if hasattr(self, '_m_ofs_digits'):
            return self._m_ofs_digits

        if self.text != u"":
            pass
            self._m_ofs_digits = (len(self.lead) if  ((self.lead[-1] == 43) or (self.lead[-1] == 45))  else len(self.lead) - 1)

        return getattr(self, '_m_ofs_digits', None)

    @property
    def padded(self):
        """The digits, with zeros in front."""
        if hasattr(self, '_m_padded'):
            return self._m_padded

        self._m_padded = u"000000000000000000000" + (u"" if self.text == u"" else self.text[self.ofs_digits:len(self.text)])
        return getattr(self, '_m_padded', None)


